import { adjacencyOf } from '../../graph/adjacency';
import type { Topology } from '../../graph/graph';
import { MaxHeap } from '../../graph/max-heap';
import type { Random } from '../../graph/random';
import { EliminationGraph } from './elimination-graph';
import { type Ordering, orderingWork } from './greedy-order';

/**
 * Orders `vertices`, which are whole components, by sweeping a front across each from one of its far ends.
 * The front moves where it grows least. On grids this beats the greedy rules, and it needs few joins.
 * It stops, unfinished, at the first vertex that would pass `maxWidth`.
 */
export function sweepOrder(
  graph: Topology,
  vertices: Int32Array,
  maxWidth: number,
  random: Random,
): Ordering {
  const remaining = new EliminationGraph(graph, vertices);
  const { degree, gone } = remaining;
  const order: number[] = [];
  const front = new MaxHeap(graph.vertexCount);
  /** vertex → when the front reached it, from 1 */
  const reached = new Int32Array(graph.vertexCount);
  const visited = new Uint8Array(graph.vertexCount);
  const shift = random.below(vertices.length);
  let width = 0;

  const eliminate = (v: number): number[] => {
    width = Math.max(width, degree[v]);
    order.push(v);
    return remaining.eliminate(v);
  };
  const finish = (cut: number[]): Ordering => ({
    order: Int32Array.from(order),
    width,
    cut,
    work: orderingWork(remaining, vertices.length),
  });
  for (let i = 0; i < vertices.length; i++) {
    const seed = vertices[(i + shift) % vertices.length];
    if (gone[seed]) continue;
    const component = breadthFirst(graph, seed, visited);
    // Trees that hang off the graph would only hold the front back.
    for (const queue = component.slice(); queue.length > 0;) {
      const v = queue.pop() as number;
      if (!gone[v] && degree[v] <= 1) queue.push(...eliminate(v));
    }
    const farEnd = component.filter((v) => !gone[v]).pop();
    if (farEnd !== undefined) front.set(farEnd, 0);
    while (front.size > 0) {
      const v = front.top;
      if (degree[v] > maxWidth) return finish([v]);
      front.remove(v);
      for (const u of eliminate(v)) {
        reached[u] ||= order.length;
        front.set(u, -degree[u] - reached[u] / (vertices.length + 1));
      }
    }
  }
  return finish([]);
}

/** The vertices of a component, nearest to `from` first. */
function breadthFirst(graph: Topology, from: number, visited: Uint8Array): number[] {
  const { start, neighbour } = adjacencyOf(graph);
  const queue = [from];
  visited[from] = 1;
  for (const v of queue) {
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (!visited[neighbour[arc]]) queue.push(neighbour[arc]);
      visited[neighbour[arc]] = 1;
    }
  }
  return queue;
}
