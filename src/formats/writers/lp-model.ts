import { Constraint, type Graph } from '../../graph/graph';
import { decimalScale } from '../../graph/weight-sum';

export const NONE = -1;

/**
 * Which variables the strong formulation has, and what they gain. Required edges are taken first. Among the
 * others some optimum is a matching, plus edges that are chosen for one end alone. Such an end has a forbidden
 * edge: were all its edges free, one that nothing else dominates would do as well, and extend the matching.
 */
export interface LpModel {
  /** The edges with a variable x. */
  readonly choosable: readonly number[];
  /** The vertices with a variable s. */
  readonly singles: readonly number[];
  /** The vertices with a variable y. */
  readonly coverable: readonly number[];
  /** The edges with a variable t. */
  readonly overlapping: readonly number[];
  /** vertex → the edge that its s stands for, or NONE */
  readonly singleEdge: Int32Array;
  /** Whether the edge is free, and touches no required edge. */
  readonly isMatchable: (edge: number) => boolean;
  readonly edgeGain: (edge: number) => number;
  readonly vertexGain: (vertex: number) => number;
}

/** With `isMatching` no edge is chosen for one end alone. */
export function lpModel(graph: Graph, isMatching = false): LpModel {
  const { vertexCount, edgeCount, source, target, weight, constraint } = graph;
  const edges = Array.from({ length: edgeCount }, (_, e) => e);
  const vertices = Array.from({ length: vertexCount }, (_, v) => v);
  // Sums are taken in whole units, so that 0.1 + 0.2 is written as 0.3.
  const scale = decimalScale(weight);
  const units = scale === undefined ? weight : weight.map((w) => Math.round(w * scale));
  const inWeight = (sum: number): number => sum / (scale ?? 1);

  /** vertex → a required edge at it, or NONE */
  const requiredAt = new Int32Array(vertexCount).fill(NONE);
  const freeAt = new Int32Array(vertexCount).fill(NONE);
  for (const e of edges) {
    if (constraint[e] === Constraint.Required) requiredAt[source[e]] = requiredAt[target[e]] = e;
    if (constraint[e] === Constraint.Free) freeAt[source[e]] = freeAt[target[e]] = e;
  }
  /** The required edge that is credited with this edge's weight, or NONE. */
  const dominator = (e: number): number => Math.max(requiredAt[source[e]], requiredAt[target[e]]);
  const isMatchable = (e: number): boolean => constraint[e] === Constraint.Free && dominator(e) === NONE;

  const credit = new Float64Array(edgeCount);
  const openDegree = new Float64Array(vertexCount);
  const singleEdge = new Int32Array(vertexCount).fill(NONE);
  const isCoverable = new Uint8Array(vertexCount);
  for (const e of edges) {
    if (dominator(e) !== NONE) credit[dominator(e)] += units[e];
    else {
      for (const v of [source[e], target[e]]) {
        openDegree[v] += units[e];
        if (constraint[e] === Constraint.Forbidden && !isMatching) singleEdge[v] = freeAt[v];
        if (freeAt[v] !== NONE) isCoverable[v] = 1;
      }
    }
  }

  return {
    choosable: edges.filter((e) => constraint[e] === Constraint.Required || isMatchable(e)),
    singles: vertices.filter((v) => singleEdge[v] !== NONE),
    coverable: vertices.filter((v) => isCoverable[v]),
    overlapping: edges.filter((e) => weight[e] > 0 && isCoverable[source[e]] && isCoverable[target[e]]),
    singleEdge,
    isMatchable,
    edgeGain: (e) =>
      inWeight(isMatchable(e) ? openDegree[source[e]] - units[e] + openDegree[target[e]] : credit[e]),
    vertexGain: (v) => inWeight(openDegree[v]),
  };
}
