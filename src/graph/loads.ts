// A site's load is the weight that it reaches by itself.
import type { Graph } from './graph';
import { type Reach, ReachSearch } from './reach-search';
import { allowedSites } from './sites';
import { tallyWithin } from './watching';

/** The sites that are not forbidden, and whose load is more than `maxLoad`. */
export function overloadedSites(graph: Graph, reach: Reach, maxLoad: number): number[] {
  // Without an end to the reach, a site reaches all that those behind it do. That spares a search from most of them.
  const isEndless =
    reach.direction !== undefined && (reach.radius ?? reach.within) === undefined && !graph.table;
  const ofSites = { ...graph, vertexWeight: graph.vertexSites && new Float64Array(graph.vertexCount) };
  const ahead =
    isEndless &&
    new ReachSearch(ofSites, { direction: reach.direction === 'upstream' ? 'downstream' : 'upstream' });
  return allowedSites(graph).filter((site) => {
    if (ahead && ahead.demandOf(site) === 0) return true;
    const isOverloaded = tallyWithin(graph, [site], reach).weight > maxLoad;
    if (ahead && isOverloaded) ahead.keep([site]);
    return isOverloaded;
  });
}
