import assert from 'node:assert/strict';
import fc from 'fast-check';
import { greedy } from '../../../src/solver/heuristics/greedy';
import { type Proposal, Search } from '../../../src/solver/search';
import { runRounds } from '../../../src/solver/strategies/auto';
import { checkAsync, denseProblems, smallProblems } from '../../support/small-graphs';
import { assertMatching, soleThread, trial } from './stage-trial';

const problems = fc.oneof(smallProblems(), denseProblems());

describe('two threads', () => {
  it('the second goes on soundly from any proposal, even one over the budget', async () => {
    let taken = 0;
    await checkAsync(fc.tuple(problems, fc.nat(3), fc.nat(50)), 60, async ([problem, surplus, price]) => {
      const { instance, best, assertSound } = trial(problem);
      const search = new Search(best, 1);
      const { matching } = greedy({ ...instance, k: instance.k + surplus });
      search.proposal = { matching: Int32Array.from(matching), price };
      await runRounds(search, { ...soleThread(0), index: 1, count: 2 }, 1);
      assertSound();
      if (!search.proposal) taken++;
    });
    assert.ok(taken > 10, `only ${taken} were taken up`);
  });

  it("a proposal from a core travels in the whole instance's edges, and arrives as it left", () =>
    checkAsync(problems, 200, async (problem) => {
      const { instance, best } = trial(problem);
      const proposals: Proposal[] = [];
      const search = new Search(best, 0, (proposal) => proposals.push(proposal));
      search.begin();
      const { matching } = greedy(search.instance);
      search.propose(search.instance, matching);
      const whole = Array.from(proposals[0].matching);
      assertMatching(instance, whole);
      search.proposal = proposals[0];
      assert.deepEqual(search.takeProposal(search.instance)!.toSorted(), matching.toSorted());
    }));
});
