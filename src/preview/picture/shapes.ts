import { arrowsOf, type Lines } from '../../figure/arrows';
import { type Batch, batchesOf } from '../../figure/batches';
import { type DotBatch, dotBatchesOf } from '../../figure/dots';
import { sideLinesOf } from '../../figure/side-links';
import { MARKED, markPlaces } from '../../figure/signs';
import type { Projection } from '../../figure/view';
import { type Frame, viewOf } from './frame';
import type { Pen } from './renderer';
import { drawMark } from './strokes';

/** Draws the edges and vertices that a projection lists. */
export function drawShapes(pen: Pen, frame: Frame, projection: Projection): void {
  const view = viewOf(frame, projection);
  const courses = (some: Lines): void =>
    pen.lines(some.stroke, (trace) => {
      for (const course of some.courses)
        for (let at = 1; at < course.length; at++) trace(...course[at - 1], ...course[at]);
    });
  const lines = (batch: Batch): void => {
    pen.edges(batch.edges, batch.strokes);
    arrowsOf(view, batch).forEach(courses);
  };
  const discs = ({ vertices, radius, colour, opacity }: DotBatch): void =>
    pen.dots(vertices, radius, colour, opacity);
  const [{ thin, thick }, { under, over }] = [
    batchesOf(view, frame.palette),
    dotBatchesOf(view, frame.palette),
  ];
  sideLinesOf(view, frame.palette).forEach(courses);
  thin.forEach(lines);
  under.forEach(discs);
  thick.forEach(lines);
  over.forEach(discs);
}

/** Marks the required and forbidden sites. */
export function drawMarks(context: CanvasRenderingContext2D, frame: Frame, projection: Projection): void {
  for (const kind of MARKED)
    for (const [x, y] of markPlaces(viewOf(frame, projection), kind))
      drawMark(context, frame.palette, kind, x, y);
}
