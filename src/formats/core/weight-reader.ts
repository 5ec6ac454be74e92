import { type Choice, type DecimalMark, type Span, UNWEIGHTED } from '../reading';
import type { Quantity } from './measures';
import type { ProblemList } from './problem-list';
import type { Scanner } from './scanner';

const WITH_POINT = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const WITH_COMMA = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i;

export const DECIMAL_CHOICES: readonly Choice[] = [
  { label: 'Decimal point: 1,234 is over a thousand', options: { decimal: 'point' } },
  { label: 'Decimal comma: 1,234 is less than two', options: { decimal: 'comma' } },
];

/** Reads the weights of one file, which may write them with a decimal point or a decimal comma. */
export class WeightReader {
  /** The mark that the weights so far have used. */
  seen: DecimalMark | undefined;

  constructor(
    private readonly problems: ProblemList,
    private readonly decimal: DecimalMark | undefined,
  ) {}

  /** The scanner's field as a weight. A bad one is reported and gives NaN. */
  read(scanner: Scanner, quantity: Quantity): number {
    let weight: number | undefined = scanner.number();
    const isKnownStyle = this.seen === 'point' && !Number.isNaN(weight);
    if (scanner.whole < 0 && !isKnownStyle) weight = this.readMarked(scanner, weight, quantity);
    if (weight === undefined) return NaN;
    if (weight >= 0 && weight < Infinity) return Math.abs(weight);
    const fault = weight < 0 ? 'is negative' : weight === Infinity ? 'is too large' : 'is not a number';
    this.problems.error(
      `bad-${quantity}`,
      `The ${quantity} ${scanner.shown()} ${fault}.`,
      scanner,
      quantity === 'weight' ? [UNWEIGHTED] : undefined,
    );
    return NaN;
  }

  /** `plain` is the field's value without separators, if it has one. Gives undefined after asking. */
  private readMarked(scanner: Scanner, plain: number, quantity: Quantity): number | undefined {
    const field = scanner.field();
    if (!/[.,]/.test(field)) return plain;
    const values = {
      point: WITH_POINT.test(field) ? Number(field.replaceAll(',', '')) : plain,
      comma: WITH_COMMA.test(field) ? Number(field.replaceAll('.', '').replace(',', '.')) : NaN,
    };
    if (Number.isNaN(values.point) && Number.isNaN(values.comma)) return NaN;
    const shown = `The ${quantity} ${scanner.shown()}`;
    if (!this.decimal && Number.isNaN(plain) && !Number.isNaN(values.point + values.comma)) {
      return this.ask(`${shown} could be ${values.point} or ${values.comma}.`, scanner);
    }
    const mark = this.decimal ?? (Number.isNaN(values.point) ? 'comma' : 'point');
    this.seen ??= mark;
    if (mark !== this.seen || Number.isNaN(values[mark])) {
      const others = this.decimal ? 'that was asked for' : 'of the weights above';
      return this.ask(`${shown} does not have the decimal ${this.seen} ${others}.`, scanner);
    }
    if (mark === 'comma' && !this.decimal)
      this.problems.notice('decimal-comma', 'Commas in weights are read as decimal marks.', scanner);
    return values[mark];
  }

  private ask(cause: string, span: Span): undefined {
    this.problems.error('ambiguous-decimal', cause, span, DECIMAL_CHOICES);
  }
}
