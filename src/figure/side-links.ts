// Loops, and the links that are drawn as arcs beside their edge.
import { adjacencyOf } from '../graph/adjacency';
import type { SideLink } from '../report/style';
import { arrowStroke, headsOn, type Lines } from './arrows';
import { dashed, FULL_DETAIL_SPACING, lookOf, showsDashes, THICK_LOOKS } from './batches';
import type { Course, Place } from './courses';
import { type EdgeColours, type EdgeLook, type Stroke, strokesOf } from './looks';
import { colouringOf, tintedStrokes } from './tints';
import type { View } from './view';

/** With vertices closer than this many pixels, they would only blur the picture. */
const LEAST_SPACING = 8;
const [LARGEST_LOOP, WIDEST_BOW] = [13, 20];
/** A curve is so many straight lines. */
const STEPS = 20;
const MOST_NEIGHBOURS = 50;

export interface SideCourse {
  readonly link: SideLink;
  readonly course: Course;
  /** Its middle, and the direction there that leads away from its edge or its vertex. */
  readonly apex: Place;
  readonly outwards: Place;
}

/** Those whose edge or vertex is in view. */
export function sideCoursesOf(view: View): SideCourse[] {
  const { graph, style, spacing } = view;
  if (!style?.sideLinks || spacing < LEAST_SPACING) return [];
  const [hasEdge, hasVertex] = [new Uint8Array(graph.edgeCount), new Uint8Array(graph.vertexCount)];
  for (const e of view.edges) hasEdge[e] = 1;
  for (const v of view.vertices) hasVertex[v] = 1;
  const counts = new Map<string, number>();
  /** vertex → the places next to it on its arcs, which a loop keeps away from */
  const departures = new Map<number, Place[]>();
  return style.sideLinks
    .filter(({ edge, source }) => (edge === undefined ? hasVertex[source] : hasEdge[edge]))
    .sort((a, b) => Number(a.edge === undefined) - Number(b.edge === undefined))
    .map((link) => {
      const { source, target, edge } = link;
      const rank = counts.get(`${source} ${target}`) ?? 0;
      counts.set(`${source} ${target}`, rank + 1);
      const { at, outwards } =
        edge === undefined ? loopOf(view, source, rank, departures.get(source)) : arcOf(view, link, rank);
      if (edge !== undefined)
        for (const [v, share] of [
          [source, 0.1],
          [target, 0.9],
        ])
          departures.set(v, [...(departures.get(v) ?? []).slice(-MOST_NEIGHBOURS), at(share)]);
      const course = Array.from({ length: STEPS + 1 }, (_, step) => at(step / STEPS));
      return { link, course, apex: at(0.5), outwards };
    });
}

interface Curve {
  /** From 0 to 1. */
  readonly at: (share: number) => Place;
  readonly outwards: Place;
}

/** A circle through the vertex, in the widest gap between its edges. Further ones lie around the first. */
function loopOf({ graph, x, y, spacing }: View, v: number, rank: number, arcs: readonly Place[] = []): Curve {
  const { start, neighbour } = adjacencyOf(graph);
  const some = neighbour.subarray(start[v], Math.min(start[v + 1], start[v] + MOST_NEIGHBOURS));
  const angles = [...Array.from(some, (u): Place => [x[u], y[u]]), ...arcs]
    .map(([toX, toY]) => Math.atan2(toY - y[v], toX - x[v]))
    .sort((a, b) => a - b);
  const gaps = angles.map((angle, at) => (angles[at + 1] ?? angles[0] + 2 * Math.PI) - angle);
  const widest = gaps.indexOf(Math.max(...gaps));
  const angle = widest < 0 ? -Math.PI / 2 : angles[widest] + gaps[widest] / 2;
  const radius = Math.min(LARGEST_LOOP, Math.max(3.5, spacing / 5)) * (1 + 0.6 * rank);
  const outwards = [Math.cos(angle), Math.sin(angle)] as const;
  return {
    outwards,
    at: (share) => [
      x[v] + radius * (outwards[0] - Math.cos(angle + 2 * Math.PI * share)),
      y[v] + radius * (outwards[1] - Math.sin(angle + 2 * Math.PI * share)),
    ],
  };
}

/** To one side and the other by turns, ever wider. */
function arcOf({ x, y }: View, { source, target }: SideLink, rank: number): Curve {
  const [right, down] = [x[target] - x[source], y[target] - y[source]];
  const length = Math.hypot(right, down) || 1;
  const side = rank % 2 === 0 ? 1 : -1;
  const outwards = [(side * down) / length, (-side * right) / length] as const;
  const bow = Math.min(WIDEST_BOW, length / 5) * (1 + (rank >> 1));
  return {
    outwards,
    at: (share) => [
      x[source] + share * right + 4 * share * (1 - share) * bow * outwards[0],
      y[source] + share * down + 4 * share * (1 - share) * bow * outwards[1],
    ],
  };
}

/** An arc has its edge's part in a solution, but is never thick. A loop has no part. */
export function sideLinesOf(view: View, colours: EdgeColours): Lines[] {
  const groups = new Map<string, { name: string; look: EdgeLook; sides: SideCourse[] }>();
  for (const side of sideCoursesOf(view)) {
    const { edge, swatch, isDashed } = side.link;
    const [name, look] = edge === undefined ? ['loop', 'plain' as const] : ['arc', lookOf(view, edge)];
    const key = `${name} ${look} ${swatch} ${isDashed}`;
    if (!groups.get(key)?.sides.push(side)) groups.set(key, { name, look, sides: [side] });
  }
  return [...groups.values()].flatMap(({ name, look, sides }) => {
    const stroke = sideStroke(view, colours, look, sides[0].link);
    const heads = sides.flatMap(({ link, course }) => {
      // At the vertex, a loop's head would seem to belong to the edge next to it.
      const part = link.edge === undefined ? course.slice(STEPS / 5, -STEPS / 5) : course;
      return headsOn(view, part, link.heads, [link.source, link.target], stroke.width);
    });
    return [
      { name, stroke, courses: sides.map(({ course }) => course) },
      { name: 'arrow', stroke: arrowStroke(stroke), courses: heads },
    ];
  });
}

function sideStroke(view: View, colours: EdgeColours, look: EdgeLook, link: SideLink): Stroke {
  const detail = Math.min(1, view.spacing / FULL_DETAIL_SPACING);
  const strokes = strokesOf(look, colours, detail);
  if (THICK_LOOKS.includes(look))
    return { ...strokesOf('dominated', colours, detail)[0], colour: strokes[0].colour };
  const [stroke] = tintedStrokes(strokes, look, colouringOf(view)?.swatches[link.swatch], colours);
  return link.isDashed && showsDashes(view, detail) ? dashed(stroke) : stroke;
}
