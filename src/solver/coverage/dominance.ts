// Dominated columns and rows: sites and items whose lists hold, or lie within, those of others.
import { lengthOf, type Lists, transposed } from '../model/lists';
import { decided, Decision, type Part } from './core';
import { type Core, holdersOf } from './problem';

/** The reductions of a cover stop where they are after so many look-ups. */
const MOST_WORK = 4e7;

/** The sites or the items, as they drop out. */
class Side {
  readonly isOut: Uint8Array;
  /** list → its entries that have not dropped out */
  readonly size: Int32Array;
  /** Those whose list has shrunk since it was last looked at. */
  readonly waiting: number[] = [];
  readonly isWaiting: Uint8Array;
  /** What `supersetsOf` has found. */
  readonly found: Int32Array;
  work = 0;

  constructor(readonly lists: Lists) {
    this.size = lists.start.subarray(1).map((_, list) => lengthOf(lists, list));
    this.isOut = new Uint8Array(this.size.length);
    this.isWaiting = new Uint8Array(this.size.length);
    this.found = new Int32Array(this.size.length);
  }

  wake(list: number): void {
    if (!this.isWaiting[list]) this.waiting.push(list);
    this.isWaiting[list] = 1;
  }

  drop(list: number, other: Side): void {
    const { start, entries } = this.lists;
    this.isOut[list] = 1;
    for (let at = start[list]; at < start[list + 1]; at++) {
      other.size[entries[at]]--;
      other.wake(entries[at]);
    }
  }

  /** Finds the other lists that hold all of this one, among those that qualify, and returns their number. */
  supersetsOf(list: number, other: Side, qualifies: (rival: number) => boolean): number {
    const { lists, size, isOut, found } = this;
    const { start, entries } = lists;
    let rarest = -1;
    for (let at = start[list]; at < start[list + 1]; at++)
      if (!other.isOut[entries[at]] && (rarest < 0 || other.size[entries[at]] < other.size[rarest]))
        rarest = entries[at];
    let count = 0;
    for (let at = other.lists.start[rarest]; at < other.lists.start[rarest + 1]; at++) {
      const rival = other.lists.entries[at];
      if (size[rival] >= size[list] && !isOut[rival] && rival !== list && qualifies(rival))
        found[count++] = rival;
    }
    // A site's last items are the farthest, which rule out the most.
    for (let at = start[list + 1] - 1; at >= start[list] && count > 0; at--, this.work += count + 1)
      if (!other.isOut[entries[at]]) count = keepHolders(found, count, other.lists, entries[at]);
    return count;
  }
}

/** Keeps those of the first `count` numbers, which ascend, that are in a list. Returns how many. */
function keepHolders(numbers: Int32Array, count: number, { start, entries }: Lists, list: number): number {
  let kept = 0;
  for (let next = 0, from = start[list]; next < count; next++) {
    for (let to = start[list + 1]; from < to;) {
      const middle = (from + to) >> 1;
      if (entries[middle] < numbers[next]) from = middle + 1;
      else to = middle;
    }
    if (from < start[list + 1] && entries[from] === numbers[next]) numbers[kept++] = numbers[next];
  }
  return kept;
}

/**
 * site → Decision.Out if others of its group reach all of its items, and use no more of any limit. They must be as many as
 * any item or that group needs. Of equal sites the first stay. In a matching none can stand in for another, whose ends differ.
 */
export function dominatedSites(core: Core): Uint8Array {
  if (core.ends ?? core.keepsTies) return new Uint8Array(core.reach.siteCount);
  const [sites, items] = [new Side(core.sets), new Side(holdersOf(core))];
  const usages = core.limits.map(({ usage, exact }) => exact?.usage ?? usage);
  const { quotas } = core;
  const mostDemand = core.demand.reduce((most, demand) => Math.max(most, demand), 1);
  let site = sites.size.length;
  const usesNoMore = (rival: number): boolean => {
    for (const usage of usages) if (usage[rival] > usage[site]) return false;
    return quotas?.group[rival] === quotas?.group[site];
  };
  while (site-- > 0) {
    const needed = Math.max(mostDemand, quotas?.least[quotas.group[site]] ?? 0);
    if (sites.size[site] > 0 && sites.supersetsOf(site, items, usesNoMore) >= needed)
      sites.isOut[site] = Decision.Out;
  }
  return sites.isOut;
}

/** A part without its dominated sites. */
export function undominated(part: Part): Part {
  const { core, kept, merged } = decided(part.core, dominatedSites(part.core)) as Part;
  return {
    core,
    kept: kept.map((site) => part.kept[site]),
    merged: part.merged.map((item) => (item < 0 ? item : merged[item])),
  };
}

/**
 * For a problem in which every item must be covered once. A site that alone reaches an item is in, a dominated one is
 * out, and an item that is covered whenever another is needs no thought.
 */
export function coverReductions(core: Core): { decision: Uint8Array; isImplied: Uint8Array } {
  const items = new Side(holdersOf(core));
  const sites = new Side(transposed(items.lists, core.reach.siteCount));
  for (const side of [sites, items]) side.size.forEach((_, list) => side.wake(list));
  const taken: number[] = [];
  const next = ({ waiting, isWaiting, isOut }: Side): number | undefined => {
    const list = waiting.pop() ?? -1;
    isWaiting[list] = 0;
    return isOut[list] === 0 ? list : undefined;
  };
  while (sites.waiting.length + items.waiting.length > 0 && sites.work + items.work < MOST_WORK) {
    const [site, item] = [next(sites), next(items)];
    if (site !== undefined && (sites.size[site] === 0 || sites.supersetsOf(site, items, () => true) > 0))
      sites.drop(site, items);
    if (item === undefined) continue;
    for (let at = items.supersetsOf(item, sites, () => true); at-- > 0;) items.drop(items.found[at], sites);
    if (items.size[item] > 1) continue;
    const { start, entries } = items.lists;
    taken.push(entries.subarray(start[item], start[item + 1]).find((one) => !sites.isOut[one]) as number);
    items.drop(item, sites);
  }
  for (const site of taken) sites.isOut[site] = Decision.In;
  return { decision: sites.isOut, isImplied: items.isOut };
}
