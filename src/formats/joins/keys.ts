// Which column of a user's table holds the network's ids. The values decide, and titles only break a tie.
import { quoted } from '../core/characters';
import { IdIndex } from '../core/id-index';
import { isIdLike, isLinkId, keyOf } from '../core/titles';
import type { Choice, Reading } from '../reading';
import { titledPairs } from '../table/end-titles';
import type { UserRow, UserTable } from './user-table';

/** How a table's rows name links or vertices. */
export interface Key {
  /** One column of ids, or two of ends. */
  readonly columns: readonly number[];
  /** The network's attribute that it matches, if not the ids. */
  readonly attribute?: string;
  readonly itemsOf: (row: UserRow) => readonly number[] | undefined;
}

export interface KeyDoubt {
  readonly message: string;
  readonly choices: readonly Choice[];
}

const SAMPLED_ROWS = 2000;
/** Another column is a rival if it matches at least this share as many rows as the best. */
const RIVAL_SHARE = 0.8;

const indexes = new WeakMap<object, IdIndex[]>();

/** The network's ids, and then each attribute that could be an id too, such as a utility's own number for a pipe. */
export function indexesOf(reading: Reading, of: 'links' | 'vertices'): readonly IdIndex[] {
  const owner = of === 'links' ? reading.entries : reading.vertexName;
  if (indexes.has(owner)) return indexes.get(owner) as IdIndex[];
  const count = of === 'links' ? reading.entries.count : reading.graph.vertexCount;
  const own =
    of === 'links' ? [reading.linkId ?? reading.linkLabel] : [reading.vertexName, reading.vertexLabel];
  const others = [...reading.attributes()[of]].filter(([title, { at }]) => {
    const first = Array.from({ length: Math.min(count, 200) }, (_, item) => at(item) ?? '').filter(Boolean);
    const isWorded = first.every((value) => /\p{L}/u.test(value));
    const isOfAnEnd = /^(?:from|to|up|d(?:ow)?n|[ud]s|start|end|source|target)|^[uv]$/.test(keyOf(title));
    return (
      (isIdLike(keyOf(title)) || isWorded) &&
      !(of === 'links' && isOfAnEnd) &&
      title !== 'type' &&
      3 * new Set(first).size > first.length &&
      first.length > 0
    );
  });
  const all = [
    ...own.flatMap((idOf) => (idOf ? new IdIndex('', count, idOf) : [])),
    ...others.map(([title, { at }]) => new IdIndex(title, count, at)),
  ].filter(({ size }) => size > 0);
  indexes.set(owner, all);
  return all;
}

/** The two columns whose titles name a link's ends, with `between` to find the links of a pair. */
export function keyByEnds(
  { titles, rows }: UserTable,
  between: (source: string, target: string) => readonly number[] | undefined,
): Key | undefined {
  const keys = titledPairs(titles.map(keyOf)).map(({ columns }) => ({
    columns,
    itemsOf: ({ values }: UserRow) => between(values[columns[0]] ?? '', values[columns[1]] ?? ''),
  }));
  const sample = rows.slice(0, SAMPLED_ROWS);
  return keys.find((key) => 2 * sample.filter(key.itemsOf).length >= Math.max(sample.length, 1));
}

/** The column that the option `key` names, by its title or its number, or -1. */
export function askedColumn({ titles, width }: UserTable, asked: readonly string[] = []): number {
  const columnOf = (name: string): number =>
    titles.includes(name)
      ? titles.indexOf(name)
      : /^\d+$/.test(name) && Number(name) <= width
        ? Number(name) - 1
        : titles.findIndex((title) => title !== '' && keyOf(title) === keyOf(name));
  return asked.map(columnOf).find((column) => column >= 0) ?? -1;
}

/** A title that speaks of the network's own links or nodes. */
export function isNetworkTitle(key: string): boolean {
  return (
    isLinkId(key.replace(/s$/, '')) ||
    /^(?:pipe|link|edge|branch|conduit|node|vertex|bus|junction)(?:s|es|id|name|no|nr)?$/.test(key)
  );
}

/** Whether a column's title says that it names the other kind. Links and nodes often have the same numbers. */
export function isOfOtherKind(title: string | undefined, of: 'links' | 'vertices'): boolean {
  const kind = /^(?:(pipe|link|edge|branch|conduit)|node|vertex|bus|junction)(?:s|es|id|name|no|nr)?$/.exec(
    keyOf(title ?? ''),
  );
  return kind !== null && (kind[1] === undefined) === (of === 'links');
}

export function otherKindFault(table: string, title: string, of: 'links' | 'vertices'): string {
  return `By its title ${quoted(title)}, ${table} names ${of === 'links' ? 'vertices' : 'links'}, and not ${of}. If that column has the ids of ${of} all the same, name it as the key.`;
}

interface Candidate extends Key {
  /** How many of the sampled rows name something. */
  readonly count: number;
  readonly isSameTitle: boolean;
  /** It runs 1, 2, 3…, as the ids of a list's own rows do. */
  readonly countsRows: boolean;
  /** Small numbers match ids by chance, so they need a title or the first place to speak for them. */
  readonly isPlausible: boolean;
}

/** The column as a key, against that one of the network's indexes which it matches best. */
function candidateAt(
  { titles }: UserTable,
  rows: readonly UserRow[],
  column: number,
  indexes: readonly IdIndex[],
): Candidate | undefined {
  const key = keyOf(titles[column] ?? '');
  const values = rows.map((row) => row.values[column] ?? '');
  const areNumbers = values.every((value) => /^[\d.]*$/.test(value));
  const countsRows =
    areNumbers &&
    Number(values[0]) <= 1 &&
    values.every((value, at) => Number(value) === Number(values[0]) + at);
  const isTitled = isNetworkTitle(key) || (!countsRows && (isIdLike(key) || column === 0));
  const fits = indexes.map((index) => {
    const isSameTitle = key !== '' && keyOf(index.title) === key;
    const itemsOf = (row: UserRow): readonly number[] | undefined => index.find(row.values[column] ?? '');
    const isPlausible = isSameTitle || !areNumbers || (titles.length === 0 ? column === 0 : isTitled);
    return {
      columns: [column],
      attribute: index.title || undefined,
      itemsOf,
      isSameTitle,
      isPlausible,
      countsRows,
      count: rows.filter(itemsOf).length,
    };
  });
  // An attribute of the same title is meant, if it matches about as well.
  const worth = ({ count, isSameTitle }: Candidate): number => count / (isSameTitle ? RIVAL_SHARE : 1);
  return fits.sort((a, b) => worth(b) - worth(a)).at(0);
}

/** Undefined if no column has any of the network's ids. `asked` is a column that the user has named, or -1. */
export function keyByIds(
  table: UserTable,
  indexes: readonly IdIndex[],
  asked: number,
): Key | KeyDoubt | undefined {
  const rows = table.rows.slice(0, SAMPLED_ROWS);
  if (asked >= 0) return candidateAt(table, table.rows, asked, indexes);
  const all = Array.from(
    { length: table.width },
    (_, column) => candidateAt(table, rows, column, indexes) ?? [],
  ).flat();
  const matching = all.filter(({ count }) => count > 0);
  const plausible = matching.some(({ isPlausible }) => isPlausible)
    ? matching.filter(({ isPlausible }) => isPlausible)
    : matching;
  const most = Math.max(0, ...plausible.map(({ count }) => count));
  const titleOf = ({ columns: [column] }: Key): string => table.titles[column] || String(column + 1);
  // Beside the numbers of the rows, a column that is titled as the network's ids is a rival even if it matches nothing.
  const isMeant = (one: Candidate): boolean =>
    !one.countsRows && isNetworkTitle(keyOf(titleOf(one))) && plausible.some(({ countsRows }) => countsRows);
  const [best, ...others] = all
    .filter(
      (one) =>
        isMeant(one) ||
        (plausible.includes(one) &&
          (one.count >= RIVAL_SHARE * most || (!one.countsRows && 2 * one.count >= rows.length))),
    )
    .sort((a, b) => Number(a.countsRows) - Number(b.countsRows) || b.count - a.count);
  const differ = (a?: readonly number[], b?: readonly number[]): boolean =>
    !!a && !!b && !a.some((item) => b.includes(item));
  const rivals = others.filter(
    ({ itemsOf }) => best.count === 0 || rows.some((row) => differ(itemsOf(row), best.itemsOf(row))),
  );
  if (rivals.length === 0 && (!best || best.isPlausible)) return best;
  const names = [best, ...rivals].map(titleOf);
  return {
    message:
      rivals.length > 0
        ? `It is unclear which column has the network's ids: ${names.map(quoted).join(' or ')}.`
        : `Only ${quoted(names[0])} has any of the network's ids, and that may be by chance.`,
    choices: names.map((name) => ({ label: `The ids are in ${quoted(name)}`, options: { key: [name] } })),
  };
}
