import assert from 'node:assert/strict';
import { dominatedWeight, Role, edgeRoles, tallyAtVertex, totalWeight } from '../../../src/graph/domination';
import { graphFromRows } from '../../support/made-graphs';

const path = (...weights) =>
  graphFromRows(
    weights.length + 1,
    weights.map((weight, v) => [v, v + 1, weight]),
  );

describe('domination', () => {
  it('counts an edge once, however many chosen edges touch it', () => {
    const graph = path(1, 2, 4, 8, 16);
    const { Chosen, Dominated, Undominated } = Role;
    assert.deepEqual([...edgeRoles(graph, [0, 2])], [Chosen, Dominated, Chosen, Dominated, Undominated]);
    assert.equal(dominatedWeight(graph, [0, 2]), 15);
    assert.deepEqual(tallyAtVertex(graph, 2), { count: 2, weight: 6 });
  });

  it('adds decimals as they are written', () => {
    assert.equal(totalWeight(path(0.1, 0.2)), 0.3);
  });

  it('loses no small weight beside a large one', () => {
    assert.equal(totalWeight(path(2 ** 53, 1, 1)), 2 ** 53 + 2);
  });
});
