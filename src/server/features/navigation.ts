import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Location,
  type Position,
} from 'vscode-languageserver';
import { entryAt } from '../../formats/edge-entries';
import type { Reading, Span } from '../../formats/reading';
import type { GraphDocument } from '../graph-document';
import { mentionNear, mentionsOf, vertexLine } from '../mentions';

/** Thousands of decorations slow the editor, so a hub shows those around the cursor. */
export const MOST_HIGHLIGHTS = 2000;

export function definitionAt(document: GraphDocument, position: Position): Location | null {
  const mention = mentionNear(document.reading, document.text.offsetAt(position));
  const span = mention && definitionOf(document, mention.vertex);
  return span ? locationOf(document, span) : null;
}

/** A vertex's line in METIS; elsewhere the statement about it alone, or else its first mention. */
export function definitionOf(document: GraphDocument, vertex: number): Span | undefined {
  const mentions = document.reading.metis ? [] : mentionsOf(document, vertex);
  return declarationOf(document, vertex, mentions) ?? mentions.at(0);
}

export function referencesAt(
  document: GraphDocument,
  position: Position,
  withDeclaration: boolean,
): Location[] {
  const { reading } = document;
  const offset = document.text.offsetAt(position);
  const vertex = mentionNear(reading, offset)?.vertex ?? reading.lineOwnerAt?.(offset);
  if (vertex === undefined) return [];
  return placesOf(document, vertex)
    .filter(({ declares }) => withDeclaration || !declares)
    .map(({ span }) => locationOf(document, span));
}

export function highlightsAt(document: GraphDocument, position: Position): DocumentHighlight[] {
  const mention = mentionNear(document.reading, document.text.offsetAt(position));
  if (!mention) return [];
  const places = placesOf(document, mention.vertex);
  const here = places.findIndex(({ span }) => span.start === mention.start);
  const first = Math.max(0, Math.min(here - MOST_HIGHLIGHTS / 2, places.length - MOST_HIGHLIGHTS));
  return places.slice(first, first + MOST_HIGHLIGHTS).map(({ span, declares }) => ({
    range: document.rangeOf(span),
    kind: declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}

function placesOf(document: GraphDocument, vertex: number): { span: Span; declares: boolean }[] {
  const mentions = mentionsOf(document, vertex);
  const declaration = declarationOf(document, vertex, mentions);
  return [...new Set(declaration ? [declaration, ...mentions] : mentions)]
    .sort((a, b) => a.start - b.start)
    .map((span) => ({ span, declares: span === declaration }));
}

function declarationOf(document: GraphDocument, vertex: number, mentions: readonly Span[]): Span | undefined {
  const { reading } = document;
  return reading.metis ? vertexLine(document, vertex) : mentions.find((span) => !isInEdge(reading, span));
}

function isInEdge({ entries, problems }: Reading, { start }: Span): boolean {
  return (
    entryAt(entries, start) !== undefined ||
    problems.some((problem) => problem.code === 'loop' && problem.start <= start && start < problem.end)
  );
}

function locationOf(document: GraphDocument, span: Span): Location {
  return { uri: document.text.uri, range: document.rangeOf(span) };
}
