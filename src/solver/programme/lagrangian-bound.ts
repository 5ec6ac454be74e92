import { NONE } from '../decomposition/nice-form';
import {
  edgeWorth,
  embedding,
  type Instance,
  roundingMargin,
  totalWorth,
  vertexEmbedding,
} from '../model/instance';
import type { ReducedCosts } from '../model/restrict';
import type { LagrangianTables } from './lagrangian-tables';
import { chosenBy, type Plan } from './plan';
import { Workspace } from './workspace';

/**
 * The bound of one pass of the Lagrangian programme, without its solution. A table is dropped as soon as its parent is filled, so this
 * reaches plans whose tables could never be kept. Returns Infinity if even those few need more than `mostCells`.
 * `k` is the question's budget: the plan's own is lower if its instance has lost edges, which still cost the price.
 */
export function lagrangianBound(plan: Plan, k: number, price: number, mostCells: number): number {
  const { form, cells, branchStart, partner, childOffset, gain, instance } = plan;
  const order = depthFirst(plan);
  const sizeOf = (step: number): number => (step === NONE ? 0 : cells[step]);
  let peak = 0;
  order.reduce((top, step) => {
    peak = Math.max(peak, top + cells[step]);
    return top + cells[step] - sizeOf(form.left[step]) - sizeOf(form.right[step]);
  }, 1);
  if (peak > mostCells) return Infinity;

  // The tables form a stack, with the left child on top. Cell 0 stays 0 and stands in for a missing child.
  const workspace = new Workspace(plan, peak);
  const { table: stack, transitions } = workspace;
  let top = 1;
  for (const step of order) {
    const left = top - sizeOf(form.left[step]);
    const right = left - sizeOf(form.right[step]);
    stack.fill(-Infinity, top, top + cells[step]);
    for (let branch = branchStart[step]; branch < branchStart[step + 1]; branch++) {
      transitions.load(step, branch);
      if (right < left) workspace.join(top, left, right);
      else
        workspace.forget(
          top,
          left < top ? left + childOffset[branch] : 0,
          gain[branch] - (partner[branch] === NONE ? 0 : price),
        );
    }
    stack.copyWithin(right, top, top + cells[step]);
    top = right + cells[step];
  }
  return stack.subarray(1, top).reduce((sum, root) => sum + root, instance.offset) + price * k;
}

/** The steps, each right after the subtrees of its right and its left child. */
function depthFirst({ form }: Plan): number[] {
  const open: number[] = [];
  for (let step = 0; step < form.stepCount; step++) {
    if (form.scopeStart[step] === form.scopeStart[step + 1]) open.push(step);
  }
  const order: number[] = [];
  for (let step = open.pop(); step !== undefined; step = open.pop()) {
    order.push(step);
    if (form.right[step] !== NONE) open.push(form.right[step]);
    if (form.left[step] !== NONE) open.push(form.left[step]);
  }
  return order.reverse();
}

/**
 * What the Lagrangian programme proves about each decision. The tables may lack the edges of `instance` that are
 * worth no more than the price: a solution that has one gains by dropping it.
 */
export function lagrangianReducedCosts(
  instance: Instance,
  tables: LagrangianTables,
  price: number,
): ReducedCosts {
  const { plan } = tables;
  const { form, branchStart, instance: part } = plan;
  const regret = new Float64Array(plan.gain.length);
  let bound = instance.offset + price * instance.k;
  for (let component = 0; component < plan.componentWork.length; component++) {
    bound += tables.solve(component, price);
    tables.findRegrets(component, price, regret);
  }

  const edgeInInstance = embedding(instance, part);
  const vertexInInstance = vertexEmbedding(instance, part);

  const chosenLoss = edgeWorth(instance).map((worth) => Math.max(0, price - worth));
  const uncoveredLoss = new Float64Array(instance.vertexCount);
  for (let step = 0; step < form.stepCount; step++) {
    if (form.forgotten[step] === NONE) continue;
    const v = vertexInInstance[form.forgotten[step]];
    uncoveredLoss[v] = Math.max(uncoveredLoss[v], regret[branchStart[step]]);
    for (let branch = branchStart[step] + 1; branch < branchStart[step + 1]; branch++) {
      const e = chosenBy(plan, branch);
      if (e !== NONE) chosenLoss[edgeInInstance[e]] = regret[branch];
    }
  }
  return { bound: bound + lagrangianMargin(instance, tables, price), chosenLoss, uncoveredLoss };
}

/** More than rounding can take from the bound of a pass whose price or gains are not exact. */
export function lagrangianMargin(
  instance: Instance,
  { gain, plan }: LagrangianTables,
  price: number,
): number {
  let size = 2 * totalWorth(instance) + price * instance.k;
  for (let branch = 0; branch < gain.length; branch++) size += Math.abs(gain[branch] - plan.gain[branch]);
  // A step adds at most four terms: two children, a gain and an overlap.
  return roundingMargin(4 * plan.form.stepCount, size);
}
