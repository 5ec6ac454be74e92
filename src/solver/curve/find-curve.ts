import type { Graph } from '../../graph/graph';
import type { Terms } from '../../options/terms';
import type { SolverContext } from '../context';
import { Curve, type CurvePoint } from './curve';
import { planHull, walkHull } from './hull';
import { settleBudget } from './settle-budget';

/** A long curve takes a while to send, so one report stands for a change for each so many points. */
const POINTS_PER_CHANGE = 1000;

/** `k` and `budget` are the largest. With a budget, the curve is against money. */
export interface CurveQuestion extends Terms {
  /** The most points of a curve against money. */
  readonly steps?: number;
}

export interface CurveResult {
  /** From 1, or from the number of required edges. */
  readonly points: readonly CurvePoint[];
}

/** The best value for every budget up to k. */
export async function findCurve(
  graph: Graph,
  { k = 0, matching }: CurveQuestion,
  context: SolverContext<CurveResult>,
): Promise<void> {
  const curve = new Curve(graph, k, matching);
  const first = Math.max(1, curve.required.length);
  const report = (): void =>
    context.report({ points: Array.from({ length: k - first + 1 }, (_, i) => curve.point(first + i)) });
  const wants = (from: number, to: number): boolean => {
    for (let budget = from; budget <= Math.min(to, curve.whole.k); budget++)
      if (curve.isOpen(budget)) return true;
    return false;
  };
  let changes = 0;
  const changed = (): void => {
    if (++changes % Math.ceil(k / POINTS_PER_CHANGE) === 0) report();
  };
  report();
  const settle = async (budget: number, rounds: number): Promise<void> => {
    if (curve.isOpen(budget)) await settleBudget(curve, budget, rounds, context, report);
  };

  const hull = planHull(curve, { wants, changed }, context.cells);
  if (hull) {
    // The budgets beyond the hull get a rough answer first, in case the walk uses up the time.
    for (const quarters of [4, 3, 2]) {
      const budget = Math.ceil((curve.whole.k * quarters) / 4);
      if (budget > hull.top + 1) await settle(budget, 1);
    }
    walkHull(curve, { wants, changed }, hull);
    report();
  }
  for (let rounds = 1; wants(1, k); rounds++) {
    for (const budget of coarseToFine(curve.whole.k)) await settle(budget, rounds);
  }
}

/** Every budget up to `last` once, so that any first part of them is spread evenly. */
export function* coarseToFine(last: number): Generator<number> {
  yield last;
  for (let stride = 2 ** Math.floor(Math.log2(last)); stride >= 1; stride /= 2) {
    for (let budget = stride; budget < last; budget += 2 * stride) yield budget;
  }
}
