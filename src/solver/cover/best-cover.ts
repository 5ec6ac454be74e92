import { Incumbent } from '../coverage/incumbent';
import type { CoverProblem } from './problem';
import { completeCover, scatteredEdges } from './quick';

export interface CoverResult {
  /** Sites of the graph, ascending. */
  readonly edges: readonly number[];
  /** No cover has fewer edges. */
  readonly bound: number;
  /** The width of the widest decomposition used; 0 if none was. */
  readonly width: number;
  /** A quota or a matching has kept these sites from being a cover, and perhaps is proven to allow none. */
  readonly isShort?: boolean;
  readonly isImpossible?: boolean;
}

/** An incumbent whose value is a cover's size, negated. It has a cover and a bound from the start, with edges in no order. */
export class BestCover extends Incumbent {
  width = 0;

  constructor(
    readonly problem: CoverProblem,
    onChange: (soFar: CoverResult) => void = () => {},
  ) {
    const edges = completeCover(problem);
    super(-edges.length, -scatteredEdges(problem).length, () => onChange(this.result));
    this.sites = edges;
  }

  get result(): CoverResult {
    return { edges: this.sites, bound: 0 - this.bound, width: this.width };
  }

  /** The edges may miss some, which their value has paid for. */
  override take(edges: readonly number[], value: number): void {
    if (value > this.value) this.adopt({ edges: completeCover(this.problem, edges) });
  }

  /** As the goal of a programme in which an edge costs so much. */
  inParts(price: number): Pick<Incumbent, 'cutoff' | 'settled' | 'tightenBound'> {
    const isSettled = (): boolean => this.settled;
    return {
      cutoff: price * this.cutoff,
      get settled() {
        return isSettled();
      },
      tightenBound: (parts) => this.tightenBound(parts / price),
    };
  }

  /** Keeps whatever is better. `edges` must be a cover. */
  adopt({ edges = this.sites, bound = 0, width = 0 }: Partial<CoverResult>): void {
    if (Math.min(edges.length, this.sites.length) < bound) throw new Error('A cover passed a bound.');
    this.width = Math.max(this.width, width);
    super.take(edges, -edges.length);
    this.tightenBound(-bound);
  }
}
