// A figure as SVG.
import type { Course, Place } from './courses';
import type { Stroke } from './looks';
import { PAPER, type Shape } from './shapes';
import { type Figure, sheetOf } from './sheet';
import { escaped, tag } from './xml';

const FONT_FAMILY = 'Helvetica, Arial, sans-serif';
/** Keeps a path far below the 10 MB at which libxml2, and so most converters, refuse a file. */
const SHAPES_PER_PATH = 100_000;

/** A self-contained SVG document. Its root has a `width` and `height` in whole pixels. */
export function figureSvg(figure: Figure): string {
  const { width, height, title, drawing, footer } = sheetOf(figure);
  const transform = `translate(0 ${footer.top}) scale(${footer.zoom.toFixed(4)})`;
  const parts = [
    tag('title', {}, escaped(title)),
    tag('rect', { width, height, fill: PAPER.background }),
    ...drawing.map(markupOf),
    ...(footer.shapes.length > 0
      ? [tag('g', { class: 'footer', transform }, footer.shapes.map(markupOf).join('\n'))]
      : []),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': FONT_FAMILY,
  };
  return `${tag('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

function markupOf(shape: Shape): string {
  switch (shape.kind) {
    case 'lines':
      return paths(shape.name, shape.courses.map(pathData), shape.stroke);
    case 'dots': {
      // A dot is a very short line with round ends, which takes a third of the text of a circle.
      const { radius, ...look } = shape.disc;
      const pieces = shape.places.map((place) => `${pathData([place])}h.01`);
      return paths('vertex', pieces, { ...look, width: 2 * radius, round: true });
    }
    case 'polygons': {
      const d = shape.courses.map((course) => `${pathData(course)}z`).join('');
      return tag('path', {
        class: shape.name,
        fill: shape.colour,
        stroke: PAPER.background,
        'stroke-width': 1.5,
        d,
      });
    }
    case 'texts':
      return textGroups(shape);
  }
}

const tenths = ([x, y]: Place): Place => [Math.round(x * 10), Math.round(y * 10)];
const pair = (x: number, y: number): string => `${x / 10}${y < 0 ? '' : ' '}${y / 10}`;

/** To a tenth of a pixel. */
function pathData(course: Course): string {
  return course
    .map(tenths)
    .map(([x, y], at, all) =>
      at === 0 ? `M${pair(x, y)}` : `l${pair(x - all[at - 1][0], y - all[at - 1][1])}`,
    )
    .join('');
}

function paths(
  name: string,
  pieces: readonly string[],
  { colour, width, dash, opacity, round }: Stroke,
): string {
  const all: string[] = [];
  for (let first = 0; first < pieces.length; first += SHAPES_PER_PATH)
    all.push(
      tag('path', {
        class: name,
        fill: 'none',
        stroke: colour,
        'stroke-width': width,
        'stroke-linecap': round ? 'round' : undefined,
        'stroke-linejoin': round ? 'round' : undefined,
        'stroke-dasharray': dash?.join(' '),
        'stroke-opacity': opacity,
        d: pieces.slice(first, first + SHAPES_PER_PATH).join(''),
      }),
    );
  return all.join('\n');
}

/** Editors and converters differ on `paint-order` and baselines, so neither is used. */
function textGroups({
  name,
  font,
  colour,
  isCentred,
  hasRim,
  texts,
}: Extract<Shape, { kind: 'texts' }>): string {
  const content = texts.map(({ text, x, y }) => tag('text', { x, y }, escaped(text))).join('');
  const type = {
    'font-size': font.size,
    'font-weight': font.weight > 400 ? 'bold' : undefined,
    'font-style': font.italic ? 'italic' : undefined,
    'text-anchor': isCentred ? 'middle' : undefined,
  };
  const rim = {
    stroke: PAPER.background,
    'stroke-width': 3.5,
    'stroke-linejoin': 'round',
    'aria-hidden': 'true',
    fill: PAPER.background,
  };
  return (
    (hasRim ? `${tag('g', { ...type, ...rim }, content)}\n` : '') +
    tag('g', { ...type, class: name, fill: colour }, content)
  );
}
