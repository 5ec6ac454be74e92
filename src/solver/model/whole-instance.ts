import { Constraint, type Graph } from '../../graph/graph';
import { asMatching } from '../../graph/matching';
import { requiredSites } from '../../graph/sites';
import { flagged } from '../../graph/subgraph';
import type { Instance, Matching } from './instance';
import { type Units, unitsOf } from './units';

/** A graph and a budget as an Instance, with the way back. */
export interface Translation {
  readonly instance: Instance;
  readonly units: Units;
  /** Undefined for the end of a stub. */
  graphVertex(v: number): number | undefined;
  graphEdge(e: number): number;
  /** The graph's edges for a matching, ascending, the required ones included. */
  graphEdges(matching: Matching): number[];
}

/**
 * Required edges are paid for first, and what they dominate moves into the offset.
 *
 * Some optimum of the rest is a matching, with one exception: a vertex at a forbidden edge may be worth covering
 * by an edge whose other end is covered already. Such a vertex gets a weightless stub to a new vertex,
 * which stands for any allowed edge at it. With `isMatching` there is no such exception, and no edge may meet a required one.
 */
export function translate(graph: Graph, k: number, order?: Int32Array, isMatching = false): Translation {
  const { vertexCount, edgeCount, source, target, constraint } = graph;
  const units = unitsOf(graph.weight);
  const required = requiredSites(graph);
  const covered = new Uint8Array(vertexCount);
  for (const e of required) covered[source[e]] = covered[target[e]] = 1;

  const stubs = isMatching ? [] : findStubs(graph, covered);
  const size = edgeCount + stubs.length;
  const weight = new Float64Array(size);
  const candidate = new Uint8Array(size).fill(1);
  let offset = 0;
  for (let e = 0; e < edgeCount; e++) {
    const isDominated = covered[source[e]] | covered[target[e]];
    if (isDominated) offset += units.weight[e];
    else weight[e] = units.weight[e];
    if (constraint[e] !== Constraint.Free || (isMatching && isDominated)) candidate[e] = 0;
  }

  const graphEdge = (e: number): number => (e < edgeCount ? e : stubs[e - edgeCount].edge);
  const instance: Instance = {
    vertexCount: vertexCount + stubs.length,
    edgeCount: size,
    source: extended(source, stubs.length, (i) => stubs[i].vertex),
    target: extended(target, stubs.length, (i) => vertexCount + i),
    weight,
    candidate,
    foldedWeight: new Float64Array(vertexCount + stubs.length),
    k: Math.min(k - required.length, (vertexCount + stubs.length) >> 1),
    offset,
    taken: [],
    standsFor: stubs.length > 0 ? new Int32Array(size).map((_, e) => graphEdge(e)) : undefined,
    rank: order && ranksOf(order, vertexCount + stubs.length),
  };
  const graphEdges = (matching: Matching): number[] => {
    const chosen = matching.map(graphEdge);
    const ascending = Int32Array.from(chosen.concat(required)).sort();
    return Array.from(ascending).filter((e, i) => e !== ascending[i - 1]);
  };
  return { instance, units, graphVertex: (v) => (v < vertexCount ? v : undefined), graphEdge, graphEdges };
}

/** A matching that is worth no less than the graph's edges, as far as they may be chosen. It may pass the budget. */
export function matchingFor(translation: Translation, graphEdges: readonly number[]): Matching {
  const { instance } = translation;
  const wanted = new Set(graphEdges);
  const isStub = (e: number): boolean => translation.graphVertex(instance.target[e]) === undefined;
  const edges = flagged(instance.candidate).filter((e) => wanted.has(translation.graphEdge(e)) && !isStub(e));
  return asMatching(instance, edges, (e) => instance.candidate[e] === 1);
}

/** The ends of stubs are leaves, and go first. */
function ranksOf(order: Int32Array, vertexCount: number): Int32Array {
  const rank = new Int32Array(vertexCount);
  order.forEach((v, place) => (rank[v] = place + 1));
  return rank;
}

function findStubs(graph: Graph, covered: Uint8Array): { vertex: number; edge: number }[] {
  const { edgeCount, source, target, weight, constraint } = graph;
  if (!constraint.includes(Constraint.Forbidden)) return [];
  const needsStub = new Uint8Array(graph.vertexCount);
  for (let e = 0; e < edgeCount; e++) {
    const undominated = !covered[source[e]] && !covered[target[e]];
    if (constraint[e] === Constraint.Forbidden && weight[e] > 0 && undominated) {
      needsStub[source[e]] = needsStub[target[e]] = 1;
    }
  }
  const stubs = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (constraint[edge] !== Constraint.Free) continue;
    for (const vertex of [source[edge], target[edge]]) {
      if (needsStub[vertex]) stubs.push({ vertex, edge });
      needsStub[vertex] = 0;
    }
  }
  return stubs;
}

function extended(values: Int32Array, extra: number, valueAt: (i: number) => number): Int32Array {
  if (extra === 0) return values;
  const longer = new Int32Array(values.length + extra);
  longer.set(values);
  for (let i = 0; i < extra; i++) longer[values.length + i] = valueAt(i);
  return longer;
}
