// A decision diagram: many solutions of a coverage problem in little room. A node stands for the ways to decide a group of
// sites that look alike to all other sites. Each arc into it is one way: a site chosen or not, or two nodes of smaller groups.
import { doubled } from '../model/lists';
import type { Core } from './problem';

export const NO_NODE = -1;

/** Arcs are added after all those into the nodes that they start from. */
export class Diagram {
  nodeCount = 0;
  arcCount = 0;
  /** arc → the node that it leads to */
  head: Int32Array = new Int32Array(1024);
  /** arc → the two nodes that it joins; or NO_NODE, and the site that it chooses or NO_NODE */
  left: Int32Array = new Int32Array(1024);
  right: Int32Array = new Int32Array(1024);
  /** arc → the weight of the items that are first known here to be covered */
  gain: Float64Array = new Float64Array(1024);

  constructor(readonly problem: Core) {}

  /** The last node, which stands for whole solutions. */
  get root(): number {
    return this.nodeCount - 1;
  }

  addArc(head: number, left: number, right: number, gain: number): void {
    const arc = this.arcCount++;
    if (arc === this.head.length) {
      [this.head, this.left, this.right] = [this.head, this.left, this.right].map((column) =>
        doubled(column),
      );
      this.gain = doubled(this.gain);
    }
    this.head[arc] = head;
    this.left[arc] = left;
    this.right[arc] = right;
    this.gain[arc] = gain;
  }

  /** The best that an arc leads to, given the best of each node. */
  through(arc: number, inside: Float64Array, sitePrices: Float64Array): number {
    const left = this.left[arc];
    const right = this.right[arc];
    if (left !== NO_NODE) return this.gain[arc] + inside[left] + inside[right];
    return right === NO_NODE ? 0 : this.gain[arc] - sitePrices[right];
  }

  /** Each node's best value less its sites' prices, and the sites of the best whole solution. */
  solveAt(sitePrices: Float64Array): { inside: Float64Array; sites: number[] } {
    const { head, left, right } = this;
    const inside = new Float64Array(this.nodeCount).fill(-Infinity);
    const bestArc = new Int32Array(this.nodeCount);
    for (let arc = 0; arc < this.arcCount; arc++) {
      const value = this.through(arc, inside, sitePrices);
      if (value <= inside[head[arc]]) continue;
      inside[head[arc]] = value;
      bestArc[head[arc]] = arc;
    }
    const sites: number[] = [];
    for (const open = [this.root]; open.length > 0;) {
      const arc = bestArc[open.pop() as number];
      if (left[arc] !== NO_NODE) open.push(left[arc], right[arc]);
      else if (right[arc] !== NO_NODE) sites.push(right[arc]);
    }
    return { inside, sites };
  }

  /** node → how far the best whole solution through it falls short of the best of all */
  regrets(inside: Float64Array, sitePrices: Float64Array): Float64Array {
    const { head, left, right } = this;
    const regret = new Float64Array(this.nodeCount).fill(Infinity);
    regret[this.root] = 0;
    for (let arc = this.arcCount - 1; arc >= 0; arc--) {
      if (left[arc] === NO_NODE) continue;
      const own = regret[head[arc]] + inside[head[arc]] - this.through(arc, inside, sitePrices);
      if (own < regret[left[arc]]) regret[left[arc]] = own;
      if (own < regret[right[arc]]) regret[right[arc]] = own;
    }
    return regret;
  }
}
