import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { decodeText } from '../../../src/formats/decode';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { SEED } from '../../support/seed';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { read, sharedTable } from './support';

const seeded = { seed: SEED, numRuns: 1500 };
const rowsOf = (vertices) =>
  fc.uniqueArray(
    fc.tuple(fc.nat(vertices - 1), fc.nat(vertices - 1), fc.nat(999)).filter(([u, v]) => u < v),
    { selector: ([u, v]) => `${u} ${v}`, maxLength: 120, size: 'max' },
  );

describe('reading any text', () => {
  it('keeps the edges of a list, whatever its names and line breaks', () => {
    const styles = fc.tuple(fc.constantFrom('', 'v', '東', '9999999'), fc.constantFrom('\n', '\r\n', '\r'));
    const property = fc.property(rowsOf(200), styles, (rows, [prefix, lineBreak]) => {
      const text = rows.map(([u, v, w]) => `${prefix}${u} -- ${prefix}${v}\u00a0${w / 100}`).join(lineBreak);
      assert.deepEqual(
        read(text).edges,
        rows.map(([u, v, w]) => `${prefix}${u}-${prefix}${v}:${w / 100}`),
      );
    });
    fc.assert(property, { ...seeded, numRuns: 200 });
  });

  it('recognises every small METIS file', () => {
    const graphs = fc
      .integer({ min: 2, max: 7 })
      .chain((n) => fc.tuple(fc.constant(n), fc.array(fc.boolean(), { minLength: 49, maxLength: 49 })));
    const property = fc.property(graphs, fc.boolean(), ([n, coins], weighted) => {
      const all = Array.from({ length: n }, (_, v) => v + 1);
      const neighbours = (u) =>
        all.filter((v) => v !== u && coins[(Math.min(u, v) - 1) * 7 + Math.max(u, v) - 1]);
      const edges = all.flatMap((u) =>
        neighbours(u)
          .filter((v) => u < v)
          .map((v) => `${u}-${v}:${weighted ? u + v : 1}`),
      );
      const lines = all.map((u) =>
        neighbours(u)
          .map((v) => (weighted ? `${v} ${u + v}` : v))
          .join(' '),
      );
      const reading = read(`${n} ${edges.length}${weighted ? ' 1' : ''}\n${lines.join('\n')}\n`);
      assert.deepEqual([reading.format, reading.vertices, reading.edges], ['metis', n, edges]);
    });
    fc.assert(property, seeded);
  });
});

describe('decoding', () => {
  const text = 'Zürich -- Genève 3\n';
  it('recognises UTF-8 and UTF-16, with a byte-order mark or without', () => {
    for (const marked of [text, `\ufeff${text}`]) {
      for (const bytes of [
        Buffer.from(marked),
        Buffer.from(marked, 'utf16le'),
        Buffer.from(marked, 'utf16le').swap16(),
      ])
        assert.equal(decodeText(bytes), text);
    }
  });

  it('says when it guesses a code page, and obeys a given one', () => {
    const guesses = [];
    assert.equal(
      decodeText(Uint8Array.of(0x80, 0xe9), undefined, (guess) => guesses.push(guess)),
      '€é',
    );
    assert.deepEqual(guesses, ['windows-1252']);
    assert.equal(decodeText(Uint8Array.of(0xe9), 'windows-1251'), 'й');
    assert.throws(() => decodeText(Uint8Array.of(0xe9), 'utf-8'), /not valid utf-8/);
  });
});

describeWithSharedData('reading real files', () => {
  for (const [file, edges] of new Map(sharedTable('graphs', 'optima.tsv'))) {
    it(`finds ${edges} edges in ${file}`, () => {
      const reading = readGraph(decodeText(readFileSync(sharedPath('graphs', file))));
      assert.deepEqual([firstError(reading), reading.graph.edgeCount], [undefined, +edges]);
    });
  }
});
