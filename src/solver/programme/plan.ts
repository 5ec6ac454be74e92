import { type NiceForm, NONE } from '../decomposition/nice-form';
import { type Instance, vertexWorth } from '../model/instance';
import { Case, IMPOSSIBLE } from './recurrence';

/** The compiled kernels make about this many transitions for each unit of work. */
export const TRANSITIONS_PER_WORK = 4;
/** What setting up a branch and tracing it back cost. */
const BRANCH_WORK = 40;

/** What a stage may spend. */
export interface Allowance {
  /** Units of a few nanoseconds each. Counting work rather than time makes runs repeat. */
  readonly work: number;
  /** Table entries, of eight bytes each. */
  readonly cells: number;
}

/**
 * The tables of the programme in recurrence.ts, laid out but not yet allocated.
 *
 * A cell's index is the sum of one offset for each member of the scope, and U's offset is always 0. A vertex can be M
 * only if a candidate edge at it lies below, and P only if one does not, so many members have two statuses, not three.
 * A branch is one term of a step's maximum: a case of the forget equation, with its partner in F3. A join has one.
 */
export interface Plan {
  readonly instance: Instance;
  readonly form: NiceForm;
  /** member → the offset of each status, or IMPOSSIBLE. One more entry stands for a vertex that a child lacks. */
  readonly promisedAt: Int32Array;
  readonly matchedAt: Int32Array;
  /** member → the same vertex as a member of each child */
  readonly leftMember: Int32Array;
  readonly rightMember: Int32Array;
  /** step → the size of its table */
  readonly cells: Float64Array;
  /** step → its first branch; one more entry ends the last step */
  readonly branchStart: Int32Array;
  /** branch → its Case */
  readonly caseOf: Uint8Array;
  /** branch → the member that it matches the forgotten vertex to, or NONE */
  readonly partner: Int32Array;
  /** branch → the offset of the forgotten vertex's status in the child */
  readonly childOffset: Int32Array;
  /** branch → what it gains, before the overlap and the price are taken off */
  readonly gain: Float64Array;
  /** step → the transitions that filling its table takes */
  readonly stepTransitions: Float64Array;
  /** component → the work of filling all its Lagrangian tables once */
  readonly componentWork: Float64Array;
  readonly work: number;
  /** The cells of the component that has most. */
  readonly peakCells: number;
}

export function planTables(instance: Instance, form: NiceForm): Plan {
  const { stepCount, left, right, forgotten, scopeStart, vertex, edge } = form;
  const { candidate } = instance;
  const worth = vertexWorth(instance);
  const candidatesAt = new Int32Array(instance.vertexCount);
  for (let e = 0; e < instance.edgeCount; e++) {
    candidatesAt[instance.source[e]] += candidate[e];
    candidatesAt[instance.target[e]] += candidate[e];
  }
  const isCopy = new Uint8Array(stepCount);
  for (const steps of form.copies) for (const step of steps) isCopy[step] = 1;

  const absent = vertex.length;
  const promisedAt = new Int32Array(absent + 1);
  const matchedAt = new Int32Array(absent + 1).fill(IMPOSSIBLE);
  const candidatesBelow = new Int32Array(absent + 1);
  const leftMember = new Int32Array(absent);
  const rightMember = new Int32Array(absent);
  const cells = new Float64Array(stepCount);
  const stepTransitions = new Float64Array(stepCount);
  const branchStart = new Int32Array(stepCount + 1);
  // F1, F2 and F4 at each step, and F3 for each edge.
  const mostBranches = 3 * stepCount + instance.edgeCount;
  const caseOf = new Uint8Array(mostBranches);
  const partner = new Int32Array(mostBranches);
  const childOffset = new Int32Array(mostBranches);
  const gain = new Float64Array(mostBranches);
  let branchCount = 0;

  const linkMembers = (step: number, child: number, childMember: Int32Array): void => {
    let next = child === NONE ? 0 : scopeStart[child];
    const end = child === NONE ? 0 : scopeStart[child + 1];
    for (let member = scopeStart[step]; member < scopeStart[step + 1]; member++) {
      childMember[member] = next < end && vertex[next] === vertex[member] ? next++ : absent;
    }
  };
  const addBranch = (step: number, kind: Case, offset: number, member: number, transitions: number): void => {
    if (offset === IMPOSSIBLE) return;
    caseOf[branchCount] = kind;
    partner[branchCount] = member;
    childOffset[branchCount] = offset;
    gain[branchCount++] = kind === Case.Uncovered ? 0 : worth[forgotten[step]];
    stepTransitions[step] += transitions;
  };

  // V8 optimises a function sooner and better than the body of a loop that runs once.
  const planStep = (step: number): void => {
    linkMembers(step, left[step], leftMember);
    linkMembers(step, right[step], rightMember);
    let size = 1;
    let transitions = 1;
    for (let member = scopeStart[step]; member < scopeStart[step + 1]; member++) {
      const onLeft = candidatesBelow[leftMember[member]];
      const onRight = candidatesBelow[rightMember[member]];
      const below = onLeft + onRight + (edge[member] === NONE ? 0 : candidate[edge[member]]);
      const promised = below < candidatesAt[vertex[member]] ? 1 : 0;
      candidatesBelow[member] = below;
      promisedAt[member] = promised ? size : IMPOSSIBLE;
      if (below > 0) matchedAt[member] = size * (1 + promised);
      size *= 1 + promised + Math.sign(below);
      // One way for each of J1 to J4 that is possible.
      transitions *= 1 + promised + Math.sign(onLeft) + Math.sign(onRight);
    }
    cells[step] = size;

    addBranch(step, Case.Uncovered, 0, NONE, transitions); // F1, or the join
    if (forgotten[step] !== NONE) {
      const own = left[step] === NONE ? absent : scopeStart[left[step] + 1] - 1;
      addBranch(step, Case.MatchedBelow, matchedAt[own], NONE, transitions); // F2
      if (isCopy[step]) addBranch(step, Case.MatchedInCopy, promisedAt[own], NONE, transitions); // F4
      for (let member = scopeStart[step]; member < scopeStart[step + 1]; member++) {
        if (edge[member] === NONE || !candidate[edge[member]]) continue;
        // F3. The partner has one way instead of its two to four, so half the transitions is an upper estimate.
        addBranch(step, Case.MatchedNow, promisedAt[own], member, transitions / 2);
      }
    }
    branchStart[step + 1] = branchCount;
  };
  for (let step = 0; step < stepCount; step++) planStep(step);

  const componentWork = sumByComponent(form, stepTransitions).map((transitions, c) => {
    const branches = branchStart[form.componentStart[c + 1]] - branchStart[form.componentStart[c]];
    return transitions / TRANSITIONS_PER_WORK + branches * BRANCH_WORK;
  });
  return {
    instance,
    form,
    promisedAt,
    matchedAt,
    leftMember,
    rightMember,
    cells,
    branchStart,
    caseOf: caseOf.subarray(0, branchCount),
    partner: partner.subarray(0, branchCount),
    childOffset: childOffset.subarray(0, branchCount),
    gain: gain.subarray(0, branchCount),
    stepTransitions,
    componentWork,
    work: componentWork.reduce((sum, work) => sum + work, 0),
    peakCells: sumByComponent(form, cells).reduce((most, count) => Math.max(most, count), 0),
  };
}

function sumByComponent({ componentStart }: NiceForm, perStep: Float64Array): Float64Array {
  const sums = new Float64Array(componentStart.length - 1);
  for (let c = 0; c < sums.length; c++) {
    for (let step = componentStart[c]; step < componentStart[c + 1]; step++) sums[c] += perStep[step];
  }
  return sums;
}

/** The edge that a branch chooses, or NONE. */
export function chosenBy({ partner, form }: Plan, branch: number): number {
  return partner[branch] === NONE ? NONE : form.edge[partner[branch]];
}
