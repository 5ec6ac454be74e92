import type { Size } from '../../figure/free-space';
import type { Box } from '../../layout/points';

/** The size of the picture on screen, in CSS pixels. */
export type Viewport = Size;

/** The place in the layout that is at the middle of the viewport, and the pixels to a unit of the layout. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

export function screenX(camera: Camera, { width }: Viewport, x: number): number {
  return width / 2 + (x - camera.x) * camera.zoom;
}

export function screenY(camera: Camera, { height }: Viewport, y: number): number {
  return height / 2 - (y - camera.y) * camera.zoom;
}

/** Shows all of `box`, with a margin for names and `more` pixels, zoomed in no further than `closestZoom`. */
export function fitted(
  { minX, minY, maxX, maxY }: Box,
  { width, height }: Viewport,
  closestZoom: number,
  more = 0,
): Camera {
  const inner = (size: number, margin: number): number => Math.max(1, size * 0.7, size - 2 * (margin + more));
  const zoom = Math.min(closestZoom, inner(width, 44) / (maxX - minX), inner(height, 28) / (maxY - minY));
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2, zoom };
}

/** Moves the picture right and down by so many pixels. */
export function panned({ x, y, zoom }: Camera, right: number, down: number): Camera {
  return { x: x - right / zoom, y: y + down / zoom, zoom };
}

/** Changes the zoom while what is so many pixels right of and below the middle stays put. */
export function zoomedAt(camera: Camera, zoom: number, right: number, down: number): Camera {
  return panned({ ...panned(camera, -right, -down), zoom }, right, down);
}
