import { Constraint } from '../graph/graph';
import type { Disc } from './dots';
import { MARK_RADIUS, type Stroke } from './looks';
import { tag } from './xml';

/** For white paper, whatever the editor's theme. */
export const PAPER = {
  background: '#ffffff',
  text: '#1f2328',
  quiet: '#59626e',
  vertex: '#49525e',
  edge: '#646e7c',
  undominated: '#737d8b',
  dominated: '#1b74cf',
  chosen: '#d35400',
  stale: '#9a8062',
  other: '#8e2bb0',
  required: '#15803d',
  forbidden: '#cf222e',
} as const;

export type Place = readonly [x: number, y: number];

/** Keeps a path far below the 10 MB at which libxml2, and so most converters, refuse a file. */
const SHAPES_PER_PATH = 100_000;

const tenths = (value: number): number => Math.round(value * 10);
const pair = (x: number, y: number): string => `${x / 10}${y < 0 ? '' : ' '}${y / 10}`;
const moveTo = ([x, y]: Place): string => `M${pair(tenths(x), tenths(y))}`;

/** Path data for a line, to a tenth of a pixel. */
export function segment(from: Place, to: Place): string {
  return moveTo(from) + lineOn(from, to);
}

/** The same for a line that goes on from where the last one ended. */
export function lineOn(from: Place, to: Place): string {
  return `l${pair(tenths(to[0]) - tenths(from[0]), tenths(to[1]) - tenths(from[1]))}`;
}

/** Draws the same pieces of path data with each stroke in turn. */
export function stroked(name: string, pieces: readonly string[], strokes: readonly Stroke[]): string {
  const paths: string[] = [];
  for (const { colour, width, dash, opacity, round } of strokes) {
    for (let first = 0; first < pieces.length; first += SHAPES_PER_PATH) {
      paths.push(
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
    }
  }
  return paths.join('\n');
}

/** A dot is a very short line with round ends, which takes a third of the text of a circle. */
export function dots(places: readonly Place[], { radius, colour, opacity }: Disc): string {
  if (places.length === 0) return '';
  const pieces = places.map((place) => `${moveTo(place)}h.01`);
  return tag(
    'g',
    { 'stroke-linecap': 'round' },
    stroked('vertex', pieces, [{ colour, opacity, width: 2 * radius }]),
  );
}

/** Diamonds for required edges, crosses for forbidden ones. */
export function marks(constraint: Constraint, places: readonly Place[]): string {
  if (places.length === 0) return '';
  if (constraint === Constraint.Required) {
    const r = MARK_RADIUS + 1;
    const d = places.map(([x, y]) => `${moveTo([x - r, y])}l${r}-${r} ${r} ${r}-${r} ${r}z`).join('');
    return tag('path', {
      class: 'required',
      fill: PAPER.required,
      stroke: PAPER.background,
      'stroke-width': 1.5,
      d,
    });
  }
  const arm = MARK_RADIUS * 0.65;
  const pieces = places.flatMap(([x, y]) =>
    [arm, -arm].map((slant) => segment([x - arm, y - slant], [x + arm, y + slant])),
  );
  return stroked('forbidden', pieces, [
    { colour: PAPER.background, width: 6, round: true },
    { colour: PAPER.forbidden, width: 2.2 },
  ]);
}
