// How few edges, or with costs how little money, dominate a given share of the weight?
import { siteLineOf } from '../formats/site-names';
import { audit } from '../graph/audit';
import { exactCostOf, hasEqualCosts } from '../graph/domination';
import { sitesOf } from '../graph/sites';
import { COVERAGE_TERMS, LIMITS, PLAIN_TERMS, withoutTerms } from '../options/terms';
import {
  measureNotes,
  provenIf,
  reportSolution,
  type SolveReport,
  unprovenReport,
  valueLines,
} from '../report/solve-report';
import { percentText, reasonText, siteNouns, termsSuffix } from '../report/wording';
import type { TargetFigures, TargetQuestion, TargetResult } from '../solver/curve/target';
import { smallTarget } from '../solver/small-graphs';
import { describeWeight, statsNotes } from './budget';
import { checkPieces, isMatchingFree } from './feasibility';
import { promptFor } from './prompts';
import type { SolutionKind } from './question-kind';

export const USUAL_SHARE = 0.9;

export interface TargetReport extends SolveReport {
  readonly target: TargetFigures;
}

export const targetKind: SolutionKind<TargetQuestion, TargetResult, TargetReport> = {
  command: { id: 'maxed.solveTarget', title: 'Solve for a Target Share' },
  word: 'target',
  cliCommand: 'solve',
  parameters: ['share', 'all', 'start'],
  ignores: LIMITS,
  needs: 'share',
  async prompt(given, { lastQuestion }, prompter) {
    const prompt =
      'The share of the total weight to dominate with the fewest edges, or with costs the least money.';
    const share =
      given.share ??
      (await promptFor(prompter, 'share', prompt, percentText(lastQuestion?.share ?? USUAL_SHARE)));
    return share === undefined ? undefined : { share };
  },
  check: checkPieces,

  solvers: [
    {
      honours: PLAIN_TERMS,
      suits: (graph, terms) => !graph.cost && isMatchingFree(graph, terms),
      load: async () => (await import('../solver/curve/find-target')).findTarget,
    },
    {
      honours: PLAIN_TERMS,
      suits: (graph, terms) => hasEqualCosts(graph) && isMatchingFree(graph, terms),
      load: async () => (await import('../solver/equal-costs')).findTargetByCount,
    },
    {
      honours: COVERAGE_TERMS,
      isGeneral: true,
      load: async () => (await import('../solver/coverage/find-target')).findCoverageTarget,
    },
  ],
  atOnce: smallTarget,
  tiesWith: (graph, sites, { share }) => ({
    share,
    ...(sitesOf(graph).cost && { budget: exactCostOf(graph, sites).ceiling }),
  }),
  report(reading, question, { result, stats, notes }) {
    const { width, target, optimal } = result;
    audit(reading.graph, result.edges, question, (site) => siteLineOf(reading, site));
    const solution = {
      ...result,
      stats: { ...notes, algorithm: 'auto', width, ...provenIf(optimal && target.optimal, stats) },
    };
    return { ...reportSolution(reading, solution, question), target };
  },

  activity: (file, { share }) => `Solving ${file} for ${percentText(share)}`,
  describe({ share }, report) {
    const { k, cost, value, totalWeight, unit, target } = report;
    const label = `target ${percentText(share)}${termsSuffix(report)}`;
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
        ...outOfReach(report, ', so this dominates the most that can be'),
        ...statsNotes(report.stats),
        ...measureNotes(report),
      ],
    };
  },
  unproven(reading, question, edges) {
    const report = unprovenReport(reading, edges, question);
    const { share } = question;
    const weight = Number((share * report.totalWeight).toPrecision(15));
    const least = report.cost === undefined ? { leastK: 0 } : { leastK: 0, leastCost: 0 };
    return {
      ...report,
      target: { share, weight, reached: report.value >= weight, optimal: false, ...least },
    };
  },

  conclusion({ share }, report) {
    const { k, cost } = report;
    const { reached, optimal, leastK, leastCost } = report.target;
    const goal = reached ? percentText(share) : 'the most that is within reach';
    const [, sites] = siteNouns(report);
    const [proven, range] =
      cost === undefined
        ? [
            `No fewer ${sites} dominate ${goal}.`,
            `The fewest ${sites} that dominate ${goal} are ${leastK} to ${k}.`,
          ]
        : [
            `No cheaper ${sites} dominate ${goal}.`,
            `The least that it costs to dominate ${goal} is ${leastCost} to ${cost}.`,
          ];
    const [result, proof] = valueLines(report, {
      ...withoutTerms(report, LIMITS),
      ...(cost === undefined ? { k } : { budget: cost }),
    });
    return [
      result,
      // The best value for these means says nothing while less might do.
      optimal ? proof : `Not proven${reasonText(report.stats)}.`,
      ...outOfReach(report),
      optimal ? proven : range,
      ...statsNotes(report.stats),
      ...measureNotes(report),
    ];
  },
};

/** Why the share is not reached, if it is not. */
function outOfReach(report: TargetReport, consequence = ''): string[] {
  const { target, place, watch, maxLoad, times, atMost, partial, direction, matching } = report;
  const share = percentText(target.share);
  if (target.reached) return [];
  if ((atMost !== undefined || matching) && report.bound >= target.weight)
    return [`No way to reach ${share} ${matching ? 'by a matching' : 'within the quotas'} has been found.`];
  const isPlain =
    (place ?? watch ?? maxLoad ?? times ?? atMost ?? partial ?? direction ?? matching) === undefined;
  return [
    `${isPlain ? 'The forbidden edges' : 'These terms and sites'} put ${share} out of reach${consequence}.`,
  ];
}
