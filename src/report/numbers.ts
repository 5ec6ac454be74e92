// Numbers for people. JSON, CSV and the command line keep every digit.

/** Writes a figure. A bound is rounded away from the answer, so that it stays a bound. */
export type NumberStyle = (figure: number, rounding?: 'ceil' | 'floor') => string;

/** A fraction is shown to so many digits. Those before the point are all kept. */
const DIGITS = 6;
/** Beyond these, the digits could not be counted at a glance. */
const [SMALLEST, LARGEST] = [1e-5, 1e15];

const formats = new Map<string, Intl.NumberFormat>();

/** Grouped and rounded, as in "6,296,555" or "318.553". In English, like the words around it. */
export const rounded: NumberStyle = (figure, rounding) => {
  const size = Math.abs(figure);
  const isExtreme = size >= LARGEST || (size > 0 && size < SMALLEST);
  const isWide = !isExtreme && size >= 10 ** (DIGITS - 1);
  const key = `${isExtreme} ${isWide} ${rounding}`;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat('en-US', {
      notation: isExtreme ? 'scientific' : 'standard',
      roundingMode: rounding,
      ...(isWide ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: DIGITS }),
    });
    formats.set(key, format);
  }
  return format.format(figure).replace('E', 'e');
};

export const exact: NumberStyle = (figure) => String(figure);

/** "1 edge", "24,316 edges". */
export function grouped(count: number, singular: string, plural = `${singular}s`): string {
  return `${rounded(count)} ${count === 1 ? singular : plural}`;
}
