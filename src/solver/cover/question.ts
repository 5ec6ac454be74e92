import type { Graph } from '../../graph/graph';
import { itemsOf } from '../../graph/items';
import type { Terms } from '../../options/terms';

export interface CoverQuestion extends Terms {
  /** Settle for at most 1 + epsilon times the fewest sites. */
  readonly epsilon?: number;
}

/** An item that too few of the sites reach, wholly or in part, and how many more it needs. */
export function firstUndominated(
  graph: Graph,
  terms: Terms,
  sites: readonly number[],
): { item: number; lack: number } | undefined {
  const { weight, pieces, search } = itemsOf(graph, terms, sites);
  const kept = search(sites);
  const item = weight.findIndex((_, own) => kept.demandOf(own) > 0);
  return item < 0 ? undefined : { item: pieces?.edge[item] ?? item, lack: kept.demandOf(item) };
}
