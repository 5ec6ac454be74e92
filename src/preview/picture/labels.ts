import { LABEL_FONTS, labelColour, type LabelKind, ON_THE_LINE, placeLabels } from '../../figure/labels';
import type { Projection } from '../../figure/view';
import { type Frame, viewOf } from './frame';
import { useStroke } from './strokes';

/** Writes the names and weights that there is room for. */
export function drawLabels(context: CanvasRenderingContext2D, frame: Frame, projection: Projection): void {
  const { picture, palette } = frame;
  const colours = { ...palette, chosen: picture.stale ? palette.stale : palette.chosen };
  let current: LabelKind | undefined;
  const use = (kind: LabelKind): void => {
    if (kind === current) return;
    const { italic, weight, size } = LABEL_FONTS[(current = kind)];
    context.font = `${italic ? 'italic' : 'normal'} ${weight} ${size}px ${palette.fontFamily}`;
    context.fillStyle = labelColour(kind, colours);
  };
  const labels = placeLabels(viewOf(frame, projection), (text, kind) => {
    use(kind);
    return context.measureText(text).width;
  });

  context.textAlign = 'center';
  context.textBaseline = 'middle';
  useStroke(context, { colour: palette.background, width: 4 });
  for (const { kind, text, x, y } of labels) {
    use(kind);
    if (ON_THE_LINE.includes(kind)) clearBehind(context, text, x, y, palette.background);
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}

function clearBehind(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  background: string,
): void {
  const { width } = context.measureText(text);
  const { size } = LABEL_FONTS.weight;
  const { fillStyle } = context;
  context.fillStyle = background;
  context.fillRect(x - width / 2, y - size / 2, width, size);
  context.fillStyle = fillStyle;
}
