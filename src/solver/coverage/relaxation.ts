// The linear relaxation of the model in problem.ts, with a column s(i) = 1 − z(i) for each item that is missed.
import { Random } from '../../graph/random';
import { PrimalDual } from '../linear/primal-dual';
import { SparseProgramme } from '../linear/sparse-programme';
import { zeroHalfCuts } from '../linear/zero-half-cuts';
import { demandCuts } from './demand-cuts';
import { Placement } from './placement';
import {
  type Core,
  evenPrices,
  hasUnitDemands,
  holdersOf,
  membersOf,
  priceOf,
  type Prices,
  type Problem,
  totalOf,
} from './problem';
import type { ReducedCosts } from './reduced-costs';

const EPOCHS = 2;
const ITERATIONS = 64;
/** A step works on the sites that are in use, or whose reduced cost is within this share of their price. */
const NEAR_SHARE = 0.1;
/** Rounding starts with the sites that are used more than this, and fills up with those within that share of their price. */
const LEAST_SHARE = 0.1;
const LIKELY_SHARE = 0.2;
export const STEPS_WITHOUT_CUTS = 3;
/** The cuts may have this many entries for each one of the other rows. */
const MOST_GROWTH = 2;

/** Where a relaxation starts. */
export interface Estimate {
  readonly prices: Prices;
  readonly groupPrices?: Prices;
  /** item → its multiplier */
  readonly multipliers: Float64Array;
  /** site → how much of it is chosen */
  readonly shares: Float64Array;
}

/** Shares out each site's price among its items by weight, so that no reduced profit is positive. */
export function estimateFrom(problem: Problem, prices: Prices, chosen: readonly number[]): Estimate {
  const { reach, demand } = problem;
  const most = problem.weight.map((weight, i) => weight / demand[i]);
  const multipliers = most.slice();
  for (let site = 0; site < reach.siteCount; site++) {
    const paid = priceOf(problem, prices, site) / reach.sumOver(site, most);
    for (let at = reach.first(site), end = reach.end[site]; at < end && paid < 1; at++) {
      const i = reach.entries[at];
      if (paid * most[i] < multipliers[i]) multipliers[i] = paid * most[i];
    }
  }
  const shares = new Float64Array(reach.siteCount);
  for (const site of chosen) shares[site] = 1;
  return { prices, multipliers, shares };
}

/** A row of a quota: its least with the sign −1, or its most. */
interface QuotaRow {
  readonly group: number;
  readonly sites: readonly number[];
  readonly sign: number;
  readonly count: number;
}

export class Relaxation {
  /** From the best multipliers so far. */
  best: ReducedCosts;
  private latest: ReducedCosts;
  private readonly method: PrimalDual;
  private readonly quotaRows: readonly QuotaRow[];
  private readonly random = new Random(0);
  private steps = 0;

  constructor(
    readonly problem: Core,
    start: Estimate,
  ) {
    this.quotaRows = quotaRowsOf(problem);
    const programme = programmeOf(problem, this.quotaRows, start.prices);
    const multipliers = new Float64Array(programme.rowCount);
    multipliers.set(start.multipliers);
    const ofQuotas = this.quotaRows.map(({ group, sign }) =>
      Math.max(0, sign * (start.groupPrices?.[group] ?? 0)),
    );
    multipliers.set(start.prices.concat(ofQuotas), programme.firstBudgetRow);
    const solution = new Float64Array(programme.profit.length);
    solution.set(start.shares);
    this.method = new PrimalDual(programme, { solution, multipliers });
    this.best = this.latest = this.reducedCosts();
  }

  /** With its cuts. */
  get programme(): SparseProgramme {
    return this.method.programme;
  }

  /** site → how much of it is chosen */
  get shares(): Float64Array {
    return this.method.point.solution.subarray(0, this.problem.reach.siteCount);
  }

  /** Takes one step, and returns the work that it took. */
  improve(takesCuts = this.steps >= STEPS_WITHOUT_CUTS): number {
    const { problem, method, latest } = this;
    const { programme, point } = method;
    this.steps++;
    const cuts = hasUnitDemands(problem) ? [] : demandCuts(problem, point.solution);
    if (takesCuts || cuts.length > 0) {
      const all = takesCuts ? cuts.concat(zeroHalfCuts(programme, point.solution, this.random)) : cuts;
      programme.renewCuts(point, all, MOST_GROWTH * programme.rowStart[programme.firstCutRow]);
    }
    const active = new Uint8Array(programme.profit.length).fill(1);
    for (let site = 0; site < latest.chosen.length; site++)
      if (
        point.solution[site] === 0 &&
        latest.chosen[site] > NEAR_SHARE * priceOf(problem, latest.prices, site)
      )
        active[site] = 0;
    const work = method.run(EPOCHS, ITERATIONS, active);
    this.latest = this.reducedCosts();
    if (this.latest.bound < this.best.bound) this.best = this.latest;
    return work;
  }

  /** The sites that are used most, filled up greedily. */
  rounded(): number[] {
    const { problem, shares } = this;
    const { prices, chosen } = this.best;
    const placement = new Placement(problem);
    const [used, likely]: number[][] = [[], []];
    for (let site = 0; site < shares.length; site++) {
      if (shares[site] > LEAST_SHARE) used.push(site);
      if (chosen[site] <= LIKELY_SHARE * priceOf(problem, prices, site)) likely.push(site);
    }
    used.sort((a, b) => shares[b] - shares[a]);
    for (const site of used) {
      const pays = shares[site] > 0.5 || placement.gainOf(site) >= priceOf(problem, prices, site);
      if (pays && placement.fits(site)) placement.add(site);
    }
    return placement.fill(prices.some(Boolean) ? prices : evenPrices(problem), likely).sites;
  }

  private reducedCosts(): ReducedCosts {
    const { problem } = this;
    const { programme, point } = this.method;
    const { siteCount } = problem.reach;
    const { multipliers } = point;
    const reduced = programme.reducedProfits(multipliers);
    const ifTaken = new Float64Array(reduced.length);
    const unchosen = new Float64Array(siteCount);
    for (let j = 0; j < reduced.length; j++) {
      if (reduced[j] < 0) ifTaken[j] = -reduced[j];
      else if (j < siteCount) unchosen[j] = reduced[j];
    }
    const firstQuotaRow = programme.firstBudgetRow + problem.limits.length;
    const groupPrices = Array.from(problem.quotas?.least ?? [], () => 0);
    this.quotaRows.forEach(
      ({ group, sign }, at) => (groupPrices[group] += sign * multipliers[firstQuotaRow + at]),
    );
    return {
      problem,
      prices: Array.from(multipliers.subarray(programme.firstBudgetRow, firstQuotaRow)),
      groupPrices,
      ...programme.boundOf(multipliers, reduced, totalOf(problem)),
      chosen: ifTaken.subarray(0, siteCount),
      unchosen,
      uncovered: ifTaken.subarray(siteCount),
      repeated: multipliers.slice(0, problem.weight.length),
    };
  }
}

/** Its profit is the value less `totalOf`. The sites' columns come first. The rows are the items, the ends, the limits and the quotas. */
function programmeOf(problem: Core, quotaRows: readonly QuotaRow[], expected: Prices): SparseProgramme {
  const { weight, demand, limits } = problem;
  const { siteCount } = problem.reach;
  const holders = holdersOf(problem);
  const profit = new Float64Array(siteCount + weight.length).fill(-problem.charge);
  weight.forEach((one, i) => (profit[siteCount + i] = -one));
  const programme = new SparseProgramme(
    profit,
    holders.entries.length + weight.length + limits.length * siteCount,
  );
  for (let i = 0; i < weight.length; i++) {
    for (let at = holders.start[i]; at < holders.start[i + 1]; at++)
      programme.addEntry(holders.entries[at], -1);
    programme.addEntry(siteCount + i, -demand[i]);
    programme.endRow(-demand[i], weight[i] / demand[i]);
  }
  for (const sites of sitesAtEnds(problem)) addGroupRow(problem, programme, sites, 1, 1);
  programme.firstBudgetRow = programme.rowCount;
  limits.forEach(({ usage, capacity }, l) => {
    usage.forEach((used, site) => programme.addEntry(site, used));
    programme.endRow(capacity, expected[l]);
  });
  for (const { sites, sign, count } of quotaRows) addGroupRow(problem, programme, sites, sign, count);
  programme.firstCutRow = programme.rowCount;
  return programme;
}

function addGroupRow(
  { reach, weight, charge }: Core,
  programme: SparseProgramme,
  sites: readonly number[],
  sign: number,
  count: number,
): void {
  for (const site of sites) programme.addEntry(site, sign);
  const scale = charge || sites.reduce((sum, site) => sum + reach.sumOver(site, weight) / sites.length, 1);
  programme.endRow(sign * count, scale);
}

/** Those that can bind. */
function quotaRowsOf({ quotas }: Core): QuotaRow[] {
  if (!quotas) return [];
  const { least, most } = quotas;
  return membersOf(quotas).flatMap((sites, group) => [
    ...(least[group] > 0 ? [{ group, sites, sign: -1, count: least[group] }] : []),
    ...(most[group] < sites.length ? [{ group, sites, sign: 1, count: most[group] }] : []),
  ]);
}

/** For each end that several sites share, those sites. */
function sitesAtEnds({ ends }: Core): number[][] {
  const sitesAt = new Map<number, number[]>();
  for (const end of ends ? [ends.source, ends.target] : [])
    end.forEach((v, site) => sitesAt.get(v)?.push(site) ?? sitesAt.set(v, [site]));
  return [...sitesAt.values()].filter((sites) => sites.length > 1);
}
