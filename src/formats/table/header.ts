// Whether a table has a row of titles, and whether its rows start with names that have no title.
import { MISSING_VALUES } from '../core/spelling';
import { isIdentifier, isTime, isWeight, isWeightLike, keyOf } from '../core/titles';
import { isShape } from '../layers/shapes';
import type { ReadOptions } from '../reading';
import { titledPairs } from './end-titles';
import { isNumber } from './numbers';
import { SPACES } from './rows';
import { filledCount, isNumeric, median, overlapOf, profileOf, type SampleRow } from './sample-rows';

/**
 * What shows that a row holds titles: words such as `source` or those that the user named, a pair such as `V1` and
 * `V2`, pandas' `0,1,2`, only words above numbers, or the option `header`.
 */
export type TitleEvidence = 'sure' | 'pair' | 'numbering' | 'above-numbers' | 'asked';

export interface Header {
  readonly row: SampleRow;
  readonly evidence: TitleEvidence;
  /** R leaves the column of row names without a title, so each row has one cell more than the header. */
  readonly rowNames?: 'yes' | 'perhaps';
}

const MAX_PREAMBLE_ROWS = 20;
/** How many rows are searched for names that are shaped like the first row's. */
const SHAPED_ROWS = 50;

export function requestedColumns({ columns }: ReadOptions): string[] {
  return columns?.split(',').map((column) => column.trim()) ?? [];
}

export function findHeader(
  all: readonly SampleRow[],
  separator: string,
  options: ReadOptions,
): Header | undefined {
  if (options.header === 'no') return undefined;
  const rows = all.filter(({ kind }) => kind === 'cells');
  const below = (row: SampleRow): SampleRow[] => rows.filter(({ start }) => start > row.start);
  const headerOf = (row: SampleRow, evidence: TitleEvidence): Header => ({
    row,
    evidence,
    rowNames: rowNamesBelow(row, below(row), separator),
  });
  const usualCount = median(rows.map((row) => row.values.length));
  const leading = rows.slice(0, MAX_PREAMBLE_ROWS);
  const fullRows = leading.filter((row) => row.values.length >= usualCount && filledCount(row) >= 2);
  const asked = [...requestedColumns(options), options.weight ?? '']
    .flatMap((name) => name.split('+'))
    .filter((name) => /\D/.test(name));

  // A title may have a comma, so a row or two above the header may look like data. More than that are data.
  const named = leading
    .filter((row) => row.start <= (fullRows[2]?.start ?? Infinity))
    .find(
      (row) =>
        hasTitles(row, asked) || (hasSureTitles(row) && !(separator === SPACES && recurs(row, below(row)))),
    );
  if (named) return headerOf(named, 'sure');
  // A row without a geometry above one that has it.
  const wide = leading.filter(
    (row) => row.values.length >= usualCount && filledCount(row) >= Math.min(2, usualCount),
  );
  const drawn = separator === SPACES ? -1 : wide.findIndex(({ values }) => values.some(isShape));
  if (drawn > 0 && !wide[0].values.some(isNumber)) return headerOf(wide[0], 'sure');

  const firstFull = fullRows.at(0);
  const short = firstFull && rows[rows.indexOf(firstFull) - 1];
  if (short && rowNamesBelow(short, below(short), separator)) {
    const evidence = options.header ? 'asked' : shortRowEvidence(short, below(short), separator);
    if (evidence) return headerOf(short, evidence);
  }
  const evidence = firstFull && (weakEvidence(firstFull, below(firstFull)) ?? (options.header && 'asked'));
  const comment = all.findLast((row) => row.kind === 'comment' && row.start < (rows[0]?.start ?? 0));
  const isCommented =
    comment &&
    !options.header &&
    isTitleComment(comment, separator === SPACES ? usualCount : undefined, asked);
  // NumPy and SNAP write their header as a comment.
  if (isCommented && (!evidence || hasSureTitles(comment))) return headerOf(comment, 'sure');
  return evidence && { row: firstFull, evidence };
}

const TYPE_OR_BLANK = /^(?:|-|\[.*\]|\(.*\)|str|string|text|char|varchar|int|integer|id|name|units?)$/i;

/** Whether the first of these rows has a short word over each column of numbers, and nothing but a type over the others. */
export function holdsUnits([row, ...rest]: readonly SampleRow[]): boolean {
  if (rest.length < 2 || row.values.some(isNumber)) return false;
  const below = rest.slice(0, SHAPED_ROWS);
  const isOverNumbers = (column: number): boolean => isNumeric(profileOf(below, column));
  return (
    row.values.some((value, column) => value !== '' && !MISSING_VALUES.has(value) && isOverNumbers(column)) &&
    row.values.every((value, column) =>
      isOverNumbers(column) ? value.length <= 12 : TYPE_OR_BLANK.test(value),
    )
  );
}

function hasTitles({ values }: SampleRow, asked: readonly string[]): boolean {
  const keys = values.map(keyOf);
  return asked.length > 0 && keys.length > 1 && asked.every((title) => keys.includes(keyOf(title)));
}

function hasSureTitles({ values }: SampleRow): boolean {
  // `source,target,5` is an edge of a flow network.
  return (
    titledPairs(values.map(keyOf)).some(({ isSure }) => isSure) &&
    !(values.length === 3 && isNumber(values[2]))
  );
}

/** Between white space any sentence has cells, so it needs as many as the rows, and in a narrow table only known words. */
function isTitleComment(comment: SampleRow, width: number | undefined, asked: readonly string[]): boolean {
  if (width === undefined) return hasTitles(comment, asked) || hasSureTitles(comment);
  const keys = comment.values.map(keyOf);
  if (keys.length !== width) return false;
  const ends: readonly number[] | undefined = titledPairs(keys).at(0)?.columns;
  const isKnown = (key: string, column: number): boolean =>
    ends?.includes(column) || isIdentifier(key) || isWeightLike(key) || isTime(key);
  return hasTitles(comment, asked) || (ends !== undefined && (width > 3 || keys.every(isKnown)));
}

/** Whether one of the row's first two values is also an end below, other than in a copy of the row. */
function recurs({ values }: SampleRow, below: readonly SampleRow[]): boolean {
  const names = values.slice(0, 2).filter(Boolean);
  return below.some(
    (row) =>
      row.values.slice(0, 2).some((value) => names.includes(value)) && row.values.join() !== values.join(),
  );
}

function isNumbering(values: readonly string[]): boolean {
  return values.length >= 2 && values.every((value, column) => value === String(column));
}

function weakEvidence(row: SampleRow, below: readonly SampleRow[]): TitleEvidence | undefined {
  const { values } = row;
  const first = below.slice(0, SHAPED_ROWS);
  if (!isNumber(values[0]) && isIdentifier(keyOf(values[0])) && isNumbering(values.slice(1)))
    return 'numbering';
  if (isNumbering(values)) {
    if (row.startsQuoted && first.length > 0 && !first[0].startsQuoted) return 'numbering';
    const isWords = (column: number): boolean =>
      first.length > 0 && !first.some((other) => isNumber(other.values[column] ?? '0'));
    return values.length > 3 || values.some((_, column) => isWords(column))
      ? numberingEvidence(row, first)
      : undefined;
  }
  if (values.some(isNumber)) return undefined;
  const keys = values.map(keyOf);
  const ends = titledPairs(keys).at(0)?.columns;
  const hasWeightTitle = values.length > 2 && keys.some(isWeight);
  // `v1,v2` above `v3,v4`, or `u,v` above `v,w`, is an edge.
  const shapeOf = (value = ''): string => value.replace(/\d+/g, '0');
  const columns = ends ?? [0, 1];
  const shapes = columns.map((column) => shapeOf(values[column]));
  const isEdge =
    recurs(row, below) ||
    first.some((other) => columns.some((column) => shapes.includes(shapeOf(other.values[column]))));
  if (ends && (hasWeightTitle || !isEdge)) return 'pair';
  const isAboveNumbers = values.some((value, column) => value !== '' && isNumeric(profileOf(first, column)));
  const isVertexList = keys[0] === 'id' && keys[1] === 'label';
  const isAboveIndex = values[0] === '' && profileOf(first, 0).countsUp;
  return hasWeightTitle || isVertexList || isAboveIndex || (isAboveNumbers && (!isEdge || values[0] === ''))
    ? 'above-numbers'
    : undefined;
}

/** `0,1,2,3` may also be the first row of a table whose first column counts the rows. */
function numberingEvidence(row: SampleRow, below: readonly SampleRow[]): TitleEvidence | undefined {
  const isFirstOfCount =
    profileOf([row, ...below], 0).countsUp && below.every(({ values }) => values.every(isNumber));
  return isFirstOfCount ? undefined : 'numbering';
}

/** A row of too few words may also be a title above the table, so it needs a further sign. */
function shortRowEvidence(
  { values, startsQuoted }: SampleRow,
  below: readonly SampleRow[],
  separator: string,
): TitleEvidence | undefined {
  if (isNumbering(values)) return 'numbering';
  if (values.some(isNumber)) return undefined;
  const keys = values.map(keyOf);
  if (titledPairs(keys).length > 0) return 'pair';
  // Between white space, two words above three numbers are also an edge above weighted ones.
  const isOverCount =
    profileOf(below, 0).countsUp &&
    (separator !== SPACES || values.length > 2 || !isNumeric(profileOf(below, 2)));
  return startsQuoted || isOverCount || separator === '\t' || keys.some(isWeightLike)
    ? 'above-numbers'
    : undefined;
}

function rowNamesBelow(header: SampleRow, body: readonly SampleRow[], separator: string): Header['rowNames'] {
  const { width } = header;
  if (width < 2 || body.length === 0 || body.some((row) => row.width !== width + 1)) return undefined;
  const [first, second, third] = [0, 1, 2].map((column) => profileOf(body, column));
  if (first.names.size < body.length || body.every((row) => row.values.length <= header.values.length))
    return undefined;
  const isQuoted = header.startsQuoted && body.every((row) => row.startsQuoted);
  if (first.kind !== 'whole') return width > 2 && (isQuoted || separator !== ',') ? 'yes' : undefined;
  if (isQuoted) return 'yes';
  if (isNumbering(header.values) && body[0].values[0] !== '0') return undefined;
  // A decimal comma without quotes also makes one cell more.
  if (separator === ',')
    return body.every((row) => /^\d+,\d+$/.test(row.values.slice(-2).join())) ? 'perhaps' : 'yes';
  // So does a weight whose title was left out.
  const mayBeWeights = separator === SPACES && width === 2 && isNumeric(third);
  if (!mayBeWeights || overlapOf(second, third) > overlapOf(first, second)) return 'yes';
  return third.kind === 'whole' && (first.countsUp || overlapOf(second, third) > 0) ? 'perhaps' : undefined;
}
