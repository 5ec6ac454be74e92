// How the lists that Python writes part their names.
import { isBlank, isLineBreak } from '../core/characters';
import type { Span } from '../reading';

/** Where the row that starts here ends: at its line's end, at a comment, or at the character `stop`. */
export function rowEnd(text: string, start: number, stop?: string, hasHashNames = false): number {
  let end = start;
  while (end < text.length && !isLineBreak(text.charCodeAt(end)) && text[end] !== stop) {
    if (
      text[end] === '#' &&
      isBlank(text.charCodeAt(end - 1)) &&
      !(hasHashNames && /\S/.test(text.charAt(end + 1)))
    )
      break;
    end++;
  }
  return end;
}

/** Splits at the delimiter, or else at white space. A tuple such as `(0, 1)` is one name. */
export function splitNames(text: string, { start, end }: Span, delimiter?: string, most = Infinity): Span[] {
  const names: Span[] = [];
  let name: { start: number; end: number } | undefined;
  let depth = 0;
  for (let at = start; at < end && names.length < most; at++) {
    const isSpace = isBlank(text.charCodeAt(at));
    if (depth === 0 && (delimiter ? text[at] === delimiter : isSpace)) name = undefined;
    else if (!isSpace) {
      if (!name) names.push((name = { start: at, end: at }));
      name.end = at + 1;
      if (text[at] === '(') depth++;
      else if (text[at] === ')' && depth > 0) depth--;
    }
  }
  return names;
}
