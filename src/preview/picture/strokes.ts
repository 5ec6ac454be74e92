import { MARK_RADIUS, type Stroke } from '../../figure/looks';
import { Constraint } from '../../graph/graph';
import type { Palette } from './palette';

/* Strokes and marks on a canvas, for the picture and its legend alike. */

export function useStroke(
  context: CanvasRenderingContext2D,
  { colour, width, dash, opacity, round }: Stroke,
): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineCap = round ? 'round' : 'butt';
  context.globalAlpha = opacity ?? 1;
  context.setLineDash(dash ?? []);
}

/** A diamond for a required edge, a cross for a forbidden one. */
export function drawMark(
  context: CanvasRenderingContext2D,
  palette: Palette,
  constraint: number,
  x: number,
  y: number,
): void {
  context.beginPath();
  if (constraint === Constraint.Required) {
    context.moveTo(x - MARK_RADIUS, y);
    context.lineTo(x, y - MARK_RADIUS);
    context.lineTo(x + MARK_RADIUS, y);
    context.lineTo(x, y + MARK_RADIUS);
    context.closePath();
  } else {
    const arm = MARK_RADIUS * 0.65;
    for (const slant of [arm, -arm]) {
      context.moveTo(x - arm, y - slant);
      context.lineTo(x + arm, y + slant);
    }
  }
  useStroke(context, {
    colour: palette.background,
    width: constraint === Constraint.Required ? 3 : 6,
    round: true,
  });
  context.stroke();
  if (constraint === Constraint.Required) {
    context.fillStyle = palette.required;
    context.fill();
  } else {
    useStroke(context, { colour: palette.forbidden, width: 2.2 });
    context.stroke();
  }
}

/** Gives a canvas its size in CSS pixels, sharp on any display. It keeps its memory if the size is the same. */
export function sizeCanvas(canvas: HTMLCanvasElement, width: number, height: number): void {
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
}

/** Sizes a canvas and wipes it. */
export function blankContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  // This asks for drawing in software, whose speed does not depend on there being a graphics card.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This window cannot draw on a canvas.');
  sizeCanvas(canvas, width, height);
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  context.lineJoin = 'round';
  return context;
}
