// Edits by offset, and the check that each feature makes before it offers one: reading the result.
import type { TextEdit } from 'vscode-languageserver';
import type { Reading, Span } from '../formats/reading';
import { graphDigest } from '../report/graph-digest';
import { formatChoicesOf } from './features/format-choices';
import type { GraphDocument } from './graph-document';

export interface Edit extends Span {
  readonly text: string;
}

export function replacing({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function inserting(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

function inTextOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** The edits must not overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const edit of inTextOrder(edits)) {
    pieces.push(text.slice(at, edit.start), edit.text);
    at = edit.end;
  }
  return pieces.join('') + text.slice(at);
}

export function toTextEdits(document: GraphDocument, edits: readonly Edit[]): TextEdit[] {
  return inTextOrder(edits).map((edit) => ({ range: document.rangeOf(edit), newText: edit.text }));
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function readingAfter(document: GraphDocument, edits: readonly Edit[], format?: string): Reading {
  return document.readingOf(edited(document.text.getText(), edits), format);
}

/** Writes the comment that settles the format. */
export function pinning(document: GraphDocument, format: string): Edit[] {
  const { text } = document;
  const { range, pins } = formatChoicesOf(document);
  const start = text.offsetAt({ line: range[0], character: range[1] });
  const end = text.offsetAt({ line: range[2], character: range[3] });
  return pins
    .filter((pin) => pin.format === format)
    .map((pin) => ({ start, end, text: pin.text.replace('\n', lineBreakOf(text.getText())) }));
}

/**
 * The edits, if their result reads as meant. The format is told from the content, so an edit may tip it;
 * then a comment that pins it is added.
 */
export function confirmed(
  document: GraphDocument,
  edits: readonly Edit[],
  isAsMeant: (after: Reading) => boolean,
): readonly Edit[] | undefined {
  const { format } = document.reading;
  const after = readingAfter(document, edits);
  if (after.format === format) return isAsMeant(after) ? edits : undefined;
  const pinned = [...pinning(document, format), ...edits];
  const afterPin = readingAfter(document, pinned);
  return afterPin.format === format && isAsMeant(afterPin) ? pinned : undefined;
}

function errorCount({ problems }: Reading): number {
  return problems.filter(({ severity }) => severity === 'error').length;
}

/** As many vertices and edges, the same terms, and no more errors. */
export function keepsSize(before: Reading, after: Reading): boolean {
  return (
    after.graph.vertexCount === before.graph.vertexCount &&
    after.graph.edgeCount === before.graph.edgeCount &&
    JSON.stringify(after.terms) === JSON.stringify(before.terms) &&
    errorCount(after) <= errorCount(before)
  );
}

export function keepsGraph(before: Reading, after: Reading): boolean {
  return keepsSize(before, after) && graphDigest(after) === graphDigest(before);
}
