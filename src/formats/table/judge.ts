// Whether a text is a table: between separators, or between white space and more than the `.graph` language reads.
import { ProblemList } from '../core/problem-list';
import { isTime } from '../core/titles';
import { offsetBelowCounts } from '../detect/first-line';
import { dataLines, Evidence, type Judgement, perSample, type Sample } from '../detect/judgement';
import { COLUMN_TITLES } from '../language/graph-language';
import { isShape, shapeIn } from '../layers/shapes';
import type { ReadOptions } from '../reading';
import { doubtPlaces, doubtRowNames, findEnds } from './ends';
import {
  delimitedLayout,
  evenWidth,
  judgedRows,
  type Layout,
  layoutWith,
  namesEnds,
  tabularShare,
  titleRows,
} from './layout';
import { isNumber } from './numbers';
import { readTable } from './read-table';
import { SPACES } from './rows';
import { filledCount, isNumeric, type SampleRow } from './sample-rows';
import { NO_COLUMN, Table } from './table';

/**
 * What a line of a white-space edge list leaves in its first cell: a link, a comment, a quoted name, or the
 * start of a name or of attributes in brackets.
 */
const EDGE_LIST_START = /--|->|\s[#%@]|\s\/\/|"|[([{][^)\]}]*$/;

/** Words of the `.graph` language, which no plain table has outside quotes. */
const LANGUAGE_WORD = /(?:^|\s)(?:[-–—→@=:]|required|forbidden)(?:\s|$)|--|->|<-/i;

const MIN_TABULAR_SHARE = 0.6;

const isLine = (value: string): boolean => isShape(value) && shapeIn(value)?.kind === 'line';

function claim(layout: Layout, evidence: Evidence): Judgement {
  return {
    evidence,
    read: (text, options, source) => readTable(text, options, layout, source),
    description: 'a table of edges',
  };
}

/** Whether an option is given that only a table has. */
function asksForTable({ columns, header, sides, hash }: ReadOptions): boolean {
  return columns !== undefined || header === 'yes' || sides === 'apart' || hash === 'name';
}

export const judgeDelimited = perSample((sample): Judgement | undefined => {
  if (!/[\t;,|#]|^\W*sep=/i.test(sample.head)) return undefined;
  const layout = delimitedLayout(sample);
  const { separator, isDeclared } = layout;
  const judgement =
    isDeclared || layout.body.some(({ values }) => values.some(isLine))
      ? claim(layout, Evidence.Syntax)
      : separator === '\t'
        ? judgeTabs(sample, layout)
        : separator === '|' && !namesEnds(layout)
          ? judgePipes(sample, layout)
          : isSeparated(sample, layout)
            ? claim(layout, Evidence.Table)
            : undefined;
  const isAsked =
    judgement && (asksForTable(sample.options) || (judgement.isRival && sample.options.weight !== undefined));
  return isAsked ? claim(layout, Evidence.Name) : judgement;
});

function isSeparated({ head }: Sample, layout: Layout): boolean {
  const { header } = layout;
  const rows = judgedRows(layout);
  if (header?.evidence === 'sure' && header.row.kind === 'cells') return true;
  if (tabularShare(layout) < MIN_TABULAR_SHARE) return false;
  if (titleRows(layout).length > (header ? rows.length + 3 : rows.length / 2)) return false;
  return namesEnds(layout) || rows.filter((row) => isEdgeListLine(head, row)).length < rows.length / 2;
}

function isEdgeListLine(text: string, { start, values: [first, second] }: SampleRow): boolean {
  if (text[start] === '"') return false;
  const cell = first.slice(0, 200);
  // As in `a b 1,5`, whose comma is a decimal mark.
  return EDGE_LIST_START.test(cell) || (/\S\s+\S+\s+[\d.]+$/.test(cell) && /^[\d.]+$/.test(second ?? ''));
}

/** Names such as `gi|42` have pipes too. */
function judgePipes(sample: Sample, layout: Layout): Judgement | undefined {
  const rows = dataLines(sample)
    .slice(0, 50)
    .map((line) => line.split(/\s+/));
  const isTable = (words: string[]): boolean =>
    words.length === 1 ||
    words.includes('|') ||
    /"\||\|"/.test(words.join(' ')) ||
    !isNumber(words[2] ?? '1');
  if (rows.some(isTable)) return claim(layout, Evidence.Table);
  const barsIn = (word: string): number => word.split('|').length;
  const areNames = rows.every(([u, v]) => barsIn(u) === barsIn(v));
  return areNames
    ? undefined
    : { ...claim(layout, Evidence.Columns), isRival: true, description: "a table parted by '|'" };
}

/** Tabs are just white space, unless they stand under a header or part names that have spaces. */
function judgeTabs(sample: Sample, layout: Layout): Judgement | undefined {
  if (isHeadedTabTable(layout)) return claim(layout, Evidence.Table);
  const rows = judgedRows(layout);
  const width = evenWidth(layout) ?? 0;
  const names = rows.flatMap(({ values }) => values.slice(0, 2));
  const spaced = layout.body
    .flatMap((row) => (sample.head[row.start] === '"' ? [] : row.values.slice(0, 3)))
    .filter((name) => name.includes(' '));
  if (
    width < 2 ||
    spaced.length === 0 ||
    rows.some((row) => hasLanguageWords(sample, row) && /--|->|\s@\s/.test(row.values.join(' ')))
  )
    return undefined;
  if (width > 2) {
    const isWeighted =
      width === 3 &&
      rows.every((row) => isNumber(row.values[2] ?? '') && !/["{]|\s[-#%]\s/.test(row.values.join(' ')));
    return claim(
      layout,
      isWeighted && spaced.some((name) => /\p{L} +\S/u.test(name)) ? Evidence.Table : Evidence.Columns,
    );
  }
  // In two columns, `a b⇥3` and `a⇥b 3` may be an edge with its weight.
  const stems = spaced.map((name) => /^(\S+) +[-\d.,]+$/.exec(name)?.[1]);
  const isWeightLast = rows.every(
    ({ values }) => isNumber(values[1] ?? '') && values[0].split(' ').length === 2,
  );
  if (isWeightLast || stems.some((stem) => stem !== undefined && names.includes(stem))) return undefined;
  if (sample.extension === 'tsv' || sample.extension === 'tab') return claim(layout, Evidence.Table);
  return {
    ...claim(layout, Evidence.Columns),
    isRival: true,
    description: 'a table whose tabs part names with spaces',
  };
}

/** Under a header in a comment, as in SNAP, tabs are just white space. */
function isHeadedTabTable(layout: Layout): boolean {
  const { header } = layout;
  if (header?.row.kind !== 'cells') return false;
  const { evidence, row, rowNames } = header;
  if (evidence === 'sure') return true;
  if (titleRows(layout).some((above) => filledCount(above) > 1)) return false;
  if (row.values.some((title) => /^(?:-+>?|@|required|forbidden)$|--/i.test(title))) return false;
  // Of two columns, `u v` or `v1 v2` may well be an edge, and `protein1 protein2` is none.
  if (row.values.length === 2 && !rowNames) return evidence === 'pair' && row.values[0].length > 2;
  return tabularShare(layout) >= MIN_TABULAR_SHARE;
}

export function judgeSpaced(sample: Sample): Judgement | undefined {
  const { options } = sample;
  const delimited = judgeDelimited(sample);
  if (delimited && !delimited.isRival) return undefined;
  const layout = layoutWith(sample, SPACES, offsetBelowCounts(sample));
  const { header, body } = layout;
  if (options.columns !== undefined) return claim(layout, Evidence.Name);
  const width = evenWidth(layout) ?? (body.length === 0 ? header?.row.width : undefined);
  const isWideTable = header?.evidence === 'sure' && header.row.width > 3;
  if (
    !isWideTable &&
    [...(header ? [header.row] : []), ...judgedRows(layout)].some((row) => hasLanguageWords(sample, row))
  )
    return undefined;
  if (asksForTable(options)) return claim(layout, Evidence.Name);
  if ((options.weight ?? options.cost ?? options.length) !== undefined) return claim(layout, Evidence.Table);
  if (isWideTable && header.row.kind === 'cells') return claim(layout, Evidence.Table);
  if (width === undefined || width < 2 || delimited) return undefined;

  const table = new Table(layout, options);
  // The language has no quotes around a weight.
  const hasQuotedWeights =
    width === 3 && sample.head[body[0]?.end - 1] === '"' && isNumeric(table.profile(2));
  if (hasQuotedWeights) return claim(layout, Evidence.Table);
  if (header) return judgeTitled(sample, table, width);
  if (width > 3) return body.length > 1 ? claim(layout, Evidence.Columns) : undefined;
  if (width === 2 || titleRows(layout).length > 0) return undefined;
  const [[source], [target]] = findEnds(table, NO_COLUMN, new ProblemList('')) ?? [[0], [1]];
  if (source + target > 1) return claim(layout, Evidence.Columns);
  return {
    evidence: Evidence.None,
    object: ({ builder }) => doubtPlaces(table, [0, 1, 2], builder.problems),
  };
}

function judgeTitled({ head }: Sample, table: Table, width: number): Judgement | undefined {
  const { layout } = table;
  const { row, evidence, rowNames } = layout.header as NonNullable<Layout['header']>;
  if (rowNames === 'perhaps')
    return { evidence: Evidence.None, object: ({ builder }) => doubtRowNames(table, builder.problems) };
  if (table.width !== width) return undefined;
  if (width > 3 || rowNames) return claim(layout, Evidence.Table);

  // The language reads narrow rows too, and keeps what a table would lose.
  const [[source], [target]] = findEnds(table, NO_COLUMN, new ProblemList('')) ?? [[NO_COLUMN], [NO_COLUMN]];
  if (row.kind === 'comment')
    return source + target > 1 || isTime(table.keyAt(2)) ? claim(layout, Evidence.Table) : undefined;
  if (
    COLUMN_TITLES.test(head.slice(row.start, row.end)) ||
    titleRows(layout).some((above) => above.width === width)
  )
    return undefined;
  if (quotesNames(head, row, layout.body.at(0))) return undefined;
  if (evidence === 'sure') return claim(layout, Evidence.Table);
  // Two words may well be an edge, unless they are a long pair of titles or stand over nothing but numbers.
  const isOverNumbers =
    layout.body.length > 1 &&
    isNumeric(table.profile(0)) &&
    (evidence === 'pair' || row.values[0].length > 1);
  const isClear =
    width === 3 ||
    evidence === 'numbering' ||
    isOverNumbers ||
    (evidence === 'pair' && row.values[0].length > 2);
  return source !== NO_COLUMN && isClear && layout.body.length > 0
    ? claim(layout, Evidence.Table)
    : undefined;
}

/** A program quotes all words or none. Quotes around `"source"` alone are how the language makes it a name. */
function quotesNames(text: string, first: SampleRow, second = first): boolean {
  const [above, below] = [first, second].map(({ start, end }) => text.slice(start, end));
  return /"\w+"/.test(above) && /(?:^|\s)\p{L}/u.test(`${above} ${below}`.replace(/"[^"]*"/g, '""'));
}

function hasLanguageWords({ head }: Sample, { start, end }: SampleRow): boolean {
  return LANGUAGE_WORD.test(head.slice(start, Math.min(end, start + 2000)).replace(/"[^"]*"/g, '""'));
}
