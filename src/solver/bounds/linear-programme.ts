import { adjacencyOf } from '../../graph/adjacency';
import { edgeWorth, type Instance, type Matching } from '../model/instance';

export const NO_COLUMN = -1;

/** Vertices that are all joined by weighted edges, and the cut's `level`. */
export interface Clique {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly level: number;
}

/**
 * MaxED as a programme over columns between 0 and 1: x(e) if edge e is chosen, y(v) if vertex v is covered, and t(e)
 * if both ends of e are covered but not by e. Maximise Σ μ(e) x(e) − Σ w(e) t(e).
 *
 * The rows are, in this order: y(v) = Σ x at v, for each vertex; Σ x ≤ k; y(u) + y(v) − x(e) − t(e) ≤ 1, for each
 * weighted edge; and the clique cuts that were added.
 */
export class LinearProgramme {
  /** edge → its column, or NO_COLUMN. The column of y(v) is v. */
  readonly chosenColumn: Int32Array;
  readonly overlapColumn: Int32Array;
  /** column → its coefficient in the objective */
  readonly profit: Float64Array;
  readonly budgetRow: number;
  readonly firstCutRow: number;
  /** The cuts, in the order of their rows. */
  cuts: readonly Clique[] = [];
  /** row → its first entry; one more ends the last row */
  readonly rowStart = [0];
  /** entry → its column and its coefficient */
  readonly column: number[] = [];
  readonly coefficient: number[] = [];
  /** row → its right-hand side */
  readonly limit: number[] = [];
  /** row → the weight of its lightest edge, about the size of its multiplier; 0 for the rows without one */
  readonly rowWeight: number[] = [];

  constructor(readonly instance: Instance) {
    const { vertexCount, edgeCount, source, target, weight, candidate } = instance;
    let columns = vertexCount;
    this.chosenColumn = new Int32Array(edgeCount).map((_, e) => (candidate[e] ? columns++ : NO_COLUMN));
    this.overlapColumn = new Int32Array(edgeCount).map((_, e) => (weight[e] > 0 ? columns++ : NO_COLUMN));
    this.profit = new Float64Array(columns);
    const worth = edgeWorth(instance);
    for (let e = 0; e < edgeCount; e++) {
      if (candidate[e]) this.profit[this.chosenColumn[e]] = worth[e];
      if (weight[e] > 0) this.profit[this.overlapColumn[e]] = -weight[e];
    }

    const { start, edge } = adjacencyOf(instance);
    for (let v = 0; v < vertexCount; v++) {
      this.addEntry(v, -1);
      for (let arc = start[v]; arc < start[v + 1]; arc++) this.addEntry(this.chosenColumn[edge[arc]], 1);
      this.endRow(0, 0);
    }
    this.budgetRow = vertexCount;
    for (let e = 0; e < edgeCount; e++) this.addEntry(this.chosenColumn[e], 1);
    this.endRow(instance.k, 0);
    for (let e = 0; e < edgeCount; e++) {
      if (weight[e] > 0) this.addClique({ vertices: [source[e], target[e]], edges: [e], level: 1 });
    }
    this.firstCutRow = this.rowCount;
  }

  /** Replaces the cuts. */
  setCuts(cuts: readonly Clique[]): void {
    this.column.length = this.coefficient.length = this.rowStart[this.firstCutRow];
    this.limit.length = this.rowWeight.length = this.firstCutRow;
    this.rowStart.length = this.firstCutRow + 1;
    this.cuts = cuts;
    for (const cut of cuts) this.addClique(cut);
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

  get rowCount(): number {
    return this.limit.length;
  }

  /** With c of its vertices covered, c(c − 1)/2 of a clique's edges are covered twice: at least jc − j(j + 1)/2, for any level j. */
  private addClique({ vertices, edges, level }: Clique): void {
    let lightest = Infinity;
    for (const v of vertices) this.addEntry(v, level);
    for (const e of edges) {
      this.addEntry(this.chosenColumn[e], -1);
      this.addEntry(this.overlapColumn[e], -1);
      lightest = Math.min(lightest, this.instance.weight[e]);
    }
    this.endRow((level * (level + 1)) / 2, lightest);
  }

  private addEntry(column: number, coefficient: number): void {
    if (column === NO_COLUMN) return;
    this.column.push(column);
    this.coefficient.push(coefficient);
  }

  private endRow(limit: number, weight: number): void {
    this.rowStart.push(this.column.length);
    this.limit.push(limit);
    this.rowWeight.push(weight);
  }
}
