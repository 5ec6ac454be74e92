import { NONE } from '../decomposition/nice-form';
import { pushDown } from './kernels';
import type { Transitions } from './transitions';
import { chosenBy, type Plan } from './plan';
import { Workspace } from './workspace';

/**
 * The programme without its k dimension: a cell holds the best value of the forgotten vertices, less `price` for
 * each chosen edge. Components are solved one at a time in the same memory.
 */
export class LagrangianTables {
  /** branch → what it gains. Callers may tilt these. */
  readonly gain: Float64Array;
  /** step → the branch that the best solution takes, as last traced */
  readonly branchTaken: Int32Array;
  private readonly transitions: Transitions;
  /** Cell 0 stays 0 and stands in for a missing child. */
  private readonly inside: Float64Array;
  private outside?: Float64Array;
  /** step + 1 → where its table starts, so that NONE finds cell 0 */
  private readonly tableAt: Int32Array;
  private readonly cellTaken: Int32Array;

  constructor(
    readonly plan: Plan,
    private readonly workspace = new Workspace(plan, plan.peakCells + 1),
  ) {
    const { stepCount, componentStart } = plan.form;
    this.gain = plan.gain.slice();
    this.transitions = workspace.transitions;
    this.inside = workspace.table;
    this.branchTaken = new Int32Array(stepCount);
    this.cellTaken = new Int32Array(stepCount + 1);
    this.tableAt = new Int32Array(stepCount + 1);
    for (let c = 0; c + 1 < componentStart.length; c++) {
      for (let step = componentStart[c], at = 1; step < componentStart[c + 1]; at += plan.cells[step++]) {
        this.tableAt[step + 1] = at;
      }
    }
  }

  /** Fills a component's tables, traces its best solution into `branchTaken`, and returns its Lagrangian value. */
  solve(component: number, price: number): number {
    const { componentStart, scopeStart } = this.plan.form;
    let value = 0;
    for (let step = componentStart[component]; step < componentStart[component + 1]; step++) {
      this.fill(step, price);
      if (scopeStart[step] === scopeStart[step + 1]) value += this.inside[this.tableAt[step + 1]];
    }
    for (let step = componentStart[component + 1] - 1; step >= componentStart[component]; step--) {
      this.trace(step, price);
    }
    return value;
  }

  /** The edges of a component's last traced solution. */
  edgesOf(component: number): number[] {
    const { componentStart } = this.plan.form;
    const edges: number[] = [];
    for (let step = componentStart[component]; step < componentStart[component + 1]; step++) {
      const e = chosenBy(this.plan, this.branchTaken[step]);
      if (e !== NONE) edges.push(e);
    }
    return edges;
  }

  /**
   * Right after `solve`: writes into `regret`, for each branch of the component, how far the best solution that takes it
   * falls short. This runs the programme from the roots down, and doubles its memory.
   */
  findRegrets(component: number, price: number, regret: Float64Array): void {
    const { form, cells, branchStart, childOffset } = this.plan;
    const { inside, tableAt } = this;
    const outside = (this.outside ??= new Float64Array(inside.length));
    const last = form.componentStart[component + 1] - 1;
    outside.fill(-Infinity, 0, tableAt[last + 1] + cells[last]);
    for (let step = last; step >= form.componentStart[component]; step--) {
      const at = tableAt[step + 1];
      if (form.scopeStart[step] === form.scopeStart[step + 1]) outside[at] = -inside[at];
      for (let branch = branchStart[step]; branch < branchStart[step + 1]; branch++) {
        this.transitions.load(step, branch);
        const [left, right] = [tableAt[form.left[step] + 1], tableAt[form.right[step] + 1]];
        regret[branch] = -pushDown(
          inside,
          outside,
          this.transitions,
          at,
          left + childOffset[branch],
          right,
          this.gainOf(branch, price),
        );
      }
    }
  }

  private gainOf(branch: number, price: number): number {
    return this.gain[branch] - (this.plan.partner[branch] === NONE ? 0 : price);
  }

  private fill(step: number, price: number): void {
    const { form, cells, branchStart, childOffset } = this.plan;
    const { inside, tableAt, transitions, workspace } = this;
    const at = tableAt[step + 1];
    const left = tableAt[form.left[step] + 1];
    for (let cell = at, end = at + cells[step]; cell < end; cell++) inside[cell] = -Infinity;
    for (let branch = branchStart[step]; branch < branchStart[step + 1]; branch++) {
      transitions.load(step, branch);
      if (form.right[step] === NONE)
        workspace.forget(at, left + childOffset[branch], this.gainOf(branch, price));
      else workspace.join(at, left, tableAt[form.right[step] + 1]);
    }
  }

  private trace(step: number, price: number): void {
    const { form, branchStart } = this.plan;
    const { inside, tableAt, cellTaken } = this;
    const left = form.left[step] + 1;
    const right = form.right[step] + 1;
    const wanted = inside[tableAt[step + 1] + cellTaken[step + 1]];
    let best = -Infinity;
    for (let branch = branchStart[step]; branch < branchStart[step + 1] && best < wanted; branch++) {
      const list = this.transitions.into(step, branch, cellTaken[step + 1]);
      const gain = this.gainOf(branch, price);
      for (let i = 0; i < list.count; i++) {
        const children = inside[tableAt[left] + list.left[i]] + inside[tableAt[right] + list.right[i]];
        const value = children + (gain - list.overlap[i]);
        if (value <= best) continue;
        best = value;
        this.branchTaken[step] = branch;
        cellTaken[left] = list.left[i];
        cellTaken[right] = list.right[i];
      }
    }
  }
}
