// What a layer's coordinates mean: as the user or the file says, unless the numbers themselves speak against it.
import { isOnEarth, lengthIn } from '../core/geometry';
import type { GraphBuilder } from '../core/graph-builder';
import { fittedTo, GEOGRAPHIC, isKnown, spaceNamed } from '../core/spaces';
import type { Choice, Position, Space } from '../reading';
import { numberIn } from '../structured/attributes';
import { characterAt } from '../structured/syntax';
import type { Layer } from './layer';

const SAMPLED_FEATURES = 200;
/** In metres: a metre, a foot, a kilometre and a mile. */
export const LENGTH_UNITS = [1, 0.3048, 1000, 1609.344];
/** The typical line of a drawing whose units are taken for degrees is longer than this, in metres. */
const LEAST_DRAWN_LENGTH = 20_000;

const DRAWING_CHOICES: readonly Choice[] = [
  { label: "They are a drawing's coordinates", options: { crs: 'local' } },
  { label: 'They are longitudes and latitudes', options: { crs: 'EPSG:4326' } },
];

/** `statedLength` is the attribute that holds the lines' own lengths, if there is one. */
export function spaceOf(
  layer: Layer,
  statedLength: string | undefined,
  { options, problems }: GraphBuilder,
): Space {
  const name = options.crs ?? layer.crs?.text;
  const stated = name === undefined ? undefined : spaceNamed(name);
  const { pointCount } = layer;
  if (pointCount === 0) return stated ?? {};
  let stray = 0;
  while (stray < pointCount && isOnEarth(layer.positionAt(stray))) stray++;
  const place = characterAt(layer.offset[stray % pointCount]);

  if (stated && !stated.isGeographic) {
    if (stray === pointCount && !stated.isLocal && !options.crs && hasFineDigits(layer)) {
      const cause = isKnown(stated)
        ? 'The file names a planar reference system'
        : 'This reference system is not known';
      const message = `${cause}, so the coordinates are read as planar, though they look like longitudes and latitudes.`;
      problems.warning('planar', message, layer.crs ?? place, [DRAWING_CHOICES[1], DRAWING_CHOICES[0]]);
    }
    const corners = cornersOf(layer);
    if (!stated.projection || corners.every((corner) => isOnEarth(stated.projection!.toDegrees(corner))))
      return fittedTo(stated, corners);
    const message =
      'These coordinates lie outside their reference system, so lengths are measured as they are drawn.';
    problems.warning('planar', message, place, 'crs');
    return { ...stated, projection: undefined };
  }
  if (stray < pointCount) {
    const isExpected = !stated && !layer.isInDegreesByDefault;
    const message = `${isExpected ? 'The file names no reference system' : 'These coordinates are no longitudes and latitudes'}, so all are read as planar, and lengths are in their unit.`;
    problems.warning('planar', message, place, 'crs');
    return {};
  }
  if (stated) return stated;
  const sign = signOfDrawing(layer, statedLength);
  if (!sign) return GEOGRAPHIC;
  const message = `These coordinates are read as a drawing's, and not as degrees of longitude and latitude, since ${sign}.`;
  problems.warning('planar', message, place, DRAWING_CHOICES);
  return {};
}

function hasFineDigits({ x, y, pointCount }: Layer): boolean {
  return [x, y].some((axis) => axis.subarray(0, pointCount).some((value) => !Number.isInteger(2 * value)));
}

/** The outermost points. */
function cornersOf(layer: Layer): Position[] {
  return [layer.x, layer.y].flatMap((axis) => {
    let [least, most] = [0, 0];
    for (let point = 1; point < layer.pointCount; point++) {
      if (axis[point] < axis[least]) least = point;
      if (axis[point] > axis[most]) most = point;
    }
    return [layer.positionAt(least), layer.positionAt(most)];
  });
}

/** Why coordinates that could be degrees are none, as a clause. */
function signOfDrawing(layer: Layer, statedLength: string | undefined): string | undefined {
  const { parts } = layer;
  const column = layer.columns.lists.get(statedLength ?? '');
  const lines = Array.from({ length: Math.min(parts.count, SAMPLED_FEATURES) }, (_, part) => {
    const path = layer.pathBetween(parts.start[part], parts.end[part] - 1);
    const stated = numberIn(column?.nameAt(parts.edge[part]) ?? '');
    return { metres: lengthIn(GEOGRAPHIC, path), stated };
  }).sort((a, b) => a.metres - b.metres);
  if (lines[lines.length >> 1].metres < LEAST_DRAWN_LENGTH) return undefined;
  const ratios = lines.filter(({ stated }) => stated > 0).map(({ metres, stated }) => metres / stated);
  // A road or a power line is often longer than the straight line that stands for it.
  const fits = (unit: number): boolean =>
    ratios.filter((ratio) => ratio < 1.1 * unit && ratio > 0.6 * unit).length > 0.7 * ratios.length;
  if (ratios.length === 0) return hasFineDigits(layer) ? undefined : 'all are round numbers';
  // ArcGIS gives the lengths of a layer in degrees as degrees, which tells nothing.
  if (LENGTH_UNITS.some(fits) || (/^shape/i.test(statedLength ?? '') && hasFineDigits(layer)))
    return undefined;
  return `on the Earth the lines would not be as long as their '${statedLength}' says`;
}
