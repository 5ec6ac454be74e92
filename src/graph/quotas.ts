// Limits on how many chosen sites each of a graph's groups has.
import { Constraint, type Graph } from './graph';
import { requiredSites, sitesOf } from './sites';

export interface Quota {
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** group → how many of the sites it has */
export function countsByGroup({ groups }: Graph, sites: readonly number[]): Int32Array {
  const counts = new Int32Array(groups?.names.length ?? 0);
  for (const site of sites) if (groups && groups.of[site] >= 0) counts[groups.of[site]]++;
  return counts;
}

/** The first group of which there are too few or too many among the sites. */
export function breachOf(
  graph: Graph,
  sites: readonly number[],
  { atLeast = 0, atMost = Infinity }: Quota,
): { name: string; count: number } | undefined {
  const counts = countsByGroup(graph, sites);
  const group = counts.findIndex((count) => count < atLeast || count > atMost);
  return group < 0 ? undefined : { name: graph.groups?.names[group] ?? '', count: counts[group] };
}

/** The required sites, and the cheapest that each group lacks, ascending. No answer has fewer sites, or costs less. */
export function cheapestSites(graph: Graph, { atLeast = 0 }: Quota): number[] {
  const { groups } = graph;
  const { constraint, cost } = sitesOf(graph);
  const sites = requiredSites(graph);
  if (!groups || atLeast === 0) return sites;
  const counts = countsByGroup(graph, sites);
  const free = [...constraint.keys()].filter(
    (site) => constraint[site] === Constraint.Free && groups.of[site] >= 0,
  );
  if (cost) free.sort((a, b) => cost[a] - cost[b]);
  return sites.concat(free.filter((site) => counts[groups.of[site]]++ < atLeast)).sort((a, b) => a - b);
}
