import { NONE } from '../decomposition/nice-form';
import type { Matching } from '../model/instance';
import { type Knapsack, knapsack } from './knapsack';
import { Transitions } from './transitions';
import { type Allowance, chosenBy, type Plan } from './plan';

/**
 * With a price on each edge, a partial solution that is more than `slack` below the best for its cell can be dropped.
 * That leaves few counts in doubt.
 */
export interface Trimming {
  readonly price: number;
  readonly slack: number;
}

/** What a step costs besides its transitions, which are a unit of work each here. */
const STEP_WORK = 75;

export const NO_TRIMMING: Trimming = { price: 0, slack: Infinity };

/** The table entries that the programme needs if nothing is trimmed. */
export function untrimmedCells({ form, cells, instance }: Plan): number {
  /** step + 1 → the vertices forgotten at or below it */
  const below = new Int32Array(form.stepCount + 1);
  let total = 1;
  for (let step = 0; step < form.stepCount; step++) {
    const own = form.forgotten[step] === NONE ? 0 : 1;
    below[step + 1] = below[form.left[step] + 1] + below[form.right[step] + 1] + own;
    total += cells[step] * (Math.min(instance.k, below[step + 1]) + 1);
  }
  return total;
}

/** The paper's programme: each cell holds the best value for every number of chosen edges. */
export class CardinalityTables {
  private readonly transitions: Transitions;
  /** Entry 0 stays 0 and stands in for a missing child. */
  private readonly entries: Float64Array;
  /** step + 1 → where its table starts, the least count in it, and how many counts each cell has */
  private readonly tableAt: Int32Array;
  private readonly first: Int32Array;
  private readonly span: Int32Array;
  private readonly roots: number[] = [];
  private work = 0;

  constructor(
    private readonly plan: Plan,
    private readonly trimming: Trimming,
    private readonly allowance: Allowance,
  ) {
    this.transitions = new Transitions(plan);
    this.entries = new Float64Array(Math.min(untrimmedCells(plan), allowance.cells));
    this.tableAt = new Int32Array(plan.form.stepCount + 1);
    this.first = new Int32Array(plan.form.stepCount + 1);
    this.span = new Int32Array(plan.form.stepCount + 1);
    this.span[0] = 1;
  }

  /** The best Lagrangian value for each count, without the instance's offset; undefined if the allowance runs out. */
  solve(): Knapsack | undefined {
    const { form, cells, instance } = this.plan;
    const { entries, tableAt, first, span } = this;
    for (let step = 0, free = 1; step < form.stepCount; free += cells[step] * span[++step]) {
      const [left, right] = [form.left[step] + 1, form.right[step] + 1];
      const most = span[left] + span[right] - (form.forgotten[step] === NONE ? 1 : 0);
      tableAt[step + 1] = free;
      first[step + 1] = first[left] + first[right];
      span[step + 1] = Math.max(0, Math.min(most, instance.k - first[step + 1] + 1));
      const end = free + cells[step] * span[step + 1];
      this.work +=
        (STEP_WORK + this.plan.stepTransitions[step]) * (1 + span[left] * Math.max(1, span[right] / 2));
      if (end > entries.length || this.work > this.allowance.work) return undefined;

      entries.fill(-Infinity, free, end);
      for (let branch = this.plan.branchStart[step]; branch < this.plan.branchStart[step + 1]; branch++)
        this.run(step, branch);
      this.trim(step);
      if (form.scopeStart[step] === form.scopeStart[step + 1]) this.roots.push(step + 1);
    }
    const profiles = this.roots.map((root) => ({
      first: first[root],
      values: Array.from(entries.subarray(tableAt[root], tableAt[root] + span[root])),
    }));
    return knapsack(profiles, instance.k, this.trimming.slack);
  }

  /** The edges of the best solution with exactly `count` of them. */
  trace(solved: Knapsack, count: number): Matching {
    const { form, branchStart } = this.plan;
    const { entries, tableAt, first, span } = this;
    const cellTaken = new Int32Array(form.stepCount + 1);
    const countTaken = new Int32Array(form.stepCount + 1);
    solved.share(count).forEach((share, i) => (countTaken[this.roots[i]] = share));

    const edges: number[] = [];
    for (let step = form.stepCount - 1; step >= 0; step--) {
      if (countTaken[step + 1] === 0) continue;
      const [left, right] = [form.left[step] + 1, form.right[step] + 1];
      let best = -Infinity;
      let chosen = NONE;
      for (let branch = branchStart[step]; branch < branchStart[step + 1]; branch++) {
        const list = this.transitions.into(step, branch, cellTaken[step + 1]);
        const spare = countTaken[step + 1] - first[left] - first[right] - this.edgesAddedBy(branch);
        for (let i = 0; i < list.count; i++) {
          for (let r = Math.max(0, spare - span[left] + 1); r < span[right] && r <= spare; r++) {
            const onLeft = entries[tableAt[left] + list.left[i] * span[left] + spare - r];
            const onRight = entries[tableAt[right] + list.right[i] * span[right] + r];
            const value = onLeft + onRight + (this.gainOf(branch) - list.overlap[i]);
            if (value <= best) continue;
            best = value;
            chosen = chosenBy(this.plan, branch);
            [cellTaken[left], countTaken[left]] = [list.left[i], first[left] + spare - r];
            [cellTaken[right], countTaken[right]] = [list.right[i], first[right] + r];
          }
        }
      }
      if (chosen !== NONE) edges.push(chosen);
    }
    return edges;
  }

  private edgesAddedBy(branch: number): number {
    return this.plan.partner[branch] === NONE ? 0 : 1;
  }

  private gainOf(branch: number): number {
    return this.plan.gain[branch] - this.trimming.price * this.edgesAddedBy(branch);
  }

  private run(step: number, branch: number): void {
    const { entries, tableAt, span } = this;
    const left = this.plan.form.left[step] + 1;
    const right = this.plan.form.right[step] + 1;
    const [ownSpan, leftSpan, rightSpan] = [span[step + 1], span[left], span[right]];
    const added = this.edgesAddedBy(branch);
    const gain = this.gainOf(branch);
    const childOffset = this.plan.childOffset[branch];
    this.transitions.load(step, branch);
    const { list, inner, outer, end: last } = this.transitions;
    for (let o = outer; o < last; o++) {
      for (let i = inner; i < outer; i++) {
        const to = tableAt[step + 1] + (list.cell[o] + list.cell[i]) * ownSpan + added;
        const fromLeft = tableAt[left] + (childOffset + list.left[o] + list.left[i]) * leftSpan;
        const fromRight = tableAt[right] + (list.right[o] + list.right[i]) * rightSpan;
        for (let r = 0; r < rightSpan; r++) {
          const rest = entries[fromRight + r] + (gain - list.overlap[o] - list.overlap[i]);
          if (rest === -Infinity) continue;
          for (let l = 0, end = Math.min(leftSpan, ownSpan - added - r); l < end; l++) {
            const value = entries[fromLeft + l] + rest;
            if (value > entries[to + r + l]) entries[to + r + l] = value;
          }
        }
      }
    }
  }

  /** Drops what is too far below its cell's best, and closes the table up around the counts that are left. */
  private trim(step: number): void {
    const { entries } = this;
    const at = this.tableAt[step + 1];
    const span = this.span[step + 1];
    const cells = this.plan.cells[step];
    let from = span;
    let to = 0;
    for (let row = at; row < at + cells * span; row += span) {
      let best = -Infinity;
      for (let i = 0; i < span; i++) if (entries[row + i] > best) best = entries[row + i];
      for (let i = 0; i < span; i++) {
        if (entries[row + i] < best - this.trimming.slack) entries[row + i] = -Infinity;
        if (entries[row + i] === -Infinity) continue;
        if (i < from) from = i;
        if (i >= to) to = i + 1;
      }
    }
    const kept = Math.max(0, to - from);
    if (kept === span) return;
    for (let cell = 0; cell < cells; cell++) {
      for (let i = 0; i < kept; i++) entries[at + cell * kept + i] = entries[at + cell * span + from + i];
    }
    this.first[step + 1] += from;
    this.span[step + 1] = kept;
  }
}
