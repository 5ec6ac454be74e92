// The one way to put a question to the solver, for the command line, the API and the editor's background process.
import type { Reading } from '../formats/reading';
import { siteLineOf } from '../formats/site-names';
import { faultOf } from '../graph/audit';
import { pickTerms } from '../options/terms';
import { InvalidRequestError } from '../options/values';
import { readingFor, taskFor } from '../questions/posing';
import type { Run } from '../questions/question-kind';
import {
  type Answer,
  describeAnswer,
  isSolutionKind,
  type KindName,
  kindNamed,
  type Question,
  type ResultOf,
  type SolutionKindName,
} from '../questions/questions';
import { NO_OPTIMA, type Optima, reportOptima } from '../report/optima';
import { findSites } from '../report/reported-sites';
import type { OptimaQuestion, OptimaResult } from '../solver/optima/optima-search';
import type { Settings } from '../solver/settings';
import { isSmall, smallOptima } from '../solver/small-graphs';
import type { RunStats } from '../solver/solution';
import { type Job, Supervisor } from './supervisor';
import { workerPool } from './worker-pool';

/** A time limit that is used up must not read as none. */
export const LEAST_SECONDS = 0.001;

/** A list of optima with more sites in all is more than JSON can hold. */
const MOST_LISTED_SITES = 2e6;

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
  let job = new Supervisor(
    task,
    workerPool,
    onProgress && ((soFar) => !asked.shortfallOf(soFar) && onProgress(asked.answerFrom(soFar))),
  );
  const result = job.result.then(async (run) => {
    const shortfall = asked.shortfallOf(run);
    if (shortfall) throw new InvalidRequestError(shortfall);
    const answer = asked.answerFrom(run);
    const ties = asked.optimaQuestion(answer);
    if (!ties) return asked.withOptima(answer);
    const listing = ({ result, stats }: Run<object>): AnsweredRun<Q['kind']> =>
      asked.withOptima(answer, reportOptima(asked.reading, ties, result as OptimaResult, stats), stats);
    const { timeLimit } = task.settings;
    const left = timeLimit && Math.max(LEAST_SECONDS, timeLimit - run.stats.seconds);
    job = new Supervisor(
      { ...task, question: ties, settings: { ...task.settings, timeLimit: left } },
      workerPool,
      onProgress && ((soFar) => onProgress(listing(soFar))),
    );
    if (isStopped) job.stop();
    return listing(await job.result);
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
  const ties = asked.optimaQuestion(answer);
  if (!ties) return asked.withOptima(answer);
  const optima = smallOptima(graph, ties);
  return optima && asked.withOptima(answer, reportOptima(asked.reading, ties, optima, stats));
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

  /** Undefined unless all optima are asked for, and the answer is proven to be one. */
  optimaQuestion(answer: Answer): OptimaQuestion | undefined {
    const { question, reading } = this;
    const { all, kind } = question;
    if (all === undefined || !isSolutionKind(kind)) return undefined;
    const solution = answer as Answer<SolutionKindName>;
    if (!solution.report.optimal || !describeAnswer(solution).optimal) return undefined;
    const optimum = findSites(reading, solution.report);
    const room = Math.ceil((this.task.settings.mostListedSites ?? MOST_LISTED_SITES) / (1 + optimum.length));
    const ties = { ...pickTerms(question), ...kindNamed(kind).tiesWith?.(reading.graph, optimum) };
    return { ...ties, kind: 'optima', optimum, all: Math.min(all, room), isCapped: room < all };
  }

  /** `listing` is the run that has listed them, whose time counts too. */
  withOptima(
    answer: AnsweredRun<Q['kind']>,
    optima: Optima = NO_OPTIMA,
    listing?: RunStats,
  ): AnsweredRun<Q['kind']> {
    if (this.question.all === undefined) return answer;
    const { report } = answer as Answer;
    const seconds = Math.round(1000 * (report.stats.seconds + (listing?.seconds ?? 0))) / 1000;
    const listed = { ...answer, report: { ...report, stats: { ...report.stats, seconds }, optima } };
    return listed as unknown as AnsweredRun<Q['kind']>;
  }
}
