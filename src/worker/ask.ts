// The one way to put a question to the solver, for the command line, the API and the editor's background process.
import type { Reading } from '../formats/reading';
import { InvalidRequestError } from '../options/values';
import { readingFor, taskFor } from '../questions/posing';
import type { Run } from '../questions/question-kind';
import { type Answer, type KindName, kindNamed, type Question, type ResultOf } from '../questions/questions';
import type { Settings } from '../solver/settings';
import { type Job, Supervisor } from './supervisor';
import { workerPool } from './worker-pool';

/** An answer with the run that it came from, which holds the solver's own result. */
export interface AnsweredRun<K extends KindName = KindName> extends Answer<K> {
  readonly run: Run<ResultOf<K>>;
}

/**
 * Answers on worker threads. It throws an InvalidRequestError if the file has errors or the question has no answer.
 * The job is rejected with a NoAnswerError if it ends before the solver has found anything.
 */
export function ask<Q extends Question>(
  read: Reading,
  question: Q,
  settings: Partial<Settings>,
  onProgress?: (soFar: AnsweredRun<Q['kind']>) => void,
): Job<AnsweredRun<Q['kind']>> {
  const task = taskFor(read, question, settings);
  const reading = readingFor(read, question);
  const kind = kindNamed(question.kind);
  const answered = (run: Run<object>): AnsweredRun<Q['kind']> =>
    ({ question, report: kind.report(reading, question, run), run }) as unknown as AnsweredRun<Q['kind']>;
  const shortfallOf = (run: Run<object>): string | undefined => kind.shortfall?.(reading, question, run);
  const job = new Supervisor(
    task,
    workerPool,
    onProgress && ((soFar) => !shortfallOf(soFar) && onProgress(answered(soFar))),
  );
  const result = job.result.then((run) => {
    const shortfall = shortfallOf(run);
    if (shortfall) throw new InvalidRequestError(shortfall);
    return answered(run);
  });
  return { result, stop: () => job.stop() };
}
