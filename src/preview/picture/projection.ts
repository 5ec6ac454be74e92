import { movedBends } from '../../figure/courses';
import { type Projection, vertexRadiusAt } from '../../figure/view';
import { distanceBetween, makePoints, type Points } from '../../layout/points';
import { screenX, screenY } from './camera';
import type { Frame } from './frame';

/** What lies this many pixels outside may still reach into view. */
const MARGIN = 10;

/** Writes over the places of `spare`, an earlier projection, if they are as many. */
export function project({ picture, camera, viewport, subset }: Frame, spare?: Points): Projection {
  const { source, target, edgeCount, vertexCount } = picture.graph;
  const { x, y } = spare?.x.length === vertexCount ? spare : makePoints(vertexCount);
  const beyond = (value: number, size: number): number =>
    value < -MARGIN ? 1 : value > size + MARGIN ? 2 : 0;

  /** A bit for each side of the viewport that a place lies beyond. */
  const sidesOf = (x: number, y: number): number =>
    beyond(x, viewport.width) | (beyond(y, viewport.height) << 2);
  const outside = new Uint8Array(vertexCount);
  const vertices: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    x[v] = screenX(camera, viewport, picture.points.x[v]);
    y[v] = screenY(camera, viewport, picture.points.y[v]);
    outside[v] = sidesOf(x[v], y[v]);
    if (!outside[v] && subset?.vertices[v] !== 0) vertices.push(v);
  }
  const bends = movedBends(
    picture.points.bends,
    (x) => screenX(camera, viewport, x),
    (y) => screenY(camera, viewport, y),
  );
  const edges: number[] = [];
  for (let e = 0; e < edgeCount; e++) {
    let sides = outside[source[e]] & outside[target[e]];
    if (bends)
      for (let bend = bends.start[e]; sides && bend < bends.start[e + 1]; bend++)
        sides &= sidesOf(bends.x[bend], bends.y[bend]);
    if (!sides && subset?.edges[e] !== 0) edges.push(e);
  }

  const longest = Math.max(viewport.width, viewport.height);
  const points = { x, y };
  const length = edges.reduce(
    (sum, e) => sum + Math.min(longest, distanceBetween(points, source[e], target[e])),
    0,
  );
  const ink = length / (viewport.width * viewport.height);
  const spacing = picture.spacing * camera.zoom;
  return {
    x,
    y,
    bends,
    zoom: camera.zoom,
    vertices,
    edges,
    ink,
    spacing,
    vertexRadius: vertexRadiusAt(spacing, picture),
  };
}
