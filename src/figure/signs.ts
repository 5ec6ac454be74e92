// What stands on the edges and vertices in view: arrowheads, and the marks of constraints.
import { Constraint } from '../graph/graph';
import { sitesOf } from '../graph/sites';
import type { Batch } from './batches';
import { drawnLength, placeAlong, type Trace } from './courses';
import type { Stroke } from './looks';
import type { View } from './view';

/** A shorter edge than this many pixels has no room for an arrowhead. */
const SHORTEST_WITH_ARROW = 18;
const MOST_ARROWS = 4000;
/** Past the middle, where a weight or a mark may stand. */
const ARROW_SHARE = 0.72;

/** The arrowheads of a batch's one-way edges, if the file or the question has directions. */
export function arrowsOf(
  view: View,
  { edges, strokes }: Batch,
): { stroke: Stroke; lines: (trace: Trace) => void } | undefined {
  const { graph } = view;
  if (!(graph.isDirected ?? view.reach?.direction)) return undefined;
  const long = edges.filter(
    (e) => !graph.isTwoWay?.[e] && drawnLength(graph, view, e) >= SHORTEST_WITH_ARROW,
  );
  if (long.length === 0 || long.length > MOST_ARROWS) return undefined;
  const { colour, width } = strokes.findLast((stroke) => stroke.colour === strokes[0].colour) as Stroke;
  const lines = (trace: Trace): void => {
    for (const e of long) {
      const length = drawnLength(graph, view, e);
      const size = Math.min(length / 5, 5) + width;
      const [x, y] = placeAlong(graph, view, e, ARROW_SHARE);
      for (const side of [1, -1])
        trace(...placeAlong(graph, view, e, ARROW_SHARE - size / length, 0.6 * side * size), x, y);
    }
  };
  return { stroke: { colour, width: Math.min(2.5, Math.max(1.2, width)), round: true }, lines };
}

/** Where the sites with a constraint are marked. One mark in each patch of the picture is all that could be seen. */
export function markPlaces(view: View, kind: Constraint): [x: number, y: number][] {
  const { graph, x, y } = view;
  const { constraint } = sitesOf(graph);
  const patches = new Map<number, [number, number]>();
  for (const site of graph.vertexSites ? view.vertices : view.edges) {
    if (constraint[site] !== kind) continue;
    const place: [number, number] = graph.vertexSites ? [x[site], y[site]] : placeAlong(graph, view, site);
    patches.set((place[0] >> 3) * 4096 + (place[1] >> 3), place);
  }
  return [...patches.values()];
}

export const MARKED = [Constraint.Forbidden, Constraint.Required] as const;
