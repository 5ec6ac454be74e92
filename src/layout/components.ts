import { adjacencyOf } from '../graph/adjacency';
import { breadthFirstForest } from '../graph/breadth-first';
import type { Topology } from '../graph/graph';

/** A connected part of a graph, with its vertices numbered afresh so that neighbours lie close in memory. */
export interface Component {
  /** own vertex → the graph's vertex */
  readonly vertices: Int32Array;
  /** own vertex → its first arc; the last entry ends the arcs */
  readonly start: Int32Array;
  /** arc → the own vertex at the far end */
  readonly neighbour: Int32Array;
  /** arc → the graph's edge */
  readonly edge: Int32Array;
  /** arc → how long the edge should be; all are 1 if this is absent */
  readonly length?: Float32Array;
}

export function splitIntoComponents(graph: Topology): Component[] {
  const adjacency = adjacencyOf(graph);
  const { order, layer } = breadthFirstForest(graph);
  const rank = new Int32Array(graph.vertexCount);
  order.forEach((v, i) => (rank[v] = i));

  const start = new Int32Array(graph.vertexCount + 1);
  const neighbour = new Int32Array(2 * graph.edgeCount);
  const edge = new Int32Array(2 * graph.edgeCount);
  const components: Component[] = [];
  for (let i = 0, first = 0, arcCount = 0; i < order.length; i++) {
    for (let arc = adjacency.start[order[i]]; arc < adjacency.start[order[i] + 1]; arc++) {
      edge[arcCount] = adjacency.edge[arc];
      neighbour[arcCount++] = rank[adjacency.neighbour[arc]] - first;
    }
    const end = i + 1;
    start[end] = arcCount;
    if (end < order.length && layer[order[end]] > 0) continue;
    components.push({
      vertices: order.subarray(first, end),
      start: start.subarray(first, end + 1),
      neighbour,
      edge,
    });
    first = end;
  }
  return components;
}

import { boxOf, translate, type Points } from './points';

/** The room between two drawings, in edge lengths. It is more than 1 so that a gap does not look like an edge. */
export const GAP = 1.5;
/** Width over height of the whole. */
const ASPECT = 1.3;

/** Moves drawings into rows, tallest first, that run right and down from the corner at (left, top). */
export function pack(drawings: readonly Points[], left: number, top: number): void {
  const items = drawings.map((points) => {
    const box = boxOf(points);
    return { points, box, width: box.maxX - box.minX + GAP, height: box.maxY - box.minY + GAP };
  });
  // Rounding keeps drawings of nearly one height in the file's order.
  items.sort((a, b) => Math.round(b.height) - Math.round(a.height));
  const area = items.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = items.reduce((most, { width }) => Math.max(most, width), Math.sqrt(area * ASPECT));

  let [across, down, rowHeight] = [0, 0, 0];
  for (const { points, box, width, height } of items) {
    if (across + width > rowWidth) [across, down, rowHeight] = [0, down + rowHeight, 0];
    translate(points, left + across - box.minX, top - down - box.maxY);
    across += width;
    rowHeight = Math.max(rowHeight, height);
  }
}
