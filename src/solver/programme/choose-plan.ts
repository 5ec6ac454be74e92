import { type Components, componentsOf } from '../../graph/components';
import { allVertices } from '../../graph/graph';
import { Random } from '../../graph/random';
import { greedyOrder } from '../decomposition/greedy-order';
import { niceForm } from '../decomposition/nice-form';
import { sweepOrder } from '../decomposition/sweep-order';
import type { Instance } from '../model/instance';
import { type Allowance, TRANSITIONS_PER_WORK, type Plan, planTables } from './plan';

/** Laying out the tables for an order, in work for each vertex. */
const PLANNING_COST = 400;
/** A component whose tables take less than this for each vertex is not worth ordering again. */
const CHEAP_WORK_PER_VERTEX = 1000;
const TRIALS = ['degree', 'fill', 'sweep', 'fill-ratio', 'fill', 'fill-ratio'] as const;
/** trial → by what factor the later trials might still lower the work */
const HOPE = [300, 100, 10];
const MOST_TRIALS = 200;
/** Cells are indexed by 32-bit integers. */
const MOST_CELLS = 2 ** 30;

/** The widest bag that could fit so much work: a table has at least two cells for each vertex and mostly three, so 2.2 errs on the wide side. */
function widthFor(work: number): number {
  return Math.floor(Math.log(Math.min(TRANSITIONS_PER_WORK * work, MOST_CELLS)) / Math.log(2.2));
}

export function fits(plan: Plan, { work, cells }: Allowance): boolean {
  return plan.work <= work && plan.peakCells <= Math.min(cells, MOST_CELLS);
}

/** An exact plan within the allowance, if one is found with so much `patience`. */
export function choosePlan(
  instance: Instance,
  allowance: Allowance,
  patience = allowance.work / 3,
): Plan | undefined {
  const { rank } = instance;
  const plan = rank
    ? givenPlan(instance, rank, allowance.work)
    : cheapestPlan(instance, allowance.work, patience);
  return plan && fits(plan, allowance) ? plan : undefined;
}

/** The plan for the user's own order, which folding can only have made narrower. */
function givenPlan(instance: Instance, rank: Int32Array, mostWork: number): Plan | undefined {
  const order = allVertices(instance).sort((a, b) => rank[a] - rank[b] || a - b);
  const form = niceForm(instance, order, componentsOf(instance), widthFor(mostWork));
  return form.copies.length === 0 ? planTables(instance, form) : undefined;
}

/**
 * Tries several elimination orders, and keeps for each component the one with the least predicted work. It goes on
 * while ordering has cost less than a pass over the tables would, or than `patience`.
 */
function cheapestPlan(instance: Instance, mostWork: number, patience: number): Plan | undefined {
  const maxWidth = widthFor(mostWork);
  // Each vertex leaves with no more edges than the width.
  if (instance.edgeCount > maxWidth * instance.vertexCount) return undefined;
  const components = componentsOf(instance);
  const random = new Random(instance.edgeCount);
  const size = new Int32Array(components.count);
  for (let v = 0; v < instance.vertexCount; v++) size[components.of[v]]++;
  let costly = allVertices(instance);

  const leastWork = new Float64Array(components.count).fill(Infinity);
  let best: { plan?: Plan; order: Int32Array } | undefined;
  for (let trial = 0, spent = 0; trial < MOST_TRIALS; trial++) {
    const rule = TRIALS[trial % TRIALS.length];
    const ordering =
      rule === 'sweep'
        ? sweepOrder(instance, costly, maxWidth, random)
        : greedyOrder(instance, { least: rule, maxWidth, exactOnly: true, random, vertices: costly });
    spent += ordering.work;
    if (ordering.cut.length === 0) {
      spent += PLANNING_COST * costly.length;
      const plan = planFor(instance, ordering.order, components);
      const improves = plan.componentWork.map((work, c) => (work > 0 && work < leastWork[c] ? 1 : 0));
      plan.componentWork.forEach((work, c) => improves[c] && (leastWork[c] = work));
      if (!best) best = { plan, order: ordering.order };
      else if (improves.includes(1)) {
        const order = best.order.slice();
        const better = ordering.order.filter((v) => improves[components.of[v]]);
        for (let i = 0, next = 0; next < better.length; i++) {
          if (improves[components.of[order[i]]]) order[i] = better[next++];
        }
        best = { order };
      }
      costly = costly.filter(
        (v) => leastWork[components.of[v]] > CHEAP_WORK_PER_VERTEX * size[components.of[v]],
      );
    }
    const work = leastWork.reduce((sum, part) => sum + part, 0);
    const hopeless = work > HOPE[Math.min(trial, HOPE.length - 1)] * mostWork;
    if (costly.length === 0 || hopeless || spent > Math.min(work, patience)) break;
  }
  return best && (best.plan ?? planFor(instance, best.order, components));
}

function planFor(instance: Instance, order: Int32Array, components: Components): Plan {
  return planTables(instance, niceForm(instance, order, components));
}
