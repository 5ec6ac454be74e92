import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dominatedWeight, totalWeight } from '../../../src/graph/domination';
import { Constraint } from '../../../src/graph/graph';
import { parseShare } from '../../../src/options/values';
import { Curve } from '../../../src/solver/curve/curve';
import { findCurve } from '../../../src/solver/curve/find-curve';
import { findTarget } from '../../../src/solver/curve/find-target';
import { settleBudget } from '../../../src/solver/curve/settle-budget';
import { graphFromRows, preferentialGraph } from '../../support/made-graphs';
import {
  bruteForceCurve,
  checkAsync,
  denseProblems,
  smallGraphs,
  smallProblems,
  unevenProblems,
} from '../../support/small-graphs';
import { AMPLE, loadHighs } from './stage-trial';

const problems = fc.oneof(smallProblems(), denseProblems(), unevenProblems());
/** Few cells leave the hull's tables no room on dense graphs. */
const cellLimits = fc.constantFrom(AMPLE.cells, AMPLE.cells, 20_000);

async function reportsOf(task, graph, request, cells = AMPLE.cells) {
  const reports = [];
  await task(graph, request, { report: (soFar) => reports.push(soFar), cells, loadHighs, settings: {} });
  return reports;
}

describe('the curve', () => {
  it('brackets brute force in every report, and ends on it', () =>
    checkAsync(fc.tuple(problems, cellLimits), 400, async ([{ graph, k }, cells]) => {
      const best = bruteForceCurve(graph, k + 2);
      const reports = await reportsOf(findCurve, graph, { k: k + 2 }, cells);
      for (const point of reports.flatMap(({ points }) => points)) {
        assert.ok(point.value <= best[point.k] && best[point.k] <= point.bound);
        assert.equal(point.optimal, point.value === point.bound);
      }
      const expected = best.map((value, k) => ({ k, value, bound: value, optimal: true }));
      assert.deepEqual(
        reports.at(-1).points,
        expected.filter(({ k, value }) => k > 0 && value >= 0),
      );
    }));
});

describe('a budget of the curve', () => {
  it('passes on what it has found before its rounds end', async () => {
    const curve = new Curve(preferentialGraph(600, 3, 1), 150);
    const gaps = [curve.bound[150] - curve.value[150]];
    const changed = () => gaps.push(curve.bound[150] - curve.value[150]);
    await settleBudget(curve, 150, 1, { cells: 0, loadHighs }, changed);
    assert.ok(gaps.length > 2 && gaps[0] > gaps[1] && gaps[1] > gaps.at(-1), String(gaps));
  });
});

describe('a target share', () => {
  it('takes the fewest edges that reach it, or all that is within reach', () =>
    checkAsync(fc.tuple(problems, fc.nat(20)), 400, async ([{ graph }, twentieths]) => {
      const best = bruteForceCurve(graph, graph.edgeCount);
      const hundredths = (weight) =>
        weight < 1e9 ? BigInt(Math.round(weight * 100)) : BigInt(weight) * 100n;
      const suffices = (value) =>
        value >= 0 && hundredths(value) * 20n >= hundredths(totalWeight(graph)) * BigInt(twentieths);
      const fewest = best.some(suffices) ? best.findIndex(suffices) : best.indexOf(best.at(-1));
      const reports = await reportsOf(findTarget, graph, { share: twentieths / 20 });
      for (const { k, edges, value, target } of reports) {
        assert.ok(target.leastK <= fewest && fewest <= k && edges.length <= k);
        assert.equal(value, dominatedWeight(graph, edges));
        assert.equal(target.reached, suffices(value));
        assert.ok(edges.every((e) => graph.constraint[e] !== Constraint.Forbidden));
      }
      const { k, value, optimal, target } = reports.at(-1);
      assert.deepEqual([k, value, optimal, target.optimal], [fewest, best[fewest], true, true]);
    }));

  it('narrows a wide range soundly, without the hull', async () => {
    const parts = fc.array(smallGraphs(), { minLength: 50, maxLength: 50 });
    let widest = 0;
    await checkAsync(fc.tuple(parts, fc.integer({ min: 17, max: 19 })), 4, async ([graphs, twentieths]) => {
      // Whole weights, so that the parts' optima add up exactly.
      const rowsOf = ({ source, target }, first = 0) =>
        Array.from(source, (u: number, e) => [first + u, first + target[e], 1 + ((7 * e) % 5)] as const);
      const graph = graphFromRows(
        11 * graphs.length,
        graphs.flatMap((part, i) => rowsOf(part, 11 * i)),
      );
      const best = graphs
        .map((part) => bruteForceCurve(graphFromRows(11, rowsOf(part)), 5))
        .reduce((sum, curve) =>
          Array.from({ length: sum.length + 5 }, (_, k) =>
            Math.max(...curve.map((value, own) => value + (sum[k - own] ?? -Infinity))),
          ),
        );
      const fewest = best.findIndex((value) => 20 * value >= totalWeight(graph) * twentieths);
      const reports = await reportsOf(findTarget, graph, { share: twentieths / 20 }, 0);
      for (const { k, bound, target } of reports) {
        assert.ok(target.leastK <= fewest && fewest <= k && best[k] <= bound);
        widest = Math.max(widest, k - target.leastK);
      }
      const { k, value, target } = reports.at(-1);
      assert.deepEqual([k, value, target.optimal], [fewest, best[fewest], true]);
    });
    assert.ok(widest > 20, `no range was wider than ${widest}`);
  });

  it('is met by exactly that share, whatever the doubles make of it', async () => {
    const graph = graphFromRows(
      200,
      Array.from({ length: 100 }, (_, i) => [2 * i, 2 * i + 1]),
    );
    assert.equal((await reportsOf(findTarget, graph, { share: 0.07 })).at(-1).k, 7);
  });

  it('is read as people write it', () => {
    assert.deepEqual(
      ['90%', '0.9', '90', ' 99,5 %', '1', '1%', '0'].map(parseShare),
      [0.9, 0.9, 0.9, 0.995, 1, 0.01, 0],
    );
    assert.deepEqual(['101%', '-5%', '', 'most', '1e2'].map(parseShare), Array(5).fill(undefined));
  });
});
