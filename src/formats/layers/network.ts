// From a layer to a network: the one place where lines become links, whatever held them.
import { lastAtMost } from '../core/arrays';
import { quoted } from '../core/characters';
import { positionName } from '../core/geometry';
import { tally } from '../core/links';
import { distanceUnitIn } from '../core/spaces';
import { SKIP_MISSING } from '../core/spelling';
import { isLengthLike, keyOf } from '../core/titles';
import type { Span, Value } from '../reading';
import type { Statements } from '../structured/statements';
import { characterAt } from '../structured/syntax';
import { type EndAttributes, findEndAttributes } from './end-attributes';
import type { Network } from './gaps';
import { Ground } from './ground';
import { courseOf, cutAtJunctions, type Piece } from './junctions';
import type { Layer } from './layer';
import { spaceOf } from './layer-space';
import { statedLengthOf, usualAttributes } from './layer-weights';
import { LinkAttributes } from './link-attributes';
import { type Drawing, drawingOf, type FeatureLine, NO_NAME } from './named-ends';
import { placesOf } from './places';
import { type Cut, cutAt, reportGaps, snapped } from './snapping';

/** Its nodes are the names, if there are any, and after them the places. */
type LayerNetwork = Network<Piece<FeatureLine>>;

export function addLayer(layer: Layer, statements: Statements): void {
  const { builder, attributes } = statements;
  const { options, links } = builder;
  const stated = statedLengthOf(layer);
  const space = (builder.space = spaceOf(layer, stated, builder));
  builder.isSpaceSettled = true;
  const drawing = drawingOf(layer, new Ground(layer, space), placesOf(layer, space.isGeographic));
  const named = findEndAttributes(drawing, builder);
  builder.understood.push(
    named ? `ends ${named.titles.map(quoted).join(' and ')}` : 'lines joined where they share a position',
    ...(space.isStretched ? ['measured on the ground'] : []),
  );

  // `length` is the file's own attribute, if it has one.
  const measured = [...layer.columns.lists.keys()].some((title) => keyOf(title) === 'length')
    ? 'measured length'
    : 'length';
  const usual = usualAttributes(drawing, { measured, stated, hasNames: named !== undefined }, builder);
  [attributes.usualWeight, attributes.usualLength] = [usual.weight, usual.length];
  const unit = distanceUnitIn(space);
  if (unit) statements.units.set(measured, unit);
  statements.declaresNodes = false;
  statements.repetition = 'restates';
  links.isLength = isLengthLike(keyOf(options.weight ?? usual.weight));

  const network = named ? namedNetwork(drawing, named, statements) : drawnNetwork(drawing, statements);
  if (network.pieces.length === 0) return;
  const course = ({ from, to }: Piece): string =>
    from < 0 ? '' : courseOf(drawing.places.of, Math.floor(from), Math.ceil(to));
  const spanOf = (node: number): Span => characterAt(layer.offset[network.pointOf[node]] ?? 0);
  if (options.snap === undefined) reportGaps(network, named !== undefined, spanOf, builder);
  const pieces = options.snap ? snapped(network, options.snap, course, builder) : network.pieces;

  const values = new LinkAttributes(drawing, pieces, measured, named?.titles ?? [], statements);
  const keyOfNode = nodeDeclarer(drawing, network, named, statements);
  const isOffset = named !== undefined && hasOffsetWaysBack(pieces, named, course);
  statements.links = {
    pathOf: (at) => (pieces[at].from < 0 ? undefined : layer.pathBetween(pieces[at].from, pieces[at].to)),
    courseOf: (at) => (isOffset ? '' : course(pieces[at])),
    recordOf: (at) => values.recordOf(at) + course(pieces[at]),
    columnsBy: (statementOf) => values.columnsBy(statementOf),
  };
  pieces.forEach((piece, at) => {
    const { feature } = piece.line;
    const { start, end } = values.isWhole(at) ? layer.features.span(feature) : textOf(layer, piece);
    // A link runs as its names say, whichever way it was drawn.
    const ends = named?.ends.isReversed[feature]
      ? [piece.target, piece.source]
      : [piece.source, piece.target];
    const [source, target] = ends.map((node, side) => keyOfNode(node, 2 * feature + side, start));
    statements.addEdge({
      source,
      target,
      attributes: values.of(at, { start, end }),
      isDirected: values.isOneWay(at),
      way: values.wayOf(at),
      start,
      end,
    });
  });
}

/** Whether most links that have a way back have it on a course of its own, as traffic models draw the two side by side. */
function hasOffsetWaysBack(
  pieces: LayerNetwork['pieces'],
  { ends }: EndAttributes,
  course: (piece: Piece) => string,
): boolean {
  const earlier = new Map<string, Piece>();
  let [offset, exact] = [0, 0];
  for (const piece of pieces) {
    const [from, to] = ends.isReversed[piece.line.feature]
      ? [piece.target, piece.source]
      : [piece.source, piece.target];
    const back = earlier.get(`${to} ${from}`);
    if (!back) earlier.set(`${from} ${to}`, piece);
    else if (course(back) === course(piece)) exact++;
    else offset++;
  }
  return offset > Math.max(1, exact) && 4 * offset >= pieces.length;
}

function drawnNetwork({ layer, ground, places, lines }: Drawing, { problems }: Statements): LayerNetwork {
  const { parts, features } = layer;
  for (const { feature, first } of lines)
    if (first < 0)
      problems.warning('bad-geometry', 'This feature has no line, and is skipped.', features.span(feature));
  const drawn = Array.from({ length: parts.count }, (_, part) => ({
    feature: parts.edge[part],
    first: parts.start[part],
    last: parts.end[part] - 1,
  }));
  return {
    ground,
    pieces: cutAtJunctions(drawn, places.of, places.count),
    pointOf: places.point.subarray(0, places.count),
  };
}

/** An end without a name that is believed joins whatever is at its position. */
function namedNetwork(
  { layer, ground, places, lines, tips }: Drawing,
  { titles, ends }: EndAttributes,
  statements: Statements,
): LayerNetwork {
  const { problems, builder } = statements;
  const { believed, stated, names, strays } = ends;
  const pointOf = new Int32Array(names.length + places.count).fill(-1);
  pointOf.set(places.point.subarray(0, places.count), names.length);
  const nodeAt = new Int32Array(places.count).map((_, place) => names.length + place);
  for (let tip = tips.length - 1; tip >= 0; tip--)
    if (believed[tip] !== NO_NAME && tips[tip] >= 0)
      [nodeAt[places.of[tips[tip]]], pointOf[believed[tip]]] = [believed[tip], tips[tip]];

  const isJunction = new Uint8Array(places.count);
  let [placedCount, skippedCount] = [0, 0];
  const whole = lines.flatMap((line) => {
    const own = [2 * line.feature, 2 * line.feature + 1];
    const blank = own.findIndex((tip) => stated[tip] === NO_NAME);
    if (blank >= 0 && builder.options.missing === 'skip') {
      skippedCount++;
      return [];
    }
    if (blank >= 0 && line.first < 0) {
      const message = `This link has no ${quoted(titles[blank])}, and no line to place that end by.`;
      problems.error('missing-vertex', message, layer.features.span(line.feature), [SKIP_MISSING]);
      return [];
    }
    const [source, target] = own.map((tip) => {
      if (believed[tip] !== NO_NAME) return believed[tip];
      const place = places.of[tips[tip]];
      placedCount++;
      isJunction[place] = 1;
      const other = believed[tip ^ 1] === NO_NAME ? nodeAt[places.of[tips[tip ^ 1]]] : believed[tip ^ 1];
      // Where the line's other end has the name of this place too, it would be lost as a loop.
      return nodeAt[place] === other && places.of[tips[tip ^ 1]] !== place
        ? names.length + place
        : nodeAt[place];
    });
    return { line, from: line.first, to: line.last, source, target };
  });
  builder.understood.push(
    ...tally(placedCount, 'end', 'placed by position'),
    ...tally(skippedCount, 'missing end', 'skipped'),
  );
  if (strays.length > 0 && !builder.options.ends) {
    const more = strays.length > 1 ? ` The layer has ${strays.length} such ends.` : '';
    const message = `This end is named ${quoted(names[stated[strays[0]]])}, but lies apart from other ends of that name, so it is placed by its position.${more}`;
    problems.warning('ends-apart', message, characterAt(layer.offset[tips[strays[0]]]), [
      { label: 'Believe a name only where its ends meet', options: { ends: 'both' } },
      { label: 'Believe every name', options: { ends: 'names' } },
    ]);
  }
  const pieces = whole.flatMap((piece) => {
    const cuts: Cut[] = [];
    const nodes = new Set([piece.source, piece.target]);
    for (let spot = piece.from + 1; spot < piece.to; spot++) {
      const node = nodeAt[places.of[spot]];
      if (isJunction[places.of[spot]] && nodes.size < nodes.add(node).size) cuts.push({ spot, node });
    }
    return cutAt(piece, cuts);
  });
  return { ground, pieces, pointOf };
}

/** Gives a node's key, and declares and places it when it first comes up. `end` is the attribute's end that may name it. */
function nodeDeclarer(
  { layer }: Drawing,
  { pointOf }: LayerNetwork,
  named: EndAttributes | undefined,
  statements: Statements,
): (node: number, end: number, at: number) => number {
  const keys = new Int32Array(pointOf.length).fill(-1);
  const names = named?.ends.names ?? [];
  const columns = named?.titles.map((title) => layer.columns.lists.get(title));
  const labels = new Map(layer.namedPoints.map(({ position, name }) => [positionName(position), name]));
  return (node, end, at) => {
    const written = node < names.length ? columns?.[end & 1]?.get(end >> 1) : undefined;
    const mention: Value | undefined = written?.text.includes(names[node])
      ? { ...written, text: names[node] }
      : undefined;
    if (keys[node] >= 0) return mention ? statements.keyOf(mention) : keys[node];
    const position = pointOf[node] < 0 ? undefined : layer.positionAt(pointOf[node]);
    const text = names[node] ?? positionName(position ?? []);
    keys[node] = statements.declare(mention ?? { text, start: at, end: at });
    if (node >= names.length) statements.describe(keys[node], { label: labels.get(text) });
    if (position) statements.place(keys[node], position);
    return keys[node];
  };
}

/** The text of a piece's positions. */
function textOf({ offset, parts, partEnds }: Layer, { from, to, line }: Piece): Span {
  const offsetAt = (spot: number): number => {
    const point = Math.floor(spot);
    return spot === point
      ? offset[point]
      : Math.ceil(offset[point] + (spot - point) * (offset[point + 1] - offset[point]));
  };
  return {
    start: offsetAt(from),
    end: to === line.last ? partEnds[lastAtMost(parts.start, parts.count, to)] : offsetAt(to),
  };
}
