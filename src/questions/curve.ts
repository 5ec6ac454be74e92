// What is the best value for each budget up to k?
import { provenIf } from '../report/solve-report';
import { shortfallText } from '../report/wording';
import type { CurveQuestion, CurveResult } from '../solver/curve/find-curve';
import { checkBudget, demand } from '../solver/settings';
import type { RunStats } from '../solver/solution';
import { givenNumber, promptForBudget } from './prompts';
import type { FileKind } from './question-kind';

const USUAL_LENGTH = 20;
/** A curve may go on past the edge count, where it is flat, but not without end. */
const MOST_FLAT_POINTS = 100_000;

/** What `maxed curve --json` prints. */
export interface CurveReport extends CurveResult {
  readonly stats: RunStats;
  /** How the file was read, in one sentence. */
  readonly reading: string;
}

export const curveKind: FileKind<CurveQuestion, CurveResult, CurveReport> = {
  command: { id: 'maxed.curve', title: 'Show Value for Each Budget' },
  async pose(given, situation, prompter) {
    const suggestion = situation.budget ?? Math.min(USUAL_LENGTH, situation.edgeCount);
    const k =
      givenNumber('k', given.k) ??
      (await promptForBudget(prompter, situation, { meaning: 'the largest budget', suggestion, least: 1 }));
    return k === undefined ? undefined : { k };
  },
  check({ graph }, { k }) {
    checkBudget(graph, k);
    demand(
      k <= graph.edgeCount + MOST_FLAT_POINTS,
      `A curve to k = ${k} is too long: the graph has only ${graph.edgeCount} edges.`,
    );
  },

  solver: async () => (await import('../solver/curve/find-curve')).findCurve,

  report: (reading, _, { result, stats }) => ({
    ...result,
    stats: provenIf(isProven(result), stats),
    reading: reading.sentence,
  }),
  activity: (file, { k }) => `Solving ${file} for each budget up to ${k}`,
  progress,
  fileEnding: '-curve.csv',
  fileLines: (_, { points }) => [
    'k,value,bound,optimal',
    ...points.map(({ k, value, bound, optimal }) => `${k},${value},${bound},${optimal}`),
  ],
  news: (report) =>
    isProven(report) ? undefined : shortfallText('not all proven', report.stats, `${progress(report)}.`),
};

function isProven({ points }: CurveResult): boolean {
  return points.every(({ optimal }) => optimal);
}

function progress({ points }: CurveResult): string {
  return `${points.filter(({ optimal }) => optimal).length} of ${points.length} budgets proven`;
}
