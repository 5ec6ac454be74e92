/** What a solution may do with a site. */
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

/** The edges or the vertices, as places for monitors. */
export interface Sites {
  /** site → its Constraint */
  readonly constraint: Uint8Array;
  /** site → what choosing it costs, finite and not negative. Without it every site costs 1. */
  readonly cost?: Float64Array;
}

/** A user's own list of what each site covers. */
export interface CoverageTable {
  /** site → its first entry; one more ends the last site's */
  readonly start: Int32Array;
  /** entry → an item, none twice for one site */
  readonly entries: Int32Array;
  /** item → its weight */
  readonly weight: Float64Array;
}

/** The sites by their value of some attribute. */
export interface Groups {
  /** site → its group, or −1 if it has no value */
  readonly of: Int32Array;
  readonly names: readonly string[];
}

/** Forward is from the source to the target. */
export const Way = { Forward: 0, Both: 1, Backward: 2 } as const;
export type Way = (typeof Way)[keyof typeof Way];

/** The same way, seen from the other end. */
export function turned(way: Way): Way {
  return (Way.Backward - way) as Way;
}

/** Never changed once made, so whatever is derived from a graph may be cached. Its own `Sites` are its edges. */
export interface Graph extends Topology, Sites {
  /** edge → its weight, finite and not negative; the total is finite too */
  readonly weight: Float64Array;
  /** edge → how long it is, finite and not negative. Without it the weights are the lengths. */
  readonly length?: Float64Array;
  /** edge → the `Way` that its links lead. Absent if all lead forward. */
  readonly ways?: Uint8Array;
  /** Present if the sites are the vertices. The edges are then all free, and have no costs. */
  readonly vertexSites?: Sites;
  /** vertex → its weight, if the items are the vertices */
  readonly vertexWeight?: Float64Array;
  /** It replaces the reach, and has items of its own. */
  readonly table?: CoverageTable;
  /** For a question with quotas. */
  readonly groups?: Groups;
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
