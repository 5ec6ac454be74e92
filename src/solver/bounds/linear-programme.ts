import { adjacencyOf } from '../../graph/adjacency';
import { MatchingState } from '../heuristics/matching-state';
import { type Point, SparseProgramme } from '../linear/sparse-programme';
import { candidateCount, edgeWorth, type Instance, type Matching } from '../model/instance';

export const NO_COLUMN = -1;
/** The expected size of a vertex's multiplier and of the price, in edge weights. */
const VERTEX_ROW_SCALE = 3;
/** Many cuts share the weight of one edge, so a cut's multiplier is about this share of its lightest. */
export const CUT_SCALE_SHARE = 0.3;
/** A cut that is broken by less would hardly move the bound. */
export const LEAST_VIOLATION = 0.05;
/** Rounding looks at the edges that the fractional solution uses more than this. */
const LEAST_SHARE = 0.05;
/** One that is at most half used must gain nearly the price, which is itself approximate. */
const NEARLY = 0.99;

/**
 * MaxED as a programme over columns between 0 and 1: x(e) if edge e is chosen, y(v) if vertex v is covered, and t(e)
 * if both ends of e are covered but not by e. Maximise Σ μ(e) x(e) − Σ w(e) t(e).
 *
 * The rows are, in this order: y(v) = Σ x at v, for each vertex; y(u) + y(v) − x(e) − t(e) ≤ 1, for each weighted
 * edge; Σ x ≤ k; and the cuts that were added.
 */
export class LinearProgramme extends SparseProgramme {
  /** edge → its column, or NO_COLUMN. The column of y(v) is v. */
  readonly chosenColumn: Int32Array;
  readonly overlapColumn: Int32Array;

  constructor(readonly instance: Instance) {
    const { vertexCount, edgeCount, source, target, weight, candidate } = instance;
    const chosenColumn = new Int32Array(edgeCount);
    const overlapColumn = new Int32Array(edgeCount);
    let columns = vertexCount;
    for (let e = 0; e < edgeCount; e++) chosenColumn[e] = candidate[e] ? columns++ : NO_COLUMN;
    const firstOverlap = columns;
    for (let e = 0; e < edgeCount; e++) overlapColumn[e] = weight[e] > 0 ? columns++ : NO_COLUMN;
    const entries = vertexCount + 4 * candidateCount(instance) + 3 * (columns - firstOverlap);
    super(new Float64Array(columns), entries);
    [this.chosenColumn, this.overlapColumn] = [chosenColumn, overlapColumn];

    const worth = edgeWorth(instance);
    let totalWeight = 0;
    for (let e = 0; e < edgeCount; e++) {
      if (candidate[e]) this.profit[chosenColumn[e]] = worth[e];
      if (weight[e] > 0) this.profit[overlapColumn[e]] = -weight[e];
      totalWeight += weight[e];
    }
    const scale = VERTEX_ROW_SCALE * (totalWeight / (columns - firstOverlap) || 1);

    const { start, edge } = adjacencyOf(instance);
    for (let v = 0; v < vertexCount; v++) {
      this.addEntry(v, -1);
      for (let arc = start[v]; arc < start[v + 1]; arc++)
        if (candidate[edge[arc]]) this.addEntry(chosenColumn[edge[arc]], 1);
      this.endRow(0, scale);
    }
    this.equationCount = this.rowCount;
    for (let e = 0; e < edgeCount; e++) {
      if (weight[e] === 0) continue;
      this.addEntry(source[e], 1);
      this.addEntry(target[e], 1);
      if (candidate[e]) this.addEntry(chosenColumn[e], -1);
      this.addEntry(overlapColumn[e], -1);
      this.endRow(1, weight[e]);
    }
    this.firstBudgetRow = this.rowCount;
    for (let column = vertexCount; column < firstOverlap; column++) this.addEntry(column, 1);
    this.endRow(instance.k, scale);
    this.firstCutRow = this.rowCount;
  }

  /** The same with the same cuts, which later changes to this one leave alone. */
  copy(): LinearProgramme {
    const copy = new LinearProgramme(this.instance);
    for (let row = this.firstCutRow; row < this.rowCount; row++) {
      for (let at = this.rowStart[row]; at < this.rowStart[row + 1]; at++)
        copy.addEntry(this.column[at], this.coefficient[at]);
      copy.endRow(this.limit[row], this.scale[row]);
    }
    return copy;
  }

  /** column → its value when the matching is chosen */
  columnsOf(matching: Matching): Float64Array {
    const { chosenColumn, overlapColumn } = this;
    const { edgeCount, source, target } = this.instance;
    const columns = new Float64Array(this.profit.length);
    for (const e of matching) columns[chosenColumn[e]] = columns[source[e]] = columns[target[e]] = 1;
    for (let e = 0; e < edgeCount; e++) {
      const chosen = chosenColumn[e] === NO_COLUMN ? 0 : columns[chosenColumn[e]];
      if (overlapColumn[e] !== NO_COLUMN)
        columns[overlapColumn[e]] = columns[source[e]] * columns[target[e]] - chosen;
    }
    return columns;
  }

  /** A matching from the edges that a fractional solution uses most. It may be under the budget. */
  rounded({ solution, multipliers }: Point): Matching {
    const { chosenColumn, instance } = this;
    const price = multipliers[this.firstBudgetRow];
    const state = new MatchingState(instance);
    const doubtful: number[] = [];
    const take = (e: number): void => {
      if (state.count < instance.k && state.isOpen(e)) state.add(e);
    };
    for (let e = 0; e < chosenColumn.length; e++) {
      const share = chosenColumn[e] === NO_COLUMN ? 0 : solution[chosenColumn[e]];
      if (share > 1 - LEAST_SHARE) take(e);
      else if (share > LEAST_SHARE) doubtful.push(e);
    }
    for (const e of doubtful.sort((a, b) => solution[chosenColumn[b]] - solution[chosenColumn[a]]))
      if (solution[chosenColumn[e]] > 0.5 || state.gainOf(e) >= price * NEARLY) take(e);
    return state.matching();
  }
}
