// What reads without an error, but may not be what the file means. Each doubt comes with the choices that settle it.
import { lineEndAt, lineStartAt, QUOTE, quoted } from './core/characters';
import type { Assumptions, Draft, GraphBuilder } from './core/graph-builder';
import { tally } from './core/links';
import type { NameTable } from './core/name-table';
import { MISSING_VALUES, plainNumeral, SKIP_MISSING } from './core/spelling';
import { keyOf } from './core/titles';
import { type Choice, type Span, UNWEIGHTED } from './reading';
import { titledPairs } from './table/end-titles';
import { isNumber } from './table/numbers';

const FIRST_ROW_CHOICES: readonly Choice[] = [
  { label: 'The first row holds titles', options: { header: 'yes' } },
  { label: 'The first row is an edge', options: { header: 'no' } },
];

export function raiseDoubts(text: string, { builder, names, assumes = {} }: Draft): void {
  if (assumes.weightColumn) doubtTimes(builder, assumes.weightColumn);
  if (!names) return;
  const { options } = builder;
  builder.understood.push(...tally(names.skippedCount, 'missing end', 'skipped'));
  if (!options.header && assumes.firstRow) doubtFirstRow(text, builder, names, assumes.firstRow);
  if (!options.header && assumes.titleRow) doubtTitles(builder, names, assumes.titleRow);
  if (!options.hash && assumes.hashStartsComment) doubtHashes(text, builder, names);
  if (!names.hasWords) return;
  if (!options.case) doubtCase(builder, names);
  if (!options.numerals) doubtNumerals(builder, names);
  if (!options.missing) doubtMissing(text, builder, names);
}

/** Seconds since 1970 from 1990 to 2040, and the same in milli-, micro- and nanoseconds. */
const UNIX_TIMES = [1, 1e3, 1e6, 1e9].map(
  (unit) => (value: number) => value > 6.3e8 * unit && value < 2.2e9 * unit,
);

const TIME_KINDS: readonly (readonly [what: string, fits: (value: number) => boolean, leastEdges: number])[] =
  [
    ...UNIX_TIMES.map((fits) => ['Unix times', fits, 1] as const),
    [
      'dates without their dashes, or times',
      (value) => /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d(?:\d{6})?$/.test(String(value)),
      2,
    ],
    ['years or other times', (value) => Number.isInteger(value) && value >= 1900 && value <= 2050, 3],
  ];

function doubtTimes({ edges, entries, problems, options }: GraphBuilder, column: number): void {
  if (options.weight !== undefined || options.unweighted) return;
  const weights = edges.weight.subarray(0, edges.count);
  const [what] = TIME_KINDS.find(([, fits, least]) => weights.length >= least && weights.every(fits)) ?? [];
  // Round numbers of that size are more likely capacities, such as a gigabit.
  if (!what || weights.every((weight) => weight % 1e6 === 0 && weight < 1e10)) return;
  const choices = [UNWEIGHTED, { label: 'The numbers are weights', options: { weight: String(column) } }];
  const message = `The numbers in column ${column} are read as weights, but they look like ${what}.`;
  problems.warning('times-as-weights', message, entries.span(0), choices);
}

/** Titles that we do not know look like an edge whose two names come up nowhere else. */
function doubtFirstRow(
  text: string,
  builder: GraphBuilder,
  names: NameTable,
  row: NonNullable<Assumptions['firstRow']>,
): void {
  const { edges, entries, problems } = builder;
  // pandas titles its columns so if they have no names.
  const isNumbering = row.values.every((value, column) => value === String(column));
  if (edges.count < 2 || entries.start[0] !== row.start || (!isNumbering && row.values.some(isNumber)))
    return;
  const [u, v] = [edges.source[0], edges.target[0]];
  const degreeOf = (vertex: number): number => {
    let degree = 0;
    for (let e = 0; e < edges.count && degree < 2; e++)
      if (edges.source[e] === vertex || edges.target[e] === vertex) degree++;
    return degree;
  };
  const isAlone = degreeOf(u) === 1 && degreeOf(v) === 1;
  if (
    isNumbering
      ? !isAlone && !isLikePandas(text, builder, row.values.length, degreeOf(u))
      : !isAlone || isOneOfASeries(row.values, names)
  )
    return;
  const cause = isNumbering ? 'it is also how pandas titles columns' : 'its names come up nowhere else';
  const message = `This row is read as an edge, but ${cause}, so it may be a header of titles.`;
  problems.warning('unclear-header', message, row, FIRST_ROW_CHOICES);
}

/** Whether `0,1` or `0,1,2` stands out from the rows below it. Many sound lists start so, with a path or a sorted vertex. */
function isLikePandas(
  text: string,
  { edges, entries }: GraphBuilder,
  width: number,
  degreeOfZero: number,
): boolean {
  const below = Array.from({ length: Math.min(entries.count, 50) - 1 }, (_, at) => at + 1);
  const isFloat = (entry: number): boolean =>
    /\d\.\d/.test(text.slice(entries.start[entry], entries.end[entry])) ||
    !Number.isInteger(edges.weight[entries.edge[entry]]);
  const goesOn = [edges.source[1], edges.target[1]].includes(edges.target[0]);
  const isRepeated =
    width === 3 && entries.edge.subarray(1, entries.count).includes(0) && entries.count < 2 * edges.count;
  return (
    (degreeOfZero === 1 && !goesOn) || isRepeated || (width === 3 && below.length > 1 && below.every(isFloat))
  );
}

/** As `v1 v2` is above `v3 v4`, and `a b` above `c d`. */
function isOneOfASeries(values: readonly string[], names: NameTable): boolean {
  const areLetters = !titledPairs(values.map(keyOf)).length;
  const shapeOf = (name: string): string =>
    areLetters && /^\p{L}$/u.test(name) ? '' : name.replace(/\d+/g, '0');
  const others = Array.from({ length: Math.min(names.count, 50) }, (_, vertex) => names.nameOf(vertex)).slice(
    2,
  );
  return others.some((name) => shapeOf(name) === shapeOf(values[0]));
}

function doubtTitles(
  { problems }: GraphBuilder,
  names: NameTable,
  row: NonNullable<Assumptions['titleRow']>,
): void {
  const name = row.values.slice(0, 2).find((title) => !isNumber(title) && names.find(title) >= 0);
  if (name === undefined) return;
  const message = `This row is read as a header of titles, but ${quoted(name)} is also a vertex below.`;
  problems.warning('unclear-header', message, row, FIRST_ROW_CHOICES.toReversed());
}

const MOST_HASHES = 1000;

/** A comment such as `#rain ann 2` or a row such as `ann #rain 2`, which is an edge if names may start with `#`. */
function doubtHashes(text: string, builder: GraphBuilder, names: NameTable): void {
  const { entries } = builder;
  const widthOf = (row: string): number => row.trim().split(/\s+/).length;
  const width = entries.count > 0 ? widthOf(text.slice(entries.start[0], entries.end[0])) : undefined;
  for (let at = text.indexOf('#'), seen = 0; at >= 0 && seen < MOST_HASHES; seen++) {
    const row = { start: lineStartAt(text, at), end: lineEndAt(text, at) };
    const written = text.slice(row.start, Math.min(row.end, row.start + 500)).trim();
    const [, u, v, weight] = /^(\S+)\s+(\S+)(?:\s+(\S+))?$/.exec(written) ?? [];
    const isTag = (name = ''): boolean => /^#\p{L}/u.test(name) && names.find(name.slice(1)) < 0;
    const isEnd = (name = ''): boolean =>
      isTag(name) || names.find(name) >= 0 || (weight !== undefined && name[0] !== '#');
    const isEdge =
      isEnd(u) && isEnd(v) && isNumber(weight ?? '1') && (width ?? widthOf(written)) === widthOf(written);
    if ((isTag(u) || isTag(v)) && isEdge) return warnOfHash(builder, isTag(u) ? u : v, row);
    at = text.indexOf('#', row.end);
  }
}

export function warnOfHash({ problems }: GraphBuilder, name: string, row: Span): void {
  const message = `${quoted(name)} is read as the start of a comment, but this row looks like an edge whose name starts with #.`;
  problems.warning('hash-name', message, row, [
    { label: 'Names may start with #', options: { hash: 'name' } },
    { label: '# always starts a comment', options: { hash: 'comment' } },
  ]);
}

function doubtCase({ problems }: GraphBuilder, names: NameTable): void {
  // A mathematician's a and A are meant to differ.
  const twins = [...names.caseTwins()].filter(([first]) => names.nameOf(first).length > 1);
  if (twins.length === 0) return;
  const [first, second] = twins[0].map((vertex) => quoted(names.nameOf(vertex)));
  const message = `${first} and ${second} differ only in case, and are read as two vertices.${moreOf(twins.length)}`;
  problems.warning('name-case', message, names.spanOf(twins[0][1]), [
    { label: 'Names that differ only in case are one vertex', options: { case: 'ignore' } },
    { label: 'They are different vertices', options: { case: 'keep' } },
  ]);
}

function doubtNumerals({ problems }: GraphBuilder, names: NameTable): void {
  const floats: number[] = [];
  for (let vertex = 0; vertex < names.count; vertex++) {
    const name = names.nameOf(vertex);
    const plain = name.charCodeAt(0) <= 0x39 ? plainNumeral(name) : name;
    if (plain !== name && names.find(plain) >= 0) floats.push(vertex);
  }
  if (floats.length === 0) return;
  const name = names.nameOf(floats[0]);
  const message = `${quoted(name)} and ${quoted(plainNumeral(name))} are the same number, but are read as two vertices.${moreOf(floats.length)}`;
  problems.warning('name-numerals', message, names.spanOf(floats[0]), [
    { label: 'Equal numbers are one vertex', options: { numerals: 'value' } },
    { label: 'They are different vertices', options: { numerals: 'text' } },
  ]);
}

function doubtMissing(text: string, { problems }: GraphBuilder, names: NameTable): void {
  // Programs write a missing value bare, so "NA" in quotes is a name, such as Namibia's.
  const isBare = ({ start }: Span): boolean => text.charCodeAt(start - 1) !== QUOTE;
  const vertex = [...MISSING_VALUES]
    .map((name) => names.find(name))
    .find((v) => v >= 0 && isBare(names.spanOf(v)));
  if (vertex === undefined) return;
  const name = quoted(names.nameOf(vertex));
  const message = `${name} is read as a vertex, but it is also how programs write a missing value.`;
  problems.warning('missing-end', message, names.spanOf(vertex), [
    SKIP_MISSING,
    { label: `${name} is a vertex`, options: { missing: 'keep' } },
  ]);
}

function moreOf(pairs: number): string {
  return pairs > 1 ? ` The file has ${pairs} such pairs.` : '';
}
