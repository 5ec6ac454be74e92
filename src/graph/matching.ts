// Edges of which no two share an end.
import { adjacencyOf } from './adjacency';
import type { Topology } from './graph';

/** The first two of the edges that share an end, if any do. */
export function adjacentPair(
  { source, target }: Topology,
  edges: readonly number[],
): [number, number] | undefined {
  const edgeAt = new Map<number, number>();
  for (const e of edges) {
    const earlier = edgeAt.get(source[e]) ?? edgeAt.get(target[e]);
    if (earlier !== undefined) return [earlier, e];
    edgeAt.set(source[e], e).set(target[e], e);
  }
  return undefined;
}

/**
 * A matching of no more edges, by Yannakakis and Gavril's exchange: an edge that meets an earlier one gives way to another
 * at its free end. An end is left uncovered only if no allowed edge leads from it to an uncovered vertex, so where all
 * edges are allowed, the matching dominates all that the edges did.
 */
export function asMatching(
  graph: Topology,
  edges: readonly number[],
  isAllowed: (edge: number) => boolean = () => true,
): number[] {
  const { source, target } = graph;
  const { start, edge } = adjacencyOf(graph);
  const isCovered = new Uint8Array(graph.vertexCount);
  const matching: number[] = [];
  const take = (e: number): boolean => {
    if (isCovered[source[e]] || isCovered[target[e]] || !isAllowed(e)) return false;
    isCovered[source[e]] = isCovered[target[e]] = 1;
    return matching.push(e) > 0;
  };
  for (const e of edges.filter((one) => !take(one))) {
    const end = isCovered[source[e]] ? target[e] : source[e];
    for (let arc = start[end]; arc < start[end + 1] && !isCovered[end]; arc++) take(edge[arc]);
  }
  return matching;
}
