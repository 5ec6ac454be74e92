import { dominatedWeight, totalWeight } from '../../graph/domination';
import type { Graph } from '../../graph/graph';
import type { SolverContext } from '../context';
import { totalWorth } from '../model/instance';
import { matchingFor } from '../model/whole-instance';
import { Curve } from './curve';
import { planHull, walkHull } from './hull';
import { settleBudget } from './settle-budget';
import { shareFigures, type TargetQuestion, type TargetResult, unitsForShare } from './target';

/** In a wider range than this, a budget at its end would settle little, whereas one inside moves both ends. */
const NARROW_RANGE = 16;
/** Greedy mostly gets this share of the optimum, whereas the first bounds are far off. This only steers the search. */
const GREEDY_SHARE = 0.95;

/** The fewest edges that dominate a share of the weight, and the best solution with that many. */
export async function findTarget(
  graph: Graph,
  { share, matching }: TargetQuestion,
  context: SolverContext<TargetResult>,
): Promise<void> {
  const unlimited = new Curve(graph, graph.edgeCount, matching);
  const asked = unitsForShare(share, totalWorth(unlimited.whole));
  const wanted = Math.min(asked, unlimited.value[unlimited.whole.k]);
  const firstAt = (values: Float64Array): number => values.findIndex((value) => value >= wanted);
  const curve = new Curve(graph, unlimited.required.length + firstAt(unlimited.value), matching);
  curve.offer(curve.whole, unlimited.solution(curve.whole.k), 0, Infinity);
  const { start } = context.settings;
  if (start) curve.offer(curve.whole, matchingFor(curve.translation, start), 0, Infinity);
  const least = (): number => firstAt(curve.bound);
  const most = (): number => firstAt(curve.value);

  const total = totalWeight(graph);
  const report = (): void => {
    const { k, bound, optimal } = curve.point(curve.required.length + most());
    const edges = curve.translation.graphEdges(curve.solution(most()));
    const value = dominatedWeight(graph, edges);
    const leastK = curve.required.length + least();
    const target = {
      ...shareFigures(share, total),
      reached: wanted === asked,
      leastK,
      optimal: leastK === k,
    };
    const limit = optimal ? value : Math.min(bound, total);
    context.report({
      k,
      edges,
      value,
      bound: limit,
      optimal: limit <= value,
      totalWeight: total,
      width: curve.width,
      target,
    });
  };
  const wants = (from: number, to: number): boolean =>
    Math.max(from, least()) <= Math.min(to, curve.isOpen(most()) ? most() : most() - 1);
  report();
  const interest = { wants, changed: report };
  const hull = planHull(curve, interest, context.cells);
  if (hull && hull.top >= least()) walkHull(curve, interest, hull);

  const likeliest = (): number => {
    const promising = curve.value.findIndex((value) => value >= GREEDY_SHARE * wanted);
    return Math.min(most() - 1, Math.max(promising, (least() + most()) >> 1));
  };
  for (let rounds = 1; wants(0, Infinity);) {
    const span = most() - least();
    const tried = new Set<number>();
    for (const pick of span > NARROW_RANGE ? [likeliest] : [likeliest, () => most() - 1, least, most]) {
      const budget = pick();
      if (!wants(budget, budget) || tried.has(budget)) continue;
      tried.add(budget);
      await settleBudget(curve, budget, rounds, context, report);
    }
    // Bisection goes on at this effort for as long as it takes a quarter off the range.
    if (most() - least() >= 0.75 * span) rounds++;
  }
}
