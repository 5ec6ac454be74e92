// A table that lists sites: by the network's ids, by two ends or by coordinates, and perhaps with a status.
import { quoted } from '../core/characters';
import { tally } from '../core/links';
import type { ProblemList } from '../core/problem-list';
import { keyOf } from '../core/titles';
import { titleList } from '../core/weight-choices';
import { edgeFinderOf, type Found } from '../edge-names';
import {
  askedColumn,
  indexesOf,
  isNetworkTitle,
  isOfOtherKind,
  type Key,
  keyByEnds,
  keyByIds,
} from '../joins/keys';
import { readUserTable, type UserRow, type UserTable } from '../joins/user-table';
import { isShape, shapeIn } from '../layers/shapes';
import type { Position, Reading, Source, Span } from '../reading';
import { siteFinderOf } from '../site-names';
import { titledPairs } from '../table/end-titles';
import { isNumber, markShownBy, numberWith } from '../table/numbers';
import { matchPoints } from './nearest-links';

export interface ListOptions {
  /** What the list is for, which says which rows of a status column are meant. */
  readonly purpose: 'require' | 'forbid' | 'edges';
  /** As the reading option. */
  readonly key?: readonly string[];
}

/** How our own exports start. Any status in them is that of a pipe, and not of a monitor. */
const EXPORTED = /^(?:source,target,weight,line|vertex,label)/;

export function otherKindText({ graph }: Reading): string {
  const [listed, sites] = graph.vertexSites ? ['edges', 'vertices'] : ['vertices', 'edges'];
  return `This list names ${listed}, but the sites are ${sites}. To choose ${listed}, set the option 'place' so.`;
}

const STATUS = /^(?:status|state|constraint|statut|estado|(?:sensor|meter|monitor|site)status)$/;
const STANDING =
  /^(?:required|existing|exists|installed|active|actif|chosen|selected|inservice|operational|working|keep|fixed|yes|y|true|1|a)$/;
const BANNED = /^(?:forbidden|excluded|banned|prohibited|inaccessible|unsuitable|blocked)$/;
const NEITHER =
  /^(?:candidate|planned|proposed|optional|free|removed|retired|inactive|inactif|decommissioned|abandoned|outofservice|dominated|undominated|no|n|false|0|r|i|)$/;

/** Tells whether the text is such a table. With `needsTitles` one without a header is none. */
export function readSiteTable(
  source: Source,
  reading: Reading,
  options: ListOptions & { readonly needsTitles: boolean },
  problems: ProblemList,
  take: (found: Found, span: Span) => void,
): boolean {
  const finder = siteFinderOf(reading);
  const { vertexSites } = reading.graph;
  const [indexes, [vertices]] = [
    indexesOf(reading, vertexSites ? 'vertices' : 'links'),
    indexesOf(reading, 'vertices'),
  ];
  const table = readUserTable(source, (values) =>
    values.some((value) => isShape(value) || [...indexes, vertices].some((index) => index?.find(value))),
  );
  const { titles, rows } = table;
  const keys = titles.map(keyOf);
  const areEnds =
    !vertexSites && rows.some(({ values }) => vertices?.find(values[1] ?? '') && vertices.find(values[0]));
  if (titles.length === 0 && (options.needsTitles || areEnds || table.width < 2)) return false;

  const asked = askedColumn(table, options.key);
  const byIds = keyByIds(table, indexes, asked);
  const fitting = keyByEnds(table, (u, v) =>
    'sites' in edgeFinderOf(reading).between(u, v) ? [] : undefined,
  );
  const ends =
    asked >= 0
      ? undefined
      : (fitting ?? (byIds ? undefined : titledPairs(keys).find(({ isSure }) => isSure)))?.columns;
  const place = placeIn(table, source);
  const titled = keys.findIndex(isNetworkTitle);
  if (!ends && !byIds && !place && titled < 0) return false;

  for (const { severity, code, message, start, end } of table.problems)
    problems[severity](code, message, { start, end });
  const meant = EXPORTED.test(titles.join()) ? rows : withStatus(table, options.purpose, problems);
  const valueAt = ({ values }: UserRow, column: number): string => values[column] ?? '';
  const key = byIds && 'columns' in byIds ? byIds : undefined;
  const isOther =
    asked < 0 && isOfOtherKind(titles[key?.columns[0] ?? titled], vertexSites ? 'vertices' : 'links');
  if (!ends && isOther && (!place || titles[0] === 'vertex'))
    problems.error('other-kind', otherKindText(reading), { start: 0, end: rows[0]?.start ?? 0 });
  else if (ends) {
    const link = keys.includes('link') ? keys.indexOf('link') : (key?.columns[0] ?? titled);
    for (const row of meant)
      take(finder.between(valueAt(row, ends[0]), valueAt(row, ends[1]), valueAt(row, link)), row);
  } else if (place && asked < 0 && !(key && namesLinks(table, key) && !isOther)) {
    const points = meant.flatMap((row) => {
      const position = place.positionOf(row);
      if (!position) take({ fault: 'This row has no position.' }, row);
      return position ? { position, start: row.start, end: row.end } : [];
    });
    matchPoints(points, place.crs, reading, problems, take);
  } else if (byIds && 'choices' in byIds)
    problems.error('which-key', byIds.message, { start: 0, end: rows[0].start }, byIds.choices);
  else
    for (const row of meant) {
      const entries = key?.itemsOf(row);
      take(
        entries
          ? finder.ofEntries(entries)
          : finder.withId(valueAt(row, key?.columns[0] ?? Math.max(asked, titled))),
        row,
      );
    }
  return true;
}

/** Beside coordinates, numbers under a plain `id` are the sites' own. */
function namesLinks({ titles, rows }: UserTable, { columns: [column], itemsOf }: Key): boolean {
  const key = keyOf(titles[column] ?? '');
  if (2 * rows.filter(itemsOf).length < rows.length) return false;
  return (
    (isNetworkTitle(key) && !/^(?:|f|g|object|feature)id$/.test(key)) ||
    !rows.every(({ values }) => isNumber(values[column] ?? ''))
  );
}

/** Where the table has its rows' positions, and in which system if it says so. */
function placeIn(
  { titles, rows }: UserTable,
  { origin }: Source,
): { positionOf: (row: UserRow) => Position | undefined; crs?: string } | undefined {
  const keys = titles.map(keyOf);
  const shapes = rows
    .slice(0, 20)
    .map(({ values }) => values.findIndex((value) => isShape(value) && shapeIn(value)?.kind === 'point'));
  const geometry = Math.max(-1, ...shapes);
  if (geometry >= 0) {
    const srid = shapeIn(rows[shapes.indexOf(geometry)].values[geometry])?.srid;
    return {
      positionOf: ({ values }) => shapeIn(values[geometry] ?? '')?.courses.at(0)?.path[0],
      crs: origin?.crs ?? srid,
    };
  }
  for (const [across, up, crs] of [
    [/^(?:lon|lng|long)$|longitude$/, /^lat$|latitude$/, 'EPSG:4326'],
    [/^(?:x|xcoord|coordx|east(?:ing)?)$/, /^(?:y|ycoord|coordy|north(?:ing)?)$/, undefined],
  ] as const) {
    const columns = [across, up].map((title) => keys.findIndex((key) => title.test(key)));
    const positionOf = ({ values }: UserRow): Position | undefined => {
      const position = columns.map((column) =>
        numberWith(
          markShownBy(values[column] ?? '') ?? (values[column]?.includes(',') ? 'comma' : 'point'),
          values[column] ?? '',
        ),
      );
      return Number.isFinite(position[0] + position[1]) ? position : undefined;
    };
    if (!columns.includes(-1)) return { positionOf, crs };
  }
  return undefined;
}

/** The rows that a status column leaves. Where that is unclear, it is an error. */
function withStatus(
  { titles, rows }: UserTable,
  purpose: ListOptions['purpose'],
  problems: ProblemList,
): readonly UserRow[] {
  const column = titles.findIndex((title) => STATUS.test(keyOf(title)));
  if (column < 0 || rows.length === 0) return rows;
  const statusOf = ({ values }: UserRow): string => keyOf(values[column] ?? '');
  const all = [...new Set(rows.map(({ values }) => values[column] ?? ''))];
  const [wanted, title] = [purpose === 'forbid' ? BANNED : STANDING, quoted(titles[column])];
  const meant = rows.filter((row) => wanted.test(statusOf(row)));
  if (meant.length === rows.length) return rows;
  if (all.length === 1) {
    if (all[0] !== '')
      problems.warning(
        'site-status',
        `Every row is taken, though its ${title} is ${quoted(all[0])}.`,
        rows[0],
      );
    return rows;
  }
  const unknown = rows.find((row) => ![STANDING, BANNED, NEITHER].some((words) => words.test(statusOf(row))));
  if (unknown || meant.length === 0) {
    const message = `It is unclear which rows are meant, since their ${title} differs: ${titleList(all)}. Keep only those rows, or remove the column.`;
    problems.error('site-status', message, unknown ?? rows[0]);
    return [];
  }
  const others = all.filter((status) => !wanted.test(keyOf(status)));
  const [outcome] = tally(
    rows.length - meant.length,
    'row',
    `whose ${title} is ${others.map(quoted).join(' or ')}`,
  );
  problems.warning(
    'site-status',
    `This list is read without the ${outcome}.`,
    rows.find((row) => !wanted.test(statusOf(row))) ?? rows[0],
  );
  return meant;
}
