import type { Reading } from '../../../src/formats/reading';
import { costOf } from '../../../src/graph/domination';
import { pickTerms, type Terms } from '../../../src/options/terms';
import { findSites, sitesIn } from '../../../src/report/reported-sites';
import { flagWords } from '../../../src/report/shell-words';
import type { SolveReport } from '../../../src/report/solve-report';
import { isQuick, measureMaxed, type Measurement, medianRun } from '../support/measure';
import { exceeds, type Outcome, valueUnder } from './outcome';

export interface SolveTask extends Terms {
  readonly file: string;
  readonly reading: Reading;
  readonly limit: number;
  readonly threads?: number;
  readonly flags?: string[];
  readonly interruptAfter?: number;
}

export interface OurRun extends Outcome, Pick<Measurement, 'secondsAfterInterrupt'> {
  readonly limit: number;
  /** What is wrong with the answer by itself. */
  readonly faults: string[];
}

const HUNG_AFTER_SECONDS = 60;

/** One `maxed solve`, with its value recomputed from the edges that it prints. */
export async function solveOnce(task: SolveTask): Promise<OurRun> {
  const { file, k = Infinity, budget = Infinity, limit, threads, flags = [], interruptAfter } = task;
  const args = ['solve', file, ...flagWords(pickTerms(task)), '--json', '--time-limit', `${limit}`, ...flags];
  if (threads !== undefined) args.push('--threads', `${threads}`);
  const { stdout, failure, ...cost } = await measureMaxed(args, {
    interruptAfter,
    killAfter: limit + HUNG_AFTER_SECONDS,
  });
  if (failure)
    return { ...cost, limit, value: 0, bound: Infinity, isProven: false, faults: [`maxed ${failure}`] };

  const report: SolveReport = JSON.parse(stdout);
  const [chosen, edges] = [sitesIn(report), (report.vertices ? findSites : findEdges)(task.reading, report)];
  const value = valueUnder(task.reading.graph, edges, task);
  const faults = [
    report.stats.failure !== undefined && `the solver failed: ${report.stats.failure}`,
    chosen.length > k && `${chosen.length} edges are chosen`,
    costOf(task.reading.graph, edges) > budget && 'the edges cost more than the budget',
    edges.length < chosen.length && 'a chosen edge is repeated or not in the graph',
    (exceeds(value, report.value) || exceeds(report.value, value)) &&
      `the value is ${value}, not ${report.value}`,
    exceeds(value, report.bound) && `the value ${value} is above its own bound ${report.bound}`,
    report.optimal &&
      exceeds(report.bound, value) &&
      `${value} is called optimal under the bound ${report.bound}`,
  ].filter((fault) => fault !== false);
  return { ...cost, limit, value, bound: report.bound, isProven: report.optimal, faults };
}

/** The run to report, and every run that was made for it. */
export async function solveMedian(task: SolveTask) {
  const all: OurRun[] = [];
  const median = await medianRun(
    async () => all[all.push(await solveOnce(task)) - 1],
    (first) => first.isProven && isQuick(first),
  );
  return { median, all };
}

function findEdges({ graph, vertexName }: Reading, report: SolveReport) {
  const chosen = new Set(
    report.edges.flatMap(({ source, target }) => [`${source}\n${target}`, `${target}\n${source}`]),
  );
  const names = Array.from({ length: graph.vertexCount }, (_, v) => vertexName(v));
  return [...graph.source.keys()].filter((e) =>
    chosen.has(`${names[graph.source[e]]}\n${names[graph.target[e]]}`),
  );
}
