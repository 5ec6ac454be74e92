import { parseDecimal } from '../core/decimal';
import type { DecimalMark } from '../reading';

/** Longer text is no number that a person or a spreadsheet wrote with separators. */
const MAX_LENGTH = 400;

/** Thousands, and India's lakhs, parted throughout by one of: a comma, a space or an apostrophe. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([,\s'’])(?:\d{2,3}\1)*\d{3}(?:\.\d*)?$/;

/** The number as it is written with this decimal mark, with or without thousands separators; else NaN. */
export function numberWith(mark: DecimalMark, written: string): number {
  if (written.length > MAX_LENGTH) return NaN;
  const trimmed = written.trim().replace('−', '-');
  const pointed = mark === 'point' ? trimmed : trimmed.replace(/[.,]/g, (sign) => (sign === '.' ? ',' : '.'));
  const plain = GROUPED.test(pointed) ? pointed.replace(/[,\s'’]/g, '') : pointed;
  return parseDecimal(plain, 0, plain.length);
}

export function isNumber(written: string): boolean {
  if (!/\d/.test(written)) return false;
  if (!Number.isNaN(parseDecimal(written, 0, written.length))) return true;
  return !Number.isNaN(numberWith('point', written)) || !Number.isNaN(numberWith('comma', written));
}

/** The decimal mark with which alone the text is a number. `12` and `1,234` show none. */
export function markShownBy(written: string): DecimalMark | undefined {
  const fitsPoint = !Number.isNaN(numberWith('point', written));
  const fitsComma = !Number.isNaN(numberWith('comma', written));
  if (fitsPoint === fitsComma) return undefined;
  return fitsPoint ? 'point' : 'comma';
}

/** For a number that shows no mark. `1.234` is taken as it stands, except between semicolons, which go with decimal commas. */
export function isMarkInDoubt(written: string, separator: string | undefined): boolean {
  return written.includes(',') || (separator === ';' && written.includes('.'));
}

/** The mark that is asked for, or that a column's numbers show; or else the first of them that could have either, if one could. */
export function markOf(
  column: readonly string[],
  separator: string | undefined,
  asked?: DecimalMark,
): { mark?: DecimalMark; doubt?: number } {
  if (asked) return { mark: asked };
  for (const written of column) {
    const mark = /[.,]/.test(written) ? markShownBy(written) : undefined;
    if (mark) return { mark };
  }
  const doubt = column.findIndex((written) => isMarkInDoubt(written, separator) && isNumber(written));
  return doubt < 0 ? {} : { doubt };
}

const MEASURE = /^([$€£¥]?)\s?([\d.,]*\d)\s?(%|[$€£¥]|[\p{L}°][\p{L}²³/]{0,5})?$/u;

/** A number with a unit, such as `40%`, `12 km` or `$5`, in its two parts. */
export function measureIn(written: string): { number: string; unit: string } | undefined {
  const [, before, number, after = ''] = MEASURE.exec(written.slice(0, MAX_LENGTH).trim()) ?? [];
  return number && before + after && isNumber(number) ? { number, unit: before + after } : undefined;
}
