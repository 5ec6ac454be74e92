// How a table is laid out, as its first rows show: its separator, what stands above it, and its header.
import { LineCounter } from '../core/line-counter';
import { perSample, type Sample } from '../detect/judgement';
import { findHeader, type Header, holdsUnits } from './header';
import { type Dialect, RowScanner } from './rows';
import { filledCount, type Place, type SampleRow, sampleRows } from './sample-rows';

export interface Layout extends Dialect {
  /** Whether Excel's `sep=` line names the separator. */
  readonly isDeclared?: boolean;
  /** The rows above the table. */
  readonly preamble: readonly SampleRow[];
  readonly header?: Header;
  /** A second row of titles, with the columns' units or types. */
  readonly unitsRow?: SampleRow;
  /** The first rows of data. */
  readonly body: readonly SampleRow[];
  /** Where reading the rows of data starts. */
  readonly bodyStart: Place;
}

/** The likelier first: a decimal comma is common between semicolons, and a semicolon between commas is not. */
const USUAL_SEPARATORS = ['\t', ';', ','];
/** These need a header that names the ends, or a `sep=` line. For `|`, rows of equal width will do. */
const RARE_SEPARATORS = ['|', '#'];
/** PyPSA writes its tables so. */
const SINGLE_QUOTED_LINE = /(?:^|[,;\t])'(?:SRID=\d+;)?(?:MULTI)?LINESTRING/m;
const DECLARATION = /^\ufeff?"?sep=([^\r\n])"?[,;\t ]*(?:\r\n?|\n|$)/i;

/** How many rows decide between separators. */
const JUDGED_ROWS = 50;

/** Of the text from the offset `from` on. `isTitled` says that its first row holds the titles. */
export function layoutWith(
  { head, isWhole, options }: Sample,
  separator: string,
  from = 0,
  isTitled = false,
): Layout {
  const dialect = {
    separator,
    hasHashNames: options.hash === 'name',
    hasSingleQuotes: SINGLE_QUOTED_LINE.test(head),
  };
  const line = new LineCounter(head).lineAt(from);
  const all = sampleRows(new RowScanner(head, dialect, from, line), !isWhole);
  const header: Header | undefined =
    isTitled && all[0] ? { row: all[0], evidence: 'sure' } : findHeader(all, separator, options);
  const rows = all.filter(({ kind }) => kind === 'cells');
  const first = header?.row ?? rows.find((row) => filledCount(row) >= 2) ?? rows.at(0);
  const start = first?.start ?? Infinity;
  const below = rows.filter((row) => row.start >= start && row !== header?.row);
  const unitsRow = header?.row.kind === 'cells' && !isTitled && holdsUnits(below) ? below[0] : undefined;
  return {
    ...dialect,
    preamble: all.filter((row) => row.start < start),
    header,
    unitsRow,
    body: unitsRow ? below.slice(1) : below,
    bodyStart: (unitsRow ?? header?.row)?.next ?? first ?? all.at(-1)?.next ?? { start: from, line },
  };
}

/** With the separator that fits best, other than white space. */
export const delimitedLayout = perSample((sample): Layout => {
  const declared = DECLARATION.exec(sample.head.slice(0, 100));
  if (declared) return { ...layoutWith(sample, declared[1], declared[0].length), isDeclared: true };
  const layouts = [...USUAL_SEPARATORS, ...RARE_SEPARATORS]
    .filter((separator) => sample.head.includes(separator))
    .map((separator) => layoutWith(sample, separator))
    .filter(
      (layout) =>
        USUAL_SEPARATORS.includes(layout.separator) ||
        namesEnds(layout) ||
        (layout.separator === '|' &&
          layout.body.length > 1 &&
          (evenWidth({ ...layout, body: layout.body.slice(1) }) ?? 0) > 1),
    );
  const merit = (layout: Layout): number => tabularShare(layout) + (namesEnds(layout) ? 1 : 0);
  return layouts.length === 0
    ? layoutWith(sample, ',')
    : layouts.reduce((best, next) => (merit(next) > merit(best) ? next : best));
});

export function namesEnds({ header }: Layout): boolean {
  return header?.evidence === 'sure' || header?.evidence === 'pair';
}

export function judgedRows({ body }: Layout): readonly SampleRow[] {
  return body.slice(0, JUDGED_ROWS);
}

/** The rows above the table that are no comments. */
export function titleRows({ preamble }: Layout): SampleRow[] {
  return preamble.filter(({ kind }) => kind === 'cells');
}

/** How many cells each of the first rows of data has, if they have as many. */
export function evenWidth(layout: Layout): number | undefined {
  const rows = judgedRows(layout);
  return rows.every((row) => row.width === rows[0].width) ? rows.at(0)?.width : undefined;
}

/** The share of the first rows that could be edges. */
export function tabularShare(layout: Layout): number {
  const rows = judgedRows(layout);
  const good = rows.filter((row) => filledCount(row) >= 2 && !row.isMisquoted).length;
  // Rows that a separator leaves above the table count against it, but less than those that it breaks.
  return good / Math.max(rows.length + titleRows(layout).length / 10, 1);
}
