import { type LegendEntry, legendOf } from '../../figure/batches';
import { discsOf, SAMPLE_RADIUS } from '../../figure/dots';
import { type DotLook, strokesOf } from '../../figure/looks';
import { scaleBar } from '../../figure/scale-bar';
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
    .filter(({ look }) => !subset || look !== 'undominated')
    .map((entry) => element('li', '', sample(entry, palette), entry.name));
}

function sample({ look, isDot, constraint }: LegendEntry, palette: Palette): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.ariaHidden = 'true';
  canvas.style.width = `${WIDTH}px`;
  const context = blankContext(canvas, WIDTH, HEIGHT);
  const strokes = isDot
    ? discsOf(look as DotLook, palette, SAMPLE_RADIUS).map(({ radius, ...disc }) => ({
        ...disc,
        width: 2 * radius,
        round: true,
      }))
    : strokesOf(look, palette, 1);
  const inset = isDot ? WIDTH / 2 - 0.01 : strokes[0].width / 2;
  context.moveTo(inset, HEIGHT / 2);
  context.lineTo(WIDTH - inset, HEIGHT / 2);
  for (const stroke of strokes) {
    useStroke(context, stroke);
    context.stroke();
  }
  if (constraint) drawMark(context, palette, constraint, WIDTH / 2, HEIGHT / 2);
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
