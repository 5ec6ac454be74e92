// What is the best value for each k up to some, or for each amount of money up to a budget?
import { hasEqualCosts } from '../graph/domination';
import type { Reach } from '../graph/reach-search';
import { type Kinds, kindsOf, sitesOf } from '../graph/sites';
import { COVERAGE_TERMS, hasLimit, pickReach, PLAIN_TERMS } from '../options/terms';
import { demand } from '../options/values';
import { provenIf } from '../report/solve-report';
import { shortfallText, siteNouns } from '../report/wording';
import type { CurveQuestion, CurveResult } from '../solver/curve/find-curve';
import { smallCurve } from '../solver/small-graphs';
import type { RunStats } from '../solver/solution';
import { checkLimits, checkPieces } from './feasibility';
import { promptFor, promptForK, siteCountOf } from './prompts';
import type { FileKind } from './question-kind';

const USUAL_LENGTH = 20;
/** A curve may go on past the edge count, where it is flat, but not without end. */
const MOST_FLAT_POINTS = 100_000;

/** What `maxed curve --json` prints. */
export interface CurveReport extends CurveResult, Reach, Kinds {
  readonly stats: RunStats;
  /** How the file was read, in one sentence. */
  readonly reading: string;
}

export const curveKind: FileKind<CurveQuestion, CurveResult, CurveReport> = {
  command: { id: 'maxed.curve', title: 'Show Value for Each k or Budget' },
  word: 'curve',
  cliCommand: 'curve',
  parameters: ['steps'],
  needs: 'limit',
  async prompt(given, situation, prompter) {
    const { terms, decimal } = situation;
    if (hasLimit(given)) return {};
    if (terms.budget !== undefined) {
      const budget = await promptFor(prompter, 'budget', 'The largest budget.', terms.budget, decimal);
      return budget === undefined ? undefined : { budget };
    }
    const suggestion = terms.k ?? Math.min(USUAL_LENGTH, siteCountOf(situation));
    const k = await promptForK(prompter, situation, {
      meaning: 'the largest number of #',
      suggestion,
      least: 1,
    });
    return k === undefined ? undefined : { k };
  },
  check(reading, question) {
    const { graph } = reading;
    checkPieces(reading, question);
    const { k = 0, budget } = question;
    checkLimits(graph, question);
    const { length } = sitesOf(graph).constraint;
    demand(
      budget !== undefined || k <= length + MOST_FLAT_POINTS,
      `A curve to k = ${k} is too long: the graph has only ${length} ${siteNouns(kindsOf(graph))[1]}.`,
    );
  },

  solvers: [
    {
      honours: ['k', ...PLAIN_TERMS],
      load: async () => (await import('../solver/curve/find-curve')).findCurve,
    },
    {
      honours: ['k', 'budget', ...PLAIN_TERMS],
      suits: hasEqualCosts,
      load: async () => (await import('../solver/equal-costs')).findCurveByCount,
    },
    {
      honours: ['k', 'budget', ...COVERAGE_TERMS],
      isGeneral: true,
      load: async () => (await import('../solver/coverage/find-curve')).findCoverageCurve,
    },
  ],
  atOnce: smallCurve,
  report: (reading, question, { result, stats }) => ({
    ...kindsOf(reading.graph),
    ...pickReach(question),
    ...result,
    stats: provenIf(isProven(result), stats),
    reading: reading.sentence,
  }),

  activity: (file, { k, budget }) =>
    `Solving ${file} for each ${budget === undefined ? 'k' : 'budget'} up to ${budget ?? k}`,
  progress,
  fileEnding: '-curve.csv',
  fileLines(_, { points }) {
    const columns = [
      ...(points[0]?.budget === undefined ? [] : (['budget', 'cost'] as const)),
      ...(['k', 'value', 'bound', 'optimal'] as const),
    ];
    return [columns.join(), ...points.map((point) => columns.map((column) => point[column]).join())];
  },
  news: (report) =>
    isProven(report) ? undefined : shortfallText('not all proven', report.stats, `${progress(report)}.`),
};

function isProven({ points }: CurveResult): boolean {
  return points.every(({ optimal }) => optimal);
}

function progress({ points }: CurveResult): string {
  return `${points.filter(({ optimal }) => optimal).length} of ${points.length} points proven`;
}
