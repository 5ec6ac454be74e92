import { adjacencyOf } from '../../graph/adjacency';
import type { Topology } from '../../graph/graph';

/** Edges of an instance, no two of which share a vertex. */
export type Matching = readonly number[];

/**
 * The problem that every stage solves: choose a matching of at most k candidate edges. It is worth `offset`,
 * plus the weights of the vertices that it covers, plus the weights of the edges that touch them.
 * All weights are whole numbers, and their total is under 2^53.
 */
export interface Instance extends Topology {
  readonly k: number;
  readonly offset: number;
  /** edge → its weight */
  readonly weight: Float64Array;
  /** edge → 1 if it may be chosen */
  readonly candidate: Uint8Array;
  /** vertex → the weight that was folded into it */
  readonly foldedWeight: Float64Array;
  /** edge → the same edge in the whole instance, ascending. Absent in the whole instance itself. */
  readonly origin?: Int32Array;
  /** edge of the whole instance → the graph's edge. Present only if there are stubs, which repeat edges. */
  readonly standsFor?: Int32Array;
  /** vertex → its place in the user's own order of elimination, if there is one */
  readonly rank?: Int32Array;
  /** Edges of the whole instance that are chosen already; `k` and `offset` allow for them. */
  readonly taken: Matching;
}

/** Caches what is derived from an instance, which never changes. */
export function perInstance<T extends NonNullable<unknown>>(
  derive: (instance: Instance) => T,
): (instance: Instance) => T {
  const cache = new WeakMap<Instance, T>();
  return (instance) => {
    let value = cache.get(instance);
    if (value === undefined) cache.set(instance, (value = derive(instance)));
    return value;
  };
}

export function withBudget(instance: Instance, k: number): Instance {
  return k === instance.k ? instance : { ...instance, k };
}

/** vertex → what covering it alone is worth */
export const vertexWorth = perInstance(({ edgeCount, source, target, weight, foldedWeight }) => {
  const worth = foldedWeight.slice();
  for (let e = 0; e < edgeCount; e++) {
    worth[source[e]] += weight[e];
    worth[target[e]] += weight[e];
  }
  return worth;
});

/** edge → what choosing it alone is worth, the paper's μ; 0 if it is no candidate */
export const edgeWorth = perInstance((instance) => {
  const { edgeCount, source, target, weight, candidate } = instance;
  const atVertex = vertexWorth(instance);
  const worth = new Float64Array(edgeCount);
  for (let e = 0; e < edgeCount; e++) {
    if (candidate[e]) worth[e] = atVertex[source[e]] - weight[e] + atVertex[target[e]];
  }
  return worth;
});

/** What covering every vertex would be worth. */
export const totalWorth = perInstance(({ offset, weight, foldedWeight }) => {
  let total = offset;
  for (let e = 0; e < weight.length; e++) total += weight[e];
  for (let v = 0; v < foldedWeight.length; v++) total += foldedWeight[v];
  return total;
});

export const candidateCount = perInstance(({ candidate }) => {
  let count = 0;
  for (let e = 0; e < candidate.length; e++) count += candidate[e];
  return count;
});

export function valueOf(instance: Instance, matching: Matching): number {
  const { source, target, weight, foldedWeight } = instance;
  const { start, neighbour, edge } = adjacencyOf(instance);
  const covered = new Uint8Array(instance.vertexCount);
  let value = instance.offset;
  for (let end = 0; end < 2 * matching.length; end++) {
    const v = end & 1 ? target[matching[end >> 1]] : source[matching[end >> 1]];
    covered[v] = 1;
    value += foldedWeight[v];
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (!covered[neighbour[arc]]) value += weight[edge[arc]];
    }
  }
  return value;
}

/** A matching of an instance, as edges of the whole instance. */
export function lift({ origin, taken }: Instance, matching: Matching): Matching {
  return origin ? taken.concat(matching.map((e) => origin[e])) : matching;
}

/** The edges of a matching of the whole instance that are still candidates here. */
export function project({ origin, candidate }: Instance, matching: Matching): Matching {
  if (!origin) return matching;
  const projected: number[] = [];
  let e = 0;
  for (const original of Int32Array.from(matching).sort()) {
    while (e < origin.length && origin[e] < original) e++;
    if (origin[e] === original && candidate[e]) projected.push(e);
  }
  return projected;
}

/** edge of `part` → the same edge in the instance that it was restricted from */
export function embedding(instance: Instance, part: Instance): Int32Array {
  const inWhole = part.origin ?? part.source.map((_, e) => e);
  const { origin } = instance;
  if (!origin) return inWhole;
  let e = 0;
  return inWhole.map((original) => {
    while (origin[e] < original) e++;
    return e;
  });
}

/** vertex of `part` → the same vertex in the instance that it was restricted from */
export function vertexEmbedding(instance: Instance, part: Instance): Int32Array {
  const inInstance = new Int32Array(part.vertexCount);
  embedding(instance, part).forEach((e, own) => {
    inInstance[part.source[own]] = instance.source[e];
    inInstance[part.target[own]] = instance.target[e];
  });
  return inInstance;
}

/** The nearest price at which sums of prices and weights are still exact in a double. */
export function exactPrice(instance: Instance, price: number): number {
  // A double has 53 bits, and two are kept spare, since a sum may count each weight at both of its ends.
  const step = Math.min(1, 2 ** (Math.ceil(Math.log2(totalWorth(instance) + 1)) - 51));
  return Math.round(price / step) * step;
}

/** More than rounding can lose in a sum of so many terms, if no partial sum passes `size`. */
export function roundingMargin(terms: number, size: number): number {
  // Each addition loses at most half an epsilon of `size`. The 4 is for the few operations around the sum.
  return (terms + 4) * size * Number.EPSILON;
}
