// When two spellings may be one name, and when a name is none.
import type { Choice, ReadOptions } from '../reading';

/** What R, pandas, SQL and spreadsheets write in an empty cell. */
export const MISSING_VALUES: ReadonlySet<string> = new Set(
  'NA N/A n/a #N/A <NA> NaN nan NULL null None \\N'.split(' '),
);

export const SKIP_MISSING: Choice = {
  label: 'Skip the links that have a missing end',
  options: { missing: 'skip' },
};

/** A whole number as a column of floats has it: `2.0`, or R's `1e+05`. */
const FLOATING = /^(?:(-?\d+)\.0+|\d(?:\.\d+)?e\+\d\d)$/i;

/** The digits of a whole number that is written as a float; any other name as it is. */
export function plainNumeral(name: string): string {
  const match = FLOATING.exec(name);
  if (!match) return name;
  return match[1] ?? (Number.isSafeInteger(Number(name)) ? String(Number(name)) : name);
}

/** What the spellings of one name share under these options, or undefined if names are taken as written. */
export function respelling(options: ReadOptions): ((name: string) => string) | undefined {
  const [ignoresCase, isByValue] = [options.case === 'ignore', options.numerals === 'value'];
  if (!ignoresCase && !isByValue && options.missing !== 'skip') return undefined;
  return (name) => {
    const numeral = isByValue ? plainNumeral(name) : name;
    return ignoresCase ? numeral.toLowerCase() : numeral;
  };
}

/** UTF-16 code → that of its small letter, once it has been asked for */
const FOLDED = new Uint16Array(2 ** 16);

export function caseFolded(code: number): number {
  return FOLDED[code] || (FOLDED[code] = String.fromCharCode(code).toLowerCase().charCodeAt(0));
}
