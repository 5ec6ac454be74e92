import { Role, tallyAtVertex } from '../../graph/domination';
import { tallyWithin } from '../../graph/watching';
import type { Topology } from '../../graph/graph';
import { kindsOf } from '../../graph/sites';
import type { Item } from '../../protocol/preview-messages';
import { rounded } from '../../report/numbers';
import { counted, itemNouns, withinText } from '../../report/wording';
import { constraintWords, figuresOf, nameOf, siteOf } from '../shown';
import type { Picture } from './picture';

export function sameItem(a: Item | undefined, b: Item | undefined): boolean {
  if (!a || !b) return a === b;
  return 'edge' in a ? 'edge' in b && a.edge === b.edge : 'vertex' in b && a.vertex === b.vertex;
}

export function isIn({ edgeCount, vertexCount }: Topology, item: Item): boolean {
  const [index, count] = 'edge' in item ? [item.edge, edgeCount] : [item.vertex, vertexCount];
  return index >= 0 && index < count;
}

/** The ends of an edge, or a vertex twice. */
export function endsOf({ source, target }: Topology, item: Item): [number, number] {
  return 'edge' in item ? [source[item.edge], target[item.edge]] : [item.vertex, item.vertex];
}

const ROLE_NAMES = ['undominated', 'dominated', 'chosen', 'partly in range'];

export function roleOf({ roles, vertexRoles }: Picture, item: Item): number {
  return ('edge' in item ? roles?.[item.edge] : vertexRoles?.[item.vertex]) ?? Role.None;
}

/** An item in lines of plain text, its name first. `other` holds the chosen sites of a second solution. */
export function describeItem(picture: Picture, item: Item, other?: ReadonlySet<number>): string[] {
  const { graph, reach, stale } = picture;
  const [site, role] = [siteOf(graph, item), roleOf(picture, item)];
  const facts = figuresOf(graph, item);
  if ('vertex' in item)
    facts.unshift(`vertex with ${counted(tallyAtVertex(graph, item.vertex).count, 'edge')} in the picture`);
  if (role !== Role.None) facts.push(ROLE_NAMES[role] + (stale ? ' (out of date)' : ''));
  if (other?.has(site ?? -1)) facts.push('in the other solution');
  const lines = [nameOf(graph, item), [...facts, ...constraintWords(graph, item)].join(', ')];
  const colouring = picture.style?.colouring;
  const swatch = 'edge' in item ? colouring?.edges?.[item.edge] : colouring?.vertices?.[item.vertex];
  const value = colouring?.swatches[swatch ?? -1]?.name;
  if (value !== undefined) lines.push(`${colouring?.attribute}: ${value}`);
  if (site !== undefined && role === Role.Chosen && !graph.table) {
    const { count, weight } = tallyWithin(graph, [site], reach);
    const verb = (reach.times ?? 1) > 1 ? 'reaches' : 'dominates';
    lines.push(
      `${verb} ${counted(count, ...itemNouns(kindsOf(graph)))} of weight ${rounded(weight)}${withinText(reach)}`,
    );
  }
  return lines;
}
