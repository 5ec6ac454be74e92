// The solver's targets, judged from a finished comparison.
import { fixed, type Target } from '../support/markdown';
import { geometricMean } from '../support/measure';
import { gapPercent } from './outcome';
import { type Comparison, lastRun, ratioOf } from './side-by-side';

export const namesOf = (cases: Comparison[]) => cases.map(({ name }) => name).join(', ') || 'none';

export function contradictionTarget(all: Comparison[]): Target {
  const wrong = all.filter(({ faults }) => faults.length > 0);
  return { target: 'No wrong or contradicting result', measured: namesOf(wrong), isMet: wrong.length === 0 };
}

/** It is judged only if all `size` cases were run, with this limit as the last. */
export function proofTarget(all: Comparison[], least: number, size: number, limit: number): Target {
  const proven = all.filter((each) => lastRun(each).isProven);
  const isWhole =
    all.length === size &&
    all.every((each) =>
      lastRun(each).isProven ? lastRun(each).limit <= limit : lastRun(each).limit === limit,
    );
  return {
    target: `At least ${least} of ${size} are proven in ${limit} s`,
    measured: `${proven.length} of ${all.length}`,
    isMet: isWhole ? proven.length >= least : undefined,
  };
}

export function gapTarget(all: Comparison[], mostPercent: number): Target {
  const [widest] = all.toSorted((a, b) => gapPercent(lastRun(b)) - gapPercent(lastRun(a)));
  const gap = gapPercent(lastRun(widest));
  return {
    target: `No gap above ${mostPercent}%`,
    measured: `${fixed(gap, 3, '%')} (${widest.name})`,
    isMet: gap <= mostPercent,
  };
}

export function memoryTarget(all: Comparison[], mostMegabytes: number): Target {
  const most = Math.max(...all.map((each) => lastRun(each).megabytes ?? Infinity));
  return {
    target: `Within ${mostMegabytes} MB`,
    measured: fixed(most, 0, ' MB'),
    isMet: most <= mostMegabytes,
  };
}

export function speedTargets(all: Comparison[], times: number): Target[] {
  const hard = all.filter(({ peer }) => peer && peer.seconds >= 1);
  const meanTarget = (which: string, cases: Comparison[]) => {
    const mean = geometricMean(cases.map(ratioOf));
    return {
      target: `${times} times faster where the peer needs a second: ${which}`,
      measured: `${fixed(mean, 1)} over ${cases.length} cases`,
      isMet: cases.length > 0 ? mean >= times : undefined,
    };
  };
  const slower = hard.filter((each) => (lastRun(each).isProven ? ratioOf(each) < 1 : each.peer?.isProven));
  return [
    meanTarget(
      'cases that it proves',
      hard.filter(({ peer }) => peer?.isProven),
    ),
    meanTarget(
      'cases that we prove, with its time-outs',
      hard.filter((each) => lastRun(each).isProven),
    ),
    {
      target: 'Slower on none of those',
      measured: namesOf(slower),
      isMet: hard.length > 0 ? slower.length === 0 : undefined,
    },
  ];
}
