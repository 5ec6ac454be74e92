import { mended } from './mending';
import { Placement } from './placement';
import { evenPrices, isPlain, priceOf, type Problem, type WholeProblem, withoutGroups } from './problem';

/** So many entries are listed in a moment. */
export const QUICK_ENTRIES = 2e6;
/** Greedy goes by the ratio, so it can miss one dear site. That matters only if the site is worth this share of the answer. */
const DEAR_SITE_SHARE = 1 / 16;
const HUB_RATIO = 8;

/** The better of greedy from nothing and greedy from the best single site. */
export function greedy(problem: Problem, candidates?: readonly number[]): Placement {
  const { reach, weight, limits } = problem;
  const prices = evenPrices(problem);
  const plain = mended(new Placement(problem), prices).fill(prices, candidates);
  // Where the quotas take all of a limit, greedy never meets it. A price of 0 would leave the relaxation without that row.
  if (problem.quotas) plain.margin ||= greedy(withoutGroups(problem), candidates).margin;
  if (problem.quotas || limits.every(({ usage }) => usage.every((used) => used === usage[0]))) return plain;
  let [best, most] = [-1, DEAR_SITE_SHARE * (plain.value - problem.offset)];
  for (let at = 0; at < (candidates?.length ?? reach.siteCount); at++) {
    const site = candidates?.[at] ?? at;
    const gain = reach.sumOver(site, weight);
    if (gain > most && limits.every(({ usage, capacity }) => usage[site] <= capacity))
      [best, most] = [site, gain];
  }
  if (best < 0 || plain.has(best)) return plain;
  const other = new Placement(problem);
  if (!other.fits(best)) return plain;
  other.add(best);
  other.margin = plain.margin;
  return other.fill(prices, candidates).value > plain.value ? other : plain;
}

/** For a first answer: evenly spread sites with about so many entries. Undefined if all have no more. */
export function spreadSites(
  { reach, expectedEntries }: WholeProblem,
  entries = QUICK_ENTRIES,
): number[] | undefined {
  const stride = expectedEntries / entries;
  if (stride <= 1) return undefined;
  return Array.from({ length: Math.ceil(reach.siteCount / stride) }, (_, at) => Math.floor(at * stride));
}

/** Adds sites for each item that is still open, as far as the limits allow, until the value is enough. */
export function complete(problem: WholeProblem, placement: Placement, enough = Infinity): Placement {
  for (let item = 0; item < problem.weight.length && placement.value < enough; item++) {
    const site = placement.stake[item] > 0 ? problem.siteFor(item) : -1;
    if (site >= 0 && !placement.has(site) && placement.fits(site)) placement.add(site);
  }
  if (isPlain(problem)) return placement;
  for (let site = 0; site < problem.reach.siteCount && placement.value < enough; site++)
    if (!placement.has(site) && placement.fits(site) && placement.gainOf(site) > 0) placement.add(site);
  return placement;
}

/** Greedy's first sites, for as long as each gains far more for its price than the last. */
export function hubsOf({ problem, sites, margin }: Placement): readonly number[] {
  const [placement, prices] = [new Placement(problem), evenPrices(problem)];
  for (const site of sites) {
    if (placement.gainOf(site) <= HUB_RATIO * margin * priceOf(problem, prices, site)) break;
    placement.add(site);
  }
  return placement.sites;
}
