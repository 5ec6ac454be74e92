import { layersOf } from '../../graph/breadth-first';
import type { Topology } from '../../graph/graph';
import { subgraph } from '../../graph/subgraph';
import { widthOf } from '../../graph/tree-decomposition';
import { bagsOfOrder } from '../decomposition/decompose-bags';
import { minDegreeOrder } from '../decomposition/decompose-min-degree';
import type { Instance } from '../model/instance';
import type { AlgorithmNotes } from '../solution';

/** What Step 2 achieves by itself. It keeps the candidates, and the edges whose weight they could gain. */
export function notesOnDeletion(instance: Instance, candidate: Uint8Array): AlgorithmNotes {
  const { edgeCount, source, target, weight } = instance;
  const isEnd = new Uint8Array(instance.vertexCount);
  for (let e = 0; e < edgeCount; e++) if (candidate[e]) isEnd[source[e]] = isEnd[target[e]] = 1;
  const kept: number[] = [];
  for (let e = 0; e < edgeCount; e++) {
    if (candidate[e] || (weight[e] > 0 && (isEnd[source[e]] || isEnd[target[e]]))) kept.push(e);
  }
  const widthBefore = quickWidth(instance);
  return {
    // Weightless edges may be stubs, which the user's graph lacks.
    keptEdges: kept.filter((e) => weight[e] > 0).length,
    widthBefore,
    widthAfter:
      kept.length < edgeCount ? Math.min(widthBefore, quickWidth(subgraph(instance, kept))) : widthBefore,
  };
}

const ORDERING_WORK = 5e7;
const MOST_BAG_ENTRIES = 5e6;

/** The width of a decomposition that is quick to find however wide the graph is: by least degree, or by layers. */
export function quickWidth(graph: Topology): number {
  if (graph.edgeCount === 0) return 0;
  const { order, filledEdges } = minDegreeOrder(graph, ORDERING_WORK);
  const byDegree = filledEdges < Infinity ? widthOf(bagsOfOrder(graph, order, MOST_BAG_ENTRIES)) : Infinity;
  return Math.min(byDegree, layeredWidth(graph));
}

/** The most vertices that wait for a later neighbour at once, in breadth-first order. That is a path decomposition's width. */
function layeredWidth(graph: Topology): number {
  const place = new Int32Array(graph.vertexCount);
  layersOf(graph).order.forEach((v, i) => (place[v] = i));
  const lastNeighbour = new Int32Array(graph.vertexCount).map((_, i) => i);
  for (let e = 0; e < graph.edgeCount; e++) {
    const [a, b] = [place[graph.source[e]], place[graph.target[e]]];
    lastNeighbour[Math.min(a, b)] = Math.max(lastNeighbour[Math.min(a, b)], a, b);
  }
  const leaving = new Int32Array(graph.vertexCount);
  let width = 0;
  for (let i = 0, waiting = 0; i < graph.vertexCount; i++) {
    leaving[lastNeighbour[i]]++;
    waiting += 1 - leaving[i];
    width = Math.max(width, waiting);
  }
  return width;
}
