// What the chosen sites may use together. Money is counted exactly, and rounded only for bounds.
import { ExactUnits } from '../../graph/exact-units';

/** A double adds up a limit of so many bits without loss, also while a search overshoots it. */
const MOST_BITS = 46;

export interface Limit {
  /** site → what it uses */
  readonly usage: Float64Array;
  readonly capacity: number;
  /** Present if those are rounded down. They then allow all that fits and a little more, so only this tells what fits. */
  readonly exact?: { readonly usage: readonly bigint[]; readonly capacity: bigint };
}

export function countLimit(siteCount: number, capacity: number): Limit {
  return { usage: new Float64Array(siteCount).fill(1), capacity: Math.min(capacity, siteCount) };
}

/** The limit on some of the sites, once others are taken. Its capacity is negative if those do not fit. */
export function limitOn(limit: Limit, kept: ArrayLike<number>, taken: readonly number[]): Limit {
  const { usage, exact } = limit;
  const capacity = taken.reduce((left, site) => left - usage[site], limit.capacity);
  const rounded = { usage: new Float64Array(kept.length).map((_, own) => usage[kept[own]]), capacity };
  if (!exact) return rounded;
  const left = taken.reduce((rest, site) => rest - exact.usage[site], exact.capacity);
  const own = { usage: Array.from(kept, (site) => exact.usage[site]), capacity: left };
  return { ...rounded, ...(left < 0n && { capacity: -1 }), exact: own };
}

const shiftFor = (capacity: bigint): bigint => BigInt(Math.max(0, capacity.toString(2).length - MOST_BITS));

/** How many exact units one of a limit's own stands for. */
export function grainOf({ exact }: Limit): bigint {
  return 1n << shiftFor(exact?.capacity ?? 0n);
}

/** Costs as whole multiples of their greatest common divisor. */
export class Money {
  /** site → its cost in units */
  readonly cost: readonly bigint[];
  private readonly decimal: ExactUnits;
  private readonly divisor: bigint;
  /** What the sites that are chosen beforehand cost, in decimal units. */
  private readonly paid: bigint;

  constructor(costs: Float64Array, sites: ArrayLike<number>, paidFor: readonly number[]) {
    const decimal = (this.decimal = new ExactUnits(costs));
    this.paid = paidFor.reduce((sum, e) => sum + decimal.unitsIn(costs[e]), 0n);
    const known = new Map<number, bigint>();
    let divisor = 0n;
    for (let site = 0; site < sites.length; site++) {
      if (known.has(costs[sites[site]])) continue;
      let units = decimal.unitsIn(costs[sites[site]]);
      known.set(costs[sites[site]], units);
      while (divisor !== 1n && units > 0n) [divisor, units] = [units, divisor % units];
    }
    this.divisor = divisor || 1n;
    if (divisor > 1n) for (const [cost, units] of known) known.set(cost, units / divisor);
    this.cost = Array.from(sites, (e) => known.get(costs[e]) as bigint);
  }

  /** Whether an amount pays for the sites that are chosen beforehand. */
  affords(amount: number): boolean {
    return this.decimal.unitsIn(amount) >= this.paid;
  }

  /** The units that such an amount leaves for the sites. */
  unitsIn(amount: number): bigint {
    return (this.decimal.unitsIn(amount) - this.paid) / this.divisor;
  }

  amountOf(units: bigint): number {
    return this.decimal.amountOf(units * this.divisor + this.paid);
  }

  spentOn(sites: readonly number[]): bigint {
    return sites.reduce((sum, site) => sum + this.cost[site], 0n);
  }

  /** Only what the budget can buy sets the scale, so a prohibitive cost rounds nothing away. */
  limit(budget: bigint): Limit {
    const all = this.cost.reduce((sum, cost) => (cost <= budget ? sum + cost : sum), 0n);
    const capacity = all < budget ? all : budget;
    const shift = shiftFor(capacity);
    const rounded = Number(capacity >> shift);
    return {
      usage: new Float64Array(this.cost.length).map((_, site) =>
        this.cost[site] > capacity ? rounded + 1 : Number(this.cost[site] >> shift),
      ),
      capacity: rounded,
      ...(shift > 0n && { exact: { usage: this.cost, capacity } }),
    };
  }
}
