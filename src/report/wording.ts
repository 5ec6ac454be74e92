import type { Ending } from '../solver/solution';

/** The figures that say how good an answer is. */
interface Standing {
  readonly value: number;
  readonly bound: number;
  readonly optimal: boolean;
  readonly totalWeight: number;
}

/** "1 edge", "2 edges". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** 0.07 as "7%", without the noise of binary fractions. */
export function percentText(share: number): string {
  return `${Number((share * 100).toPrecision(12))}%`;
}

/** The share of the total weight, rounded down so that "100%" means all of it. */
export function shareText({ value, totalWeight }: Standing): string {
  if (value >= totalWeight) return '100%';
  return `${Math.min(999, Math.floor((value / totalWeight) * 1000 + 1e-9)) / 10}%`;
}

/** "optimal", or the gap to the bound as a share of the value, rounded up so that it never flatters. */
export function proofText({ value, bound, optimal }: Standing): string {
  if (optimal) return 'optimal';
  if (value === 0) return `bound ${bound}`;
  return `gap ${Math.max(1, Math.ceil(((bound - value) / value) * 10000 - 1e-9)) / 100}%`;
}

const ENDING_TEXT: Record<Ending, string> = {
  proven: 'proven optimal',
  exhausted: 'this algorithm can prove no more on this graph',
  'time-limit': 'the time limit was reached',
  'memory-limit': 'the memory limit was reached',
  stopped: 'solving was stopped',
  failed: 'the solver failed',
};

/** Why a run ended, as a clause. */
export function endingText(ending: Ending): string {
  return ENDING_TEXT[ending];
}

/** The line that says how a file was read, if that is known. */
export function readingLines(sentence: string | undefined): string[] {
  return sentence === undefined ? [] : [`Read as: ${sentence}.`];
}
