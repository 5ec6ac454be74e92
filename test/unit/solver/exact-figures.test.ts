// Money and distance with figures of any size, against arithmetic on the decimals themselves.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { audit } from '../../../src/graph/audit';
import { exactCostOf } from '../../../src/graph/domination';
import { rolesWithin } from '../../../src/graph/watching';
import { Constraint } from '../../../src/graph/graph';
import { ReachSearch } from '../../../src/graph/reach-search';
import { findCoverageCurve } from '../../../src/solver/coverage/find-curve';
import { findPlacement } from '../../../src/solver/coverage/find-placement';
import { findCoverageTarget } from '../../../src/solver/coverage/find-target';
import { graphFromRows } from '../../support/made-graphs';
import { check, checkAsync, smallGraphs } from '../../support/small-graphs';
import { resultsOf } from './stage-trial';

const PLACES = 40;
/** A figure as it is written, in units of 10⁻⁴⁰. */
function exact(figure: number) {
  const [, whole, fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(figure));
  return BigInt(whole + fraction) * 10n ** BigInt(PLACES + Number(exponent) - fraction.length);
}
const nearest = (units: bigint) => Number(`${units}e-${PLACES}`);
const sumOf = (figures, edges) => edges.reduce((sum, e) => sum + exact(figures[e]), 0n);

/** From 0 to 10¹⁸ with up to 17 digits. Most are small, so that sums tie or nearly tie. */
const figure = fc.oneof(
  { weight: 3, arbitrary: fc.nat(12).map((tenths) => tenths / 10) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: -2, max: 2 }))
      .map(([tenths, off]) => tenths / 10 + off * 1.1e-16),
  },
  fc.constantFrom(1e15, 1e15 + 1, 1e16, 1e18),
  fc
    .tuple(fc.bigInt(0n, 10n ** 17n - 1n), fc.integer({ min: -20, max: 1 }))
    .map(([digits, shift]) => Number(`${digits}e${shift}`)),
);

/** The budget and the reach are what some of the figures add up to, as nearly as a double can say. */
const problems = smallGraphs({ vertices: 9, edges: 8 }).chain((plain) => {
  const { edgeCount } = plain;
  const column = fc
    .array(figure, { minLength: edgeCount, maxLength: edgeCount })
    .map((all) => Float64Array.from(all));
  const some = (maxLength) =>
    fc.subarray([...plain.weight.keys()], { maxLength: Math.min(maxLength, edgeCount) });
  return fc
    .tuple(column, column, some(4), some(3), fc.boolean())
    .map(([cost, length, bought, walked, hasReach]) => ({
      graph: { ...plain, cost, length, weight: plain.weight.map((weight) => Math.ceil(weight) % 50) },
      budget: nearest(sumOf(cost, bought)),
      reach: hasReach ? { within: nearest(sumOf(length, walked)) } : {},
    }));
});

function dominated({ source, target, length }, edges, { within }) {
  const distance = new Map(
    edges.flatMap((e) => [
      [source[e], 0n],
      [target[e], 0n],
    ]),
  );
  for (let round = 0; within !== undefined && round < source.length; round++) {
    source.forEach((_, e) => {
      for (const [u, v] of [
        [source[e], target[e]],
        [target[e], source[e]],
      ]) {
        const far = distance.has(u) && distance.get(u) + exact(length[e]);
        if (far !== false && far <= exact(within) && !(distance.get(v) <= far)) distance.set(v, far);
      }
    });
  }
  return [...source.keys()].filter((e) => distance.has(source[e]) || distance.has(target[e]));
}

const placementOf = (graph, edges, reach) => ({
  cost: sumOf(graph.cost, edges),
  value: dominated(graph, edges, reach).reduce((sum, e) => sum + graph.weight[e], 0),
});
const allPlacements = (graph, reach) =>
  [...graph.weight.keys()]
    .reduce((sets, e) => sets.concat(sets.map((edges) => [...edges, e])), [[]])
    .map((edges) => placementOf(graph, edges, reach));
const optimumOf = (all, budget: bigint) =>
  Math.max(...all.filter(({ cost }) => cost <= budget).map(({ value }) => value));

describe('figures from 0 to 10¹⁸ with up to 17 digits', () => {
  it('give the exact reach, at once and edge by edge', () =>
    check(problems, 1500, ({ graph, reach }) => {
      const chosen = [0, 5].filter((e) => e < graph.edgeCount);
      const [roles, search] = [rolesWithin(graph, chosen, reach).roles, new ReachSearch(graph, reach)];
      const expected = dominated(graph, chosen, reach);
      assert.deepEqual(
        [...roles.keys()].filter((e) => roles[e]),
        expected,
      );
      assert.deepEqual(chosen.flatMap((e) => [...search.keep([e])]).sort(), expected);
    }));

  it('give a budget that pays for a placement, and no more than it must', () =>
    check(problems, 500, ({ graph }) => {
      const edges = [...graph.cost.keys()];
      const [{ amount, ceiling }, sum] = [exactCostOf(graph, edges), sumOf(graph.cost, edges)];
      assert.equal(amount, nearest(sum));
      assert.ok(exact(ceiling) >= sum && ceiling <= amount * (1 + 2 * Number.EPSILON));
    }));

  for (const [algorithm, runs] of [
    ['auto', 300],
    ['mip', 60],
  ] as const) {
    it(`give the optimum for a budget by ${algorithm}`, () =>
      checkAsync(problems, runs, async ({ graph, budget, reach }) => {
        const results = await resultsOf(findPlacement, graph, { budget, ...reach }, { algorithm });
        const { incumbent, weightBound } = Object.assign({}, ...results);
        const { cost, value } = placementOf(graph, [...incumbent.edges], reach);
        const optimum = optimumOf(allPlacements(graph, reach), exact(budget));
        assert.ok(cost <= exact(budget) && results.every((soFar) => soFar.weightBound >= optimum));
        assert.deepEqual([value, weightBound], [optimum, optimum]);
      }));
  }

  it('give a curve that keeps to each budget', () =>
    checkAsync(problems, 120, async ({ graph, budget, reach }) => {
      const all = allPlacements(graph, reach);
      const results = await resultsOf(findCoverageCurve, graph, { budget, steps: 4, ...reach });
      for (const point of results.flatMap(({ points }) => points)) {
        const optimum = optimumOf(all, exact(point.budget));
        assert.ok(point.cost <= point.budget && point.value <= optimum && optimum <= point.bound);
      }
      assert.ok(results.at(-1).points.every(({ optimal }) => optimal));
    }));

  it('give the least money for a share', () =>
    checkAsync(fc.tuple(problems, fc.constantFrom(0.25, 0.5, 1)), 150, async ([{ graph, reach }, share]) => {
      const wanted = share * graph.weight.reduce((sum, weight) => sum + weight, 0);
      const enough = allPlacements(graph, reach).filter(({ value }) => value >= wanted);
      const least = enough.reduce((a, b) => (b.cost < a.cost ? b : a)).cost;
      const results = await resultsOf(findCoverageTarget, graph, { share, ...reach });
      assert.ok(results.every(({ target }) => target.leastCost <= nearest(least)));
      const { edges, target } = results.at(-1);
      const { cost, value } = placementOf(graph, edges, reach);
      assert.deepEqual([cost, value >= wanted, target.optimal], [least, true, true]);
    }));
});

describe('the audit of an answer', () => {
  const rows = [
    [0, 1, 1, Constraint.Required],
    [1, 2, 1],
    [2, 3, 1, Constraint.Forbidden],
  ];
  const graph = { ...graphFromRows(4, rows), cost: Float64Array.of(1e18, 1, 0) };

  it('names what an answer breaks, to the last digit', () => {
    audit(graph, [0], { k: 1, budget: 1e18 });
    assert.throws(() => audit(graph, [0, 1], { budget: 1e18 }), /costs more/);
    assert.throws(() => audit(graph, [0, 1], { k: 1 }), /more than 1 edges/);
    assert.throws(() => audit(graph, [0, 0], {}), /twice/);
    assert.throws(() => audit(graph, [1], {}), /lacks a required/);
    assert.throws(() => audit(graph, [0, 2], {}), /forbidden/);
  });
});
