import { type Adjacency, adjacencyOf } from '../../graph/adjacency';
import type { Topology } from '../../graph/graph';

export const NO_PARENT = -1;

/**
 * An elimination order as a forest. Each subtree is connected in the graph, and its border is the set of its
 * neighbours, which are all ancestors. A vertex and its border make a bag, so the largest border is the width.
 * Rotating a vertex above its parent changes the size of one bag only, which makes it a cheap step for a search.
 */
export class EliminationTree {
  readonly parent: Int32Array;
  /** vertex → the size of its border */
  readonly size: Int32Array;
  /** Entries read so far, as a measure of time. */
  work = 0;
  private readonly children: number[][];
  /** `capacity` places for each vertex */
  private readonly border: Int32Array;
  private readonly adjacency: Adjacency;
  private readonly mark: Int32Array;
  private stamp = 0;
  /** What `tryRotation` found: the parent's new border, and the children that it takes over. */
  private readonly trial: Int32Array;
  private trialSize = 0;
  private readonly moving: Int32Array;
  private movingCount = 0;

  /** `capacity` is at least the order's width, and no rotation may pass it. */
  constructor(
    graph: Topology,
    order: Int32Array,
    private readonly capacity: number,
  ) {
    const { vertexCount } = graph;
    this.parent = new Int32Array(vertexCount).fill(NO_PARENT);
    this.size = new Int32Array(vertexCount);
    this.children = Array.from(order, () => []);
    this.border = new Int32Array(vertexCount * capacity);
    this.mark = new Int32Array(vertexCount);
    this.trial = new Int32Array(capacity + 1);
    this.moving = new Int32Array(vertexCount);
    const { start, neighbour } = (this.adjacency = adjacencyOf(graph));

    const place = new Int32Array(vertexCount);
    order.forEach((v, i) => (place[v] = i));
    for (const v of order) {
      this.beginTrial(v);
      for (const child of this.children[v]) this.includeBorder(child);
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (place[neighbour[arc]] > place[v]) this.include(neighbour[arc]);
      }
      this.keepTrial(v);
      if (this.trialSize === 0) continue;
      this.parent[v] = this.trial.subarray(0, this.trialSize).reduce((a, b) => (place[a] < place[b] ? a : b));
      this.children[this.parent[v]].push(v);
    }
  }

  /** The size of the bag that would replace the vertex's own if it rose above its parent, less 1. */
  tryRotation(v: number): number {
    const { border, capacity, size, mark, children } = this;
    const { start, neighbour } = this.adjacency;
    const above = this.parent[v];
    const candidate = ++this.stamp;
    for (let i = above * capacity, end = i + size[above]; i < end; i++) mark[border[i]] = candidate;
    this.beginTrial(above);
    this.include(v);
    for (let arc = start[above]; arc < start[above + 1]; arc++) {
      if (mark[neighbour[arc]] === candidate) this.include(neighbour[arc]);
    }
    for (const sibling of children[above]) if (sibling !== v) this.includeBorder(sibling);
    this.movingCount = 0;
    for (const child of children[v]) {
      if (!this.borders(child, above)) continue;
      this.moving[this.movingCount++] = child;
      this.includeBorder(child);
    }
    this.work += size[above] + start[above + 1] - start[above];
    return this.trialSize;
  }

  /** Makes the rotation that was tried last. */
  rotate(v: number): void {
    const { parent, border, capacity, size } = this;
    const above = parent[v];
    for (let i = 0; i < size[above]; i++) border[v * capacity + i] = border[above * capacity + i];
    size[v] = size[above];
    this.keepTrial(above);
    this.hang(v, parent[above]);
    this.hang(above, v);
    for (let i = 0; i < this.movingCount; i++) this.hang(this.moving[i], above);
    this.work += 2 * size[v];
  }

  /** Children before parents. */
  order(): Int32Array {
    const downwards = [...this.parent.keys()].filter((v) => this.parent[v] === NO_PARENT);
    for (const v of downwards) for (const child of this.children[v]) downwards.push(child);
    return Int32Array.from(downwards).reverse();
  }

  private hang(v: number, newParent: number): void {
    const { parent, children } = this;
    if (parent[v] !== NO_PARENT) {
      const siblings = children[parent[v]];
      siblings[siblings.indexOf(v)] = siblings[siblings.length - 1];
      siblings.pop();
    }
    parent[v] = newParent;
    if (newParent !== NO_PARENT) children[newParent].push(v);
  }

  private borders(v: number, other: number): boolean {
    const { border } = this;
    this.work += this.size[v];
    for (let i = v * this.capacity, end = i + this.size[v]; i < end; i++)
      if (border[i] === other) return true;
    return false;
  }

  private beginTrial(v: number): void {
    this.mark[v] = ++this.stamp;
    this.trialSize = 0;
  }

  private include(v: number): void {
    if (this.mark[v] === this.stamp) return;
    this.mark[v] = this.stamp;
    this.trial[this.trialSize++] = v;
  }

  private includeBorder(v: number): void {
    for (let i = v * this.capacity, end = i + this.size[v]; i < end; i++) this.include(this.border[i]);
    this.work += this.size[v];
  }

  private keepTrial(v: number): void {
    for (let i = 0; i < this.trialSize; i++) this.border[v * this.capacity + i] = this.trial[i];
    this.size[v] = this.trialSize;
  }
}
