import { type Places, type Trace, traceEdge } from '../../figure/courses';
import type { Stroke } from '../../figure/looks';
import type { Topology } from '../../graph/graph';
import type { Viewport } from './camera';

/** Puts lines on a canvas. It knows nothing of graphs. A dot is a round line of no length. */
export interface Renderer {
  readonly canvas: HTMLCanvasElement;
  /** Whether it can redraw any graph at every step of a gesture. */
  readonly isFast: boolean;
  clear(viewport: Viewport): void;
  draw(stroke: Stroke, lines: (trace: Trace) => void): void;
}

/** Lines are cut off this many pixels out, where single precision still holds and dashes are still few. */
const FAR = 20_000;

/** Draws edges and vertices with a renderer, at their places on screen. */
export class Pen {
  constructor(
    private readonly renderer: Renderer,
    private readonly graph: Topology,
    private readonly places: Places,
  ) {}

  edges(edges: readonly number[], strokes: readonly Stroke[]): void {
    if (edges.length === 0) return;
    for (const stroke of strokes)
      this.lines(stroke, (trace) => {
        for (const e of edges) traceEdge(this.graph, this.places, e, trace);
      });
  }

  lines(stroke: Stroke, lines: (trace: Trace) => void): void {
    this.renderer.draw(stroke, (trace) => lines((x1, y1, x2, y2) => traceNearPart(trace, x1, y1, x2, y2)));
  }

  dots(vertices: readonly number[], radius: number, colour: string, opacity?: number): void {
    if (vertices.length === 0) return;
    const { x, y } = this.places;
    this.renderer.draw({ colour, opacity, width: 2 * radius, round: true }, (trace) => {
      for (const v of vertices) traceNearPart(trace, x[v], y[v], x[v], y[v]);
    });
  }
}

export function traceNearPart(trace: Trace, x1: number, y1: number, x2: number, y2: number): void {
  const [out1, out2] = [Math.max(Math.abs(x1), Math.abs(y1)), Math.max(Math.abs(x2), Math.abs(y2))];
  if (out1 <= FAR && out2 <= FAR) return trace(x1, y1, x2, y2);
  // Measured from the nearer end, which keeps its precision however far the other is.
  if (out1 > out2) return traceNearPart(trace, x2, y2, x1, y1);
  const [dx, dy] = [x2 - x1, y2 - y1];
  const crossings = (from: number, by: number): number[] => [(-FAR - from) / by, (FAR - from) / by];
  const [across, down] = [crossings(x1, dx), crossings(y1, dy)];
  const enter = Math.max(0, Math.min(...across), Math.min(...down));
  const leave = Math.min(1, Math.max(...across), Math.max(...down));
  if (enter < leave) trace(x1 + enter * dx, y1 + enter * dy, x1 + leave * dx, y1 + leave * dy);
}
