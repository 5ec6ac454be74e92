import { dominatedWeight, totalWeight } from '../../graph/domination';
import type { Graph } from '../../graph/graph';
import type { Terms } from '../../options/terms';
import type { SolverContext } from '../context';
import { totalWorth } from '../model/instance';
import type { Solution } from '../solution';
import { Curve } from './curve';
import { planHull, walkHull } from './hull';
import { settleBudget } from './settle-budget';

/** In a wider range than this, a budget at its end would settle little, whereas one inside moves both ends. */
const NARROW_RANGE = 16;
/** Greedy mostly gets this share of the optimum, whereas the first bounds are far off. This only steers the search. */
const GREEDY_SHARE = 0.95;

export interface TargetQuestion extends Terms {
  /** Of the total weight, from 0 to 1. */
  readonly share: number;
}

export interface TargetFigures {
  readonly share: number;
  /** That share of the total weight. */
  readonly weight: number;
  /** False if the share is out of reach, and the rest about the most that can be dominated; or not reached yet within quotas. */
  readonly reached: boolean;
  /** Fewer edges than this are proven not to suffice. */
  readonly leastK: number;
  /** With costs, it is the money that is kept least. Less than this is proven not to suffice. */
  readonly leastCost?: number;
  /** Whether the solution's k, or its cost, is that least. */
  readonly optimal: boolean;
}

export interface TargetResult extends Omit<Solution, 'stats'> {
  readonly width: number;
  readonly target: TargetFigures;
}

/** The fewest edges that dominate a share of the weight, and the best solution with that many. */
export async function findTarget(
  graph: Graph,
  { share }: TargetQuestion,
  context: SolverContext<TargetResult>,
): Promise<void> {
  const unlimited = new Curve(graph, graph.edgeCount);
  const asked = unitsForShare(share, totalWorth(unlimited.whole));
  const wanted = Math.min(asked, unlimited.value[unlimited.whole.k]);
  const firstAt = (values: Float64Array): number => values.findIndex((value) => value >= wanted);
  const curve = new Curve(graph, unlimited.required.length + firstAt(unlimited.value));
  curve.offer(curve.whole, unlimited.solution(curve.whole.k), 0, Infinity);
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

export function unitsForShare(share: number, totalUnits: number): number {
  // 7% of 100 is 7, though the product of the doubles is a little more.
  return Math.ceil(share * totalUnits * (share < 1 ? 1 - 2 * Number.EPSILON : 1));
}

export function shareFigures(share: number, total: number): Pick<TargetFigures, 'share' | 'weight'> {
  // Fifteen digits are all that a double is sure of.
  return { share, weight: Number((share * total).toPrecision(15)) };
}
