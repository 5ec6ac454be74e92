import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dominatedWeight } from '../../../src/graph/domination';
import { randomGraph } from '../../../src/graph/generators';
import { Constraint } from '../../../src/graph/graph';
import { Random } from '../../../src/graph/random';
import { BestKnown } from '../../../src/solver/best-known';
import { LinearRelaxation } from '../../../src/solver/bounds/linear-relaxation';
import { BranchAndBound } from '../../../src/solver/branching/branch-and-bound';
import { translate } from '../../../src/solver/model/whole-instance';
import { Search } from '../../../src/solver/search';
import { autoStrategy } from '../../../src/solver/strategies/auto';
import { graphFromRows, preferentialGraph } from '../../support/made-graphs';
import { check, checkAsync, denseProblems, smallProblems, unevenProblems } from '../../support/small-graphs';
import { loadHighs, soleThread, trial } from './stage-trial';

describe('branch and bound', () => {
  const problems = fc.oneof(smallProblems(), denseProblems(), unevenProblems());

  it('equals brute force, from no incumbent and a root of any strength', () => {
    check(fc.tuple(problems, fc.nat(4)), 400, ([problem, steps]) => {
      const { instance, best, assertProven } = trial(problem);
      const root = new LinearRelaxation(instance, 0, []);
      for (let step = 0; step < steps; step++) root.improve(0);
      new BranchAndBound(root).advance(best, Infinity);
      assertProven();
    });
  });

  it('has a true bound after every node', () => {
    let pauses = 0;
    check(denseProblems(), 60, (problem) => {
      const { instance, best, assertSound, assertProven } = trial(problem);
      const tree = new BranchAndBound(new LinearRelaxation(instance, 0, []));
      for (; !best.settled; pauses++) {
        tree.advance(best, 1);
        assertSound();
      }
      assertProven();
    });
    assert.ok(pauses > 120, `only ${pauses} nodes`);
  });
});

describe('auto on graphs of 100 to 300 edges', () => {
  const WEIGHTS = [() => 1, (r) => 1 + r.below(1000), (r) => Math.ceil(Math.exp(9 * r.fraction()))];

  /** Maximum coverage, written without the solver's model: z(e) ≤ Σ x(f) over the f that touch e. */
  function plainProgramme({ source, target, weight, constraint }, k: number) {
    const edges = [...source.keys()];
    const touching = (e) =>
      edges.filter((f) => [source[f], target[f]].some((v) => v === source[e] || v === target[e]));
    return [
      `Maximize ${edges.map((e) => `+ ${weight[e]} z${e}`).join(' ')}`,
      'Subject To',
      ...edges.map(
        (e) =>
          `z${e} ${touching(e)
            .map((f) => `- x${f}`)
            .join(' ')} <= 0`,
      ),
      `${edges.map((e) => `+ x${e}`).join(' ')} <= ${k}`,
      ...edges.flatMap((e) =>
        constraint[e] ? `x${e} = ${Number(constraint[e] === Constraint.Required)}` : [],
      ),
      'Bounds',
      ...edges.map((e) => `z${e} <= 1`),
      `Binary ${edges.map((e) => `x${e}`).join(' ')}`,
      'End',
    ].join('\n');
  }

  it('equals the plain integer programme, with required and forbidden edges', async () => {
    const highs = await loadHighs();
    const cases = fc.tuple(
      fc.integer({ min: 100, max: 300 }),
      fc.constantFrom(...WEIGHTS),
      fc.boolean(),
      fc.nat(),
    );
    await checkAsync(cases, 10, async ([edgeCount, weightOf, hasHubs, seed]) => {
      const random = new Random(seed);
      const shape = hasHubs
        ? preferentialGraph(2 + (edgeCount >> 1), 2, seed)
        : randomGraph(Math.ceil(edgeCount / 1.8), edgeCount, seed);
      const graph = graphFromRows(
        shape.vertexCount,
        Array.from(shape.source, (u, e) => {
          const constraint =
            e % 70 === 9 ? Constraint.Required : random.below(8) ? Constraint.Free : Constraint.Forbidden;
          return [u, shape.target[e], weightOf(random), constraint] as const;
        }),
      );
      const k = 6 + random.below(shape.vertexCount >> 3);
      const { instance, graphEdges } = translate(graph, k);
      const best = new BestKnown(instance);
      await autoStrategy(new Search(best, 0), soleThread());
      const { Status, ObjectiveValue } = highs.solve(plainProgramme(graph, k), {
        mip_rel_gap: 0,
        mip_abs_gap: 0.5,
      });
      assert.equal(Status, 'Optimal');
      assert.ok(best.settled);
      assert.equal(dominatedWeight(graph, graphEdges(best.incumbent)), Math.round(ObjectiveValue));
    });
  });
});
