// What people put around a graph: a title above it, or the fence of a Markdown code block.
import { Scanner } from '../core/scanner';
import { afterTermSign } from '../language/terms';
import type { Span } from '../reading';

/** How the headers of the line-based formats start. */
const HEADER =
  /^(?:\d+\s+\d+\s|p\s+[a-z]+\s+\d+\s+\d|\*(?:vertices|network)\b|33D32945|(?:source|from|src)\s)/i;

/** A first row of words, if a header may follow it. */
export function findTitle(text: string): Span | undefined {
  const scanner = new Scanner(text);
  if (!scanner.nextRow() || scanner.whole >= 0 || afterTermSign(text, scanner.start) >= 0) return undefined;
  const title = scanner.restFrom(scanner.start);
  if (/--|->|@/.test(text.slice(title.start, title.end)) || !scanner.nextRow()) return undefined;
  return HEADER.test(text.slice(scanner.start, scanner.start + 100)) ? title : undefined;
}

/** The text with its title turned into a comment, so that every offset stays as it is. */
export function withoutTitle(text: string, { start }: Span): string {
  return `${text.slice(0, start)}%${text.slice(start + 1)}`;
}

const OPENING_FENCE = /^\s*(`{3,}|~{3,})[\w.+-]*[^\S\r\n]*(?=[\r\n])/;

/** If one code fence holds the whole text: its opening, and the text with spaces in the fence's place. */
export function withoutFence(text: string): { fence: Span; text: string } | undefined {
  const [opening, marks] = OPENING_FENCE.exec(text.slice(0, 200)) ?? [];
  if (!opening) return undefined;
  const body = text.slice(opening.length);
  const closing = body.trimEnd().endsWith(marks) ? body.lastIndexOf(marks) : body.length;
  if (body.slice(0, closing).includes(marks)) return undefined;
  const blank = (part: string): string => part.replace(/\S/g, ' ');
  return {
    fence: { start: opening.indexOf(marks), end: opening.length },
    text: blank(opening) + body.slice(0, closing) + blank(body.slice(closing)),
  };
}
