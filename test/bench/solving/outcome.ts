import type { Graph } from '../../../src/graph/graph';
import type { Reach } from '../../../src/graph/reach-search';
import { isAboutEdges } from '../../../src/graph/sites';
import { valueWithin } from '../../../src/graph/watching';
import { weightText } from '../support/markdown';
import type { Cost } from '../support/measure';

/** What a solver, or a table, says about the optimum: it lies between these two. */
export interface Claim {
  readonly value: number;
  readonly bound: number;
}

export interface Outcome extends Claim, Cost {
  readonly isProven: boolean;
}

/** Covers the order of a floating-point sum, and no more. Whole numbers are compared exactly. */
const RELATIVE_TOLERANCE = 1e-12;

export function exceeds(a: number, b: number) {
  const areWhole = Number.isSafeInteger(a) && Number.isSafeInteger(b);
  return a - b > (areWhole ? 0 : RELATIVE_TOLERANCE * Math.abs(b));
}

export function gapPercent({ value, bound }: Claim) {
  return bound > value ? (100 * (bound - value)) / value : 0;
}

/** For edges with a radius or a distance it is `valueOf`. Any other value is the product's, which the peer's proof checks. */
export function valueUnder(graph: Graph, sites: number[], reach: Reach) {
  const isSimple = isAboutEdges(graph) && !reach.partial && !reach.direction && !reach.times;
  return (isSimple ? valueOf : valueWithin)(graph, sites, reach);
}

/** The weight that these edges dominate, worked out without the product's code. */
export function valueOf(
  { vertexCount, source, target, weight, length = weight }: Graph,
  edges: number[],
  { radius = 1, within }: Reach = {},
) {
  const limit = within === undefined ? radius - 1 : within * (1 + RELATIVE_TOLERANCE);
  const distance = new Float64Array(vertexCount).fill(Infinity);
  for (const e of edges) distance[source[e]] = distance[target[e]] = 0;
  // Bellman and Ford's method.
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    source.forEach((u, e) => {
      const further = Math.min(distance[u], distance[target[e]]) + (within === undefined ? 1 : length[e]);
      for (const v of [u, target[e]])
        if (further <= limit && further < distance[v]) [distance[v], hasChanged] = [further, true];
    });
  }
  let sum = 0;
  let lost = 0;
  weight.forEach((term, e) => {
    if (Math.min(distance[source[e]], distance[target[e]]) > limit) return;
    const next = sum + (term - lost);
    lost = next - sum - (term - lost);
    sum = next;
  });
  return sum;
}

/** Where one's value passes the other's bound. A proof at another value is always such a case. */
export function contradictions(name: string, claim: Claim, otherName: string, other: Claim) {
  const [value, bound] = [claim.value, claim.bound].map(weightText);
  return [
    exceeds(claim.value, other.bound) &&
      `${name} has value ${value}, above the bound ${weightText(other.bound)} of ${otherName}`,
    exceeds(other.value, claim.bound) &&
      `${name} has bound ${bound}, below the value ${weightText(other.value)} of ${otherName}`,
  ].filter((fault) => fault !== false);
}
