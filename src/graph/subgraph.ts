import type { Topology } from './graph';

interface Subgraph extends Topology {
  /** edge → the same edge in the whole graph */
  readonly origin: Int32Array;
}

/**
 * Some edges and their ends, numbered afresh. `numbers` takes each vertex's new number plus one, so subgraphs
 * without a common vertex can share it.
 */
export function subgraph(
  graph: Topology,
  edges: ArrayLike<number>,
  numbers: Int32Array = new Int32Array(graph.vertexCount),
): Subgraph {
  let vertexCount = 0;
  const origin = new Int32Array(edges);
  const renumbered = (v: number): number => (numbers[v] ||= ++vertexCount) - 1;
  const source = origin.map((e) => renumbered(graph.source[e]));
  const target = origin.map((e) => renumbered(graph.target[e]));
  return { vertexCount, edgeCount: edges.length, source, target, origin };
}

/** The indices whose flag is set, ascending. */
export function flagged(flags: Uint8Array): number[] {
  const indices: number[] = [];
  for (let i = 0; i < flags.length; i++) if (flags[i]) indices.push(i);
  return indices;
}
