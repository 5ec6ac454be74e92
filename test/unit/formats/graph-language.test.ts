import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { read } from './support';

describe('the .graph language', () => {
  it('reads every kind of statement', () => {
    const text =
      'K=2 # budget\na -- "b \\"c" 12.5 REQUIRED\na d 6. forbidden // why\n% note\nd--e\ne - f 1e-3\nq\na @ 3.5 -2';
    const edges = ['a-b "c:12.5', 'a-d:6', 'd-e:1', 'e-f:0.001'];
    assert.deepEqual(read(text), { format: 'graph', vertices: 6, edges, problems: [] });
    const {
      terms: { k: budget },
      graph,
      positions,
      edgeLine,
      entries,
    } = readGraph(text);
    assert.deepEqual(
      [budget, [...graph.constraint], [...positions], [...edgeLine]],
      [2, [1, 2, 0, 0], [[0, [3.5, -2]]], [2, 3, 5, 6]],
    );
    assert.equal(text.slice(entries.start[1], entries.end[1]), 'a d 6. forbidden');
  });

  it('takes odd names as names', () => {
    const text = '__proto__ k\nk required 0\n007 7\n"7" C#\n(1,2) GO:8\ncaf\u00e9 x\ncafe\u0301 y';
    const edges = [
      '__proto__-k:1',
      'k-required:0',
      '007-7:1',
      '7-C#:1',
      '(1,2)-GO:8:1',
      'café-x:1',
      'café-y:1',
    ];
    assert.deepEqual(read(text), { format: 'graph', vertices: 11, edges, problems: [] });
  });

  const cases = [
    ['a b 2\nb a 2\na b 2', ['a-b:2'], ['2 notice repeated-edge']],
    ['a b .1\nb a .2\na b .2', ['a-b:0.3'], ['2 warning parallel-edge', '3 notice repeated-edge']],
    ['a a\na b', ['a-b:1'], ['1 warning loop']],
    ['a -> b\nb<-c 2', ['a-b:1', 'b-c:2'], ['1 notice directed']],
    ['a -- b: 4\nb -- c:5\nc d = 6', ['a-b:4', 'b-c:5', 'c-d:6'], ['1 notice weight-sign']],
    ['k: 2\na – b', ['a-b:1'], ['1 notice budget-colon', '2 notice dash']],
    ['source target\na b', ['a-b:1'], ['1 notice column-titles']],
    ['"source" target\na b', ['source-target:1', 'a-b:1'], ['1 warning unclear-header']],
    ['"source" "target"\na b', ['source-target:1', 'a-b:1'], ['1 warning unclear-header']],
    ['a-b', [], ['1 warning joined-names', '1 warning no-edges']],
    ['\x1b[1ma b', ['\x1b[1ma-b:1'], ['1 warning colour-codes']],
    ['', [], ['1 warning no-edges']],
  ];
  for (const [text, edges, problems] of cases) {
    it(`reads ${JSON.stringify(text)} as meant`, () => {
      const reading = read(text);
      assert.deepEqual([reading.edges, reading.problems], [edges, problems]);
    });
  }

  const faults = {
    'a b -1': 'bad-weight',
    'a b NaN': 'bad-weight',
    'a b 0x10': 'bad-weight',
    'a b 1,5,5': 'bad-weight',
    'a b 1e999': 'bad-weight',
    'a b 1 2': 'extra-field',
    'a -- b -- c': 'extra-link',
    'a --': 'missing-vertex',
    '"a b': 'unclosed-quote',
    'New York,Boston': 'stray-punctuation',
    'k = 1.5': 'bad-budget',
    'a @ 1': 'bad-position',
    'y x 1e308 forbidden': 'conflicting-constraints',
    'a b 1.7e308': 'weight-overflow',
  };
  for (const [line, code] of Object.entries(faults)) {
    it(`refuses ${line}`, () =>
      assert.deepEqual(
        read(`x y 1e308 required\n${line}`).problems.filter((p) => p.includes('error')),
        [`2 error ${code}`],
      ));
  }

  it('follows the options for weights', () => {
    assert.deepEqual(read('a b 5\nb a 2', { duplicates: 'min' }).edges, ['a-b:2']);
    assert.deepEqual(read('a b 5\nb a 7', { duplicates: 'max' }).edges, ['a-b:7']);
    assert.deepEqual(read('a b -5\nb c x', { unweighted: true }).edges, ['a-b:1', 'b-c:1']);
  });

  it('lists the first hundred errors and counts the rest', () => {
    const { problems } = readGraph('a b -1\n'.repeat(1000));
    assert.deepEqual(
      problems.map((p) => p.line),
      Array.from({ length: 101 }, (_, i) => i + 1),
    );
    assert.match(problems[100].message, /^900 more errors/);
  });

  it('finds the vertex at an offset', () => {
    const { vertexAt } = readGraph('a -- "b c" 1\n1 a');
    assert.deepEqual(vertexAt(7), { vertex: 1, start: 5, end: 10 });
    assert.deepEqual(
      [0, 2, 11, 13, 15].map((at) => vertexAt(at)?.vertex),
      [0, undefined, undefined, 2, 0],
    );
  });
});
