// Where a graph's monitors may stand, and what they watch. A site or an item goes by its number among its own kind.
import { Constraint, type Graph, type Sites } from './graph';

/** What differs from MaxED, whose sites and items are edges. */
export interface Kinds {
  readonly place?: 'vertices';
  /** A table's items are neither edges nor vertices. */
  readonly watch?: 'vertices' | 'table';
}

export function kindsOf({ vertexSites, vertexWeight, table }: Partial<Graph>): Kinds {
  return {
    ...(vertexSites && { place: 'vertices' }),
    ...((table ?? vertexWeight) && { watch: table ? 'table' : 'vertices' }),
  };
}

/** Whether its sites and its items are edges. */
export function isAboutEdges({ vertexSites, vertexWeight, table }: Graph): boolean {
  return !vertexSites && !vertexWeight && !table;
}

export function sitesOf(graph: Graph): Sites {
  return graph.vertexSites ?? graph;
}

export function withSiteColumns(graph: Graph, columns: Partial<Sites>): Graph {
  const { vertexSites } = graph;
  return vertexSites ? { ...graph, vertexSites: { ...vertexSites, ...columns } } : { ...graph, ...columns };
}

/** item → its weight */
export function itemWeightsOf({ table, vertexWeight, weight }: Graph): Float64Array {
  return table?.weight ?? vertexWeight ?? weight;
}

/** Ascending. */
export function requiredSites(graph: Graph): number[] {
  return sitesWhere(graph, (kind) => kind === Constraint.Required);
}

/** Those that are free or required, ascending. */
export function allowedSites(graph: Graph): number[] {
  return sitesWhere(graph, (kind) => kind !== Constraint.Forbidden);
}

function sitesWhere(graph: Graph, test: (constraint: number) => boolean): number[] {
  const { constraint } = sitesOf(graph);
  const sites: number[] = [];
  for (let site = 0; site < constraint.length; site++) if (test(constraint[site])) sites.push(site);
  return sites;
}

/** What is free goes by its gain, before all else. */
export function gainPerPrice(gain: number, price: number): number {
  return gain / (price || 1e-100);
}
