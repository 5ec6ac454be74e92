import { HASH, isBlank, isLineBreak, LINE_FEED, lineEndAt, quoted, SLASH, SPACE } from '../core/characters';
import { MOST_NESTING } from '../core/limits';
import type { Span } from '../reading';

/** Ends a parse. The reader reports it, and keeps what was stated before. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly span: Span,
    readonly code = 'syntax',
  ) {
    super(message);
  }
}

export function unexpected(text: string, { start, end }: Span, expected: string): Fault {
  if (start < text.length)
    return new Fault(`Expected ${expected}, but found ${quoted(text.slice(start, end))}.`, { start, end });
  return new Fault(`Expected ${expected}, but the file ends.`, characterAt(text.trimEnd().length - 1));
}

export function characterAt(offset: number): Span {
  return { start: Math.max(offset, 0), end: offset + 1 };
}

export function tooDeep(span: Span): Fault {
  return new Fault(`Nesting may be at most ${MOST_NESTING} deep.`, span, 'too-deep');
}

export function checkNesting(depth: number, span: Span): void {
  if (depth > MOST_NESTING) throw tooDeep(span);
}

export function isSpace(code: number): boolean {
  return isBlank(code) || isLineBreak(code);
}

/** The offset after white space and comments. A block comment that is never closed is not skipped. */
export function skipTrivia(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === LINE_FEED) at++;
    else if (code > SPACE && code < 0x80 && code !== HASH && code !== SLASH) break;
    else if (isSpace(code)) at++;
    else if (code !== HASH && code !== SLASH) break;
    else if (code === HASH || text[at + 1] === '/') at = lineEndAt(text, at);
    else {
      const close = text[at + 1] === '*' ? text.indexOf('*/', at + 2) : -1;
      if (close < 0) break;
      at = close + 2;
    }
  }
  return at;
}

/** The offset after a sticky pattern's match at `start`, or `start` if there is none. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** The text's opening, after any comments. */
export function headOf(text: string): string {
  const start = skipTrivia(text, 0);
  return text.slice(start, start + 4096);
}
