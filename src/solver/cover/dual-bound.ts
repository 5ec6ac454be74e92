import { lengthOf } from '../model/lists';
import { listed, type SetSystem } from './set-system';

/** The method has all but converged by then. */
const MOST_ITERATIONS = 3000;
/** Far more than rounding can add to the bound, as a share of it. */
const MARGIN = 1e-7;

/**
 * The linear programme of a set cover, by primal–dual steps. Any prices on the needed edges give a bound: their sum,
 * less what each allowed edge collects beyond 1.
 */
export class DualBound {
  private readonly needed: number[];
  private readonly allowed: number[];
  private readonly price: Float64Array;
  private readonly share: Float64Array;
  /** allowed edge → its share, carried on by its last step */
  private readonly ahead: Float64Array;
  private iterations = 0;
  private best = 0;

  constructor(private readonly system: SetSystem) {
    const { rows, columns } = system;
    this.needed = listed(rows);
    this.allowed = listed(columns);
    this.price = new Float64Array(rows.start.length);
    this.share = new Float64Array(rows.start.length);
    this.ahead = new Float64Array(rows.start.length);
    for (const e of this.needed) {
      let longest = 1;
      for (let i = rows.start[e]; i < rows.start[e + 1]; i++) {
        longest = Math.max(longest, lengthOf(columns, rows.entries[i]));
      }
      this.price[e] = 1 / longest;
    }
  }

  /** Returns the best bound so far. */
  improve(work: number): number {
    const perIteration = 4 * this.system.rows.entries.length;
    for (let spent = 0; spent < work && this.iterations < MOST_ITERATIONS; spent += perIteration) {
      this.best = Math.max(this.best, this.iterate());
      this.iterations++;
    }
    return Math.ceil(this.best * (1 - MARGIN));
  }

  /** Returns the bound of the prices that it began with. */
  private iterate(): number {
    const { price, share, ahead } = this;
    const { rows, columns } = this.system;
    let bound = 0;
    for (const e of this.allowed) {
      let excess = -1;
      for (let i = columns.start[e]; i < columns.start[e + 1]; i++) excess += price[columns.entries[i]];
      if (excess > 0) bound -= excess;
      const next = Math.min(1, Math.max(0, share[e] + excess / lengthOf(columns, e)));
      ahead[e] = 2 * next - share[e];
      share[e] = next;
    }
    for (const e of this.needed) {
      let lack = 1;
      for (let i = rows.start[e]; i < rows.start[e + 1]; i++) lack -= ahead[rows.entries[i]];
      bound += price[e];
      price[e] = Math.max(0, price[e] + lack / lengthOf(rows, e));
    }
    return bound;
  }
}
