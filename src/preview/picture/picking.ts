import Flatbush from 'flatbush';
import { traceEdge } from '../../figure/courses';
import { SMALLEST_DOT } from '../../figure/dots';
import { vertexRadiusAt } from '../../figure/view';
import { adjacencyOf } from '../../graph/adjacency';
import { Role } from '../../graph/domination';
import type { Points } from '../../layout/points';
import type { Item } from '../../protocol/preview-messages';
import type { Frame } from './frame';
import type { Drawing } from './picture';
import { isShown } from './subset';

/** How many pixels the pointer may miss by, and how many more for a chosen edge, which is thick. */
const REACH = 6;
const CHOSEN_REACH = 3;

/** An R-tree of each layout that has been pointed at: its edges, then its vertices. */
const indexes = new WeakMap<Points, Flatbush>();

function indexOf({ graph, points }: Drawing): Flatbush {
  let index = indexes.get(points);
  if (index) return index;
  const { x, y } = points;
  index = new Flatbush(graph.edgeCount + graph.vertexCount);
  for (let e = 0; e < graph.edgeCount; e++) {
    let [minX, minY] = [x[graph.source[e]], y[graph.source[e]]];
    let [maxX, maxY] = [minX, minY];
    traceEdge(graph, points, e, (_, __, toX, toY) => {
      [minX, minY, maxX, maxY] = [
        Math.min(minX, toX),
        Math.min(minY, toY),
        Math.max(maxX, toX),
        Math.max(maxY, toY),
      ];
    });
    index.add(minX, minY, maxX, maxY);
  }
  for (let v = 0; v < graph.vertexCount; v++) index.add(x[v], y[v], x[v], y[v]);
  index.finish();
  indexes.set(points, index);
  return index;
}

/** What is drawn so many pixels right of and below the middle. A dot wins over the edges under it. */
export function itemAt(
  { picture, camera, subset, other }: Pick<Frame, 'picture' | 'camera' | 'subset' | 'other'>,
  right: number,
  down: number,
): Item | undefined {
  const { graph, roles } = picture;
  if (graph.vertexCount === 0) return undefined;
  const { start } = adjacencyOf(graph);
  const [x, y] = [camera.x + right / camera.zoom, camera.y - down / camera.zoom];
  const radius = vertexRadiusAt(picture.spacing * camera.zoom, picture);

  /** The lowest wins, and REACH or more is a miss. */
  const score = (item: Item): number => {
    const pixels = distanceTo(picture, item, x, y) * camera.zoom;
    if ('edge' in item)
      return pixels - (roles?.[item.edge] === Role.Chosen || other?.has(item.edge) ? CHOSEN_REACH : 0);
    // Sites must be in reach from any distance, and a chosen one is drawn larger.
    const isChosen = picture.vertexRoles?.[item.vertex] === Role.Chosen;
    if (graph.vertexSites && pixels <= radius + (isChosen ? REACH + 2 : 3))
      return pixels - (isChosen ? 3 : 2) * (REACH + CHOSEN_REACH);
    if (start[item.vertex] === start[item.vertex + 1]) return pixels - radius;
    return radius >= SMALLEST_DOT && pixels <= radius + 2 ? pixels - 2 * (REACH + CHOSEN_REACH) : REACH;
  };

  const around = (2 * REACH) / camera.zoom;
  let best: Item | undefined;
  let lowest = REACH;
  for (const found of indexOf(picture).search(x - around, y - around, x + around, y + around)) {
    const item = found < graph.edgeCount ? { edge: found } : { vertex: found - graph.edgeCount };
    const value = isShown(subset, item) ? score(item) : REACH;
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}

function distanceTo({ graph, points }: Drawing, item: Item, x: number, y: number): number {
  if ('vertex' in item) return Math.hypot(x - points.x[item.vertex], y - points.y[item.vertex]);
  let least = Infinity;
  traceEdge(graph, points, item.edge, (x1, y1, x2, y2) => {
    const [dx, dy, px, py] = [x2 - x1, y2 - y1, x - x1, y - y1];
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, Math.hypot(px - share * dx, py - share * dy));
  });
  return least;
}
