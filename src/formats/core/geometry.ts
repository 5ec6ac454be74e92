// What a file's coordinates mean, and the courses of its links.
import { geoDistance } from 'd3-geo';
import type { Position, Space } from '../reading';

/** The mean radius, in metres. */
export const EARTH_RADIUS = 6371008.8;

export const GEOGRAPHIC: Space = { isGeographic: true };

/** EPSG numbers its geographic systems from 4000, apart from a few projections among them. */
const GEOGRAPHIC_CRS =
  /CRS:?8[34]|\+proj=l(?:onglat|atlong)|^WGS ?84$|^GEOGC|EPSG\D+(?:[\d.]+:)?(?:4[0-3]\d\d|4[67]\d\d|6318|7844)(?!\d)/i;
/** UTM on WGS 84 and ETRS89, and the British and French national grids. */
const METRIC_CRS = /\+units=m\b|EPSG\D+(?:32[67]\d\d|258\d\d|27700|2154)(?!\d)/i;

/** The space that a reference system's name stands for, such as `epsg:4326` or a PROJ string. */
export function spaceNamed(name: string): Space {
  const code = /^epsg:(\d+)$/i.exec(name.trim())?.[1];
  const crs = { type: 'name', properties: { name: code ? `urn:ogc:def:crs:EPSG::${code}` : name } };
  if (GEOGRAPHIC_CRS.test(name.trim())) return { isGeographic: true, crs: code === '4326' ? undefined : crs };
  return { unit: METRIC_CRS.test(name) ? 'm' : undefined, crs };
}

export function isOnEarth([longitude, latitude]: Position): boolean {
  return Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;
}

/** In metres along a great circle, or else in the coordinates' own unit. */
export function distanceIn({ isGeographic }: Space, a: Position, b: Position): number {
  return isGeographic
    ? EARTH_RADIUS * geoDistance([a[0], a[1]], [b[0], b[1]])
    : Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** To a millionth, since further digits would only be noise that makes proofs slower. */
export function lengthIn(space: Space, path: readonly Position[]): number {
  let length = 0;
  for (let at = 1; at < path.length; at++) length += distanceIn(space, path[at - 1], path[at]);
  return length < 1 ? Number(length.toPrecision(7)) : Math.round(length * 1e6) / 1e6;
}

/** Whether a column or an attribute of this name may hold well-known text. */
export function isGeometryTitle(key: string): boolean {
  return /^(?:the)?geom(?:etry)?$|^wkt|wkt$/.test(key);
}

/** The points of a line in well-known text: `LINESTRING (1 2, 3 4)`. */
export function pathOfWkt(text = ''): Position[] | undefined {
  const points = /^\s*(?:SRID=\d+;)?(?:MULTI)?LINESTRING\s*[ZM]{0,2}\s*\(+([^()]*)\)+\s*$/i.exec(text)?.[1];
  const path = points?.split(',').map((point) => point.trim().split(/\s+/).map(Number));
  return path && path.length > 1 && path.every((point) => point.length > 1 && point.every(Number.isFinite))
    ? path
    : undefined;
}
