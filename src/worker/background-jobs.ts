import type { Reading } from '../formats/reading';
import { tdLines } from '../formats/td-writer';
import { writeGraph } from '../formats/writers';
import { writeLp } from '../formats/writers/lp';
import { widthOf } from '../graph/tree-decomposition';
import type { Answer } from '../protocol/answer';
import type { Outcome, TaskKind, TaskRequest } from '../protocol/background-messages';
import { graphDigest } from '../protocol/graph-digest';
import { packBags } from '../protocol/packed-bags';
import type { AnswerReport } from '../report/answer-report';
import { checkCover, reportCover } from '../report/cover-report';
import { reportSolution, reportTarget, type SolveReport } from '../report/solve-report';
import { checkBudget } from '../solver/options';
import type { Solution } from '../solver/solution';
import { solveEach } from './solve-each';
import type { Job } from './solve-job';
import { startSolve, startTask } from './start-solve';
import type { TaskOutcome } from './task-supervisor';
import type { TaskKind as ThreadTask, TaskResult } from './tasks';

type Found<K extends ThreadTask> = TaskOutcome<TaskResult<K>>;
type Listener<T> = (soFar: T) => void;
type Starter<K extends TaskKind> = (
  reading: Reading,
  request: TaskRequest<K>,
  onProgress: Listener<Outcome<K>>,
  readEach: () => Iterable<Reading>,
) => Job<Outcome<K>>;

/** Starts each kind of task, and puts what it finds in the file's terms. */
export const STARTERS: { [K in TaskKind]: Starter<K> } = {
  solve: (reading, request, onProgress) => {
    const answerFrom = answersFrom(reading, reportSolution);
    return translated(
      (listener: Listener<Solution>) => startSolve(reading.graph, request, listener),
      (found) => ({ ...answerFrom(found), ...(found.bags && { bags: packBags(reading, found.bags) }) }),
      onProgress,
    );
  },
  each: (_, request, onProgress, readEach) => {
    const solutions: SolveReport[] = [];
    const job = solveEach(readEach(), request, (report) =>
      onProgress({ report: { solvedCount: solutions.push(report) } }),
    );
    return {
      ...job,
      result: job.result.then(() => ({ report: { solvedCount: solutions.length, solutions } })),
    };
  },
  target: (reading, { share, ...limits }, onProgress) =>
    translated(
      (listener: Listener<Found<'target'>>) =>
        startTask('target', reading.graph, { share }, limits, listener),
      answersFrom(reading, reportTarget),
      onProgress,
    ),
  cover: (reading, { radius, epsilon, ...limits }, onProgress) => {
    const request = { radius, epsilon };
    // The task checks too, but cannot name an edge.
    checkCover(reading, request);
    const answerFrom = answersFrom(reading, (_, found: Found<'cover'>) =>
      reportCover(reading, request, found),
    );
    return translated(
      (listener: Listener<Found<'cover'>>) => startTask('cover', reading.graph, request, limits, listener),
      (found) => ({ ...answerFrom(found), epsilon }),
      onProgress,
    );
  },
  curve: (reading, { k, ...limits }, onProgress) =>
    translated(
      (listener: Listener<Found<'curve'>>) => startTask('curve', reading.graph, { k }, limits, listener),
      ({ result, stats }) => {
        const isProven = stats.ending && result.points.every(({ optimal }) => optimal);
        return {
          report: {
            ...result,
            stats: isProven ? { ...stats, ending: 'proven' } : stats,
            reading: reading.sentence,
          },
        };
      },
      onProgress,
    ),
  decompose: (reading, limits, onProgress) =>
    translated(
      (listener: Listener<Found<'decompose'>>) => startTask('decompose', reading.graph, {}, limits, listener),
      ({ result, stats }) => ({
        report: { width: widthOf(result), stats },
        text: stats.ending && `${[...tdLines(reading, result)].join('\n')}\n`,
      }),
      onProgress,
    ),
  lp: (reading, { k }) => {
    checkBudget(reading.graph, k);
    return written({ k }, writeLp(reading, k));
  },
  convert: (reading, { to }) => {
    const { text, losses } = writeGraph(reading, to);
    return written({ losses }, text);
  },
};

function written<Report>(report: Report, text: string): Job<{ report: Report; bytes: Uint8Array }> {
  return {
    result: Promise.resolve({ report, bytes: new TextEncoder().encode(text) }),
    stop: () => undefined,
  };
}

function translated<From, To>(
  start: (listener: Listener<From>) => Job<From>,
  translate: (found: From) => To,
  onProgress: Listener<To>,
): Job<To> {
  const job = start((soFar) => onProgress(translate(soFar)));
  return { result: job.result.then(translate), stop: () => job.stop() };
}

function answersFrom<From, Report extends AnswerReport>(
  reading: Reading,
  report: (reading: Reading, found: From) => Report,
): (found: From) => Answer<Report> {
  const digest = graphDigest(reading);
  return (found) => ({ graphDigest: digest, report: report(reading, found) });
}
