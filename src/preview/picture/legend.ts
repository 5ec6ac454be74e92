import { type LegendEntry, legendOf, sampleOf } from '../../figure/legend';
import { scaleBar } from '../../figure/scale-bar';
import { byId, element, setText } from '../dom';
import type { Frame } from './frame';
import type { Palette } from './palette';
import { blankContext, drawMark, useStroke } from './strokes';

const WIDTH = 30;
/** Of a sample that shows only a colour. */
const SWATCH_WIDTH = 14;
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
    .map((entry) =>
      entry.look
        ? element('li', '', sample(entry, palette), element('bdi', '', entry.name))
        : element('li', 'title', element('bdi', '', entry.name)),
    );
}

function sample(entry: LegendEntry, palette: Palette): HTMLCanvasElement {
  const { isDot, constraint, swatch } = entry;
  const width = swatch?.name === undefined ? WIDTH : SWATCH_WIDTH;
  const canvas = document.createElement('canvas');
  canvas.ariaHidden = 'true';
  canvas.style.width = `${width}px`;
  const context = blankContext(canvas, width, HEIGHT);
  const { strokes: lines, discs } = sampleOf(entry, palette);
  const strokes = [
    ...lines,
    ...discs.map(({ radius, ...disc }) => ({ ...disc, width: 2 * radius, round: true })),
  ];
  const inset = isDot ? width / 2 - 0.01 : strokes[0].width / 2;
  context.moveTo(inset, HEIGHT / 2);
  context.lineTo(width - inset, HEIGHT / 2);
  for (const stroke of strokes) {
    useStroke(context, stroke);
    context.stroke();
  }
  if (constraint) drawMark(context, palette, constraint, width / 2, HEIGHT / 2);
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
