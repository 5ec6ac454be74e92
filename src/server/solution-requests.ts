import type { Position } from 'vscode-languageserver';
import { InvalidRequestError } from '../options/values';
import { digestUnder } from '../plan/answers';
import { restoredAnswer } from '../plan/restore';
import {
  CHECK_REQUEST,
  CHOSEN_EDGE_REQUEST,
  CONSTRAINED_REQUEST,
  DIGEST_REQUEST,
  EXPORT_REQUEST,
  type ExportContent,
  type ExportedSolution,
  LIST_REQUEST,
  RELATED_PLACES_REQUEST,
  RELIST_REQUEST,
  RESTORE_REQUEST,
  type ServerRequests,
  type TextRange,
} from '../protocol/server-messages';
import { taskFor } from '../questions/posing';
import { planningOf } from '../report/planning';
import { exportLines, itemTable, siteTable, textOfLines } from '../report/solution-export';
import { mapWarning } from '../report/solution-map';
import { reportSites } from '../report/reported-sites';
import { constrainedEdges, namesIn, readList, relisted } from './features/edge-lists';
import { relatedPlacesAt } from './features/related-edges';
import { chosenPlaces } from './features/site-places';
import { type GraphDocument, textRange } from './graph-document';

export type Answerer = <M extends keyof ServerRequests>(
  method: M,
  feature: (
    document: GraphDocument,
    params: ServerRequests[M]['params'],
  ) => ServerRequests[M]['result'] | null | Promise<ServerRequests[M]['result'] | null>,
) => void;

/** Wires what the editor asks in order to move through, export, constrain and renew a solution. */
export function answerSolutionRequests(answer: Answerer): void {
  answer(CHOSEN_EDGE_REQUEST, (document, { position, backwards }) =>
    chosenEdgeFrom(document, position, backwards),
  );
  answer(RELATED_PLACES_REQUEST, (document, { position }) => relatedPlacesAt(document, position));
  answer(EXPORT_REQUEST, (document, { format, count }) => exportSolution(document, format, count));
  answer(LIST_REQUEST, (document, { text, place, purpose }) => readList(document, text, place, purpose));
  answer(RELIST_REQUEST, (document, { lines, constraint, keepsBans }) =>
    relisted(document, namesIn(document.reading, lines), constraint, keepsBans),
  );
  answer(CHECK_REQUEST, ({ reading }, { question, settings }) => {
    try {
      taskFor(reading, question, settings);
      return {};
    } catch (error) {
      if (error instanceof InvalidRequestError) return { refusal: error.message };
      throw error;
    }
  });
  answer(RESTORE_REQUEST, ({ reading }, { saved }) => restoredAnswer(reading, saved));
  answer(CONSTRAINED_REQUEST, constrainedEdges);
  answer(DIGEST_REQUEST, ({ reading }, { terms = {} }) => digestUnder(reading, terms));
}

/** The solution with its edges as the text has them now, since an edit may have moved them. */
export async function exportSolution(
  { solution }: GraphDocument,
  format: ExportContent,
  count?: number,
): Promise<ExportedSolution | null> {
  if (!solution) return null;
  if (solution.cause) return { refusal: solution.cause };
  const { sited: reading } = solution;
  const sites = reportSites(reading, solution.chosen);
  const { description } = solution;
  const { order, undominated } = await planningOf(reading, sites, description, {
    order: format === 'order',
    undominated: count,
  });
  const lines =
    format === 'order'
      ? siteTable(reading, order ?? [], sites.vertices !== undefined)
      : format === 'undominated'
        ? itemTable(reading, undominated ?? [])
        : exportLines({ reading, report: { ...solution.report, ...sites }, description }, format);
  const warning = format === 'geojson' && mapWarning(reading);
  return { text: textOfLines(lines), edgeCount: solution.chosen.length, ...(warning && { warning }) };
}

/** The chosen site after or before a position, wrapping around. An edge counts once, at its first entry. */
export function chosenEdgeFrom(
  document: GraphDocument,
  position: Position,
  backwards: boolean,
): TextRange | null {
  const { solution } = document;
  if (!solution) return null;
  const stops = chosenPlaces(document, solution, { once: true });
  const offset = document.text.offsetAt(position);
  const stop = backwards
    ? (stops.findLast(({ end }) => end < offset) ?? stops.at(-1))
    : (stops.find(({ start }) => start > offset) ?? stops.at(0));
  return stop ? textRange(document.rangeOf(stop)) : null;
}
