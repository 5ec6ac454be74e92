// A cover and a bound in time linear in the graph for a fixed radius.
import { adjacencyOf } from '../../graph/adjacency';
import { layersOf, ROOT } from '../../graph/breadth-first';
import { otherEnd } from '../../graph/graph';
import { ReachSearch } from '../../graph/reach-search';
import { flagged } from '../../graph/subgraph';
import type { CoverProblem } from './problem';

/** The needed edges, those farthest from their root first. */
function deepestFirst(problem: CoverProblem): number[] {
  const { start, neighbour, edge } = adjacencyOf(problem);
  const { order } = layersOf(problem);
  const done = new Uint8Array(problem.vertexCount);
  const edges: number[] = [];
  for (let i = order.length - 1; i >= 0; i--) {
    const v = order[i];
    done[v] = 1;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (done[neighbour[arc]] && problem.needed[edge[arc]]) edges.push(edge[arc]);
    }
  }
  return edges;
}

/** Adds an edge for each needed one that is still undominated, as far towards the root as will reach it. */
export function completeCover(problem: CoverProblem, start: readonly number[] = []): number[] {
  const { source, target, radius, allowed } = problem;
  const { layer, parentEdge } = layersOf(problem);
  const chosen = start.slice();
  const reach = new ReachSearch(problem, { radius }, start);
  const fromAllowed = allowed.includes(0)
    ? new ReachSearch(problem, { radius }, flagged(allowed))
    : undefined;
  for (const e of deepestFirst(problem)) {
    if (reach.dominates(e)) continue;
    let best = fromAllowed && !allowed[e] ? fromAllowed.holderOf(e) : e;
    let v = layer[source[e]] < layer[target[e]] ? source[e] : target[e];
    for (let steps = 0; steps < radius && parentEdge[v] !== ROOT; steps++) {
      if (allowed[parentEdge[v]]) best = parentEdge[v];
      v = otherEnd(problem, parentEdge[v], v);
    }
    chosen.push(best);
    reach.keep([best]);
  }
  return chosen;
}

/** Needed edges that are pairwise twice the radius apart. No edge dominates two, so their number is a bound. */
export function scatteredEdges(problem: CoverProblem): number[] {
  const reach = new ReachSearch(problem, { radius: 2 * problem.radius });
  const scattered: number[] = [];
  for (const e of deepestFirst(problem)) {
    if (reach.dominates(e)) continue;
    scattered.push(e);
    reach.keep([e]);
  }
  return scattered;
}
