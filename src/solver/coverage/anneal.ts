// Simulated annealing. A visit lifts one site, or takes a new one at an open item, and lets it wander among its neighbours
// while the others stay. It is put down if it gains more than its price. The limits are kept by those prices alone, but
// no visit breaks a quota or a matching.
import type { Random } from '../../graph/random';
import { Placement } from './placement';
import { hasGroups, priceOf, type Prices, type WholeProblem } from './problem';

/** The steps of a visit, and the share of visits that bring a new site. */
export const STEPS = 8;
const NEW_SHARE = 0.15;
/** A price rises by this share for each site too many, divided by the root of their number. */
const STIFFNESS = 0.15;
/** After each sweep a price moves by this share of that rise for good. */
const DRIFT = 0.05;
const SHORTEST_SWEEP = 32;
const OPEN_ITEM_TRIES = 16;

/** A uniform choice among these is as good as the logarithm of a random number. */
const LOGS = Float64Array.from({ length: 1024 }, (_, i) => Math.log((i + 0.5) / 1024));

export interface Schedule {
  readonly visits: number;
  /** The first and the last temperature, as shares of a site's mean value. */
  readonly from: number;
  readonly to: number;
}

/** Returns the best placement that it met within the limits, and its last one, which may pass them a little. */
export function anneal(
  problem: WholeProblem,
  start: readonly number[],
  startPrices: Prices,
  { visits, from, to }: Schedule,
  random: Random,
): { best: readonly number[]; last: Placement; prices: Prices } {
  const { limits } = problem;
  const placement = new Placement(problem, start);
  const { sites, left } = placement;
  const count = Math.max(1, sites.length);
  const meanValue = (placement.value - problem.offset) / count;
  const stiffness = limits.map(({ capacity }) => (STIFFNESS * Math.sqrt(count)) / Math.max(1, capacity));
  const steady = startPrices.slice();
  const prices = startPrices.slice();
  const sweep = Math.max(count, SHORTEST_SWEEP);
  let [best, bestValue, keptAt] = [start, placement.value, 0];
  for (let done = 0; done < visits;) {
    const temperature = meanValue * from * (to / from) ** (done / visits);
    for (const end = done + sweep; done < end; done++) {
      const site =
        random.fraction() < NEW_SHARE || sites.length === 0 ? -1 : sites[random.below(sites.length)];
      if (site >= 0) placement.remove(site);
      for (let l = 0; l < limits.length; l++) {
        const excess = limits[l].capacity / count / 2 - left[l];
        prices[l] = steady[l] * Math.max(0.5, 1 + stiffness[l] * excess);
      }
      visit(problem, placement, site, prices, temperature, random);
      // Copying the sites must not cost more than the visits between.
      if (placement.value > bestValue && STEPS * (done - keptAt + STEPS) > count && placement.isFeasible)
        [best, bestValue, keptAt] = [sites.slice(), placement.value, done];
    }
    for (let l = 0; l < limits.length; l++)
      steady[l] *= Math.max(0.9, Math.min(1.1, 1 - DRIFT * stiffness[l] * left[l]));
  }
  return { best, last: placement, prices: steady };
}

function visit(
  problem: WholeProblem,
  placement: Placement,
  lifted: number,
  prices: Prices,
  temperature: number,
  random: Random,
): void {
  let site = lifted;
  for (let tries = 0; site < 0 && tries < OPEN_ITEM_TRIES; tries++) {
    const item = random.below(problem.weight.length);
    if (placement.stake[item] > 0) site = problem.siteFor(item);
  }
  if (site >= 0 && placement.has(site)) site = problem.nearby(site, random);
  if (site < 0 || placement.has(site) || !placement.hasRoomFor(site)) return;
  const isNeeded = placement.isWanted(site);
  let profit = placement.gainOf(site) - priceOf(problem, prices, site);
  for (let step = 0; step < STEPS; step++) {
    const other = problem.nearby(site, random);
    if (other === site || placement.has(other)) continue;
    if (hasGroups(problem) && !(isNeeded ? placement.isWanted(other) : placement.hasRoomFor(other))) continue;
    const rival = placement.gainOf(other) - priceOf(problem, prices, other);
    if (rival < profit + temperature * LOGS[random.bits() & 1023]) continue;
    site = other;
    profit = rival;
  }
  if (isNeeded || profit > temperature * LOGS[random.bits() & 1023]) placement.add(site);
}
