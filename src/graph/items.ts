// What is watched under any terms, as items that each site reaches wholly or not at all.
import { CountingSearch } from './counting-search';
import type { Graph } from './graph';
import { Pieces } from './pieces';
import { RangeSearch } from './range-search';
import { type ItemSearch, type Reach, ReachSearch } from './reach-search';
import { itemWeightsOf, sitesOf } from './sites';

export interface Items {
  /** item → its weight */
  readonly weight: Float64Array;
  /** Present if they are pieces of the edges. */
  readonly pieces?: Pieces;
  /** A new search, which keeps these sites. */
  readonly search: (kept?: readonly number[]) => ItemSearch;
}

/** Whether edges count for their share in range. A stale answer's terms may meet a graph whose items are no edges. */
export function isPartial({ vertexWeight, table }: Graph, { partial }: Reach): boolean {
  return partial === true && !vertexWeight && !table;
}

/** They hold for these sites only. */
export function itemsOf(graph: Graph, reach: Reach, sites: readonly number[]): Items {
  const { times = 1 } = reach;
  const pieces = isPartial(graph, reach)
    ? new Pieces(rangeSearchOf(graph, reach), graph.edgeCount, sites)
    : undefined;
  const weight = pieces?.weight ?? itemWeightsOf(graph);
  if (!pieces && !graph.table && times === 1)
    return { weight, search: (kept) => new ReachSearch(graph, reach, kept) };
  const listOf = pieces?.of ?? ((site: number) => itemsReached(graph, [site], reach));
  return { weight, pieces, search: (kept) => new CountingSearch(weight.length, listOf, times, kept) };
}

/** The graph's items that any of the sites reach, wholly or in part. The next call may write over them. */
export function itemsReached(graph: Graph, sites: readonly number[], reach: Reach): Int32Array {
  const { table } = graph;
  if (table) {
    const lists = sites.map((site) => table.entries.subarray(table.start[site], table.start[site + 1]));
    return lists.length === 1 ? lists[0] : Int32Array.from(new Set(lists.flatMap((list) => [...list])));
  }
  if (!isPartial(graph, reach)) return reachSearchOf(graph, reach).from(sites);
  const edges = new Set<number>();
  rangeSearchOf(graph, reach).from(sites, (edge) => edges.add(edge));
  return Int32Array.from(edges);
}

/** So many sites, evenly spread, stand for all. */
const SAMPLE_SIZE = 61;
const MOST_PIECE_PAIRS = 3e8;

/** About the sum of a figure over all sites. */
export function expectedSum(siteCount: number, figureOf: (site: number) => number): number {
  const stride = Math.ceil(siteCount / SAMPLE_SIZE);
  let sum = 0;
  for (let site = 0; site < siteCount; site += stride) sum += stride * figureOf(site);
  return sum;
}

/** About how many pairs there are of a site and an item that it reaches. */
export function expectedPairs(graph: Graph, reach: Reach): number {
  const siteCount = sitesOf(graph).constraint.length;
  const pairs = expectedSum(siteCount, (site) => itemsReached(graph, [site], reach).length);
  if (!isPartial(graph, reach)) return pairs;
  const range = rangeSearchOf(graph, reach);
  const cutsBy = (site: number): number => {
    let count = 0;
    range.from([site], (e, from, to) => (count += Number(from > 0) + Number(to < range.spanOf(e))));
    return count;
  };
  return pairs * (1 + expectedSum(siteCount, cutsBy) / Math.max(1, graph.edgeCount));
}

/** Whether the edges' pieces would take too long to list, or too much memory. */
export function hasTooManyPieces(graph: Graph, reach: Reach): boolean {
  return isPartial(graph, reach) && expectedPairs(graph, reach) > MOST_PIECE_PAIRS;
}

/** Keeps the last search of each graph, so that a small one costs little in a large graph. It must keep no sites. */
function cached<Search>(make: (graph: Graph, reach: Reach) => Search): typeof make {
  const searches = new WeakMap<Graph, { key: string; search: Search }>();
  return (graph, reach) => {
    const key = `${reach.radius} ${reach.within} ${reach.direction}`;
    if (searches.get(graph)?.key !== key) searches.set(graph, { key, search: make(graph, reach) });
    return (searches.get(graph) as { search: Search }).search;
  };
}

const reachSearchOf = cached((graph, reach) => new ReachSearch(graph, reach));
export const rangeSearchOf = cached((graph, reach) => new RangeSearch(graph, reach));
