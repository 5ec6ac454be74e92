// What chosen sites dominate under any terms. Every value that a user sees comes from here.
import { dominatedWeight, Role, sumAt, type Tally } from './domination';
import type { Graph } from './graph';
import { isPartial, itemsOf, itemsReached, rangeSearchOf } from './items';
import type { Reach } from './reach-search';
import { isAboutEdges, itemWeightsOf } from './sites';
import { sumWeights } from './weight-sum';

/** The value of a solution. */
export function valueWithin(graph: Graph, chosen: readonly number[], reach: Reach): number {
  const { radius = 1, within, direction, times = 1 } = reach;
  if (isAboutEdges(graph) && radius === 1 && times === 1 && (within ?? direction) === undefined)
    return dominatedWeight(graph, chosen);
  if (!isPartial(graph, reach)) return sumAt(itemWeightsOf(graph), dominatedItems(graph, chosen, reach));
  const range = rangeSearchOf(graph, reach);
  return sumWeights(Array.from(unitsInRange(graph, chosen, reach), ([e, units]) => range.weightOf(e, units)));
}

/** What some sites reach, whether or not that is often enough. */
export function tallyWithin(graph: Graph, sites: readonly number[], reach: Reach): Tally {
  const items = itemsReached(graph, sites, reach);
  const weight = isPartial(graph, reach)
    ? valueWithin(graph, sites, { ...reach, times: 1 })
    : sumAt(itemWeightsOf(graph), items);
  return { count: items.length, weight };
}

/** How much of the edges' length lies within the distance. */
export function lengthInRange(graph: Graph, chosen: readonly number[], reach: Reach): number {
  const range = rangeSearchOf(graph, reach);
  return sumWeights(Array.from(unitsInRange(graph, chosen, reach), ([e, units]) => range.lengthOf(e, units)));
}

/** item → the share of it that counts, from 0 to 1 */
export function sharesWithin(graph: Graph, chosen: readonly number[], reach: Reach): Float64Array {
  const shares = new Float64Array(itemWeightsOf(graph).length);
  if (!isPartial(graph, reach)) for (const item of dominatedItems(graph, chosen, reach)) shares[item] = 1;
  else
    for (const [e, units] of unitsInRange(graph, chosen, reach))
      shares[e] = units / rangeSearchOf(graph, reach).spanOf(e);
  return shares;
}

function dominatedItems(graph: Graph, chosen: readonly number[], reach: Reach): Int32Array {
  return (reach.times ?? 1) === 1
    ? itemsReached(graph, chosen, reach)
    : itemsOf(graph, reach, chosen).search().keep(chosen);
}

/** edge → how much of it is in range of enough sites, if any is */
function unitsInRange(graph: Graph, chosen: readonly number[], reach: Reach): Map<number, number> {
  const range = rangeSearchOf(graph, reach);
  const units = new Map<number, number>();
  const add = (e: number, more: number): unknown => units.set(e, (units.get(e) ?? 0) + more);
  const items = (reach.times ?? 1) > 1 ? itemsOf(graph, { ...reach, partial: true }, chosen) : undefined;
  const pieces = items?.pieces;
  if (!items || !pieces) {
    range.from(chosen, (e, from, to) => add(e, to - from));
    return units;
  }
  const search = items.search(chosen);
  const isShort = new Uint8Array(graph.edgeCount);
  pieces.edge.forEach((e, piece) =>
    search.demandOf(piece) > 0 ? (isShort[e] = 1) : add(e, pieces.units[piece]),
  );
  // Lengths with many digits need not add up to the whole again.
  for (const e of units.keys()) if (!isShort[e]) units.set(e, range.spanOf(e));
  return units;
}

export interface Roles {
  /** edge → its Role */
  readonly roles: Uint8Array;
  /** vertex → its Role, if the sites or the items are vertices */
  readonly vertexRoles?: Uint8Array;
}

export function rolesWithin(graph: Graph, chosen: readonly number[], reach: Reach): Roles {
  const { vertexSites, vertexWeight, table } = graph;
  const roles = new Uint8Array(graph.edgeCount).fill(Role.None);
  const vertexRoles = (vertexSites ?? vertexWeight) && new Uint8Array(graph.vertexCount).fill(Role.None);
  const [ofItems, ofSites] = [vertexWeight, vertexSites].map(
    (isOfVertices) => (isOfVertices && vertexRoles) ?? roles,
  );
  if (!table) ofItems.fill(Role.Undominated);
  if (isPartial(graph, reach))
    for (const [e, units] of unitsInRange(graph, chosen, reach))
      roles[e] = units < rangeSearchOf(graph, reach).spanOf(e) ? Role.Partly : Role.Dominated;
  else if (!table) for (const item of dominatedItems(graph, chosen, reach)) ofItems[item] = Role.Dominated;
  for (const site of chosen) ofSites[site] = Role.Chosen;
  return { roles, ...(vertexRoles && { vertexRoles }) };
}

/** For each chosen site, what the solution would lose without it. */
export function soleWeights(graph: Graph, chosen: readonly number[], reach: Reach): number[] {
  const { weight, search } = itemsOf(graph, reach, chosen);
  const [lists, counts] = [search(), new Int32Array(weight.length)];
  for (const site of chosen) for (const item of lists.from([site])) counts[item]++;
  const isBare = (item: number): boolean => counts[item] === (reach.times ?? 1);
  return chosen.map((site) => sumAt(weight, lists.from([site]).filter(isBare)));
}

/** count → the value of the first so many of the sites */
export function runningWeightsWithin(graph: Graph, sites: readonly number[], reach: Reach): number[] {
  const items = itemsOf(graph, reach, sites);
  const [search, values] = [items.search(), [0]];
  for (const site of sites)
    values.push(sumWeights([values[values.length - 1], sumAt(items.weight, search.keep([site]))]));
  return values;
}
