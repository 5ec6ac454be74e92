// What the limits and the quotas charge, as Lagrangian multipliers.
import { type Prices, priceOf, type Problem, worthOfLimits } from './problem';

export interface Tariff {
  readonly prices: Prices;
  /** group → what each of its sites pays: above 0 for the quota's most, and below 0 for its least */
  readonly groupPrices: Prices;
}

/** site → all that it pays */
export function sitePricesOf(problem: Problem, { prices, groupPrices }: Tariff): Float64Array {
  const paid = new Float64Array(problem.reach.siteCount);
  for (let site = 0; site < paid.length; site++) paid[site] = priceOf(problem, prices, site);
  problem.quotas?.group.forEach((group, site) => (paid[site] += group < 0 ? 0 : groupPrices[group]));
  return paid;
}

/** No solution's sites pay more for the limits and the quotas. */
export function worthOf(problem: Problem, { prices, groupPrices }: Tariff): number {
  const { least = [], most = [] } = problem.quotas ?? {};
  return groupPrices.reduce(
    (sum, price, group) => sum + price * (price < 0 ? least : most)[group],
    worthOfLimits(problem, prices),
  );
}
