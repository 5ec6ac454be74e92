import type { Highs, ModelData } from 'highs';
import { type LinearProgramme, NO_COLUMN } from '../bounds/linear-programme';
import { type Matching, totalWorth } from '../model/instance';
import { Objective } from './objective';

/** An instance as HiGHS wants it. */
export class IntegerProgramme {
  readonly objective: Objective;

  constructor(private readonly linear: LinearProgramme) {
    const { instance } = linear;
    this.objective = new Objective(this.linear.profit, instance.offset, instance.k, totalWorth(instance));
  }

  modelData({ constants, infinity }: Highs): ModelData {
    const { linear } = this;
    const colCost = this.objective.cost;
    const numCols = colCost.length;
    const numRows = linear.rowCount;
    const integrality = new Int32Array(numCols).fill(constants.variableType.continuous);
    for (const column of linear.chosenColumn) {
      if (column !== NO_COLUMN) integrality[column] = constants.variableType.integer;
    }
    const starts = linear.rowStart.slice(0, numRows + 1);
    const indices = linear.column.slice(0, linear.entryCount);
    const values = linear.coefficient.slice(0, linear.entryCount);
    return {
      numCols,
      numRows,
      colCost,
      integrality,
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(1),
      rowLower: new Float64Array(numRows).fill(-infinity, linear.equationCount),
      rowUpper: linear.limit.slice(0, numRows),
      matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    };
  }

  columnsOf(matching: Matching): Float64Array {
    const columns = new Float64Array(this.objective.cost.length);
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
