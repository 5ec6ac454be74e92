import { type Reach, reachesFurther } from './edge-reach';

/** The limits and the reach under which edges are chosen. A file may state them, and so may a question. */
export interface Terms extends Reach {
  /** The most edges to choose. */
  readonly k?: number;
  /** The most that they may cost together. */
  readonly budget?: number;
}

export const TERM_NAMES = ['k', 'budget', 'radius', 'within'] as const;

/** Only the terms that are given, among flags, options or the fields of a question. */
export function pickTerms(given: Terms): Terms {
  return Object.fromEntries(
    TERM_NAMES.flatMap((name) => ((given[name] ?? undefined) === undefined ? [] : [[name, given[name]]])),
  );
}

export function pickReach({ radius, within }: Reach): Reach {
  return pickTerms({ radius, within });
}

/** `later` over `earlier`. A reach of one kind replaces that of the other. */
export function withTerms(earlier: Terms, later: Terms): Terms {
  const { k, budget } = earlier;
  return pickTerms({
    ...((later.radius ?? later.within) === undefined ? earlier : { k, budget }),
    ...pickTerms(later),
  });
}

export function hasLimit({ k, budget }: Terms): boolean {
  return (k ?? budget) !== undefined;
}

/** Whether it is MaxED itself: k edges, each of which dominates those that touch it. */
export function isPlain(terms: Terms): boolean {
  return terms.budget === undefined && !reachesFurther(terms);
}
