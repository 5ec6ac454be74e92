import assert from 'node:assert/strict';
import fc from 'fast-check';
import { niceForm } from '../../../src/solver/decomposition/nice-form';
import { choosePlan } from '../../../src/solver/programme/choose-plan';
import { Search } from '../../../src/solver/search';
import { STRATEGIES } from '../../../src/solver/strategies';
import { checkAsync, denseProblems, smallProblems, unevenProblems } from '../../support/small-graphs';
import { soleThread, trial } from './stage-trial';

const problems = fc.oneof(smallProblems(), denseProblems(), unevenProblems());

describe('the algorithms', () => {
  for (const algorithm of ['auto', 'treewidth'] as const) {
    it(`${algorithm} proves what brute force finds`, () =>
      checkAsync(problems, 1000, async (problem) => {
        const { best, assertProven } = trial(problem);
        await STRATEGIES[algorithm](new Search(best, 0), soleThread());
        assertProven();
      }));
  }

  it("treewidth solves on the user's order, and is no wider than it", () =>
    checkAsync(fc.tuple(problems, fc.nat()), 300, async ([problem, shift]) => {
      const { vertexCount } = problem.graph;
      const order = Int32Array.from({ length: vertexCount }, (_, i) => (i + shift) % vertexCount);
      const { instance, best, assertProven } = trial({ ...problem, order });
      const width = niceForm(problem.graph, order).width;
      const plan = choosePlan(instance, { work: 1e9, cells: 1e9 })!;
      assert.equal(Math.max(1, plan.form.width), Math.max(1, width));
      await STRATEGIES.treewidth(new Search(best, 0), soleThread());
      assertProven();
      assert.ok(best.width <= Math.max(1, width));
    }));

  it('greedy keeps the guarantee that it reports', () =>
    checkAsync(problems, 300, async (problem) => {
      const { best, value, optimum } = trial(problem);
      const notes = {};
      await STRATEGIES.greedy(new Search(best, 0), {
        ...soleThread(),
        note: (more) => Object.assign(notes, more),
      });
      assert.ok(notes.guarantee > 1 - 1 / Math.E && value() >= notes.guarantee * optimum);
    }));

  it('greedy gives a true bound, which it does not always meet', async () => {
    let open = 0;
    await checkAsync(problems, 300, async (problem) => {
      const { best, assertSound } = trial(problem);
      await STRATEGIES.greedy(new Search(best, 0), soleThread());
      assertSound();
      if (!best.settled) open++;
    });
    assert.ok(open > 0);
  });
});
