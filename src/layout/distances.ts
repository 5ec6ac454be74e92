import { MaxHeap } from '../graph/max-heap';
import type { Component } from './components';

/** Measures shortest paths in one component, reusing its scratch space. */
export class Distances {
  private readonly distance: Float64Array;
  /** The frontier is a queue when edges are all 1 long, and otherwise a heap by negated distance. */
  private readonly queue: Int32Array;
  private readonly heap: MaxHeap;

  constructor(private readonly component: Component) {
    const size = component.vertices.length;
    this.distance = new Float64Array(size);
    this.queue = new Int32Array(component.length ? 0 : size);
    this.heap = new MaxHeap(component.length ? size : 0);
  }

  /** vertex → its distance from `root`; good until the next call */
  from(root: number): Float64Array {
    this.distance.fill(Infinity);
    this.distance[root] = 0;
    if (this.component.length) this.nearestFirst(root, this.component.length);
    else this.breadthFirst(root);
    return this.distance;
  }

  private breadthFirst(root: number): void {
    const { distance, queue } = this;
    const { start, neighbour } = this.component;
    queue[0] = root;
    for (let head = 0, tail = 1; head < tail; head++) {
      const v = queue[head];
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        if (distance[u] !== Infinity) continue;
        distance[u] = distance[v] + 1;
        queue[tail++] = u;
      }
    }
  }

  private nearestFirst(root: number, length: Float32Array): void {
    const { distance, heap } = this;
    const { start, neighbour } = this.component;
    heap.set(root, 0);
    while (heap.size > 0) {
      const v = heap.top;
      heap.remove(v);
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        const through = distance[v] + length[arc];
        if (through < distance[u]) heap.set(u, -(distance[u] = through));
      }
    }
  }
}
