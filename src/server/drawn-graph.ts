import { createHash } from 'node:crypto';
import { excerptOf, surroundings } from '../figure/surroundings';
import type { Reading } from '../formats/reading';
import { allVertices, type Graph } from '../graph/graph';
import type { Column, SceneGraph } from '../protocol/scene';
import { type FileDrawing, fileDrawingOf } from '../report/file-drawing';
import { graphDigest } from '../report/graph-digest';
import { findSites, type SiteNames } from '../report/reported-sites';
import type { GraphDocument } from './graph-document';

/** Between the numbers of a reading and those of its scene. Undefined where the other side has no such thing. */
interface Numbering {
  inScene(number: number): number | undefined;
  inReading(number: number): number | undefined;
}

/** What a preview draws of a document: its graph or, if that is too large, the solution's surroundings. */
export interface DrawnGraph extends Pick<SceneGraph, 'id' | 'partial'> {
  readonly graph: Graph;
  readonly drawing: FileDrawing;
  /** The reading's numbers of what is drawn. */
  readonly kept: Readonly<Record<'vertices' | 'edges', readonly number[]>>;
  readonly edges: Numbering;
  readonly vertices: Numbering;
  /** One of those two. */
  readonly sites: Numbering;
}

const latest = new WeakMap<Reading, { maxEdges: number; centre?: readonly number[]; drawn: DrawnGraph }>();

export function drawnGraphOf(document: GraphDocument, maxEdges: number): DrawnGraph {
  const { reading } = document;
  const isWhole = reading.graph.edgeCount <= maxEdges && reading.graph.vertexCount <= 2 * maxEdges;
  const centre = isWhole ? undefined : document.solution?.chosen;
  const known = latest.get(reading);
  if (known?.maxEdges === maxEdges && known.centre === centre) return known.drawn;
  const drawn = draw(reading, isWhole ? undefined : surroundings(reading.graph, centre ?? [], maxEdges));
  latest.set(reading, { maxEdges, centre, drawn });
  return drawn;
}

function draw(reading: Reading, keptEdges: Int32Array | undefined): DrawnGraph {
  const excerpt = keptEdges && excerptOf(reading.graph, keptEdges);
  const { graph } = excerpt ?? reading;
  const edges = numbering(reading.graph.edgeCount, keptEdges);
  const vertices = numbering(reading.graph.vertexCount, excerpt?.vertices);
  const kept = {
    vertices: excerpt?.vertices ?? [...allVertices(graph)],
    edges: [...(keptEdges ?? graph.source.keys())],
  };
  const drawing = fileDrawingOf(reading, kept.vertices, kept.edges);
  const naming = { ...drawing, positions: undefined, bends: undefined };
  const hash = createHash('sha256').update(JSON.stringify([naming, graph.edgeCount]));
  for (const column of Object.values(columnsOf(graph, drawing))) hash.update(column ?? ' ');
  // What the page keeps under an id, such as the chart, is about the whole graph.
  if (excerpt ?? graph.table) hash.update(graphDigest(reading));
  const sites = graph.vertexSites ? vertices : edges;
  return {
    id: hash.digest('base64url'),
    graph,
    drawing,
    partial: excerpt && true,
    kept,
    edges,
    vertices,
    sites,
  };
}

export function columnsOf(
  graph: Graph,
  { positions, bends }: FileDrawing,
): Record<Column, NodeJS.ArrayBufferView | undefined> {
  const { source, target, weight, constraint, cost, length, ways, vertexWeight, vertexSites } = graph;
  const ofVertices = {
    vertexWeight,
    vertexConstraint: vertexSites?.constraint,
    vertexCost: vertexSites?.cost,
  };
  return { source, target, weight, constraint, positions, bends, cost, length, ways, ...ofVertices };
}

function numbering(count: number, kept: ArrayLike<number> | undefined): Numbering {
  if (!kept) {
    const same = (number: number): number | undefined => (number >= 0 && number < count ? number : undefined);
    return { inScene: same, inReading: same };
  }
  const places = new Int32Array(count).fill(-1);
  for (let place = 0; place < kept.length; place++) places[kept[place]] = place;
  return {
    inScene: (number) => (places[number] >= 0 ? places[number] : undefined),
    inReading: (number) => kept[number],
  };
}

/** Those of an answer's sites that are drawn. */
export function sitesInScene(reading: Reading, drawn: DrawnGraph, sites: SiteNames): number[] {
  return findSites(reading, sites).flatMap((site) => drawn.sites.inScene(site) ?? []);
}
