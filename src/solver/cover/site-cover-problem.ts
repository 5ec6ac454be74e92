// A cover under any terms, in the coverage model. Each site costs 1, and a missed item as much as the sites that would mend it.
import type { Terms } from '../../options/terms';
import { totalOf, type WholeProblem } from '../coverage/problem';

/** `unweighted` has no limits, and each of its items weighs 1. A cover's value is its size, negated. */
export function siteCoverProblem(unweighted: WholeProblem, penalty: number): WholeProblem {
  const weight = unweighted.weight.map((one) => one * penalty);
  return { ...unweighted, weight, charge: 1, offset: -totalOf({ ...unweighted, weight, offset: 0 }) };
}

/** A full group may leave an item beyond mending, so then it must outweigh any cover. */
export function penaltyFor(unweighted: WholeProblem, { times = 1, atMost, matching }: Terms): number {
  return atMost !== undefined || matching ? unweighted.reach.siteCount + 1 : times ** 2;
}
