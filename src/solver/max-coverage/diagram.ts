// A decision diagram: many solutions of a coverage problem in little room. A node stands for the ways to decide a group of
// sets that look alike to all other sets. Each arc into it is one way: a set chosen or not, or two nodes of smaller groups.
import { doubled } from '../model/lists';
import type { Prices } from './greedy';
import type { Coverage } from './problem';

export const NO_NODE = -1;

/** Arcs are added after all those into the nodes that they start from. */
export class Diagram {
  nodeCount = 0;
  arcCount = 0;
  /** arc → the node that it leads to */
  head: Int32Array = new Int32Array(1024);
  /** arc → the two nodes that it joins; or NO_NODE, and the set that it chooses or NO_NODE */
  left: Int32Array = new Int32Array(1024);
  right: Int32Array = new Int32Array(1024);
  /** arc → the weight of the elements that are first known here to be covered */
  gain: Float64Array = new Float64Array(1024);

  constructor(readonly problem: Coverage) {}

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
  through(arc: number, inside: Float64Array, { money, place }: Prices): number {
    const left = this.left[arc];
    const right = this.right[arc];
    if (left !== NO_NODE) return this.gain[arc] + inside[left] + inside[right];
    return right === NO_NODE ? 0 : this.gain[arc] - money * this.problem.cost[right] - place;
  }

  /** Each node's best value less its sets' prices, and the sets of the best whole solution. */
  solveAt(prices: Prices): { inside: Float64Array; sets: number[] } {
    const { head, left, right } = this;
    const inside = new Float64Array(this.nodeCount).fill(-Infinity);
    const bestArc = new Int32Array(this.nodeCount);
    for (let arc = 0; arc < this.arcCount; arc++) {
      const value = this.through(arc, inside, prices);
      if (value <= inside[head[arc]]) continue;
      inside[head[arc]] = value;
      bestArc[head[arc]] = arc;
    }
    const sets: number[] = [];
    for (const open = [this.root]; open.length > 0;) {
      const arc = bestArc[open.pop() as number];
      if (left[arc] !== NO_NODE) open.push(left[arc], right[arc]);
      else if (right[arc] !== NO_NODE) sets.push(right[arc]);
    }
    return { inside, sets };
  }

  /** node → how far the best whole solution through it falls short of the best of all */
  regrets(inside: Float64Array, prices: Prices): Float64Array {
    const { head, left, right } = this;
    const regret = new Float64Array(this.nodeCount).fill(Infinity);
    regret[this.root] = 0;
    for (let arc = this.arcCount - 1; arc >= 0; arc--) {
      if (left[arc] === NO_NODE) continue;
      const own = regret[head[arc]] + inside[head[arc]] - this.through(arc, inside, prices);
      if (own < regret[left[arc]]) regret[left[arc]] = own;
      if (own < regret[right[arc]]) regret[right[arc]] = own;
    }
    return regret;
  }
}
