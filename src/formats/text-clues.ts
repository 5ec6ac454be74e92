// What a file's name, first bytes and characters say of how to read it. The editor needs these without any reader.
import { Scanner } from './core/scanner';
import type { Part, Span } from './reading';

/** The editor shows a binary file's rows under the file's own path, with this scheme. */
export const ROWS_SCHEME = 'maxed-rows';

/** The name whose ending is evidence of a document's format. An untitled one in the graph language counts as `.graph`. */
export function evidentName(uri: string, languageId: string): string {
  return uri.startsWith('untitled:') && languageId === 'graph' ? 'untitled.graph' : uri.replace(/[?#].*/, '');
}

/** `book.xlsx#Breaks` names a sheet or a layer. */
export function splitPath(path: string): { file: string; part: Part } {
  const [, file = path, name] = /^(.*\.(?:xls[xm]|gpkg|zip))#(.+)$/i.exec(path) ?? [];
  return { file, part: name === undefined ? {} : { sheet: name, layer: name } };
}

/** By its name. The editor shows the rows of such a file. */
export function isContainerName(name: string): boolean {
  return /\.(?:shp|gpkg|xls[xm]|zip)$/i.test(name);
}

/** The encoding that an XML declaration names, in small letters, if the bytes start with one. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 200));
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(opening)?.[1].toLowerCase();
}

export const MISDECODED_MESSAGE =
  'Some characters were lost in decoding, so different names may be read as one. Reopen the file with its encoding.';

/** The offset of the first character that a wrong encoding leaves behind, or -1. */
export function firstMisdecoded(text: string): number {
  const replaced = text.indexOf('\ufffd');
  return replaced >= 0 ? replaced : text.indexOf('\0');
}

interface FormatComment extends Span {
  /** In small letters. */
  readonly name: string;
}

const FIRST_LINES = 10;
const FORMAT_COMMENT = /^(?:[#%]+|\/\/)\s*format\s*:\s*([\w-]+)[^\S\r\n]*(?:[\r\n]|$)/i;

/** A comment `format: NAME` in the first ten lines, or anywhere above the first statement. */
export function findFormatComment(text: string): FormatComment | undefined {
  const scanner = new Scanner(text);
  let hasStatement = false;
  while (scanner.nextLine() && (scanner.line <= FIRST_LINES || !hasStatement)) {
    while (scanner.nextField()) hasStatement = true;
    if (!scanner.stoppedAtComment()) continue;
    const start = scanner.position;
    const match = FORMAT_COMMENT.exec(text.slice(start, start + 100));
    if (match) return { name: match[1].toLowerCase(), start, end: start + match[0].trimEnd().length };
  }
  return undefined;
}
