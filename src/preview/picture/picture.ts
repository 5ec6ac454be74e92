import { boxAround, type Places } from '../../figure/courses';
import { coveredIn, type NamedGraph } from '../../figure/view';
import { type Roles, rolesWithin } from '../../graph/watching';
import type { Reach } from '../../graph/reach-search';
import { vertexSpacing } from '../../layout/layout';
import type { Box, Points } from '../../layout/points';
import { pickReach } from '../../options/terms';
import type { Style } from '../../report/style';

/** A graph that has been laid out. */
export interface Drawing {
  readonly graph: NamedGraph;
  readonly points: Places;
  readonly box: Box;
  /** How far apart vertices typically are, in the coordinates of `points`. */
  readonly spacing: number;
}

/** All that a renderer draws. */
export interface Picture extends Drawing, Partial<Roles> {
  /** vertex → 1 if it is chosen, or a chosen edge ends there */
  readonly covered: Uint8Array;
  readonly chosen: readonly number[];
  /** How far a chosen site dominates. */
  readonly reach: Reach;
  readonly stale: boolean;
  readonly style?: Style;
}

/** The chosen sites to draw: those of a solution, or the best of a run so far. */
export interface Marking extends Reach {
  readonly chosen: readonly { readonly site: number }[];
  readonly stale?: boolean;
}

export function drawingOf(graph: NamedGraph, points: Points): Drawing {
  const places = { ...points, bends: graph.bends };
  const box = graph.vertexCount > 0 ? boxAround(places) : { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  return { graph, points: places, box, spacing: vertexSpacing(graph, points) };
}

export function pictureOf(drawing: Drawing, solution: Marking | undefined): Picture {
  const { graph } = drawing;
  const chosen = solution?.chosen.map(({ site }) => site) ?? [];
  const reach = pickReach(solution ?? {});
  const roles = solution && rolesWithin(graph, chosen, reach);
  return {
    ...drawing,
    ...roles,
    covered: coveredIn({ graph, ...roles }),
    chosen,
    reach,
    stale: solution?.stale ?? false,
  };
}
