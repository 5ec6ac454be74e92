// GeoJSON and Esri's JSON as a layer. Both are a list of features, and differ only in what they call things.
import { quoted } from '../core/characters';
import type { ProblemList } from '../core/problem-list';
import type { Position } from '../reading';
import { numberIn } from '../structured/attributes';
import { JsonParser } from '../structured/json-syntax';
import type { Statements } from '../structured/statements';
import { characterAt, Fault, headOf } from '../structured/syntax';
import { firstMember, isBranch, isWhole, itemsOf, member, type Tree } from '../structured/tree';
import { Layer } from './layer';
import { addLayer } from './network';

function openingOf(text: string): string {
  const head = headOf(text);
  // A node-link graph may have nodes of the type "Feature".
  // eslint-disable-next-line no-control-regex
  return /^\x1e?\{/.test(head) ? head.split(/"(?:nodes|links|edges|elements)"\s*:\s*[[{]/)[0] : '';
}

export function isEsriJson(text: string): boolean {
  const opening = openingOf(text);
  return (
    /"esri(?:Geometry|FieldType)\w+"|"(?:displayFieldName|objectIdFieldName)"|"(?:curveP|p)aths"\s*:\s*\[|"features"\s*:\s*\[\s*\{\s*"attributes"/.test(
      opening,
    ) && !/"FeatureCollection"/.test(opening)
  );
}

export function isGeoJson(text: string): boolean {
  const opening = openingOf(text);
  return (
    /"features"\s*:\s*\[|"type"\s*:\s*"(?:FeatureCollection|Feature|(?:Multi)?LineString|GeometryCollection)"/.test(
      opening,
    ) && !/"type"\s*:\s*"Topology"/.test(opening)
  );
}

export function parseJsonLayer(text: string, statements: Statements): void {
  const layer = new Layer(text, statements.problems);
  layer.isInDegreesByDefault = !isEsriJson(text);
  const reader = new FeatureReader(text, layer, statements.problems);
  new JsonParser(text).read((file) => {
    // A file may also have one feature in each line.
    for (const top of itemsOf(file)) reader.readTop(top);
  });
  addLayer(layer, statements);
}

/** The name of the system that GeoJSON's `crs` member of before 2016, or Esri's `spatialReference`, states. */
export function crsNameIn(text: string, members: readonly Tree[]): Layer['crs'] {
  const crs = firstMember(members, ['crs', 'spatialreference']);
  if (!crs || !isWhole(crs) || crs.text === '') return undefined;
  const inner = member(crs.children, 'properties')?.children ?? crs.children;
  const name = isBranch(crs) ? firstMember(inner, ['name', 'latestwkid', 'wkid', 'code', 'wkt']) : crs;
  return { text: name?.text ?? text.slice(crs.start, crs.end), start: crs.start, end: crs.start + 1 };
}

class FeatureReader {
  constructor(
    private readonly text: string,
    private readonly layer: Layer,
    private readonly problems: ProblemList,
  ) {}

  readTop(top: Tree): void {
    const { children } = top;
    const list = member(children, 'features');
    this.layer.crs = crsNameIn(this.text, children) ?? this.layer.crs;
    const transform = list && member(children, 'transform');
    if (transform)
      throw new Fault(
        "These coordinates are quantised for drawing. Ask the server again without 'quantizationParameters'.",
        characterAt(transform.start),
        'bad-geometry',
      );
    let count = 0;
    for (const item of list ? itemsOf(list) : [top]) {
      if (isWhole(item)) this.readFeature(item);
      count++;
    }
    if (list) this.checkWhole(children, count);
  }

  /** ArcGIS and WFS servers say when they have sent only a page of a layer. */
  private checkWhole(members: readonly Tree[], count: number): void {
    const all = [...members, ...(member(members, 'properties')?.children ?? [])];
    const limit = member(all, 'exceededtransferlimit');
    const total = firstMember(all, ['numbermatched', 'totalfeatures']);
    const sign = limit?.text === 'true' ? limit : Number(total?.text) > count ? total : undefined;
    if (!sign) return;
    const message = `This download was cut short: the server sent only ${count} features, and says ${sign.name}: ${sign.text}. The network is incomplete.`;
    this.problems.warning('cut-short', message, sign);
  }

  private readFeature(item: Tree): void {
    const { layer } = this;
    const { children } = item;
    const properties = firstMember(children, ['properties', 'attributes']);
    const geometry =
      member(children, 'geometry') ?? (firstMember(children, ['coordinates', 'geometries', 'paths']) && item);
    if (!geometry && !properties)
      return this.problems.error('bad-geometry', 'This feature has no geometry.', characterAt(item.start));
    const id = member(children, 'id');
    const attributes = [...(id ? [id] : []), ...(properties?.children ?? [])];
    const isLine = !geometry || !isBranch(geometry) || this.readGeometry(geometry, attributes);
    if (!isLine && !layer.hasOpenLines) return;
    const feature = layer.addFeature(item);
    for (const tree of attributes) {
      // OSMnx lists the ids and the names of the ways that it merged into one edge.
      const isList = tree.kind === 'array' && !tree.walk && !tree.children.some(isBranch);
      if (isList)
        layer.columns.set(feature, { ...tree, text: tree.children.map(({ text }) => text).join(';') });
      else if (!isBranch(tree)) layer.columns.set(feature, tree);
    }
  }

  /** Tells whether it is a line, even an empty one. */
  private readGeometry(geometry: Tree, attributes: readonly Tree[]): boolean {
    const { problems, layer } = this;
    const { children } = geometry;
    const place = characterAt(geometry.start);
    const esri = firstMember(children, ['paths', 'rings', 'curverings', 'x', 'points']);
    const type = esri ? ESRI_TYPES[esri.name.toLowerCase()] : member(children, 'type')?.text.toLowerCase();
    const coordinates = esri ?? member(children, 'coordinates');
    if (esri) layer.crs ??= crsNameIn(this.text, children);
    if (type === 'geometrycollection')
      for (const part of itemsOf(member(children, 'geometries'))) this.readGeometry(part, attributes);
    else if (member(children, 'curvepaths') && !esri)
      problems.error(
        'bad-geometry',
        "This line has true curves. Ask the server again without 'returnTrueCurves'.",
        place,
      );
    else if (!coordinates) problems.error('bad-geometry', 'This geometry has no coordinates.', place);
    else if (type === 'linestring' || type === 'multilinestring') {
      // The nesting decides, since converters mix the two types up.
      const [first] = itemsOf(coordinates);
      const [inner] = itemsOf(first);
      const isSingle = inner ? !isBranch(inner) : type === 'linestring';
      return (isSingle ? [coordinates] : [...itemsOf(coordinates)]).every((line) => this.readLine(line));
    } else if (type === 'point') {
      const name = firstMember(attributes, ['name', 'label', 'id']);
      const position = !esri && coordinates.children.length > 0 && this.positionOf(coordinates);
      if (position && name) layer.namedPoints.push({ position, name });
    } else if (type?.endsWith('polygon')) layer.skipArea(place);
    else if (type !== 'multipoint')
      problems.error('bad-geometry', `${quoted(type ?? '')} is not a type of geometry.`, place);
    return false;
  }

  /** Tells whether it is sound. */
  private readLine(line: Tree): boolean {
    const [path, starts]: [Position[], number[]] = [[], []];
    let end = line.start;
    for (const point of itemsOf(line)) {
      const position = this.positionOf(point);
      if (!position) return false;
      path.push(position);
      starts.push(point.start);
      end = point.end;
    }
    this.layer.addLine(path, starts, end);
    return true;
  }

  private positionOf(point: Tree): Position | undefined {
    const [x, y, z] = point.children;
    const position = [numberIn(x?.text ?? ''), numberIn(y?.text ?? '')];
    if (z && Number.isFinite(numberIn(z.text))) position.push(numberIn(z.text));
    if (Number.isFinite(position[0] + position[1])) return position;
    this.problems.error('bad-position', 'A position needs two numbers, as in [6.45, 51.2].', {
      start: point.start,
      end: Math.min(point.end, point.start + 80),
    });
    return undefined;
  }
}

/** Esri tells a geometry's type by the name of its coordinates. */
const ESRI_TYPES: Readonly<Record<string, string>> = {
  paths: 'multilinestring',
  rings: 'polygon',
  curverings: 'polygon',
  x: 'point',
  points: 'multipoint',
};
