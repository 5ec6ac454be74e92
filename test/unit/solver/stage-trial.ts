import assert from 'node:assert/strict';
import highsLoader, { type Highs } from 'highs';
import { dominatedWeight } from '../../../src/graph/domination';
import { Constraint, type Graph } from '../../../src/graph/graph';
import { BestKnown } from '../../../src/solver/best-known';
import type { SolverThread } from '../../../src/solver/context';
import { type Instance, type Matching, valueOf } from '../../../src/solver/model/instance';
import type { ReducedCosts } from '../../../src/solver/model/restrict';
import { translate } from '../../../src/solver/model/whole-instance';
import { bruteForce } from '../../support/small-graphs';

export const AMPLE = { work: 1e9, cells: 1e7 };

let highs: Promise<Highs> | undefined;
export const loadHighs = () => (highs ??= highsLoader());

export function soleThread(cells = AMPLE.cells): SolverThread {
  return { index: 0, count: 1, cells, catchUp() {}, recruit() {}, note() {}, loadHighs };
}

/** A fresh best for a problem, and checks of what a stage leaves in it against brute force. */
export function trial(
  { graph, k, order }: { graph: Graph; k: number; order?: Int32Array },
  optimum = bruteForce(graph, k),
) {
  const { instance, units, graphEdges } = translate(graph, k, order);
  const best = new BestKnown(instance);
  const value = () => dominatedWeight(graph, graphEdges(best.incumbent));
  const assertSound = () => {
    assertMatching(instance, best.incumbent);
    const edges = graphEdges(best.incumbent);
    assert.ok(edges.length <= k, 'within the budget');
    graph.constraint.forEach((constraint, e) => {
      if (constraint !== Constraint.Free) assert.equal(edges.includes(e), constraint === Constraint.Required);
    });
    assert.ok(units.toWeight(best.value) <= value(), 'no value is claimed that the edges lack');
    assert.ok(units.toWeight(best.bound) >= optimum, 'the bound is true');
  };
  const assertProven = () => {
    assertSound();
    assert.equal(value(), optimum);
    assert.ok(best.settled, 'proven');
  };
  return { instance, best, optimum, value, assertSound, assertProven };
}

export function assertMatching({ source, target, candidate }: Instance, matching: Matching) {
  assert.equal(new Set(matching.flatMap((e) => [source[e], target[e]])).size, 2 * matching.length);
  assert.ok(matching.every((e) => candidate[e]));
}

export function allMatchings({ source, target, candidate, k }: Instance) {
  let found = [{ edges: [] as number[], covered: 0 }];
  candidate.forEach((allowed, e) => {
    const ends = (1 << source[e]) | (1 << target[e]);
    const open = found.filter(({ edges, covered }) => allowed && edges.length < k && !(covered & ends));
    found = found.concat(
      open.map(({ edges, covered }) => ({ edges: [...edges, e], covered: covered | ends })),
    );
  });
  return found;
}

/** Every matching keeps to the bound, less the loss of each decision that it makes. */
export function assertReducedCosts(instance: Instance, { bound, chosenLoss, uncoveredLoss }: ReducedCosts) {
  for (const { edges, covered } of allMatchings(instance)) {
    const slack = bound - valueOf(instance, edges);
    assert.ok(slack >= 0);
    assert.ok(edges.every((e) => chosenLoss[e] <= slack));
    assert.ok(uncoveredLoss?.every((loss, v) => covered & (1 << v) || loss <= slack) ?? true);
  }
}

/** Every result that a solver reports on one thread. */
export async function resultsOf(
  solver,
  graph,
  question,
  { algorithm = 'auto', cells = 1e8, seed = 0, start = undefined } = {},
) {
  const results = [];
  await solver(graph, question, {
    ...soleThread(cells),
    seed,
    settings: { algorithm, start },
    enter() {},
    onNews() {},
    report: (result) => results.push(result),
  });
  return results;
}
