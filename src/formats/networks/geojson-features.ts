// The lines and named points of a GeoJSON text, before anything is decided about how they join.
import { quoted } from '../core/characters';
import type { ProblemList } from '../core/problem-list';
import type { Position, Span, Value } from '../reading';
import { type Attribute, numberIn } from '../structured/attributes';
import { JsonParser } from '../structured/json-syntax';
import { characterAt, headOf } from '../structured/syntax';
import { firstMember, isBranch, isWhole, itemsOf, member, type Tree } from '../structured/tree';

/** A line's positions, each with its place in the text. */
export interface Course {
  readonly path: readonly Position[];
  readonly starts: readonly number[];
  readonly end: number;
}

export interface Feature extends Span {
  /** Its properties, after its `id`. */
  readonly attributes: readonly Attribute[];
  /** A MultiLineString has several, and a feature without a geometry none. */
  readonly courses: readonly Course[];
}

export function isGeoJson(text: string): boolean {
  const head = headOf(text);
  // A node-link graph may have nodes of the type "Feature".
  const [opening] = head.split(/"(?:nodes|links|edges|elements)"\s*:\s*[[{]/);
  return (
    // eslint-disable-next-line no-control-regex
    /^\x1e?\{/.test(head) &&
    /"features"\s*:\s*\[|"type"\s*:\s*"(?:FeatureCollection|Feature|(?:Multi)?LineString|GeometryCollection)"/.test(
      opening,
    ) &&
    !/"type"\s*:\s*"Topology"/.test(opening)
  );
}

export class FeatureList {
  readonly features: Feature[] = [];
  readonly namedPoints: { readonly position: Position; readonly name: Value }[] = [];
  /** The value of the `crs` member, which GeoJSON had until 2016. */
  crs?: Span;

  constructor(
    text: string,
    private readonly problems: ProblemList,
  ) {
    new JsonParser(text).read((file) => {
      // A file may also have one feature in each line.
      for (const top of itemsOf(file)) this.readTop(top);
    });
  }

  private readTop(top: Tree): void {
    const { children } = top;
    const [list, crs] = [member(children, 'features'), member(children, 'crs')];
    if (crs?.kind === 'object' && isWhole(crs)) this.crs = crs;
    for (const item of list ? itemsOf(list) : [top]) if (isWhole(item)) this.readFeature(item);
  }

  private readFeature(item: Tree): void {
    const { children, start, end } = item;
    const geometry =
      member(children, 'geometry') ?? (firstMember(children, ['coordinates', 'geometries']) && item);
    if (!geometry)
      return this.problems.error('bad-geometry', 'This feature has no geometry.', characterAt(start));
    const id = member(children, 'id');
    const attributes = [...(id ? [id] : []), ...(member(children, 'properties')?.children ?? [])].filter(
      (tree) => !isBranch(tree),
    );
    const courses = isBranch(geometry) ? this.strokesOf(geometry, attributes) : [];
    if (courses.length > 0 || !isBranch(geometry)) this.features.push({ attributes, courses, start, end });
  }

  private strokesOf(geometry: Tree, attributes: readonly Tree[]): Course[] {
    const { problems } = this;
    const { children } = geometry;
    const [type, coordinates] = [
      member(children, 'type')?.text.toLowerCase(),
      member(children, 'coordinates'),
    ];
    const place = characterAt(geometry.start);
    if (type === 'geometrycollection')
      return [...itemsOf(member(children, 'geometries'))].flatMap((part) => this.strokesOf(part, attributes));
    if (!coordinates) problems.error('bad-geometry', 'This geometry has no coordinates.', place);
    else if (type === 'linestring') return this.strokeOf(coordinates);
    else if (type === 'multilinestring')
      return [...itemsOf(coordinates)].flatMap((line) => this.strokeOf(line));
    else if (type === 'point') {
      const [position, name] = [
        this.positionOf(coordinates),
        firstMember(attributes, ['name', 'label', 'id']),
      ];
      if (position && name) this.namedPoints.push({ position, name });
    } else if (type?.endsWith('polygon')) {
      if (!problems.has('polygon'))
        problems.warning('polygon', 'Polygons are ignored: only lines are links.', place);
    } else if (type !== 'multipoint')
      problems.error('bad-geometry', `${quoted(type ?? '')} is not a type of geometry.`, place);
    return [];
  }

  /** None if it is faulty. */
  private strokeOf(line: Tree): Course[] {
    const [path, starts]: [Position[], number[]] = [[], []];
    let end = line.start;
    for (const point of itemsOf(line)) {
      const position = this.positionOf(point);
      if (!position) return [];
      path.push(position);
      starts.push(point.start);
      end = point.end;
    }
    if (path.length > 1) return [{ path, starts, end }];
    this.problems.error('bad-geometry', 'A line needs at least two positions.', characterAt(line.start));
    return [];
  }

  private positionOf(point: Tree): Position | undefined {
    const position = point.children.slice(0, 3).map(({ text }) => numberIn(text));
    if (position.length > 1 && position.slice(0, 2).every(Number.isFinite))
      return position.filter(Number.isFinite);
    this.problems.error('bad-position', 'A position needs two numbers, as in [6.45, 51.2].', {
      start: point.start,
      end: Math.min(point.end, point.start + 80),
    });
    return undefined;
  }
}
