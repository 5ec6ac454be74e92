/* How edges and their marks look, in the preview and the exported figure alike. */

export type EdgeColours = Readonly<
  Record<'edge' | 'undominated' | 'dominated' | 'chosen' | 'stale' | 'other' | 'background', string>
>;

export interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly dash?: number[];
  readonly opacity?: number;
  /** Whether its ends are round. */
  readonly round?: boolean;
}

export interface Disc {
  readonly radius: number;
  readonly colour: string;
  readonly opacity?: number;
}

/** The last two are for a comparison of two solutions. */
export type DotLook = 'plain' | 'undominated' | 'dominated' | 'chosen' | 'stale' | 'onlyHere' | 'onlyThere';
export type EdgeLook = DotLook | 'partly';

/** Dashes cannot be seen on edges of a few pixels, and they are slow to draw by the thousand. */
export const LEAST_DETAIL_FOR_DASHES = 0.45;

/** The strokes of an edge, lowest first. `detail` runs from 0, far out, to 1, where edges are long. */
export function strokesOf(look: EdgeLook, palette: EdgeColours, detail: number): Stroke[] {
  const between = (far: number, near: number): number => far + (near - far) * detail;
  switch (look) {
    case 'plain':
      return [{ colour: palette.edge, width: between(0.85, 1.5) }];
    case 'undominated':
      return [
        {
          colour: palette.undominated,
          width: between(0.85, 1.2),
          dash: detail > LEAST_DETAIL_FOR_DASHES ? [4, 3] : undefined,
        },
      ];
    case 'dominated':
      return [{ colour: palette.dominated, width: between(1.2, 2) }];
    case 'partly':
      return [{ colour: palette.dominated, width: between(1, 2), dash: [between(2, 5), between(2, 4)] }];
    case 'chosen':
    case 'stale':
      return [
        { colour: palette[look], width: between(11, 14), opacity: 0.25, round: true },
        { colour: palette[look], width: between(3.5, 5), round: true },
      ];
    case 'onlyHere':
      return [
        { colour: palette.chosen, width: between(6, 8), round: true },
        { colour: palette.background, width: between(2.5, 3.5), round: true },
      ];
    case 'onlyThere':
      return [{ colour: palette.other, width: 6, dash: [between(4, 6), between(2, 4)] }];
  }
}

export const MARK_RADIUS = 7;
