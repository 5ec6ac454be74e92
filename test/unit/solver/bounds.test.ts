import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LinearRelaxation } from '../../../src/solver/bounds/linear-relaxation';
import { worthReducedCosts } from '../../../src/solver/bounds/reduced-costs';
import { splitPlan, SplitRelaxation } from '../../../src/solver/bounds/split-relaxation';
import { greedy } from '../../../src/solver/heuristics/greedy';
import { lift, valueOf } from '../../../src/solver/model/instance';
import { coreOf } from '../../../src/solver/model/restrict';
import { translate } from '../../../src/solver/model/whole-instance';
import { solveCores } from '../../../src/solver/programme/exact';
import { graphFromRows } from '../../support/made-graphs';
import { check, denseProblems, smallProblems } from '../../support/small-graphs';
import { allMatchings, AMPLE, assertMatching, assertReducedCosts, trial } from './stage-trial';

function relaxed(instance, epochs) {
  const { margin, matching } = greedy(instance);
  const relaxation = new LinearRelaxation(instance, margin, matching);
  for (let i = 0; i < epochs; i++) relaxation.improve(0);
  return relaxation;
}

describe('bounds', () => {
  it('the k largest worths hold for every matching', () => {
    check(smallProblems(), 500, ({ graph, k }) => {
      const { instance } = translate(graph, k);
      assertReducedCosts(instance, worthReducedCosts(instance));
    });
  });

  it('the linear relaxation holds for every matching, after any number of epochs', () => {
    check(fc.tuple(smallProblems(), fc.nat(8)), 600, ([{ graph, k }, epochs]) => {
      const { instance } = translate(graph, k);
      const relaxation = relaxed(instance, epochs);
      assertReducedCosts(instance, relaxation.reducedCosts);
      assertMatching(instance, relaxation.rounded());
    });
  });

  it('clique cuts bring a complete graph down to its optimum', () => {
    const pairs = [...Array(9).keys()].flatMap((u) => [...Array(u).keys()].map((v) => [u, v] as const));
    const { instance } = translate(graphFromRows(9, pairs), 3);
    assert.equal(Math.floor(relaxed(instance, 15).reducedCosts.bound), 36 - 3);
  });

  it('splitting vertices holds for every matching, after any number of steps', () => {
    let splits = 0;
    check(fc.tuple(denseProblems(), fc.nat(20)), 500, ([{ graph, k }, steps]) => {
      const { instance } = translate(graph, k);
      const price = greedy(instance).margin;
      const relaxation = new SplitRelaxation(instance, splitPlan(instance, price, 2 + (steps % 3)), price);
      splits += Math.sign(relaxation.plan.form.copies.length);
      for (let i = 0; i <= steps; i++) relaxation.improve();
      assertReducedCosts(instance, { ...relaxation.reducedCosts(), bound: relaxation.bound });
      assertMatching(instance, relaxation.rounded());
    });
    assert.ok(splits > 200, `only ${splits} graphs were split`);
  });

  it('a core keeps the value of every solution that reaches the target, and overvalues none', () => {
    check(fc.tuple(smallProblems({ edges: 16 }), fc.nat(3)), 600, ([{ graph, k }, shortfall]) => {
      const { instance } = translate(graph, k);
      const valuesIn = (part) => allMatchings(part).map(({ edges }) => valueOf(part, edges));
      const target = Math.max(...valuesIn(instance)) - shortfall;
      const core = coreOf(instance, relaxed(instance, 6).reducedCosts, target);
      const reaching = (part) => valuesIn(part).filter((value) => value >= target);
      assert.deepEqual(reaching(core).sort(), reaching(instance).sort());
      for (const { edges } of allMatchings(core)) {
        assert.ok(valueOf(core, edges) <= valueOf(instance, lift(core, edges)));
      }
    });
  });

  it('growing cores prove the optimum', () => {
    check(smallProblems(), 600, (problem) => {
      const { instance, best, assertProven } = trial(problem);
      const relaxation = relaxed(instance, 3);
      best.tightenBound(relaxation.reducedCosts.bound);
      solveCores(instance, relaxation.reducedCosts, best, relaxation.price, AMPLE);
      assertProven();
    });
  });
});
