// What the multipliers of the relaxation prove: a bound, and the loss by which each decision pulls a solution below it.
//
//   value + Σ price(l) × what is left of the limit or quota l  ≤  bound − the losses of the solution's decisions
//
// That holds for solutions beyond the limits and the quotas too, since no cut rests on them.
import { decided, Decision, type Part } from './core';
import { dominatedSites } from './dominance';
import type { Core } from './problem';
import type { Tariff } from './tariff';

export interface ReducedCosts extends Tariff {
  readonly problem: Core;
  /** It includes the margin. */
  readonly bound: number;
  /** More than rounding can take from a sum of values, prices and losses. */
  readonly margin: number;
  /** site → the loss if it is chosen, and if it is not */
  readonly chosen: Float64Array;
  readonly unchosen: Float64Array;
  /** item → the loss if it is not covered, and for each site that reaches it beyond its demand */
  readonly uncovered: Float64Array;
  readonly repeated: Float64Array;
}

/** A step that removes less than this share of the sites is the last. */
const LEAST_SHRINKING = 0.1;

/**
 * Reduced-cost fixing: the part of a problem that holds a best solution among those worth `least` or more. Undefined if
 * there are none.
 */
export function coreFor(whole: ReducedCosts, least: number): ReducedCosts | undefined {
  const slack = whole.bound - least;
  for (let current = whole; slack >= 0;) {
    const { chosen, unchosen } = current;
    const decision = current === whole ? new Uint8Array(chosen.length) : dominatedSites(current.problem);
    // A site that stands in for another may be ruled out, but then that other leads to nothing of interest either.
    for (let site = 0; site < chosen.length; site++)
      if (decision[site] === Decision.Open)
        decision[site] =
          unchosen[site] > slack ? Decision.In : chosen[site] > slack ? Decision.Out : Decision.Open;
    const part = decided(current.problem, decision);
    if (!part) break;
    const isLast = current !== whole && part.kept.length >= (1 - LEAST_SHRINKING) * chosen.length;
    current = carriedInto(part, current);
    if (isLast) return current;
  }
  return undefined;
}

function carriedInto({ core, kept, merged }: Part, costs: ReducedCosts): ReducedCosts {
  const uncovered = new Float64Array(core.weight.length);
  const repeated = new Float64Array(core.weight.length);
  /** item → its loss for a further site, if those that are in cover it */
  const covered = costs.repeated.slice();
  for (let i = 0; i < merged.length; i++) {
    if (merged[i] < 0) continue;
    uncovered[merged[i]] += costs.uncovered[i];
    repeated[merged[i]] += costs.repeated[i];
    covered[i] = 0;
  }
  const chosen = new Float64Array(kept.length);
  const unchosen = new Float64Array(kept.length);
  for (let own = 0; own < kept.length; own++) {
    chosen[own] = costs.chosen[kept[own]] + costs.problem.reach.sumOver(kept[own], covered);
    unchosen[own] = costs.unchosen[kept[own]];
  }
  return { ...costs, problem: core, chosen, unchosen, uncovered, repeated };
}
