// Naming a graph's edges from outside its file: by a link's id, or by two ends.
import { adjacencyOf } from '../graph/adjacency';
import { normalised, quoted } from './core/characters';
import { positionName } from './core/geometry';
import { IdIndex } from './core/id-index';
import { PRICELESS } from './core/measures';
import { plainNumeral } from './core/spelling';
import { linksOf } from './edge-entries';
import type { Reading } from './reading';
import { listLine } from './writers/edge-list';

const NAME = String.raw`("(?:[^"\\]|\\.)*"|\([^()]*\)|[^\s,;"]+?)`;
const TWO_ENDS = new RegExp(String.raw`^${NAME}(?:\s*--\s*|\s*[,;]\s*|\s+)${NAME}$`);

export function listLineOf({ graph, vertexName }: Reading, edge: number): string {
  return listLine(vertexName(graph.source[edge]), vertexName(graph.target[edge]));
}

export function unquoted(name: string): string {
  try {
    return name[0] === '"' ? (JSON.parse(name) as string) : name;
  } catch {
    return name;
  }
}

/** The sites that a name stands for, or else why there are none. */
export type Found = Named | { readonly fault: string };

export interface Named {
  readonly sites: readonly number[];
  /** If an id has singled out one of an edge's parallel links: that id, and the link's entry. */
  readonly link?: { readonly id: string; readonly entry: number };
}

const finders = new WeakMap<Reading['entries'], EdgeFinder>();

export function edgeFinderOf(reading: Reading): EdgeFinder {
  if (!finders.has(reading.entries)) finders.set(reading.entries, new EdgeFinder(reading));
  return finders.get(reading.entries) as EdgeFinder;
}

class EdgeFinder {
  private readonly vertices = new Map<string, number>();
  private readonly byId: IdIndex;
  private byPosition?: Map<string, number>;

  constructor(private readonly reading: Reading) {
    const { graph, entries, linkId, linkLabel } = reading;
    for (let v = 0; v < graph.vertexCount; v++) this.vertices.set(reading.vertexName(v), v);
    // Where links have no ids, as in WNTR's GeoJSON, their names serve.
    const idOf = linkId ?? linkLabel;
    this.byId = new IdIndex('', idOf ? entries.count : 0, (entry) => idOf?.(entry));
  }

  /** A vertex of a layer also goes by its position, which was its name before its own was found. */
  private vertexNamed(name: string): number | undefined {
    const named = this.vertices.get(normalised(name)) ?? this.vertices.get(plainNumeral(name));
    if (named !== undefined || name[0] !== '(') return named;
    this.byPosition ??= new Map(
      Array.from(this.reading.positions, ([vertex, position]) => [positionName(position), vertex]),
    );
    return this.byPosition.get(name);
  }

  /** What the entries of one id or one place name. */
  ofEntries(entries: readonly number[]): Named {
    const { reading } = this;
    const edges = [...new Set(entries.map((entry) => reading.entries.edge[entry]))];
    const id =
      edges.length === 1 && reading.parallelLinks.has(entries[0]) ? reading.linkId?.(entries[0]) : undefined;
    // An id that also stands for other edges could not name this link in a list.
    const isOwn =
      id !== undefined && this.byId.find(id)?.every((entry) => reading.entries.edge[entry] === edges[0]);
    return isOwn ? { sites: edges, link: { id, entry: entries[0] } } : { sites: edges };
  }

  /** A line of a list: a link's id, or else two ends. */
  named(line: string): Found {
    const byId = this.withId(unquoted(line.trim()));
    const ends = 'fault' in byId && TWO_ENDS.exec(line.trim());
    return ends ? this.between(unquoted(ends[1]), unquoted(ends[2])) : byId;
  }

  withId(id: string): Found {
    const entries = this.byId.find(id);
    if (entries) return this.ofEntries(entries);
    return {
      fault: `No link has the id ${quoted(id)}.${this.byId.size === 0 ? " The file's links have no ids, so name an edge by its two ends." : ''}`,
    };
  }

  /** `id` may say which of the edge's links is meant. */
  between(source: string, target: string, id?: string): Found {
    const [u, v] = [source, target].map((name) => this.vertexNamed(name));
    if (u === undefined || v === undefined)
      return { fault: `No vertex is named ${quoted(u === undefined ? source : target)}.` };
    const { start, neighbour, edge } = adjacencyOf(this.reading.graph);
    const at = neighbour.subarray(start[u], start[u + 1]).indexOf(v);
    if (at < 0) return { fault: `No edge joins ${quoted(source)} and ${quoted(target)}.` };
    const link = id ? this.withId(id) : undefined;
    const found = edge[start[u] + at];
    return link && 'sites' in link && link.link && link.sites[0] === found ? link : { sites: [found] };
  }
}

/** The reading with a monitor on each parallel link that these lines name, at that link's cost. */
export function withSites(reading: Reading, lines: readonly string[]): Reading {
  if (reading.parallelLinks.size === 0 || !reading.linkId || reading.graph.vertexSites) return reading;
  const sites = new Map(reading.sites);
  const costless = new Set(reading.costless);
  const cost = reading.graph.cost?.slice();
  for (const found of lines.map((line) => edgeFinderOf(reading).named(line))) {
    if ('fault' in found || !found.link) continue;
    const [edge, own] = [found.sites[0], reading.linkCost?.(found.link.entry) ?? 0];
    sites.set(edge, found.link.entry);
    if (own === PRICELESS) costless.add(edge);
    if (cost) cost[edge] = own === PRICELESS ? 0 : own;
  }
  const graph = { ...reading.graph, ...(cost && { cost }) };
  return sites.size === 0
    ? reading
    : { ...reading, graph, sites, costless, unlisted: reading.unlisted ?? reading.graph };
}

/** The entry of the link that carries an edge's monitor: the one that was named, or else the cheapest. */
export function siteOf(reading: Reading, edge: number): number {
  const costOf = reading.linkCost ?? (() => 0);
  return (
    reading.sites?.get(edge) ??
    linksOf(reading, edge).reduce((best, link) => (costOf(link.entry) < costOf(best.entry) ? link : best))
      .entry
  );
}
