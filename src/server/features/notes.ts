import { EdgeRole } from '../../graph/domination';
import { tallyWithin } from '../../graph/edge-reach';
import { Constraint } from '../../graph/graph';
import type { Note } from '../../protocol/server-messages';
import { grouped, rounded } from '../../report/numbers';
import { withinText } from '../../report/wording';
import type { GraphDocument } from '../graph-document';
import type { PlacedSolution } from '../placed-solution';

const MOST_EDGES_IN_A_NOTE = 3;
/** A note that starts further right may be out of sight beside the preview, so it stands before its line instead. */
const LAST_NOTE_COLUMN = 20;

/** The entries of one line that have something to say. */
export interface NotedLine {
  readonly line: number;
  readonly edges: Set<number>;
}

export function deservesNote({ reading }: GraphDocument, { roles }: PlacedSolution, edge: number): boolean {
  // A filter may rule out nearly every edge, and a note on each would hide the solution's.
  const isBanned = reading.graph.constraint[edge] === Constraint.Forbidden && !reading.excluded?.has(edge);
  return roles[edge] === EdgeRole.Chosen || isBanned;
}

export function noteOn(document: GraphDocument, solution: PlacedSolution, noted: NotedLine): Note {
  const { reading } = document;
  const { source, target } = reading.graph;
  // Where a line is a vertex, it holds many edges, so the note must say which it means.
  const holdsManyEdges = reading.lineOwnerAt !== undefined;
  const parts = [...noted.edges].slice(0, MOST_EDGES_IN_A_NOTE).map((edge) => {
    const name = `${reading.vertexName(source[edge])}–${reading.vertexName(target[edge])} `;
    return (holdsManyEdges ? name : '') + edgeText(solution, edge);
  });
  if (noted.edges.size > parts.length) parts.push(`and ${noted.edges.size - parts.length} more`);

  const note = { line: noted.line, text: solution.stale ? 'was chosen (stale)' : parts.join(', ') };
  if (!holdsManyEdges || lengthOf(document, noted.line) <= LAST_NOTE_COLUMN) return note;
  return { ...note, character: 0 };
}

function edgeText({ description, roles, sited: { graph, costless } }: PlacedSolution, edge: number): string {
  if (roles[edge] !== EdgeRole.Chosen)
    return `${costless.has(edge) ? 'no cost' : 'forbidden'}, ${roles[edge] === EdgeRole.Dominated ? 'but' : 'and not'} dominated`;
  const cost = costless.has(edge)
    ? ', has no cost'
    : graph.cost
      ? `, costs ${rounded(graph.cost[edge])}`
      : '';
  const { dominated } = description;
  const { weight, edgeCount } = tallyWithin(graph, [edge], description);
  const count = grouped(edgeCount, 'edge');
  const amount = !dominated || weight === edgeCount ? count : `${rounded(weight)} (${count})`;
  const required = graph.constraint[edge] === Constraint.Required ? 'required, ' : '';
  return `${required}dominates ${amount}${withinText(description)}${cost}`;
}

function lengthOf({ text }: GraphDocument, line: number): number {
  return text.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }).trimEnd()
    .length;
}
