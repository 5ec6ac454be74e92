// What a file says of how its graph should be drawn: names for people, positions and bends.
import { geoAzimuthalEquidistant, geoCentroid } from 'd3-geo';
import { distanceIn, EARTH_RADIUS } from '../formats/core/geometry';
import { degreesIn, distanceUnitIn } from '../formats/core/spaces';
import { linksOf } from '../formats/edge-entries';
import type { Position, Reading } from '../formats/reading';
import { linkName, namesOf } from './reported-sites';

/** Columns of a graph, or of a part of one that is numbered afresh. */
export interface FileDrawing {
  /** vertex → its name for people, or else its id */
  readonly names: readonly string[];
  /** vertex → its id, if some vertex has another name */
  readonly ids?: readonly string[];
  /** edge → the ids and the label of its links, if the file has any */
  readonly linkNames?: readonly string[];
  /** edge → the label alone, such as a street's name, on a map that has any */
  readonly linkLabels?: readonly string[];
  /** The file places every vertex and names its links, so those names are what people look for. */
  readonly isMap?: boolean;
  /** The file says that its links have directions. */
  readonly isDirected?: true;
  /** The edges whose weight or cost is an error, if there are any. */
  readonly unread?: Readonly<Record<'weight' | 'cost', readonly number[]>>;
  /** The sites that have no cost while others do, if there are any. */
  readonly costless?: readonly number[];
  /** The sites that the filter of sites rules out. Like those without a cost, they are not drawn as forbidden. */
  readonly excluded?: readonly number[];
  /** A vertex, its x and its y, for each vertex that has a position. */
  readonly positions: Float64Array;
  /** An edge, an x and a y, for each bend, in the order of the edges and from source to target. */
  readonly bends: Float64Array;
  /** Of the positions, if it is known. */
  readonly distanceUnit?: string;
}

type Project = (position: Position) => readonly [number, number];

/** `vertices` and `edges` are those of the reading that are drawn. */
export function fileDrawingOf(
  reading: Reading,
  vertices: readonly number[],
  edges: readonly number[],
): FileDrawing {
  const { space, linkId, linkLabel } = reading;
  const project = projectionOf(reading);
  const positions: number[] = [];
  vertices.forEach((v, own) => {
    const position = reading.positions.get(v);
    if (position) positions.push(own, ...project(position));
  });
  const bends: number[] = [];
  if (reading.linkPath)
    edges.forEach((edge, own) => bendsOf(reading, edge).forEach((bend) => bends.push(own, ...project(bend))));

  const ids = vertices.map((v) => reading.vertexName(v));
  const names = vertices.map((v, own) => reading.vertexLabel?.(v) ?? ids[own]);
  const links = (linkId ?? linkLabel) && edges.map((edge) => namesOf(reading, edge));
  const isMap = links && positions.length === 3 * vertices.length;
  const { weight, cost } = reading.unread;
  const sites = reading.graph.vertexSites ? vertices : edges;
  const drawn = (some: readonly number[], among = edges): number[] => {
    const wanted = new Set(some);
    return among.flatMap((one, own) => (wanted.has(one) ? own : []));
  };
  return {
    names,
    ids: names.some((name, own) => name !== ids[own]) ? ids : undefined,
    linkNames: links?.map(linkName),
    linkLabels: isMap && linkLabel ? links.map(({ label = '' }) => label) : undefined,
    isMap,
    isDirected: reading.isDirected || undefined,
    costless: reading.costless.size > 0 ? drawn([...reading.costless], sites) : undefined,
    excluded: reading.excluded && drawn([...reading.excluded], sites),
    unread: weight.length + cost.length > 0 ? { weight: drawn(weight), cost: drawn(cost) } : undefined,
    positions: Float64Array.from(positions),
    bends: Float64Array.from(bends),
    distanceUnit: positions.length === 0 ? undefined : distanceUnitIn(space),
  };
}

/** Longitude and latitude become metres east and north of the network's middle, where the scale is true. */
function projectionOf({ space, positions }: Reading): Project {
  const toDegrees = degreesIn(space);
  if (!toDegrees || positions.size === 0) return ([x, y]) => [x, y];
  const [longitude, latitude] = geoCentroid({
    type: 'MultiPoint',
    coordinates: Array.from(positions.values(), (position) => toDegrees(position)) as [number, number][],
  });
  const projection = geoAzimuthalEquidistant()
    .rotate([-longitude || 0, -latitude || 0])
    .scale(EARTH_RADIUS)
    .translate([0, 0])
    .reflectY(true);
  return (position) => projection(toDegrees(position) as [number, number]) ?? [0, 0];
}

/** The points between an edge's ends. With several links, its line runs along one and back along the next. */
function bendsOf(reading: Reading, edge: number): Position[] {
  const { graph, positions, space } = reading;
  const [from, to] = [positions.get(graph.source[edge]), positions.get(graph.target[edge])];
  if (!from || !to) return [];
  const courses = linksOf(reading, edge).map(({ entry }) => {
    const path = (reading.linkPath?.(entry) ?? []).map(([x, y]) => [x, space.isFlipped ? -y : y]);
    const [first = from, last = to] = [path.at(0), path.at(-1)];
    const misfit = (a: Position, b: Position): number => distanceIn({}, a, from) + distanceIn({}, b, to);
    return (misfit(first, last) <= misfit(last, first) ? path : path.reverse()).slice(1, -1);
  });
  if (courses.every((course) => course.length === 0)) return [];
  if (courses.length % 2 === 0) courses.push(courses[0]);
  return courses.flatMap((course, at) => (at % 2 === 0 ? course : [to, ...course.toReversed(), from]));
}
