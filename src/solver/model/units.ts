import { decimalScale, sumWeights, unitsWithin } from '../../graph/weight-sum';

/** What the total weight is scaled to when the weights have no common decimal unit. */
const ROUNDED_TOTAL = 2 ** 50;

/** Weights as whole numbers, so that sums are exact and a bound may be rounded down. */
export interface Units {
  /** edge → its weight in units */
  readonly weight: Float64Array;
  /** How far rounding may have moved a solution's value. Nearly always 0. */
  readonly tolerance: number;
  /** Turns a bound in units into a bound in the graph's weights. */
  toWeight(units: number): number;
}

/** Costs as whole numbers. Without a decimal unit they are rounded down, which keeps every bound true. */
export interface Money {
  /** edge → its cost in units */
  readonly cost: Float64Array;
  /** The most units that an amount pays for. */
  toUnits(amount: number): number;
  toAmount(units: number): number;
}

export function moneyOf(costs: Float64Array): Money {
  const scale = decimalScale(costs);
  if (scale === undefined) {
    const unit = sumWeights(costs) / ROUNDED_TOTAL;
    return {
      cost: costs.map((cost) => Math.floor(cost / unit)),
      toUnits: (amount) => Math.floor(amount / unit) + 1,
      toAmount: (units) => units * unit,
    };
  }
  const scaled = costs.map((cost) => Math.round(cost * scale));
  const divisor = scaled.reduce(greatestCommonDivisor, 0) || 1;
  return {
    cost: scaled.map((cost) => cost / divisor),
    toUnits: (amount) => Math.floor(unitsWithin(amount, scale) / divisor),
    toAmount: (units) => (units * divisor) / scale,
  };
}

export function unitsOf(weights: Float64Array): Units {
  const scale = decimalScale(weights);
  if (scale === undefined) return roundedUp(weights);
  const weight = new Float64Array(weights.length);
  let divisor = 0;
  for (let e = 0; e < weights.length; e++) {
    weight[e] = Math.round(weights[e] * scale);
    if (divisor !== 1) divisor = greatestCommonDivisor(weight[e], divisor);
  }
  if (divisor > 1) for (let e = 0; e < weights.length; e++) weight[e] /= divisor;
  return { weight, tolerance: 0, toWeight: (units) => (units * divisor) / scale };
}

/** Rounding up keeps every bound true. */
function roundedUp(weights: Float64Array): Units {
  const total = sumWeights(weights);
  return {
    weight: weights.map((w) => (w === 0 ? 0 : Math.floor((w / total) * ROUNDED_TOTAL) + 1)),
    tolerance: (weights.length / ROUNDED_TOTAL) * total,
    toWeight: (units) => (units / ROUNDED_TOTAL) * total,
  };
}

function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
