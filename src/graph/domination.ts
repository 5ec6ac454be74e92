import { adjacencyOf } from './adjacency';
import { type ExactSum, exactSum } from './exact-units';
import { Constraint, type Graph } from './graph';
import { itemWeightsOf, sitesOf } from './sites';
import { decimalScale, sumWeights } from './weight-sum';

/** An edge's or a vertex's part in a solution. One that is neither chosen nor an item has none. */
export const Role = { Undominated: 0, Dominated: 1, Chosen: 2, Partly: 3, None: 4 } as const;
export type Role = (typeof Role)[keyof typeof Role];

/** Of the items. */
export function totalWeight(graph: Graph): number {
  return sumWeights(itemWeightsOf(graph));
}

/** edge → its Role when `chosen` is the solution. */
export function edgeRoles(graph: Graph, chosen: Iterable<number>): Uint8Array {
  const { source, target } = graph;
  const roles = new Uint8Array(graph.edgeCount);
  const covered = new Uint8Array(graph.vertexCount);
  for (const e of chosen) {
    roles[e] = Role.Chosen;
    covered[source[e]] = covered[target[e]] = 1;
  }
  for (let e = 0; e < graph.edgeCount; e++) roles[e] ||= covered[source[e]] | covered[target[e]];
  return roles;
}

/** The value of a solution of MaxED itself. */
export function dominatedWeight(graph: Graph, chosen: Iterable<number>): number {
  const roles = edgeRoles(graph, chosen);
  const weights = new Float64Array(graph.edgeCount);
  let count = 0;
  for (let e = 0; e < graph.edgeCount; e++) {
    if (roles[e] !== Role.Undominated) weights[count++] = graph.weight[e];
  }
  return sumWeights(weights.subarray(0, count));
}

const scales = new WeakMap<Graph, number | undefined>();

/** count → the value of the first so many of the edges */
export function runningWeights(graph: Graph, edges: readonly number[]): Float64Array {
  if (!scales.has(graph)) scales.set(graph, decimalScale(graph.weight));
  const scale = scales.get(graph);
  const { start, neighbour, edge } = adjacencyOf(graph);
  const covered = new Uint8Array(graph.vertexCount);
  const values = new Float64Array(edges.length + 1);
  let sum = 0;
  edges.forEach((chosen, i) => {
    for (const v of [graph.source[chosen], graph.target[chosen]]) {
      if (covered[v]) continue;
      covered[v] = 1;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const weight = covered[neighbour[arc]] ? 0 : graph.weight[edge[arc]];
        sum += scale ? Math.round(weight * scale) : weight;
      }
    }
    values[i + 1] = sum / (scale ?? 1);
  });
  return values;
}

/** Some edges or items: how many, and what they weigh together. */
export interface Tally {
  readonly count: number;
  readonly weight: number;
}

/** The edges at a vertex: its degree and weighted degree. */
export function tallyAtVertex(graph: Graph, vertex: number): Tally {
  const { start, edge } = adjacencyOf(graph);
  const edges = edge.subarray(start[vertex], start[vertex + 1]);
  return { count: edges.length, weight: sumAt(graph.weight, edges) };
}

export function sumAt(weight: Float64Array, items: ArrayLike<number>): number {
  const weights = new Float64Array(items.length);
  for (let at = 0; at < items.length; at++) weights[at] = weight[items[at]];
  return sumWeights(weights);
}

/** What some sites cost together. */
export function exactCostOf(graph: Graph, sites: readonly number[]): ExactSum {
  const { cost } = sitesOf(graph);
  return exactSum(Float64Array.from(sites, (site) => cost?.[site] ?? 1));
}

export function costOf(graph: Graph, sites: readonly number[]): number {
  return sitesOf(graph).cost ? exactCostOf(graph, sites).amount : sites.length;
}

/** Whether some edges may be chosen, and all of them cost the same, and more than nothing. */
export function hasEqualCosts({ cost, constraint }: Graph): boolean {
  const first = constraint.indexOf(Constraint.Free);
  const differs = (own: number, e: number): boolean =>
    constraint[e] === Constraint.Free && own !== cost?.[first];
  return first >= 0 && cost?.[first] !== 0 && !cost?.some(differs);
}
