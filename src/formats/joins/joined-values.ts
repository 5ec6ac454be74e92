// A joined column that is in use: as weights, costs or lengths, or in a filter. Only then must it be complete.
import { quoted } from '../core/characters';
import { lengthIn } from '../core/geometry';
import type { Quantity } from '../core/measures';
import type { ProblemList } from '../core/problem-list';
import { isLengthLike, keyOf } from '../core/titles';
import { DECIMAL_CHOICES } from '../core/weight-reader';
import { entrySpan } from '../edge-entries';
import { listLineOf } from '../edge-names';
import { FILE_START, type Reading, type ReadOptions } from '../reading';
import { DEFAULT_CHOICES, type JoinedColumn, ROWS_CHOICES } from './join';

export class JoinedValues {
  /** `isKept` says which entries count. */
  constructor(
    private readonly reading: Reading,
    private readonly options: ReadOptions,
    private readonly problems: ProblemList,
    private readonly isKept: (entry: number) => boolean = () => true,
  ) {}

  private nameOf(entry: number): string {
    const { reading } = this;
    return quoted(reading.linkId?.(entry) ?? listLineOf(reading, reading.entries.edge[entry]));
  }

  /** Reports a link without a value, and one with several numbers. With `mayAgree`, equal numbers are one. */
  check(name: string, column: JoinedColumn, mayAgree: boolean): void {
    const { reading, options, problems } = this;
    const entries = [...reading.entries.edge.keys()].filter(this.isKept);
    const lacking = entries.filter((entry) => column.at(entry) === undefined);
    if (lacking.length > 0) {
      const more = lacking.length > 1 ? `, nor for ${lacking.length - 1} more` : '';
      const message = `${column.table} has no ${quoted(name)} for the link ${this.nameOf(lacking[0])}${more}.`;
      problems.error('missing-row', message, entrySpan(reading.entries, lacking[0]), DEFAULT_CHOICES);
    }
    const hasSeveral = (entry: number): boolean => {
      const numbers = column.cellsOf(entry).map(({ text }) => column.numberIn(text));
      return (mayAgree ? new Set(numbers).size : numbers.length) > 1 && !numbers.some(Number.isNaN);
    };
    const repeated = options.rows ? undefined : entries.find(hasSeveral);
    if (repeated !== undefined) {
      const [first, second] = column.cellsOf(repeated);
      const message = `${column.table} has several rows for the link ${this.nameOf(repeated)}, on lines ${first.line} and ${second.line}, so its ${quoted(name)} is unclear.`;
      problems.error('several-rows', message, entrySpan(reading.entries, repeated), ROWS_CHOICES);
    }
    if (column.isAmbiguous)
      problems.error(
        'ambiguous-decimal',
        `In ${column.table}, a comma or a point in ${quoted(name)} could part thousands or decimals.`,
        FILE_START,
        DECIMAL_CHOICES,
      );
  }

  /** By entry. A bad number is reported, and gives 0. */
  numbers(quantity: Quantity, name: string, column: JoinedColumn): Float64Array {
    const { reading, problems } = this;
    const { entries } = reading;
    this.check(name, column, false);
    const isFree = (entry: number): boolean =>
      this.isKept(entry) && column.cellsOf(entry).length === 0 && column.at(entry) === '0';
    const free = quantity === 'cost' ? entries.edge.findIndex((_, entry) => isFree(entry)) : -1;
    if (free >= 0)
      problems.warning(
        'default-cost',
        `The default makes links such as ${this.nameOf(free)} cost nothing, for want of a ${quoted(name)}.`,
        entrySpan(entries, free),
      );
    const isLength = quantity === 'length' || isLengthLike(keyOf(name));
    let [isShared, isFaulty] = [false, false];
    return Float64Array.from(entries.edge, (edge, entry) => {
      if (!this.isKept(entry)) return 0;
      const cells = column.cellsOf(entry);
      const bad = cells.find(({ text }) => !(column.numberIn(text) >= 0 && column.numberIn(text) < Infinity));
      const value = Number(column.at(entry) ?? 0);
      if (!isFaulty && (bad ?? (cells.length === 0 && !(value >= 0)))) {
        const cause = bad
          ? `${column.table}, line ${bad.line}: The ${quantity} ${quoted(bad.text)}`
          : `The default ${quoted(column.at(entry) ?? '')}`;
        problems.error(`bad-${quantity}`, `${cause} is not a number from 0.`, entrySpan(entries, entry));
        isFaulty = true;
      }
      const fellows = column.fellowsOf(entry);
      const isCut = fellows.some((other) => entries.edge[other] !== edge);
      const isPiece = isCut && reading.linkPath !== undefined;
      if (
        quantity === 'weight' &&
        value > 0 &&
        !isShared &&
        (isCut ? !(isPiece && isLength) : this.areParallel(fellows))
      ) {
        const message = `One row of ${column.table} stands for several links, such as ${this.nameOf(entry)}. Each has its whole ${quoted(name)}.`;
        problems.warning('shared-row', message, entrySpan(entries, entry));
        isShared = true;
      }
      return value >= 0 && value < Infinity
        ? value * (isPiece && isLength ? this.shareOf(entry, fellows) : 1)
        : 0;
    });
  }

  private areParallel(entries: readonly number[]): boolean {
    return entries.filter((entry) => this.reading.parallelLinks.has(entry)).length > 1;
  }

  /** A piece's share of its line's length. A way back is no further piece. */
  private shareOf(entry: number, fellows: readonly number[]): number {
    const { space, linkPath, entries } = this.reading;
    const lengthOf = (one: number): number => lengthIn(space, linkPath?.(one) ?? []);
    const total = [...new Map(fellows.map((one) => [entries.edge[one], lengthOf(one)])).values()].reduce(
      (a, b) => a + b,
    );
    return lengthOf(entry) / total || 0;
  }
}
