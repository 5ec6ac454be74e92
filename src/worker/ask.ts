// The one way to put a question to the solver, for the command line, the API and the editor's background process.
import type { Reading } from '../formats/reading';
import { siteLineOf } from '../formats/site-names';
import { faultOf } from '../graph/audit';
import { InvalidRequestError } from '../options/values';
import { fewestQuestion, hasOptima, optimaQuestion, withOptima } from '../questions/optima';
import { readingFor, taskFor } from '../questions/posing';
import type { Run } from '../questions/question-kind';
import { type Answer, type KindName, kindNamed, type Question, type ResultOf } from '../questions/questions';
import { reportOptima } from '../report/optima';
import type { OptimaResult } from '../solver/optima/optima-search';
import type { Settings } from '../solver/settings';
import { isSmall, smallOptima } from '../solver/small-graphs';
import { type Job, NoAnswerError, Supervisor } from './supervisor';
import { workerPool } from './worker-pool';

/** A time limit that is used up must not read as none. */
export const LEAST_SECONDS = 0.001;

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
  const asked = new Asked(read, question, settings);
  const { task } = asked;
  let isStopped = false;
  let job: Job<unknown>;
  const started = <Result>(next: Job<Result>): Promise<Result> => {
    job = next;
    if (isStopped) next.stop();
    return next.result;
  };
  const solving = new Supervisor(
    task,
    workerPool,
    onProgress && ((soFar) => !asked.shortfallOf(soFar) && onProgress(asked.answerFrom(soFar))),
  );
  const result = started(solving).then(async (run) => {
    const shortfall = asked.shortfallOf(run);
    if (shortfall) throw new InvalidRequestError(shortfall);
    const answer = asked.answerFrom(run);
    if (!hasOptima(answer)) return withOptima(answer);

    const provenAt = performance.now();
    const since = (): number => (performance.now() - provenAt) / 1000;
    const { timeLimit } = task.settings;
    const left = (): number => timeLimit && Math.max(LEAST_SECONDS, timeLimit - run.stats.seconds - since());
    const fewest = fewestQuestion(asked.reading, answer);
    let leaner: AnsweredRun<'target'> | undefined;
    try {
      leaner = fewest && (await started(ask(read, fewest, { ...settings, timeLimit: left() / 2 })));
    } catch (error) {
      // The answer's own size will then do.
      if (!(error instanceof NoAnswerError || error instanceof InvalidRequestError)) throw error;
    }
    const ties = optimaQuestion(asked.reading, answer, asked.task.settings, leaner?.report);
    const listed = ({ result, stats }: Run<object>): AnsweredRun<Q['kind']> =>
      withOptima(answer, reportOptima(asked.reading, ties, result as OptimaResult, stats), since());
    const listing = { ...task, question: ties, settings: { ...task.settings, timeLimit: left() } };
    return listed(
      await started(
        new Supervisor(listing, workerPool, onProgress && ((soFar) => onProgress(listed(soFar)))),
      ),
    );
  });
  const stop = (): void => {
    isStopped = true;
    job.stop();
  };
  return { result, stop };
}

/** A proven answer from this thread, if the graph is so small that it takes only moments. It throws as `ask` does. */
export function answerAtOnce<Q extends Question>(
  read: Reading,
  question: Q,
  settings: Partial<Settings>,
): AnsweredRun<Q['kind']> | undefined {
  const { algorithm = 'auto', eliminationOrder } = settings;
  if (algorithm !== 'auto' || eliminationOrder || !isSmall(read.graph, question)) return undefined;
  const started = performance.now();
  const asked = new Asked(read, question, settings);
  const { graph, question: posed } = asked.task;
  const result = kindNamed(question.kind).atOnce?.(graph, posed);
  if (!result) return undefined;
  const stats = { seconds: Math.round(performance.now() - started) / 1000, ending: 'proven' } as const;
  const answer = asked.answerFrom({ result, stats, algorithm, notes: {}, stages: [] });
  if (!hasOptima(answer)) return withOptima(answer);
  const fewest = fewestQuestion(asked.reading, answer);
  const leaner = fewest && answerAtOnce(read, fewest, settings);
  if (fewest && !leaner) return undefined;
  const ties = optimaQuestion(asked.reading, answer, asked.task.settings, leaner?.report);
  const optima = smallOptima(graph, ties);
  return optima && withOptima(answer, reportOptima(asked.reading, ties, optima, stats));
}

/** A question that has been checked, and how the solver's results answer it. */
class Asked<Q extends Question> {
  readonly task: ReturnType<typeof taskFor>;
  /** Under the question's terms. */
  readonly reading: Reading;
  private readonly startFault?: string;

  constructor(
    read: Reading,
    private readonly question: Q,
    settings: Partial<Settings>,
  ) {
    this.task = taskFor(read, question, settings);
    const reading = (this.reading = readingFor(read, question));
    const { start } = this.task.settings;
    this.startFault = start && faultOf(reading.graph, start, question, (site) => siteLineOf(reading, site));
  }

  shortfallOf(run: Run<object>): string | undefined {
    return kindNamed(this.question.kind).shortfall?.(this.reading, this.question, run);
  }

  answerFrom(run: Run<object>): AnsweredRun<Q['kind']> {
    const { question, reading, startFault } = this;
    const report = kindNamed(question.kind).report(reading, question, run);
    const answer = { question, report: startFault ? { ...report, startFault } : report, run };
    return answer as unknown as AnsweredRun<Q['kind']>;
  }
}
