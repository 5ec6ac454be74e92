import { type Adjacency, adjacencyOf } from '../../graph/adjacency';
import type { Topology } from '../../graph/graph';

/** The vertices that are less than a radius from a growing set of edges. */
export class Nearness {
  /** vertex → its distance from the nearest of the edges, or the radius if it is out of reach */
  readonly distance: Float64Array;
  /** vertex in reach → that edge */
  readonly nearest: Int32Array;
  private readonly adjacency: Adjacency;
  private readonly queue: Int32Array;

  constructor(
    private readonly graph: Topology,
    private readonly radius: number,
    edges: readonly number[] = [],
  ) {
    this.adjacency = adjacencyOf(graph);
    this.distance = new Float64Array(graph.vertexCount).fill(radius);
    this.nearest = new Int32Array(graph.vertexCount);
    this.queue = new Int32Array(graph.vertexCount);
    this.add(edges);
  }

  /** Whether one of the edges is less than the radius from this one. */
  touches(e: number): boolean {
    return this.distance[this.nearerEnd(e)] < this.radius;
  }

  nearerEnd(e: number): number {
    const { source, target } = this.graph;
    return this.distance[source[e]] <= this.distance[target[e]] ? source[e] : target[e];
  }

  /** Returns the vertices that came nearer, in a view that the next call overwrites. */
  add(edges: readonly number[]): Int32Array {
    const { distance, nearest, queue } = this;
    const { start, neighbour } = this.adjacency;
    let size = 0;
    const visit = (v: number, steps: number, from: number): void => {
      if (distance[v] <= steps) return;
      distance[v] = steps;
      nearest[v] = from;
      queue[size++] = v;
    };
    for (const e of edges) {
      visit(this.graph.source[e], 0, e);
      visit(this.graph.target[e], 0, e);
    }
    for (let i = 0; i < size && distance[queue[i]] + 1 < this.radius; i++) {
      const v = queue[i];
      for (let arc = start[v]; arc < start[v + 1]; arc++) visit(neighbour[arc], distance[v] + 1, nearest[v]);
    }
    return queue.subarray(0, size);
  }
}
