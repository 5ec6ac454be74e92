// From any placement without an overfull group to one that keeps to the limits and the quotas.
import { MaxHeap } from '../../graph/max-heap';
import type { Placement } from './placement';
import { membersOf, type Prices } from './problem';

/** It ends feasible if any placement is. */
export function mended(placement: Placement, prices: Prices): Placement {
  if (placement.shortfall > 0) fillGroups(placement, prices);
  if (!placement.isWithinLimits) placement.trim(prices);
  if (!placement.isWithinLimits) swapForCheaper(placement);
  return placement;
}

/** Lazy greedy within the groups that are short, whatever that takes of the limits. */
function fillGroups(placement: Placement, prices: Prices): void {
  const { siteCount } = placement.problem.reach;
  const heap = new MaxHeap(siteCount);
  for (let site = 0; site < siteCount; site++)
    if (placement.isWanted(site) && !placement.has(site)) heap.set(site, placement.ratioOf(site, prices));
  while (heap.size > 0 && placement.shortfall > 0) {
    const { top, topKey } = heap;
    const ratio = placement.isWanted(top) ? placement.ratioOf(top, prices) : Infinity;
    if (ratio < topKey) heap.set(top, ratio);
    else {
      heap.remove(top);
      if (placement.isWanted(top)) placement.add(top);
    }
  }
}

/** Each group has only the sites that it needs, so what is too much is money. The greatest savings come first. */
function swapForCheaper(placement: Placement): void {
  const { quotas, limits } = placement.problem;
  if (!quotas) return;
  const cost = limits[0].exact?.usage ?? limits[0].usage;
  const swaps = membersOf(quotas).flatMap((sites, group) => {
    sites.sort((a, b) => Number(cost[a] > cost[b]) - Number(cost[a] < cost[b]));
    const cheap = sites.splice(0, quotas.least[group]).filter((site) => !placement.has(site));
    const dear = sites.filter((site) => placement.has(site)).reverse();
    return dear.map((site, at) => ({
      site,
      other: cheap[at],
      saving: Number(cost[site]) - Number(cost[cheap[at]]),
    }));
  });
  for (const { site, other } of swaps.sort((a, b) => b.saving - a.saving)) {
    if (placement.isWithinLimits) return;
    placement.remove(site);
    placement.add(other);
  }
}
