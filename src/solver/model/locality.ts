import { adjacencyOf } from '../../graph/adjacency';
import { breadthFirstForest } from '../../graph/breadth-first';
import type { Instance } from './instance';
import type { Translation } from './whole-instance';

/** The data of so many vertices fit in a processor's own cache. */
const NEAR = 8192;
/** Renumbering pays if more than this share of the edges join vertices that are not near, or follow an edge that is not. */
const MOST_FAR = 0.3;

/** The same problem, numbered breadth first if its own numbers would make every stage wait for memory. */
export function withLocality(translation: Translation): Translation {
  const { instance } = translation;
  if (instance.rank || !isScattered(instance)) return translation;
  const { vertices, edges, place } = breadthFirst(instance);
  const { source, target, weight, candidate, foldedWeight, standsFor } = instance;
  return {
    instance: {
      ...instance,
      source: edges.map((e) => place[source[e]]),
      target: edges.map((e) => place[target[e]]),
      weight: weight.map((_, e) => weight[edges[e]]),
      candidate: candidate.map((_, e) => candidate[edges[e]]),
      foldedWeight: foldedWeight.map((_, v) => foldedWeight[vertices[v]]),
      standsFor: standsFor && edges.map((e) => standsFor[e]),
    },
    units: translation.units,
    graphVertex: (v) => translation.graphVertex(vertices[v]),
    graphEdge: (e) => translation.graphEdge(edges[e]),
    graphEdges: (matching) => translation.graphEdges(matching.map((e) => edges[e])),
  };
}

function isScattered({ edgeCount, source, target }: Instance): boolean {
  let far = 0;
  for (let e = 1; e < edgeCount; e++)
    if (Math.abs(source[e] - target[e]) > NEAR || Math.abs(source[e] - source[e - 1]) > NEAR) far++;
  return far > MOST_FAR * edgeCount;
}

/** The vertices and the edges in their new order, and each vertex's place in it. */
function breadthFirst(instance: Instance): Record<'vertices' | 'edges' | 'place', Int32Array> {
  const { start, neighbour, edge } = adjacencyOf(instance);
  const vertices = breadthFirstForest(instance).order;
  const place = new Int32Array(instance.vertexCount);
  for (let at = 0; at < vertices.length; at++) place[vertices[at]] = at;
  const edges = new Int32Array(instance.edgeCount);
  for (let at = 0, edgeCount = 0; at < vertices.length; at++) {
    for (let arc = start[vertices[at]], end = start[vertices[at] + 1]; arc < end; arc++)
      if (place[neighbour[arc]] > at) edges[edgeCount++] = edge[arc];
  }
  return { vertices, edges, place };
}
