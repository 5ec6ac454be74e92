// The answer that HiGHS starts from. It shares nothing with src/solver.
import type { Graph } from '../../../src/graph/graph';

const BLOCK = 1024;

/** Takes, up to k times, the edge with two free ends that adds the most weight. */
export function greedyMatching(graph: Graph, k: number) {
  const { edgeCount, source, target, weight } = graph;
  const edgesAt = incidentEdges(graph);
  // The weight at a vertex that is not dominated yet; −∞ once the vertex is matched.
  const open = weightedDegrees(graph);
  // Gains only fall, so a block's last best gain is an upper limit, and most blocks need not be read again.
  const limits = new Float64Array(Math.ceil(edgeCount / BLOCK)).fill(Infinity);
  const matching: number[] = [];
  while (matching.length < k) {
    let block = 0;
    for (let other = 1; other < limits.length; other++) if (limits[other] > limits[block]) block = other;
    if (!(limits[block] > 0)) break;
    let best = -1;
    let bestGain = 0;
    for (let e = block * BLOCK; e < Math.min(edgeCount, (block + 1) * BLOCK); e++) {
      const gain = open[source[e]] + open[target[e]] - weight[e];
      if (gain > bestGain) [best, bestGain] = [e, gain];
    }
    const wasStale = bestGain < limits[block];
    limits[block] = bestGain;
    if (wasStale) continue;
    matching.push(best);
    for (const v of [source[best], target[best]]) {
      open[v] = -Infinity;
      for (const e of edgesAt[v]) open[source[e] + target[e] - v] -= weight[e];
    }
  }
  return matching;
}

function incidentEdges({ vertexCount, source, target }: Graph) {
  const edgesAt: number[][] = Array.from({ length: vertexCount }, () => []);
  source.forEach((u, e) => [u, target[e]].forEach((v) => edgesAt[v].push(e)));
  return edgesAt;
}

function weightedDegrees(graph: Graph) {
  return Float64Array.from(incidentEdges(graph), (edges) =>
    edges.reduce((sum, e) => sum + graph.weight[e], 0),
  );
}
