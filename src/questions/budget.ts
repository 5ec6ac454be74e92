// MaxED itself: which edges, within k or a budget, dominate the most weight?
import type { Reading } from '../formats/reading';
import { siteLineOf } from '../formats/site-names';
import { audit, overrunOf } from '../graph/audit';
import { hasEqualCosts, totalWeight } from '../graph/domination';
import { valueWithin } from '../graph/watching';
import { cheapestSites } from '../graph/quotas';
import { COVERAGE_TERMS, hasLimit, pickReach, PLAIN_TERMS, type Terms, withTerms } from '../options/terms';
import type { Description } from '../report/description';
import {
  measureNotes,
  provenIf,
  reportSolution,
  type SolveReport,
  unprovenReport,
  valueLines,
} from '../report/solve-report';
import { counted, termsText } from '../report/wording';
import type { BudgetResult } from '../solver/find-best-edges';
import { checkMethod } from '../solver/settings';
import { smallBudget } from '../solver/small-graphs';
import type { Solution, SolveStats } from '../solver/solution';
import { checkLimits } from './feasibility';
import { promptForK } from './prompts';
import type { Run, SolutionKind } from './question-kind';

export const budgetKind: SolutionKind<Terms, BudgetResult, SolveReport> = {
  command: { id: 'maxed.solve', title: 'Solve MaxED' },
  word: 'solve',
  cliCommand: 'solve',
  parameters: ['add', 'all', 'start'],
  needs: 'limit',
  async prompt(given, situation, prompter) {
    if (hasLimit(withTerms(situation.terms, given)) || (given.add ?? undefined) !== undefined) return {};
    const k = await promptForK(prompter, situation, { suggestion: situation.lastK });
    return k === undefined ? undefined : { k };
  },
  check({ graph }, terms, settings) {
    checkLimits(graph, terms);
    checkMethod(graph, terms, settings);
  },

  solvers: [
    {
      honours: ['k', ...PLAIN_TERMS],
      load: async () => (await import('../solver/find-best-edges')).findBestEdges,
    },
    {
      honours: ['k', 'budget', ...PLAIN_TERMS],
      suits: hasEqualCosts,
      load: async () => (await import('../solver/equal-costs')).findBestByCount,
    },
    {
      honours: ['k', 'budget', ...COVERAGE_TERMS],
      isGeneral: true,
      load: async () => (await import('../solver/coverage/find-placement')).findPlacement,
    },
  ],
  atOnce: smallBudget,
  team: { merge, isProven },
  fallback: { bound: Infinity, weightBound: Infinity, width: 0, tolerance: 0 },

  report: (reading, terms, run) => reportSolution(reading, solutionOf(reading, terms, run), terms),

  activity: (file, terms) => `Solving ${file} for ${termsText(terms)}`,
  describe: (terms, report) => ({
    ...describeWeight(report),
    label: termsText(terms),
    name: `the solution for ${termsText(terms)}`,
    remarks: [...statsNotes(report.stats), ...measureNotes(report)],
  }),
  unproven: (reading, terms, edges) =>
    overrunOf(reading.graph, edges, terms) ? undefined : unprovenReport(reading, edges, terms),
  conclusion: (terms, report) => [
    ...valueLines(report, terms),
    ...statsNotes(report.stats),
    ...measureNotes(report),
  ],
};

export function describeWeight(report: SolveReport): Omit<Description, 'label' | 'name' | 'remarks'> {
  const { k, value, bound, optimal, totalWeight, unit, cost, budget } = report;
  return {
    ...pickReach(report),
    objective: 'weight',
    value,
    bound,
    optimal,
    k,
    cost,
    budget,
    dominated: { value, totalWeight, unit },
  };
}

function merge(best: BudgetResult, found: BudgetResult): BudgetResult {
  const valueOf = ({ incumbent }: BudgetResult): number => incumbent?.value ?? -Infinity;
  return {
    incumbent: (valueOf(found) > valueOf(best) ? found : best).incumbent,
    bound: Math.min(best.bound, found.bound),
    weightBound: Math.min(best.weightBound, found.weightBound),
    width: Math.max(best.width, found.width),
    tolerance: found.tolerance,
    proposal: found.proposal ?? best.proposal,
  };
}

function isProven({ incumbent, bound }: BudgetResult): boolean {
  return incumbent !== undefined && bound <= incumbent.value;
}

/** The value is recomputed here, from the graph's own weights. */
export function solutionOf(
  reading: Reading,
  terms: Terms,
  { result, stats, algorithm, notes, stages }: Run<BudgetResult>,
): Solution {
  const { graph } = reading;
  const { incumbent, weightBound, width, tolerance } = result;
  const edges = incumbent ? Array.from(incumbent.edges) : cheapestSites(graph, terms);
  audit(graph, edges, terms, (site) => siteLineOf(reading, site));
  const [value, total] = [valueWithin(graph, edges, terms), totalWeight(graph)];
  const limit = Math.min(total, weightBound);
  const optimal = isProven(result) || value >= limit;
  return {
    k: terms.k ?? edges.length,
    edges,
    value,
    bound: optimal ? value : limit,
    optimal,
    totalWeight: total,
    stats: {
      ...notes,
      // Greedy's ratio holds where any k edges may go together.
      ...(terms.matching && { guarantee: undefined }),
      algorithm,
      ...provenIf(optimal, stats),
      stages,
      width,
      ...(tolerance > 0 && { tolerance }),
    },
  };
}

/** What the algorithm has to say about itself, as sentences. */
export function statsNotes({ guarantee, keptEdges, widthBefore, widthAfter }: SolveStats): string[] {
  const notes: string[] = [];
  if (guarantee !== undefined) {
    notes.push(
      `On any graph, greedy reaches at least ${Math.floor(guarantee * 1000) / 10}% of the optimum for this k.`,
    );
  }
  if (keptEdges !== undefined) {
    const before = widthBefore === undefined ? '' : `from ${widthBefore} to `;
    const widths =
      widthAfter === undefined ? '' : `; the width ${before ? 'went' : 'is'} ${before}${widthAfter}`;
    notes.push(`${counted(keptEdges, 'edge')} kept${widths}.`);
  }
  return notes;
}
