// Distances between a file's positions.
import { geoDistance } from 'd3-geo';
import type { Position, Space } from '../reading';
import { degreesIn } from './spaces';

/** The mean radius, in metres. */
export const EARTH_RADIUS = 6371008.8;

export function isOnEarth([longitude, latitude]: Position): boolean {
  return Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;
}

/** In metres along a great circle, or else in the coordinates' own unit. */
export function distanceIn(space: Space, a: Position, b: Position): number {
  const toDegrees = degreesIn(space);
  return toDegrees
    ? EARTH_RADIUS * geoDistance(toDegrees(a) as [number, number], toDegrees(b) as [number, number])
    : Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function lengthIn(space: Space, path: readonly Position[]): number {
  let length = 0;
  for (let at = 1; at < path.length; at++) length += distanceIn(space, path[at - 1], path[at]);
  return roundedLength(length);
}

/** To a millionth, since further digits would only be noise that makes proofs slower. */
export function roundedLength(length: number): number {
  return length < 1 ? Number(length.toPrecision(7)) : Math.round(length * 1e6) / 1e6;
}

/** What a vertex without a name is called. */
export function positionName([x, y]: Position): string {
  return `(${x},${y})`;
}
