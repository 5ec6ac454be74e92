// How few edges dominate a given share of the weight?
import { provenIf, reportSolution, type SolveReport, valueLines } from '../report/solve-report';
import { percentText } from '../report/wording';
import type { TargetFigures, TargetQuestion, TargetResult } from '../solver/curve/find-target';
import { demand, InvalidRequestError } from '../solver/settings';
import type { SolutionKind } from './question-kind';

const USUAL_SHARE = 0.9;

export interface TargetReport extends SolveReport {
  readonly target: TargetFigures;
}

export const targetKind: SolutionKind<TargetQuestion, TargetResult, TargetReport> = {
  command: { id: 'maxed.solveTarget', title: 'Solve for a Target Share' },
  async pose(given, { lastQuestion }, prompter) {
    const prompt = 'The share of the total weight to dominate with the fewest edges.';
    const share =
      given.share ??
      (await prompter.input(prompt, percentText(lastQuestion?.share ?? USUAL_SHARE), shareFrom));
    return share === undefined ? undefined : { share: shareFrom(share) };
  },
  check: (_, { share }) =>
    demand(
      typeof share === 'number' && share >= 0 && share <= 1,
      `The share must be from 0 to 1, not ${share}.`,
    ),

  solver: async () => (await import('../solver/curve/find-target')).findTarget,

  report(reading, _, { result, stats }) {
    const { width, target, optimal } = result;
    const solution = {
      ...result,
      stats: { algorithm: 'auto', width, ...provenIf(optimal && target.optimal, stats) },
    };
    return { ...reportSolution(reading, solution), target };
  },
  activity: (file, { share }) => `Solving ${file} for ${percentText(share)}`,
  describe({ share }, { k, value, totalWeight, unit, target }) {
    const label = `target ${percentText(share)}`;
    const outOfReach = `The forbidden edges put ${percentText(share)} out of reach, so this dominates the most that can be.`;
    return {
      label,
      name: `the solution for ${label}`,
      objective: 'edges',
      value: k,
      bound: target.leastK,
      optimal: target.optimal,
      k,
      radius: 1,
      dominated: { value, totalWeight, unit, fallsShort: !target.reached },
      remarks: target.reached ? [] : [outOfReach],
    };
  },
  commandLine: ({ share }) => ['solve', { target: percentText(share) }],

  conclusion({ share }, report) {
    const { reached, optimal, leastK } = report.target;
    const goal = reached ? percentText(share) : 'the most that is within reach';
    return [
      ...valueLines(report),
      ...(reached ? [] : [`The forbidden edges put ${percentText(share)} out of reach.`]),
      optimal
        ? `No fewer edges dominate ${goal}.`
        : `The fewest edges that dominate ${goal} are ${leastK} to ${report.k}.`,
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
