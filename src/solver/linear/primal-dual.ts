// Approaches the optimum of a linear programme by the primal–dual hybrid gradient method, with Halpern's anchor and
// restarts. An iteration reads the matrix twice, and any multipliers give a bound, so it can stop at any time.
import { SlicedMatrix } from './sliced-matrix';
import type { Point, SparseProgramme } from './sparse-programme';
import type { Mix } from './sweep';

/** How far one restart may shift the balance between the primal and the dual steps. */
const LARGEST_REBALANCE = 1.5;
/** Near the optimum the moves are mostly rounding, and would drive the balance astray. */
const WIDEST_BALANCE = 10;
/** Laying the matrix out and pricing its columns, in work for each entry; and an iteration, for each entry in use. */
const LAYOUT_WORK = 20;
const ITERATION_WORK = 0.4;

export class PrimalDual {
  private balance = 1;
  private matrix?: SlicedMatrix;

  /** It changes the point in place. */
  constructor(
    readonly programme: SparseProgramme,
    readonly point: Point,
  ) {}

  /** Runs some epochs of so many iterations on the `active` columns, and returns the work that it took. */
  run(epochs: number, iterations: number, active?: Uint8Array): number {
    this.matrix = new SlicedMatrix(this.programme, this.point, active);
    return LAYOUT_WORK * this.programme.entryCount + this.iterate(this.matrix, epochs, iterations);
  }

  /** Like `run` on all columns, for a programme and a point that are as the last such run left them. */
  runOn(epochs: number, iterations: number): number {
    const { matrix } = this;
    return matrix?.holdsArena ? this.iterate(matrix, epochs, iterations) : this.run(epochs, iterations);
  }

  private iterate(matrix: SlicedMatrix, epochs: number, iterations: number): number {
    const { arena, columns, rows } = matrix;
    for (let epoch = 0; epoch < epochs; epoch++) {
      for (let iteration = 1; iteration <= iterations; iteration++) {
        // The last iteration takes the plain step, which lands within the limits of every variable.
        const pull = iteration / (iteration + 1);
        const mix: Mix = iteration < iterations ? [1 - pull, 2 * pull, -pull] : [0, 1, 0];
        arena.sweep(columns, 1 / this.balance, mix);
        arena.sweep(rows, this.balance, mix);
      }
      // Half-way, on a scale of ratios, to the balance at which both sides would have moved equally far.
      const shift = Math.sqrt(Math.sqrt(rows.restart(arena) / columns.restart(arena)) / this.balance);
      if (shift > 0 && shift < Infinity)
        this.balance = within(this.balance * within(shift, LARGEST_REBALANCE), WIDEST_BALANCE);
    }
    matrix.store();
    return ITERATION_WORK * epochs * iterations * 2 * matrix.entryCount;
  }
}

/** The nearest ratio that is at most so many times from 1. */
function within(ratio: number, times: number): number {
  return Math.min(times, Math.max(1 / times, ratio));
}
