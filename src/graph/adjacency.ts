import { type Graph, type Topology, Way } from './graph';

/** An arc is an edge as seen from one of its ends. Those of vertex v run from `start[v]` up to `start[v + 1]`. */
export interface Adjacency {
  /** vertex → its first arc */
  readonly start: Int32Array;
  /** arc → the vertex at the far end */
  readonly neighbour: Int32Array;
  /** arc → the edge */
  readonly edge: Int32Array;
}

const cache = new WeakMap<Topology, Adjacency>();

/** With a direction, only the arcs that lead `upstream` or `downstream`. */
export function adjacencyOf(graph: Topology & Partial<Graph>, direction?: string): Adjacency {
  let adjacency = cache.get(graph);
  if (!adjacency) cache.set(graph, (adjacency = buildAdjacency(graph)));
  return direction === undefined
    ? adjacency
    : oneWay(graph, adjacency, direction === 'upstream' ? graph.target : graph.source);
}

function oneWay(
  { vertexCount, ways }: Topology & Partial<Graph>,
  all: Adjacency,
  from: Int32Array,
): Adjacency {
  const [start, neighbour, edge] = [all.start, all.neighbour, all.edge].map(
    ({ length }) => new Int32Array(length),
  );
  for (let v = 0, count = 0; v < vertexCount; start[++v] = count)
    for (let arc = all.start[v]; arc < all.start[v + 1]; arc++) {
      const wrongWay = from[all.edge[arc]] === v ? Way.Backward : Way.Forward;
      if ((ways?.[all.edge[arc]] ?? Way.Forward) === wrongWay) continue;
      neighbour[count] = all.neighbour[arc];
      edge[count++] = all.edge[arc];
    }
  return { start, neighbour, edge };
}

function buildAdjacency({ vertexCount, edgeCount, source, target }: Topology): Adjacency {
  const start = new Int32Array(vertexCount + 1);
  for (let e = 0; e < edgeCount; e++) {
    start[source[e] + 1]++;
    start[target[e] + 1]++;
  }
  for (let v = 0; v < vertexCount; v++) start[v + 1] += start[v];

  const nextArc = start.slice(0, vertexCount);
  const neighbour = new Int32Array(2 * edgeCount);
  const edge = new Int32Array(2 * edgeCount);
  for (let e = 0; e < edgeCount; e++) {
    const atSource = nextArc[source[e]]++;
    const atTarget = nextArc[target[e]]++;
    neighbour[atSource] = target[e];
    neighbour[atTarget] = source[e];
    edge[atSource] = edge[atTarget] = e;
  }
  return { start, neighbour, edge };
}
