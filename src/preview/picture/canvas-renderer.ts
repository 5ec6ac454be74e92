import type { Trace } from '../../figure/courses';
import type { Stroke } from '../../figure/looks';
import type { Viewport } from './camera';
import type { Renderer } from './renderer';
import { blankContext, useStroke } from './strokes';

/** A canvas draws many short paths much faster than one long one. */
const LINES_PER_PATH = 64;

/** Draws without WebGL. */
export class CanvasRenderer implements Renderer {
  readonly canvas = document.createElement('canvas');
  readonly isFast = false;
  context = blankContext(this.canvas, 1, 1);

  clear({ width, height }: Viewport): void {
    this.context = blankContext(this.canvas, width, height);
  }

  draw(stroke: Stroke, lines: (trace: Trace) => void): void {
    const { context } = this;
    useStroke(context, stroke);
    let [count, endX, endY] = [0, NaN, NaN];
    context.beginPath();
    lines((x1, y1, x2, y2) => {
      // A bend goes on from the last line, so that its dashes do too, and a halo has no overlaps.
      if (x1 !== endX || y1 !== endY) context.moveTo(x1, y1);
      endX = x2;
      endY = y2;
      // A canvas drops a line of no length, caps and all.
      context.lineTo(x1 === x2 && y1 === y2 ? x2 + 0.01 : x2, y2);
      if (++count % LINES_PER_PATH !== 0) return;
      context.stroke();
      context.beginPath();
      endX = NaN;
    });
    context.stroke();
  }
}
