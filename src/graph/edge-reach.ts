// What chosen edges dominate: every edge at a vertex that lies within reach of one of their ends.
import { adjacencyOf } from './adjacency';
import { dominatedWeight, EdgeRole, type Tally } from './domination';
import type { Graph } from './graph';
import { MaxHeap } from './max-heap';
import { decimalScale, sumWeights, unitsWithin } from './weight-sum';

/** With neither field, a chosen edge dominates the edges that touch it. */
export interface Reach {
  /** In hops: 1 is the edges that touch it, 2 also those that touch these. */
  readonly radius?: number;
  /** Along the network: the edges whose nearer end is at most so far from one of its own. */
  readonly within?: number;
}

export function reachesFurther({ radius = 1, within }: Reach): boolean {
  return radius > 1 || within !== undefined;
}

/** edge → its EdgeRole when `chosen` is the solution. */
export function rolesWithin(graph: Graph, chosen: readonly number[], reach: Reach): Uint8Array {
  const roles = new Uint8Array(graph.edgeCount);
  for (const e of reachSearchOf(graph, reach).from(chosen)) roles[e] = EdgeRole.Dominated;
  for (const e of chosen) roles[e] = EdgeRole.Chosen;
  return roles;
}

/** What some edges dominate, themselves included. */
export function tallyWithin(graph: Graph, chosen: readonly number[], reach: Reach): Tally {
  const edges = reachSearchOf(graph, reach).from(chosen);
  return { edgeCount: edges.length, weight: sumWeights(Float64Array.from(edges, (e) => graph.weight[e])) };
}

/** The value of a solution with any reach. */
export function valueWithin(graph: Graph, chosen: readonly number[], reach: Reach): number {
  return reachesFurther(reach) ? tallyWithin(graph, chosen, reach).weight : dominatedWeight(graph, chosen);
}

/** So many edges, evenly spread, stand for all. */
const SAMPLE_SIZE = 61;

/** About how many pairs there are of an edge and one that it dominates. */
export function expectedReachSize(graph: Graph, reach: Reach): number {
  const stride = Math.ceil(graph.edgeCount / SAMPLE_SIZE);
  let size = 0;
  for (let e = 0; e < graph.edgeCount; e += stride)
    size += stride * reachSearchOf(graph, reach).from([e]).length;
  return size;
}

/** The last search of each graph is kept, so that a small one costs little in a large graph. */
const searches = new WeakMap<Graph, { key: string; search: ReachSearch }>();

export function reachSearchOf(graph: Graph, reach: Reach): ReachSearch {
  const key = `${reach.radius ?? 1} ${reach.within}`;
  if (searches.get(graph)?.key !== key) searches.set(graph, { key, search: new ReachSearch(graph, reach) });
  return (searches.get(graph) as { search: ReachSearch }).search;
}

/** Dijkstra's search up to a limit. Hops need no heap, since vertices are then met in the order of their distance. */
export class ReachSearch {
  private readonly limit: number;
  private readonly length?: Float64Array;
  private readonly heap?: MaxHeap;
  /** vertex → its distance; Infinity between searches, and −1 once its edges are listed */
  private readonly distance: Float64Array;
  private readonly met: Int32Array;
  private metCount = 0;
  private readonly found: Int32Array;

  constructor(
    private readonly graph: Graph,
    { radius = 1, within }: Reach,
  ) {
    this.distance = new Float64Array(graph.vertexCount).fill(Infinity);
    this.met = new Int32Array(graph.vertexCount);
    this.found = new Int32Array(graph.edgeCount);
    this.limit = radius - 1;
    if (within === undefined) return;
    // In whole units, so that 0.1 + 0.2 is within 0.3.
    const length = graph.length ?? graph.weight;
    const scale = decimalScale(length);
    this.length = scale ? length.map((one) => Math.round(one * scale)) : length;
    this.limit = scale ? unitsWithin(within, scale) : within;
    this.heap = new MaxHeap(graph.vertexCount);
  }

  /** The dominated edges, the nearest first. The next search writes over them. */
  from(chosen: readonly number[]): Int32Array {
    const { graph, distance, met, found, heap, length, limit } = this;
    const { start, neighbour, edge } = adjacencyOf(graph);
    for (const e of chosen) {
      this.meet(graph.source[e], 0);
      this.meet(graph.target[e], 0);
    }
    let count = 0;
    for (let next = 0; next < this.metCount; next++) {
      const v = heap ? heap.top : met[next];
      heap?.remove(v);
      const own = distance[v];
      distance[v] = -1;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (distance[neighbour[arc]] < 0) continue;
        found[count++] = edge[arc];
        const further = own + (length ? length[edge[arc]] : 1);
        if (further <= limit) this.meet(neighbour[arc], further);
      }
    }
    while (this.metCount > 0) distance[met[--this.metCount]] = Infinity;
    return found.subarray(0, count);
  }

  private meet(v: number, distance: number): void {
    if (distance >= this.distance[v]) return;
    if (this.distance[v] === Infinity) this.met[this.metCount++] = v;
    this.distance[v] = distance;
    this.heap?.set(v, -distance);
  }
}

/** For each chosen edge, the weight that no other dominates: what the solution would lose without it. */
export function soleWeights(graph: Graph, chosen: readonly number[], reach: Reach): number[] {
  const search = reachSearchOf(graph, reach);
  const times = new Int32Array(graph.edgeCount);
  for (const edge of chosen) for (const e of search.from([edge])) times[e]++;
  return chosen.map((edge) =>
    sumWeights(Float64Array.from(search.from([edge]), (e) => (times[e] === 1 ? graph.weight[e] : 0))),
  );
}
