// What a target asks, and what answers it.
import type { Terms } from '../../options/terms';
import type { Solution } from '../solution';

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

export function unitsForShare(share: number, totalUnits: number): number {
  // 7% of 100 is 7, though the product of the doubles is a little more.
  return Math.ceil(share * totalUnits * (share < 1 ? 1 - 2 * Number.EPSILON : 1));
}

export function shareFigures(share: number, total: number): Pick<TargetFigures, 'share' | 'weight'> {
  // Fifteen digits are all that a double is sure of.
  return { share, weight: Number((share * total).toPrecision(15)) };
}
