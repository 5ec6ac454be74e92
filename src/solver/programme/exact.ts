import { type Goal, partialGoal } from '../goal';
import { exactPrice, type Instance } from '../model/instance';
import { coreOf, type ReducedCosts } from '../model/restrict';
import { CardinalityTables, type Trimming } from './cardinality-tables';
import { choosePlan } from './choose-plan';
import { bestCount } from './knapsack';
import { lagrangianReducedCosts } from './lagrangian-bound';
import type { Allowance, Plan } from './plan';
import { searchPrice } from './price-search';

/** How many passes over its tables a search for the price takes, about. */
export const PASSES = 8;

/** Settles the goal by the programme, if the instance is narrow enough. `price` is a guess at what the last edge gains. */
export function solveExactly(instance: Instance, goal: Goal, price: number, allowance: Allowance): void {
  const perPass = { work: allowance.work / PASSES, cells: allowance.cells / 2 };
  const search = searchPrice(instance, goal, price, perPass);
  if (!search || goal.settled) return;

  // The optimum is not concave in k here. Few decisions are still in doubt, and few counts for each.
  const reducedCosts = lagrangianReducedCosts(instance, search.tables, search.price);
  const slack = reducedCosts.bound - goal.cutoff;
  const plan = choosePlan(coreOf(instance, reducedCosts, goal.cutoff), perPass);
  if (plan)
    solveByCardinality(plan, goal, { price: search.price, slack }, { ...allowance, cells: perPass.cells });
}

/** Settles the goal by the programme indexed by k, if that keeps to the allowance. */
export function solveByCardinality(plan: Plan, goal: Goal, trimming: Trimming, allowance: Allowance): void {
  const tables = new CardinalityTables(plan, trimming, allowance);
  const profile = tables.solve();
  if (!profile) return;
  goal.notePlan(plan);
  const count = bestCount(profile, plan.instance.k, trimming.price);
  if (count !== undefined) goal.offer(plan.instance, tables.trace(profile, count));
  goal.tightenBound(goal.cutoff - 1);
}

/**
 * Solves the decisions that a relaxation leaves most in doubt, then more of them. A small core is narrow, and gives
 * a good solution; the better the solution, the smaller the core that proves it.
 */
export function solveCores(
  instance: Instance,
  reducedCosts: ReducedCosts,
  goal: Goal,
  price: number,
  allowance: Allowance,
): void {
  // A sixteenth of the gap, then a quarter, then all of it, if the incumbent does not improve meanwhile.
  for (let slack = (reducedCosts.bound - goal.cutoff) / 16; !goal.settled; slack *= 4) {
    const least = Math.max(goal.cutoff, reducedCosts.bound - slack);
    const coreGoal = partialGoal(goal, Math.ceil(least) - 1);
    const core = coreOf(instance, reducedCosts, least);
    solveExactly(core, coreGoal, exactPrice(core, price), allowance);
    if (!coreGoal.settled || least <= goal.cutoff) return;
  }
}
