// Which columns hold an edge's ends: by their titles, or else by their places and by what they hold.
import type { ProblemList } from '../core/problem-list';
import { isIdentifier, isLevel, isRowNumber, isTime, isWeight, isWeightLike } from '../core/titles';
import { sampleText } from '../core/weight-choices';
import type { Choice, ReadOptions } from '../reading';
import { coordinatePairs, isCoordinate, type Pair, type TitledPair, titledPairs } from './end-titles';
import { isNumeric, SAMPLE_ROWS } from './sample-rows';
import { NO_COLUMN, type Table } from './table';

/** Each end is one column, or the two of a point's coordinates. */
export type Ends = readonly [source: readonly number[], target: readonly number[]];

const MAX_OFFERED_COLUMNS = 6;
const MAX_CHOICES = 20;

/** A title that makes its column's ids the same kind of thing as those beside it. */
const PEER =
  /friend|follow|neigh|nachbar|parent|manager|boss|contact|peer|partner|reply|cit(?:ed|ing)|other|next/;

const endsOf = ([source, target]: Pair): Ends => [[source], [target]];

/** Reports what is doubtful about them, or why there are none. `weight` is a column that the user gave to the weights. */
export function findEnds(table: Table, weight: number, problems: ProblemList): Ends | undefined {
  const { used, layout, place } = table;
  const ends = endsByTitle(table, weight, problems) ?? endsByPlace(table, weight, problems);
  if (ends) return ends;
  const cause = layout.header
    ? "No columns are titled 'source' and 'target'"
    : `The table has ${used.length} ${used.length === 1 ? 'column' : 'columns'} and no header`;
  const message = `${cause}, so it is unclear which hold an edge.${table.listed(used)}`;
  const choices = endChoices(table);
  problems.error('unclear-columns', message, place, choices.length > 0 ? choices : undefined);
  return undefined;
}

function endsByTitle(table: Table, weight: number, problems: ProblemList): Ends | undefined {
  const all = titledPairs(table.keys).filter(({ columns }) => !columns.includes(weight));
  const axes = coordinatePairs(all);
  const pairs = all.filter(
    (pair) => !axes?.includes(pair) && (pair.isSure || !(isWeightLike(pair.stem) || isLevel(pair.stem))),
  );
  const holdsTimes = ({ stem, columns }: TitledPair): boolean =>
    isTime(stem) || columns.every((column) => table.profile(column).kind === 'date');
  const best = pairs.find((pair) => !holdsTimes(pair));
  if (!best && axes) {
    const [x, y] = axes.map(({ columns }) => columns);
    const message =
      'The ends are read as points, each from two columns of coordinates. Only equal points are one vertex.';
    problems.notice('guessed-columns', message, table.place);
    return [
      [x[0], y[0]],
      [x[1], y[1]],
    ];
  }
  // Dates are vertices only under the usual titles.
  const pair = best ?? pairs.find(({ isSure }) => isSure);
  if (!pair) return undefined;
  const { columns, isSure, isLeading } = pair;
  const names = columns.map((column) => table.nameOf(column)).join(' and ');
  if (best ? !isLeading && table.overlap(...columns) === 0 : table.used.length > 3) {
    const cause = best ? 'the two columns share no name' : 'the two columns hold dates';
    problems.warning(
      'guessed-columns',
      `An edge's ends are read from ${names}, though ${cause}.`,
      table.place,
      endChoices(table),
    );
  } else if (!isSure) noteGuess(table, columns, problems);
  return endsOf(columns);
}

function endsByPlace(table: Table, weight: number, problems: ProblemList): Ends | undefined {
  const { layout, used } = table;
  const pair = layout.header ? titledByPlace(table, weight) : untitledByPlace(table, weight);
  if (!pair) return undefined;
  if (layout.header) noteGuess(table, pair, problems);
  const rest = used.filter((column) => column !== weight && !isSetAside(table, column));
  if (rest.length === 3 && pair[0] === rest[0] && pair[1] === rest[1]) doubtPlaces(table, rest, problems);
  return endsOf(pair);
}

/** Whether the column's title rules it out as an end. */
function isSetAside(table: Table, column: number): boolean {
  const key = table.keyAt(column);
  return isWeight(key) || key === 'constraint' || isIndex(table, column);
}

/** Whether the column numbers or names the rows, as pandas' index and R's row names do. */
export function isIndex(table: Table, column: number): boolean {
  const { layout, used } = table;
  const { countsUp, names } = table.profile(column);
  const isLeft = used.indexOf(column) === 0 || (used.indexOf(column) === 1 && isIndex(table, used[0]));
  if (!layout.header || !isLeft) return false;
  const title = table.titles[column] ?? '';
  if (layout.header.evidence === 'numbering') return title !== '0' && title !== '1';
  // R calls a first column without a title X, and readr calls it ...1.
  if (title === 'X' || title === '...1') return countsUp;
  return isIdentifier(table.keyAt(column)) && (title === '' || names.size === layout.body.length);
}

function titledByPlace(table: Table, weight: number): Pair | undefined {
  const { used, keys } = table;
  let rest = used.filter((column) => column !== weight && !isSetAside(table, column));
  const quantities = rest.filter(
    (column) => isWeightLike(table.keyAt(column)) || isTime(table.keyAt(column)),
  );
  const hasWeight = weight !== NO_COLUMN || keys.some(isWeight);
  if (rest.length === 3 && quantities.length === 1) rest = rest.filter((column) => column !== quantities[0]);
  if (rest.length < 2 || rest.length > 3 || (rest.length === 3 && hasWeight)) return undefined;
  const pair = (rest.length === 3 && wordsBesideNumbers(table, rest)) || ([rest[0], rest[1]] as const);
  const other = rest.find((column) => !pair.includes(column));
  const [source, target] = pair.map((column) => table.profile(column));
  const isQuantity = (column: number): boolean =>
    isNumeric(table.profile(column)) || table.profile(column).kind === 'measure';
  if (isNumeric(source) !== isNumeric(target) || (other !== undefined && !isQuantity(other)))
    return undefined;
  if (source.kind === 'date' || isIdentifier(table.keyAt(pair[0]))) return undefined;
  // A list of vertices has an id too, and then columns that have nothing to do with each other.
  const hasId = used.some(
    (column) =>
      isIndex(table, column) && !isRowNumber(table.keyAt(column)) && table.titles[column].length > 1,
  );
  const isVertexList =
    hasId && (table.overlap(...pair) === 0 || pair.some((column) => isCoordinate(table.keyAt(column))));
  return isVertexList ? undefined : pair;
}

function untitledByPlace(table: Table, weight: number): Pair | undefined {
  const rest = table.used.filter((column) => column !== weight);
  if (rest.length < 2 || table.used.length > 3) return undefined;
  const words = rest.length === 3 ? wordsBesideNumbers(table, rest) : undefined;
  if (words && table.overlap(...words) > 0) return words;
  // After an empty column, names and numbers are more likely a target and a weight.
  const areAlike = isNumeric(table.profile(rest[0])) === isNumeric(table.profile(rest[1]));
  return table.used[0] === 0 || rest.length === 3 || areAlike ? [rest[0], rest[1]] : undefined;
}

/** Of three columns, the two with words, if the other has numbers. */
function wordsBesideNumbers(table: Table, columns: readonly number[]): Pair | undefined {
  const words = columns.filter((column) => table.profile(column).kind === 'word');
  const hasNumbers = columns.some((column) => isNumeric(table.profile(column)));
  return words.length === 2 && hasNumbers ? [words[0], words[1]] : undefined;
}

/** Warns if the first two of three columns are taken for the ends, though two others look more like it. */
export function doubtPlaces(
  table: Table,
  [first, second, third]: readonly number[],
  problems: ProblemList,
): void {
  const [a, b, c] = [first, second, third].map((column) => table.profile(column));
  const shared = table.overlap(first, second);
  const looksLikeEnds = (other: number): boolean => {
    const { kind } = table.profile(other);
    const skipped = other === first ? b : a;
    // A column that is the same in every row is a weight.
    if (kind !== c.kind || kind === 'fraction' || (kind === 'whole' && c.names.size === 1)) return false;
    if (skipped.kind !== kind && skipped.kind !== 'word') return shared === 0;
    if (kind === 'word') return shared === 0 && table.overlap(other, third) > 0;
    // Small whole weights often coincide with the numbers of vertices, above all with the first few of a long list.
    return (
      table.layout.body.length < SAMPLE_ROWS - 1 && table.overlap(other, third) > Math.max(0.3, 2.5 * shared)
    );
  };
  const isIndexed = numbersRows(table, first, second, third);
  const likelier =
    table.overlap(second, third) >= table.overlap(first, third) ? [second, first] : [first, second];
  const other = isIndexed ? second : likelier.find(looksLikeEnds);
  if (other === undefined) return;
  const cause = isIndexed
    ? `${table.nameOf(first)} may be an index that counts the rows`
    : `${table.nameOf(other)} and ${table.nameOf(third)} have more in common`;
  const message = `An edge's ends are read from ${table.nameOf(first)} and ${table.nameOf(second)}, but ${cause}.`;
  const skipped = other === first ? second : first;
  const weightOf = (column: number): number => (isNumeric(table.profile(column)) ? column : NO_COLUMN);
  problems.warning('unclear-ends', message, table.place, [
    choiceOf(table, [other, third], a.countsUp && skipped === first ? NO_COLUMN : weightOf(skipped)),
    choiceOf(table, [first, second], weightOf(third)),
  ]);
}

/** Whether the first column counts the rows, and not as the sources of a path or a cycle do. */
function numbersRows(table: Table, first: number, second: number, third: number): boolean {
  const { body } = table.layout;
  const [a, b, c] = [first, second, third].map((column) => table.profile(column));
  if (!a.countsUp || b.kind !== 'whole' || c.kind !== 'whole') return false;
  const numbers = (column: number): number[] => body.map(({ values }) => Number(values[column]));
  const [rows, us, vs] = [first, second, third].map(numbers);
  const strays = us.filter((u, at) => u !== rows[at] + 1).length;
  if (strays <= (body.length > 3 ? 1 : 0) || us.some((u, at) => u === vs[at])) return false;
  const ratio = Math.max(...us) / Math.max(...vs);
  const isOfOneRange = body.length >= 20 && ratio > 0.5 && ratio < 2;
  return isOfOneRange || table.overlap(second, third) >= 0.25 || table.overlap(first, second) === 0;
}

/** Warns of ids that count users in one column and films in the other, since the same number then names two things. */
export function doubtSides(
  table: Table,
  [[source], [target]]: Ends,
  options: ReadOptions,
  problems: ProblemList,
): void {
  const keys = [source, target].map((column) => table.keyAt(column));
  const isPair = titledPairs(table.keys).some(
    ({ columns }) => columns.includes(source) && columns.includes(target),
  );
  if (options.sides || isPair || keys.some((key) => key.length < 3 || PEER.test(key))) return;
  if (keys[0].slice(0, 3) === keys[1].slice(0, 3) || table.overlap(source, target) === 0) return;
  if ([source, target].some((column) => table.profile(column).kind !== 'whole')) return;
  if (options.columns !== undefined && !keys.every((key) => key.endsWith('id'))) return;
  const message = `${table.nameOf(source)} and ${table.nameOf(target)} share numbers, which are read as the same vertices. They may count two kinds of thing, the sides of a bipartite graph.`;
  problems.warning('two-sides', message, table.place, [
    { label: 'Two kinds of vertex: L1, L2… and R1, R2…', options: { sides: 'apart' } },
    { label: 'One kind of vertex', options: { sides: 'shared' } },
  ]);
}

/** Warns if each row has one cell more than the header, and that is not taken for R's row names. */
export function doubtRowNames(table: Table, problems: ProblemList): void {
  const { header } = table.layout;
  if (header?.rowNames !== 'perhaps') return;
  const [source, target] = titledPairs(table.keys).at(0)?.columns ?? [0, 1];
  const weight = table.keys.findIndex(isWeightLike);
  const shifted = choiceOf(table, [source + 1, target + 1], weight < 0 ? NO_COLUMN : weight + 1);
  const message =
    "Each row has one cell more than the header, so the first column may hold R's row names. It is not read so.";
  problems.warning('row-names', message, header.row, [
    {
      ...shifted,
      label: 'The first column holds row names',
      options: { ...shifted.options, ...(header.evidence !== 'sure' && { header: 'yes' }) },
    },
  ]);
}

function noteGuess(table: Table, pair: Pair, problems: ProblemList): void {
  const message = `This row is read as the header, with an edge's ends under ${pair.map((end) => table.nameOf(end)).join(' and ')}.`;
  problems.notice('guessed-columns', message, table.place);
}

/** Pairs of columns as the ends, the likeliest first, each with every other column of numbers as the weight. */
export function endChoices(table: Table): Choice[] {
  const offered = table.used.slice(0, MAX_OFFERED_COLUMNS);
  const neighbours = offered.slice(1).map((target, at): Pair => [offered[at], target]);
  const titled = titledPairs(table.keys).map(({ columns }) => columns);
  const pairs = [
    ...titled,
    ...neighbours.filter((pair) => !titled.some((other) => other.join() === pair.join())),
  ];
  const isQuantity = (column: number): boolean =>
    isNumeric(table.profile(column)) &&
    !table.profile(column).countsUp &&
    !isIdentifier(table.keyAt(column) || '-');
  const quantities = table.used.slice(0, 50).filter(isQuantity);
  const likelier = (a: number, b: number): number =>
    Number(isWeightLike(table.keyAt(b))) - Number(isWeightLike(table.keyAt(a)));
  return pairs
    .sort((a, b) => likenessOf(table, b) - likenessOf(table, a))
    .flatMap((pair) => {
      const weights = quantities.filter((column) => !pair.includes(column));
      const after = weights.filter((column) => column > pair[1]);
      const before = weights.filter(
        (column) => column < pair[1] && (table.layout.header || after.length === 0),
      );
      return [...[...after, ...before].sort(likelier).slice(0, 4), NO_COLUMN].map((weight) =>
        choiceOf(table, pair, weight),
      );
    })
    .slice(0, MAX_CHOICES);
}

/** How much two columns look like the ends of edges. */
function likenessOf(table: Table, pair: Pair): number {
  const [source, target] = pair.map((column) => table.profile(column));
  const isId = source.countsUp || isIndex(table, pair[0]);
  const isUnfit =
    pair.some((column) => isWeightLike(table.keyAt(column))) ||
    source.kind === 'date' ||
    source.kind === 'fraction';
  const isTitled = titledPairs(table.keys).some(({ columns }) => columns.join() === pair.join());
  return (
    table.overlap(...pair) +
    Number(isTitled) +
    2 * Number(source.kind === target.kind) -
    Number(isId) -
    3 * Number(isUnfit)
  );
}

function choiceOf(table: Table, [source, target]: Pair, weight: number): Choice {
  const ends = `${table.nameOf(source)} to ${table.nameOf(target)}`.replace(/^c/, 'C');
  const columns = `${source + 1},${target + 1}`;
  const sample = sampleText(table.samples([source], [target], weight));
  return weight === NO_COLUMN
    ? { label: `${ends}, without weights`, sample, options: { columns, unweighted: true } }
    : {
        label: `${ends}, weighing ${table.nameOf(weight)}`,
        sample,
        options: { columns: `${columns},${weight + 1}` },
      };
}
