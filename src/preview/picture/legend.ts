import { legendOf } from '../../figure/batches';
import { type EdgeLook, strokesOf } from '../../figure/looks';
import { scaleBar } from '../../figure/scale-bar';
import { Constraint } from '../../graph/graph';
import { byId, element, setText } from '../dom';
import type { Frame } from './frame';
import type { Palette } from './palette';
import { blankContext, drawMark, useStroke } from './strokes';

const WIDTH = 30;
const HEIGHT = 16;

/** An entry for each look that the picture uses. */
export function legendEntries({
  picture,
  palette,
  subset,
  other,
}: Omit<Frame, 'camera' | 'viewport'>): HTMLElement[] {
  return legendOf({ ...picture, other })
    .filter(([, look]) => !subset || look !== 'undominated')
    .map(([name, look, constraint = Constraint.Free]) =>
      element('li', '', sample(look, constraint, palette), name),
    );
}

function sample(look: EdgeLook, constraint: Constraint, palette: Palette): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.ariaHidden = 'true';
  canvas.style.width = `${WIDTH}px`;
  const context = blankContext(canvas, WIDTH, HEIGHT);
  const strokes = strokesOf(look, palette, 1);
  const inset = strokes[0].width / 2;
  context.moveTo(inset, HEIGHT / 2);
  context.lineTo(WIDTH - inset, HEIGHT / 2);
  for (const stroke of strokes) {
    useStroke(context, stroke);
    context.stroke();
  }
  if (constraint !== Constraint.Free) drawMark(context, palette, constraint, WIDTH / 2, HEIGHT / 2);
  return canvas;
}

/** The scale bar, for a map whose unit is known. */
export function showScale(frame: Frame | undefined): void {
  const [bar, unit] = [byId('scale'), frame?.picture.graph.distanceUnit];
  bar.hidden = !unit;
  if (!frame || !unit) return;
  const { text, pixels } = scaleBar(unit, frame.camera.zoom);
  setText(bar, text);
  bar.style.width = `${pixels}px`;
}
