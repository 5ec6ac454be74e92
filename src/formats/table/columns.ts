// What each column of a table holds.
import { quoted } from '../core/characters';
import { DIRECTION_TITLES, guessedIdAmong } from '../core/link-ids';
import { statesWay, WAY_KEYS } from '../core/link-ways';
import { MEASURES } from '../core/measures';
import type { ProblemList } from '../core/problem-list';
import { isIdentifier, isLinkId, isNoQuantity, isTime, isWeight, isWeightLike } from '../core/titles';
import { weightChoices } from '../core/weight-choices';
import type { Choice, ReadOptions } from '../reading';
import { coordinatePairs, type Pair, titledPairs } from './end-titles';
import { doubtRowNames, doubtSides, endChoices, type Ends, findEnds, isIndex } from './ends';
import { requestedColumns } from './header';
import { SPACES } from './rows';
import { isNumeric } from './sample-rows';
import { NO_COLUMN, type Table } from './table';
import type { WeightPlace } from './weights';

/** Numbered from 0, with `NO_COLUMN` for one that the table lacks. */
export interface Columns {
  readonly ends: Ends;
  /** Whether the two ends are different kinds of vertex, so that equal names are two vertices. */
  readonly hasSides?: boolean;
  readonly weight: number;
  /** What stands beside each weight, such as `%`. */
  readonly unit?: string;
  /** The columns that the options name for costs and lengths. */
  readonly measures?: readonly WeightPlace[];
  readonly constraint: number;
  /** The column that says whether a link is directed, with the key of its title. */
  readonly direction?: { readonly column: number; readonly key: string };
  /** key → its column, for the titles that say which way a link leads */
  readonly ways?: ReadonlyMap<string, number>;
  /** The link's own id, and the OpenStreetMap id that it may share. */
  readonly id: number;
  readonly wayId: number;
  readonly label: number;
  /** Those that tell the parallel links of one pair apart, as OSMnx's `key` does. */
  readonly twinKeys?: readonly number[];
  /** Those that say something of the link itself, with their names. */
  readonly attributes?: readonly (readonly [name: string, column: number])[];
  /** The ends' names for people, and their coordinates. */
  readonly endLabels?: Pair;
  readonly axes?: readonly [x: Pair, y: Pair];
  /** No row may have a filled cell beyond these. */
  readonly count: number;
  /** Whether a row may end early. Between white space a gap would shift the cells after it, so only a last one may be left out. */
  readonly mayBeShort: boolean;
}

/** `u v [weight …]` */
export function plainColumns(count: number): Columns {
  const absent = {
    constraint: NO_COLUMN,
    id: NO_COLUMN,
    wayId: NO_COLUMN,
    label: NO_COLUMN,
  };
  return { ends: [[0], [1]], weight: 2, ...absent, count, mayBeShort: true };
}

/** Decides what each column holds, or reports why that is unclear. */
export class ColumnChooser {
  constructor(
    private readonly table: Table,
    private readonly options: ReadOptions,
    private readonly problems: ProblemList,
  ) {}

  choose(): Columns | undefined {
    const { table, options, problems } = this;
    const { layout, keys, width } = table;
    const given = this.givenColumns();
    if (!given) return undefined;
    const named = options.weight === undefined ? NO_COLUMN : table.columnNamed(options.weight);
    const ends = given.length > 0 ? ([given[0], given[1]] as const) : findEnds(table, named, problems);
    if (!requestedColumns(options).some((name) => /^\d+$/.test(name))) doubtRowNames(table, problems);
    if (!ends) return undefined;
    doubtSides(table, ends, options, problems);

    const taken = ends.flat();
    const pairs = titledPairs(keys);
    const axes = coordinatePairs(pairs);
    const isOwnPair = pairs.some(({ columns }) => columns[0] === ends[0][0] && columns[1] === ends[1][0]);
    const endLabels = pairs.find(
      ({ stem, columns }) => /(?:name|label)$/.test(stem) && !taken.includes(columns[0]),
    );
    const described = [
      ...taken,
      ...(axes ?? []).flatMap(({ columns }) => columns),
      ...(endLabels?.columns ?? []),
    ];
    const measures = this.measureColumns(taken);
    const weight = this.weightColumn(
      ends,
      given[2]?.[0],
      described,
      measures.map(({ first }) => first),
    );
    const titled = (isWanted: (key: string) => boolean): number =>
      keys.findIndex((key, column) => isWanted(key) && !taken.includes(column) && column !== weight);
    const label = titled((key) => key === 'label');
    const direction = DIRECTION_TITLES.map((title) => titled((key) => key === title)).find(
      (column) => column >= 0,
    );
    const ways = new Map(
      WAY_KEYS.map((title) => [title, titled((key) => key === title)] as const).filter(
        ([, column]) => column >= 0,
      ),
    );
    const attributes = table.attributes.filter(([, column]) => !described.includes(column));
    const free = attributes
      .map(([, column]) => column)
      .filter((column) => column !== weight && !measures.some(({ first }) => first === column));
    const id = titled(isLinkId);
    const valuesIn = (column: number): string[] => layout.body.map(({ values }) => values[column] ?? '');
    const guessed =
      id === NO_COLUMN
        ? free[guessedIdAmong(free.map((column) => [table.keyAt(column), valuesIn(column)]))]
        : undefined;
    const isPlain = !layout.header && width <= 3 && Math.max(...taken) === 1;
    return {
      ends,
      hasSides: options.sides === 'apart',
      weight,
      unit: weight === NO_COLUMN ? undefined : this.unitOf(weight),
      measures,
      constraint: titled((key) => key === 'constraint'),
      direction: direction === undefined ? undefined : { column: direction, key: keys[direction] },
      ways: [...ways.keys()].some(statesWay) ? ways : undefined,
      id: guessed ?? id,
      twinKeys: free.filter(
        (column) => /^(?:key|ckt|circuit(?:id|no)?)$/.test(table.keyAt(column)) && !isIndex(table, column),
      ),
      attributes,
      wayId: titled((key) => key === 'osmid'),
      label: label === NO_COLUMN ? titled((key) => key === 'name') : label,
      ...(isOwnPair && { endLabels: endLabels?.columns, axes: axes && [axes[0].columns, axes[1].columns] }),
      count: Math.max(width, weight + 1, isPlain && options.unweighted ? 3 : 0),
      mayBeShort: layout.separator !== SPACES || isPlain,
    };
  }

  /** Those of the option `columns`: none without it, and undefined if it is wrong. An end may be `x+y`. */
  private givenColumns(): number[][] | undefined {
    const { table } = this;
    const requested = requestedColumns(this.options);
    if (requested.length === 0) return [];
    // No column has the number 0, so these are pandas' titles.
    const areTitles = requested.includes('0') && requested.every((name) => table.titles.includes(name));
    const find = (name: string): number =>
      areTitles ? table.titles.indexOf(name) : table.columnNamed(name.trim());
    const columns = requested.map((name, at) =>
      at < 2 && name.includes('+') && !table.titles.includes(name) ? name.split('+').map(find) : [find(name)],
    );
    const missing = requested.find((_, at) => columns[at].includes(NO_COLUMN));
    const areDistinct = new Set(columns.flat()).size === columns.flat().length;
    if (missing === undefined && [2, 3].includes(columns.length) && areDistinct) return columns;
    const cause =
      missing === undefined
        ? 'The source, the target and optionally the weight need a column each.'
        : `There is no column ${quoted(missing)}.`;
    this.problems.error('bad-columns', cause + table.listed(table.used), table.place, endChoices(table));
    return undefined;
  }

  private measureColumns(ends: readonly number[]): WeightPlace[] {
    const { table, options, problems } = this;
    return MEASURES.flatMap((measure) => {
      const name = options[measure];
      const column = name === undefined ? NO_COLUMN : table.columnNamed(name);
      if (column !== NO_COLUMN && !ends.includes(column))
        return { measure, first: column, last: column, unit: table.profile(column).unit };
      if (name !== undefined && name.toLowerCase() !== 'weight') {
        const others = table.used.filter((other) => !ends.includes(other));
        problems.error(
          `unknown-${measure}`,
          `There is no column ${quoted(name)} for the ${measure}s.${table.listed(others, 'candidates')}`,
          table.place,
          measure,
        );
      }
      return [];
    });
  }

  /** `described` are the columns that say something of the ends. One of `measured` is the weight only if no other can be. */
  private weightColumn(
    ends: Ends,
    given: number | undefined,
    described: readonly number[],
    measured: readonly number[],
  ): number {
    const { options, table, problems } = this;
    const { layout } = table;
    if (options.unweighted) return NO_COLUMN;
    const unclaimed = table.used.filter((column) => !described.includes(column));
    const isMeasure = (column: number): boolean =>
      measured.includes(column) && table.keyAt(column) !== 'weight';
    const unmeasured = unclaimed.filter((column) => !isMeasure(column));
    const others = unmeasured.some((column) => this.mayBeWeight(column, ends)) ? unmeasured : unclaimed;
    if (options.weight !== undefined) {
      const column = table.columnNamed(options.weight);
      if (column !== NO_COLUMN && !ends.flat().includes(column)) return column;
      const numeric = others.filter((other) => this.holdsQuantities(other));
      return this.askWeight(
        `There is no column ${quoted(options.weight)} beside the edge's ends.`,
        ends,
        numeric,
      );
    }
    if (given !== undefined) return given;

    const candidates = others.filter((column) => this.mayBeWeight(column, ends));
    // Naming just two columns of a list has always left it without weights.
    if (options.columns !== undefined && (!layout.header || layout.separator === SPACES))
      return this.passOver(ends, candidates);
    if (!layout.header) {
      const [other = ends[1][0] + 1] = others;
      return other < ends[0][0] && table.profile(other).countsUp ? NO_COLUMN : other;
    }
    const titled = others.filter((column) => isWeight(table.keyAt(column)));
    if (titled.length === 1) return titled[0];
    if (candidates.length === 0)
      return this.passOver(
        ends,
        others.filter((column) => table.profile(column).kind === 'measure'),
      );
    const key = table.keyAt(candidates[0]);
    const isAlone = others.every((column) => column === candidates[0] || this.isId(column, ends));
    if (candidates.length > 1 || !(isWeightLike(key) || (isAlone && !isNoQuantity(key) && !isTime(key)))) {
      const ids = others.filter((column) => !candidates.includes(column) && isLinkId(table.keyAt(column)));
      const offered = [...candidates, ...ids.filter((column) => isNumeric(table.profile(column)))];
      return this.askWeight('It is unclear which column holds the weight.', ends, offered);
    }
    const message = `The weights are taken from ${table.nameOf(candidates[0])}.`;
    problems.notice('guessed-weight', message, table.place, this.choices(ends, []));
    return candidates[0];
  }

  private mayBeWeight(column: number, ends: Ends): boolean {
    const { table } = this;
    const key = table.keyAt(column);
    return (
      isWeightLike(key) || (isNumeric(table.profile(column)) && !this.isId(column, ends) && !statesWay(key))
    );
  }

  private isId(column: number, ends: Ends): boolean {
    const { table } = this;
    const key = table.keyAt(column);
    if (!table.layout.header) return table.profile(column).countsUp && column < ends[0][0];
    return isIndex(table, column) || (isIdentifier(key) && (key !== '' || column < ends[0][0]));
  }

  private holdsQuantities(column: number): boolean {
    const profile = this.table.profile(column);
    return isNumeric(profile) || profile.kind === 'measure';
  }

  /** Without a title or an option that says so, `3x` is more likely a slip than a measure. */
  private unitOf(column: number): string | undefined {
    const { table, options } = this;
    const isChosen = table.layout.header || options.weight !== undefined || options.columns !== undefined;
    return isChosen ? table.profile(column).unit : undefined;
  }

  private passOver(ends: Ends, columns: readonly number[]): number {
    const { table } = this;
    if (columns.length === 0) return NO_COLUMN;
    const [[, , example = ''] = []] = table.samples(...ends, columns[0]);
    const message = `Every edge weighs 1, though ${table.nameOf(columns[0])} holds numbers, such as ${quoted(example)}.`;
    this.problems.warning('unused-weight', message, table.place, this.choices(ends, columns));
    return NO_COLUMN;
  }

  private askWeight(cause: string, ends: Ends, candidates: readonly number[]): number {
    const { table } = this;
    const message = cause + table.listed(candidates, 'candidates');
    this.problems.error('unclear-weight', message, table.place, this.choices(ends, candidates));
    return NO_COLUMN;
  }

  private choices(ends: Ends, candidates: readonly number[]): Choice[] {
    const { table } = this;
    return weightChoices(
      candidates.slice(0, 200).map((column) => ({
        title: table.layout.header?.evidence === 'numbering' ? '' : (table.titles[column] ?? ''),
        weight: table.optionFor(column),
        samples: table.samples(...ends, column),
        filledShare: this.holdsQuantities(column) ? table.profile(column).filledShare : 0,
      })),
    );
  }
}
