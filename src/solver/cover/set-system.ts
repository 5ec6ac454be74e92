// A cover in the coverage model. An edge costs as much as a missed one, since one more edge mends each that is missed.
import { ReachSearch } from '../../graph/reach-search';
import { decided, Decision } from '../coverage/core';
import { coverReductions } from '../coverage/dominance';
import { siteProblem } from '../coverage/graph-problem';
import { type Core, totalOf } from '../coverage/problem';
import type { CoverProblem } from './problem';

export interface SetSystem {
  /** Its value is a cover's size, negated. Its origin is the problem's edges. */
  readonly core: Core;
  /** needed edge → its item */
  readonly itemOf: Int32Array;
}

/** Undefined if it would have more than `mostEntries`. */
export function setSystemOf(problem: CoverProblem, mostEntries: number): SetSystem | undefined {
  const { radius, allowed, needed } = problem;
  const room = Math.min(mostEntries, 2 ** 28);
  const search = (kept?: readonly number[]): ReachSearch => new ReachSearch(problem, { radius }, kept);
  const whole = siteProblem(problem, { weight: Float64Array.from(needed), search }, allowed, room);
  if (whole.expectedEntries > 4 * mostEntries || !whole.reach.fitsIn(mostEntries)) return undefined;
  const origin = Int32Array.from(whole.inGraph);
  const { core, merged } = decided({ ...whole, origin, charge: 1, offset: -totalOf(whole) });
  return { core, itemOf: merged };
}

export interface Reduction {
  /** With a smallest cover of `rest`, these are a smallest cover. */
  readonly taken: readonly number[];
  readonly rest: CoverProblem;
}

export function reduce(problem: CoverProblem, { core, itemOf }: SetSystem): Reduction {
  const { decision, isImplied } = coverReductions(core);
  const allowed = new Uint8Array(problem.edgeCount);
  core.origin.forEach((e, site) => (allowed[e] = Number(decision[site] === Decision.Open)));
  // One of each item's edges stands for the others.
  const needed = allowed.map((_, e) =>
    itemOf[e] >= 0 && !isImplied[itemOf[e]] ? (isImplied[itemOf[e]] = 1) : 0,
  );
  const taken = Array.from(core.origin).filter((_, site) => decision[site] === Decision.In);
  return { taken, rest: { ...problem, allowed, needed } };
}
