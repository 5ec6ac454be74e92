import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { readGraph } from '../../../src/formats/read-graph';
import { FORMATS } from '../../../src/formats/registry';
import { SEED } from '../../support/seed';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { data, graphml, json, key, link } from './structured-texts';
import { read, sharedTable } from './support';

const STRUCTURED_FORMATS = FORMATS.filter(({ name }) =>
  ['graphml', 'gexf', 'gml', 'dot', 'json'].includes(name),
);

const SAMPLES = {
  graphml: graphml(
    `${data('k', 2)}<node id="pump">${data('x', 1)}${data('y', -2)}</node><node id="mill"/>\n<edge source="mill" target="pump">${data('constraint', 'required')}</edge>`,
    key('k', 'graph') + key('x', 'node') + key('y', 'node') + key('constraint'),
  ),
  gml: 'graph [ k 2 node [ id "pump" graphics [ x 1 y -2 ] ] node [ id "mill" ]\nedge [ source "mill" target "pump" constraint "required" ] ]',
  dot: 'graph { k=2; pump [pos="1,-2!"]\nmill -- pump [constraint=required]; mill -- {a -- "b"} -- {c d} }',
  json: '{"graph": {"k": 2}, "nodes": [{"id": "pump", "x": 1, "y": -2}, {"id": "mill"}],\n"links": [{"source": "mill", "target": "pump", "constraint": "required"}]}',
};

describe('structured formats', () => {
  for (const [format, text] of Object.entries(SAMPLES)) {
    it(`${format} gives the budget, constraints, positions and places`, () => {
      const {
        terms: { k: budget },
        graph,
        positions,
        edgeLine,
        problems,
        vertexAt,
        vertexName,
      } = readGraph(text);
      assert.deepEqual(
        [problems, budget, graph.constraint[0], [...positions], edgeLine[0]],
        [[], 2, 1, [[0, [1, -2]]], 2],
      );
      for (const { index, 0: name } of text.matchAll(/pump|mill/g))
        assert.equal(vertexName(vertexAt(index + 1).vertex), name);
      assert.equal(vertexAt(0), undefined);
    });

    it(`${format} survives mutation, with entries in order`, () => {
      const edit = fc.tuple(
        fc.nat(text.length),
        fc.nat(6),
        fc.constantFrom('', ...'<>[]{}"\\&#,:-\n0', '/*', '--', 'null'),
      );
      const property = fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
        const mutated = edits.reduce(
          (now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut),
          text,
        );
        const { entries, problems } = readGraph(mutated, { format });
        const bounds = [...entries.start].flatMap((start, i) => [start, entries.end[i]]);
        assert.deepEqual(
          bounds,
          bounds.toSorted((a, b) => a - b),
        );
        for (const { start, end } of problems) assert.ok(start >= 0 && start <= end && end <= mutated.length);
      });
      fc.assert(property, { seed: SEED, numRuns: 1500 });
    });
  }

  it('gives each edge of a chain or fan its own text', () => {
    const text = 'graph { a -- b -- c [weight=2]; d -- {e f}; {g h} -- i }';
    const { entries } = readGraph(text);
    const pieces = Array.from(entries.start, (start, i) => text.slice(start, entries.end[i]));
    assert.deepEqual(pieces, ['a -- b', '-- c [weight=2]', 'e', 'f', 'g', 'h']);
  });

  it('asks which attribute is the weight, and each choice settles it', () => {
    const text = json({ links: [link('a', 'b', { id: 1, cost: 2, length: '3', kind: 'road' })] });
    const [problem] = readGraph(text).problems;
    assert.equal(problem.severity, 'error');
    const settled = problem.choices.map(({ options }) => read(text, options));
    assert.deepEqual(
      settled.flatMap(({ edges, problems }) => [...edges, ...problems]),
      ['a-b:2', 'a-b:3', 'a-b:1'],
    );
    assert.match(readGraph(text, { weight: 'size' }).problems[0].message, /'size'.*'cost', 'length'/);
  });

  it('does not open an external entity', () => {
    const folder = mkdtempSync(path.join(tmpdir(), 'maxed-'));
    const file = path.join(folder, 'weight.txt');
    writeFileSync(file, '42');
    const body = graphml(`<edge source="a" target="b">${data('weight', '&w;')}</edge>`, key('weight'));
    const { edges, problems } = read(
      `<!DOCTYPE graphml [<!ENTITY w SYSTEM "${pathToFileURL(file)}">]>${body}`,
    );
    rmSync(folder, { recursive: true });
    assert.deepEqual([edges, problems], [[], ['1 error entity']]);
  });

  it('does not take DOT for GML because it opens with graph attributes', () => {
    for (const head of ['digraph {', 'graph G{', 'strict digraph G {', 'digraph\n{'])
      assert.equal(readGraph(`${head}\n graph [rankdir=LR]\n a\n}`).format, 'dot', head);
    assert.equal(readGraph('Creator "{me}"\ngraph [ node [ id 1 ] ]').format, 'gml');
  });

  it('leaves edge lists alone', () => {
    for (const text of [
      'graph theory 3',
      "graph b {'weight': 3}",
      '<a> <b>',
      '[0,1] [0,2]',
      '{a} {b}',
      'a b\ngraph c',
      '',
    ])
      assert.ok(!STRUCTURED_FORMATS.some(({ name }) => name === read(text).format), text);
  });

  it('reads the examples in the docs', () => {
    const docs = readFileSync(path.join(__dirname, '../../../docs/guide/structured-formats.md'), 'utf8');
    const readings = [...docs.matchAll(/```\w+\n([^`]*)```/g)].map(([, text]) => read(text));
    const edges = ['Reservoir-Pump:40', 'Pump-Harbour:2'];
    assert.deepEqual(
      readings,
      STRUCTURED_FORMATS.map(({ name }) => ({ format: name, vertices: 3, edges, problems: [] })),
    );
  });
});

describeWithSharedData('published structured files', () => {
  it('read as expected.tsv says', () => {
    const rows = sharedTable('formats', 'expected.tsv').filter(([file]) =>
      /^(graphml|gml|dot|json)\/|\/json-/.test(file),
    );
    assert.ok(rows.length > 0);
    for (const [file, outcome, vertices, edges, flags] of rows) {
      const text = readFileSync(sharedPath('formats', file), 'utf8');
      const reading = read(text, { unweighted: flags === '--unweighted', weight: flags.split(' ')[1] });
      const isRefused = ({ problems }) => problems.some((problem) => problem.includes('error'));
      assert.equal(isRefused(reading), outcome === 'refuse', file);
      if (outcome !== 'refuse')
        assert.deepEqual([reading.vertices, reading.edges.length], [+vertices, +edges], file);
      if (flags) assert.ok(isRefused(read(text)), file);
    }
  });
});
