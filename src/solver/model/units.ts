import { decimalScale, sumWeights } from '../../graph/weight-sum';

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

export function totalUnits({ weight }: Units): number {
  return weight.reduce((sum, one) => sum + one, 0);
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
