// What the multipliers of the relaxation prove: a bound, and how far each decision pulls a solution below it.
//
// A solution's value, plus what its unused means are worth at the prices, is at most the bound less these losses. That holds
// for solutions beyond the means too, since no cut rests on them.
import { sumOver } from '../model/lists';
import type { Prices } from './greedy';
import { type Coverage, decided, Decision, dominatedSets, type Part } from './problem';

export interface Losses {
  readonly problem: Coverage;
  readonly prices: Prices;
  /** It includes the margin. */
  readonly bound: number;
  /** More than rounding can take from a sum of values, prices and losses. */
  readonly margin: number;
  /** set → the loss if it is chosen, and if it is not */
  readonly chosen: Float64Array;
  readonly unchosen: Float64Array;
  /** element → the loss if it is not covered, and for each time that it is covered again */
  readonly uncovered: Float64Array;
  readonly repeated: Float64Array;
}

/** A step that removes less than this share of the sets is the last. */
const LEAST_SHRINKING = 0.1;

/**
 * The part of a problem that holds a best solution among those worth `least` or more. Undefined if there are none.
 * It has the losses of `carried`.
 */
export function coreFor(whole: Losses, least: number, carried = whole): Losses | undefined {
  const slack = whole.bound - least;
  for (let [current, other] = [whole, carried]; slack >= 0;) {
    const { chosen, unchosen } = current;
    const decision = current === whole ? new Uint8Array(chosen.length) : dominatedSets(current.problem);
    // A set that stands in for another may be ruled out, but then that other leads to nothing of interest either.
    for (let set = 0; set < chosen.length; set++)
      if (decision[set] === Decision.Open)
        decision[set] =
          unchosen[set] > slack ? Decision.In : chosen[set] > slack ? Decision.Out : Decision.Open;
    const part = decided(current.problem, decision);
    if (!part) break;
    other = lossesIn(part, other);
    if (current !== whole && part.kept.length >= (1 - LEAST_SHRINKING) * chosen.length) return other;
    current = lossesIn(part, current);
  }
  return undefined;
}

function lossesIn({ core, kept, merged }: Part, losses: Losses): Losses {
  const uncovered = new Float64Array(core.weight.length);
  const repeated = new Float64Array(core.weight.length);
  /** element → its loss for a further set, if one that is in covers it */
  const taken = losses.repeated.slice();
  for (let i = 0; i < merged.length; i++) {
    if (merged[i] < 0) continue;
    uncovered[merged[i]] += losses.uncovered[i];
    repeated[merged[i]] += losses.repeated[i];
    taken[i] = 0;
  }
  const chosen = new Float64Array(kept.length);
  const unchosen = new Float64Array(kept.length);
  for (let own = 0; own < kept.length; own++) {
    chosen[own] = losses.chosen[kept[own]] + sumOver(losses.problem.sets, kept[own], taken);
    unchosen[own] = losses.unchosen[kept[own]];
  }
  return { ...losses, problem: core, chosen, unchosen, uncovered, repeated };
}
