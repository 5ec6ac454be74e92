// A linear programme over columns between 0 and 1: maximise the profit, where no row passes its limit.
import { roundingMargin } from '../model/instance';
import { doubled } from '../model/lists';

/** A row with whole coefficients that every integer solution keeps to. */
export interface Cut {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly limit: number;
  /** About the size of its multiplier. */
  readonly scale: number;
}

/** A solution is approximate, so a column this near to 0 or 1 counts as whole. */
export const WHOLE_WITHIN = 0.02;

/** A value for each column, and a multiplier for each row. */
export interface Point {
  readonly solution: Float64Array;
  multipliers: Float64Array;
}

/** The rows are, in this order: equations, inequalities, the budgets, and cuts. Only a budget's coefficients may be large. */
export class SparseProgramme {
  rowCount = 0;
  equationCount = 0;
  firstBudgetRow = 0;
  firstCutRow = 0;
  /** row → its first entry; one more ends the last row. All these arrays have room to spare. */
  rowStart: Int32Array = new Int32Array(64);
  /** row → its right-hand side, and about the size of its multiplier */
  limit: Float64Array = new Float64Array(64);
  scale: Float64Array = new Float64Array(64);
  /** entry → its column and its coefficient */
  column: Int32Array;
  coefficient: Float64Array;
  entryCount = 0;

  constructor(
    /** column → its coefficient in the objective */
    readonly profit: Float64Array,
    expectedEntries: number,
  ) {
    this.column = new Int32Array(expectedEntries + 1);
    this.coefficient = new Float64Array(expectedEntries + 1);
  }

  addEntry(column: number, coefficient: number): void {
    if (this.entryCount === this.column.length)
      [this.column, this.coefficient] = [doubled(this.column), doubled(this.coefficient)];
    this.column[this.entryCount] = column;
    this.coefficient[this.entryCount++] = coefficient;
  }

  endRow(limit: number, scale: number): void {
    if (this.rowCount + 1 === this.rowStart.length)
      [this.rowStart, this.limit, this.scale] = [
        doubled(this.rowStart),
        doubled(this.limit),
        doubled(this.scale),
      ];
    this.limit[this.rowCount] = limit;
    this.scale[this.rowCount] = scale;
    this.rowStart[++this.rowCount] = this.entryCount;
  }

  addCut({ columns, coefficients, limit, scale }: Cut): void {
    for (let at = 0; at < columns.length; at++) this.addEntry(columns[at], coefficients[at]);
    this.endRow(limit, scale);
  }

  /** Drops the cuts whose multiplier is 0, and adds those that are new while all cuts have no more than `mostEntries`. */
  renewCuts(point: Point, cuts: readonly Cut[], mostEntries: number): void {
    const { firstCutRow, rowCount, rowStart, column, coefficient, limit, scale } = this;
    const multipliers = new Float64Array(rowCount + cuts.length);
    multipliers.set(point.multipliers.subarray(0, firstCutRow));
    const known = new Set<number>();
    this.rowCount = firstCutRow;
    this.entryCount = rowStart[firstCutRow];
    for (let row = firstCutRow, from = rowStart[row]; row < rowCount; row++) {
      const to = rowStart[row + 1];
      if (point.multipliers[row] > 0) {
        known.add(keyOf(column, coefficient, from, to));
        for (let at = from; at < to; at++) this.addEntry(column[at], coefficient[at]);
        multipliers[this.rowCount] = point.multipliers[row];
        this.endRow(limit[row], scale[row]);
      }
      from = to;
    }
    for (const cut of cuts) {
      const { length } = cut.columns;
      const isNew = known.size < known.add(keyOf(cut.columns, cut.coefficients, 0, length)).size;
      if (isNew && this.entryCount + length - rowStart[firstCutRow] <= mostEntries) this.addCut(cut);
    }
    point.multipliers = multipliers.subarray(0, this.rowCount);
  }

  /** How far a solution stays below a row's limit. */
  slackOf(row: number, solution: Float64Array): number {
    const { rowStart, column, coefficient } = this;
    let slack = this.limit[row];
    for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++)
      slack -= coefficient[at] * solution[column[at]];
    return slack;
  }

  /** column → its profit less what the multipliers charge for it */
  reducedProfits(multipliers: Float64Array): Float64Array {
    const { rowStart, column, coefficient } = this;
    const reduced = this.profit.slice();
    for (let row = 0; row < multipliers.length; row++) {
      const multiplier = multipliers[row];
      if (multiplier === 0) continue;
      for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++)
        reduced[column[at]] -= coefficient[at] * multiplier;
    }
    return reduced;
  }

  /** What any multipliers prove, with their reduced profits. `margin` is more than rounding can have taken, and is included. */
  boundOf(
    multipliers: Float64Array,
    reduced: Float64Array,
    offset: number,
  ): { bound: number; margin: number } {
    const { limit, profit, rowStart, coefficient } = this;
    let bound = 0;
    let size = Math.abs(offset);
    for (let row = 0; row < multipliers.length; row++) {
      if (multipliers[row] === 0) continue;
      let load = Math.abs(limit[row]);
      for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++) load += Math.abs(coefficient[at]);
      bound += multipliers[row] * limit[row];
      size += Math.abs(multipliers[row]) * load;
    }
    for (let j = 0; j < reduced.length; j++) {
      if (reduced[j] > 0) bound += reduced[j];
      size += Math.abs(profit[j]);
    }
    const margin = roundingMargin(multipliers.length + reduced.length, 2 * size);
    return { bound: offset + bound + margin, margin };
  }
}

/** A hash of some entries, whatever their order. Two cuts with one key only cost a cut. */
function keyOf(
  columns: ArrayLike<number>,
  coefficients: ArrayLike<number>,
  from: number,
  to: number,
): number {
  let key = 0;
  for (let at = from; at < to; at++) {
    const mixed = Math.imul(columns[at] + 1, 0x9e3779b1);
    key = (key + Math.imul(mixed ^ (mixed >>> 15), 2 * coefficients[at] + 0x85ebca6b)) | 0;
  }
  return key >> 1;
}
