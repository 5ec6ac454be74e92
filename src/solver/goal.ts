import type { Instance, Matching } from './model/instance';
import type { Plan } from './programme/plan';

/** Where a stage hands in what it finds. */
export interface Goal {
  /** Solutions worth less than this are of no interest, so a stage may discard them. */
  readonly cutoff: number;
  /** Whether nothing of interest is left to find. */
  readonly settled: boolean;
  /** A matching within the instance's budget. */
  offer(instance: Instance, matching: Matching): void;
  /** No solution of interest is worth more than `bound`. */
  tightenBound(bound: number): void;
  /** These tables were used. */
  notePlan(plan: Plan): void;
}

/** A goal for a part of an instance. `elsewhere` limits the solutions that the part lacks. */
export function partialGoal(parent: Goal, elsewhere: number): Goal {
  let bound = Infinity;
  return {
    get cutoff() {
      return parent.cutoff;
    },
    get settled() {
      return parent.settled || bound < this.cutoff;
    },
    offer: (instance, matching) => parent.offer(instance, matching),
    tightenBound(partBound) {
      bound = Math.min(bound, partBound);
      parent.tightenBound(Math.max(bound, elsewhere));
    },
    notePlan: (plan) => parent.notePlan(plan),
  };
}
