// Joins a user's table to a network's links or vertices, whose attributes its columns become.
import { quoted } from '../core/characters';
import { tally } from '../core/links';
import type { ProblemList } from '../core/problem-list';
import { MISSING_VALUES } from '../core/spelling';
import { titleList } from '../core/weight-choices';
import { entriesOf } from '../edge-entries';
import { edgeFinderOf } from '../edge-names';
import {
  FILE_START,
  type Choice,
  type Column,
  type Reading,
  type ReadOptions,
  type Source,
} from '../reading';
import { markOf, numberWith } from '../table/numbers';
import { askedColumn, indexesOf, isOfOtherKind, type Key, keyByEnds, keyByIds, otherKindFault } from './keys';
import { readUserTable, type UserRow, type UserTable } from './user-table';

export type Owner = 'links' | 'vertices';

/** The attribute that counts a table's rows for each link, such as its breaks. */
export const ROW_COUNT = 'rows';

export interface JoinedColumn extends Column {
  /** The table's name. */
  readonly table: string;
  /** item → its rows' values, with their lines */
  readonly cellsOf: (item: number) => { readonly text: string; readonly line: number }[];
  /** A value as a number, or NaN. */
  readonly numberIn: (text: string) => number;
  /** Whether its numbers could have either decimal mark. */
  readonly isAmbiguous: boolean;
  /** The items that share an item's row, as the pieces of a cut line do. */
  readonly fellowsOf: (item: number) => readonly number[];
}

export interface Join {
  readonly columns: ReadonlyMap<string, JoinedColumn>;
  /** For the reading's sentence. */
  readonly phrase: string;
}

export const ROWS_CHOICES: readonly Choice[] = (
  [
    ['sum', 'Add them up'],
    ['max', 'Take the largest'],
    ['min', 'Take the smallest'],
    ['mean', 'Take their mean'],
  ] as const
).map(([rows, label]) => ({ label, options: { rows } }));

export const DEFAULT_CHOICES: readonly Choice[] = [0, 1].map((value) => ({
  label: `Take ${value} where the table has no value`,
  options: { default: value },
}));

const MOST_NAMED = 5;

export function unmatchedText(
  table: string,
  owner: Owner,
  strays: readonly UserRow[],
  rowCount: number,
  idOf: (row: UserRow) => string,
): string {
  const named = strays.slice(0, MOST_NAMED).map((row) => `${quoted(idOf(row))} (line ${row.line})`);
  return `${strays.length} of the ${rowCount} rows of ${table} ${strays.length === 1 ? 'matches' : 'match'} none of the ${owner}: ${named.join(', ')}${strays.length > MOST_NAMED ? ' and more' : ''}.`;
}

/** Undefined after an error. */
export function join(
  reading: Reading,
  owner: Owner,
  name: string,
  source: Source,
  options: ReadOptions,
  problems: ProblemList,
): Join | undefined {
  const indexes = indexesOf(reading, owner);
  const vertices = indexesOf(reading, 'vertices')[0];
  const table = readUserTable(source, (values) =>
    values.some((value) => [...indexes, vertices].some((index) => index?.find(value))),
  );
  const fault = table.problems.find(({ severity }) => severity === 'error');
  if (fault)
    return void problems.error('bad-table', `${name}, line ${fault.line}: ${fault.message}`, FILE_START);
  if (table.titles.length === 0)
    return void problems.error('bad-table', `${name} has no row of titles above its data.`, FILE_START);
  const key = keyOfTable(reading, owner, table, options);
  if (!key) {
    const ids =
      indexes.length === 0
        ? "The network's links have no ids, so the table needs a 'source' and a 'target'."
        : `The network's ids are such as ${quoted((owner === 'links' ? (reading.linkId ?? reading.linkLabel)?.(0) : reading.vertexName(0)) ?? '')}.`;
    return void problems.error(
      'no-key',
      `No column of ${name} names any of the ${owner}. ${ids} The columns are ${titleList(table.titles)}.`,
      FILE_START,
    );
  }
  if ('choices' in key)
    return void problems.error(
      'which-key',
      `${name}: ${key.message}`,
      FILE_START,
      key.choices.map((choice) => ({
        ...choice,
        options: { key: [...(options.key ?? []), ...(choice.options.key ?? [])] },
      })),
    );

  const title = table.titles[key.columns[0]];
  if (
    key.columns.length === 1 &&
    !key.attribute &&
    askedColumn(table, options.key) < 0 &&
    isOfOtherKind(title, owner)
  )
    return void problems.error('other-kind', otherKindFault(name, title, owner), FILE_START, 'key');

  const rowsOf = new Map<number, UserRow[]>();
  const strays = table.rows.filter((row) => {
    const items = key.itemsOf(row);
    for (const item of items ?? []) if (!rowsOf.get(item)?.push(row)) rowsOf.set(item, [row]);
    return !items;
  });
  const idOf = ({ values }: UserRow): string =>
    key.columns.map((column) => values[column] ?? '').join(' -- ');
  if (strays.length > 0)
    problems.warning(
      'unmatched-rows',
      unmatchedText(name, owner, strays, table.rows.length, idOf),
      FILE_START,
    );

  const fellowsOf = (item: number): readonly number[] =>
    (rowsOf.has(item) && key.itemsOf(rowsOf.get(item)![0])) || [item];
  const columns = new Map<string, JoinedColumn>();
  table.titles.forEach((title, column) => {
    if (title === '' || key.columns.includes(column) || columns.has(title)) return;
    const texts = table.rows.map(({ values }) => values[column] ?? '');
    const { mark, doubt } = markOf(texts, table.separator, options.decimal);
    const cellsOf: JoinedColumn['cellsOf'] = (item) =>
      (rowsOf.get(item) ?? [])
        .map(({ values, line }) => ({ text: values[column] ?? '', line }))
        .filter(({ text }) => text !== '' && !MISSING_VALUES.has(text));
    const numberIn = (text: string): number => numberWith(mark ?? 'point', text);
    const at = (item: number): string | undefined =>
      combined(
        cellsOf(item).map(({ text }) => text),
        numberIn,
        options,
      );
    const isAmbiguous = doubt !== undefined;
    const doubtAt: Column['doubtAt'] = (item) =>
      isAmbiguous
        ? 'decimal'
        : !options.rows && cellsOf(item).length > 1
          ? 'rows'
          : cellsOf(item).length === 0
            ? 'default'
            : undefined;
    columns.set(title, { table: name, at, doubtAt, cellsOf, numberIn, isAmbiguous, fellowsOf });
  });
  const count = (item: number): string => String(rowsOf.get(item)?.length ?? 0);
  if (!columns.has(ROW_COUNT))
    columns.set(ROW_COUNT, {
      table: name,
      at: count,
      cellsOf: (item) => [{ text: count(item), line: 0 }],
      numberIn: Number,
      isAmbiguous: false,
      fellowsOf,
    });
  const by = key.columns.map((column) => quoted(table.titles[column] ?? '')).join(' and ');
  const matched =
    key.attribute && key.attribute !== table.titles[key.columns[0]] ? ` to ${quoted(key.attribute)}` : '';
  return {
    columns,
    phrase: [`${name} joined by ${by}${matched}`, ...tally(strays.length, 'row', 'unmatched')].join(', '),
  };
}

function keyOfTable(
  reading: Reading,
  owner: Owner,
  table: UserTable,
  options: ReadOptions,
): ReturnType<typeof keyByIds> {
  const asked = askedColumn(table, options.key);
  const byIds = keyByIds(table, indexesOf(reading, owner), asked);
  const between = (source: string, target: string): number[] | undefined => {
    const found = edgeFinderOf(reading).between(source, target);
    return 'sites' in found ? entriesOf(reading, found.sites[0]) : undefined;
  };
  const byEnds = owner === 'links' && asked < 0 ? keyByEnds(table, between) : undefined;
  // Ids tell parallel links apart, so they are better where they agree with the ends.
  const agrees = (key: Key): boolean =>
    !byEnds?.columns.includes(key.columns[0]) &&
    table.rows.every(
      (row) => !byEnds?.itemsOf(row) || byEnds.itemsOf(row)?.includes(key.itemsOf(row)?.[0] ?? -1),
    );
  return !byEnds || (byIds && 'columns' in byIds && agrees(byIds)) ? byIds : byEnds;
}

/** One value for the values of several rows. Numbers go by the option `rows`, and anything else is listed. */
function combined(
  texts: readonly string[],
  numberIn: (text: string) => number,
  options: ReadOptions,
): string | undefined {
  if (texts.length === 0) return options.default?.toString();
  const numbers = texts.map(numberIn);
  if (numbers.some(Number.isNaN)) return [...new Set(texts)].join(';');
  // Without its commas, so that every reader of the attribute takes it alike.
  if (texts.length === 1) return /^[-\d]+$/.test(texts[0]) ? texts[0] : String(numbers[0]);
  const sum = Number(numbers.reduce((a, b) => a + b).toPrecision(15));
  const { rows } = options;
  if (rows === 'min' || rows === 'max') return String(numbers.reduce((a, b) => Math[rows](a, b)));
  return rows ? String(rows === 'sum' ? sum : sum / texts.length) : [...new Set(numbers)].join(';');
}
