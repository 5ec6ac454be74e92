// The line of an edge, from its source over its bends to its target.
import type { Topology } from '../graph/graph';
import { type Box, boxOf, makePoints, type Points } from '../layout/points';

/** The bends of all edges, one after another. */
export interface Bends extends Points {
  /** edge → its first bend; the last entry ends the bends */
  readonly start: Int32Array;
}

/** Where a graph's vertices and bends lie. */
export interface Places extends Points {
  readonly bends?: Bends;
}

export type Place = readonly [x: number, y: number];

/** A line through some places. */
export type Course = readonly Place[];

/** Takes a straight line between two places. */
export type Trace = (x1: number, y1: number, x2: number, y2: number) => void;

/** From an edge, an x and a y for each bend, in the order of the edges. Undefined without any. */
export function bendsFrom(edgeCount: number, numbers: ArrayLike<number>): Bends | undefined {
  if (numbers.length === 0) return undefined;
  const bends = { ...makePoints(numbers.length / 3), start: new Int32Array(edgeCount + 1) };
  for (let bend = 0; bend < bends.x.length; bend++) {
    bends.start[numbers[3 * bend] + 1]++;
    [bends.x[bend], bends.y[bend]] = [numbers[3 * bend + 1], numbers[3 * bend + 2]];
  }
  for (let e = 0; e < edgeCount; e++) bends.start[e + 1] += bends.start[e];
  return bends;
}

/** The bends of some edges, numbered in the order given. */
export function pickBends({ start, x, y }: Bends, edges: ArrayLike<number>): Bends | undefined {
  const numbers: number[] = [];
  for (let own = 0; own < edges.length; own++)
    for (let bend = start[edges[own]]; bend < start[edges[own] + 1]; bend++)
      numbers.push(own, x[bend], y[bend]);
  return bendsFrom(edges.length, numbers);
}

export function movedBends(
  bends: Bends | undefined,
  moveX: (x: number) => number,
  moveY: (y: number) => number,
): Bends | undefined {
  return bends && { start: bends.start, x: bends.x.map(moveX), y: bends.y.map(moveY) };
}

/** The box around the vertices and the bends. */
export function boxAround(places: Places): Box {
  const [a, b] = [boxOf(places), boxOf(places.bends ?? makePoints(0))];
  return {
    minX: Math.min(a.minX, b.minX),
    minY: Math.min(a.minY, b.minY),
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
  };
}

export function traceEdge(
  { source, target }: Topology,
  { x, y, bends }: Places,
  edge: number,
  trace: Trace,
): void {
  let fromX = x[source[edge]];
  let fromY = y[source[edge]];
  if (bends)
    for (let bend = bends.start[edge]; bend < bends.start[edge + 1]; bend++)
      trace(fromX, fromY, (fromX = bends.x[bend]), (fromY = bends.y[bend]));
  trace(fromX, fromY, x[target[edge]], y[target[edge]]);
}

export function courseOf(graph: Topology, places: Places, edge: number): Course {
  const course: Place[] = [[places.x[graph.source[edge]], places.y[graph.source[edge]]]];
  traceEdge(graph, places, edge, (_, __, x, y) => course.push([x, y]));
  return course;
}

export function drawnLength(graph: Topology, places: Places, edge: number): number {
  let length = 0;
  traceEdge(graph, places, edge, (x1, y1, x2, y2) => (length += Math.hypot(x2 - x1, y2 - y1)));
  return length;
}

/** The place at a share of the way along an edge, and so far to one side of it. */
export function placeAlong(
  graph: Topology,
  places: Places,
  edge: number,
  share = 0.5,
  aside = 0,
): [number, number] {
  let remaining = share * drawnLength(graph, places, edge);
  let place: [number, number] = [places.x[graph.source[edge]], places.y[graph.source[edge]]];
  traceEdge(graph, places, edge, (x1, y1, x2, y2) => {
    const length = Math.hypot(x2 - x1, y2 - y1);
    const [right, down] = [(x2 - x1) / length, (y2 - y1) / length];
    if (remaining >= 0 && length > 0)
      place = [x1 + remaining * right + aside * down, y1 + remaining * down - aside * right];
    remaining -= length;
  });
  return place;
}
