import type { Topology } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { EliminationTree, NO_PARENT } from './elimination-tree';

/** How far above the starting width a bag may stray. */
const HEADROOM = 6;
/** The most border vertices to allocate. */
const MOST_BORDER_VERTICES = 2 ** 25;
/** The fixed cost of trying a rotation, in entries read. */
const STEP_COST = 30;
/** A small graph is searched through long before the work runs out. */
const STEPS_PER_PAIR = 100;
/** What each vertex in a bag costs, and what it costs more from the width on. */
const SIZE_COST = 0.2;
const WIDTH_COST = 0.3;

const TEMPERATURES = 50;
const HOTTEST = 1;
const COLDEST = 0.1;

export interface Start {
  readonly order: Int32Array;
  readonly width: number;
}

/** Simulated annealing by rotations of the elimination tree. Returns the narrowest order met, or else `start`. */
export function anneal(graph: Topology, start: Start, maxWork: number, random: Random): Start {
  const capacity = start.width + HEADROOM;
  if (graph.vertexCount * capacity > MOST_BORDER_VERTICES) return start;
  const tree = new EliminationTree(graph, start.order, capacity);
  const { parent, size } = tree;
  const movable = coreOf(tree, start);
  const maxSteps = STEPS_PER_PAIR * movable.length ** 2;
  /** size → how many borders have it */
  const census = new Int32Array(capacity + 1);
  for (const borderSize of size) census[borderSize]++;
  let width = start.width;
  let best = start;

  for (let stage = 1, steps = 0; stage <= TEMPERATURES; stage++) {
    const temperature = HOTTEST * (COLDEST / HOTTEST) ** (stage / TEMPERATURES);
    const odds = growthOdds(capacity, best.width, temperature);
    const share = stage / TEMPERATURES;
    for (; steps < share * maxSteps && tree.work + STEP_COST * steps < share * maxWork; steps++) {
      const v = movable[random.below(movable.length)];
      if (parent[v] === NO_PARENT) continue;
      const before = size[v];
      const after = tree.tryRotation(v);
      if (after > capacity) continue;
      if (after > before && random.fraction() > Math.exp(odds[after] - odds[before])) continue;
      tree.rotate(v);
      census[before]--;
      census[after]++;
      width = Math.max(width, after);
      while (census[width] === 0) width--;
      if (width < best.width) best = { order: tree.order(), width };
    }
  }
  return best;
}

/** size → the logarithm of its odds. Every vertex in a bag costs, and more so where it keeps the width from falling. */
function growthOdds(capacity: number, width: number, temperature: number): Float64Array {
  return new Float64Array(capacity + 1).map(
    (_, size) => -(SIZE_COST * size + WIDTH_COST * Math.max(0, size - width + 1)) / temperature,
  );
}

/** The vertices with a bag of over a quarter of the width at or below them. Moving the others would waste time. */
function coreOf({ parent, size }: EliminationTree, { order, width }: Start): Int32Array {
  const inCore = new Uint8Array(order.length);
  for (const v of order) {
    if (size[v] > Math.max(2, width / 4)) inCore[v] = 1;
    if (inCore[v] && parent[v] !== NO_PARENT) inCore[parent[v]] = 1;
  }
  return order.filter((v) => inCore[v]);
}
