// Chosen sites, and what each other site would add to them. Every heuristic works on this one invariant.
import { MaxHeap } from '../../graph/max-heap';
import { gainPerPrice } from '../../graph/sites';
import { hasUnitDemands, partnersOf, priceOf, type Prices, type Problem } from './problem';

export class Placement {
  /** In the order of their choice, until one is removed. */
  readonly sites: number[] = [];
  value: number;
  /** limit → what is left of it, which a search may make negative */
  readonly left: number[];
  /** item → what one more site would gain by it */
  readonly stake: Float64Array;
  /** The gain for each unit of price at which `fill` first met a limit. */
  margin = 0;
  /** How many more sites the groups need together. */
  shortfall: number;
  /** group → its chosen sites */
  private readonly held: Int32Array;
  /** vertex → the chosen sites at it, in a matching */
  private readonly degree?: Int32Array;
  /** item → how many more sites must reach it; site → its place among the chosen plus one, or 0 */
  private readonly lacking: Int32Array;
  private readonly place: Int32Array;
  private readonly exactLeft: bigint[];

  constructor(
    readonly problem: Problem,
    sites: readonly number[] = [],
  ) {
    const { weight, demand, limits, quotas, ends } = problem;
    this.degree = ends && new Int32Array(ends.vertexCount);
    this.held = new Int32Array(quotas?.least.length ?? 0);
    this.shortfall = quotas?.least.reduce((sum, least) => sum + least, 0) ?? 0;
    this.value = problem.offset;
    this.left = limits.map(({ capacity }) => capacity);
    this.exactLeft = limits.map(({ exact }) => exact?.capacity ?? 0n);
    this.lacking = demand.slice();
    this.stake = weight.slice();
    for (let i = 0; i < demand.length; i++) if (demand[i] > 1) this.stake[i] = this.partialStake(i);
    this.place = new Int32Array(problem.reach.siteCount);
    for (const site of sites) this.add(site);
  }

  has(site: number): boolean {
    return this.place[site] > 0;
  }

  gainOf(site: number): number {
    return this.problem.reach.sumOver(site, this.stake);
  }

  ratioOf(site: number, prices: Prices): number {
    return gainPerPrice(this.gainOf(site), priceOf(this.problem, prices, site));
  }

  /** Whether the site's group may have one more, and in a matching its ends are free. */
  hasRoomFor(site: number): boolean {
    const { degree } = this;
    const { ends } = this.problem;
    if (ends && degree && degree[ends.source[site]] + degree[ends.target[site]] > 0) return false;
    return this.heldBeyond('most', site) < 0 || !this.isGrouped(site);
  }

  /** Whether its group is short of sites. */
  isWanted(site: number): boolean {
    return this.heldBeyond('least', site) < 0;
  }

  /** Whether its group can do without it. */
  isSpare(site: number): boolean {
    return this.heldBeyond('least', site) > 0 || !this.isGrouped(site);
  }

  /** No group may be overfull to begin with. */
  get isFeasible(): boolean {
    return this.shortfall === 0 && this.isWithinLimits;
  }

  get isWithinLimits(): boolean {
    return this.left.every((left, l) => left >= 0 && this.exactLeft[l] >= 0n);
  }

  fits(site: number): boolean {
    const { limits } = this.problem;
    for (let l = 0; l < limits.length; l++) {
      const { usage, exact } = limits[l];
      if (usage[site] > this.left[l] || (exact && exact.usage[site] > this.exactLeft[l])) return false;
    }
    return this.hasRoomFor(site);
  }

  add(site: number): void {
    const { lacking, stake } = this;
    const { reach, weight } = this.problem;
    let gain = 0;
    for (let at = reach.first(site), end = reach.end[site]; at < end; at++) {
      const i = reach.entries[at];
      const still = --lacking[i];
      if (still === 0) gain += weight[i];
      stake[i] = still > 0 ? this.partialStake(i) : 0;
    }
    this.place[site] = this.sites.push(site);
    this.account(site, 1, gain);
  }

  remove(site: number): void {
    const { lacking, stake, sites, place } = this;
    const { reach, weight, demand } = this.problem;
    let loss = 0;
    for (let at = reach.first(site), end = reach.end[site]; at < end; at++) {
      const i = reach.entries[at];
      const still = ++lacking[i];
      if (still === 1) loss += weight[i];
      if (still > 0) stake[i] = demand[i] === 1 ? weight[i] : this.partialStake(i);
    }
    const last = sites.pop() as number;
    if (last !== site) sites[(place[last] = place[site]) - 1] = last;
    place[site] = 0;
    this.account(site, -1, loss);
  }

  /** The lazy greedy algorithm, by the ratio of gain to price. A stale key is refreshed when it reaches the top. */
  fill(prices: Prices, candidates?: readonly number[], enough = Infinity): this {
    const { problem } = this;
    const ratioOf = (site: number): number => this.ratioOf(site, prices);
    const heap = new MaxHeap(problem.reach.siteCount);
    const hasDemands = !hasUnitDemands(problem);
    const least = problem.limits.map(() => Infinity);
    for (let at = 0; at < (candidates?.length ?? problem.reach.siteCount); at++) {
      const site = candidates?.[at] ?? at;
      if (this.has(site) || !this.fits(site)) continue;
      heap.set(site, ratioOf(site));
      for (let l = 0; l < least.length; l++) least[l] = Math.min(least[l], problem.limits[l].usage[site]);
    }
    while (heap.size > 0 && heap.topKey > 0 && this.value < enough) {
      const site = heap.top;
      const ratio = this.margin && !this.fits(site) ? Infinity : ratioOf(site);
      if (ratio < heap.topKey) {
        heap.set(site, ratio);
        continue;
      }
      heap.remove(site);
      if (this.fits(site)) {
        this.add(site);
        // An item that is begun makes its other sites worth more.
        for (const other of hasDemands ? partnersOf(problem, site) : [])
          if (!this.has(other)) heap.set(other, ratioOf(other));
      } else if (this.hasRoomFor(site)) this.margin ||= ratio;
      if (this.margin && least.some((usage, l) => usage > this.left[l])) break;
    }
    return this;
  }

  /** Removes the sites that lose least for their price, until all limits are kept or the groups need the rest. */
  trim(prices: Prices): this {
    const heap = new MaxHeap(this.problem.reach.siteCount);
    for (const site of this.sites) heap.set(site, Infinity);
    while (!this.isWithinLimits && heap.size > 0) {
      const { top, topKey } = heap;
      heap.remove(top);
      if (!this.isSpare(top)) continue;
      this.remove(top);
      const key = -this.ratioOf(top, prices);
      if (key >= topKey) continue;
      this.add(top);
      heap.set(top, key);
    }
    return this;
  }

  /** Removes the sites without which no item would be lost, the latest first. */
  prune(): this {
    const { lacking } = this;
    const { reach } = this.problem;
    for (const site of this.sites.toReversed()) {
      let isIdle = this.isSpare(site);
      for (let at = reach.first(site); isIdle && at < reach.end[site]; at++)
        isIdle = lacking[reach.entries[at]] !== 0;
      if (isIdle) this.remove(site);
    }
    return this;
  }

  private isGrouped(site: number): boolean {
    return (this.problem.quotas?.group[site] ?? -1) >= 0;
  }

  /** By how many the site's group passes a quota; 0 without a group. */
  private heldBeyond(quota: 'least' | 'most', site: number): number {
    const { quotas } = this.problem;
    const group = quotas?.group[site] ?? -1;
    return quotas && group >= 0 ? this.held[group] - quotas[quota][group] : 0;
  }

  /** The sites that an item needs earn 1, 3, 5, … shares of its weight, so that a search starts on it, and ends it. */
  private partialStake(item: number): number {
    const demand = this.problem.demand[item];
    return (this.problem.weight[item] * (2 * (demand - this.lacking[item]) + 1)) / demand ** 2;
  }

  private account(site: number, sign: number, weight: number): void {
    const { limits, charge, quotas, ends } = this.problem;
    this.value += sign * (weight - charge);
    if (ends && this.degree) {
      this.degree[ends.source[site]] += sign;
      this.degree[ends.target[site]] += sign;
    }
    if (quotas && quotas.group[site] >= 0) {
      if (sign > 0 ? this.isWanted(site) : !this.isSpare(site)) this.shortfall -= sign;
      this.held[quotas.group[site]] += sign;
    }
    for (let l = 0; l < limits.length; l++) {
      const { usage, exact } = limits[l];
      this.left[l] -= sign * usage[site];
      if (exact) this.exactLeft[l] -= sign > 0 ? exact.usage[site] : -exact.usage[site];
    }
  }
}
