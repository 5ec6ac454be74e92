// A table that a user gives beside a network, through the one reader of tables: to be joined, or as a list of sites.
import { quoted } from '../core/characters';
import { GraphBuilder } from '../core/graph-builder';
import type { ProblemList } from '../core/problem-list';
import { sampleOf } from '../detect/judgement';
import { partFault, withOrigin } from '../origin';
import { FILE_START, type Part, type Problem, type Source, type Span } from '../reading';
import { BodyRows } from '../table/body-rows';
import { delimitedLayout, layoutWith } from '../table/layout';
import type { SampleRow } from '../table/sample-rows';
import { splitPath } from '../text-clues';

export interface UserRow extends Span {
  readonly line: number;
  readonly values: readonly string[];
}

export interface UserTable {
  /** Empty if it has no header. */
  readonly titles: readonly string[];
  readonly rows: readonly UserRow[];
  readonly width: number;
  readonly separator?: string;
  /** Of its rows, in its own text. */
  readonly problems: readonly Problem[];
}

/** The source as a table's text, or else with a refusal. `own` is the part that its own path names. */
export function asTable(given: Source, own: Part = {}): Source {
  const source = withOrigin(given);
  const fault = source.origin && !source.refusal && partFault(source.origin, own);
  return fault
    ? {
        ...source,
        refusal: `${fault} Name one after the path, as in ${quoted(`#${source.origin?.parts[0]}`)}.`,
      }
    : source;
}

/** The table at a path from a network's folder, with its name for messages. Undefined after an error. */
export function tableBeside(
  network: Source,
  path: string,
  { sheet, layer }: Part,
  problems: ProblemList,
): (Source & { readonly name: string }) | undefined {
  const { file, part } = splitPath(path);
  const name = path.replace(/^.*[/\\](?=[^#]*(?:#|$))/, '');
  const found = network.readBeside?.(file, { sheet, layer, ...part, isTable: true });
  const table = found && asTable(found, part);
  if (!table || table.refusal) {
    const message = table
      ? `${name}: ${table.refusal}`
      : `Cannot read the table ${path}: there is no such file.`;
    return void problems.error('missing-file', message, FILE_START);
  }
  for (const warning of table.origin?.warnings ?? [])
    problems.warning('container', `${name}: ${warning}`, FILE_START);
  return { ...table, name };
}

/** `isData` tells a row of data, so that the titles are in the last full row above the first such. */
export function readUserTable(source: Source, isData: (values: readonly string[]) => boolean): UserTable {
  const { text, origin } = source;
  const sample = sampleOf(text, { header: 'no' });
  const bare = origin ? layoutWith(sample, ',') : delimitedLayout(sample);
  const first = [...bare.preamble, ...bare.body];
  const header = origin?.isLayer ? first.at(0) : headerAmong(first, isData);
  const bodyStart = header?.next ?? first.find(({ kind }) => kind === 'cells') ?? bare.bodyStart;
  const layout = {
    ...bare,
    preamble: [],
    bodyStart,
    header: header && { row: header, evidence: 'sure' as const },
  };
  const builder = new GraphBuilder(text, {});
  const count = header?.kind === 'cells' ? header.width : Infinity;
  const body = new BodyRows(text, layout, { count, mayBeShort: true, keyColumn: 0 }, builder);
  const rows: UserRow[] = [];
  let width = header?.values.length ?? 0;
  while (body.next()) {
    const { start, end, line, count } = body.rows;
    rows.push({ start, end, line, values: body.rows.values().map((value) => value.trim()) });
    width = Math.max(width, count);
  }
  return {
    titles: header?.values.map((title) => title.trim()) ?? [],
    rows,
    width,
    separator: layout.separator,
    problems: builder.problems.list(),
  };
}

function headerAmong(
  rows: readonly SampleRow[],
  isData: (values: readonly string[]) => boolean,
): SampleRow | undefined {
  const data = rows.findIndex(({ kind, values }) => kind === 'cells' && isData(values));
  const above = rows.slice(0, data < 0 ? rows.length : data).filter(({ kind }) => kind !== 'term');
  const filled = ({ values }: SampleRow): number => values.filter(Boolean).length;
  // Rows of data that name nothing may stand first. Titles have few numbers, and a heading above them has few cells.
  const worded = above.filter(
    (row) => 2 * row.values.filter((value) => /^[-+\d.,:/ ]+$/.test(value)).length <= filled(row),
  );
  const width = Math.max(
    0,
    ...rows
      .filter(({ kind }) => kind === 'cells')
      .slice(0, 30)
      .map(filled),
  );
  const full = (row: SampleRow): boolean => filled(row) >= 0.75 * width;
  if (width === 1)
    return worded.findLast(({ kind, values }) => kind === 'cells' && !/\d/.test(values.join()));
  return (
    worded.find((row) => row.kind === 'cells' && full(row)) ??
    worded.findLast((row) => (row.kind === 'cells' ? filled(row) > 1 : filled(row) === width))
  );
}
