// Joins lines across small gaps, or else says which gaps there are. No link is ever lost to it.
import { Partition } from '../../graph/components';
import type { GraphBuilder } from '../core/graph-builder';
import { tally } from '../core/links';
import { distanceUnitIn } from '../core/spaces';
import type { Choice, ReadOptions, Span } from '../reading';
import { type Gap, gapsBetweenEnds, gapsToInteriors, type Network } from './gaps';
import type { Piece } from './junctions';

/** As shares of a typical line: ends further apart are not meant to meet, a slip of the hand, and one of rounding. */
const NEAR_SHARE = 0.25;
const SLIP_SHARE = 0.01;
const TOUCH_SHARE = 0.0002;

const narrowestFirst = (a: Gap, b: Gap): number => a.distance - b.distance;

/** The pieces after each gap of at most `distance` is closed, unless that would fold a link onto itself. */
export function snapped<P extends Piece>(
  network: Network<P>,
  distance: number,
  courseOf: (piece: P) => string,
  { understood, space }: GraphBuilder,
): P[] {
  const { ground, pieces, pointOf } = network;
  const touch = TOUCH_SHARE * ground.typicalLength;
  // An end goes to another end if it can, and only else to an interior.
  const gaps = [gapsBetweenEnds(network, distance), gapsToInteriors(network, distance, touch)].flatMap(
    (some) => some.sort(narrowestFirst),
  );
  const groups = new Partition(pointOf.length);
  // Nodes that short links join already are near each other by right, and not for a gap.
  const huddles = new Partition(pointOf.length);
  /** a group of nodes → the pieces that end at it, or are cut by it */
  const touching = new Map<number, Set<number>>(
    gaps.flatMap(({ node, other }) => [
      [node, new Set()],
      [other, new Set()],
    ]),
  );
  pieces.forEach(({ from, to, source, target }, piece) => {
    touching.get(source)?.add(piece);
    touching.get(target)?.add(piece);
    if (from >= 0 && ground.along(from, to) <= distance) huddles.merge(source, target);
  });
  const piecesAt = (node: number): Set<number> => touching.get(groups.find(node)) ?? new Set();
  const isHuddled = (a: number, b: number): boolean => huddles.find(a) === huddles.find(b);
  const twinsOf = twinFinder(pieces, gaps, courseOf);

  const cuts = new Map<number, Cut[]>();
  const joined = new Set<number>();
  let count = 0;
  for (const { node, other, interior, distance: width } of gaps) {
    if (interior) {
      const { source, target, from } = pieces[interior.piece];
      const isSpurious = joined.has(node) || isHuddled(node, source) || isHuddled(node, target);
      if (piecesAt(node).has(interior.piece) || (isSpurious && width > touch)) continue;
      for (const twin of twinsOf(interior.piece)) {
        const spot =
          pieces[twin].source === source
            ? pieces[twin].from + (interior.spot - from)
            : pieces[twin].to - (interior.spot - from);
        if (!cuts.get(twin)?.push({ spot, node })) cuts.set(twin, [{ spot, node }]);
        piecesAt(node).add(twin);
      }
    } else {
      const [few, many] = [piecesAt(node), piecesAt(other)].sort((a, b) => a.size - b.size);
      if (few === many || (isHuddled(node, other) && width > touch) || sharesAny(few, many)) continue;
      for (const piece of few) many.add(piece);
      groups.merge(node, other);
      huddles.merge(node, other);
      touching.set(groups.find(node), many);
      joined.add(node).add(other);
    }
    count++;
  }
  understood.push(...tally(count, 'gap', `of at most ${withUnit(distance, distanceUnitIn(space))} closed`));
  return pieces.flatMap((piece, at) =>
    cutAt(piece, cuts.get(at) ?? []).map((part) => ({
      ...part,
      source: groups.find(part.source),
      target: groups.find(part.target),
    })),
  );
}

function sharesAny(few: ReadonlySet<number>, many: ReadonlySet<number>): boolean {
  for (const item of few) if (many.has(item)) return true;
  return false;
}

/** piece → those that take the same course between the same nodes, itself included. They must be cut alike. */
function twinFinder<P extends Piece>(
  pieces: readonly P[],
  gaps: readonly Gap[],
  courseOf: (piece: P) => string,
): (piece: number) => number[] {
  const ends = new Set(gaps.flatMap(({ interior, other }) => (interior ? other : [])));
  const keyOf = (piece: P): string =>
    `${Math.min(piece.source, piece.target)} ${Math.max(piece.source, piece.target)} ${courseOf(piece)}`;
  const twins = new Map<string, number[]>();
  pieces.forEach((piece, at) => {
    if ((ends.has(piece.source) || ends.has(piece.target)) && !twins.get(keyOf(piece))?.push(at))
      twins.set(keyOf(piece), [at]);
  });
  return (piece) => twins.get(keyOf(pieces[piece])) ?? [piece];
}

export interface Cut {
  readonly spot: number;
  readonly node: number;
}

export function cutAt<P extends Piece>(piece: P, cuts: Cut[]): P[] {
  if (cuts.length === 0) return [piece];
  const stops = [
    { spot: piece.from, node: piece.source },
    ...cuts.sort((a, b) => a.spot - b.spot),
    { spot: piece.to, node: piece.target },
  ];
  return stops.slice(1).map(({ spot, node }, at) => ({
    ...piece,
    from: stops[at].spot,
    source: stops[at].node,
    to: spot,
    target: node,
  }));
}

function withUnit(distance: number, unit: string | undefined): string {
  return unit ? `${distance} ${unit}` : String(distance);
}

/** Warns of ends that lie on other lines, and of a network that falls apart. Where ends have names, only the least gaps count. */
export function reportGaps(
  network: Network,
  hasNames: boolean,
  spanOf: (node: number) => Span,
  { problems, space }: GraphBuilder,
): void {
  const { ground, pieces, pointOf } = network;
  const touch = TOUCH_SHARE * ground.typicalLength;
  const slip = hasNames ? 5 * touch : SLIP_SHARE * ground.typicalLength;
  const parts = new Partition(pointOf.length);
  for (const { source, target } of pieces) parts.merge(source, target);
  const partCount = new Set(pieces.map(({ source }) => parts.find(source))).size;
  const reach = hasNames || partCount === 1 ? slip : NEAR_SHARE * ground.typicalLength;
  const gaps = gapsToInteriors(network, reach, touch).concat(gapsBetweenEnds(network, reach));
  // Between separate networks, the warning about those tells of a loose end.
  const isSlip = ({ node, other, interior, isLoose, distance }: Gap): boolean =>
    distance <= slip &&
    (interior !== undefined || (isLoose === true && parts.find(node) === parts.find(other)));
  const tees = gaps.sort(narrowestFirst).filter(isSlip);
  // As in Kruskal's algorithm, a gap counts only if no narrower ones join the same parts.
  const bridges = gaps.filter(({ node, other }) => {
    const isBridge = parts.find(node) !== parts.find(other);
    parts.merge(node, other);
    return isBridge;
  });

  const kept: ReadOptions = hasNames ? { ends: 'both' } : {};
  const apart = { label: 'They are separate', options: { ...kept, snap: 0 } };
  const snapFor = (gap: Gap): number => Number((Math.max(gap.distance, touch) * 1.06).toPrecision(2));
  const textOf = (gap: Gap): string => withUnit(snapFor(gap), distanceUnitIn(space));
  const joining = (gap: Gap): Choice => ({
    label: `Close the gaps of at most ${textOf(gap)}`,
    options: { ...kept, snap: snapFor(gap) },
  });
  if (tees.length > 0) {
    const count = new Set(tees.map(({ node }) => node)).size;
    const more = count > 1 ? ` The layer has ${count} such ends.` : '';
    const message = `This end lies on another line, or all but touches it, and is not joined to it.${more}`;
    problems.warning('end-on-line', message, spanOf(tees[0].node), [joining(tees[tees.length - 1]), apart]);
  }
  const widest = bridges.at(-1);
  const isReported = bridges.every(({ interior, distance }) => interior && distance <= slip);
  if (isReported && (hasNames || partCount - bridges.length === 1)) return;
  const slight = bridges.findLast(({ distance }) => distance <= slip);
  const cause = widest
    ? `Ends that lie at most ${textOf(widest)} apart from another line may be meant to meet it.`
    : 'Lines join only where they share a position.';
  const offered = [...new Set([slight, widest])].flatMap((gap) => (gap ? joining(gap) : []));
  problems.warning(
    'separate-parts',
    `The lines form ${partCount} separate networks. ${cause}`,
    spanOf(widest?.node ?? pieces[0].source),
    [...offered, apart],
  );
}
