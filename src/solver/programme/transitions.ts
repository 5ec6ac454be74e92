import { NONE } from '../decomposition/nice-form';
import { type Plan, TRANSITIONS_PER_WORK } from './plan';
import { Case, IMPOSSIBLE } from './recurrence';
import { TransitionList } from './transition-list';

/** A scope of up to this many members has only inner transitions. */
const LEAST_INNER_MEMBERS = 3;
const MOST_INNER_MEMBERS = 6;
/** Listing a small table's transitions takes longer than making them, so this many are kept for later passes. */
const MOST_KEPT_TRANSITIONS = 2 ** 21;

function innerMembersOf(members: number): number {
  return Math.min(members, Math.max(LEAST_INNER_MEMBERS, Math.min(MOST_INNER_MEMBERS, (members >> 1) + 1)));
}

/** How many transitions may be kept for later passes. */
function keptLimit(plan: Plan): number {
  return Math.min(2 * plan.work, MOST_KEPT_TRANSITIONS);
}

/** No branch of the step has more transitions for the members from `from` up to `to`. */
function mostTransitions(
  { promisedAt, matchedAt, leftMember, rightMember }: Plan,
  from: number,
  to: number,
): number {
  let count = 1;
  for (let member = from; member < to; member++) {
    const offsets = [promisedAt[member], matchedAt[leftMember[member]], matchedAt[rightMember[member]]];
    count *= 1 + offsets.filter((offset) => offset !== IMPOSSIBLE).length;
  }
  return count;
}

/** Room for the kept transitions and for any one branch. A member has at most four ways, J1 to J4. */
export function listCapacity(plan: Plan): number {
  const { scopeStart, stepCount, width } = plan.form;
  const mostInner = 4 ** innerMembersOf(width + 1);
  let mostOuter = mostInner;
  for (let step = 0; step < stepCount; step++) {
    const from = scopeStart[step] + MOST_INNER_MEMBERS;
    if (scopeStart[step + 1] - from > MOST_INNER_MEMBERS)
      mostOuter = Math.max(mostOuter, mostTransitions(plan, from, scopeStart[step + 1]));
  }
  return 2 * Math.ceil((keptLimit(plan) + mostInner + mostOuter) / 2);
}

/**
 * Lists a branch's transitions: every way to pick one of J1 to J4 for each member of the scope. A branch is every sum
 * of an inner and an outer transition, which cover the first members and the others, so the lists stay short. The
 * listed cells of the left child lack the branch's `childOffset`, which is the forgotten vertex's status.
 */
export class Transitions {
  /** The loaded branch has its inner transitions in the list from `inner`, and its outer ones from `outer` up to `end`. */
  inner = 0;
  outer = 0;
  end = 0;
  /** 3 × branch → those three numbers, if its transitions are kept */
  private kept?: Int32Array;
  private keptCount = 0;
  private readonly found: TransitionList;

  constructor(
    private readonly plan: Plan,
    readonly list = new TransitionList(listCapacity(plan)),
    /** What a covered member with an edge adds to the overlap, if not that edge's weight. */
    private readonly overlapOf?: (member: number, step: number) => number,
  ) {
    // A member that doubles the transitions into a cell at least triples the transitions of its branch.
    this.found = new TransitionList(
      2 ** Math.ceil(Math.log(TRANSITIONS_PER_WORK * plan.work + 2) / Math.log(3)),
    );
  }

  load(step: number, branch: number): void {
    const kept = (this.kept ??= new Int32Array(3 * this.plan.gain.length));
    if (kept[3 * branch + 2] === 0) return this.loadUnkept(step, branch, kept);
    this.inner = kept[3 * branch];
    this.outer = kept[3 * branch + 1];
    this.end = kept[3 * branch + 2];
  }

  /** Only the transitions of a branch that lead to one cell, for tracing back. The left cells have their `childOffset`. */
  into(step: number, branch: number, wanted: number): TransitionList {
    const { found } = this;
    const { form, promisedAt, matchedAt, leftMember, rightMember, partner, childOffset } = this.plan;
    found.count = 0;
    found.push(wanted, childOffset[branch], 0, 0);
    let rest = wanted;
    for (
      let member = form.scopeStart[step + 1] - 1;
      member >= form.scopeStart[step] && found.count > 0;
      member--
    ) {
      const isMatched = matchedAt[member] !== IMPOSSIBLE && rest >= matchedAt[member];
      const isPromised = !isMatched && promisedAt[member] !== IMPOSSIBLE && rest >= promisedAt[member];
      if (member === partner[branch] && !isMatched) found.count = 0;
      if (!isMatched && !isPromised) continue; // J1
      rest -= isMatched ? matchedAt[member] : promisedAt[member];
      const left = leftMember[member];
      const right = rightMember[member];
      const overlap = this.overlapAt(member, step, branch);
      const { count } = found;
      if (isPromised || member === partner[branch]) {
        found.shift(count, promisedAt[left], promisedAt[right], overlap); // J2, or the partner in F3
      } else if (matchedAt[right] === IMPOSSIBLE) {
        found.shift(count, matchedAt[left], promisedAt[right], overlap); // J3
      } else {
        found.extend(0, count, 0, matchedAt[left], promisedAt[right], overlap); // J3
        found.shift(count, promisedAt[left], matchedAt[right], overlap); // J4
      }
    }
    return found;
  }

  private loadUnkept(step: number, branch: number, kept: Int32Array): void {
    this.build(step, branch);
    if (this.end > keptLimit(this.plan)) return;
    this.keptCount = this.end;
    kept[3 * branch] = this.inner;
    kept[3 * branch + 1] = this.outer;
    kept[3 * branch + 2] = this.end;
  }

  /** Like `load`, but keeps nothing. */
  build(step: number, branch: number): void {
    const { list } = this;
    const from = this.plan.form.scopeStart[step];
    const to = this.plan.form.scopeStart[step + 1];
    const middle = from + innerMembersOf(to - from);
    this.inner = list.count = this.keptCount;
    this.expand(step, branch, from, middle);
    this.outer = list.count;
    this.expand(step, branch, middle, to);
    this.end = list.count;
  }

  /** Appends a transition for each way to settle the members from `from` up to `to`. */
  private expand(step: number, branch: number, from: number, to: number): void {
    const { list } = this;
    const { promisedAt, matchedAt, leftMember, rightMember } = this.plan;
    const partner = this.plan.partner[branch];
    const first = list.count;
    // J1 for every member, whose offsets are all 0. In F3 the partner is M here and P in the child.
    if (partner < from || partner >= to) list.push(0, 0, 0, 0);
    else
      list.push(
        matchedAt[partner],
        promisedAt[leftMember[partner]],
        0,
        this.overlapAt(partner, step, branch),
      );
    for (let member = from; member < to; member++) {
      if (member === partner) continue;
      const last = list.count;
      const overlap = this.overlapAt(member, step, branch);
      const promisedLeft = promisedAt[leftMember[member]];
      const promisedRight = promisedAt[rightMember[member]];
      list.extend(first, last, promisedAt[member], promisedLeft, promisedRight, overlap); // J2
      list.extend(first, last, matchedAt[member], matchedAt[leftMember[member]], promisedRight, overlap); // J3
      list.extend(first, last, matchedAt[member], promisedLeft, matchedAt[rightMember[member]], overlap); // J4
    }
  }

  /** What a covered member adds to overlap(s). F1 and joins have none. */
  private overlapAt(member: number, step: number, branch: number): number {
    const { form, caseOf, instance } = this.plan;
    return caseOf[branch] === Case.Uncovered || form.edge[member] === NONE
      ? 0
      : (this.overlapOf?.(member, step) ?? instance.weight[form.edge[member]]);
  }
}
