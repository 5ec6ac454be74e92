// Chosen sites in the file's terms, whether they are edges or vertices, and the way back to their numbers.
import { entriesOf } from '../formats/edge-entries';
import { siteOf, withSites } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { listLine, listName } from '../formats/writers/edge-list';
import { itemWeightsOf } from '../graph/sites';

export interface ReportedEdge {
  readonly source: string;
  readonly target: string;
  readonly weight: number;
  /** From 1. */
  readonly line: number;
  /** What choosing it costs, if the file has costs. It is null for an edge that has none. */
  readonly cost?: number | null;
  /** The ids of its links, if the file has any. */
  readonly ids?: readonly string[];
  /** Among several, the id of the link that carries the monitor. */
  readonly link?: string;
  /** The names for people, if the file has any. */
  readonly sourceLabel?: string;
  readonly targetLabel?: string;
  readonly label?: string;
  /** Only in an export. */
  readonly attributes?: Readonly<Record<string, string | number>>;
}

export interface ReportedVertex {
  readonly id: string;
  /** Its name for people, if the file has one. */
  readonly label?: string;
  /** If the vertices have costs. It is null for one that has none. */
  readonly cost?: number | null;
  /** Only as an item, such as one that is left undominated. A coverage table's items have this form too. */
  readonly weight?: number;
  /** Only in an export. */
  readonly attributes?: Readonly<Record<string, string | number>>;
}

export type ReportedSite = ReportedEdge | ReportedVertex;

/** If the sites are vertices, there are no edges. */
export interface ChosenSites {
  readonly edges: readonly ReportedEdge[];
  readonly vertices?: readonly ReportedVertex[];
}

/** What tells reported sites apart. */
export interface SiteNames {
  readonly edges: readonly Pick<ReportedEdge, 'source' | 'target'>[];
  readonly vertices?: readonly Pick<ReportedVertex, 'id'>[];
}

export function reportSites(reading: Reading, sites: readonly number[]): ChosenSites {
  return reading.graph.vertexSites
    ? { edges: [], vertices: sites.map((vertex) => reportVertex(reading, vertex)) }
    : { edges: sites.map((edge) => reportEdge(reading, edge)) };
}

export function reportSite(reading: Reading, site: number): ReportedSite {
  return reading.graph.vertexSites ? reportVertex(reading, site) : reportEdge(reading, site);
}

export function reportItem(reading: Reading, item: number): ReportedSite {
  const { graph, itemNames } = reading;
  const weight = itemWeightsOf(graph)[item];
  if (itemNames) return { id: itemNames[item], weight };
  return graph.vertexWeight ? { ...reportVertex(reading, item), weight } : reportEdge(reading, item);
}

function reportVertex({ graph, vertexName, vertexLabel, costless }: Reading, vertex: number): ReportedVertex {
  const [label, cost] = [vertexLabel?.(vertex), graph.vertexSites?.cost];
  return {
    id: vertexName(vertex),
    ...(label !== undefined && { label }),
    ...(cost && { cost: costless.has(vertex) ? null : cost[vertex] }),
  };
}

export function sitesIn({ edges, vertices }: ChosenSites): readonly ReportedSite[] {
  return vertices ?? edges;
}

/** Other sites, of the kind that these are. */
export function inPlaceOf({ vertices }: ChosenSites, sites: readonly ReportedSite[]): ChosenSites {
  return vertices ? { edges: [], vertices: sites as ReportedVertex[] } : { edges: sites as ReportedEdge[] };
}

/** A reported site as a line of a list. */
export function listLineFor(site: ReportedSite): string {
  if ('id' in site) return listName(site.id);
  return site.link === undefined ? listLine(site.source, site.target) : listName(site.link);
}

/** The reported sites that a reading has, ascending. It has none of the other kind. */
export function findSites(reading: Reading, { edges, vertices = [] }: SiteNames): number[] {
  const { graph, vertexName } = reading;
  if (!graph.vertexSites) return findEdges(reading, edges);
  const ids = new Set(vertices.map(({ id }) => id));
  return [...graph.vertexSites.constraint.keys()].filter((vertex) => ids.has(vertexName(vertex)));
}

export function reportEdge(reading: Reading, edge: number): ReportedEdge {
  const { source, target, weight, cost } = reading.graph;
  const names = namesOf(reading, edge);
  const link =
    (names.ids?.length ?? 0) > 1 &&
    reading.parallelLinks.has(siteOf(reading, edge)) &&
    reading.linkId?.(siteOf(reading, edge));
  return {
    source: reading.vertexName(source[edge]),
    target: reading.vertexName(target[edge]),
    weight: weight[edge],
    line: reading.edgeLine[edge],
    ...(cost && { cost: reading.costless.has(edge) ? null : cost[edge] }),
    ...names,
    ...(link && { link }),
  };
}

/** The ids and labels that the file has for an edge. */
export function namesOf(reading: Reading, edge: number): Partial<ReportedEdge> {
  const { source, target } = reading.graph;
  const entries = reading.linkId || reading.linkLabel ? entriesOf(reading, edge) : [];
  const ids = [...new Set(entries.flatMap((entry) => reading.linkId?.(entry) ?? []))];
  const names = {
    ids: ids.length > 0 ? ids : undefined,
    sourceLabel: reading.vertexLabel?.(source[edge]),
    targetLabel: reading.vertexLabel?.(target[edge]),
    label: entries.map((entry) => reading.linkLabel?.(entry)).find(Boolean),
  };
  return Object.fromEntries(Object.entries(names).filter(([, name]) => name !== undefined));
}

/** The reading with the monitors on the links that a report has them on. */
export function sitedAs(reading: Reading, edges: readonly ReportedEdge[]): Reading {
  return withSites(reading, edges.filter(({ link }) => link !== undefined).map(listLineFor));
}

/** The reported edges that a reading has. It goes by names, because an edit renumbers vertices and edges. */
export function findEdges(
  reading: Reading,
  wanted: readonly Pick<ReportedEdge, 'source' | 'target'>[],
): number[] {
  const partners = new Map<string, Set<string>>();
  for (const { source, target } of wanted) {
    partners.set(source, (partners.get(source) ?? new Set<string>()).add(target));
    partners.set(target, (partners.get(target) ?? new Set<string>()).add(source));
  }

  const { vertexCount, edgeCount, source, target } = reading.graph;
  const partnersOf = Array.from({ length: vertexCount }, (_, v) => partners.get(reading.vertexName(v)));
  const found: number[] = [];
  for (let e = 0; e < edgeCount; e++) {
    if (partnersOf[source[e]]?.has(reading.vertexName(target[e]))) found.push(e);
  }
  return found;
}

/** An edge's ids and label for people, such as "P7, P8 (Mill Lane)". It is empty if the file has neither. */
export function linkName({ link, ids: all = [], label }: Partial<ReportedEdge>): string {
  const ids = link === undefined ? all : [link];
  if (label === undefined || ids.includes(label)) return ids.join(', ');
  return ids.length > 0 ? `${ids.join(', ')} (${label})` : label;
}
