import type { Highs } from 'highs';
import { LinearProgramme } from '../bounds/linear-programme';
import type { Goal } from '../goal';
import { candidateCount, type Instance, type Matching } from '../model/instance';
import { branchAndCut } from './branch-and-cut';
import { IntegerProgramme } from './integer-programme';

interface MipOptions {
  /** A matching of the instance, within its budget. It may be poor or empty. */
  readonly start: Matching;
  /** The linear programme of this same instance, with its cuts. */
  readonly linear?: LinearProgramme;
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
  const { start, linear, nodeLimit, poll } = options;
  goal.offer(instance, start);
  if (instance.k === 0 || candidateCount(instance) === 0) goal.tightenBound(instance.offset);
  if (goal.settled) return;

  const programme = new IntegerProgramme(linear ?? new LinearProgramme(instance));
  branchAndCut(highs, {
    data: programme.modelData(highs),
    start: programme.columnsOf(start),
    ...programme.objective.searchFor(goal.cutoff, (bound) => goal.tightenBound(bound)),
    nodeLimit,
    offer: (columns) => goal.offer(instance, programme.matchingOf(columns)),
    isDone() {
      poll?.();
      return goal.settled;
    },
  });
}
