import type { Topology } from '../graph/graph';
import { alignTo, centreOn, spread } from './align';
import { byCommunities, hasHubs } from './communities';
import { type Component, GAP, pack, splitIntoComponents } from './components';
import { ComponentLayout } from './layout-component';
import { withMapLengths } from './map-lengths';
import { unfolded } from './mesh/unfold';
import {
  boxOf,
  distanceBetween,
  knownCount,
  longerSide,
  makePoints,
  overwrite,
  pick,
  type Points,
  scale,
} from './points';
import { separate } from './separate';

/** `distances` keeps hops true to scale, `communities` opens tight groups, and `auto` takes that for graphs with hubs. */
export type LayoutKind = 'auto' | 'distances' | 'communities';

export interface LayoutOptions {
  readonly kind?: LayoutKind;
  /** Vertices with a known place here are drawn exactly there. */
  readonly pins?: Points;
  /** Where the vertices were before an edit. */
  readonly previous?: Points;
  /** edge → its weight, in case the weights turn out to be lengths */
  readonly weight?: Float64Array;
}

/** With a greater share of its vertices pinned, a component follows the pins by distances. */
const FEW_PINS = 0.1;

/** A component on its way into the picture. */
interface Part {
  readonly component: Component;
  readonly pins: Points;
  readonly pinCount: number;
  readonly points: Points;
  /** Absent when there was nothing to work out. */
  readonly layout?: ComponentLayout;
  /** Its pinned vertices move alone. */
  readonly keepsShape?: boolean;
}

/** Places every vertex. Edges come out about 1 long, unless pins set another scale. */
export function layOut(graph: Topology, options: LayoutOptions = {}): Points {
  const unknown = makePoints(graph.vertexCount, NaN);
  const { pins = unknown, previous = unknown, weight, kind = 'auto' } = options;

  const parts = splitIntoComponents(graph).map((component): Part => {
    const ownPins = pick(pins, component.vertices);
    const part = { component, pins: ownPins, pinCount: knownCount(ownPins) };
    const size = component.vertices.length;
    if (size === 1 || part.pinCount === size) return { ...part, points: makePoints(size) };
    const before = pick(previous, component.vertices);
    const isFree = part.pinCount <= FEW_PINS * size;
    if (isFree && size > 3 && (kind === 'auto' ? hasHubs(component) : kind === 'communities')) {
      const points = byCommunities(component, before);
      separate(points);
      return { ...part, points, keepsShape: true };
    }
    const sheet = part.pinCount === 0 && unfolded(component);
    if (sheet) {
      if (knownCount(before) >= 2) alignTo(sheet, before);
      return { ...part, points: sheet };
    }
    const measured = weight ? withMapLengths(component, weight) : component;
    const layout = new ComponentLayout(measured, graph.vertexCount);
    const points = layout.draw(before);
    if (!measured.length) separate(points);
    return { ...part, layout, points };
  });
  const pinned = parts.filter((part) => part.pinCount > 0);
  const free = parts.filter((part) => part.pinCount === 0).map((part) => part.points);

  const unit = edgeLengthAmong(graph, pins, pinned);
  let [left, top] = pinned.length > 0 ? [-Infinity, -Infinity] : [0, 0];
  for (const part of pinned) {
    scale(part.pins, 1 / unit);
    if (part.keepsShape) alignTo(part.points, part.pins);
    if (part.layout) part.layout.pin(part.points, part.pins);
    else overwrite(part.points, part.pins);
    const { maxX, maxY } = boxOf(part.points);
    left = Math.max(left, maxX + GAP);
    top = Math.max(top, maxY);
  }
  pack(free, left, top);

  const result = gather(parts, graph.vertexCount);
  scale(result, unit);
  if (pinned.length > 0) overwrite(result, pins);
  else centreOn(result, previous);
  return result;
}

/** The median drawn length of the edges that have one, or undefined if none has. */
function typicalEdgeLength({ source, target }: Topology, points: Points): number | undefined {
  const lengths = Float64Array.from(source, (u, e) => distanceBetween(points, u, target[e]));
  const sorted = lengths.filter((length) => length > 0).sort();
  return sorted.at(sorted.length >> 1);
}

/** How far apart vertices typically are. In a large graph of small diameter that is much less than an edge's length. */
export function vertexSpacing(graph: Topology, points: Points): number {
  const even = Math.max(0, longerSide(boxOf(points))) / Math.max(1, Math.sqrt(graph.vertexCount) - 1) || 1;
  return Math.min(even, typicalEdgeLength(graph, points) ?? Infinity);
}

/** How long an edge should be in the pins' coordinates, from the best evidence that they give. */
function edgeLengthAmong(graph: Topology, pins: Points, pinned: readonly Part[]): number {
  let [pinSpread, drawnSpread] = [0, 0];
  for (const part of pinned) {
    if (!part.layout && !part.keepsShape) continue;
    pinSpread += spread(part.pins, part.pins);
    drawnSpread += spread(part.points, part.pins);
  }
  if (pinSpread > 0 && drawnSpread > 0) return Math.sqrt(pinSpread / drawnSpread);
  const extent = longerSide(boxOf(pins));
  return typicalEdgeLength(graph, pins) ?? (extent > 0 ? extent / Math.sqrt(graph.vertexCount) : 1);
}

function gather(parts: readonly Part[], vertexCount: number): Points {
  const all = makePoints(vertexCount);
  for (const { component, points } of parts) {
    component.vertices.forEach((v, own) => {
      all.x[v] = points.x[own];
      all.y[v] = points.y[own];
    });
  }
  return all;
}
