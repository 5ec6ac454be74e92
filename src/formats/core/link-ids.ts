// What a link's attributes say of its identity, where their titles are not the usual ones.
import { isIdLike, isRowNumber, isTime } from './titles';

/** Which of some columns holds the links' own ids, or -1. Each is a title as `keyOf` gives it, and its first values. */
export function guessedIdAmong(
  columns: readonly (readonly [key: string, values: readonly string[]])[],
): number {
  const isCode = (value: string): boolean =>
    /^(?=.*\p{L})(?=.*\d)\S+$/u.test(value) && !/^[\d.,]+\D+$|^\d{4}-\d\d-/.test(value);
  const ranks = columns.map(([key, values]) => {
    if (values.length < 2 || new Set(values).size < values.length || values.includes('')) return 0;
    if (isTime(key) || isRowNumber(key) || key === 'osmid') return 0;
    const areCodes = values.every(isCode);
    const isTitled =
      isIdLike(key) &&
      (areCodes ||
        values.every((value) => /^[^\s.]+$/.test(value) && (/\d/.test(value) || key.endsWith('id'))));
    return 2 * Number(isTitled) + Number(areCodes);
  });
  const best = ranks.reduce((a, b) => Math.max(a, b), 0);
  return best > 0 ? ranks.indexOf(best) : -1;
}

/** The titles that `saysOneWay` knows, the surest first. */
export const DIRECTION_TITLES = ['directed', 'dirflag', 'reversed', 'type'];

/** Whether a value says that its link is one direction of a street, as GMNS, Gephi and OSMnx have it. */
export function saysOneWay(key: string, value: string): boolean {
  if (key === 'type') return value.length === 8 && value.toLowerCase() === 'directed';
  if (key === 'dirflag') return /^-?1$/.test(value);
  return key === 'directed' ? /^(?:1|true|yes|t)$/i.test(value) : key === 'reversed' && value !== '';
}
