// Most steps of a large plan have a handful of transitions, and setting a step up would cost far more than making them.
// So they are listed once, by shape, and one loop fills a whole run of such steps.
import { NONE } from '../decomposition/nice-form';
import { doubled, IntList } from '../model/lists';
import type { Plan } from './plan';
import { IMPOSSIBLE } from './recurrence';
import { TransitionList } from './transition-list';
import { Transitions } from './transitions';

/** A step with more transitions or members is wide. Seven digits of MEMBER_SHAPES and the step's own stay below 2 ** 53. */
const MOST_TRANSITIONS = 1500;
const MOST_MEMBERS = 7;
/** A step has an overlap for each set of its members. */
const MOST_OVERLAPS = 2 ** MOST_MEMBERS;
/** A member may be P or not, where P's offset is 0 in a missing child, and may be M or not: 3 × 2 forms. */
const MEMBER_FORMS = 6;
/** Whether it may be P, its form in the left child, and its form in the right child or its kind of edge. */
const MEMBER_SHAPES = 2 * MEMBER_FORMS ** 2;
/** The shapes of one plan, and those that a thread remembers, have no more transitions than this. */
const MOST_LISTED = 2 ** 22;

/** A step's record. `First` and `End` count transitions, and the others count doubles of the table. */
export const Step = { First: 0, End: 1, At: 2, Cells: 3, Left: 4, Right: 5, Gains: 6, Overlaps: 7 } as const;
export const STEP_FIELDS = 8;
/** A transition. `Covered` has a bit for each covered member with an edge, and so picks one of the step's overlaps. */
export const Move = { Cell: 0, Left: 1, Right: 2, Branch: 3, Covered: 4 } as const;
export const MOVE_FIELDS = 5;

/**
 * The table that these refer to holds the cells, then each branch's gain less its price, then `overlaps`. A wide step has
 * no transitions here. A narrow one's are sorted by cell.
 */
export interface NarrowSteps {
  readonly records: Int32Array;
  readonly moves: Uint16Array;
  readonly overlaps: Float64Array;
}

const shapes = new Map<number, Uint16Array>();
let remembered = 0;

/** `tableAt` says where the table of each step + 1 starts, and `gainsAt` where the cells end. */
export function listNarrowSteps(plan: Plan, tableAt: Int32Array, gainsAt: number): NarrowSteps {
  const { stepCount, scopeStart, left, right, edge } = plan.form;
  const { weight } = plan.instance;
  const records = new Int32Array(STEP_FIELDS * stepCount);
  const listed = new Map<number, { first: number; moves: Uint16Array }>();
  let moveCount = 0;
  // Memory that is never written costs nothing, and growing would.
  let overlaps = new Float64Array(6 * stepCount + MOST_OVERLAPS);
  // The first is the 0 of every step without an edge.
  let overlapCount = 1;
  let lister: Transitions | undefined;

  const listStep = (step: number): void => {
    const at = STEP_FIELDS * step;
    const from = scopeStart[step];
    const to = scopeStart[step + 1];
    if (to - from > MOST_MEMBERS || plan.stepTransitions[step] > MOST_TRANSITIONS) return;
    const key = shapeOf(plan, step);
    let shape = listed.get(key);
    if (!shape) {
      if (moveCount > MOST_LISTED) return;
      const moves = shapes.get(key) ?? remember(key, movesOf(plan, step, (lister ??= listerFor(plan))));
      listed.set(key, (shape = { first: moveCount, moves }));
      moveCount += moves.length / MOVE_FIELDS;
    }
    records[at + Step.First] = shape.first;
    records[at + Step.End] = shape.first + shape.moves.length / MOVE_FIELDS;
    records[at + Step.At] = tableAt[step + 1];
    records[at + Step.Cells] = plan.cells[step];
    records[at + Step.Left] = tableAt[left[step] + 1];
    records[at + Step.Right] = tableAt[right[step] + 1];
    records[at + Step.Gains] = gainsAt + plan.branchStart[step];

    if (overlapCount + MOST_OVERLAPS > overlaps.length) overlaps = doubled(overlaps);
    let count = 1;
    for (let member = from; member < to; member++) {
      if (edge[member] === NONE) continue;
      for (let i = overlapCount, end = i + count; i < end; i++)
        overlaps[i + count] = overlaps[i] + weight[edge[member]];
      count *= 2;
    }
    records[at + Step.Overlaps] = gainsAt + plan.gain.length + (count > 1 ? overlapCount : 0);
    if (count > 1) overlapCount += count;
  };
  for (let step = 0; step < stepCount; step++) listStep(step);

  const moves = new Uint16Array(MOVE_FIELDS * moveCount);
  for (const shape of listed.values()) moves.set(shape.moves, MOVE_FIELDS * shape.first);
  return { records, moves, overlaps: overlaps.subarray(0, overlapCount) };
}

/** A number that settles a step's transitions. The offsets follow from the statuses that the members may have. */
function shapeOf(plan: Plan, step: number): number {
  const { form, leftMember, rightMember, promisedAt, caseOf, branchStart, instance } = plan;
  const isJoin = form.forgotten[step] === NONE;
  const child = form.left[step];
  let cases = 0;
  for (let branch = branchStart[step]; branch < branchStart[step + 1]; branch++) cases |= 1 << caseOf[branch];
  const own = formOf(plan, child === NONE ? form.vertex.length : form.scopeStart[child + 1] - 1);
  // There are four cases, so 16 sets of them. A join has none of its own.
  let shape = 1 + (isJoin ? 0 : cases * MEMBER_FORMS + own) + 16 * MEMBER_FORMS;
  for (let member = form.scopeStart[step]; member < form.scopeStart[step + 1]; member++) {
    const e = form.edge[member];
    const second = isJoin ? formOf(plan, rightMember[member]) : e === NONE ? 0 : 1 + instance.candidate[e];
    const forms = formOf(plan, leftMember[member]) * MEMBER_FORMS + second;
    shape = shape * MEMBER_SHAPES + 2 * forms + (promisedAt[member] === IMPOSSIBLE ? 0 : 1);
  }
  return shape;
}

/** Below MEMBER_FORMS. */
function formOf({ promisedAt, matchedAt }: Plan, member: number): number {
  return 1 + Math.sign(promisedAt[member]) + (matchedAt[member] === IMPOSSIBLE ? 0 : 3);
}

function remember(key: number, moves: Uint16Array): Uint16Array {
  if ((remembered += moves.length / MOVE_FIELDS) > MOST_LISTED) {
    shapes.clear();
    remembered = 0;
  }
  shapes.set(key, moves);
  return moves;
}

/** Lists transitions whose overlaps are the bits of `Covered`. */
function listerFor(plan: Plan): Transitions {
  const { scopeStart, edge } = plan.form;
  return new Transitions(plan, new TransitionList(2 * 4 ** 4), (member, step) => {
    let bit = 1;
    for (let earlier = scopeStart[step]; earlier < member; earlier++) if (edge[earlier] !== NONE) bit *= 2;
    return bit;
  });
}

function movesOf(plan: Plan, step: number, transitions: Transitions): Uint16Array {
  const { branchStart, childOffset, cells } = plan;
  const { cell, left, right, overlap } = transitions.list;
  const unsorted = new IntList();
  /** cell → the place of its next transition */
  const next = new Int32Array(cells[step] + 1);
  for (let branch = branchStart[step]; branch < branchStart[step + 1]; branch++) {
    transitions.build(step, branch);
    for (let o = transitions.outer; o < transitions.end; o++) {
      for (let i = transitions.inner; i < transitions.outer; i++) {
        unsorted.push(cell[o] + cell[i]);
        unsorted.push(left[o] + left[i] + childOffset[branch]);
        unsorted.push(right[o] + right[i]);
        unsorted.push(branch - branchStart[step]);
        unsorted.push(overlap[o] + overlap[i]);
        next[cell[o] + cell[i] + 1] += MOVE_FIELDS;
      }
    }
  }
  for (let c = 1; c < next.length; c++) next[c] += next[c - 1];
  const { values, length } = unsorted;
  const moves = new Uint16Array(length);
  for (let move = 0; move < length; move += MOVE_FIELDS)
    for (let field = 0; field < MOVE_FIELDS; field++) moves[next[values[move]]++] = values[move + field];
  return moves;
}
