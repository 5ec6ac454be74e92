// Sites that are given by their coordinates, each matched to the nearest link, or vertex.
import Flatbush from 'flatbush';
import { isOnEarth } from '../core/geometry';
import type { ProblemList } from '../core/problem-list';
import { distanceUnitIn, spaceNamed } from '../core/spaces';
import { linksOf } from '../edge-entries';
import { type Found, listLineOf } from '../edge-names';
import { Plane } from '../layers/ground';
import type { Position, Reading, Space, Span } from '../reading';
import { siteFinderOf } from '../site-names';

export interface SitePoint extends Span {
  readonly position: Position;
}

/** In typical links: a site this far from any is doubtful, and one this far is refused. */
const [DOUBTFUL, REFUSED] = [1, 20];

/** `crs` names the points' system, if the list says it. */
export function matchPoints(
  points: readonly SitePoint[],
  crs: string | undefined,
  reading: Reading,
  problems: ProblemList,
  take: (found: Found, span: Span) => void,
): void {
  if (points.length === 0) return;
  const { space, positions } = reading;
  const refuse = (cause: string): void =>
    problems.error(
      'unplaced-sites',
      `This list gives its sites by their coordinates, but ${cause}. If a column has the links' ids, name it as the key.`,
      points[0],
    );
  if (positions.size === 0) return refuse("the network's vertices have no positions");
  const convert = converter(points, crs, reading);
  if (typeof convert === 'string') return refuse(convert);

  const links = new LinkIndex(reading);
  if (links.isEmpty) return refuse('no link of the network has a position');
  const unit = distanceUnitIn(space);
  const noun = reading.graph.vertexSites ? 'vertex' : 'link';
  for (const point of points) {
    const { entry, distance } = links.nearestTo(convert(point.position));
    const name =
      noun === 'vertex'
        ? reading.vertexName(entry)
        : (reading.linkId?.(entry) ?? listLineOf(reading, reading.entries.edge[entry]));
    const away = `${Number(distance.toPrecision(3))}${unit ? ` ${unit}` : ''}`;
    if (!(distance <= REFUSED * links.typicalLength)) {
      take(
        {
          fault: `This position is ${Number.isFinite(distance) ? away : 'far'} from the nearest ${noun}. Its coordinates may be swapped, or in another system.`,
        },
        point,
      );
      continue;
    }
    if (distance > DOUBTFUL * links.typicalLength)
      problems.warning(
        'far-site',
        `This position is matched to the ${noun} ${name}, though that is ${away} away.`,
        point,
      );
    else
      problems.note('matched-site', `This position is matched to the ${noun} ${name}, ${away} away.`, point);
    take(siteFinderOf(reading).ofEntries([entry]), point);
  }
}

/** From the list's coordinates to the network's, or else a clause on why that cannot be done. */
function converter(
  points: readonly SitePoint[],
  crs: string | undefined,
  { space, positions }: Reading,
): ((position: Position) => Position) | string {
  const mayBeDegrees = points.every(({ position }) => isOnEarth(position));
  const isNetworkLarge = [...positions.values()].some((position) => !isOnEarth(position));
  const own: Space =
    crs === undefined
      ? mayBeDegrees && (space.isGeographic || (space.projection && isNetworkLarge))
        ? { isGeographic: true }
        : space
      : spaceNamed(crs);
  if (own === space && space.isGeographic)
    return 'they are no longitudes and latitudes, as those of the network are';
  if (
    own.isGeographic
      ? space.isGeographic
      : own === space || own.isLocal || JSON.stringify(own.crs) === JSON.stringify(space.crs)
  )
    return ([x, y]) => [x, space.isFlipped ? -y : y];
  if (!space.isGeographic && !space.projection)
    return own.isGeographic && isNetworkLarge
      ? "the network's coordinate system is not known. Name it with the option 'crs'"
      : (position) => position;
  if (!own.isGeographic && !own.projection) return 'their coordinate system is not known';
  if (own.projection?.isDatumKnown === false || space.projection?.isDatumKnown === false)
    return "the shift between their datum and the network's is not known. Give them in the network's own system";
  return (position) => {
    const degrees = own.projection?.toDegrees(position) ?? position;
    return space.projection?.fromDegrees(degrees) ?? degrees;
  };
}

class LinkIndex {
  readonly typicalLength: number;
  private readonly plane: Plane;
  /** Where the sites are vertices, each is a segment of no length, whose entry is its number. */
  private readonly segments: { entry: number; a: Position; b: Position }[] = [];
  private readonly index?: Flatbush;

  constructor(reading: Reading) {
    const { graph, positions, space } = reading;
    const [middle] = positions.values();
    const plane = (this.plane = new Plane(space, middle));
    const lengths = new Float64Array(graph.edgeCount);
    for (let edge = 0; edge < graph.edgeCount; edge++)
      for (const { entry } of linksOf(reading, edge)) {
        const ends = [graph.source[edge], graph.target[edge]]
          .map((end) => positions.get(end))
          .filter((end) => end !== undefined);
        const path = (reading.linkPath?.(entry) ?? ends).map((position) => plane.pointOf(position));
        lengths[edge] = 0;
        path.slice(1).forEach((b, at) => {
          this.segments.push({ entry, a: path[at], b });
          lengths[edge] += plane.toSegment(b, path[at], path[at]).distance;
        });
      }
    if (graph.vertexSites)
      this.segments = Array.from(positions, ([entry, position]) => ({
        entry,
        a: plane.pointOf(position),
        b: plane.pointOf(position),
      }));
    const drawn = lengths.filter((length) => length > 0).sort();
    this.typicalLength = drawn[drawn.length >> 1] ?? 0;
    if (this.isEmpty) return;
    this.index = new Flatbush(this.segments.length);
    for (const { a, b } of this.segments)
      this.index.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]));
    this.index.finish();
  }

  get isEmpty(): boolean {
    return this.segments.length === 0;
  }

  nearestTo(position: Position): { entry: number; distance: number } {
    const { plane, segments, index } = this;
    const point = plane.pointOf(position);
    const [x, y] = point;
    const measured = (segment: number): { entry: number; distance: number } => {
      const { entry, a, b } = segments[segment];
      return { entry, distance: plane.toSegment(point, a, b).distance };
    };
    // The nearest box holds some segment, and no nearer one can lie outside that distance.
    const first = measured(index?.neighbors(x, y, 1)[0] ?? 0);
    const [across, up] = [first.distance / plane.scaleAt(y), first.distance];
    const near = index?.search(x - across, y - up, x + across, y + up).map(measured) ?? [];
    return near.reduce(
      (best, next) => ((next.distance - best.distance || next.entry - best.entry) < 0 ? next : best),
      first,
    );
  }
}
