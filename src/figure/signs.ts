// Where the marks of constraints stand.
import { Constraint } from '../graph/graph';
import { sitesOf } from '../graph/sites';
import { placeAlong } from './courses';
import type { View } from './view';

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
