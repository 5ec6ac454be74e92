// A geometry as a table's cell holds it: well-known text, GeoJSON, or well-known binary in hexadecimal.
import type { Position } from '../reading';
import { wktOfWkb } from './wkb';

export interface Course {
  readonly path: readonly Position[];
  /** Where the text has each position, from the start of the cell. */
  readonly starts?: readonly number[];
}

export interface Shape {
  readonly kind: 'line' | 'point' | 'area';
  /** A point is a course of one position. An area has none. */
  readonly courses: readonly Course[];
  /** The EPSG code of its coordinates, if it states one. */
  readonly srid?: string;
}

const KINDS =
  'POINT|LINESTRING|CIRCULARSTRING|COMPOUNDCURVE|CURVE|(?:CURVE)?POLYGON|SURFACE|GEOMETRYCOLLECTION';
const WKT = new RegExp(
  String.raw`^\s*(?:SRID=(\d+);)?(?:MULTI)?(?:${KINDS})\s*[ZM]{0,2}\s*(?:\(|EMPTY)`,
  'i',
);
const WORD = new RegExp(`^(?:(?:MULTI)?(?:${KINDS})[ZM]{0,2}|EMPTY)$`);
const HEX = /^0[01](?:[\da-f]{2}){20,}$/i;

export function isShape(text: string): boolean {
  return WKT.test(text) || (text.length > 30 && shapeIn(text) !== undefined);
}

/** Undefined if the text is no geometry, or a faulty one. */
export function shapeIn(text: string): Shape | undefined {
  if (WKT.test(text)) return shapeOfWkt(text);
  try {
    if (text[0] === '{')
      return shapeOfJson(JSON.parse(text.includes('"') ? text : text.replaceAll("'", '"')) as Geometry);
    if (!HEX.test(text)) return undefined;
    const bytes = Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    const shape = shapeOfWkt(wktOfWkb(bytes));
    return shape && { ...shape, courses: shape.courses.map(({ path }) => ({ path })) };
  } catch {
    return undefined;
  }
}

/** The points of a line in well-known text: `LINESTRING (1 2, 3 4)`. */
export function pathOfWkt(text = ''): readonly Position[] | undefined {
  const shape = WKT.test(text) ? shapeOfWkt(text) : undefined;
  return shape?.kind === 'line' && shape.courses.length === 1 ? shape.courses[0].path : undefined;
}

const TOKEN = /([a-z]+)(?:\s*(ZM|Z|M)\b)?|[(),]|([-+.\d][^(),]*)/gi;

function shapeOfWkt(text: string): Shape | undefined {
  const srid = WKT.exec(text)?.[1];
  const found: Record<Shape['kind'], { path: Position[]; starts: number[] }[]> = {
    line: [],
    point: [],
    area: [],
  };
  /** For each open bracket, the type that it belongs to. */
  const open: string[] = [];
  let [type, hasMeasure, isArea] = ['', false, false];
  let run: { path: Position[]; starts: number[] } = { path: [], starts: [] };
  TOKEN.lastIndex = srid ? text.indexOf(';') : 0;
  for (let token; (token = TOKEN.exec(text));) {
    const [written, word, dimensions, numbers] = token;
    if (word) {
      type = word.toUpperCase();
      if (!WORD.test(type)) return undefined;
      isArea ||= /POLYGON|SURFACE/.test(type);
      hasMeasure ||= dimensions?.toUpperCase() === 'M' || /(?:STRING|POINT)M$/.test(type);
    } else if (numbers) {
      const position = numbers
        .trim()
        .split(/\s+/, hasMeasure ? 2 : 3)
        .map(Number);
      if (!Number.isFinite(position[0] + position[1])) return undefined;
      run.path.push(position.filter(Number.isFinite));
      run.starts.push(token.index);
    } else if (written === '(') {
      open.push(type || (open.at(-1) ?? ''));
      type = '';
    } else if (written === ')') {
      const own = open.pop();
      if (own === undefined) return undefined;
      if (run.path.length === 0) continue;
      const kind = /POLYGON|SURFACE/.test(own + open.join())
        ? 'area'
        : own.includes('POINT')
          ? 'point'
          : 'line';
      const course = own.startsWith('CIRCULAR') ? alongArcs(run.path, run.starts) : run;
      const before = open.at(-1)?.startsWith('COMPOUND') ? found[kind].at(-1) : undefined;
      if (before?.path.at(-1)?.join() === course.path[0].join()) {
        before.path = before.path.concat(course.path);
        before.starts = before.starts.concat(course.starts);
      } else found[kind].push(course);
      run = { path: [], starts: [] };
    }
  }
  if (open.length > 0) return undefined;
  const kind =
    found.line.length > 0
      ? 'line'
      : isArea
        ? 'area'
        : /^\W*\w*POINT/i.test(text) || found.point.length > 0
          ? 'point'
          : 'line';
  return { kind, courses: kind === 'area' ? [] : found[kind], srid };
}

/** In radians, as GDAL has it. A chord is then 0.02% shorter than its arc. */
const ARC_STEP = (4 * Math.PI) / 180;

/** Each arc runs from a position through the next to a third. */
function alongArcs(
  given: readonly Position[],
  places: readonly number[],
): { path: Position[]; starts: number[] } {
  const [path, starts] = [[given[0]], [places[0]]];
  for (let at = 2; at < given.length; at += 2) {
    const [[x, y], middle, last] = given.slice(at - 2, at + 1);
    const [bx, by, cx, cy] = [middle[0] - x, middle[1] - y, last[0] - x, last[1] - y];
    const [turn, b, c] = [2 * (bx * cy - by * cx), bx * bx + by * by, cx * cx + cy * cy];
    const isCircle = c === 0;
    if (isCircle || Math.abs(turn) > 1e-9 * c) {
      const [ux, uy] = isCircle ? [bx / 2, by / 2] : [(cy * b - by * c) / turn, (bx * c - cx * b) / turn];
      const [from, radius] = [Math.atan2(-uy, -ux), Math.hypot(ux, uy)];
      const sense = turn < 0 ? -1 : 1;
      const sweep =
        (sense * (Math.atan2(cy - uy, cx - ux) - from) + 2 * Math.PI) % (2 * Math.PI) || 2 * Math.PI;
      for (let step = 1, steps = Math.ceil(sweep / ARC_STEP); step < steps; step++) {
        const angle = from + (sense * sweep * step) / steps;
        path.push([x + ux + radius * Math.cos(angle), y + uy + radius * Math.sin(angle)]);
        starts.push(places[at - 1]);
      }
    }
    path.push(last);
    starts.push(places[at]);
  }
  return { path, starts };
}

interface Geometry {
  readonly type: string;
  readonly coordinates: unknown;
}

/** It throws if the value is no geometry. */
function shapeOfJson({ type, coordinates }: Geometry): Shape | undefined {
  if (type.endsWith('Polygon')) return { kind: 'area', courses: [] };
  const paths = {
    Point: [[coordinates]],
    MultiPoint: [coordinates],
    LineString: [coordinates],
    MultiLineString: coordinates,
  }[type] as Position[][];
  if (!paths.every((path) => path.every(([x, y]) => Number.isFinite(x) && Number.isFinite(y))))
    return undefined;
  return { kind: type.endsWith('Point') ? 'point' : 'line', courses: paths.map((path) => ({ path })) };
}
