// What chosen edges dominate within a radius: at 1 the edges that touch them, at 2 also those that touch these.
import { adjacencyOf } from './adjacency';
import { EdgeRole, type Tally } from './domination';
import type { Graph } from './graph';
import { sumWeights } from './weight-sum';

/** edge → its EdgeRole when `chosen` is the solution. */
export function rolesWithin(graph: Graph, chosen: readonly number[], radius: number): Uint8Array {
  const roles = new Uint8Array(graph.edgeCount);
  for (const e of edgesWithin(graph, chosen, radius)) roles[e] = EdgeRole.Dominated;
  for (const e of chosen) roles[e] = EdgeRole.Chosen;
  return roles;
}

/** What some edges dominate, themselves included. */
export function tallyWithin(graph: Graph, chosen: readonly number[], radius: number): Tally {
  const edges = edgesWithin(graph, chosen, radius);
  return { edgeCount: edges.length, weight: sumWeights(Float64Array.from(edges, (e) => graph.weight[e])) };
}

const Visit = { None: 0, Queued: 1, Done: 2 } as const;
/** vertex → its Visit; all None between searches, so that a small search costs little in a large graph */
const scratch = new WeakMap<Graph, Uint8Array>();

/** The edges that some edges dominate, themselves included. */
export function edgesWithin(graph: Graph, chosen: readonly number[], radius: number): readonly number[] {
  const { start, neighbour, edge } = adjacencyOf(graph);
  const visits = scratch.get(graph) ?? new Uint8Array(graph.vertexCount);
  scratch.set(graph, visits);
  const queue: number[] = [];
  const enqueue = (v: number): void => {
    if (visits[v] !== Visit.None) return;
    visits[v] = Visit.Queued;
    queue.push(v);
  };
  for (const e of chosen) [graph.source[e], graph.target[e]].forEach(enqueue);

  const edges: number[] = [];
  for (let step = 0, next = 0; step < radius && next < queue.length; step++) {
    for (const layerEnd = queue.length; next < layerEnd; next++) {
      const v = queue[next];
      visits[v] = Visit.Done;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (visits[neighbour[arc]] !== Visit.Done) edges.push(edge[arc]);
        enqueue(neighbour[arc]);
      }
    }
  }
  for (const v of queue) visits[v] = Visit.None;
  return edges;
}
