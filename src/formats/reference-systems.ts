// Coordinate systems, from proj4 and the EPSG register. This is a bundle of its own, since it is slow to load.
import register from 'epsg-index/all.json';
import proj4 from 'proj4';
import type { Space } from './reading';

/** What proj4 makes of a definition, beyond what its types say. */
interface Parsed {
  readonly names: readonly string[];
  readonly to_meter?: number;
  readonly a: number;
  readonly datum_params?: readonly unknown[];
}

const UNITS = [
  [1, 'm'],
  [0.3048, 'ft'],
  [1000, 'km'],
] as const;

/** The equatorial radius of WGS 84 and GRS 80, whose datums lie within a metre or two of each other. */
const MODERN_RADIUS = 6378137;

/** The space of an EPSG code, or of a definition as WKT or a PROJ string. Undefined if it is not known. */
export function spaceDefinedBy(system: number | string): Space | undefined {
  const definition = typeof system === 'string' ? system : register[system]?.proj4;
  if (!definition) return undefined;
  try {
    // No grids are bundled. Britain's has a standard approximation, which is good to a few metres.
    const usable = definition
      .replace(/\+nadgrids=OSTN\S*/, '+datum=OSGB36')
      .replace(/\+(?:nad|geoid)grids=[^@\s]\S*/g, '');
    const {
      names,
      to_meter: metresPerUnit = 1,
      a,
      datum_params: shift,
    } = new proj4.Proj(usable) as unknown as Parsed;
    if (names.includes('longlat')) return { isGeographic: true };
    const converter = proj4(usable, 'WGS84');
    const convert =
      (way: 'forward' | 'inverse') =>
      ([x, y]: readonly number[]) => {
        try {
          return converter[way]([x, y]) ?? [NaN, NaN];
        } catch {
          return [NaN, NaN];
        }
      };
    return {
      unit: UNITS.find(([metres]) => Math.abs(metres / metresPerUnit - 1) < 1e-4)?.[1],
      projection: {
        toDegrees: convert('forward'),
        fromDegrees: convert('inverse'),
        metresPerUnit,
        isDatumKnown: a === MODERN_RADIUS || shift !== undefined,
      },
    };
  } catch {
    return undefined;
  }
}
