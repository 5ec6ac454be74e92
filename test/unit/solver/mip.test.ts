import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Random } from '../../../src/graph/random';
import { BestKnown } from '../../../src/solver/best-known';
import { LinearRelaxation } from '../../../src/solver/bounds/linear-relaxation';
import { partialGoal } from '../../../src/solver/goal';
import { solveByMip } from '../../../src/solver/mip/solve-by-mip';
import { totalWorth } from '../../../src/solver/model/instance';
import { translate } from '../../../src/solver/model/whole-instance';
import { Search } from '../../../src/solver/search';
import { STRATEGIES } from '../../../src/solver/strategies';
import { type EdgeRow, graphFromRows } from '../../support/made-graphs';
import { check, checkAsync, denseProblems, smallProblems, unevenProblems } from '../../support/small-graphs';
import { loadHighs, soleThread, trial } from './stage-trial';

const problems = fc.oneof(smallProblems(), denseProblems(), unevenProblems());

/** Dense enough that the root of the search proves nothing. */
function branchingInstance() {
  const random = new Random(1);
  const rows: EdgeRow[] = [];
  for (let u = 0; u < 16; u++) {
    for (let v = 0; v < u; v++) if (random.below(2)) rows.push([u, v, 1 + random.below(9)]);
  }
  return translate(graphFromRows(16, rows), 4).instance;
}

describe('the integer programme', () => {
  let highs;
  before(async () => (highs = await loadHighs()));

  it('proves what brute force finds, and leaves a sliver where weights are huge', () => {
    let slivers = 0;
    const huge = denseProblems().map(({ graph, k }) => ({
      graph: { ...graph, weight: graph.weight.map((w, e) => 2 ** 34 * Math.ceil(w) + e) },
      k,
    }));
    check(fc.oneof(problems, huge), 200, (problem) => {
      const { instance, best, assertProven, assertSound } = trial(problem);
      solveByMip(highs, instance, best, { start: [] });
      if (totalWorth(instance) < 1e8) return assertProven();
      assertSound();
      const { value, bound } = best.current;
      assert.ok(bound - value <= 1e-8 * value);
      if (bound > value) slivers++;
    });
    assert.ok(slivers > 0);
  });

  it('keeps its bounds true with near ties of every size', () => {
    const sized = fc.tuple(denseProblems(), fc.integer({ min: 10, max: 44 }));
    check(sized, 100, ([{ graph, k }, bits]) => {
      const weight = graph.weight.map((w, e) => 2 ** bits * (1 + (e % 2)) + (Math.ceil(w) % 4));
      const { instance, best, assertProven, assertSound } = trial({ graph: { ...graph, weight }, k });
      solveByMip(highs, instance, best, { start: [] });
      (bits <= 20 ? assertProven : assertSound)();
    });
  });

  it('solves what elimination leaves, with cuts and without a start', () => {
    let cutCount = 0;
    check(denseProblems(), 100, (problem) => {
      const { best, assertProven } = trial(problem);
      const search = new Search(best, 0);
      search.begin();
      const relaxation = new LinearRelaxation(search.instance, search.price, []);
      for (let epoch = 0; epoch < 4; epoch++) relaxation.improve(0);
      const linear = relaxation.programme;
      cutCount += linear.rowCount - linear.firstCutRow;
      solveByMip(highs, search.instance, best, { start: [], linear });
      assertProven();
    });
    assert.ok(cutCount > 0);
  });

  it('finds a solution that just meets the target, and refutes a target just above', () =>
    check(fc.oneof(denseProblems(), unevenProblems()), 60, (problem) => {
      const { instance, best, assertProven } = trial(problem);
      solveByMip(highs, instance, best, { start: [] });
      assertProven();
      const optimum = best.value;
      for (const least of [optimum, optimum + 1]) {
        const fresh = new BestKnown(instance);
        solveByMip(highs, instance, partialGoal(fresh, 0, least), { start: [] });
        assert.equal(fresh.current.bound, optimum);
        if (least === optimum) assert.equal(fresh.current.value, optimum);
      }
    }));

  it('reports as it goes, the same way every time, and keeps to a node limit', () => {
    const instance = branchingInstance();
    const [first, second, cutShort] = [undefined, undefined, 1].map((nodeLimit) => {
      const entries = [];
      const best = new BestKnown(instance, (entry) => entries.push(entry));
      solveByMip(highs, instance, best, { start: [], nodeLimit });
      return entries;
    });
    assert.deepEqual(first, second);
    assert.ok(new Set(first.map(({ bound }) => bound)).size > 3);
    assert.equal(first.at(-1).bound, first.at(-1).value);
    assert.ok(cutShort.at(-1).bound > first.at(-1).value);
    assert.ok(cutShort.at(-1).bound < totalWorth(instance));
  });

  it('stops once a poll settles the goal', () => {
    const best = new BestKnown(branchingInstance());
    const goal = partialGoal(best, Infinity);
    let polls = 0;
    const poll = () => {
      polls++;
      goal.tightenBound(0);
    };
    solveByMip(highs, best.whole, goal, { start: [], poll });
    assert.ok(polls > 0 && polls < 10, `${polls} polls`);
  });

  it('as an algorithm, proves what brute force finds', () =>
    checkAsync(problems, 300, async (problem) => {
      const { best, assertProven } = trial(problem);
      await STRATEGIES.mip(new Search(best, 0), soleThread());
      assertProven();
    }));
});
