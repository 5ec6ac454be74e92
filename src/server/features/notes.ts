import { Role } from '../../graph/domination';
import { tallyWithin } from '../../graph/watching';
import { Constraint } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import type { Note } from '../../protocol/server-messages';
import { grouped, rounded } from '../../report/numbers';
import { itemNouns, withinText } from '../../report/wording';
import type { GraphDocument } from '../graph-document';
import type { PlacedSolution } from '../placed-solution';

const MOST_EDGES_IN_A_NOTE = 3;
/** A note that starts further right may be out of sight beside the preview, so it stands before its line instead. */
const LAST_NOTE_COLUMN = 20;

/** The sites in one line that have something to say. */
export interface NotedLine {
  readonly line: number;
  readonly sites: Set<number>;
}

export function deservesNote({ reading }: GraphDocument, { roles }: PlacedSolution, edge: number): boolean {
  // A filter may rule out nearly every edge, and a note on each would hide the solution's.
  const isBanned = reading.graph.constraint[edge] === Constraint.Forbidden && !reading.excluded?.has(edge);
  return roles[edge] === Role.Chosen || isBanned;
}

export function noteOn(document: GraphDocument, solution: PlacedSolution, noted: NotedLine): Note {
  const { reading } = document;
  const { source, target } = reading.graph;
  // Where a line is a vertex, it holds many edges, so the note must say which it means.
  const holdsManyEdges = reading.lineOwnerAt !== undefined;
  const parts = [...noted.sites].slice(0, MOST_EDGES_IN_A_NOTE).map((site) => {
    const ends = reading.graph.vertexSites ? [site] : holdsManyEdges ? [source[site], target[site]] : [];
    return `${ends.map((vertex) => reading.vertexName(vertex)).join('–')} ${siteText(solution, site)}`.trimStart();
  });
  if (noted.sites.size > parts.length) parts.push(`and ${noted.sites.size - parts.length} more`);

  const note = { line: noted.line, text: solution.stale ? 'was chosen (stale)' : parts.join(', ') };
  if (!holdsManyEdges || lengthOf(document, noted.line) <= LAST_NOTE_COLUMN) return note;
  return { ...note, character: 0 };
}

function siteText({ description, roles, sited: { graph, costless } }: PlacedSolution, site: number): string {
  const { constraint, cost } = sitesOf(graph);
  if (!graph.vertexSites && roles[site] !== Role.Chosen) {
    const outcome =
      roles[site] === Role.None ? '' : `, ${roles[site] === Role.Undominated ? 'and not' : 'but'} dominated`;
    return `${costless.has(site) ? 'no cost' : 'forbidden'}${outcome}`;
  }
  const price = costless.has(site) ? ', has no cost' : cost ? `, costs ${rounded(cost[site])}` : '';
  const { weight, count } = tallyWithin(graph, [site], description);
  const items = grouped(count, ...itemNouns(description));
  const amount = !description.dominated || weight === count ? items : `${rounded(weight)} (${items})`;
  const required = constraint[site] === Constraint.Required ? 'required, ' : '';
  return `${required}${(description.times ?? 1) > 1 ? 'reaches' : 'dominates'} ${amount}${withinText(description)}${price}`;
}

function lengthOf({ text }: GraphDocument, line: number): number {
  return text.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }).trimEnd()
    .length;
}
