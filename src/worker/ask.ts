// The one way to put a question to the solver, for the command line, the API and the editor's background process.
import { firstError, type Problem, type Reading } from '../formats/reading';
import type { Run } from '../questions/question-kind';
import { type Answer, type KindName, kindNamed, type Question, type ResultOf } from '../questions/questions';
import { InvalidRequestError, resolveSettings, type Settings } from '../solver/settings';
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
  reading: Reading,
  question: Q,
  settings: Partial<Settings>,
  onProgress?: (soFar: AnsweredRun<Q['kind']>) => void,
): Job<AnsweredRun<Q['kind']>> {
  refuseErrors(reading);
  const kind = kindNamed(question.kind);
  const resolved = resolveSettings(settings);
  kind.check?.(reading, question, resolved);
  const answered = (run: Run<object>): AnsweredRun<Q['kind']> =>
    ({ question, report: kind.report(reading, question, run), run }) as unknown as AnsweredRun<Q['kind']>;
  const { graph, question: posed } = kind.task?.(reading, question) ?? { graph: reading.graph, question };
  const task = {
    graph,
    question: { ...posed, kind: question.kind } as Question,
    settings: resolved,
  };
  const job = new Supervisor(task, workerPool, onProgress && ((soFar) => onProgress(answered(soFar))));
  return { result: job.result.then(answered), stop: () => job.stop() };
}

export function refuseErrors(reading: Reading, word = ({ message }: Problem): string => message): void {
  const error = firstError(reading);
  if (error) throw new InvalidRequestError(`Line ${error.line}: ${word(error)}`);
}
