import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Random } from '../../../src/graph/random';
import { anneal } from '../../../src/solver/heuristics/anneal';
import { crossover } from '../../../src/solver/heuristics/crossover';
import { greedy } from '../../../src/solver/heuristics/greedy';
import { valueOf } from '../../../src/solver/model/instance';
import { translate } from '../../../src/solver/model/whole-instance';
import { check, denseProblems, smallProblems } from '../../support/small-graphs';
import { allMatchings, assertMatching, trial } from './stage-trial';

describe('heuristics', () => {
  it('greedy reaches 1 − 1/e of the optimum', () => {
    check(smallProblems(), 1000, (problem) => {
      const { instance, best, value, optimum, assertSound } = trial(problem);
      best.offer(instance, greedy(instance).matching);
      assertSound();
      assert.ok(value() >= (1 - 1 / Math.E) * optimum);
    });
  });

  it('greedy drops the edge that is missed least', () => {
    check(fc.tuple(smallProblems(), fc.nat()), 300, ([{ graph }, pick]) => {
      const { instance } = translate(graph, 99);
      const matchings = allMatchings(instance);
      const { edges } = matchings[pick % matchings.length];
      if (edges.length === 0) return;
      const most = Math.max(
        ...edges.map((dropped) =>
          valueOf(
            instance,
            edges.filter((e) => e !== dropped),
          ),
        ),
      );
      assert.equal(valueOf(instance, greedy({ ...instance, k: edges.length - 1 }, edges).matching), most);
    });
  });

  it('annealing keeps to the rules, and nearly always finds a small optimum', () => {
    let [missed, greedyMissed] = [0, 0];
    check(fc.oneof(smallProblems(), denseProblems()), 600, (problem) => {
      const { instance, best, value, optimum, assertSound } = trial(problem);
      const start = greedy(instance).matching;
      const [found, last] = anneal(instance, start, { from: 1, to: 0.05, moves: 4000 }, new Random(1));
      assertMatching(instance, last);
      best.offer(instance, start);
      if (value() < optimum * 0.999) greedyMissed++;
      best.offer(instance, found);
      assertSound();
      if (value() < optimum * 0.999) missed++;
    });
    assert.ok(missed < greedyMissed / 4, `missed ${missed}, and greedy ${greedyMissed}`);
  });

  it('a crossover keeps to the budget, and is no worse than a parent that does', () => {
    check(
      fc.tuple(smallProblems({ vertices: 14, edges: 16 }), fc.nat(), fc.nat()),
      1000,
      ([problem, i, j]) => {
        const { instance } = translate(problem.graph, problem.k);
        const within = allMatchings(instance);
        const any = allMatchings({ ...instance, k: 99 });
        const parents = [within[i % within.length].edges, any[j % any.length].edges];
        const mixed = crossover(instance, parents[0], parents[1]);
        assertMatching(instance, mixed);
        assert.ok(mixed.length <= instance.k);
        for (const parent of parents.filter((edges) => edges.length <= instance.k)) {
          assert.ok(valueOf(instance, mixed) >= valueOf(instance, parent));
        }
      },
    );
  });
});
