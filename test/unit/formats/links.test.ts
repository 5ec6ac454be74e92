import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { reportEdge } from '../../../src/report/reported-sites';
import { read } from './support';

const link = (source, target, weight, id = '') =>
  `<edge ${id && `id="${id}"`} source="${source}" target="${target}"><data key="w">${weight}</data></edge>`;
const xml = (direction, ...links) =>
  `<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="${direction}">${links.join('')}</graph></graphml>`;
const json = (multigraph) =>
  JSON.stringify({ multigraph, links: [4, 4].map((weight) => ({ source: 'a', target: 'b', weight })) });

describe('the links of one pair', () => {
  const cases = [
    ['each count if they have ids', 'id,from,to,weight\nP1,a,b,4\nP2,b,a,4\nP3,a,b,4', 12],
    ['count once if their id is the same', 'id,from,to,weight\nP1,a,b,4\nP1,b,a,4', 4],
    [
      'each count if they are undirected and have ids',
      xml('undirected', link('a', 'b', 4, 'p'), link('b', 'a', 4, 'q')),
      8,
    ],
    [
      'pair off if their ids belong to directions',
      xml('directed', link('a', 'b', 4, 'p'), link('b', 'a', 4, 'q')),
      4,
    ],
    ['pair off if they agree to nine digits', 'a b 85.6\nb a 85.60000000000001', 85.6],
    ['add up if they differ in the eighth', 'a b 1\nb a 1.0000001', 2.0000001],
    ['pair off one to one', xml('directed', link('a', 'b', 4), link('a', 'b', 4), link('b', 'a', 4)), 8],
    [
      'pair off by weight',
      'digraph { a->b [weight=1]; a->b [weight=2]; b->a [weight=2]; b->a [weight=1] }',
      3,
    ],
    ['each count in GML', `graph [ ${'edge [ source 1 target 2 weight 4 ] '.repeat(2)} ]`, 8],
    ['each count in Pajek', '*Vertices 2\n*Edges\n1 2 4\n1 2 4', 8],
    ['each count in DOT', 'graph { a -- b; a -- b }', 2],
    ['count once in strict DOT', 'strict graph { a -- b; a -- b }', 1],
    ['each count in a JSON multigraph', json(true), 8],
    ['count once in other JSON', json(false), 4],
    ['count once in a plain list', 'a b 4\na b 4', 4],
    ['count once in METIS, even with all', '2 1 1\n2 4\n1 4\n', 4, { duplicates: 'all' }],
    ['all count on request', 'a b 4\na b 4\nb a 4', 12, { duplicates: 'all' }],
    ['give their smallest weight on request', 'a b 4\na b 3\nb a 5', 3, { duplicates: 'min' }],
    ['give their largest weight on request', 'a b 4\na b 3\nb a 5', 5, { duplicates: 'max' }],
    ['weigh 1 together without weights', 'graph { a -- b; a -- b }', 1, { unweighted: true }],
  ];
  for (const [title, text, weight, options] of cases)
    it(title, () => assert.deepEqual([...readGraph(text, options).graph.weight], [weight]));

  it('are counted in the reading', () => {
    assert.equal(
      readGraph('from,to,length\na,b,4\nb,a,4\nb,c,1\nc,b,1\nc,d,2\nc,d,2').sentence,
      "CSV; ends 'from' and 'to'; weight 'length'; 2 two-way links paired; 1 repeat ignored",
    );
  });

  it('come with an offer to count them all, where one is dropped', () => {
    const [notice] = readGraph('a b 4\na b 4').problems;
    assert.deepEqual([notice.severity, notice.choices[0].options], ['notice', { duplicates: 'all' }]);
    assert.deepEqual(read('a b 4\na b 4', notice.choices[0].options).edges, ['a-b:8']);
  });
});

describe('ids, labels and positions', () => {
  it('are kept beside the names that the file refers to', () => {
    const reading =
      readGraph(`{"nodes": [{"id": 7, "label": "Well", "x": 1, "y": 2}, {"id": 8, "label": "Pump"}],
      "links": [{"id": 1, "source": 7, "target": 8, "label": "Main"}, {"id": "1b", "source": 7, "target": 8}]}`);
    assert.deepEqual(reportEdge(reading, 0), {
      source: '7',
      target: '8',
      weight: 2,
      line: 2,
      ids: ['1', '1b'],
      link: '1',
      sourceLabel: 'Well',
      targetLabel: 'Pump',
      label: 'Main',
    });
    assert.deepEqual([...reading.positions], [[0, [1, 2]]]);
  });

  it('are left out where the file has none', () => {
    assert.deepEqual(reportEdge(readGraph('a b 3'), 0), { source: 'a', target: 'b', weight: 3, line: 1 });
  });
});
