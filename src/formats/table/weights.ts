import { quoted } from '../core/characters';
import { parseDecimal } from '../core/decimal';
import type { GraphBuilder } from '../core/graph-builder';
import type { Measure } from '../core/measures';
import { Scanner } from '../core/scanner';
import type { DecimalMark } from '../reading';
import { isMarkInDoubt, markShownBy, measureIn, numberWith } from './numbers';
import type { Cell, RowScanner } from './rows';

/** Where a table has its weights: in one column, or in a matrix from one column on. */
export interface WeightPlace {
  readonly first: number;
  readonly last: number;
  /** What stands beside each number, such as `%`. */
  readonly unit?: string;
  /** What they stand for, if not for weights. */
  readonly measure?: Measure;
}

/** Reads a table's weights, which all have the same decimal mark. */
export class WeightCells {
  private mark: DecimalMark | undefined;
  private isMarkSought = false;
  private isAsked = false;

  /** `rows` is a scanner of its own over the table's body. */
  constructor(
    private readonly rows: RowScanner,
    private readonly place: WeightPlace,
    private readonly separator: string,
    private readonly builder: GraphBuilder,
  ) {}

  /** A bad weight is reported and gives NaN. */
  read(cell: Cell): number {
    if (cell.whole >= 0 && cell.whole <= Number.MAX_SAFE_INTEGER) return cell.whole;
    // Only now, which spares a table of whole numbers a second pass.
    if (!this.isMarkSought) this.mark = this.builder.options.decimal ?? this.firstMark();
    this.isMarkSought = true;
    const { mark, builder } = this;
    builder.decimal ??= mark;
    const plain = mark === 'point' ? parseDecimal(this.rows.text, cell.from, cell.to) : NaN;
    if (plain > 0 && plain < Infinity) return plain;

    const written = this.numberIn(cell);
    const weight = numberWith(mark ?? 'point', written);
    if (mark === undefined && weight >= 0 && isMarkInDoubt(written, this.separator))
      return this.ask(written, cell);
    if (weight >= 0 && weight < Infinity) return Math.abs(weight);
    const otherMark = Number.isNaN(weight) ? markShownBy(written) : undefined;
    if (otherMark) {
      const basis = builder.options.decimal
        ? `a decimal ${mark} was asked for`
        : `an earlier weight has a decimal ${mark}`;
      builder.problems.error(
        'mixed-decimals',
        `The ${this.place.measure ?? 'weight'} ${quoted(written)} needs a decimal ${otherMark}, but ${basis}.`,
        cell,
      );
      return NaN;
    }
    return builder.readWeight(
      Object.assign(new Scanner(this.rows.text), { start: cell.from, end: cell.to }),
      this.place.measure,
    );
  }

  private ask(written: string, cell: Cell): number {
    if (this.isAsked) return NaN;
    this.isAsked = true;
    const choices = (['point', 'comma'] as const).map((decimal) => ({
      label: `${written} is ${numberWith(decimal, written)} (decimal ${decimal})`,
      options: { decimal },
    }));
    const message =
      `The ${this.place.measure ?? 'weight'} ${quoted(written)} is ${numberWith('point', written)} with a decimal point and ` +
      `${numberWith('comma', written)} with a decimal comma.`;
    this.builder.problems.error('ambiguous-decimal', message, cell, choices);
    return NaN;
  }

  /** A number with another unit stays as it is, and so is refused. */
  private numberIn(cell: Cell): string {
    const measure = this.place.unit === undefined ? undefined : measureIn(cell.value());
    return measure && measure.unit === this.place.unit ? measure.number : cell.value();
  }

  private firstMark(): DecimalMark | undefined {
    const { rows, place } = this;
    while (rows.next()) {
      for (let column = place.first; column <= place.last && column < rows.count; column++) {
        const cell = rows.filled(column);
        const mark =
          cell && cell.whole < 0 && !rows.isComment() ? markShownBy(this.numberIn(cell)) : undefined;
        if (mark) return mark;
      }
    }
    return undefined;
  }
}
