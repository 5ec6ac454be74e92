import { Constraint } from '../../graph/graph';
import { lift, totalWorth } from '../model/instance';
import { restrictToWorthAbove } from '../model/restrict';
import { translate, type Translation } from '../model/whole-instance';
import { choosePlan, fits } from '../programme/choose-plan';
import { lagrangianBound } from '../programme/lagrangian-bound';
import { LagrangianTables } from '../programme/lagrangian-tables';
import type { Allowance } from '../programme/plan';
import { edgesOf, PriceBracket } from '../programme/price-bracket';
import type { CoverResult } from './best-cover';
import type { CoverProblem } from './problem';
import { completeCover } from './quick';

/** The share of the work that may go into finding an order. */
const ORDERING_SHARE = 1 / 256;

/** Radius 1 as MaxED without a limit, in which each needed edge weighs 1. */
export function translateCover(problem: CoverProblem): Translation {
  const weight = new Float64Array(problem.needed);
  const constraint = problem.allowed.map((allowed) => (allowed ? Constraint.Free : Constraint.Forbidden));
  return translate({ ...problem, weight, constraint }, problem.edgeCount);
}

/**
 * Radius 1 by one pass of the Lagrangian programme. With each needed edge worth the price of a chosen one, the least
 * total of chosen and undominated edges is the size of a smallest cover: one more edge mends each that is left.
 * The result has no edges if the tables cannot all be kept, and is undefined if the pass does not fit at all.
 */
export function lagrangianCover(
  problem: CoverProblem,
  allowance: Allowance,
): Partial<CoverResult> | undefined {
  const translation = translateCover(problem);
  const instance = restrictToWorthAbove(translation.instance, 1);
  const plan = choosePlan(instance, { ...allowance, cells: Infinity }, ORDERING_SHARE * allowance.work);
  if (!plan) return undefined;

  const { width } = plan.form;
  const sizeFrom = (priced: number): number => totalWorth(translation.instance) + instance.k - priced;
  if (!fits(plan, allowance)) {
    const priced = lagrangianBound(plan, instance.k, 1, allowance.cells);
    return priced < Infinity ? { bound: sizeFrom(priced), width } : undefined;
  }
  const bracket = new PriceBracket(new LagrangianTables(plan), instance.k);
  const chosen = translation.graphEdges(lift(instance, edgesOf(bracket.probe(1))));
  return { edges: completeCover(problem, chosen), bound: sizeFrom(bracket.best.bound), width };
}
