// What filters do to a reading besides leaving links out.
import { Constraint } from '../../graph/graph';
import { PRICELESS } from '../core/measures';
import type { ProblemList } from '../core/problem-list';
import { entrySpan } from '../edge-entries';
import type { Reading } from '../reading';

/** The reading without the vertices that have lost all of the links that they had in `whole`, with those that stay. */
export function withoutStranded(reading: Reading, whole: Reading): { reading: Reading; kept: Int32Array } {
  const { graph, vertexName, vertexLabel, positions } = reading;
  const isStranded = new Uint8Array(graph.vertexCount);
  for (const ends of [whole.graph.source, whole.graph.target])
    for (const vertex of ends) isStranded[vertex] = 1;
  for (const ends of [graph.source, graph.target]) for (const vertex of ends) isStranded[vertex] = 0;
  const kept = Int32Array.from(isStranded.keys()).filter((vertex) => !isStranded[vertex]);
  const place = new Int32Array(graph.vertexCount).fill(-1);
  kept.forEach((vertex, at) => (place[vertex] = at));
  const vertexAt: Reading['vertexAt'] = (offset) => {
    const mention = reading.vertexAt(offset);
    return mention && place[mention.vertex] >= 0 ? { ...mention, vertex: place[mention.vertex] } : undefined;
  };
  return {
    kept,
    reading: {
      ...reading,
      graph: {
        ...graph,
        vertexCount: kept.length,
        source: graph.source.map((v) => place[v]),
        target: graph.target.map((v) => place[v]),
      },
      vertexName: (vertex) => vertexName(kept[vertex]),
      vertexLabel: vertexLabel && ((vertex) => vertexLabel(kept[vertex])),
      positions: new Map(
        [...positions].flatMap(([vertex, position]) =>
          place[vertex] < 0 ? [] : [[place[vertex], position]],
        ),
      ),
      vertexAt,
      // The filter is not asked about loops, so none has passed it.
      loops: { count: 0, vertices: [] },
      lineOwnerAt: undefined,
      metis: undefined,
    },
  };
}

/** The reading in which a monitor may stand only on the links that pass. An edge's site is the cheapest of those. */
export function withSitesOnly(
  reading: Reading,
  isSite: (entry: number) => boolean,
  problems: ProblemList,
): Reading {
  const { graph, entries, linkCost = () => 1, parallelLinks } = reading;
  const best = new Int32Array(graph.edgeCount).fill(-1);
  entries.edge.forEach((edge, entry) => {
    if (isSite(entry) && linkCost(entry) < (best[edge] < 0 ? PRICELESS : linkCost(best[edge])))
      best[edge] = entry;
  });
  const [constraint, cost] = [graph.constraint.slice(), graph.cost?.slice()];
  const [excluded, sites] = [new Set<number>(), new Map<number, number>()];
  best.forEach((entry, edge) => {
    if (entry >= 0 && cost) cost[edge] = linkCost(entry);
    if (entry >= 0 && parallelLinks.has(entry)) sites.set(edge, entry);
    if (entry >= 0 || constraint[edge] === Constraint.Forbidden) return;
    if (constraint[edge] === Constraint.Required)
      problems.error(
        'conflicting-constraints',
        'This edge is required, but the filter of sites rules it out.',
        entrySpan(entries, entries.edge.indexOf(edge)),
      );
    constraint[edge] = Constraint.Forbidden;
    excluded.add(edge);
  });
  return {
    ...reading,
    graph: { ...graph, constraint, ...(cost && { cost }) },
    unlisted: graph,
    excluded,
    ...(sites.size > 0 && { sites }),
    isSite,
  };
}
