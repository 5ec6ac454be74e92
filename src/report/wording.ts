import type { Reach } from '../graph/reach-search';
import type { Kinds } from '../graph/sites';
import { wordsOf } from '../options/values';
import { LIMITS, type TermName, type Terms, termsInEffect, withoutTerms } from '../options/terms';
import { exact, rounded } from './numbers';
import type { Ending, RunStats, Solution } from '../solver/solution';

/** A weight out of the graph's total. */
export interface Share {
  readonly value: number;
  readonly totalWeight: number;
  readonly unit?: string;
}

/** A figure with its unit, if that is known. */
export function withUnit(figure: number | string, unit: string | undefined): string {
  return unit ? `${figure} ${unit}` : `${figure}`;
}

/** "1 edge", "2 edges". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

type Nouns = readonly [one: string, many: string];

const NOUNS = {
  edges: ['edge', 'edges'],
  vertices: ['vertex', 'vertices'],
  table: ['item', 'items'],
} as const;

export function siteNouns({ place }: Kinds): Nouns {
  return NOUNS[place ?? 'edges'];
}

export function itemNouns({ watch }: Kinds): Nouns {
  return NOUNS[watch ?? 'edges'];
}

/** "1 edge dominates", "2 vertices dominate". */
export function dominateText(count: number, kinds: Kinds, countText = counted): string {
  const [one, many] = siteNouns(kinds);
  return countText(count, `${one} dominates`, `${many} dominate`);
}

/** What to add to a statement that holds for a reach. */
export function withinText({ radius, within, direction }: Reach): string {
  const isUsual = radius === undefined || (radius === 1 && direction === undefined);
  const limit = within !== undefined ? ` within ${within}` : isUsual ? '' : ` within radius ${radius}`;
  return direction === undefined ? limit : `${limit} ${direction}`;
}

/** What a cover dominates: "every edge within radius 2", or "every vertex twice". */
export function everyText(terms: Reach & Kinds): string {
  const { times = 1, partial } = terms;
  const often = times === 1 ? '' : times === 2 ? ' twice' : ` ${times} times`;
  return `${partial ? 'all of ' : ''}every ${itemNouns(terms)[0]}${often}${withinText(terms)}`;
}

/** 0.07 as "7%", without the noise of binary fractions. */
export function percentText(share: number): string {
  return `${Number((share * 100).toPrecision(12))}%`;
}

/** The share of the total weight, rounded down so that "100%" means all of it. */
export function shareText({ value, totalWeight }: Share): string {
  if (value >= totalWeight) return '100%';
  return `${Math.min(999, Math.floor((value / totalWeight) * 1000 + 1e-9)) / 10}%`;
}

/** "optimal", or the gap to the bound as a share of the value, rounded up so that it never flatters. */
export function proofText(
  { value, bound, optimal }: Pick<Solution, 'value' | 'bound' | 'optimal'>,
  style = exact,
): string {
  if (optimal) return 'optimal';
  if (value === 0) return `bound ${style(bound, 'ceil')}`;
  return `gap ${Math.max(1, Math.ceil(((bound - value) / value) * 10000 - 1e-9)) / 100}%`;
}

const ENDING_TEXT: Record<Ending, string> = {
  proven: 'proven optimal',
  exhausted: 'this algorithm can prove no more on this graph',
  'time-limit': 'the time limit was reached',
  'memory-limit': 'the memory limit was reached',
  stopped: 'solving was stopped',
  failed: 'the solver failed',
};

/** Why a run ended, as a clause. */
export function endingText(ending: Ending): string {
  return ENDING_TEXT[ending];
}

/** The same after a colon, or nothing while the run goes on. */
export function reasonText({ ending }: RunStats): string {
  return ending ? `: ${endingText(ending)}` : '';
}

/** The same with the cause of a failure. */
export function endingClause({ ending = 'stopped', failure }: RunStats): string {
  return endingText(ending) + (failure ? ` (${failure})` : '');
}

/** Says why a run ended short of a proof, and what it kept. A user who stopped it needs no telling. */
export function shortfallText(lack: string, stats: RunStats, kept: string): string | undefined {
  return stats.ending === 'stopped' ? undefined : `${lack}, as ${endingClause(stats)}. Kept: ${kept}`;
}

/** The line that says how a file was read, if that is known. */
export function readingLines(sentence: string | undefined): string[] {
  return sentence === undefined ? [] : [`Read as: ${sentence}.`];
}

/** At most so many letters, the last of which admits to the cut. */
export function shortened(text: string, most: number): string {
  const letters = [...text.slice(0, 2 * most + 1)];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

export function capitalised(text: string): string {
  return text.replace(/^./, (letter) => letter.toUpperCase());
}

/** "k = 3", or "budget 500, within 200". */
export function termsText(terms: Terms): string {
  const textOf = (name: TermName): string =>
    name === 'partial' || name === 'matching'
      ? name
      : name === 'direction'
        ? `${terms[name]}`
        : `${wordsOf(name)}${name.length === 1 ? ' =' : ''} ${terms[name]}`;
  return termsInEffect(terms).map(textOf).join(', ');
}

/** What follows a label that is not the terms themselves: those that are no limit. */
export function termsSuffix(terms: Terms): string {
  return termsText(withoutTerms(terms, LIMITS)).replace(/^./, ', $&');
}

export function costClause({ cost }: { cost?: number }, style = rounded): string {
  return cost === undefined ? '' : `, at a cost of ${style(cost)}`;
}

/** What follows a run's figures, if it has a time limit. */
export function timeLeftText(seconds: number | undefined): string {
  if (seconds === undefined) return '';
  return ` · ${seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

/** "2 required, 1 forbidden", or nothing. */
export function constraintsText(required: number, forbidden: number): string {
  return [required && `${required} required`, forbidden && `${forbidden} forbidden`]
    .filter(Boolean)
    .join(', ');
}

/** The terms under which a chart against one limit is drawn. A curve holds only while they stay. */
export function chartTerms(terms: Terms, axis: TermName): string {
  return `${axis}: ${termsText(withoutTerms(terms, [axis]))}`;
}
