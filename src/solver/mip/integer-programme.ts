import type { Highs, ModelData } from 'highs';
import { type Clique, LinearProgramme, NO_COLUMN } from '../bounds/linear-programme';
import { type Instance, type Matching, totalWorth } from '../model/instance';

/** HiGHS's tolerances are absolute, and suit costs up to about this size. */
const LARGEST_COST = 2 ** 20;
/** HiGHS takes a reduced cost this far on the wrong side for optimal, so each column may hide as much. */
export const DUAL_TOLERANCE = 1e-7;
/** Ten times the slack with which HiGHS compares a node with its best solution. */
const PRUNING_SLACK = 1e-5;
/** Allows for rounding in the simplex method, with millions of times a double's precision. */
const RELATIVE_ERROR = 1e-9;

/** An instance as HiGHS wants it. It minimises a cost, which is the gain over the offset, negated and scaled. */
export class IntegerProgramme {
  /** The cost of a unit of weight, negated. It is a power of two, so scaling loses nothing. */
  readonly scale: number;
  /** How far a bound from HiGHS may be too low, in units of weight. */
  readonly margin: number;
  private readonly linear: LinearProgramme;
  private readonly columnCount: number;

  constructor(
    private readonly instance: Instance,
    cuts: readonly Clique[],
  ) {
    this.linear = new LinearProgramme(instance);
    this.linear.setCuts(cuts);
    // The last column is continuous, has a cost, and stays 0. Without one, HiGHS may see that the objective is whole,
    // and round its bounds with less caution than the margin.
    this.columnCount = this.linear.profit.length + 1;
    const largest = this.linear.profit.reduce((most, profit) => Math.max(most, Math.abs(profit)), 1);
    this.scale = Math.min(1, 2 ** Math.floor(Math.log2(LARGEST_COST / largest)));
    const mostGain = Math.min(instance.k * largest, totalWorth(instance) - instance.offset);
    this.margin =
      (DUAL_TOLERANCE * this.columnCount + PRUNING_SLACK) / this.scale + RELATIVE_ERROR * mostGain;
  }

  modelData({ constants, infinity }: Highs): ModelData {
    const { linear, columnCount: numCols } = this;
    const numRows = linear.rowCount;
    const colCost = new Float64Array(numCols).fill(1);
    colCost.set(linear.profit.map((profit) => -profit * this.scale));
    const integrality = new Int32Array(numCols).fill(constants.variableType.continuous);
    for (const column of linear.chosenColumn) {
      if (column !== NO_COLUMN) integrality[column] = constants.variableType.integer;
    }
    const { rowStart: starts, column: indices, coefficient: values } = linear;
    return {
      numCols,
      numRows,
      colCost,
      integrality,
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(1),
      rowLower: new Float64Array(numRows).fill(-infinity, linear.budgetRow),
      rowUpper: linear.limit,
      matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    };
  }

  /** A cost at which every solution worth `value` or more is safe from pruning. */
  cutoffFor(value: number): number {
    // It stays a hundredth of a unit, or twice the margin, clear of the value.
    return -(value - this.instance.offset - Math.max(0.01, 2 * this.margin)) * this.scale;
  }

  /** The most that a solution can be worth, if HiGHS finds that none costs less than `cost`. */
  boundAt(cost: number): number {
    return this.instance.offset + Math.floor(-cost / this.scale + this.margin);
  }

  columnsOf(matching: Matching): Float64Array {
    const columns = new Float64Array(this.columnCount);
    columns.set(this.linear.columnsOf(matching));
    return columns;
  }

  matchingOf(columns: Float64Array): Matching {
    const matching: number[] = [];
    this.linear.chosenColumn.forEach((column, e) => {
      if (column !== NO_COLUMN && columns[column] > 0.5) matching.push(e);
    });
    return matching;
  }
}
