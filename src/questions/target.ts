// How few edges, or with costs how little money, dominate a given share of the weight?
import { reachesFurther } from '../graph/edge-reach';
import { pickReach } from '../graph/terms';
import { measureNotes, provenIf, reportSolution, type SolveReport, valueLines } from '../report/solve-report';
import { percentText, reachSuffix } from '../report/wording';
import type { TargetFigures, TargetQuestion, TargetResult } from '../solver/curve/find-target';
import { checkReach, demand, InvalidRequestError } from '../solver/settings';
import { describeWeight, statsNotes } from './budget';
import { givenTerms } from './prompts';
import type { SolutionKind } from './question-kind';

const USUAL_SHARE = 0.9;

export interface TargetReport extends SolveReport {
  readonly target: TargetFigures;
}

export const targetKind: SolutionKind<TargetQuestion, TargetResult, TargetReport> = {
  command: { id: 'maxed.solveTarget', title: 'Solve for a Target Share' },
  async pose(given, situation, prompter) {
    const { lastQuestion } = situation;
    const prompt =
      'The share of the total weight to dominate with the fewest edges, or with costs the least money.';
    const share =
      given.share ??
      (await prompter.input(prompt, percentText(lastQuestion?.share ?? USUAL_SHARE), shareFrom));
    return share === undefined
      ? undefined
      : { share: shareFrom(share), ...pickReach(givenTerms(given, situation)) };
  },
  check(_, question) {
    const { share } = question;
    demand(
      typeof share === 'number' && share >= 0 && share <= 1,
      `The share must be from 0 to 1, not ${share}.`,
    );
    checkReach(question);
  },

  solver: async (question, { cost }) =>
    cost || reachesFurther(question)
      ? (await import('../solver/max-coverage/many-budgets')).findCoverageTarget
      : (await import('../solver/curve/find-target')).findTarget,
  report(reading, question, { result, stats, notes }) {
    const { width, target, optimal } = result;
    const solution = {
      ...result,
      stats: { ...notes, algorithm: 'auto', width, ...provenIf(optimal && target.optimal, stats) },
    };
    return { ...reportSolution(reading, solution, question), target };
  },

  activity: (file, { share }) => `Solving ${file} for ${percentText(share)}`,
  describe({ share }, report) {
    const { k, cost, value, totalWeight, unit, target } = report;
    const label = `target ${percentText(share)}${reachSuffix(report)}`;
    const outOfReach = `The forbidden edges put ${percentText(share)} out of reach, so this dominates the most that can be.`;
    return {
      ...describeWeight(report),
      label,
      name: `the solution for ${label}`,
      objective: cost === undefined ? 'edges' : 'cost',
      value: cost ?? k,
      bound: target.leastCost ?? target.leastK,
      optimal: target.optimal,
      dominated: { value, totalWeight, unit, fallsShort: !target.reached },
      remarks: [
        ...(target.reached ? [] : [outOfReach]),
        ...statsNotes(report.stats),
        ...measureNotes(report),
      ],
    };
  },
  commandLine: (question) => ['solve', { target: percentText(question.share), ...pickReach(question) }],

  conclusion({ share }, report) {
    const { k, cost } = report;
    const { reached, optimal, leastK, leastCost } = report.target;
    const goal = reached ? percentText(share) : 'the most that is within reach';
    const [proven, range] =
      cost === undefined
        ? [
            `No fewer edges dominate ${goal}.`,
            `The fewest edges that dominate ${goal} are ${leastK} to ${k}.`,
          ]
        : [
            `No cheaper edges dominate ${goal}.`,
            `The least that it costs to dominate ${goal} is ${leastCost} to ${cost}.`,
          ];
    return [
      ...valueLines(report, { ...pickReach(report), ...(cost === undefined ? { k } : { budget: cost }) }),
      ...(reached ? [] : [`The forbidden edges put ${percentText(share)} out of reach.`]),
      optimal ? proven : range,
      ...statsNotes(report.stats),
      ...measureNotes(report),
    ];
  },
};

/** Reads "90%" or "0.9" as a share from 0 to 1. A bare "1" is all; a bare number above that is a percentage. */
export function parseShare(text: string): number | undefined {
  const match = /^\s*(\d+(?:[.,]\d*)?|[.,]\d+)\s*(%?)\s*$/.exec(text);
  if (!match) return undefined;
  const digits = match[1].replace(',', '.');
  const share = match[2] || Number(digits) > 1 ? Number(`${digits}e-2`) : Number(digits);
  return share <= 1 ? share : undefined;
}

/** A number as it is, or a text as it would be typed. */
export function shareFrom(given: unknown): number {
  if (typeof given === 'number') return given;
  if (typeof given !== 'string')
    throw new InvalidRequestError(
      `share must be a number or a text such as "90%", not ${JSON.stringify(given)}.`,
    );
  const share = parseShare(given);
  if (share === undefined)
    throw new InvalidRequestError('The share must be from 0% to 100%, such as 90% or 0.9.');
  return share;
}
