import { adjacencyOf } from './adjacency';
import { allVertices, type Topology } from './graph';

export const ROOT = -1;

export interface Forest {
  /** The vertices as they were reached, component by component. */
  readonly order: Int32Array;
  /** vertex → its distance from its root */
  readonly layer: Int32Array;
  /** vertex → its edge towards the root, or ROOT */
  readonly parentEdge: Int32Array;
}

/** The first of `roots` in each component becomes its root. */
export function breadthFirstForest(graph: Topology, roots = allVertices(graph)): Forest {
  const { start, neighbour, edge } = adjacencyOf(graph);
  const order = new Int32Array(graph.vertexCount);
  const layer = new Int32Array(graph.vertexCount).fill(-1);
  const parentEdge = new Int32Array(graph.vertexCount).fill(ROOT);
  for (let i = 0, size = 0, next = 0; i < roots.length; i++) {
    if (layer[roots[i]] >= 0) continue;
    layer[roots[i]] = 0;
    for (order[size++] = roots[i]; next < size; next++) {
      const v = order[next];
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        if (layer[u] >= 0) continue;
        layer[u] = layer[v] + 1;
        parentEdge[u] = edge[arc];
        order[size++] = u;
      }
    }
  }
  return { order, layer, parentEdge };
}

/** By the graph's `source`, which the problems on one graph share. */
const cache = new WeakMap<Int32Array, Forest>();

/** A breadth-first forest, with each root at a far end of its component. */
export function layersOf(graph: Topology): Forest {
  let layers = cache.get(graph.source);
  if (!layers) {
    const farthestFirst = breadthFirstForest(graph).order.reverse();
    cache.set(graph.source, (layers = breadthFirstForest(graph, farthestFirst)));
  }
  return layers;
}
