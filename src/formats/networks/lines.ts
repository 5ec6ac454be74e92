// From lines on a map to a network. A line is cut wherever it shares a point with another, or with itself.
import Flatbush from 'flatbush';
import { Partition } from '../../graph/components';
import { distanceIn, EARTH_RADIUS } from '../core/geometry';
import type { Position, Space } from '../reading';

/** The points are numbered, and one number stands for one place. */
export type Line = readonly number[];

/** Each line's pieces, as the places in it of their first and last point. */
export function cutAtJunctions(lines: readonly Line[], pointCount: number): [from: number, to: number][][] {
  const uses = new Uint8Array(pointCount);
  for (const line of lines) for (const point of line) uses[point] = Math.min(2, uses[point] + 1);
  return lines.map((line) => {
    const cuts = [...line.keys()].filter((at) => at === 0 || at === line.length - 1 || uses[line[at]] > 1);
    return cuts.slice(1).map((to, piece) => [cuts[piece], to]);
  });
}

/** Finds the ends of lines that lie near each other. */
export class LineEnds {
  readonly points: readonly number[];
  private readonly index: Flatbush;

  /** There must be at least one line. */
  constructor(
    lines: readonly Line[],
    private readonly positions: readonly Position[],
    private readonly space: Space,
  ) {
    this.points = [...new Set(lines.flatMap((line) => [line[0], line[line.length - 1]]))];
    this.index = new Flatbush(this.points.length);
    for (const point of this.points) this.index.add(positions[point][0], positions[point][1]);
    this.index.finish();
  }

  /** The ends at most so far from a point, itself included. */
  within(distance: number, point: number): { point: number; distance: number }[] {
    const { positions, space } = this;
    const [x, y] = positions[point];
    const radians = Math.PI / 180;
    // The box is a little generous, and the true distance decides.
    const up = 1.001 * (space.isGeographic ? distance / (EARTH_RADIUS * radians) : distance);
    const across = space.isGeographic ? up / Math.cos(Math.min(89.9, Math.abs(y) + up) * radians) : up;
    return this.index
      .search(x - across, y - up, x + across, y + up)
      .map((found) => this.points[found])
      .map((other) => ({ point: other, distance: distanceIn(space, positions[point], positions[other]) }))
      .filter((other) => other.distance <= distance);
  }
}

/** The lines, with ends that are at most `distance` apart, directly or through others, made one point. */
export function snapped(
  lines: readonly Line[],
  ends: LineEnds,
  pointCount: number,
  distance: number,
): Line[] {
  const groups = new Partition(pointCount);
  for (const point of ends.points)
    for (const near of ends.within(distance, point)) groups.merge(point, near.point);
  return lines.map((line) => line.map((point) => groups.find(point)));
}

/** The number of separate networks, and the distance that would join those whose ends come within `reach` of another. */
export function gapsBetween(
  lines: readonly Line[],
  ends: LineEnds,
  pointCount: number,
  reach: number,
): { partCount: number; widest?: { point: number; distance: number } } {
  const parts = new Partition(pointCount);
  for (const line of lines) for (const point of line) parts.merge(line[0], point);
  const partCount = new Set(lines.map((line) => parts.find(line[0]))).size;
  if (partCount === 1) return { partCount };
  const gaps = ends.points.flatMap((from) =>
    ends
      .within(reach, from)
      .flatMap((to) => (parts.find(from) === parts.find(to.point) ? [] : { from, ...to })),
  );
  let widest;
  // As in Kruskal's algorithm, a gap counts only if no narrower ones join the same parts.
  for (const gap of gaps.sort((a, b) => a.distance - b.distance)) {
    if (parts.find(gap.from) === parts.find(gap.point)) continue;
    parts.merge(gap.from, gap.point);
    widest = gap;
  }
  return { partCount, widest };
}
