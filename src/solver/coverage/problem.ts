// The coverage model. It knows nothing of graphs, and its reach need not be symmetric.
//
//   maximise  offset + Σ weight(i) z(i) − charge Σ x(j)          x(j) = 1 if the site j is chosen
//   where     demand(i) z(i) ≤ Σ x(j) over the sites that reach i   z(i) = 1 if the item i is covered
//             Σ usage(j) x(j) ≤ capacity, for each limit
//             least ≤ Σ x(j) over its sites ≤ most, for each group
//             Σ x(j) ≤ 1 over the sites with that end, for each vertex, in a matching
import type { Random } from '../../graph/random';
import { type Lists, transposed } from '../model/lists';
import type { Limit } from './limits';
import type { SiteLists } from './site-lists';

export interface Quotas {
  /** site → its group, or −1 */
  readonly group: Int32Array;
  /** group → how many of its sites must be chosen, and may be */
  readonly least: Int32Array;
  readonly most: Int32Array;
}

/** Of sites that are edges. */
export interface Ends {
  readonly vertexCount: number;
  /** site → its two vertices */
  readonly source: Int32Array;
  readonly target: Int32Array;
}

/** All its numbers are whole. */
export interface Problem {
  readonly reach: SiteLists;
  /** item → its weight, and how many chosen sites must reach it */
  readonly weight: Float64Array;
  readonly demand: Int32Array;
  readonly limits: readonly Limit[];
  readonly quotas?: Quotas;
  /** Present if the chosen sites must be a matching. */
  readonly ends?: Ends;
  /** Every best solution is wanted, so no site may be dropped for being idle or no better than another. */
  readonly keepsTies?: boolean;
  /** What each chosen site takes from the value. A cover has a charge in place of limits. */
  readonly charge: number;
  readonly offset: number;
  /** site → the same in the whole problem. Absent in the whole problem itself. */
  readonly origin?: Int32Array;
  /** Sites of the whole problem that are chosen already. The offset, the demands and the limits allow for them. */
  readonly taken: readonly number[];
}

/** A problem as it was asked. Its reach may be far too large to list. */
export interface WholeProblem extends Problem {
  /** About how many pairs there are of a site and an item that it reaches. */
  readonly expectedEntries: number;
  /** The items that any of the sites reach. The next call writes over them. */
  readonly reachOfAll: (sites: readonly number[]) => Int32Array;
  /** The same problem if all that these sites reach were covered for nothing. Its lists leave that out. */
  readonly given: (sites: readonly number[]) => WholeProblem;
  /** A site that is likely to reach much the same as this one. */
  readonly nearby: (site: number, random: Random) => number;
  /** So many sites near this one, itself first, or all that there are. */
  readonly around: (site: number, count: number) => number[];
  /** Some site that reaches an item of any weight. */
  readonly siteFor: (item: number) => number;
}

/** A part of a problem with every site's items listed. */
export interface Core extends Problem {
  readonly sets: Lists;
  readonly origin: Int32Array;
}

const transposes = new WeakMap<Lists, Lists>();

/** item → the sites that reach it, ascending */
export function holdersOf({ sets, weight }: Core): Lists {
  if (!transposes.has(sets)) transposes.set(sets, transposed(sets, weight.length));
  return transposes.get(sets) as Lists;
}

const PARTNERS = 12;

/** Some sites that share many items with this one. */
export function partnersOf(problem: Problem | Core | WholeProblem, site: number): Iterable<number> {
  if (!('sets' in problem)) return 'around' in problem ? problem.around(site, PARTNERS) : [];
  const [{ start, entries }, { sets }] = [holdersOf(problem), problem];
  const nearest = sets.entries.subarray(sets.start[site], sets.start[site + 1]).subarray(0, PARTNERS / 4);
  return new Set(
    [...nearest].flatMap((item) => [
      ...entries.subarray(start[item], start[item + 1]).subarray(0, 4 * PARTNERS),
    ]),
  );
}

/** group → its sites */
export function membersOf({ group, least }: Quotas): number[][] {
  const members = Array.from(least, (): number[] => []);
  group.forEach((own, site) => members[own]?.push(site));
  return members;
}

/** The value if every item were covered for nothing. */
export function totalOf({ weight, offset }: Problem): number {
  let total = offset;
  for (let i = 0; i < weight.length; i++) total += weight[i];
  return total;
}

/** Whether one site is enough for each item. */
export function hasUnitDemands({ demand }: Problem): boolean {
  return demand.every((count) => count <= 1);
}

/** Whether quotas or shared ends may keep two sites from being chosen together. */
export function hasGroups({ quotas, ends }: Problem): boolean {
  return (quotas ?? ends) !== undefined;
}

/** A relaxation. */
export function withoutGroups(problem: Problem): Problem {
  return { ...problem, quotas: undefined, ends: undefined };
}

/** Whether it has neither demands nor groups. */
export function isPlain(problem: Problem): boolean {
  return !hasGroups(problem) && hasUnitDemands(problem);
}

/** The ends of some of the sites. */
export function endsOf({ vertexCount, source, target }: Ends, sites: readonly number[]): Ends {
  const pick = (end: Int32Array): Int32Array => new Int32Array(sites.map((site) => end[site]));
  return { vertexCount, source: pick(source), target: pick(target) };
}

/** site → whether it shares an end with one of those that are chosen. Undefined if two of those do so themselves. */
export function meetsAny(
  ends: Ends | undefined,
  chosen: readonly number[],
): ((site: number) => boolean) | undefined {
  if (!ends) return () => false;
  const { source, target } = ends;
  const covered = new Set(chosen.flatMap((site) => [source[site], target[site]]));
  if (covered.size < 2 * chosen.length) return undefined;
  return (site) => covered.has(source[site]) || covered.has(target[site]);
}

/** Sites of a problem as those of the whole one, with all that are taken. */
export function lift({ origin, taken }: Problem, sites: readonly number[]): readonly number[] {
  return origin ? taken.concat(sites.map((site) => origin[site])) : sites;
}

/** limit → its Lagrangian multiplier: the weight that a unit of it is worth */
export type Prices = readonly number[];

/** Prices at which each limit as a whole is worth 1. */
export function evenPrices({ limits }: Problem): Prices {
  return limits.map(({ capacity }) => 1 / Math.max(1, capacity));
}

/** What a site takes of the limits at these prices, and its charge. */
export function priceOf({ limits, charge }: Problem, prices: Prices, site: number): number {
  let price = charge;
  for (let l = 0; l < limits.length; l++) price += prices[l] * limits[l].usage[site];
  return price;
}

export function worthOfLimits({ limits }: Problem, prices: Prices): number {
  return limits.reduce((sum, { capacity }, l) => sum + prices[l] * capacity, 0);
}

/** What choosing nothing is worth, or less than any solution if the quotas rule that out. */
export function startingValue({ offset, quotas }: Problem): number {
  return quotas?.least.some(Boolean) ? offset - 1 : offset;
}
