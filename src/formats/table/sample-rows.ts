// A table's first rows as strings, and what their columns hold.
import { MISSING_VALUES, plainNumeral } from '../core/spelling';
import type { Span } from '../reading';
import { isNumber, measureIn } from './numbers';
import type { RowScanner } from './rows';

export interface SampleRow extends Span {
  readonly line: number;
  /** Up to the last that is filled, and without a comment's mark. */
  readonly values: readonly string[];
  /** With the empty cells. */
  readonly width: number;
  readonly kind: 'cells' | 'comment' | 'term';
  readonly isMisquoted: boolean;
  readonly startsQuoted: boolean;
  /** Where the text goes on after it. */
  readonly next: Place;
}

export interface Place {
  readonly start: number;
  readonly line: number;
}

export type ColumnKind = 'empty' | 'whole' | 'fraction' | 'measure' | 'date' | 'word';

export interface Profile {
  /** Of most of its values. */
  readonly kind: ColumnKind;
  /** The unit of a column of measures. */
  readonly unit?: string;
  /** The share of the rows that have a value of its kind. */
  readonly filledShare: number;
  /** Its different values, with `2.0` as `2`. */
  readonly names: ReadonlySet<string>;
  /** Whether it goes up by one from row to row, from 0 or 1. */
  readonly countsUp: boolean;
}

export const SAMPLE_ROWS = 200;
const DATE =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2}|\d\d?:\d\d(?::\d\d)?)(?:[T ][\d:.+ ZAPMUTC-]+)?$/i;

/** Markdown parts a table's header from its body so. */
export function isRule(values: readonly string[]): boolean {
  return values.length > 1 && values.every((value) => /^(?::?-{2,}:?)?$/.test(value));
}

/** `isCut` says that the text ends early, perhaps within a row. */
export function sampleRows(scanner: RowScanner, isCut: boolean): SampleRow[] {
  const rows: SampleRow[] = [];
  for (let counted = 0; counted < SAMPLE_ROWS;) {
    if (!scanner.next()) return isCut && rows.length > 1 ? rows.slice(0, -1) : rows;
    const { start, end, line, width, cells, misquoted } = scanner;
    const values = scanner.values();
    const kind = scanner.isComment() ? 'comment' : scanner.isTerm() ? 'term' : 'cells';
    if (kind === 'comment') values[0] = values[0].replace(/^[#%/]+\s*/, '');
    if (isRule(values)) continue;
    const next = { start: scanner.position, line: scanner.nextLine };
    const startsQuoted = cells[0].from > cells[0].start;
    rows.push({
      start,
      end,
      line,
      width,
      values,
      kind,
      isMisquoted: misquoted !== undefined,
      startsQuoted,
      next,
    });
    if (kind === 'cells') counted++;
  }
  return rows;
}

export function profileOf(body: readonly SampleRow[], column: number): Profile {
  const values = body.map((row) => row.values[column]).filter((value) => value && !MISSING_VALUES.has(value));
  const names = new Set(values.map(plainNumeral));
  const first = Number(values[0]);
  const countsUp =
    values.length > 1 && first <= 1 && body.every((row, at) => row.values[column] === String(first + at));
  const having = (kind: ColumnKind, count: number, unit?: string): Profile | undefined =>
    2 * count > values.length ? { kind, unit, names, countsUp, filledShare: count / body.length } : undefined;
  const numbers = values.filter(isNumber);
  const unit = numbers.length < values.length ? values.map(measureIn).find(Boolean)?.unit : undefined;
  return (
    having(
      numbers.every((value) => /^-?\d+$/.test(plainNumeral(value))) ? 'whole' : 'fraction',
      numbers.length,
    ) ??
    having('date', values.filter((value) => DATE.test(value)).length) ??
    (unit
      ? having('measure', values.filter((value) => measureIn(value)?.unit === unit).length, unit)
      : undefined) ??
    having('word', values.length) ?? { kind: 'empty', names, countsUp, filledShare: 0 }
  );
}

export function isNumeric({ kind }: Profile): boolean {
  return kind === 'whole' || kind === 'fraction';
}

/** The share of two columns' values that both have. The ends of a network's edges share many. */
export function overlapOf({ names: a }: Profile, { names: b }: Profile): number {
  let shared = 0;
  for (const name of a) if (b.has(name)) shared++;
  return shared / Math.max(a.size + b.size - shared, 1);
}

export function filledCount({ values }: SampleRow): number {
  return values.filter(Boolean).length;
}

export function median(counts: number[]): number {
  return counts.sort((a, b) => a - b)[counts.length >> 1] ?? 0;
}
