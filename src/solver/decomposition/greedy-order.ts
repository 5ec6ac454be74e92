import { allVertices, type Topology } from '../../graph/graph';
import { MaxHeap } from '../../graph/max-heap';
import type { Random } from '../../graph/random';
import { EliminationGraph } from './elimination-graph';

/** An order in which to eliminate vertices. It stands for a tree decomposition: a vertex's bag is itself and its neighbours when it goes. */
export interface Ordering {
  readonly order: Int32Array;
  readonly width: number;
  /** Vertices that left without joining their neighbours. If there are any, the order is wider than `width`. */
  readonly cut: readonly number[];
  /** What finding it cost, in units of work. */
  readonly work: number;
}

export interface GreedyRule {
  /** What the next vertex has least of: neighbours, or missing edges among them (in all, or for each neighbour). */
  readonly least: 'degree' | 'fill' | 'fill-ratio';
  /** When every vertex would pass this width, one with many neighbours is cut out. */
  readonly maxWidth: number;
  /** Stops at the first cut, and leaves the order unfinished. */
  readonly exactOnly?: boolean;
  /** Whole components to order; by default all. */
  readonly vertices?: Int32Array;
  readonly random: Random;
}

/** Ranks a vertex below all that fit. */
const TOO_WIDE = 2 ** 32;

/** Ties are broken and cuts made block by block, so that the order, and every pass along it, stays in the cache. */
const BLOCK = 8192;
const PAST_DEGREES = 2 ** 22;
/** Eliminating a vertex, and looking at a pair of vertices, in units of work. */
const VERTEX_COST = 100;
const PAIR_COST = 6;

export function orderingWork(remaining: EliminationGraph, vertexCount: number): number {
  return PAIR_COST * remaining.work + VERTEX_COST * vertexCount;
}

export function greedyOrder(graph: Topology, rule: GreedyRule): Ordering {
  const { least, maxWidth, exactOnly, random, vertices = allVertices(graph) } = rule;
  const remaining = new EliminationGraph(graph, vertices);
  const { degree, gone } = remaining;
  const order = new Int32Array(vertices.length);
  const cut: number[] = [];
  let placed = 0;
  let width = 0;

  // Leaves, then vertices on a path, never do harm, and sparse graphs are mostly these.
  for (let small = 1; small <= Math.min(2, maxWidth); small++) {
    const stack: number[] = [];
    for (let i = 0; i < vertices.length; i++) {
      for (let v: number | undefined = vertices[i]; v !== undefined; v = stack.pop()) {
        if (gone[v] || degree[v] > small) continue;
        width = Math.max(width, degree[v]);
        order[placed++] = v;
        for (const u of remaining.eliminate(v)) if (degree[u] <= small) stack.push(u);
      }
    }
  }

  const heap = new MaxHeap(graph.vertexCount);
  const fill = new Int32Array(graph.vertexCount);
  const blockOf = (v: number): number => Math.floor(v / BLOCK);
  const tieBreak = (v: number): number => (blockOf(v) + random.fraction()) / (blockOf(graph.vertexCount) + 1);
  const rank = (v: number): void => {
    if (degree[v] > maxWidth)
      return heap.set(v, degree[v] * (1 + random.fraction()) - TOO_WIDE - PAST_DEGREES * blockOf(v));
    // The ratio is scaled so that the random fraction below breaks only ties within a quarter.
    const score =
      least === 'degree' ? degree[v] : least === 'fill' ? fill[v] : (4 * fill[v]) / (degree[v] + 1);
    heap.set(v, -score - tieBreak(v));
  };
  const reconsider = (v: number): void => {
    if (least !== 'degree' && degree[v] <= maxWidth) fill[v] = remaining.fillOf(v);
    rank(v);
  };
  const creditCommonNeighbours = (a: number, b: number): void => {
    const fewer = degree[a] < degree[b] ? a : b;
    for (const v of remaining.neighbours(fewer)) {
      if (!remaining.adjacent(v, a ^ b ^ fewer)) continue;
      fill[v]--;
      rank(v);
    }
  };

  for (const v of vertices) if (!gone[v]) reconsider(v);
  while (heap.size > 0) {
    const v = heap.top;
    heap.remove(v);
    order[placed++] = v;
    if (degree[v] <= maxWidth) {
      width = Math.max(width, degree[v]);
      remaining.eliminate(v, least === 'degree' ? undefined : creditCommonNeighbours).forEach(reconsider);
    } else {
      cut.push(v);
      if (exactOnly) break;
      remaining.remove(v).forEach(reconsider);
    }
  }
  return { order, width, cut, work: orderingWork(remaining, vertices.length) };
}
