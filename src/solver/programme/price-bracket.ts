import type { Matching } from '../model/instance';
import type { LagrangianTables } from './lagrangian-tables';

/** The best solution at one price. */
export interface LagrangianSolution {
  readonly price: number;
  readonly count: number;
  /** What it is worth, without prices or offset. */
  readonly value: number;
  /** component → its edges, and their worth */
  readonly edges: readonly Matching[];
  readonly values: Float64Array;
}

/** The nearest Lagrangian solutions on either side of the budget. Each probe narrows it. */
export class PriceBracket {
  /** At most k edges. */
  under: LagrangianSolution;
  /** More than k edges, at a lower price. */
  over?: LagrangianSolution;
  /** The price that gave the least bound, and that bound. */
  best = { price: Infinity, bound: Infinity };

  constructor(
    readonly tables: LagrangianTables,
    private readonly k: number,
  ) {
    const { length } = tables.plan.componentWork;
    const edges = new Array<Matching>(length).fill([]);
    this.under = { price: Infinity, count: 0, value: 0, edges, values: new Float64Array(length) };
  }

  /** A component whose count is the same on both sides has that count at every price between them. */
  probe(price: number): LagrangianSolution {
    const { tables, under, over } = this;
    const edges = under.edges.slice();
    const values = under.values.slice();
    let count = 0;
    let value = 0;
    for (let c = 0; c < edges.length; c++) {
      if (over?.edges[c].length !== edges[c].length) {
        const priced = tables.solve(c, price);
        edges[c] = tables.edgesOf(c);
        values[c] = priced + price * edges[c].length;
      }
      count += edges[c].length;
      value += values[c];
    }
    const solution = { price, count, value, edges, values };
    if (count > this.k) this.over = solution;
    else this.under = solution;
    const bound = tables.plan.instance.offset + value + price * (this.k - count);
    if (bound < this.best.bound) this.best = { price, bound };
    return solution;
  }
}

export function edgesOf({ edges }: LagrangianSolution): Matching {
  const all: number[] = [];
  for (const part of edges) for (const e of part) all.push(e);
  return all;
}
