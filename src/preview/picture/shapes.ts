import { placeAlong } from '../../figure/courses';
import { COMFORTABLE_INK, FULL_DETAIL_SPACING } from '../../figure/looks';
import type { Projection } from '../../figure/view';
import { adjacencyOf } from '../../graph/adjacency';
import { EdgeRole } from '../../graph/domination';
import { Constraint } from '../../graph/graph';
import type { Frame } from './frame';
import type { Pen } from './renderer';
import { drawMark, type EdgeLook, strokesOf } from './strokes';

/** A halo helps to find a few edges; around more than this it would hide the graph. */
const MOST_HALOS = 400;
const MOST_DETAILED_EDGES = 2000;

/** Lowest first, so that nothing hides the solution. */
const THIN_LOOKS: EdgeLook[] = ['plain', 'undominated', 'dominated'];
const THICK_LOOKS: EdgeLook[] = ['onlyThere', 'onlyHere', 'stale', 'chosen'];

export function lookOf({ picture, other }: Pick<Frame, 'picture' | 'other'>, edge: number): EdgeLook {
  const role = picture.roles?.[edge];
  if (role === EdgeRole.Chosen)
    return other && !other.has(edge) ? 'onlyHere' : picture.stale ? 'stale' : 'chosen';
  if (other?.has(edge)) return 'onlyThere';
  return role === undefined ? 'plain' : role === EdgeRole.Dominated ? 'dominated' : 'undominated';
}

/** Draws the edges and vertices that a projection lists. */
export function drawShapes(pen: Pen, frame: Frame, projection: Projection): void {
  const { covered, stale, graph, roles } = frame.picture;
  const { palette } = frame;
  const { vertices, vertexRadius, spacing, ink } = projection;
  const byLook = new Map([...THIN_LOOKS, ...THICK_LOOKS].map((look) => [look, [] as number[]]));
  for (const e of projection.edges) byLook.get(lookOf(frame, e))?.push(e);
  const closeness = Math.min(1, spacing / FULL_DETAIL_SPACING);

  for (const look of THIN_LOOKS) {
    const edges = byLook.get(look) ?? [];
    const detail = closeness * Math.min(1, MOST_DETAILED_EDGES / edges.length);
    // The few edges that a solution dominates in a large graph keep their width.
    const ownInk = (ink * edges.length) / projection.edges.length;
    const thinning = Math.max(0.2, Math.min(1, (COMFORTABLE_INK / ownInk) ** 0.75));
    const strokes = strokesOf(look, palette, detail);
    pen.edges(
      edges,
      strokes.map((stroke) => ({ ...stroke, width: stroke.width * thinning })),
    );
  }

  // From far out the edges say it all, but a vertex without any would vanish.
  const { start } = adjacencyOf(graph);
  const dotted = vertexRadius >= 1 ? vertices : vertices.filter((v) => start[v] === start[v + 1]);
  pen.dots(
    dotted,
    Math.max(1, vertexRadius),
    roles && vertexRadius < 2 ? palette.undominated : palette.vertex,
  );

  const thickCount = THICK_LOOKS.reduce((count, look) => count + (byLook.get(look)?.length ?? 0), 0);
  const isCrowded = thickCount > MOST_HALOS;
  // Thousands of thick edges must leave room between them.
  const slimming = isCrowded ? Math.max(0.45, Math.min(1, spacing / 12)) : 1;
  for (const look of THICK_LOOKS) {
    const strokes = strokesOf(look, palette, closeness).filter(({ opacity }) => !(opacity && isCrowded));
    pen.edges(
      byLook.get(look) ?? [],
      strokes.map((stroke) => ({ ...stroke, width: stroke.width * slimming })),
    );
  }
  if (vertexRadius < 2) return;
  const ends = vertices.filter((v) => covered[v]);
  pen.dots(ends, vertexRadius + 2, stale ? palette.stale : palette.chosen);
  pen.dots(ends, vertexRadius - 1, palette.background);
}

/** Marks the required and forbidden edges. */
export function drawMarks(context: CanvasRenderingContext2D, frame: Frame, projection: Projection): void {
  const { graph } = frame.picture;
  const { constraint } = graph;
  // One mark of a kind in each patch of the screen is all that could be seen.
  const marked = new Set<number>();
  for (const e of projection.edges) {
    if (constraint[e] === Constraint.Free) continue;
    const [midX, midY] = placeAlong(graph, projection, e);
    const patch = ((midX >> 3) * 4096 + (midY >> 3)) * 4 + constraint[e];
    if (!marked.has(patch)) drawMark(context, frame.palette, constraint[e], midX, midY);
    marked.add(patch);
  }
}
