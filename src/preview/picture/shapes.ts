import { batchesOf, dotsOf, END_RING } from '../../figure/batches';
import { placeAlong } from '../../figure/courses';
import type { Projection } from '../../figure/view';
import { Constraint } from '../../graph/graph';
import { type Frame, viewOf } from './frame';
import type { Pen } from './renderer';
import { drawMark } from './strokes';

/** Draws the edges and vertices that a projection lists. */
export function drawShapes(pen: Pen, frame: Frame, projection: Projection): void {
  const { palette } = frame;
  const view = viewOf(frame, projection);
  const { thin, thick } = batchesOf(view, palette);
  const { plain, ends, endRadius } = dotsOf(view);
  for (const { edges, strokes } of thin) pen.edges(edges, strokes);
  pen.dots(
    plain,
    Math.max(1, view.vertexRadius),
    view.roles && view.vertexRadius < 2 ? palette.undominated : palette.vertex,
  );
  for (const { edges, strokes } of thick) pen.edges(edges, strokes);
  pen.dots(ends, endRadius, view.stale ? palette.stale : palette.chosen);
  pen.dots(ends, endRadius - END_RING, palette.background);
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
