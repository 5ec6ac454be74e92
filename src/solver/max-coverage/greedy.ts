// Choosing sets one at a time, by what they gain for what they take of the means.
import { MaxHeap } from '../../graph/max-heap';
import { sumOver } from '../model/lists';
import type { Coverage, Means } from './problem';

/** What a unit of money and a place among the k are worth, in weight. */
export interface Prices {
  readonly money: number;
  readonly place: number;
}

/** Prices at which each limit as a whole is worth 1. */
export function evenPrices({ k, budget }: Means): Prices {
  return { money: 1 / Math.max(1, budget), place: 1 / Math.max(1, k) };
}

/** What the means are worth at these prices. A limit that is absent has no price. */
export function worthOfMeans({ k, budget }: Means, { money, place }: Prices): number {
  return (money && money * budget) + (place && place * k);
}

/** Chosen sets, and what each other set would add to them. */
export class Placement {
  readonly sets: number[] = [];
  /** element → its weight, or 0 once it is covered */
  private readonly open: Float64Array;
  private spent = 0;
  /** The gain for each unit of price at which the means first fell short. */
  margin = 0;

  constructor(private readonly problem: Coverage) {
    this.open = problem.weight.slice();
  }

  gainOf(set: number): number {
    return sumOver(this.problem.sets, set, this.open);
  }

  fits(set: number): boolean {
    return this.sets.length < this.problem.k && this.spent + this.problem.cost[set] <= this.problem.budget;
  }

  add(set: number): void {
    const { start, entries } = this.problem.sets;
    for (let at = start[set]; at < start[set + 1]; at++) this.open[entries[at]] = 0;
    this.sets.push(set);
    this.spent += this.problem.cost[set];
  }

  /** Adds the best sets while any fits. Gains only fall, so a stale key is refreshed when it reaches the top. */
  fill({ money, place }: Prices): this {
    const { cost } = this.problem;
    // A set that is free goes by its gain, before all others.
    const ratioOf = (set: number): number => this.gainOf(set) / (money * cost[set] + place || 1e-100);
    const heap = new MaxHeap(cost.length);
    for (let set = 0; set < cost.length; set++) if (this.fits(set)) heap.set(set, ratioOf(set));
    while (heap.size > 0 && heap.topKey > 0) {
      const set = heap.top;
      const ratio = this.margin && !this.fits(set) ? Infinity : ratioOf(set);
      if (ratio < heap.topKey) {
        heap.set(set, ratio);
        continue;
      }
      heap.remove(set);
      if (this.fits(set)) this.add(set);
      else this.margin ||= ratio;
      if (this.margin && this.sets.length === this.problem.k) break;
    }
    return this;
  }
}
