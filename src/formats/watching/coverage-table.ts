// The user's own table of what each site covers, and that of what those items weigh.
import type { CoverageTable } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import { quoted } from '../core/characters';
import { tally } from '../core/links';
import type { ProblemList } from '../core/problem-list';
import { isWeight, keyOf } from '../core/titles';
import { titleList } from '../core/weight-choices';
import { DECIMAL_CHOICES } from '../core/weight-reader';
import type { Found } from '../edge-names';
import { unmatchedText } from '../joins/join';
import {
  askedColumn,
  indexesOf,
  isNetworkTitle,
  isOfOtherKind,
  keyByIds,
  otherKindFault,
} from '../joins/keys';
import { readUserTable, tableBeside, type UserRow, type UserTable } from '../joins/user-table';
import { FILE_START, type Reading, type ReadOptions, type Source } from '../reading';
import { siteFinderOf } from '../site-names';
import { titledPairs } from '../table/end-titles';
import { isNumber, markOf, numberWith } from '../table/numbers';
import { splitPath } from '../text-clues';

const SITE_TITLE = /^(?:site|sensor|monitor|location)s?(?:id|name)?$/;
const ITEM_TITLE = /^(?:item|scenario|route|event|covers|covered)s?(?:id|name)?$/;

/** A fault of a table, worded for the user. */
class TableFault extends Error {
  constructor(
    message: string,
    readonly remedy?: Parameters<ProblemList['error']>[3],
  ) {
    super(message);
  }
}

/** After an error the table is empty. */
export function readCoverageTable(
  reading: Reading,
  source: Source,
  options: ReadOptions & { readonly covers: string },
  problems: ProblemList,
): { table: CoverageTable; names: string[]; phrase: string; companions: string[] } {
  const lists = Array.from(sitesOf(reading.graph).constraint, (): Set<number> | undefined => undefined);
  const items = new Map<string, number>();
  let weights = new Map<string, number>();
  const paths = [options.covers, options.items].filter((path) => path !== undefined);
  const [covers, weighing] = paths.map((path) => tableBeside(source, path, options, problems));
  const phrases: string[] = [];
  try {
    if (covers) {
      const strays = readPairs(reading, covers, options, problems, (sites, item) => {
        if (!items.has(item)) items.set(item, items.size);
        for (const site of sites) (lists[site] ??= new Set()).add(items.get(item) as number);
      });
      phrases.push(`covers from ${covers.name}`, ...tally(strays, 'row', 'unmatched'));
    }
    if (covers && weighing) {
      weights = readWeights(weighing, items, options);
      const lacking = [...items.keys()].filter((item) => !weights.has(item));
      if (lacking.length > 0 && options.default === undefined)
        problems.warning(
          'missing-row',
          `${weighing.name} lacks ${lacking.length} of the items, such as ${quoted(lacking[0])}. Each weighs 1.`,
          FILE_START,
          'default',
        );
      const uncovered = [...weights.keys()].filter((item) => !items.has(item));
      for (const item of uncovered) items.set(item, items.size);
      if (uncovered.length > 0)
        problems.warning(
          'uncovered-items',
          `No site covers ${uncovered.length} of the items of ${weighing.name}, such as ${quoted(uncovered.at(-1) ?? '')}. They count towards the total.`,
          FILE_START,
        );
      phrases.push(`weights from ${weighing.name}`);
    } else if (options.weight !== undefined && options.items === undefined)
      throw new TableFault(
        "With 'covers', the option 'weight' names a column of the table of 'items', and none is given.",
      );
    if (!(Number(options.default ?? 1) >= 0) && weighing)
      throw new TableFault(`The default ${quoted(String(options.default))} is not a number from 0.`);
  } catch (error) {
    if (!(error instanceof TableFault)) throw error;
    problems.error('bad-table', error.message, FILE_START, error.remedy);
  }

  const start = new Int32Array(lists.length + 1);
  lists.forEach((list, site) => (start[site + 1] = start[site] + (list?.size ?? 0)));
  const entries = new Int32Array(start[lists.length]);
  lists.forEach((list, site) => entries.set([...(list ?? [])], start[site]));
  const names = [...items.keys()];
  const usual = weighing ? Number(options.default ?? 1) || 0 : 1;
  const isUnweighted = options.unweighted && options.weight === undefined;
  const weight = Float64Array.from(names, (item) => (isUnweighted ? 1 : (weights.get(item) ?? usual)));
  const phrase = [...phrases, `${names.length} ${names.length === 1 ? 'item' : 'items'}`].join(', ');
  return {
    table: { start, entries, weight },
    names,
    phrase,
    companions: paths.map((path) => splitPath(path).file),
  };
}

interface NamedSource extends Source {
  readonly name: string;
}

function tableOf(source: NamedSource, isData: (values: readonly string[]) => boolean): UserTable {
  const table = readUserTable(source, isData);
  const fault = table.problems.find(({ severity }) => severity === 'error');
  if (fault) throw new TableFault(`${source.name}, line ${fault.line}: ${fault.message}`);
  return table;
}

/** Returns how many rows name no site. Their items count all the same. */
function readPairs(
  reading: Reading,
  source: NamedSource,
  options: ReadOptions,
  problems: ProblemList,
  take: (sites: readonly number[], item: string) => void,
): number {
  const finder = siteFinderOf(reading);
  const { name } = source;
  const owner = reading.graph.vertexSites ? 'vertices' : 'links';
  const isSite = (value: string): boolean => 'sites' in finder.named(value);
  const isPair = (values: readonly string[]): boolean =>
    values.some((value, at) => at > 0 && 'sites' in finder.between(values[at - 1], value));
  const table = tableOf(source, (values) => values.some(isSite) || isPair(values));
  const { titles, rows, width } = table;
  const keys = titles.map(keyOf);
  const titledItem = keys.findIndex((key) => ITEM_TITLE.test(key));
  const titledSite = [SITE_TITLE.test.bind(SITE_TITLE), isNetworkTitle]
    .map((isTitle) => keys.flatMap((key, column) => (isTitle(key) ? column : [])))
    .find((columns) => columns.length === 1)?.[0];
  const asked = askedColumn(table, options.key);
  const ends =
    owner === 'links' && asked < 0 ? titledPairs(keys).find(({ isSure }) => isSure)?.columns : undefined;
  const byValues = (): number => {
    const key = keyByIds(table, indexesOf(reading, owner), -1);
    if (key && 'choices' in key) throw new TableFault(`${name}: ${key.message}`, key.choices);
    return key?.columns[0] ?? 0;
  };
  const isSettled = titles.length === 0 || (width === 2 && titledItem >= 0);
  const site = ends ?? [
    asked >= 0 ? asked : (titledSite ?? (isSettled ? Number(titledItem === 0) : byValues())),
  ];
  if (!ends && asked < 0 && isOfOtherKind(titles[site[0]], owner))
    throw new TableFault(otherKindFault(name, titles[site[0]], owner), 'place');
  const others = Array.from({ length: width }, (_, column) => column).filter(
    (column) => !site.includes(column),
  );
  const item = others.includes(titledItem) ? titledItem : others.length === 1 ? others[0] : -1;
  if (item < 0)
    throw new TableFault(
      `${name} needs a row for each pair of a site and an item that it covers. Title those two columns 'site' and 'item'.`,
    );
  if (others.length > 1) {
    const unused = titleList(
      others.filter((column) => column !== item).map((column) => titles[column] ?? String(column + 1)),
    );
    problems.warning(
      'unused-columns',
      `Each row of ${name} says that its site covers its item, whatever stands under ${unused}.`,
      FILE_START,
    );
  }

  const known = new Map<string, Found>();
  const idOf = ({ values }: UserRow): string => site.map((column) => values[column] ?? '').join(' -- ');
  const strays = rows.filter((row) => {
    const [id, { values, line }] = [idOf(row), row];
    if (!known.has(id))
      known.set(id, ends ? finder.between(values[ends[0]] ?? '', values[ends[1]] ?? '') : finder.named(id));
    const found = known.get(id) as Found;
    if (id === '' && !values[item])
      throw new TableFault(`${name}, line ${line}: This row has neither a site nor an item.`);
    // A site that covers nothing, and an item that no site covers, have a blank beside them.
    if (values[item]) take('sites' in found ? found.sites : [], values[item]);
    return 'fault' in found && id !== '';
  });
  if (strays.length === rows.length)
    throw new TableFault(
      `No row of ${name} names any of the ${owner}. If its sites are of the other kind, say so with the option 'place'.`,
    );
  if (strays.length > 0)
    problems.warning('unmatched-rows', unmatchedText(name, owner, strays, rows.length, idOf), FILE_START);
  return strays.length;
}

function readWeights(
  source: NamedSource,
  items: ReadonlyMap<string, number>,
  options: ReadOptions,
): Map<string, number> {
  const { name } = source;
  const table = tableOf(source, (values) => values.some((value) => items.has(value) || isNumber(value)));
  const { titles, rows, width } = table;
  const keys = titles.map(keyOf);
  const columns = Array.from({ length: width }, (_, column) => column);
  const cellsIn = (column: number): string[] => rows.map(({ values }) => values[column] ?? '');
  const item =
    columns.find((column) => ITEM_TITLE.test(keys[column] ?? '')) ??
    columns.find((column) => cellsIn(column).some((cell) => items.has(cell)));
  if (item === undefined)
    throw new TableFault(
      `No column of ${name} names any of the items, such as ${quoted([...items.keys()][0] ?? '')}.`,
    );
  const others = columns.filter((column) => column !== item);
  const numeric = others.filter((column) => cellsIn(column).some(isNumber));
  const weight =
    options.weight === undefined
      ? (others.find((column) => isWeight(keys[column] ?? '')) ?? (numeric.length === 1 ? numeric[0] : -1))
      : askedColumn(table, [options.weight]);
  if (weight < 0)
    throw new TableFault(
      `It is unclear which column of ${name} has the items' weights. Its columns are ${titleList(titles)}.`,
      numeric
        .map((column) => titles[column] || String(column + 1))
        .map((title) => ({ label: `Weights from ${quoted(title)}`, options: { weight: title } })),
    );
  const cells = cellsIn(weight);
  const { mark, doubt } = markOf(cells, table.separator, options.decimal);
  if (doubt !== undefined)
    throw new TableFault(`In ${name}, a comma or a point could part thousands or decimals.`, DECIMAL_CHOICES);
  const weights = new Map<string, number>();
  let total = 0;
  rows.forEach(({ values, line }, at) => {
    const value = numberWith(mark ?? 'point', cells[at] || String(options.default ?? ''));
    if (weights.has(values[item]))
      throw new TableFault(`${name}, line ${line}: The item ${quoted(values[item])} has a weight already.`);
    if (!(value >= 0 && (total += value) < Infinity))
      throw new TableFault(`${name}, line ${line}: The weight ${quoted(cells[at])} is not a number from 0.`);
    weights.set(values[item], value);
  });
  return weights;
}
