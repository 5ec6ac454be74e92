// What people put around a graph: a title above it, the fence of a Markdown code block, a line of JavaScript, or padding.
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

const ASSIGNMENT = /^\s*(?:(?:export\s+)?(?:var|let|const)\s+[\w$]+|window\.[\w$.]+)\s*=\s*(?=\{)/;

/** The text with spaces in place of `var roads =` and its semicolon, as web maps put them around GeoJSON. */
export function withoutAssignment(text: string): string {
  const [opening] = ASSIGNMENT.exec(text.slice(0, 200)) ?? [];
  const end = text.lastIndexOf('}') + 1;
  if (!opening || !/^[\s;]*$/.test(text.slice(end))) return text;
  return opening.replace(/\S/g, ' ') + text.slice(opening.length, end);
}

/** EPANET stops at [END], and some programs pad the file after it. */
export function withoutPadding(text: string): string {
  const start = text.indexOf('\0');
  return start > 0 && /\[END\]\s*$/i.test(text.slice(Math.max(0, start - 100), start))
    ? text.slice(0, start)
    : text;
}
