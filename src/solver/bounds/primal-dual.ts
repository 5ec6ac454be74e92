import type { LinearProgramme } from './linear-programme';

/** How far one epoch may shift the balance between the primal and the dual steps. */
const LARGEST_REBALANCE = 2;
/** The expected size of a multiplier, in edge weights. Many cuts share the weight of one edge. */
const VERTEX_ROW_SCALE = 3;
const CUT_ROW_SCALE = 0.3;
/** The ratio of two moves that are shorter than this is noise. */
const LEAST_MOVE = 1e-9;

interface Matrix {
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly coefficient: Int8Array;
  readonly limit: Float64Array;
  /** The step sizes, before the balance. They keep the scaled matrix's norm at 1 (Pock and Chambolle). */
  readonly rowStep: Float64Array;
  readonly columnStep: Float64Array;
}

/**
 * Approaches the optimum of a linear programme by the primal–dual hybrid gradient method, with Halpern's anchor and
 * restarts. An iteration reads the matrix twice, and any multipliers give a bound, so it can stop at any time.
 */
export class PrimalDual {
  private matrix: Matrix;
  private balance = 1;

  /** Starts from a value for each column and a multiplier for each row, and changes both in place. */
  constructor(
    private readonly programme: LinearProgramme,
    readonly solution: Float64Array,
    public multipliers: Float64Array,
  ) {
    this.matrix = matrixOf(programme);
  }

  /** To be called when the programme's rows have changed. */
  reload(multipliers: Float64Array): void {
    this.matrix = matrixOf(this.programme);
    this.multipliers = multipliers;
  }

  /** column → its profit less what the multipliers charge for it */
  reducedProfits(): Float64Array {
    const { rowStart, column, coefficient } = this.matrix;
    const reduced = this.programme.profit.slice();
    for (let row = 0; row < this.multipliers.length; row++) {
      const multiplier = this.multipliers[row];
      if (multiplier === 0) continue;
      for (let i = rowStart[row]; i < rowStart[row + 1]; i++)
        reduced[column[i]] -= coefficient[i] * multiplier;
    }
    return reduced;
  }

  runEpoch(iterations: number): void {
    const { matrix, solution, multipliers, balance } = this;
    const reduced = this.reducedProfits();
    const solutionAnchor = solution.slice();
    const multiplierAnchor = multipliers.slice();
    const reflected = new Float64Array(solution.length);
    for (let iteration = 1; iteration <= iterations; iteration++) {
      // The last iteration takes the plain step, which lands within the limits of every variable.
      const share = iteration < iterations ? iteration / (iteration + 1) : 0;
      stepColumns(matrix, solution, solutionAnchor, reduced, reflected, 1 / balance, share);
      reduced.set(this.programme.profit);
      stepRows(
        matrix,
        this.programme.budgetRow,
        multipliers,
        multiplierAnchor,
        reduced,
        reflected,
        balance,
        share,
      );
    }

    const primalMove = distance(solution, solutionAnchor, matrix.columnStep);
    const dualMove = distance(multipliers, multiplierAnchor, matrix.rowStep);
    if (primalMove > LEAST_MOVE && dualMove > LEAST_MOVE) {
      const shift = Math.sqrt(dualMove / primalMove / balance);
      this.balance *= Math.min(LARGEST_REBALANCE, Math.max(1 / LARGEST_REBALANCE, shift));
    }
  }
}

function matrixOf(programme: LinearProgramme): Matrix {
  const { rowCount, firstCutRow, rowStart, column, coefficient, limit, rowWeight, profit } = programme;
  const rowStep = new Float64Array(rowCount);
  const columnStep = new Float64Array(profit.length);
  let weightSum = 0;
  let weighted = 0;
  for (let row = 0; row < rowCount; row++) {
    weightSum += rowWeight[row];
    if (rowWeight[row] > 0) weighted++;
  }
  const typical = (weighted > 0 ? weightSum / weighted : 1) * VERTEX_ROW_SCALE;
  for (let row = 0; row < rowCount; row++) {
    const scale = rowWeight[row] * (row < firstCutRow ? 1 : CUT_ROW_SCALE) || typical;
    let load = 0;
    for (let i = rowStart[row]; i < rowStart[row + 1]; i++) {
      load += Math.abs(coefficient[i]);
      columnStep[column[i]] += scale * Math.abs(coefficient[i]);
    }
    rowStep[row] = scale / Math.max(1, load);
  }
  for (let j = 0; j < columnStep.length; j++) columnStep[j] = 1 / columnStep[j];
  return {
    rowStart: new Int32Array(rowStart),
    column: new Int32Array(column),
    coefficient: new Int8Array(coefficient),
    limit: new Float64Array(limit),
    rowStep,
    columnStep,
  };
}

function stepColumns(
  { columnStep }: Matrix,
  solution: Float64Array,
  anchor: Float64Array,
  reduced: Float64Array,
  reflected: Float64Array,
  scale: number,
  share: number,
): void {
  for (let j = 0; j < solution.length; j++) {
    const raw = solution[j] + scale * columnStep[j] * reduced[j];
    const next = raw < 0 ? 0 : raw > 1 ? 1 : raw;
    reflected[j] = 2 * next - solution[j];
    solution[j] = share === 0 ? next : anchor[j] + share * (reflected[j] - anchor[j]);
  }
}

/** The rows before `firstInequality` are equations, whose multipliers may be negative. */
function stepRows(
  { rowStart, column, coefficient, limit, rowStep }: Matrix,
  firstInequality: number,
  multipliers: Float64Array,
  anchor: Float64Array,
  reduced: Float64Array,
  reflected: Float64Array,
  scale: number,
  share: number,
): void {
  for (let row = 0; row < multipliers.length; row++) {
    const from = rowStart[row];
    const to = rowStart[row + 1];
    let excess = -limit[row];
    for (let i = from; i < to; i++) excess += coefficient[i] * reflected[column[i]];
    const raw = multipliers[row] + scale * rowStep[row] * excess;
    const next = raw < 0 && row >= firstInequality ? 0 : raw;
    const multiplier = share === 0 ? next : anchor[row] + share * (2 * next - multipliers[row] - anchor[row]);
    multipliers[row] = multiplier;
    if (multiplier !== 0) for (let i = from; i < to; i++) reduced[column[i]] -= coefficient[i] * multiplier;
  }
}

function distance(a: Float64Array, b: Float64Array, step: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2 / step[i];
  return Math.sqrt(sum);
}
