// Arrowheads, on edges and on side links.
import { Way } from '../graph/graph';
import { Head } from '../report/style';
import type { Batch } from './batches';
import { type Course, courseOf, drawnLength, type Place } from './courses';
import type { Stroke } from './looks';
import type { View } from './view';

/** Lines that are no edges, with their one stroke. */
export interface Lines {
  readonly name: string;
  readonly stroke: Stroke;
  readonly courses: readonly Course[];
}

/** A shorter edge than this many pixels has no room for an arrowhead. */
const SHORTEST_WITH_ARROW = 18;
const MOST_ARROWS = 4000;
/** On a map they stand along the way, past the middle, where a weight or a mark may stand. */
const SHARE_ON_MAP = 0.72;

const HEADS: Record<number, number> = {
  [Way.Forward]: Head.AtTarget,
  [Way.Both]: 0,
  [Way.Backward]: Head.AtSource,
};

/** The arrowheads of a batch's edges. A question's direction goes before what the file would draw. */
export function arrowsOf(view: View, { edges, strokes }: Batch): Lines[] {
  const { graph, style, reach } = view;
  const stated = reach?.direction ? undefined : style?.heads;
  if (!(stated ?? graph.isDirected ?? reach?.direction)) return [];
  const headsOf = (e: number): number => stated?.[e] ?? HEADS[graph.ways?.[e] ?? Way.Forward];
  const long = edges.filter((e) => headsOf(e) && drawnLength(graph, view, e) >= SHORTEST_WITH_ARROW);
  if (long.length === 0 || long.length > MOST_ARROWS) return [];
  const stroke = strokes.findLast(({ colour }) => colour === strokes[0].colour) as Stroke;
  const courses = long.flatMap((e) =>
    headsOn(view, courseOf(graph, view, e), headsOf(e), [graph.source[e], graph.target[e]], stroke.width),
  );
  return [{ name: 'arrow', stroke: arrowStroke(stroke), courses }];
}

export function arrowStroke({ colour, width, opacity }: Stroke): Stroke {
  return { colour, opacity, width: Math.min(2.5, Math.max(1.2, width)), round: true };
}

/** The arrowheads on a course of some width between two vertices. */
export function headsOn(
  { graph, covered, vertexRadius }: View,
  course: Course,
  heads: number,
  [source, target]: readonly [number, number],
  width: number,
): Course[] {
  const length = lengthOf(course);
  const size = Math.min(length / 5, 5) + width;
  const headAt = (vertex: number, backwards: Course): Course => {
    const gap =
      (graph.distanceUnit ?? graph.bends)
        ? (1 - SHARE_ON_MAP) * length
        : vertexRadius + (covered[vertex] ? 4.5 : 1.5);
    const [tip, [x, y]] = [placeAfter(backwards, gap), placeAfter(backwards, gap + size)];
    const [right, down] = [0.5 * (tip[1] - y), 0.5 * (x - tip[0])];
    return [[x + right, y + down], tip, [x - right, y - down]];
  };
  return [
    ...(heads & Head.AtTarget ? [headAt(target, course.toReversed())] : []),
    ...(heads & Head.AtSource ? [headAt(source, course)] : []),
  ];
}

function distance(a: Place, b: Place): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function lengthOf(course: Course): number {
  return course.slice(1).reduce((sum, place, at) => sum + distance(course[at], place), 0);
}

/** So many pixels along a course, or else its end. */
function placeAfter(course: Course, pixels: number): Place {
  for (let at = 1, left = pixels; at < course.length; at++) {
    const [from, to] = [course[at - 1], course[at]];
    const share = left / distance(from, to);
    if (share <= 1) return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    left -= distance(from, to);
  }
  return course[course.length - 1];
}
