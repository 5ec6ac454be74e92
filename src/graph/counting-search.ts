import type { ItemSearch } from './reach-search';

/** A search for any reach that can list a site's items. An item is dominated once so many kept sites reach it. */
export class CountingSearch implements ItemSearch {
  work = 0;
  /** item → how many more sites must reach it, and the last kept one that has */
  private readonly lacking: Int32Array;
  private readonly holder: Int32Array;
  private readonly found: Int32Array;
  private readonly isFound: Uint8Array;

  constructor(
    itemCount: number,
    private readonly listOf: (site: number) => Int32Array,
    times: number,
    kept: readonly number[] = [],
  ) {
    this.lacking = new Int32Array(itemCount).fill(times);
    this.holder = new Int32Array(itemCount);
    this.found = new Int32Array(itemCount);
    this.isFound = new Uint8Array(itemCount);
    this.keep(kept);
  }

  demandOf(item: number): number {
    return this.lacking[item];
  }

  holderOf(item: number): number {
    return this.holder[item];
  }

  from(sites: readonly number[]): Int32Array {
    const { lacking, found, isFound } = this;
    let count = 0;
    for (const site of sites) {
      const items = this.listOf(site);
      this.work += items.length;
      for (let at = 0; at < items.length; at++)
        if (lacking[items[at]] > 0 && !isFound[items[at]]) isFound[(found[count++] = items[at])] = 1;
    }
    for (let at = 0; at < count; at++) isFound[found[at]] = 0;
    return found.subarray(0, count);
  }

  keep(sites: readonly number[]): Int32Array {
    const { lacking, found, holder } = this;
    let count = 0;
    for (const site of sites) {
      const items = this.listOf(site);
      this.work += items.length;
      for (let at = 0; at < items.length; at++) {
        if (lacking[items[at]] === 0) continue;
        holder[items[at]] = site;
        if (--lacking[items[at]] === 0) found[count++] = items[at];
      }
    }
    return found.subarray(0, count);
  }
}
