// What a planner asks of a solution: in which order to install it, and what it leaves out.
import { EdgeRole } from './domination';
import { type Reach, reachSearchOf, rolesWithin, tallyWithin } from './edge-reach';
import { Constraint, type Graph } from './graph';
import { MaxHeap } from './max-heap';
import { sumWeights } from './weight-sum';

export interface InstallationStep {
  readonly edge: number;
  /** The weight that it adds to the steps before it. */
  readonly gain: number;
  /** The weight that it and the steps before it dominate. */
  readonly value: number;
}

/** The required edges first, since they are usually in place already, and always the edge that adds the most for its cost. */
export function installationOrder(graph: Graph, chosen: readonly number[], reach: Reach): InstallationStep[] {
  const isDominated = new Uint8Array(graph.edgeCount);
  const newlyDominated = (edge: number): number[] =>
    [...reachSearchOf(graph, reach).from([edge])].filter((e) => !isDominated[e]);
  const weightOf = (edges: number[]): number => sumWeights(edges.map((e) => graph.weight[e]));
  const steps: InstallationStep[] = [];

  for (const isRequired of [true, false]) {
    const edges = chosen.filter((e) => (graph.constraint[e] === Constraint.Required) === isRequired);
    const heap = new MaxHeap(edges.length);
    edges.forEach((_, at) => heap.set(at, Infinity));
    // A gain only falls, so the top is the best once its key is up to date.
    while (heap.size > 0) {
      const { top, topKey } = heap;
      const added = newlyDominated(edges[top]);
      const gain = weightOf(added);
      // An edge that is free goes by its gain, before all others.
      const merit = gain / ((graph.cost?.[edges[top]] ?? 1) || 1e-100);
      if (merit < topKey) {
        heap.set(top, merit);
        continue;
      }
      heap.remove(top);
      for (const e of added) isDominated[e] = 1;
      steps.push({ edge: edges[top], gain, value: sumWeights([steps.at(-1)?.value ?? 0, gain]) });
    }
  }
  // Weights with many digits add up to another last digit in another order.
  const last = steps.pop();
  return last ? [...steps, { ...last, value: tallyWithin(graph, chosen, reach).weight }] : [];
}

/** At most `count` of the edges that no chosen edge dominates, the heaviest first. */
export function heaviestUndominated(
  graph: Graph,
  chosen: readonly number[],
  reach: Reach,
  count: number,
): number[] {
  const roles = rolesWithin(graph, chosen, reach);
  return [...roles.keys()]
    .filter((e) => roles[e] === EdgeRole.Undominated)
    .sort((a, b) => graph.weight[b] - graph.weight[a])
    .slice(0, count);
}
