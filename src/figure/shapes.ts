// What a figure is made of, whichever language it is written in. Places are in pixels, right and down.
import { Constraint } from '../graph/graph';
import type { Course, Place } from './courses';
import type { Size } from './free-space';
import { type Disc, MARK_RADIUS, type Stroke } from './looks';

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

export interface Font {
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
}

/** `y` is that of its baseline. */
export interface Text {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

/** A `name` says what the shapes stand for, so that they can be found and restyled. */
export type Shape =
  | {
      readonly kind: 'lines';
      readonly name: string;
      readonly stroke: Stroke;
      readonly courses: readonly Course[];
    }
  | { readonly kind: 'dots'; readonly disc: Disc; readonly places: readonly Place[] }
  /** Closed and filled, with a rim in the paper's colour. */
  | {
      readonly kind: 'polygons';
      readonly name: string;
      readonly colour: string;
      readonly courses: readonly Course[];
    }
  | {
      readonly kind: 'texts';
      readonly name: string;
      readonly font: Font;
      readonly colour: string;
      readonly isCentred: boolean;
      /** They lie over lines, which a rim in the paper's colour keeps away. */
      readonly hasRim?: boolean;
      readonly texts: readonly Text[];
    };

/** A whole figure. Its shapes are listed lowest first. */
export interface Sheet extends Size {
  readonly title: string;
  readonly drawing: readonly Shape[];
  /** Its places are from its own top, and are enlarged by `zoom`. */
  readonly footer: { readonly top: number; readonly zoom: number; readonly shapes: readonly Shape[] };
}

/** The same courses with each stroke in turn. */
export function stroked(name: string, courses: readonly Course[], strokes: readonly Stroke[]): Shape[] {
  return strokes.map((stroke) => ({ kind: 'lines', name, stroke, courses }));
}

export function isEmpty(shape: Shape): boolean {
  return ('places' in shape ? shape.places : 'texts' in shape ? shape.texts : shape.courses).length === 0;
}

/** Diamonds for required sites, crosses for forbidden ones. */
export function marks(constraint: Constraint, places: readonly Place[]): Shape[] {
  if (constraint === Constraint.Required) {
    const r = MARK_RADIUS + 1;
    const courses = places.map(([x, y]): Course => [
      [x - r, y],
      [x, y - r],
      [x + r, y],
      [x, y + r],
    ]);
    return [{ kind: 'polygons', name: 'required', colour: PAPER.required, courses }];
  }
  const arm = MARK_RADIUS * 0.65;
  const courses = places.flatMap(([x, y]) =>
    [arm, -arm].map((slant): Course => [
      [x - arm, y - slant],
      [x + arm, y + slant],
    ]),
  );
  return stroked('forbidden', courses, [
    { colour: PAPER.background, width: 6, round: true },
    { colour: PAPER.forbidden, width: 2.2 },
  ]);
}
