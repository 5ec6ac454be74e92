/** What a solution may do with an edge. */
export const Constraint = { Free: 0, Required: 1, Forbidden: 2 } as const;
export type Constraint = (typeof Constraint)[keyof typeof Constraint];

/** An undirected graph without loops or parallel edges. Vertices and edges are numbered from 0. */
export interface Topology {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** edge → one endpoint */
  readonly source: Int32Array;
  /** edge → the other endpoint */
  readonly target: Int32Array;
}

/** Never changed once made, so whatever is derived from a graph may be cached. */
export interface Graph extends Topology {
  /** edge → its weight, finite and not negative; the total is finite too */
  readonly weight: Float64Array;
  /** edge → its Constraint */
  readonly constraint: Uint8Array;
  /** edge → what choosing it costs, finite and not negative. Without it every edge costs 1. */
  readonly cost?: Float64Array;
  /** edge → how long it is, finite and not negative. Without it the weights are the lengths. */
  readonly length?: Float64Array;
}

export function allVertices({ vertexCount }: Topology): Int32Array {
  const vertices = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) vertices[v] = v;
  return vertices;
}

export function otherEnd({ source, target }: Topology, e: number, v: number): number {
  return source[e] ^ target[e] ^ v;
}

export function isWeighted({ weight }: Graph): boolean {
  return weight.some((value) => value !== 1);
}
