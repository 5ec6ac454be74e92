import { allVertices, type Topology } from '../../graph/graph';
import { Random } from '../../graph/random';
import { type TreeDecomposition, widthOf } from '../../graph/tree-decomposition';
import type { SolverContext } from '../context';
import { anneal, type Start } from './decompose-anneal';
import { bagsOfOrder } from './decompose-bags';
import { minDegreeOrder } from './decompose-min-degree';
import { greedyOrder, type GreedyRule, type Ordering } from './greedy-order';
import { sweepOrder } from './sweep-order';

/** Each method's effort in its own units of work. The first suffices for a grid of a million edges. */
const MIN_DEGREE_WORK = 5e8;
const RESTART_WORK = 1e8;
const ANNEAL_WORK = 1.5e8;
const ANNEAL_ROUNDS = 4;
const MOST_RESTARTS = 20;
/** A sweep or a greedy order cannot be interrupted, so it is tried only if it should look at fewer pairs than this. */
const AFFORDABLE_PAIRS = 1.5e8;

/** The least-degree rule is exact up to this width, so one more is optimal too. */
const SURELY_OPTIMAL = 3;

/** Reports ever narrower tree decompositions of the whole graph. It counts its work, so the last is always the same. */
export function decompose(
  graph: Topology,
  _question: object,
  context: SolverContext<TreeDecomposition>,
): void {
  const vertices = allVertices(graph);
  context.report(bagsOfOrder(graph, vertices, 0));
  let best: Start = { order: vertices, width: Infinity };
  const offer = (order: Int32Array): void => {
    const decomposition = bagsOfOrder(graph, order);
    const width = widthOf(decomposition);
    if (width >= best.width) return;
    best = { order, width };
    context.report(decomposition);
  };

  const { order, filledEdges } = minDegreeOrder(graph, MIN_DEGREE_WORK);
  offer(order);
  if (best.width <= SURELY_OPTIMAL) return;

  const random = new Random(1);
  let work = 0;
  const attempt = (pairs: number, find: (maxWidth: number) => Ordering): void => {
    if (work > RESTART_WORK || pairs > AFFORDABLE_PAIRS) return;
    const found = find(best.width - 1);
    work += found.work;
    if (found.cut.length === 0) offer(found.order);
  };
  const greedy = (least: GreedyRule['least']) => (maxWidth: number) =>
    greedyOrder(graph, { least, maxWidth, exactOnly: true, random });
  // The first argument of each attempt estimates its pairs, for a typical bag of half the width.
  for (let restart = 0; restart < MOST_RESTARTS; restart++) {
    for (const least of ['fill-ratio', 'fill'] as const)
      attempt((filledEdges * best.width ** 2) / 8, greedy(least));
    attempt((filledEdges * best.width) / 2, greedy('degree'));
    attempt((vertices.length * best.width ** 2) / 4, (maxWidth) =>
      sweepOrder(graph, vertices, maxWidth, random),
    );
  }

  for (let round = 0; round < ANNEAL_ROUNDS; round++) {
    const found = anneal(graph, best, ANNEAL_WORK, random);
    if (found.width < best.width) offer(found.order);
  }
}
