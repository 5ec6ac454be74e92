import { adjacencyOf } from '../../graph/adjacency';
import type { Graph } from '../../graph/graph';
import { sumWeights } from '../../graph/weight-sum';

const NOBODY = -1;
const SEVERAL = -2;

function joined(a: number, b: number): number {
  if (a === NOBODY || a === b) return b;
  return b === NOBODY ? a : SEVERAL;
}

/** For each chosen edge, the weight that no other dominates: what the solution would lose without it. */
export function soleWeights(graph: Graph, chosen: readonly number[], radius: number): number[] {
  const owner = ownersOf(graph, chosen, radius);
  const weights = chosen.map((): number[] => []);
  for (let e = 0; e < graph.edgeCount; e++) {
    const only = joined(owner[graph.source[e]], owner[graph.target[e]]);
    if (only >= 0) weights[only].push(graph.weight[e]);
  }
  return weights.map((own) => sumWeights(own));
}

/** vertex → the index of the one chosen edge that is less than `radius` steps away, or NOBODY or SEVERAL */
function ownersOf(graph: Graph, chosen: readonly number[], radius: number): Int32Array {
  const { start, neighbour } = adjacencyOf(graph);
  const owner = new Int32Array(graph.vertexCount).fill(NOBODY);
  // A vertex changes twice at most, and only a change is passed on, so the radius costs nothing.
  let changes: [vertex: number, owner: number][] = [];
  const reach = (v: number, by: number): void => {
    const next = joined(owner[v], by);
    if (next !== owner[v]) changes.push([v, (owner[v] = next)]);
  };
  chosen.forEach((e, index) => [graph.source[e], graph.target[e]].forEach((v) => reach(v, index)));
  for (let step = 1; step < radius && changes.length > 0; step++) {
    const last = changes;
    changes = [];
    for (const [v, by] of last) for (let arc = start[v]; arc < start[v + 1]; arc++) reach(neighbour[arc], by);
  }
  return owner;
}
