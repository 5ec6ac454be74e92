// Where a text names its vertices, in any format.
import { type Part, remainingParts } from '../formats/language/line-parts';
import { isBlank, isLineBreak, lineEndAt } from '../formats/core/characters';
import { firstEntryFrom } from '../formats/edge-entries';
import { Lexer, Token } from '../formats/language/lexer';
import type { Reading, Span, VertexMention } from '../formats/reading';
import type { GraphDocument } from './graph-document';

type EdgeFilter = (edge: number) => boolean;

/** A source, a link and a target. */
const NAMING_TOKENS = 3;

/** The mention that the cursor is in, or just after. */
export function mentionNear(reading: Reading, offset: number): VertexMention | undefined {
  const mention = reading.vertexAt(offset) ?? (offset > 0 ? reading.vertexAt(offset - 1) : undefined);
  return mention && mention.vertex >= 0 ? mention : undefined;
}

/** In text order. */
export function mentionsOf(document: GraphDocument, vertex: number): VertexMention[] {
  const { source, target } = document.reading.graph;
  const found: VertexMention[] = [];
  for (const mention of mentionsIn(document, (edge) => source[edge] === vertex || target[edge] === vertex))
    if (mention.vertex === vertex) found.push(mention);
  return found;
}

/** In text order. The entries of unwanted edges may be passed over, which is what makes a search quick. */
export function mentionsIn({ reading, text }: GraphDocument, isWanted: EdgeFilter): Iterable<VertexMention> {
  if (reading.statementsStart !== undefined) return inStatements(reading, text.getText(), isWanted);
  // In DOT, the entry of one edge of a chain or a group may name the vertices of another.
  return inAnyFormat(reading, text.getText(), reading.format === 'dot' ? () => true : isWanted);
}

/** Those that start in a stretch of the text. */
export function mentionsBetween({ reading, text }: GraphDocument, span: Span): Iterable<VertexMention> {
  return inAnyFormat(reading, text.getText(), () => true, span);
}

/** The line that METIS gives a vertex. The last vertex may have none. */
export function vertexLine({ reading, text }: GraphDocument, vertex: number): Span | undefined {
  const start = reading.metis?.lineStarts[vertex];
  return start === undefined ? undefined : { start, end: lineEndAt(text.getText(), start) };
}

function* inStatements(reading: Reading, text: string, isWanted: EdgeFilter): Iterable<VertexMention> {
  const { entries } = reading;
  const lexer = new Lexer(text);
  let entry = 0;
  while (lexer.nextLine()) {
    if (!lexer.skipToField()) continue;
    if (entry < entries.count && entries.start[entry] === lexer.position) {
      const end = entries.end[entry];
      if (!isWanted(entries.edge[entry++])) {
        lexer.position = end;
        continue;
      }
    }
    for (let token = 0; token < NAMING_TOKENS && lexer.next() !== Token.End; token++) {
      const mention = reading.vertexAt(lexer.start);
      if (mention) yield mention;
    }
  }
}

/** Asks the reading about each word and sign. */
function* inAnyFormat(
  reading: Reading,
  text: string,
  isWanted: EdgeFilter,
  { start, end }: Span = { start: 0, end: text.length },
): Iterable<VertexMention> {
  const { entries } = reading;
  const word = /\w+/y;
  let entry = firstEntryFrom(entries, start);
  for (let at = start; at < end;) {
    const code = text.charCodeAt(at);
    if (entry < entries.count && entries.start[entry] <= at) {
      if (!isWanted(entries.edge[entry])) at = Math.max(at, entries.end[entry]);
      entry++;
    } else if (isBlank(code) || isLineBreak(code)) at++;
    else {
      const mention = reading.vertexAt(at);
      if (mention && mention.vertex >= 0) yield mention;
      word.lastIndex = at;
      at = mention?.end ?? (word.test(text) ? word.lastIndex : at + 1);
    }
  }
}

/** In the `.graph` language: the parts of each statement of an edge. */
export function statementsOfEdge({ reading: { entries }, text }: GraphDocument, edge: number): Part[][] {
  const starts = entries.start.subarray(0, entries.count).filter((_, entry) => entries.edge[entry] === edge);
  return Array.from(starts, (start) => remainingParts(new Lexer(text.getText(), start)));
}
