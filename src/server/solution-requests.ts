import type { Position } from 'vscode-languageserver';
import { entrySpan } from '../formats/edge-entries';
import { EdgeRole } from '../graph/domination';
import {
  CHOSEN_EDGE_REQUEST,
  DIGEST_REQUEST,
  EXPORT_REQUEST,
  type ExportedSolution,
  RELATED_PLACES_REQUEST,
  type ServerRequests,
  type TextRange,
} from '../protocol/server-messages';
import { graphDigest } from '../report/graph-digest';
import { type ExportFormat, exportText } from '../report/solution-export';
import { reportEdge } from '../report/solve-report';
import { relatedPlacesAt } from './features/related-edges';
import { type GraphDocument, textRange } from './graph-document';

export type Answerer = <M extends keyof ServerRequests>(
  method: M,
  feature: (
    document: GraphDocument,
    params: ServerRequests[M]['params'],
  ) => ServerRequests[M]['result'] | null,
) => void;

/** Wires what the editor asks in order to move through, export and renew a solution. */
export function answerSolutionRequests(answer: Answerer): void {
  answer(CHOSEN_EDGE_REQUEST, (document, { position, backwards }) =>
    chosenEdgeFrom(document, position, backwards),
  );
  answer(RELATED_PLACES_REQUEST, (document, { position }) => relatedPlacesAt(document, position));
  answer(EXPORT_REQUEST, (document, { format }) => exportSolution(document, format));
  answer(DIGEST_REQUEST, ({ reading }) => graphDigest(reading));
}

/** The solution with its edges as the text has them now, since an edit may have moved them. */
export function exportSolution(
  { reading, solution }: GraphDocument,
  format: ExportFormat,
): ExportedSolution | null {
  if (!solution) return null;
  if (solution.stale) return 'stale';
  const edges = solution.chosen.map((edge) => reportEdge(reading, edge));
  return { text: exportText({ ...solution.report, edges }, format), edgeCount: edges.length };
}

/** The chosen edge after or before a position, wrapping around. An edge counts once, at its first entry. */
export function chosenEdgeFrom(
  document: GraphDocument,
  position: Position,
  backwards: boolean,
): TextRange | null {
  const {
    reading: { entries },
    solution,
  } = document;
  if (!solution) return null;

  const firstEntries = new Map<number, number>();
  for (let entry = 0; entry < entries.count; entry++) {
    const edge = entries.edge[entry];
    if (solution.roles[edge] === EdgeRole.Chosen && !firstEntries.has(edge)) firstEntries.set(edge, entry);
  }
  const stops = [...firstEntries.values()];
  const offset = document.text.offsetAt(position);
  const stop = backwards
    ? (stops.findLast((entry) => entries.end[entry] < offset) ?? stops.at(-1))
    : (stops.find((entry) => entries.start[entry] > offset) ?? stops.at(0));
  return stop === undefined ? null : textRange(document.rangeOf(entrySpan(entries, stop)));
}
