import assert from 'node:assert/strict';
import fc from 'fast-check';
import { rolesWithin, soleWeights } from '../../../src/graph/watching';
import { graphFromRows } from '../../support/made-graphs';
import { SEED } from '../../support/seed';

const pairs = Array.from({ length: 12 }, (_, u) => Array.from({ length: u }, (_, v) => [u, v])).flat();

describe('the weight that only one chosen edge dominates', () => {
  it('leaves out what two share, and adds decimals exactly', () => {
    const path = graphFromRows(
      6,
      [0.1, 0.2, 5, 1, 2].map((weight, v) => [v, v + 1, weight] as const),
    );
    assert.deepEqual(soleWeights(path, [1, 3], {}), [0.3, 3]);
  });

  it('is what the solution loses without that edge, at any radius', () => {
    const cases = fc.tuple(
      fc.shuffledSubarray(pairs, { minLength: 1, maxLength: 16 }),
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 1, max: 5 }),
    );
    const holds = fc.property(cases, ([edges, count, radius]) => {
      const graph = graphFromRows(
        12,
        edges.map(([u, v], e) => [u, v, 2 ** e] as const),
      );
      const chosen = [...edges.keys()].slice(0, count);
      const value = (some: number[]) =>
        rolesWithin(graph, some, { radius }).roles.reduce(
          (sum, role, e) => sum + (role ? graph.weight[e] : 0),
          0,
        );
      const losses = chosen.map((e) => value(chosen) - value(chosen.filter((other) => other !== e)));
      assert.deepEqual(soleWeights(graph, chosen, { radius }), losses);
    });
    fc.assert(holds, { seed: SEED, numRuns: 500 });
  });
});
