import type { RangeSearch } from './range-search';

/** The edges, cut wherever the range of one of some sites ends. Each of those sites reaches a piece wholly or not at all. */
export class Pieces {
  /** piece → its edge, how long it is in the search's units, and its weight */
  readonly edge: Int32Array;
  readonly units: Float64Array;
  readonly weight: Float64Array;
  /** edge → its first piece; piece → where it ends */
  private readonly first: Int32Array;
  private readonly end: Float64Array;
  private readonly found: Int32Array;

  constructor(
    private readonly range: RangeSearch,
    edgeCount: number,
    sites: readonly number[],
  ) {
    const cuts = new Map<number, number[]>();
    let most = edgeCount;
    const cut = (e: number, at: number): void => {
      if (at === 0 || at === range.spanOf(e)) return;
      if (!cuts.get(e)?.push(at)) cuts.set(e, [at]);
      most++;
    };
    for (const site of sites)
      range.from([site], (e, from, to) => {
        cut(e, from);
        cut(e, to);
      });

    const [edge, end] = [new Int32Array(most), new Float64Array(most)];
    const first = (this.first = new Int32Array(edgeCount + 1));
    let count = 0;
    for (let e = 0; e < edgeCount; first[++e] = count) {
      const own = cuts.get(e);
      if (own)
        for (const at of Float64Array.from(own).sort())
          if (count === first[e] || at > end[count - 1]) end[count++] = at;
      end[count++] = range.spanOf(e);
      edge.fill(e, first[e], count);
    }
    [this.edge, this.end, this.found] = [
      edge.subarray(0, count),
      end.subarray(0, count),
      new Int32Array(count),
    ];
    this.units = this.end.map((at, piece) => at - (piece === first[edge[piece]] ? 0 : end[piece - 1]));
    this.weight = this.units.map((units, piece) => range.weightOf(edge[piece], units));
  }

  get perEdge(): number {
    return this.edge.length / (this.first.length - 1);
  }

  /** The pieces that one of the sites reaches. The next call writes over them. */
  readonly of = (site: number): Int32Array => {
    const { first, end, found } = this;
    let count = 0;
    this.range.from([site], (e, from, to) => {
      for (let piece = first[e]; piece < first[e + 1] && end[piece] <= to; piece++)
        if (end[piece] > from) found[count++] = piece;
    });
    return found.subarray(0, count);
  };
}
