import assert from 'node:assert/strict';
import { carriedOver, graphOfScene, sameShape } from '../../../src/preview/named-graph';
import type { SceneGraph } from '../../../src/protocol/scene';

const path = (changes: Partial<SceneGraph> = {}) =>
  graphOfScene({
    id: '',
    names: ['a', 'b', 'c'],
    source: [0, 1],
    target: [1, 2],
    weight: [1, 2],
    constraint: [0, 0],
    positions: [],
    bends: [],
    ...changes,
  });

describe('a graph after an edit', () => {
  it('keeps its layout when only names, weights and constraints change', () => {
    assert.ok(sameShape(path(), path({ names: ['x', 'b', 'c'], weight: [5, 5], constraint: [1, 2] })));
  });

  it('needs a new layout when an edge, a vertex or a position changes', () => {
    assert.ok(!sameShape(path(), path({ source: [0, 0] })));
    assert.ok(!sameShape(path(), path({ names: ['a', 'b', 'c', 'd'] })));
    assert.ok(!sameShape(path(), path({ positions: [0, 1, 1] })));
  });

  it('finds the earlier places of its vertices by name', () => {
    const points = { x: Float64Array.of(1, 2, 3), y: Float64Array.of(4, 5, 6) };
    assert.deepEqual(carriedOver(path(), points, path({ names: ['c', 'new', 'a'] })), {
      x: Float64Array.of(3, NaN, 1),
      y: Float64Array.of(6, NaN, 4),
    });
  });
});
