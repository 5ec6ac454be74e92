// A solver's solution file keeps nothing of a programme but its variables' names. So one of them says which graph it is for.
import type { Graph } from '../../graph/graph';
import { hashColumns } from '../../graph/hash';
import { itemWeightsOf } from '../../graph/sites';

const SEED = 0x2545f491;

export interface Stamp {
  readonly sites: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Hashes. The order counts, since a variable names a site by its number. */
  readonly ends: string;
  readonly weights: string;
}

export function stampOf(graph: Graph): Stamp {
  const { vertexSites, vertexCount, edgeCount, source, target } = graph;
  const hexOf = (...columns: Parameters<typeof hashColumns>[0]): string =>
    (hashColumns(columns, SEED) >>> 0).toString(16);
  return {
    sites: vertexSites ? 'vertices' : 'edges',
    vertexCount,
    edgeCount,
    ends: hexOf(source, target),
    weights: hexOf(itemWeightsOf(graph)),
  };
}

export function stampVariable(graph: Graph): string {
  const { sites, vertexCount, edgeCount, ends, weights } = stampOf(graph);
  return ['graph', vertexCount, edgeCount, ends, weights, sites].join('_');
}

export function stampIn(variable: string): Stamp | undefined {
  const [, vertices, edges, ends, weights, sites] =
    /^graph_(\d+)_(\d+)_(\w+)_(\w+)_(edges|vertices)$/.exec(variable) ?? [];
  return sites
    ? { sites, vertexCount: Number(vertices), edgeCount: Number(edges), ends, weights }
    : undefined;
}
