import { type Adjacency, adjacencyOf } from '../../graph/adjacency';
import { type Instance, type Matching, vertexWorth } from '../model/instance';

export const UNMATCHED = -1;

/** A matching that can be changed edge by edge, and that knows what each change would gain. */
export class MatchingState {
  /** vertex → its chosen edge, or UNMATCHED */
  readonly edgeAt: Int32Array;
  /** vertex → its own weight plus its edges to uncovered vertices: what covering it gains or uncovering it loses */
  readonly stake: Float64Array;
  value: number;
  count = 0;
  private readonly adjacency: Adjacency;

  constructor(
    readonly instance: Instance,
    start: Matching = [],
  ) {
    this.adjacency = adjacencyOf(instance);
    this.edgeAt = new Int32Array(instance.vertexCount).fill(UNMATCHED);
    this.stake = vertexWorth(instance).slice();
    this.value = instance.offset;
    for (const e of start) this.add(e);
  }

  /** Whether neither end of the edge is covered. */
  isOpen(e: number): boolean {
    const { source, target } = this.instance;
    return this.edgeAt[source[e]] === UNMATCHED && this.edgeAt[target[e]] === UNMATCHED;
  }

  /** For an open edge. */
  gainOf(e: number): number {
    const { source, target, weight } = this.instance;
    return this.stake[source[e]] - weight[e] + this.stake[target[e]];
  }

  /** For a chosen edge. */
  lossOf(e: number): number {
    const { source, target, weight } = this.instance;
    return this.stake[source[e]] + weight[e] + this.stake[target[e]];
  }

  add(e: number): void {
    this.flip(this.instance.source[e], 1);
    this.flip(this.instance.target[e], 1);
    this.pair(e);
    this.count++;
  }

  remove(e: number): void {
    this.uncover(this.instance.source[e]);
    this.uncover(this.instance.target[e]);
    this.count--;
  }

  /** Records that an edge's ends are matched by it. Their weights must have been counted by `flip`. */
  pair(e: number): void {
    this.edgeAt[this.instance.source[e]] = this.edgeAt[this.instance.target[e]] = e;
  }

  uncover(v: number): void {
    this.flip(v, -1);
    this.edgeAt[v] = UNMATCHED;
  }

  /** Counts a vertex in (1) or out (−1) of the value and of its neighbours' stakes. */
  flip(v: number, sign: 1 | -1): void {
    const { start, neighbour, edge } = this.adjacency;
    const { stake } = this;
    const { weight } = this.instance;
    this.value += sign * stake[v];
    for (let arc = start[v], end = start[v + 1]; arc < end; arc++) {
      stake[neighbour[arc]] -= sign * weight[edge[arc]];
    }
  }

  matching(): number[] {
    const { edgeAt } = this;
    const { source } = this.instance;
    const edges: number[] = [];
    for (let v = 0; v < edgeAt.length; v++) {
      if (edgeAt[v] !== UNMATCHED && source[edgeAt[v]] === v) edges.push(edgeAt[v]);
    }
    return edges;
  }
}
