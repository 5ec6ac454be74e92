import type { Position } from 'vscode-languageserver';
import { entryAt } from '../../formats/edge-entries';
import { EdgeRole } from '../../graph/domination';
import { rolesWithin } from '../../graph/edge-reach';
import type { GraphDocument } from '../graph-document';

export const MOST_EDGES_LISTED = 8;

/**
 * For a dominated edge, the chosen edges that dominate it. For a chosen edge, the edges that no other chosen
 * edge dominates. None without a fresh solution.
 */
export function relatedEdges({ reading: { graph }, solution }: GraphDocument, edge: number): number[] {
  if (!solution || solution.stale || solution.roles[edge] === EdgeRole.Undominated) return [];
  const { chosen, roles } = solution;
  const reach = solution.description;
  if (roles[edge] === EdgeRole.Dominated) {
    const near = rolesWithin(graph, [edge], reach);
    return chosen.filter((other) => near[other] !== EdgeRole.Undominated);
  }

  const without = rolesWithin(
    graph,
    chosen.filter((other) => other !== edge),
    reach,
  );
  const lost: number[] = [];
  for (let e = 0; e < graph.edgeCount; e++) {
    if (roles[e] !== EdgeRole.Undominated && without[e] === EdgeRole.Undominated) lost.push(e);
  }
  return lost;
}

/** Where the text first states an edge. */
export function placeOfEdge({ reading: { entries }, text }: GraphDocument, edge: number): Position {
  return text.positionAt(entries.start[entries.edge.indexOf(edge)]);
}

/** The places of the edges that the hover at a position lists. */
export function relatedPlacesAt(document: GraphDocument, position: Position): Position[] {
  const { entries } = document.reading;
  const entry = entryAt(entries, document.text.offsetAt(position));
  if (entry === undefined) return [];
  return relatedEdges(document, entries.edge[entry])
    .slice(0, MOST_EDGES_LISTED)
    .map((edge) => placeOfEdge(document, edge));
}
