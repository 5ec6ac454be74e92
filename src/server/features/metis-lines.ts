// What makes a METIS line readable: its vertex's number before it, and colours that tell neighbours from weights.
import {
  type InlayHint,
  type Range,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
} from 'vscode-languageserver';
import { lastAtMost } from '../../formats/core/arrays';
import { Scanner } from '../../formats/core/scanner';
import type { MetisHeader } from '../../formats/reading';
import type { GraphDocument } from '../graph-document';

/** The vertices whose METIS lines touch the range, each with where its line starts. */
export function* vertexLinesIn(
  { reading, text }: GraphDocument,
  range: Range,
): Iterable<{ vertex: number; start: number }> {
  if (!reading.metis) return;
  const { lineStarts } = reading.metis;
  const from = text.offsetAt({ line: range.start.line, character: 0 });
  const last = lastAtMost(lineStarts, lineStarts.length, text.offsetAt(range.end));
  for (let vertex = lastAtMost(lineStarts, lineStarts.length, from - 1) + 1; vertex <= last; vertex++)
    yield { vertex, start: lineStarts[vertex] };
}

/** Some editors ask for the whole document. */
const MOST_HINTS = 10_000;
/** As wide as a digit, and never collapsed. */
const FIGURE_SPACE = '\u2007';

/** METIS leaves each line's vertex unsaid, and comments and the header put line numbers out of step. */
export function inlayHintsIn(document: GraphDocument, range: Range): InlayHint[] {
  const digits = String(document.reading.graph.vertexCount).length;
  const hints: InlayHint[] = [];
  for (const { vertex, start } of vertexLinesIn(document, range)) {
    const label = `${String(vertex + 1).padStart(digits, FIGURE_SPACE)}:`;
    if (hints.push({ position: document.text.positionAt(start), label, paddingRight: true }) === MOST_HINTS)
      break;
  }
  return hints;
}

export const TOKEN_LEGEND: SemanticTokensLegend = {
  tokenTypes: ['variable', 'number', 'type'],
  tokenModifiers: [],
};
/** A field's role → its place in the legend */
const Role = { Neighbour: 0, EdgeWeight: 1, VertexWeight: 2 } as const;

const MOST_TOKENS = { inRange: 100_000, inAll: 2_000_000 };

/** In METIS only the header tells a neighbour from a weight, which a grammar cannot see. */
export function semanticTokensIn(document: GraphDocument, part?: Range): SemanticTokens {
  const { reading, text } = document;
  const range = part ?? document.rangeOf({ start: 0, end: text.getText().length });
  if (!reading.metis) return { data: [] };
  const builder = new SemanticTokensBuilder();
  const [from, to] = [text.offsetAt(range.start), text.offsetAt(range.end)];
  let room = part ? MOST_TOKENS.inRange : MOST_TOKENS.inAll;
  for (const { start } of vertexLinesIn(document, range)) {
    const { line } = text.positionAt(start);
    const scanner = new Scanner(text.getText(), start);
    for (let field = 0; room > 0 && scanner.nextField() && scanner.start < to; field++) {
      if (scanner.end <= from) continue;
      builder.push(
        line,
        scanner.start - start,
        scanner.end - scanner.start,
        roleOf(field, reading.metis.header),
        0,
      );
      room--;
    }
    if (room === 0) break;
  }
  return { data: builder.build().data };
}

function roleOf(field: number, { leadingFields, hasEdgeWeights }: MetisHeader): number {
  if (field < leadingFields) return Role.VertexWeight;
  return hasEdgeWeights && (field - leadingFields) % 2 === 1 ? Role.EdgeWeight : Role.Neighbour;
}
