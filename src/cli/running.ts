// One run of the solver, under the time limit and Ctrl-C.
import type { Reading } from '../formats/reading';
import { type Answer, progressText, type Question } from '../questions/questions';
import type { Haste } from '../report/planning';
import { DEFAULT_SETTINGS, type Settings } from '../solver/settings';
import { type AnsweredRun, ask, LEAST_SECONDS } from '../worker/ask';
import { stoppedBy } from '../worker/supervisor';
import { interruption } from './interruption';
import { printError } from './output';
import { type Progress, showProgress } from './progress';

/** When the time limit began: with the command, or with the graph that came on standard input. */
let startedAt = 0;

export function restartClock(): void {
  startedAt = performance.now();
}

export function hasteFor(
  { timeLimit = DEFAULT_SETTINGS.timeLimit }: Partial<Settings>,
  since = startedAt,
): Required<Haste> {
  const left = Math.max(LEAST_SECONDS, timeLimit - (performance.now() - since) / 1000);
  return { seconds: timeLimit === 0 ? Infinity : left, signal: interruption() };
}

/** Asks a question, shows its progress, and lets Ctrl-C stop it. */
export function answerUntilInterrupted<Q extends Question>(
  reading: Reading,
  question: Q,
  { progress: isAskedFor = false, ...settings }: Partial<Settings> & { progress?: boolean },
): Promise<AnsweredRun<Q['kind']>> {
  const { seconds, signal } = hasteFor(settings);
  const timeLimit = seconds < Infinity ? seconds : 0;
  return untilAborted(reading, question, { ...settings, timeLimit }, signal, showProgress(isAskedFor));
}

export async function untilAborted<Q extends Question>(
  reading: Reading,
  question: Q,
  settings: Partial<Settings>,
  signal: AbortSignal,
  progress?: Progress,
): Promise<AnsweredRun<Q['kind']>> {
  const onProgress =
    progress && ((soFar: Answer): void => progress.update(progressText(soFar), soFar.report.stats.seconds));
  let answer: AnsweredRun<Q['kind']>;
  try {
    answer = await stoppedBy(signal, ask(reading, question, settings, onProgress));
  } finally {
    progress?.end();
  }
  const { failure } = answer.run.stats;
  if (failure) printError(`warning: The solver failed: ${failure}`);
  return answer;
}
