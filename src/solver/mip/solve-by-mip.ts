import type { Highs } from 'highs';
import type { Clique } from '../bounds/linear-programme';
import type { Goal } from '../goal';
import { candidateCount, type Instance, type Matching } from '../model/instance';
import { branchAndCut } from './branch-and-cut';
import { DUAL_TOLERANCE, IntegerProgramme } from './integer-programme';

interface MipOptions {
  /** A matching of the instance, within its budget. It may be poor or empty. */
  readonly start: Matching;
  /** Cuts of this same instance. */
  readonly cuts?: readonly Clique[];
  /** The most branch-and-bound nodes; 1 stops after the root. */
  readonly nodeLimit?: number;
  /** Called now and then, and may change the goal. */
  readonly poll?: () => void;
}

/**
 * Branch and cut by HiGHS, until the goal is settled or the nodes are used up. Its bounds carry a margin for floating
 * point, so with values beyond some 10^8 units even a finished search leaves a sliver of a gap.
 */
export function solveByMip(highs: Highs, instance: Instance, goal: Goal, options: MipOptions): void {
  const { start, cuts = [], nodeLimit, poll } = options;
  goal.offer(instance, start);
  if (instance.k === 0 || candidateCount(instance) === 0) goal.tightenBound(instance.offset);
  if (goal.settled) return;

  const programme = new IntegerProgramme(instance, cuts);
  const cutoff = programme.cutoffFor(goal.cutoff);
  branchAndCut(highs, {
    data: programme.modelData(highs),
    start: programme.columnsOf(start),
    // Values are whole, so a node that promises less than one more unit is of no use.
    gap: Math.max(0, 0.99 - 2 * programme.margin) * programme.scale,
    nodeLimit,
    options: { objective_bound: cutoff, dual_feasibility_tolerance: DUAL_TOLERANCE },
    offer: (columns) => goal.offer(instance, programme.matchingOf(columns)),
    tightenBound(cost) {
      const bound = programme.boundAt(Math.min(cost, cutoff));
      if (Number.isFinite(bound)) goal.tightenBound(bound);
    },
    isDone() {
      poll?.();
      return goal.settled;
    },
  });
}
