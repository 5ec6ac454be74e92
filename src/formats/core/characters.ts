export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const NINE = 0x39;
export const BACKSLASH = 0x5c;

export function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

/** White space within a line: also no-break and wide spaces, a stray byte-order mark and DOS's end mark. */
export function isBlank(code: number): boolean {
  if (code <= SPACE)
    return code === SPACE || code === 0x09 || code === 0x0b || code === 0x0c || code === 0x1a;
  if (code < 0xa0) return false;
  return (
    code === 0xa0 ||
    (code >= 0x2000 && code <= 0x200b) ||
    code === 0x202f ||
    code === 0x3000 ||
    code === 0xfeff
  );
}

export function lineStartAt(text: string, offset: number): number {
  let start = Math.min(offset, text.length);
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return Math.max(start, 0);
}

/** Where the line that holds the offset ends, before its line break. */
export function lineEndAt(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

/** For a short word this is quicker than `startsWith`. */
export function isWrittenAt(text: string, start: number, word: string): boolean {
  if (start + word.length > text.length) return false;
  for (let at = 0; at < word.length; at++)
    if (word.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

/** In NFC, which changes no character below U+0300. */
export function normalised(name: string): string {
  for (let at = 0; at < name.length; at++) if (name.charCodeAt(at) >= 0x300) return name.normalize();
  return name;
}

/** A piece of the user's text for a message, cut short if it is long. */
export function quoted(text: string): string {
  return `'${shortened(text, 40)}'`;
}

/** On one line, and of at most this length before its ellipsis. */
export function shortened(text: string, length: number): string {
  return (text.length > length ? `${text.slice(0, length)}…` : text).replace(/[\r\n]+/g, ' ');
}
