// Where a text shows its sites and its items, whether they are edges or vertices.
import { entriesOf, entrySpan } from '../../formats/edge-entries';
import type { Span } from '../../formats/reading';
import { Role } from '../../graph/domination';
import type { GraphDocument } from '../graph-document';
import { mentionsIn, vertexLine } from '../mentions';
import type { PlacedSolution } from '../placed-solution';

/** vertex → its line in METIS, or else its first mention. One that the text never names has none. */
export function homesOf(document: GraphDocument, vertices: readonly number[]): Map<number, Span> {
  const { graph, metis } = document.reading;
  const [wanted, homes] = [new Set(vertices), new Map<number, Span>()];
  const mentions = metis
    ? vertices.flatMap((vertex) =>
        [vertexLine(document, vertex) ?? []].flat().map((span) => ({ ...span, vertex })),
      )
    : mentionsIn(document, (edge) => wanted.has(graph.source[edge]) || wanted.has(graph.target[edge]));
  for (const mention of wanted.size > 0 ? mentions : []) {
    if (wanted.delete(mention.vertex)) homes.set(mention.vertex, mention);
    if (wanted.size === 0) break;
  }
  return homes;
}

const known = new WeakMap<PlacedSolution, Map<number, Span>>();

/** The same for a solution's chosen vertices. */
export function chosenHomes(document: GraphDocument, solution: PlacedSolution): Map<number, Span> {
  if (!known.has(solution))
    known.set(solution, homesOf(document, document.reading.graph.vertexSites ? solution.chosen : []));
  return known.get(solution) as Map<number, Span>;
}

/** In text order. An edge has all of its entries, unless `once`. */
export function chosenPlaces(
  document: GraphDocument,
  solution: PlacedSolution,
  { once = false } = {},
): Span[] {
  const { reading } = document;
  const { entries, graph } = reading;
  if (graph.vertexSites)
    return [...chosenHomes(document, solution).values()].sort((a, b) => a.start - b.start);
  const found: Span[] = [];
  for (let entry = 0; entry < entries.count; entry++) {
    const edge = entries.edge[entry];
    if (solution.roles[edge] === Role.Chosen && (!once || entriesOf(reading, edge)[0] === entry))
      found.push(entrySpan(entries, entry));
  }
  return found;
}
