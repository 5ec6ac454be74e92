import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { read } from './support';

const mtx = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body}`;
const FLOW = 'p min 2 1\nn 1 4\na 1 2 0 7 3';
const ROADS = '0 5 6 2.5\n1 6 7 4';
const TITLED = 'From To length lanes\na b 5 2\nb c 6 1';
const TVE = 't 2 1\nv 0 9 1\nv 1 9 1\ne 0 1 4';

/** format → [text, its edges or its first error, options] */
const CASES = {
  dimacs: [
    ['c---\np edge 3 2\nn 1 5\ne 1 2\ne 2 3 4', '1-2:1 2-3:4'],
    ['p edge 2 1\ne 1 2\ne 2 1', '1-2:1'],
    ['p sp 3 3\na 1 2 5', '1 error edge-count'],
    ['p sp 2000000000 1\na 1 2 5', '1 error too-large'],
    [FLOW, '1 error unclear-weight'],
    [FLOW, '1-2:3', { weight: 'cost' }],
  ],
  mtx: [
    [mtx('coordinate real symmetric', '2 2 2\n1 1 -4\n2 1 .5'), '2-1:0.5'],
    [mtx('coordinate pattern general', '2 3 2\n1 1\n2 3'), 'r1-c1:1 r2-c3:1'],
    [mtx('array integer general', '2 3\n0\n5\n6\n0\n0\n7'), 'r2-c1:5 r1-c2:6 r2-c3:7'],
    [mtx('array real symmetric', '3 3\n9\n1\n0\n9\n2\n9'), '2-1:1 3-2:2'],
    [mtx('array real skew-symmetric', '3 3\n1\n0\n2'), '2-1:1 3-2:2'],
    [mtx('coordinate complex hermitian', '2 2 1\n2 1 1 1'), '1 error bad-weight'],
    [mtx('coordinate real general', '2 2 2\n2 1 1'), '2 error edge-count'],
    [mtx('array real general', '2000000000 2000000000\n1'), '2 error too-large'],
  ],
  pajek: [
    ['*Vertices 3\n1 "a b"\n2 c\n*Arcs :1 "x"\n1 2 4 c Blue\n*Edges\n2 3 c Red', 'a b-c:4 c-3:1'],
    ['*Vertices 3\n1 x\n2 x\n*Edgeslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n1\n2', 'x-x (2):1 x-3:1'],
    ['*Vertices 3 1\n*Matrix\n4 5', '1-2:4 1-3:5'],
    ['*Vertices 2\n*Matrix\n0 5', '2 error row-count'],
    ['*Vertices 2\n*Edges\n1 2 heavy', '3 error bad-weight'],
    ['*Vertices 2000000000', '1 error too-large'],
  ],
  konect: [
    ['% bip unweighted\n1 1\n2 1', 'L1-R1:1 L2-R1:1'],
    ['% sym positive\n1 2 3 1082008561', '1-2:3'],
    ['% sym unweighted\n3 2\n1 2\n2 4', '3-2:1 1-2:1 2-4:1'],
  ],
  networkx: [
    [`a b {'c': '#f,}', 'd': {'weight': 9}, 'weight': np.float64(2.5)}\nb c {}`, 'a-b:2.5 b-c:1'],
    [`(0, 0) (0, 1) {"Weight": '3'}`, '(0, 0)-(0, 1):3'],
    [`New York,Boston,{'km': 3}`, 'New York-Boston:3', { weight: 'km' }],
    [`New York Boston {}`, '1 error bad-row'],
    [`a b {'km': 3}`, '1 error unknown-weight', { weight: 'miles' }],
  ],
  tve: [
    [TVE, '0-1:1'],
    [TVE, '0-1:4', { weight: 'label' }],
    ['t # 0\nv 0 C\nv 1 O\ne 0 1\nt # -1', '0-1:1'],
    ['t # 0\nv 0 C\nv 1 O\ne 0 1\nt # 1', '5 error second-graph'],
    ['t 2 2\nv 0 C\nv 1 O\ne 0 1', '1 error edge-count'],
  ],
  edgelist: [
    [ROADS, '1 error unclear-columns'],
    [ROADS, '5-6:2.5 6-7:4', { columns: '2,3,4' }],
    [`3 2\n${ROADS}`, '5-6:1 6-7:1', { columns: '2,3' }],
    [`# id u v km\n${ROADS}`, '5-6:2.5 6-7:4', { weight: 'KM' }],
    [ROADS, '1 error bad-columns', { columns: '2,5' }],
    [`${ROADS}\n2 7 8`, '3 error missing-field', { columns: '2,3' }],
    [TITLED, '1 error unclear-weight'],
    [TITLED, 'a-b:2 b-c:1', { weight: 'lanes' }],
    ['u v w\n1 2 3\n2 3 4', '1-2:3 2-3:4'],
  ],
  graph: [
    ['a b 1,5\nb c 1.234,5\nc d 0,125', 'a-b:1.5 b-c:1234.5 c-d:0.125'],
    ['a b 1,234.5\nb c 1.234', 'a-b:1234.5 b-c:1.234'],
    ['a b 1,234', '1 error ambiguous-decimal'],
    ['a b 1.234\nb c 1,5', '2 error ambiguous-decimal'],
    ['a b 1,5\nb c 1.234', '2 error ambiguous-decimal'],
    ['a b 1,234', 'a-b:1234', { decimal: 'point' }],
    ['a b 1,234\nb c 1.234', 'a-b:1.234 b-c:1234', { decimal: 'comma' }],
    ['Town roads\nSource Target Weight\na b 2', 'a-b:2'],
    ['a b\n2 1\n3 4', 'a-b:1 2-1:1 3-4:1'],
    ['k = 2\nsource\ttarget\tweight\na\tb\t2', 'a-b:2'],
    ['t a\nv 1\nv 2', 't-a:1 v-1:1 v-2:1'],
    ['a b x\nb c 3', '1 error bad-weight'],
  ],
  csv: [
    ['New York\tSan Jose\t3\nSan Jose\tReno\t4', 'New York-San Jose:3 San Jose-Reno:4'],
    ['New York\tReno\nReno\tSan Jose', 'New York-Reno:1 Reno-San Jose:1'],
  ],
  metis: [
    ['Town roads\n3 2\n2\n1 3\n2', '1-2:1 2-3:1'],
    ['3 2\n\n2\n\n1 3\n\n2\n', '1-2:1 2-3:1'],
    ['2 1 1\n2 0,5\n1 0,5', '1-2:0.5'],
  ],
};

describe('line-based formats', () => {
  for (const [expectedFormat, cases] of Object.entries(CASES)) {
    for (const [text, expected, options] of cases) {
      it(`reads ${JSON.stringify(text)} with ${JSON.stringify(options ?? {})}`, () => {
        for (const typed of [text, `\ufeff${text.replaceAll('\n', ' \r\n')}`, text.replaceAll('\n', '\r')]) {
          const { format, edges, problems } = read(typed, options);
          const outcome = problems.find((problem) => problem.includes('error')) ?? edges.join(' ');
          assert.deepEqual([format, outcome], [expectedFormat, expected]);
        }
      });
    }
  }

  it('keeps a budget above column titles', () => {
    assert.equal(readGraph('k = 2\nsource\ttarget\tweight\na\tb\t2').terms.k, 2);
  });

  it('offers only choices that settle the question', () => {
    for (const text of [FLOW, ROADS, TITLED, 'a b 1,234', TVE, `a b {'km': 3}`]) {
      const { choices } = readGraph(text).problems.find((problem) => problem.choices);
      assert.ok(choices.length > 0);
      for (const { options } of choices)
        assert.deepEqual(
          readGraph(text, options).problems.filter(({ severity }) => severity !== 'notice'),
          [],
        );
    }
  });

  for (const [text, entry, mention, name, options] of [
    ['p sp 9 1\na 1 7 3', '1 7 3', '7', '7'],
    [mtx('coordinate real general', '2 9 1\n1 7 3'), '1 7 3', '7', 'c7'],
    ['*Vertices 9\n7 Mill\n*Edges\n1 7 3 c Red', '1 7 3', '7', 'Mill'],
    [`a Mill {'weight': 3} # note`, `a Mill {'weight': 3}`, 'Mill', 'Mill'],
    ['0 "a b" c', '0 "a b" c', '"a b"', 'a b', { columns: '3,2' }],
  ]) {
    it(`finds the edge and the vertex in ${JSON.stringify(text)}`, () => {
      const { entries, vertexAt, vertexName } = readGraph(text, options);
      assert.equal(text.slice(entries.start[0], entries.end[0]), entry);
      const { vertex, start, end } = vertexAt(text.lastIndexOf(mention));
      assert.deepEqual([vertexName(vertex), text.slice(start, end)], [name, mention]);
    });
  }

  it('lists the first hundred of 100,000 errors, and counts the rest', () => {
    const { problems } = readGraph(`p edge 2 100000\n${'e 1 9\n'.repeat(100_000)}`);
    assert.deepEqual([problems.length, problems[99].line], [101, 101]);
    assert.match(problems[100].message, /^99900 more errors/);
  });
});
