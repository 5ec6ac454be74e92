// GeoJSON lines as a network. Properties that name each line's two ends decide how lines join, or else their positions do.
import { sumWeights } from '../../graph/weight-sum';
import { quoted } from '../core/characters';
import { distanceIn, GEOGRAPHIC, isOnEarth, lengthIn, spaceNamed } from '../core/geometry';
import { plainNumeral } from '../core/spelling';
import { isTime, keyOf } from '../core/titles';
import { titleList } from '../core/weight-choices';
import type { Position, Space } from '../reading';
import { type Attribute, numberIn } from '../structured/attributes';
import type { Statements } from '../structured/statements';
import { characterAt, Fault } from '../structured/syntax';
import { isCoordinate, titledPairs } from '../table/end-titles';
import { type Feature, FeatureList, type Course } from './geojson-features';
import { cutAtJunctions, gapsBetween, type Line, LineEnds, snapped } from './lines';
import { derived } from './rows';

const MEASURED = 'measured length';
/** A line that is cut shares out such a property among its pieces. Each piece gets all of any other, such as a diameter. */
const LENGTH_LIKE = /len|dist(?!rict)|km$|met(?:re|er)s|miles/;
/** These are no lengths, whatever unit their title names. */
const CROSSWISE_OR_RATE = /diam|width|height|depth|elev|per(?:km|met|mile|hour)/;
/** Ends that lie apart by more than this share of a typical line are not meant to meet. */
const NEAR_SHARE = 0.25;
/** Properties are taken for the ends if at least this share of the lines that repeat a name do meet there. */
const LEAST_AGREEMENT = 0.8;

export function parseGeoJson(text: string, statements: Statements): void {
  const { builder, attributes } = statements;
  const list = new FeatureList(text, statements.problems);
  const { features } = list;
  statements.repetition = 'distinct';
  statements.declaresNodes = false;
  // `length` is the file's own property, if it has one.
  const hasLength = features.some((feature) =>
    feature.attributes.some(({ name }) => keyOf(name) === 'length'),
  );
  const measured = (attributes.usualWeight = hasLength ? MEASURED : 'length');
  const space = (builder.space = spaceOf(text, list, statements));
  const unit = space.isGeographic ? 'm' : space.unit;
  if (unit) statements.units.set(measured, unit);

  const ends = endProperties(features, statements);
  builder.understood.push(
    ends ? `ends ${ends.map(quoted).join(' and ')}` : 'lines joined where they share a position',
  );
  if (ends) for (const feature of features) addNamedLink(feature, ends, measured, statements);
  else addDrawnLinks(list, measured, statements);
}

function spaceOf(text: string, { crs, features }: FeatureList, { problems }: Statements): Space {
  const written = crs && text.slice(crs.start, crs.end);
  const stated =
    written === undefined
      ? GEOGRAPHIC
      : { ...spaceNamed(written.replace(/"type"\s*:\s*"name"/, '')), crs: parsedOrUndefined(written) };
  const stray =
    stated.isGeographic && features.find(({ courses }) => courses.some(({ path }) => !path.every(isOnEarth)));
  const mayBeDegrees = features.every(({ courses }) => courses.every(({ path }) => path.every(isOnEarth)));
  if (crs && !stated.isGeographic && !stated.unit && mayBeDegrees) {
    const message =
      'This reference system is not known, so the coordinates are read as planar. If they are longitudes and latitudes, remove it.';
    problems.warning('planar', message, characterAt(crs.start));
  }
  if (!stray) return stated;
  const message =
    'These coordinates are no longitudes and latitudes, so all are read as planar, and lengths are in their unit.';
  problems.warning('planar', message, characterAt(stray.start));
  return {};
}

function parsedOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function valueIn({ attributes }: Feature, name: string): Attribute | undefined {
  return attributes.findLast((attribute) => attribute.name === name && attribute.text.trim() !== '');
}

function endsOf({ courses }: Feature): Position[] {
  return courses.length === 0
    ? []
    : [courses[0].path[0], courses[courses.length - 1].path.at(-1) as Position];
}

/** The two properties that name a line's ends, if there are such. */
function endProperties(
  features: readonly Feature[],
  { builder, problems }: Statements,
): string[] | undefined {
  const { columns, snap } = builder.options;
  const names = [
    ...new Set(features.slice(0, 100).flatMap(({ attributes }) => attributes.map(({ name }) => name))),
  ];
  if (columns !== undefined) {
    const given = columns.split(',').map((name) => name.trim());
    if (given.length === 2 && given.every((name) => names.includes(name))) return given;
    throw new Fault(
      `The option 'columns' must name the two properties that hold a line's ends. The properties are ${titleList(names)}.`,
      characterAt(0),
      'bad-columns',
    );
  }
  if (snap !== undefined) return undefined;
  const pairs = titledPairs(names.map(keyOf))
    .filter(({ stem }) => !isTime(stem) && !isCoordinate(stem))
    .map(({ columns, isSure }) => ({ pair: columns.map((column) => names[column]), isSure }));
  const fitting = pairs.find(
    ({ pair, isSure }) => (agreementOf(features, pair, builder.space) ?? (isSure ? 1 : 0)) >= LEAST_AGREEMENT,
  );
  const doubtful = fitting ? undefined : pairs.find(({ isSure }) => isSure)?.pair;
  if (doubtful) {
    const message = `${doubtful.map(quoted).join(' and ')} may name each line's ends, but lines with one name do not meet. The lines are joined by their positions.`;
    problems.warning('unclear-ends', message, characterAt(features[0].start), [
      { label: 'The properties name the ends', options: { columns: doubtful.join() } },
      { label: 'Lines join where they share a position', options: { snap: 0 } },
    ]);
  }
  return fitting?.pair;
}

/** The share of repeated names whose lines come near each other. Undefined if no name is repeated. */
function agreementOf(
  features: readonly Feature[],
  pair: readonly string[],
  space: Space,
): number | undefined {
  const earlier = new Map<string, Position[]>();
  let [repeats, meetings, gaps] = [0, 0, 0];
  for (const feature of features) {
    const ends = endsOf(feature);
    const reach = NEAR_SHARE * feature.courses.reduce((sum, { path }) => sum + lengthIn(space, path), 0);
    for (const name of pair.map((property) => valueIn(feature, property)?.text)) {
      const known = name === undefined ? undefined : earlier.get(name);
      if (name === undefined) gaps++;
      else if (!known) earlier.set(name, ends);
      else if (known.length > 0 && ends.length > 0) {
        repeats++;
        if (known.some((a) => ends.some((b) => distanceIn(space, a, b) <= reach))) meetings++;
      }
    }
  }
  return gaps > features.length ? 0 : repeats === 0 ? undefined : meetings / repeats;
}

function addNamedLink(
  feature: Feature,
  properties: readonly string[],
  measured: string,
  statements: Statements,
): void {
  const { positions, space } = statements.builder;
  const { courses, start, end } = feature;
  const names = properties.map((property) => valueIn(feature, property));
  const missing = properties.find((_, side) => !names[side]);
  if (missing !== undefined) return statements.lacks('edge', quoted(missing), feature);
  // A table with gaps turns the id 1 into 1.0.
  const keys = (names as Attribute[]).map((name) =>
    statements.declare({ ...name, text: plainNumeral(name.text) }),
  );
  const ends = endsOf(feature);
  const placeOf = (side: number): Position | undefined =>
    positions.get(statements.declaration[keys[side]] - 1);
  // A line may have been drawn from its second end to its first.
  const misfit = (order: Position[]): number =>
    order.reduce((sum, at, side) => sum + distanceIn(space, placeOf(side) ?? at, at), 0);
  if (misfit(ends.toReversed()) < misfit(ends)) ends.reverse();
  ends.forEach((position, side) => placeOf(side) ?? statements.place(keys[side], position));
  const length = sumWeights(courses.map(({ path }) => lengthIn(space, path)));
  const attributes = [
    ...feature.attributes.filter(({ name }) => !properties.includes(name)),
    derived(measured, courses.length > 0 ? length : '', feature),
  ];
  const path = courses.length > 0 ? courses.flatMap((course) => course.path) : undefined;
  statements.addEdge({ source: keys[0], target: keys[1], attributes, path, start, end });
}

function addDrawnLinks(
  { features, namedPoints }: FeatureList,
  measured: string,
  statements: Statements,
): void {
  const { builder, problems } = statements;
  const { space } = builder;
  const nameOf = ([x, y]: Position): string => `(${x},${y})`;
  const positions: Position[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (position: Position): number => {
    const name = nameOf(position);
    if (!numbers.has(name)) numbers.set(name, positions.push(position) - 1);
    return numbers.get(name) as number;
  };
  for (const feature of features)
    if (feature.courses.length === 0)
      problems.warning('bad-geometry', 'This feature has no geometry, and is skipped.', feature);
  const courses = features.flatMap((feature) =>
    feature.courses.map((course) => ({ feature, ...withoutRepeats(course) })),
  );
  if (courses.length === 0) return;
  const lines = joined(
    courses,
    courses.map(({ path }) => path.map(numberOf)),
    positions,
    statements,
  );
  const labels = new Map(namedPoints.map(({ position, name }) => [nameOf(position), name]));

  const declare = (point: number, start: number): number => {
    const text = nameOf(positions[point]);
    const key = statements.declare({ text, start, end: start });
    statements.describe(key, { label: labels.get(text) });
    statements.place(key, positions[point]);
    return key;
  };
  cutAtJunctions(lines, positions.length).forEach((pieces, line) => {
    const { feature, path: whole, starts, end } = courses[line];
    const isCut = pieces.length > 1 || feature.courses.length > 1;
    const total = isCut ? feature.courses.reduce((sum, course) => sum + lengthIn(space, course.path), 0) : 0;
    for (const [from, to] of pieces) {
      const path = whole.slice(from, to + 1);
      const length = lengthIn(space, path);
      const span = isCut
        ? { start: starts[from], end: to + 1 < starts.length ? starts[to] : end }
        : { start: feature.start, end: feature.end };
      const own = isCut
        ? feature.attributes.map((attribute) => shareOf(attribute, length / total, statements))
        : feature.attributes;
      const [source, target] = [from, to].map((at) => declare(lines[line][at], starts[at]));
      statements.addEdge({
        source,
        target,
        attributes: [...own, derived(measured, length, span)],
        path,
        ...span,
      });
    }
  });
}

/** A position that is repeated at once would count as a junction. */
function withoutRepeats({ path, starts, end }: Course): Course {
  const isNew = (_: unknown, at: number): boolean =>
    at === 0 || path[at][0] !== path[at - 1][0] || path[at][1] !== path[at - 1][1];
  return { path: path.filter(isNew), starts: starts.filter(isNew), end };
}

/** The lines after snapping. Without that option, a network that falls apart gets a warning that offers it. */
function joined(
  courses: readonly Course[],
  lines: Line[],
  positions: readonly Position[],
  { builder, problems }: Statements,
): Line[] {
  const { space, options } = builder;
  const unit = space.isGeographic ? ' m' : space.unit ? ` ${space.unit}` : '';
  const ends = new LineEnds(lines, positions, space);
  if (options.snap) builder.understood.push(`ends within ${options.snap}${unit} joined`);
  if (options.snap !== undefined) return snapped(lines, ends, positions.length, options.snap);

  const lengths = Float64Array.from(courses, ({ path }) => lengthIn(space, path)).sort();
  const { partCount, widest } = gapsBetween(
    lines,
    ends,
    positions.length,
    NEAR_SHARE * lengths[lengths.length >> 1],
  );
  if (partCount === 1) return lines;
  // Two digits, rounded up.
  const snap = widest && Number((widest.distance * 1.06).toPrecision(2));
  const cause = snap
    ? `Ends that lie at most ${snap}${unit} apart may be meant to meet.`
    : 'Lines join only where they share a position.';
  const [place] =
    courses[
      Math.max(
        0,
        lines.findIndex((line) => widest && line.includes(widest.point)),
      )
    ].starts;
  problems.warning(
    'separate-parts',
    `The lines form ${partCount} separate networks. ${cause}`,
    characterAt(place),
    [
      ...(snap ? [{ label: `Join ends that are at most ${snap}${unit} apart`, options: { snap } }] : []),
      { label: 'They are separate', options: { snap: 0 } },
    ],
  );
  return lines;
}

/** What a piece of a line gets of one of the line's properties. */
function shareOf(attribute: Attribute, share: number, { attributes, problems }: Statements): Attribute {
  const value = attributes.isInUse(attribute.name) ? numberIn(attribute.text) : NaN;
  if (!(value >= 0)) return attribute;
  const key = keyOf(attribute.name);
  const isShared = LENGTH_LIKE.test(key) && !CROSSWISE_OR_RATE.test(key);
  const outcome = isShared
    ? `Its ${quoted(attribute.name)} is shared out among them by length`
    : `Each has its whole ${quoted(attribute.name)}`;
  problems.notice('cut-line', `This feature makes several links. ${outcome}.`, attribute);
  return isShared
    ? derived(attribute.name, Number((value * share || 0).toPrecision(9)), attribute)
    : attribute;
}
