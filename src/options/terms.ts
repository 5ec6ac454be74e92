// The terms under which edges are chosen. A file may state them, and so may a question.
import { namesIn, OPTIONS, type Term, TERMS, type ValuesOf } from './table';
import { picked } from './values';

export type Terms = ValuesOf<typeof TERMS>;
export type TermName = keyof Terms;

export const TERM_NAMES = namesIn(TERMS);
const withRole = (role: Term['role']): TermName[] =>
  TERM_NAMES.filter((name) => (TERMS[name] as Term).role === role);
export const LIMITS = withRole('limit');
export const REACHES = withRole('reach');
/** Those that the coverage model takes, besides its limits. */
export const COVERAGE_TERMS: readonly TermName[] = [
  ...REACHES,
  'partial',
  'direction',
  'maxLoad',
  'times',
  'per',
  'atLeast',
  'atMost',
  'matching',
];
/** Those that the solvers for MaxED itself take, besides k. */
export const PLAIN_TERMS: readonly TermName[] = ['maxLoad', 'matching'];

/** Only the terms that are given, among flags, options or the fields of a question. */
export function pickTerms(given: Terms): Terms {
  return picked(TERMS, given);
}

export function withoutTerms(terms: Terms, names: readonly TermName[]): Terms {
  return pickTerms({ ...terms, ...Object.fromEntries(names.map((name) => [name, undefined])) });
}

/** The terms that say what a chosen site dominates. */
export function pickReach(
  terms: Terms,
): Pick<Terms, 'radius' | 'within' | 'partial' | 'direction' | 'times'> {
  return pickTerms(
    Object.fromEntries([...REACHES, ...withRole('manner')].map((name) => [name, terms[name]])),
  );
}

/** `later` over `earlier`. A reach of one kind replaces that of the other, and only a distance can be partial. */
export function withTerms(earlier: Terms, later: Terms): Terms {
  const given = pickTerms(later);
  const replaced: TermName[] =
    'radius' in given ? ['within', 'partial'] : 'within' in given ? ['radius'] : [];
  return pickTerms({ ...withoutTerms(earlier, replaced), ...given });
}

export function hasLimit(terms: Terms): boolean {
  return LIMITS.some((name) => (terms[name] ?? undefined) !== undefined);
}

/** The terms that ask for something. A radius of 1 does so only where it ends a direction. */
export function termsInEffect(terms: Terms): TermName[] {
  const isUsual = (name: TermName): boolean =>
    terms[name] === OPTIONS[name].usual && (name !== 'radius' || terms.direction === undefined);
  return namesIn(pickTerms(terms)).filter((name) => !isUsual(name));
}

/** Whether it is MaxED itself: k edges, each of which dominates those that touch it. */
export function isPlain(terms: Terms): boolean {
  return termsInEffect(terms).every((name) => name === 'k');
}

/**
 * Terms that were chosen while a file stated `then`, now that it states `now`. The later word counts, so a line that has
 * changed since takes over. A limit whose line is gone stays, if there would be none without it.
 */
export function revised(terms: Terms, then: Terms, now: Terms): Terms {
  const changed = TERM_NAMES.filter((name) => then[name] !== now[name]);
  const kept = withoutTerms(
    terms,
    changed.some((name) => REACHES.includes(name)) ? [...changed, ...REACHES] : changed,
  );
  const next = withTerms(now, kept);
  return hasLimit(next)
    ? next
    : withTerms(
        withoutTerms(
          terms,
          TERM_NAMES.filter((name) => !LIMITS.includes(name)),
        ),
        next,
      );
}
