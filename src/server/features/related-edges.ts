// What a hover lists: the chosen sites that dominate an item, and the items that depend on a chosen site.
import type { Position } from 'vscode-languageserver';
import { entryAt } from '../../formats/edge-entries';
import { Role } from '../../graph/domination';
import { itemsReached } from '../../graph/items';
import { isAboutEdges } from '../../graph/sites';
import { sharesWithin } from '../../graph/watching';
import type { Item } from '../../protocol/preview-messages';
import type { GraphDocument } from '../graph-document';
import { homesOf } from './site-places';

export const MOST_EDGES_LISTED = 8;

/** Some edges, vertices or items of a table. */
export interface Related {
  readonly kind: 'edges' | 'vertices' | 'table';
  readonly numbers: readonly number[];
}

export function roleOf({ solution }: GraphDocument, item: Item): number {
  return ('edge' in item ? solution?.roles[item.edge] : solution?.vertexRoles?.[item.vertex]) ?? Role.None;
}

/** For what is dominated, the chosen sites that reach it. For a chosen site, the items that would lose by its going. */
export function relatedTo(document: GraphDocument, subject: Item): Related {
  const {
    reading: { graph },
    solution,
  } = document;
  const [role, number] = [roleOf(document, subject), 'edge' in subject ? subject.edge : subject.vertex];
  if (!solution || solution.stale || role === Role.Undominated || role === Role.None)
    return { kind: 'edges', numbers: [] };
  const { chosen, description: reach } = solution;
  if (role !== Role.Chosen) {
    // An edge dominates exactly those that dominate it, which takes one search instead of many.
    const near =
      isAboutEdges(graph) &&
      !reach.direction &&
      !reach.partial &&
      new Set(itemsReached(graph, [number], reach));
    const reaches = (site: number): boolean =>
      near ? near.has(site) : itemsReached(graph, [site], reach).includes(number);
    return { kind: reach.place ?? 'edges', numbers: chosen.filter(reaches) };
  }
  const [all, without] = [chosen, chosen.filter((other) => other !== number)].map((sites) =>
    sharesWithin(graph, sites, reach),
  );
  return {
    kind: reach.watch ?? 'edges',
    numbers: [...itemsReached(graph, [number], reach).toSorted()].filter((item) => without[item] < all[item]),
  };
}

/** Where the text first states the first few of them, if it does. */
export function placesOf(document: GraphDocument, { kind, numbers }: Related): (Position | undefined)[] {
  const {
    reading: { entries },
    text,
  } = document;
  const listed = numbers.slice(0, MOST_EDGES_LISTED);
  const homes = homesOf(document, kind === 'vertices' ? listed : []);
  return listed.map((number) => {
    const start = kind === 'edges' ? entries.start[entries.edge.indexOf(number)] : homes.get(number)?.start;
    return start === undefined ? undefined : text.positionAt(start);
  });
}

/** The places of what the hover at a position lists. */
export function relatedPlacesAt(document: GraphDocument, position: Position): Position[] {
  const { reading, text } = document;
  const offset = text.offsetAt(position);
  const [entry, mention] = [entryAt(reading.entries, offset), reading.vertexAt(offset)];
  const subjects = [
    entry !== undefined && { edge: reading.entries.edge[entry] },
    mention && { vertex: mention.vertex },
  ];
  return subjects
    .flatMap((subject) => (subject ? placesOf(document, relatedTo(document, subject)) : []))
    .filter((place) => place !== undefined);
}
