// What the name of a coordinate system stands for, and how an export states it.
import type { Position, Space } from '../reading';
import type * as ReferenceSystems from '../reference-systems';

export const GEOGRAPHIC: Space = { isGeographic: true };

const DEGREES = /CRS:?8[34]h?\b|^WGS ?84$/i;
const LOCAL = /^(?:local$|LOCAL_CS\[|ENGCRS\[)/i;
const DEFINITION = /^(?:[A-Z_]+\s*\[|.*\+proj=)/i;
const CODE = /^(\d{4,6})$|(?:EPSG|ESRI)\D+(?:[\d.]+[:/]+)?(\d{4,6})(?!\d)/i;
/** Esri's and Google's numbers for Web Mercator. */
const WEB_MERCATOR = [102100, 102113, 900913];
/** EPSG has no codes from here on, and Esri does. */
const FIRST_ESRI_CODE = 37000;

const crsNamed = (name: string): unknown => ({ type: 'name', properties: { name } });

/** For a name such as `epsg:4326`, a definition as WKT or a PROJ string, or `local`. */
export function spaceNamed(written: string): Space {
  const name = written.trim();
  if (LOCAL.test(name))
    return {
      isLocal: true,
      unit: /UNIT\["met/i.test(name) ? 'm' : /UNIT\["foot/i.test(name) ? 'ft' : undefined,
    };
  if (DEFINITION.test(name)) return { ...definedBy(name), crs: crsNamed(name) };
  const [, bare, digits = bare] = CODE.exec(name) ?? [];
  const code = WEB_MERCATOR.includes(Number(digits)) ? 3857 : Number(digits);
  if (code === 4326 || DEGREES.test(name)) return GEOGRAPHIC;
  if (!code) return { crs: crsNamed(name) };
  return {
    ...definedBy(code),
    crs: crsNamed(`urn:ogc:def:crs:${code < FIRST_ESRI_CODE ? 'EPSG' : 'ESRI'}::${code}`),
  };
}

function definedBy(system: number | string): Space | undefined {
  // Loaded only now. The Markdown preview has an empty module in its place.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('../reference-systems') as Partial<typeof ReferenceSystems>).spaceDefinedBy?.(system);
}

export function isKnown({ isGeographic, isLocal, projection }: Space): boolean {
  return Boolean(isGeographic ?? isLocal ?? projection);
}

/** GeoJSON's `crs` member. Without one, any coordinates would be taken for degrees. */
export function crsOf({ crs, isGeographic, unit }: Space): unknown {
  const measure = unit === 'm' ? '"metre",1' : unit === 'ft' ? '"foot",0.3048' : '"unknown",1';
  return (
    crs ??
    crsNamed(
      isGeographic ? 'urn:ogc:def:crs:OGC:1.3:CRS84' : `LOCAL_CS["Local coordinates",UNIT[${measure}]]`,
    )
  );
}

/** National grids stay within this, and are then closer to the ground than a sphere is. */
const MOST_STRETCH = 0.005;
/** Of WGS 84: the equatorial radius in metres, and the squared eccentricity. */
const [RADIUS, ECCENTRICITY] = [6378137, 0.00669438];

/** The space, marked as stretched if its projection distorts distances at one of these positions. */
export function fittedTo(space: Space, positions: readonly Position[]): Space {
  const { projection } = space;
  if (!projection) return space;
  const step = 10 / projection.metresPerUnit;
  const isStretched = positions.some(([x, y]) => {
    const [longitude, latitude] = projection.toDegrees([x, y]);
    const radians = Math.PI / 180;
    const squash = 1 - ECCENTRICITY * Math.sin(latitude * radians) ** 2;
    const east = (RADIUS * radians * Math.cos(latitude * radians)) / Math.sqrt(squash);
    const north = (RADIUS * radians * (1 - ECCENTRICITY)) / squash ** 1.5;
    return [projection.toDegrees([x + step, y]), projection.toDegrees([x, y + step])].some(([lon, lat]) => {
      const metres = Math.hypot(wrapped(lon - longitude) * east, (lat - latitude) * north);
      return Math.abs(metres / 10 - 1) > MOST_STRETCH;
    });
  });
  return { ...space, isStretched };
}

/** A difference of longitudes, the short way round. */
export function wrapped(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

/** Gives longitude and latitude, in a space whose distances are measured on the Earth. */
export function degreesIn({
  isGeographic,
  isStretched,
  projection,
}: Space): ((position: Position) => Position) | undefined {
  return isGeographic ? (position) => position : isStretched ? projection?.toDegrees : undefined;
}

/** Of the distances in a space, if it is known. */
export function distanceUnitIn(space: Space): string | undefined {
  return degreesIn(space) ? 'm' : space.unit;
}
