// The search from some sites up to a limit, in hops or along the lengths.
import { type Adjacency, adjacencyOf } from './adjacency';
import { ExactUnits } from './exact-units';
import { allVertices, type Graph, type Topology, Way } from './graph';
import { MaxHeap } from './max-heap';

/** With no field, a chosen site dominates what it touches. */
export interface Reach {
  /** In hops: 1 is the edges that touch it, 2 also those that touch these. */
  readonly radius?: number;
  /** Along the network: the edges whose nearer end is at most so far from one of its own. */
  readonly within?: number;
  /** Only `upstream` or `downstream`, and then without end unless a radius or a distance is given. */
  readonly direction?: string;
  /** An edge counts for the share of its length that is within the distance. */
  readonly partial?: boolean;
  /** So many chosen sites must reach an item. */
  readonly times?: number;
}

/** It can keep sites as chosen, and then finds only what those do not dominate. A result is good until the next call. */
export interface ItemSearch {
  /** A count of its steps so far. */
  readonly work: number;
  /** The items that any of these reach. */
  from(sites: readonly number[]): Int32Array;
  /** The items that are dominated once these are kept too. */
  keep(sites: readonly number[]): Int32Array;
  /** How many more sites must reach an item. */
  demandOf(item: number): number;
  /** A kept site that reaches an item, which some must. */
  holderOf(item: number): number;
}

const State = { Unmet: 0, Queued: 1, Met: 2 } as const;

/** Whole numbers up to twice this add up exactly in a double. */
const LARGEST_WHOLE = 2 ** 52;

/**
 * Finds whole edges or vertices, each once, and the nearest first. Beside kept sites it goes only where it comes nearer.
 * Where doubles cannot tell whether a vertex is in reach, the search is made again in exact units.
 */
export class ReachSearch implements ItemSearch {
  /** vertex → its distance from the kept sites, or Infinity; and one of them that reaches it */
  readonly distance: Float64Array;
  private readonly nearest: Int32Array;
  /** vertex → 1 if it is in reach */
  private readonly isReached: Uint8Array;
  /** The vertices that a search has come nearer to, and the distance that each had before. */
  private readonly met: Int32Array;
  private readonly before: Float64Array;
  private readonly adjacency: Adjacency;
  /** site → the two vertices that its search starts from, which may be one */
  private readonly roots: readonly Int32Array[];
  /** For watched edges with a direction: edge → a site that reaches it, or −1 */
  private readonly holder?: Int32Array;
  /** The vertices that all searches have met. */
  work = 0;
  private readonly found: Int32Array;
  /** arc → its length, or Infinity beyond the reach */
  private readonly length?: Float64Array;
  private readonly meanLength: number = 1;
  private readonly leastLength: number = 1;
  private heap?: MaxHeap;
  private readonly state: Uint8Array;
  private readonly queues: readonly Int32Array[];
  /** A vertex is surely in reach up to the first, and surely not beyond the second. */
  private readonly surely: number;
  private readonly limit: number;
  private readonly exact?: { units: ExactUnits; limit: bigint };

  constructor(
    private readonly graph: Topology & Partial<Graph>,
    { direction, radius = direction === undefined ? 1 : graph.vertexCount + 1, within }: Reach,
    kept: readonly number[] = [],
  ) {
    const { vertexCount, edgeCount } = graph;
    this.distance = new Float64Array(vertexCount).fill(Infinity);
    this.before = new Float64Array(vertexCount);
    this.nearest = new Int32Array(vertexCount);
    this.isReached = new Uint8Array(vertexCount);
    this.met = new Int32Array(vertexCount);
    this.found = new Int32Array(edgeCount + 1);
    this.adjacency = adjacencyOf(graph, direction);
    this.roots = rootsOf(graph, direction);
    if (direction !== undefined && !graph.vertexWeight) this.holder = new Int32Array(edgeCount).fill(-1);
    this.state = new Uint8Array(vertexCount);
    this.queues = [new Int32Array(vertexCount), new Int32Array(vertexCount)];
    // Between an edge and its end lies half a hop.
    this.surely = this.limit = graph.vertexSites && graph.vertexWeight ? radius : radius - 1;
    if (within !== undefined) {
      const stated = (graph.length ?? graph.weight) as Float64Array;
      // A length beyond the reach is on no path, so its digits must not count.
      const units = new ExactUnits(stated.filter((length) => length <= within));
      const [limit, scale] = [units.unitsIn(within), units.scale];
      const isWhole = scale !== undefined && limit < LARGEST_WHOLE;
      // Each length and each addition is off by half an epsilon at most, and a path has fewer than there are vertices.
      const error = isWhole ? 0 : (vertexCount + 2) * (within * Number.EPSILON + Number.MIN_VALUE);
      const { start, edge } = this.adjacency;
      this.length = new Float64Array(start[vertexCount]).map((_, arc) => {
        const one = stated[edge[arc]];
        return one > within ? Infinity : isWhole ? Math.round(one * scale) : one;
      });
      this.surely = isWhole ? Number(limit) : within - error;
      this.limit = isWhole ? Number(limit) : Math.min(Number.MAX_VALUE, within + error);
      this.exact = isWhole ? undefined : { units, limit };
      const usable = this.length.filter((length) => length < Infinity);
      this.meanLength = usable.reduce((sum, length) => sum + length / usable.length, 0);
      this.leastLength = 0;
    }
    this.keep(kept);
  }

  /** Whether the kept sites dominate this item. */
  dominates(item: number): boolean {
    const { graph, isReached, holder } = this;
    if (graph.vertexWeight) return isReached[item] > 0;
    return holder ? holder[item] >= 0 : (isReached[graph.source[item]] | isReached[graph.target[item]]) > 0;
  }

  demandOf(item: number): number {
    return this.dominates(item) ? 0 : 1;
  }

  holderOf(item: number): number {
    const { graph, nearest, holder } = this;
    if (graph.vertexWeight ?? holder) return (holder ?? nearest)[item];
    const [u, v] = [graph.source[item], graph.target[item]];
    return nearest[this.isReached[u] && this.distance[u] <= this.distance[v] ? u : v];
  }

  from(chosen: readonly number[]): Int32Array {
    return this.search(chosen, false);
  }

  keep(chosen: readonly number[]): Int32Array {
    return this.search(chosen, true);
  }

  private search(chosen: readonly number[], keeps: boolean): Int32Array {
    const { distance, before, met, state, surely, exact } = this;
    let count = this.walk(chosen, keeps);
    let isSure = true;
    for (let at = 0; at < count && exact; at++) isSure &&= distance[met[at]] <= surely;
    for (let at = 0; at < count; at++) {
      if (!keeps || !isSure) distance[met[at]] = before[at];
      state[met[at]] = State.Unmet;
    }
    if (!isSure) count = this.walkExactly(chosen, keeps);
    this.work += count;
    if (this.graph.vertexWeight) return met.subarray(0, this.collectVertices(count, keeps));
    const { holder } = this;
    return this.found.subarray(
      0,
      holder ? this.collectArcs(chosen, count, holder, keeps) : this.collect(count, keeps),
    );
  }

  /** Leaves only the new ones among the vertices that were met, and returns their number. */
  private collectVertices(metCount: number, keeps: boolean): number {
    const { met, isReached } = this;
    let count = 0;
    for (let at = 0; at < metCount; at++)
      if (!isReached[met[at]]) isReached[(met[count++] = met[at])] = Number(keeps);
    return count;
  }

  /** As `collect`, but only the edges that the direction leads on to, and the chosen ones themselves. */
  private collectArcs(
    chosen: readonly number[],
    metCount: number,
    holder: Int32Array,
    keeps: boolean,
  ): number {
    const { met, found, nearest } = this;
    const { start, edge } = this.adjacency;
    let count = 0;
    if (!this.graph.vertexSites) for (const e of chosen) if (holder[e] < 0) holder[(found[count++] = e)] = e;
    for (let at = 0; at < metCount; at++)
      for (let arc = start[met[at]]; arc < start[met[at] + 1]; arc++)
        if (holder[edge[arc]] < 0) holder[(found[count++] = edge[arc])] = nearest[met[at]];
    for (let at = 0; at < count && !keeps; at++) holder[found[at]] = -1;
    return count;
  }

  /** Finds the new edges at the vertices that were met, and returns their number. */
  private collect(metCount: number, keeps: boolean): number {
    const { met, found, isReached } = this;
    const { start, neighbour, edge } = this.adjacency;
    let count = 0;
    let fresh = 0;
    for (let at = 0; at < metCount; at++) {
      const v = met[at];
      if (isReached[v]) continue;
      isReached[(met[fresh++] = v)] = 1;
      for (let arc = start[v], end = start[v + 1]; arc < end; arc++) {
        // A branch here would go either way at random.
        found[count] = edge[arc];
        count += 1 - isReached[neighbour[arc]];
      }
    }
    while (!keeps && fresh > 0) isReached[met[--fresh]] = 0;
    return count;
  }

  /**
   * Delta-stepping, which is several times as quick as a heap. Each turn of the queue goes on from the vertices that are
   * within a mean length of the nearest. The few that later come nearer are queued again. Returns how many it met.
   */
  private walk(chosen: readonly number[], keeps: boolean): number {
    const { roots, distance, before, nearest, met, state, length, limit, meanLength, leastLength } = this;
    const { start, neighbour } = this.adjacency;
    let queue = this.queues[0];
    let next = this.queues[1];
    let count = 0;
    let size = 0;
    for (let end = 0; end < 2 * chosen.length; end++) {
      const v = roots[end & 1][chosen[end >> 1]];
      if (distance[v] === 0) continue;
      before[count] = distance[v];
      state[(queue[size++] = met[count++] = v)] = State.Queued;
      distance[v] = 0;
      if (keeps) nearest[v] = chosen[end >> 1];
    }
    for (let least = 0; size > 0 && least + leastLength <= limit;) {
      const horizon = least + meanLength;
      let nextSize = 0;
      least = Infinity;
      for (let at = 0; at < size; at++) {
        const v = queue[at];
        const own = distance[v];
        if (own > horizon) {
          next[nextSize++] = v;
          if (own < least) least = own;
          continue;
        }
        state[v] = State.Met;
        for (let arc = start[v], end = start[v + 1]; arc < end; arc++) {
          const u = neighbour[arc];
          const further = own + (length ? length[arc] : 1);
          if (further >= distance[u] || further > limit) continue;
          if (state[u] === State.Unmet) {
            before[count] = distance[u];
            met[count++] = u;
          }
          if (state[u] !== State.Queued) state[(next[nextSize++] = u)] = State.Queued;
          distance[u] = further;
          if (further < least) least = further;
          if (keeps) nearest[u] = nearest[v];
        }
      }
      const done = queue;
      queue = next;
      next = done;
      size = nextSize;
    }
    return count;
  }

  /** Dijkstra's search. The heap's order is only nearly right, so a vertex may be settled again. */
  private walkExactly(chosen: readonly number[], keeps: boolean): number {
    const { graph, nearest, met } = this;
    const { units, limit } = this.exact as NonNullable<ReachSearch['exact']>;
    const [heap, length] = [(this.heap ??= new MaxHeap(graph.vertexCount)), this.length as Float64Array];
    const { start, neighbour } = this.adjacency;
    const distance = new Map<number, bigint>();
    const meet = (v: number, far: bigint, from: number): void => {
      if (far >= (distance.get(v) ?? limit + 1n)) return;
      distance.set(v, far);
      if (keeps) nearest[v] = from;
      heap.set(v, -Number(far));
    };
    for (const site of chosen) for (const root of this.roots) meet(root[site], 0n, site);
    while (heap.size > 0) {
      const v = heap.top;
      heap.remove(v);
      for (let arc = start[v]; arc < start[v + 1]; arc++)
        if (length[arc] < Infinity)
          meet(neighbour[arc], (distance.get(v) as bigint) + units.unitsIn(length[arc]), nearest[v]);
    }
    met.set([...distance.keys()]);
    return distance.size;
  }
}

function rootsOf(graph: Topology & Partial<Graph>, direction: string | undefined): Int32Array[] {
  const { source, target, ways } = graph;
  if (graph.vertexSites) return new Array<Int32Array>(2).fill(allVertices(graph));
  if (direction === undefined) return [source, target];
  const [ahead, behind] = direction === 'upstream' ? [source, target] : [target, source];
  if (!ways) return [ahead, ahead];
  return [
    ahead.map((v, e) => (ways[e] === Way.Backward ? behind[e] : v)),
    ahead.map((v, e) => (ways[e] === Way.Forward ? v : behind[e])),
  ];
}
