import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { decodeText } from '../../../src/formats/decode';
import { FORMAT_NAMES, readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { optionsNamedBy } from '../../../src/report/reading-options';
import { SEED } from '../../support/seed';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { sharedTable } from './support';

const DOCS = path.resolve(__dirname, '..', '..', '..', 'docs', 'guide');

/** The fenced blocks in the guide whose info string is a format's name. */
const EXAMPLES = readdirSync(DOCS)
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    [...readFileSync(path.join(DOCS, page), 'utf8').matchAll(/^```(\w*)\r?\n([^]*?)^```/gm)].map(
      ([, format, text]) => ({ page, format, text }),
    ),
  )
  .filter(({ format }) => FORMAT_NAMES.includes(format));

function assertSound(text, options) {
  const { format, graph, entries, problems, vertexAt, vertexName } = readGraph(text, options);
  graph.weight.forEach((weight, e) => {
    const ends = [graph.source[e], graph.target[e]];
    assert.ok(weight >= 0 && weight < Infinity && ends[0] !== ends[1]);
    for (const end of ends)
      assert.ok(end >= 0 && end < graph.vertexCount && typeof vertexName(end) === 'string');
  });
  entries.start.forEach((start, i) => {
    // One character of graph6 holds up to six edges, so all but one of them have no text.
    const shortest = /6$/.test(format) ? 0 : 1;
    assert.ok(
      start >= (entries.end[i - 1] ?? 0) &&
        start + shortest <= entries.end[i] &&
        entries.end[i] <= text.length,
    );
    assert.ok(entries.edge[i] >= 0 && entries.edge[i] < graph.edgeCount);
  });
  assert.equal(new Set(entries.edge).size, graph.edgeCount);
  for (const { start, end } of problems) assert.ok(start >= 0 && start <= end && end <= text.length);
  for (let at = 0; at <= text.length; at += 3) {
    const { vertex } = vertexAt(at) ?? {};
    assert.ok(vertex === undefined || (vertex >= 0 && vertex < graph.vertexCount));
  }
}

/** Edits the samples at random, and reads them as detected, as another format and with options. */
function checkMutations(samples, numRuns) {
  const pieces = fc.constantFrom(
    ...'\n\r\t "\'\\-><#%*:=@,;.{}[]()&/0139kev\u0301',
    '',
    '1e308',
    '99999999999',
  );
  const edits = fc.array(fc.tuple(fc.nat(9999), fc.constantFrom(0, 1, 2, 9, 9999), pieces), { maxLength: 5 });
  const options = fc.oneof(
    { weight: 3, arbitrary: fc.constant({}) },
    { weight: 1, arbitrary: fc.record({ format: fc.constantFrom(...FORMAT_NAMES) }) },
    {
      weight: 1,
      arbitrary: fc.constantFrom(
        { columns: '2,1,3' },
        { weight: 'cost' },
        { decimal: 'comma' },
        { unweighted: true },
      ),
    },
  );
  const edit = (text, [place, cut, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + cut);
  };
  const texts = fc
    .tuple(fc.constantFrom(...samples), edits)
    .map(([sample, changes]) => changes.reduce(edit, sample));
  fc.assert(fc.property(texts, options, assertSound), { seed: SEED, numRuns });
}

describe('the examples in the docs', () => {
  it('cover every format', () => {
    assert.deepEqual(new Set(EXAMPLES.map(({ format }) => format)), new Set(FORMAT_NAMES));
  });

  for (const { page, format, text } of EXAMPLES) {
    it(`${page} shows valid ${format}`, () => {
      const reading = readGraph(text);
      assert.deepEqual([reading.format, firstError(reading)], [format, undefined]);
      assert.ok(reading.graph.edgeCount > 0);
    });
  }

  it('give a sound graph however they are mutated', () => {
    checkMutations(
      EXAMPLES.map(({ text }) => text),
      8000,
    );
  });
});

describeWithSharedData('the published samples', () => {
  const textOf = (file) => decodeText(readFileSync(sharedPath('formats', file)));
  const rows = sharedTable('formats', 'expected.tsv');

  for (const [file, outcome, vertices, edges, flags] of rows) {
    it(`${outcome}: ${file} ${flags}`, () => {
      const [flag, value = true] = flags.split(' ');
      const reading = readGraph(textOf(file), flag ? { [flag.slice(2)]: value } : {});
      if (outcome === 'refuse') return assert.ok(firstError(reading));
      if (outcome === 'either' && firstError(reading)) return;
      assert.deepEqual(
        [firstError(reading), reading.graph.vertexCount, reading.graph.edgeCount],
        [undefined, +vertices, +edges],
      );
      if (flag) assert.ok(readGraph(textOf(file)).problems.flatMap(optionsNamedBy).includes(flag.slice(2)));
    });
  }

  it('give a sound graph however they are mutated', () => {
    checkMutations(
      rows.map(([file]) => textOf(file)).filter((text) => text.length < 3000),
      2000,
    );
  });
});
