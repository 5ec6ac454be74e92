import { adjacencyOf } from '../../graph/adjacency';
import type { Frame } from './frame';
import type { Place } from './gestures';
import { useStroke } from './strokes';

/** A place in the coordinates of the layout. */
export type Spot = readonly [x: number, y: number];

/** A vertex on its way to another place, or an edge on its way from a vertex. */
export interface Drag {
  readonly kind: 'move' | 'link';
  readonly vertex: number;
  readonly to: Place;
}

export function placeOfVertex({ picture: { points }, camera }: Frame, vertex: number): Place {
  return [(points.x[vertex] - camera.x) * camera.zoom, (camera.y - points.y[vertex]) * camera.zoom];
}

/** A place on screen in the layout's coordinates, with no more digits than a pixel is worth. */
export function spotAt({ camera }: Frame, [right, down]: Place): Spot {
  const decimals = Math.max(0, Math.min(100, Math.ceil(Math.log10(camera.zoom))));
  const short = (value: number): number => Number(value.toFixed(decimals)) || 0;
  return [short(camera.x + right / camera.zoom), short(camera.y - down / camera.zoom)];
}

/** Shows where the vertex's edges, or the new edge, would lie. The graph itself is redrawn only once the text has changed. */
export function drawDrag(context: CanvasRenderingContext2D, frame: Frame, { kind, vertex, to }: Drag): void {
  const { start, neighbour } = adjacencyOf(frame.picture.graph);
  const anchors = kind === 'link' ? [vertex] : neighbour.subarray(start[vertex], start[vertex + 1]);
  const onCanvas = ([right, down]: Place): [number, number] => [
    frame.viewport.width / 2 + right,
    frame.viewport.height / 2 + down,
  ];
  context.beginPath();
  for (const anchor of anchors) {
    context.moveTo(...onCanvas(placeOfVertex(frame, anchor)));
    context.lineTo(...onCanvas(to));
  }
  useStroke(context, { colour: frame.palette.lit, width: 1.5, dash: [5, 3] });
  context.stroke();
  context.beginPath();
  context.arc(...onCanvas(to), kind === 'link' ? 3 : 6, 0, 2 * Math.PI);
  context.fillStyle = frame.palette.lit;
  context.fill();
}
