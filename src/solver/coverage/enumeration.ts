// Depth-first search of a small core, under any terms. It proves small graphs without any set-up, proves the cores that the
// elimination cannot take, and lists all optima.
import { lengthOf, type Lists } from '../model/lists';
import { Placement } from './placement';
import { type Core, holdersOf, membersOf, totalOf } from './problem';
import type { ReducedCosts } from './reduced-costs';

const NODE_WORK = 60;
const SITE_WORK = 10;
const ENTRY_WORK = 2;
/** Shares of a weight are fractions, and their sum may fall short by this part of it. */
const ROUNDING = 2 ** -44;
/** So few are sorted quickest by insertion. */
const FEW_SITES = 40;

export interface Quest {
  /** Solutions worth less than this are of no interest. `take` may raise it. */
  readonly cutoff: number;
  /** Asks for every solution with just so many sites, idle ones too. */
  readonly size?: number;
  /** It must copy the sites to keep them. */
  take(sites: readonly number[], value: number): void;
}

/** The open sites at a node, by falling gain. */
interface Ranking {
  readonly sites: number[];
  /** site → no less than it adds, whichever others join it */
  readonly gain: number[];
}

/**
 * A branch ends once too much weight is out of its reach, its best sites cannot gain enough, or the losses that a
 * relaxation charges pass the slack. It branches on the sites of an item that must be covered, if there is one.
 */
export class Enumeration {
  work = 0;
  private readonly placement: Placement;
  private readonly holders: Lists;
  private readonly isOpen: Uint8Array;
  /** item → its chosen sites, and how many more of its sites it can do without; the latter for each group too */
  private readonly count: Int32Array;
  private readonly spare: Int32Array;
  private readonly spareInGroup?: number[];
  /** limit → the least that a site uses */
  private readonly leastUsage: number[];
  /** The bound of the relaxation less the losses so far, and the value if all that is still in reach were free. */
  private bound: number;
  private ceiling: number;

  constructor(
    private readonly problem: Core,
    private readonly quest: Quest,
    private readonly mostWork: number,
    private readonly costs?: ReducedCosts,
  ) {
    const { weight, demand, quotas, limits, reach } = problem;
    const holders = (this.holders = holdersOf(problem));
    this.placement = new Placement(problem);
    this.isOpen = new Uint8Array(reach.siteCount).fill(1);
    this.count = new Int32Array(weight.length);
    this.spare = new Int32Array(weight.length);
    this.spareInGroup = quotas && membersOf(quotas).map((sites, group) => sites.length - quotas.least[group]);
    this.leastUsage = limits.map(({ usage }) =>
      usage.reduce((least, used) => Math.min(least, used), Infinity),
    );
    this.bound = costs ? costs.bound + costs.margin : Infinity;
    this.ceiling = totalOf(problem);
    for (let i = 0; i < weight.length; i++)
      if ((this.spare[i] = lengthOf(holders, i) - demand[i]) < 0) this.lose(i);
  }

  /** Hands in the solutions of interest, and returns whether the work sufficed for all of them. */
  run(): boolean {
    this.visit();
    return this.work <= this.mostWork;
  }

  private get isAlive(): boolean {
    const { cutoff } = this.quest;
    return this.bound >= cutoff && this.ceiling >= cutoff && this.work <= this.mostWork;
  }

  private visit(): void {
    const { placement, quest } = this;
    this.work += NODE_WORK;
    if (!this.isAlive || this.spareInGroup?.some((spare) => spare < 0)) return;
    const isFull = placement.sites.length === quest.size;
    if ((isFull || quest.size === undefined) && placement.value >= quest.cutoff && placement.shortfall === 0)
      quest.take(placement.sites, placement.value);
    if (this.room < Math.max(1, placement.shortfall)) return;

    const closed: number[] = [];
    const ranking = this.rank(closed);
    for (const site of this.branches(ranking)) {
      if (!this.isAlive || !this.mayPay(ranking)) break;
      if (this.mayPay(ranking, site)) this.visitWith(site);
      this.close(site);
      closed.push(site);
    }
    for (const site of closed) this.reopen(site);
  }

  /** The most sites that can still be added. */
  private get room(): number {
    const { placement, quest, leastUsage } = this;
    const { charge } = this.problem;
    if (quest.size !== undefined) return quest.size - placement.sites.length;
    let room = charge > 0 ? (this.ceiling - quest.cutoff) / charge : Infinity;
    for (let l = 0; l < leastUsage.length; l++)
      if (leastUsage[l] > 0) room = Math.min(room, placement.left[l] / leastUsage[l]);
    return Math.floor(room);
  }

  /** It closes the sites that cannot be chosen any more, or would be of no use. */
  private rank(closed: number[]): Ranking {
    const { placement, isOpen, count, spare, quest, costs } = this;
    const { weight, demand } = this.problem;
    const { start, entries } = this.problem.sets;
    const sites: number[] = [];
    const gain = new Array<number>(isOpen.length);
    for (let site = 0; site < isOpen.length; site++) {
      if (!isOpen[site]) continue;
      let sum = -1;
      if (placement.fits(site) && !(costs && this.bound - costs.chosen[site] < quest.cutoff)) {
        sum = 0;
        for (let at = start[site]; at < start[site + 1]; at++) {
          const i = entries[at];
          if (count[i] < demand[i] && spare[i] >= 0) sum += weight[i] / (demand[i] - count[i]);
        }
      }
      this.work += SITE_WORK + ENTRY_WORK * (start[site + 1] - start[site]);
      gain[site] = sum;
      if (sum > 0 || (sum === 0 && (quest.size !== undefined || placement.isWanted(site)))) sites.push(site);
      else {
        this.close(site);
        closed.push(site);
      }
    }
    return { sites: byFallingGain(sites, gain), gain };
  }

  /** Sites of which a solution has at least one. */
  private branches({ sites, gain }: Ranking): number[] {
    const { count, spare, holders, costs } = this;
    const { weight, demand, charge } = this.problem;
    const { cutoff, size } = this.quest;
    const forced = costs && sites.find((site) => this.bound - costs.unchosen[site] < cutoff);
    if (forced !== undefined) return [forced];
    const affordable = this.ceiling - cutoff - (size === undefined ? 0 : charge * this.room);
    let scarcest = -1;
    for (let i = 0; i < count.length; i++) {
      if (count[i] >= demand[i] || spare[i] < 0 || (scarcest >= 0 && spare[i] >= spare[scarcest])) continue;
      if (weight[i] > affordable || (costs && this.bound - costs.uncovered[i] < cutoff)) scarcest = i;
    }
    this.work += count.length;
    if (scarcest < 0) return sites;
    const open: number[] = [];
    for (let at = holders.start[scarcest]; at < holders.start[scarcest + 1]; at++)
      if (this.isOpen[holders.entries[at]]) open.push(holders.entries[at]);
    return byFallingGain(open, gain);
  }

  /** Whether the best open sites could gain enough, with this one among them if it is given. */
  private mayPay({ sites, gain }: Ranking, first = -1): boolean {
    const { placement, isOpen, quest } = this;
    const { charge, limits } = this.problem;
    const lack = quest.cutoff - placement.value;
    let { room } = this;
    let sum = 0;
    if (first >= 0) {
      sum = gain[first] - charge;
      room--;
    }
    let at = 0;
    for (; at < sites.length && room > 0; at++) {
      const site = sites[at];
      if (!isOpen[site] || site === first) continue;
      if (quest.size === undefined && gain[site] <= charge) break;
      sum += gain[site] - charge;
      room--;
    }
    this.work += at;
    if (room < 0 || (quest.size !== undefined && room > 0) || sum + Math.abs(lack) * ROUNDING < lack)
      return false;
    if (first >= 0 || lack <= 0) return true;
    // With costs, some site must also gain enough for what it uses.
    return limits.every(({ usage }, l) =>
      sites.some(
        (site) => isOpen[site] && gain[site] * placement.left[l] * (1 + ROUNDING) >= lack * usage[site],
      ),
    );
  }

  private visitWith(site: number): void {
    const { placement, count, spare, costs, bound, ceiling } = this;
    const { demand, charge } = this.problem;
    const { start, entries } = this.problem.sets;
    for (let at = start[site]; at < start[site + 1]; at++) {
      const i = entries[at];
      if ((++count[i] > demand[i] || spare[i] < 0) && costs) this.bound -= costs.repeated[i];
    }
    if (costs) this.bound -= costs.chosen[site];
    this.ceiling -= charge;
    this.isOpen[site] = 0;
    placement.add(site);
    this.visit();
    placement.remove(site);
    this.isOpen[site] = 1;
    for (let at = start[site]; at < start[site + 1]; at++) count[entries[at]]--;
    [this.bound, this.ceiling] = [bound, ceiling];
    this.work += 2 * ENTRY_WORK * (start[site + 1] - start[site]);
  }

  private close(site: number): void {
    const { start, entries } = this.problem.sets;
    this.isOpen[site] = 0;
    if (this.costs) this.bound -= this.costs.unchosen[site];
    for (let at = start[site]; at < start[site + 1]; at++)
      if (this.spare[entries[at]]-- === 0) this.lose(entries[at]);
    this.countInGroup(site, -1);
  }

  /** The bound and the ceiling are put back by whoever has made the node. */
  private reopen(site: number): void {
    const { start, entries } = this.problem.sets;
    this.isOpen[site] = 1;
    for (let at = start[site]; at < start[site + 1]; at++) this.spare[entries[at]]++;
    this.countInGroup(site, 1);
  }

  private lose(item: number): void {
    const { costs } = this;
    this.ceiling -= this.problem.weight[item];
    if (costs) this.bound -= costs.uncovered[item] + this.count[item] * costs.repeated[item];
  }

  private countInGroup(site: number, change: number): void {
    const group = this.problem.quotas?.group[site] ?? -1;
    if (this.spareInGroup && group >= 0) this.spareInGroup[group] += change;
  }
}

/** It sorts in place, and equals keep their order. */
function byFallingGain(sites: number[], gain: readonly number[]): number[] {
  if (sites.length > FEW_SITES) return sites.sort((a, b) => gain[b] - gain[a]);
  for (let next = 1; next < sites.length; next++) {
    const site = sites[next];
    let at = next;
    for (; at > 0 && gain[sites[at - 1]] < gain[site]; at--) sites[at] = sites[at - 1];
    sites[at] = site;
  }
  return sites;
}
