// Which sites lie near each other, and so are likely to reach much the same.
import { adjacencyOf } from '../../graph/adjacency';
import type { Graph, Topology } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { lengthOf, type Lists, transposed } from '../model/lists';
import type { WholeProblem } from './problem';

/** A walk goes on so far past what is no site. */
const LONGEST_DETOUR = 32;

/** `inGraph` leads from a site to its edge or vertex, and `siteAt` back, or to −1. */
export function walksOn(
  graph: Topology & Partial<Graph>,
  inGraph: readonly number[],
  siteAt: Int32Array,
  longestWalk: number,
): Pick<WholeProblem, 'nearby' | 'around'> {
  const { source, target, vertexSites, table } = graph;
  const { start, neighbour, edge } = adjacencyOf(graph);
  /** arc → the edge or the vertex that it leads to */
  const beyond = vertexSites ? neighbour : edge;
  const walk = (site: number, random: Random): number => {
    const bits = random.bits();
    let place = inGraph[site];
    let e = vertexSites ? -1 : place;
    let v = vertexSites ? place : bits & 1 ? source[e] : target[e];
    if (start[v] === start[v + 1]) return -1;
    // Half of the walks have one step, a quarter two, an eighth four, and so on.
    let steps = Math.min(longestWalk, bits & 2 ? 1 : (bits & -(bits & ~1) & ~1) >> 1);
    for (; steps > 0 || (siteAt[place] < 0 && steps > -LONGEST_DETOUR); steps--) {
      let arc = start[v] + random.below(start[v + 1] - start[v]);
      if (edge[arc] === e && ++arc === start[v + 1]) arc = start[v];
      e = edge[arc];
      v = neighbour[arc];
      place = beyond[arc];
    }
    return siteAt[place];
  };
  const holders = table && transposed(table, table.weight.length);
  /** A table need not follow the network, so there a site is near those that share an item with it. */
  const step = holders
    ? (site: number, random: Random): number => {
        const item = anyOf(table, inGraph[site], random);
        return item < 0 ? item : siteAt[anyOf(holders, item, random)];
      }
    : walk;
  return {
    nearby(site, random) {
      const other = step(site, random);
      return other < 0 ? random.below(inGraph.length) : other;
    },
    around(site, count) {
      const place = inGraph[site];
      const [found, met] = [new Set([site]), new Set(vertexSites ? [place] : [source[place], target[place]])];
      for (const v of met) {
        for (let arc = start[v]; arc < start[v + 1] && found.size < count; arc++) {
          if (siteAt[beyond[arc]] >= 0) found.add(siteAt[beyond[arc]]);
          met.add(neighbour[arc]);
        }
      }
      return [...found];
    },
  };
}

function anyOf(lists: Lists, list: number, random: Random): number {
  const length = lengthOf(lists, list);
  return length === 0 ? -1 : lists.entries[lists.start[list] + random.below(length)];
}
