import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readEachGraph } from '../../../src/formats/many-graphs';
import { readGraph } from '../../../src/formats/read-graph';
import { SEED } from '../../support/seed';
import { read } from './support';

function reads(format, rows) {
  for (const [title, text, edges, fileName] of rows) {
    it(`reads ${title}`, () => {
      const reading = read({ text, fileName });
      assert.deepEqual([reading.format, reading.edges.join(' ')], [format, edges]);
      assert.deepEqual(
        reading.problems.filter((problem) => !problem.includes('notice')),
        [],
      );
    });
  }
}

describe('an adjacency matrix', () => {
  reads('matrix', [
    ['labels from pandas', ',a,b,c\na,0,2.5,0\nb,2.5,0,1\nc,0,1,0\n', 'a-b:2.5 b-c:1'],
    ['labels from R', '"a" "b" "c"\n"a" 0 2 0\n"b" 2 0 1\n"c" 0 1 0\n', 'a-b:2 b-c:1'],
    ['empty cells and decimal commas', ';a;b;c\na;;2,5;\nb;2,5;;1\nc;;1;\n', 'a-b:2.5 b-c:1'],
    ['one triangle', ',a,b,c\na,0,2,0\nb,0,0,1\nc,0,0,0\n', 'a-b:2 b-c:1'],
    ['no labels', '0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n', '1-2:1 1-4:1 2-3:1 3-4:1'],
  ]);

  const LABELLED = ',a,b,c,d\na,0,2,0,0\nb,2,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n';

  reads('matrix', [
    ['labels in another case', LABELLED.replace('a,b,c,d', 'A,B,C,D'), 'a-b:2 b-c:1'],
    ['a title above', `Distances,,,,\n\n${LABELLED}`, 'a-b:2 b-c:1'],
    ["Excel's first line", `sep=,\n${LABELLED}`, 'a-b:2 b-c:1'],
  ]);

  it('reports a cell that is no number, and a label that only a row has', () => {
    assert.deepEqual(read(LABELLED.replace('b,2,0,1', 'b,2,0,#REF!')).problems, ['3 error bad-weight']);
    assert.deepEqual(read(LABELLED.replace('\nd,', '\ne,')).problems, ['5 warning stray-label']);
  });

  it('reports a short row on its line', () => {
    assert.match(read(',a,b,c\na,0,2,0\nb,2\nc,0,1,0\n', { format: 'matrix' }).problems[0], /^3 error/);
  });
});

describe('an adjacency list', () => {
  reads('adjlist', [
    ["NetworkX's, by its name", '0 1 2\n1 2\n2\n', '0-1:1 0-2:1 1-2:1', 'net.adjlist'],
    ['colons', 'a: b c d\nb: c\nc: a\n', 'a-b:1 a-c:1 a-d:1 b-c:1'],
  ]);
});

describe('SIF', () => {
  reads('sif', [
    ['several targets in a row', 'a pp b c\nb pd c\nd\n', 'a-b:1 a-c:1 b-c:1'],
    ['names with spaces between tabs', 'Old Town\tfeeds\tPump\n', 'Old Town-Pump:1', 'net.sif'],
  ]);
});

describe('graph6 and sparse6', () => {
  const packed = (bits) =>
    bits.replace(/.{1,6}/g, (six) => String.fromCharCode(63 + parseInt(six.padEnd(6, '0'), 2)));
  const size = (n) => (n < 63 ? '' : '~') + packed(n.toString(2).padStart(n < 63 ? 6 : 18, '0'));

  it("read the examples in nauty's description", () => {
    assert.deepEqual(read('>>graph6<<DQc').edges, ['0-2:1', '1-3:1', '0-4:1', '3-4:1']);
    const { vertices, edges } = read(':Fa@x^');
    assert.deepEqual([vertices, edges], [7, ['0-1:1', '0-2:1', '1-2:1', '5-6:1']]);
  });

  it('read any graph back from its bits', () => {
    const property = fc.property(
      fc.integer({ min: 2, max: 70 }),
      fc.infiniteStream(fc.boolean()),
      (n, coins) => {
        const pairs = Array.from({ length: n }, (_, v) =>
          Array.from({ length: v }, (_, u) => `${u}-${v}:1`),
        ).flat();
        const bits = [...coins.take(pairs.length)];
        const { vertices, edges } = read(size(n) + packed(bits.map(Number).join('')), { format: 'graph6' });
        assert.deepEqual([vertices, edges], [n, pairs.filter((_, at) => bits[at])]);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  it('give the first graph with a warning, a chosen one, or each', () => {
    const text = 'Bw\nDhC\n:Fa@x^\n';
    assert.match(read(text).problems.join(), /^\d warning/);
    assert.deepEqual([read(text, { graph: 2 }).vertices, read(text, { graph: 2 }).problems], [5, []]);
    assert.match(read(text, { graph: 4 }).problems.join(), /error/);
    assert.deepEqual(
      Array.from(readEachGraph({ text }), ({ graph, edgeLine }) => [graph.edgeCount, edgeLine[0]]),
      [
        [3, 1],
        [4, 2],
        [4, 3],
      ],
    );
  });

  it('refuse a line that is cut short', () => {
    assert.equal(readGraph({ text: 'IheA@G', fileName: 'cut.g6' }).problems[0].severity, 'error');
  });
});
