import type { CoverProblem } from './problem';
import { completeCover, scatteredEdges } from './quick';

export interface CoverResult {
  /** Edges of the graph, ascending. */
  readonly edges: readonly number[];
  /** No cover has fewer edges. */
  readonly bound: number;
  /** The width of the widest decomposition used; 0 if none was. */
  readonly width: number;
}

/** The smallest cover and the highest bound so far. It has both from the start, and its edges are in no order. */
export class BestCover {
  edges: readonly number[];
  bound: number;
  width = 0;

  constructor(
    readonly problem: CoverProblem,
    private readonly onChange: (best: BestCover) => void = () => {},
  ) {
    this.edges = completeCover(problem);
    this.bound = scatteredEdges(problem).length;
  }

  get proven(): boolean {
    return this.bound === this.edges.length;
  }

  /** Keeps whatever is better. `edges` must be a cover. */
  take({ edges = this.edges, bound = 0, width = 0 }: Partial<CoverResult>): void {
    if (edges.length >= this.edges.length && bound <= this.bound && width <= this.width) return;
    if (edges.length < this.edges.length) this.edges = edges;
    this.bound = Math.max(this.bound, bound);
    this.width = Math.max(this.width, width);
    if (this.edges.length < this.bound) throw new Error('A cover passed a bound.');
    this.onChange(this);
  }
}
