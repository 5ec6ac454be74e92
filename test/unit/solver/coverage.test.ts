import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readGraph } from '../../../src/formats/read-graph';
import { writeLp } from '../../../src/formats/writers/lp';
import { costOf, hasEqualCosts, totalWeight } from '../../../src/graph/domination';
import { randomGraph, withRandomWeights } from '../../../src/graph/generators';
import { Constraint } from '../../../src/graph/graph';
import { requiredSites } from '../../../src/graph/sites';
import { findCoverageCurve } from '../../../src/solver/coverage/find-curve';
import { findPlacement } from '../../../src/solver/coverage/find-placement';
import { findCoverageTarget } from '../../../src/solver/coverage/find-target';
import { findBestByCount, findCurveByCount, findTargetByCount } from '../../../src/solver/equal-costs';
import { valueOf } from '../../bench/solving/outcome';
import { SEED } from '../../support/seed';
import { checkAsync, smallGraphs } from '../../support/small-graphs';
import { loadHighs, resultsOf } from './stage-trial';

/** Equal costs, ties with zeros, costs that rarely tie, and decimals, all in tenths. */
const tenths = fc.constantFrom(
  fc.constant(10),
  fc.nat(2).map((n) => 10 * n),
  fc.integer({ min: 1, max: 90 }).map((n) => 10 * n),
  fc.nat(12),
);
const column = (length) =>
  tenths
    .chain((kind) => fc.array(kind, { minLength: length, maxLength: length }))
    .map((values) => Float64Array.from(values, (value) => value / 10));
const reaches = fc.oneof(
  fc.constant({}),
  fc.record({ radius: fc.integer({ min: 1, max: 3 }) }),
  fc.record({ within: fc.nat(30).map((n) => n / 10) }),
);

const problems = smallGraphs({ vertices: 14, edges: 13, constrained: true }).chain((plain) =>
  fc
    .tuple(
      column(plain.edgeCount),
      column(plain.edgeCount),
      reaches,
      fc.constantFrom('k', 'budget', 'both'),
      fc.nat(3),
      fc.nat(40),
    )
    .map(([cost, length, reach, limits, spare, percent]) => {
      const graph = { ...plain, cost, length };
      const required = requiredSites(graph);
      const budget =
        Math.round(10 * costOf(graph, required) + (costOf(graph, [...cost.keys()]) * percent) / 10) / 10;
      return {
        graph,
        reach,
        terms: {
          ...reach,
          ...(limits !== 'budget' && { k: required.length + spare }),
          ...(limits !== 'k' && { budget }),
        },
      };
    }),
);

/** Every allowed set of edges with its cost and its value, worked out without the solver's code. */
function allPlacements(graph, reach) {
  let sets = [requiredSites(graph)];
  graph.constraint.forEach(
    (kind, e) => kind === Constraint.Free && (sets = sets.concat(sets.map((edges) => [...edges, e]))),
  );
  return sets.map((edges) => placementOf(graph, edges, reach));
}

function placementOf(graph, edges, reach) {
  const isAllowed = graph.constraint.every(
    (kind, e) => kind === Constraint.Free || edges.includes(e) === (kind === Constraint.Required),
  );
  assert.ok(isAllowed && new Set(edges).size === edges.length);
  const cost = edges.reduce((sum, e) => sum + Math.round(10 * (graph.cost?.[e] ?? 1)), 0) / 10;
  return { edges, cost, value: Number(valueOf(graph, edges, reach).toFixed(2)) };
}

const fits = ({ edges, cost }, { k = Infinity, budget = Infinity }) => edges.length <= k && cost <= budget;
const optimumOf = (placements, terms) =>
  placements.reduce((most, one) => (fits(one, terms) ? Math.max(most, one.value) : most), -Infinity);

describe('costs and reach', () => {
  for (const [algorithm, runs] of [
    ['auto', 600],
    ['mip', 60],
    ['greedy', 100],
  ] as const) {
    it(`${algorithm} agrees with brute force at every moment`, () =>
      checkAsync(problems, runs, async ({ graph, terms }) => {
        const optimum = optimumOf(allPlacements(graph, terms), terms);
        const results = await resultsOf(findPlacement, graph, terms, { algorithm });
        const placements = results.flatMap(({ incumbent }) =>
          incumbent ? placementOf(graph, [...incumbent.edges], terms) : [],
        );
        assert.ok(
          placements.every((one) => fits(one, terms)) &&
            results.every(({ weightBound }) => weightBound >= optimum),
        );
        if (algorithm !== 'greedy')
          assert.deepEqual([placements.at(-1).value, results.at(-1).weightBound], [optimum, optimum]);
      }));
  }

  it('proves each point of a curve', () =>
    checkAsync(problems, 150, async ({ graph, terms }) => {
      const all = allPlacements(graph, terms);
      const { points } = (await resultsOf(findCoverageCurve, graph, { ...terms, steps: 5 })).at(-1);
      if (terms.budget !== undefined) assert.equal(points.at(-1).budget, terms.budget);
      for (const { k, budget, value, optimal } of points)
        assert.deepEqual(
          [value, optimal],
          [optimumOf(all, budget === undefined ? { k } : { k: terms.k, budget }), true],
        );
    }));

  it('finds the least money, or the fewest edges, for a share', () =>
    checkAsync(
      fc.tuple(problems, fc.constantFrom(0, 0.25, 0.5, 0.75, 1), fc.boolean()),
      250,
      async ([problem, share, hasCosts]) => {
        const graph = hasCosts ? problem.graph : { ...problem.graph, cost: undefined };
        const all = allPlacements(graph, problem.reach);
        const wanted = Math.min(share * totalWeight(graph) * (1 - 2 * Number.EPSILON), optimumOf(all, {}));
        const least = Math.min(...all.filter(({ value }) => value >= wanted - 1e-9).map(({ cost }) => cost));
        const results = await resultsOf(findCoverageTarget, graph, { share, ...problem.reach });
        assert.ok(results.every(({ target }) => (target.leastCost ?? target.leastK) <= least));
        const { edges, value, optimal, target } = results.at(-1);
        assert.deepEqual([placementOf(graph, edges, problem.reach).cost, target.optimal], [least, true]);
        assert.deepEqual([value, optimal], [optimumOf(all, { budget: least }), true]);
      },
    ));

  it('answers equal costs by counting, beside required edges of any cost', () => {
    const equal = problems
      .map(({ graph, terms: { k, budget = 3 } }) => {
        const cost = graph.cost.map((own, e) => (graph.constraint[e] === Constraint.Free ? 0.3 : own));
        const paid = costOf({ ...graph, cost }, requiredSites(graph));
        return {
          graph: { ...graph, cost },
          terms: { k, budget: Math.round(10 * paid + ((10 * budget) % 14)) / 10 },
        };
      })
      .filter(({ graph }) => hasEqualCosts(graph));
    return checkAsync(equal, 100, async ({ graph, terms }) => {
      const all = allPlacements(graph, {});
      const { incumbent } = Object.assign({}, ...(await resultsOf(findBestByCount, graph, terms)));
      const found = placementOf(graph, [...incumbent.edges], {});
      assert.deepEqual([fits(found, terms), found.value], [true, optimumOf(all, terms)]);

      const { points } = (await resultsOf(findCurveByCount, graph, { ...terms, steps: 4 })).at(-1);
      for (const { budget, cost, value } of points)
        assert.ok(
          cost <= budget &&
            [budget, cost].every((most) => optimumOf(all, { k: terms.k, budget: most }) === value),
        );

      const { target } = (await resultsOf(findTargetByCount, graph, { share: 1 })).at(-1);
      const most = optimumOf(all, {});
      assert.equal(
        target.leastCost,
        Math.min(...all.filter(({ value }) => value === most).map(({ cost }) => cost)),
      );
    });
  });

  it('takes the best single site where greedy by the ratio would miss it', async () => {
    const { graph } = readGraph('a -- b 2 cost 1\nc -- d 100 cost 100\n');
    const [{ incumbent }] = await resultsOf(findPlacement, graph, { budget: 100 }, { algorithm: 'greedy' });
    assert.equal(valueOf(graph, [...incumbent.edges]), 100);
  });

  it('agrees with HiGHS on the exported programme, where cuts and cores are needed', async () => {
    const highs = await loadHighs();
    for (let seed = SEED; seed < SEED + 6; seed++) {
      const { source, target, weight } = withRandomWeights(randomGraph(90, 125, seed), 40, seed);
      const reading = readGraph(
        Array.from(
          source,
          (u, e) => `v${u} -- v${target[e]} ${weight[e]} cost ${5 + ((e * 37) % 23) / 2}`,
        ).join('\n'),
      );
      const terms = [{ budget: 150 }, { k: 6, radius: 2 }, { k: 9, budget: 62.5, within: 20 }][seed % 3];
      const { incumbent, bound } = Object.assign(
        {},
        ...(await resultsOf(findPlacement, reading.graph, terms)),
      );
      const { ObjectiveValue } = highs.solve(writeLp(reading, terms), { output_flag: false, mip_rel_gap: 0 });
      assert.deepEqual(
        [valueOf(reading.graph, [...incumbent.edges], terms), bound],
        [Math.round(ObjectiveValue), incumbent.value],
      );
    }
  });
});
