import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { writeGraph } from '../../../src/formats/writers';
import { Constraint } from '../../../src/graph/graph';
import { graphDigest } from '../../../src/report/graph-digest';
import { read } from './support';

const measured = (text, options?) => {
  const { graph } = readGraph(text, options);
  return [graph.weight, graph.cost, graph.length].map((values) => values && [...values]);
};

describe('costs and lengths', () => {
  it('follow an edge in the language, where the same words stay names', () => {
    const text =
      'budget = 12.5\nwithin = 200\ncost -- budget 3 cost 12 length 80\nbudget length cost 0 required\nradius cost 4\n';
    assert.deepEqual(readGraph(text).terms, { budget: 12.5, within: 200 });
    assert.deepEqual(read(text).edges, ['cost-budget:3', 'budget-length:1', 'radius-cost:4']);
    assert.deepEqual(measured(text).slice(1), [
      [12, 0, 1],
      [80, 1, 4],
    ]);
    assert.deepEqual(read('radius=2,b,3\nb,c,4\n').edges, ['radius=2-b:3', 'b-c:4']);
  });

  it('get the line and the cause of a fault', () => {
    const text =
      'a -- b cost -1\nb -- c 2 cost\nc -- d cost 1 cost 2\nbudget = x\nradius = 0\nradius = 2\nwithin = 1\n';
    const codes = [
      '1 error bad-cost',
      '2 error missing-cost',
      '3 error extra-field',
      '4 error bad-budget',
      '5 error bad-budget',
      '7 error second-reach',
    ];
    assert.deepEqual(read(text).problems, codes);
    assert.deepEqual(read('from,to,weight,price\na,b,1,-2\nb,c,1,\n', { cost: 'price' }).problems, [
      '2 error bad-cost',
      '3 error missing-cost',
    ]);
    for (const other of ['from,to\na,b\n', 'graph { a -- b }', '3 2\n2\n1 3\n2\n'])
      assert.match(read(other, { cost: 'price' }).problems.join(), /error unknown-cost/);
  });

  it('come from any column or attribute, which is then not taken for the weight', () => {
    const texts = [
      'from;to;load;price\na;b;3;0,5\n',
      "a b {'weight': 3, 'price': 0.5}\n",
      'graph { a -- b [weight=3, price=0.5] }',
      '{"links": [{"source": "a", "target": "b", "weight": 3, "price": 0.5}]}',
    ];
    for (const text of texts)
      assert.deepEqual(measured(text, { cost: 'price' }), [[3], [0.5], undefined], text);
    assert.deepEqual(measured('a b 3 7\nb c 4 8\n', { columns: '1,2,3', cost: '4' }), [
      [3, 4],
      [7, 8],
      undefined,
    ]);
    assert.deepEqual(measured('a b 3\n', { cost: 'weight' }), [[3], [3], undefined]);
  });

  it("are the least of an edge's links, and by default the format's own lengths", () => {
    const model = '[JUNCTIONS]\na\nb\nc\n[PIPES]\np a b 10 300\nq a b 12 200\n[PUMPS]\nu b c\n';
    assert.deepEqual(measured(model, { cost: 'diameter' }), [
      [22, 0],
      [200, 0],
      [10, 0],
    ]);
    assert.deepEqual(measured(model, { unweighted: true })[2], [10, 0]);
    assert.deepEqual(
      [...readGraph(model, { cost: 'diameter' }).graph.constraint],
      [Constraint.Free, Constraint.Forbidden],
    );
    assert.deepEqual(measured('a b 2\na b 5\n')[2], [2]);
  });

  it('survive a conversion, and change the digest', () => {
    const reading = readGraph('budget = 3\na -- b 2 cost 0.5 length 9\nb -- c\n');
    for (const format of ['graph', 'csv', 'graphml', 'dot'])
      assert.equal(
        graphDigest(readGraph(writeGraph(reading, format).text, { cost: 'cost', length: 'length' })),
        graphDigest(reading),
        format,
      );
    assert.match(writeGraph(reading, 'metis').losses.join(), /costs and lengths.*budget = 3/);
    assert.notEqual(graphDigest(readGraph('a -- b 2 cost 1 length 9\nb -- c\n')), graphDigest(reading));
  });
});
