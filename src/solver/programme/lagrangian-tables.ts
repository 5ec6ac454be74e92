import { listNarrowSteps, Move, MOVE_FIELDS, Step, STEP_FIELDS } from './narrow-steps';
import { NONE } from '../decomposition/nice-form';
import { pushDown, pushDownNarrow, valueOfMove } from './kernels';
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
  private readonly workspace: Workspace;
  private readonly transitions: Transitions;
  /** Cell 0 stays 0 and stands in for a missing child. */
  private readonly inside: Float64Array;
  /** Where the cells end, and the gains of the present pass follow. */
  private readonly gainsAt: number;
  private outside?: Float64Array;
  /** step + 1 → where its table starts, so that NONE finds cell 0 */
  private readonly tableAt: Int32Array;
  private readonly cellTaken: Int32Array;

  constructor(
    readonly plan: Plan,
    wantsCompiled?: boolean,
  ) {
    const { stepCount, componentStart } = plan.form;
    this.gain = plan.gain.slice();
    this.branchTaken = new Int32Array(stepCount);
    this.cellTaken = new Int32Array(stepCount + 1);
    this.tableAt = new Int32Array(stepCount + 1);
    for (let c = 0; c + 1 < componentStart.length; c++) {
      for (let step = componentStart[c], at = 1; step < componentStart[c + 1]; at += plan.cells[step++]) {
        this.tableAt[step + 1] = at;
      }
    }
    this.gainsAt = plan.peakCells + 1;
    const narrow = listNarrowSteps(plan, this.tableAt, this.gainsAt);
    this.workspace = new Workspace(plan, this.gainsAt + plan.gain.length, narrow, wantsCompiled);
    this.transitions = this.workspace.transitions;
    this.inside = this.workspace.table;
  }

  /** Fills a component's tables, traces its best solution into `branchTaken`, and returns its Lagrangian value. */
  solve(component: number, price: number): number {
    const { branchStart, form } = this.plan;
    const { inside, workspace, gainsAt } = this;
    const first = form.componentStart[component];
    const end = form.componentStart[component + 1];
    for (let branch = branchStart[first], last = branchStart[end]; branch < last; branch++)
      inside[gainsAt + branch] = this.gainOf(branch, price);
    for (let step = workspace.fillNarrow(first, end); step < end; step = workspace.fillNarrow(step + 1, end))
      this.fill(step, price);
    let value = 0;
    for (let step = end - 1; step >= first; step--) {
      if (form.scopeStart[step] === form.scopeStart[step + 1]) value += inside[this.tableAt[step + 1]];
      if (this.isNarrow(step)) this.traceNarrow(step);
      else this.trace(step, price);
    }
    return value;
  }

  /** The edges of a component's last traced solution, added to `edges`. */
  edgesOf(component: number, edges: number[] = []): number[] {
    const { componentStart } = this.plan.form;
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
    const outside = (this.outside ??= new Float64Array(this.gainsAt));
    const last = form.componentStart[component + 1] - 1;
    outside.fill(-Infinity, 0, tableAt[last + 1] + cells[last]);
    for (let step = last; step >= form.componentStart[component]; step--) {
      const at = tableAt[step + 1];
      if (form.scopeStart[step] === form.scopeStart[step + 1]) outside[at] = -inside[at];
      if (this.isNarrow(step)) {
        for (let branch = branchStart[step]; branch < branchStart[step + 1]; branch++)
          regret[branch] = Infinity;
        pushDownNarrow(inside, outside, this.workspace.narrow, step, regret, branchStart[step]);
        continue;
      }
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

  private isNarrow(step: number): boolean {
    return this.workspace.narrow.records[STEP_FIELDS * step + Step.End] > 0;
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

  private traceNarrow(step: number): void {
    const { records, moves } = this.workspace.narrow;
    const { inside, cellTaken, plan } = this;
    const record = STEP_FIELDS * step;
    const cell = cellTaken[step + 1];
    const wanted = inside[records[record + Step.At] + cell];
    // The first move into the cell, by bisection. The kernel has made the same sums, so one of the next is worth as much.
    let move = records[record + Step.First];
    for (let end = records[record + Step.End]; move < end;) {
      const middle = (move + end) >> 1;
      if (moves[MOVE_FIELDS * middle + Move.Cell] < cell) move = middle + 1;
      else end = middle;
    }
    for (move *= MOVE_FIELDS; valueOfMove(inside, records, record, moves, move) < wanted;)
      move += MOVE_FIELDS;
    this.branchTaken[step] = plan.branchStart[step] + moves[move + Move.Branch];
    cellTaken[plan.form.left[step] + 1] = moves[move + Move.Left];
    cellTaken[plan.form.right[step] + 1] = moves[move + Move.Right];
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
