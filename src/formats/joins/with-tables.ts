// Reading a network with its joined tables and its filters. A first reading shows the links and their attributes. If some
// are then left out, or take their numbers from a table, a second one applies the usual rules to what remains.
import { renumbered } from '../core/attribute-columns';
import { quoted } from '../core/characters';
import type { DraftOptions, Overlay } from '../core/graph-builder';
import { tally } from '../core/links';
import { MEASURES, type Quantity } from '../core/measures';
import { ProblemList } from '../core/problem-list';
import { isWeight, keyOf } from '../core/titles';
import {
  type Column,
  type Columns,
  FILE_START,
  firstError,
  type Reading,
  type ReadOptions,
  type Source,
} from '../reading';
import { numberIn } from '../structured/attributes';
import { placeAmong } from '../structured/statements';
import { splitPath } from '../text-clues';
import { checkedFilter, nameAmong } from './filter';
import { join, type JoinedColumn, type Owner, ROW_COUNT } from './join';
import { JoinedValues } from './joined-values';
import { withoutStranded, withSitesOnly } from './narrowing';
import { tableBeside } from './user-table';

const QUANTITIES: readonly Quantity[] = ['weight', ...MEASURES];

export function hasTablesOrFilters({ data = [], vertexData = [], only, sites }: ReadOptions): boolean {
  return data.length + vertexData.length > 0 || only !== undefined || sites !== undefined;
}

/** `read` reads the source's text. */
export function readWithTables(
  read: (options: DraftOptions) => Reading,
  source: Source,
  options: DraftOptions,
): Reading {
  const problems = new ProblemList(source.text);
  const phrases: string[] = [];
  const companions: string[] = [];
  const whole = read({ ...options, keepsAttributes: true });
  const finished = (reading: Reading): Reading => ({
    ...reading,
    sentence: [reading.sentence, ...phrases].join('; '),
    problems: [...problems.list(), ...reading.problems].sort((a, b) => a.start - b.start),
    companions: [...(reading.companions ?? []), ...companions],
  });
  if (whole.entries.count === 0) return whole;

  const joinAll = (owner: Owner, paths: readonly string[] = []): Map<string, JoinedColumn> => {
    const columns = new Map<string, JoinedColumn>();
    for (const path of paths) {
      companions.push(splitPath(path).file);
      const table = tableBeside(source, path, options, problems);
      const joined = table && join(whole, owner, table.name, table, options, problems);
      for (const [title, column] of joined?.columns ?? []) columns.set(title, column);
      if (joined) phrases.push(joined.phrase);
    }
    return columns;
  };
  const joined = joinAll('links', options.data);
  const vertices: Columns = new Map([
    ...whole.attributes().vertices,
    ...joinAll('vertices', options.vertexData),
  ]);
  const links: Columns = new Map([...whole.attributes().links, ...joined]);
  // What is wrong with a table would also make its columns unknown to the network.
  if (problems.errorCount > 0)
    return finished({
      ...whole,
      problems: whole.problems.filter(({ code }) => !code.startsWith('unknown-')),
    });

  const known = new Map([
    ...builtInColumns(whole).filter(([name]) => nameAmong(links.keys(), name) === undefined),
    ...links,
  ]);
  const [only, sites] = (['only', 'sites'] as const).map((option) =>
    checkedFilter(option, options[option], known, whole.entries.count, whole.decimal, problems),
  );
  const isKept = Uint8Array.from(whole.entries.edge, (_, entry) => Number(only?.passes(entry) ?? true));
  const keptEntries = Int32Array.from(isKept.keys()).filter((entry) => isKept[entry]);
  const values = new JoinedValues(whole, options, problems, (entry) => isKept[entry] === 1);
  for (const [filter, checker] of [
    [only, new JoinedValues(whole, options, problems)],
    [sites, values],
  ] as const)
    for (const name of filter?.names ?? [])
      if (joined.has(name)) checker.check(name, joined.get(name) as JoinedColumn, true);
  if (only)
    phrases.push(`only ${options.only}`, ...tally(isKept.length - keptEntries.length, 'link', 'left out'));
  if (only && keptEntries.length === 0)
    problems.error('empty-filter', `No link passes the filter 'only'.`, FILE_START);

  const overlay: { -readonly [Name in keyof Overlay]: Overlay[Name] } = { ...(only && { isKept }) };
  const own = { ...options, keepsAttributes: false };
  for (const quantity of QUANTITIES) {
    const wanted = quantity === 'weight' && options.unweighted ? undefined : options[quantity];
    const isWeightAgain = quantity !== 'weight' && wanted?.toLowerCase() === 'weight';
    const name =
      wanted === undefined || isWeightAgain
        ? undefined
        : (nameAmong(links.keys(), wanted) ?? nameAmong(joined.keys(), wanted));
    const column = joined.get(name ?? '');
    if (name === undefined || !column) continue;
    overlay[quantity] = values.numbers(quantity, name, column);
    Object.assign(own, { [quantity]: undefined }, quantity === 'weight' && { unweighted: true });
    phrases.push(`${quantity} ${quoted(name)} from ${column.table}`);
  }
  const offered = [...joined].find(([name]) => isWeight(keyOf(name)));
  if (offered && options.weight === undefined && !options.unweighted && !options.vertexOptions?.weighs)
    problems.warning(
      'unused-weight',
      `The ${quoted(offered[0])} of ${offered[1].table} is not used.`,
      FILE_START,
      [{ label: `Weights from ${quoted(offered[0])}`, options: { weight: offered[0] } }],
    );

  let reading = Object.keys(overlay).length > 0 ? read({ ...own, overlay }) : whole;
  let attributes = { ...whole.attributes(), links: renumbered(links, keptEntries), vertices };
  if (only) {
    const narrowed = withoutStranded(reading, whole);
    [reading, attributes] = [
      narrowed.reading,
      { ...attributes, vertices: renumbered(vertices, narrowed.kept) },
    ];
  }
  const numeric = [...joined]
    .filter(
      ([name, { at }]) =>
        name === ROW_COUNT || keptEntries.some((entry) => numberIn(at(entry)?.split(';')[0] ?? '') >= 0),
    )
    .map(([name]) => name);
  reading = {
    ...placedBy(reading, options.vertexData ? attributes.vertices : new Map()),
    attributes: () => attributes,
    quantities: [...new Set([...reading.quantities, ...numeric])],
    problems: reading.problems.map((problem) =>
      /^unknown-(?:weight|cost|length)$/.test(problem.code) && numeric.length > 0
        ? {
            ...problem,
            message: `${problem.message} The joined tables have ${numeric.map(quoted).join(', ')}.`,
          }
        : problem,
    ),
  };
  if (!sites || firstError(reading)) return finished(reading);
  reading = withSitesOnly(reading, (entry) => sites.passes(keptEntries[entry]), problems);
  const siteCount = reading.graph.edgeCount - (reading.excluded?.size ?? 0);
  if (siteCount === 0)
    problems.warning('empty-filter', `No link passes the filter 'sites', so none can be chosen.`, FILE_START);
  phrases.push(`sites ${options.sites} (${siteCount} of ${reading.graph.edgeCount} edges)`);
  return finished(reading);
}

/** What a filter may ask of any link, whatever the file calls it. */
function builtInColumns({
  graph,
  entries,
  vertexName,
  linkId,
  linkLabel,
  linkCost,
  parallelLinks,
}: Reading): [string, Column][] {
  const columns: Record<string, Column['at'] | undefined> = {
    id: linkId,
    label: linkLabel,
    source: (entry) => vertexName(graph.source[entries.edge[entry]]),
    target: (entry) => vertexName(graph.target[entries.edge[entry]]),
    weight: (entry) => String(parallelLinks.get(entry) ?? graph.weight[entries.edge[entry]]),
    cost: linkCost && ((entry) => String(linkCost(entry))),
  };
  return Object.entries(columns).flatMap(([name, at]) => (at ? [[name, { at }]] : []));
}

/** A table of vertices may place a network that has no positions of its own. */
function placedBy(reading: Reading, columns: Columns): Reading {
  if (reading.positions.size > 0 || columns.size === 0) return reading;
  const byKey = new Map(Array.from(columns, ([name, column]) => [keyOf(name).replace(/coord$/, ''), column]));
  const positions = new Map<number, readonly [number, number]>();
  let { space } = reading;
  for (let vertex = 0; vertex < reading.graph.vertexCount; vertex++) {
    const place = placeAmong((name) => byKey.get(name)?.at(vertex));
    const [x, y] = [numberIn(place.x ?? ''), numberIn(place.y ?? '')];
    if (Number.isFinite(x + y)) positions.set(vertex, [x, y]);
    space = place.space ?? space;
  }
  return { ...reading, positions, space };
}
