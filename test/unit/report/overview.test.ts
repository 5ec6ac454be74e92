import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readGraph } from '../../../src/formats/read-graph';
import { overviewOf } from '../../../src/report/overview';
import { overviewLines } from '../../../src/report/overview-text';
import { check } from '../../support/small-graphs';

describe('an overview', () => {
  const overview = overviewOf(
    readGraph(`graph { alone; x -- y [weight=0.1, kind=old]; hub [label="The Hub", height=3]
      hub -- a [weight=0.2, kind=new]; hub -- b [weight=0.1, kind=new]; hub -- c [weight=4]; c -- c }`),
  );

  it('lists the components from the largest, each by its busiest vertex', () => {
    assert.deepEqual(overview.components, {
      count: 3,
      isolatedVertices: 1,
      largest: [
        { vertexCount: 4, edgeCount: 3, weight: 4.3, vertex: 'hub', label: 'The Hub' },
        { vertexCount: 2, edgeCount: 1, weight: 0.1, vertex: 'x' },
        { vertexCount: 1, edgeCount: 0, weight: 0, vertex: 'alone' },
      ],
    });
  });

  it('counts no loop in a degree, and tells numbers from texts', () => {
    assert.deepEqual(
      [overview.degrees.histogram.map(({ count }) => count), overview.loopCount],
      [[1, 5, 0, 1], 1],
    );
    const lines = overviewLines(overview);
    for (const line of [
      'Weights: 0.1 to 4, mean 1.1, median 0.15',
      '  kind, of edges: 2 values: new (2), old; 1 without',
      '  height, of vertices: all 3; 6 without',
    ])
      assert.ok(lines.includes(line), `${line} is not in\n${lines.join('\n')}`);
  });

  it('weighs the vertices if those are watched', () => {
    const text = 'graph { a [load=5]; b [load=2]; c [load=1]; a -- b [weight=9] }';
    const watched = overviewOf(readGraph(text, { watch: 'vertices', weight: 'load' }));
    assert.deepEqual(
      watched.components.largest.map(({ edgeCount, weight }) => [edgeCount, weight]),
      [
        [1, 7],
        [0, 1],
      ],
    );
    assert.ok(overviewLines(watched).includes('Weights of vertices: 1 to 5, mean 2.66667, median 2'));
  });

  it('has only numbers for a graph without edges or vertices', () => {
    for (const text of ['graph { }', 'graph { a }']) {
      const empty = overviewOf(readGraph(text));
      assert.doesNotMatch(JSON.stringify(empty) + overviewLines(empty), /null|NaN|undefined/);
    }
  });

  it('puts each weight in one bar of its histogram', () => {
    const weight = fc.oneof(fc.nat(100), fc.double({ min: 0, max: 1e300, noNaN: true }));
    check(fc.array(weight, { minLength: 1 }), 200, (weights) => {
      const { histogram, min, max } = overviewOf(
        readGraph(weights.map((one, at) => `a${at} -- b ${one}`).join('\n')),
      ).weights;
      assert.equal(
        histogram.reduce((sum, { count }) => sum + count, 0),
        weights.length,
      );
      assert.deepEqual([histogram[0].from, histogram.at(-1)!.to, histogram.length <= 24], [min, max, true]);
    });
  });
});
