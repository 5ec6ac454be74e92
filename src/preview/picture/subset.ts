import { Role } from '../../graph/domination';
import { flagged } from '../../graph/subgraph';
import { type Box, boxOf, pick } from '../../layout/points';
import type { Item } from '../../protocol/preview-messages';
import type { Picture } from './picture';

/** The part of a picture that is shown. */
export interface Subset {
  /** edge → 1 if it is shown */
  readonly edges: Uint8Array;
  /** vertex → 1 if it is shown */
  readonly vertices: Uint8Array;
  readonly box: Box;
}

/** The chosen sites, what they dominate, and the sites of `other`. Undefined if nothing is chosen. */
export function solutionSubset(picture: Picture, other?: ReadonlySet<number>): Subset | undefined {
  const { graph, roles, vertexRoles, chosen, points } = picture;
  if (!roles || chosen.length === 0) return undefined;
  const hasPart = (role: number): number => Number(role !== Role.Undominated && role !== Role.None);
  const [edges, vertices] = [
    roles.map(hasPart),
    vertexRoles?.map(hasPart) ?? new Uint8Array(graph.vertexCount),
  ];
  for (const site of other ?? []) (graph.vertexSites ? vertices : edges)[site] = 1;
  if (graph.vertexWeight ?? graph.table)
    edges.forEach(
      (_, e) =>
        (edges[e] |= graph.table
          ? vertices[graph.source[e]] | vertices[graph.target[e]]
          : vertices[graph.source[e]] & vertices[graph.target[e]]),
    );
  for (const e of flagged(edges)) vertices[graph.source[e]] = vertices[graph.target[e]] = 1;
  return { edges, vertices, box: boxOf(pick(points, flagged(vertices))) };
}

export function isShown(subset: Subset | undefined, item: Item): boolean {
  return !subset || ('edge' in item ? subset.edges[item.edge] : subset.vertices[item.vertex]) === 1;
}
