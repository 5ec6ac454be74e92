import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dominatedWeight, totalWeight } from '../../../src/graph/domination';
import { Constraint } from '../../../src/graph/graph';
import { parseShare } from '../../../src/questions/target';
import { findCurve } from '../../../src/solver/curve/find-curve';
import { findTarget } from '../../../src/solver/curve/find-target';
import { graphFromRows } from '../../support/made-graphs';
import {
  bruteForceCurve,
  checkAsync,
  denseProblems,
  smallProblems,
  unevenProblems,
} from '../../support/small-graphs';
import { AMPLE, loadHighs } from './stage-trial';

const problems = fc.oneof(smallProblems(), denseProblems(), unevenProblems());
/** Few cells leave the hull's tables no room on dense graphs. */
const cellLimits = fc.constantFrom(AMPLE.cells, AMPLE.cells, 20_000);

async function reportsOf(task, graph, request, cells = AMPLE.cells) {
  const reports = [];
  await task(graph, request, { report: (soFar) => reports.push(soFar), cells, loadHighs });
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
