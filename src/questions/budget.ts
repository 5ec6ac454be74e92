// MaxED itself: which k edges dominate the most weight?
import { dominatedWeight, totalWeight } from '../graph/domination';
import type { Graph } from '../graph/graph';
import { provenIf, reportSolution, type SolveReport, valueLines } from '../report/solve-report';
import { counted } from '../report/wording';
import type { BudgetQuestion, BudgetResult } from '../solver/find-best-edges';
import { requiredEdges } from '../solver/model/whole-instance';
import { checkBudget } from '../solver/settings';
import type { Solution, SolveStats } from '../solver/solution';
import { givenNumber, promptForBudget } from './prompts';
import type { Run, SolutionKind } from './question-kind';

export const budgetKind: SolutionKind<BudgetQuestion, BudgetResult, SolveReport> = {
  command: { id: 'maxed.solve', title: 'Solve MaxED' },
  async pose(given, situation, prompter) {
    const add = givenNumber('add', given.add);
    const k =
      (add === undefined ? givenNumber('k', given.k) : situation.requiredCount + add) ??
      situation.budget ??
      (await promptForBudget(prompter, situation, { suggestion: situation.lastK }));
    return k === undefined ? undefined : { k };
  },
  again: (_, k) => ({ k }),
  check: ({ graph }, { k }) => checkBudget(graph, k),

  solver: async () => (await import('../solver/find-best-edges')).findBestEdges,
  team: { merge, isProven },
  fallback: { bound: Infinity, weightBound: Infinity, width: 0, tolerance: 0 },

  report: (reading, { k }, run) => reportSolution(reading, solutionOf(reading.graph, k, run)),
  activity: (file, { k }) => `Solving ${file} for k = ${k}`,
  describe: ({ k }, { value, bound, optimal, totalWeight, unit, stats }) => ({
    label: `k = ${k}`,
    name: `the solution for k = ${k}`,
    objective: 'weight',
    value,
    bound,
    optimal,
    k,
    radius: 1,
    dominated: { value, totalWeight, unit },
    remarks: statsNotes(stats),
  }),
  commandLine: ({ k }) => ['solve', { k }],
  conclusion: (_, report) => [...valueLines(report), ...statsNotes(report.stats)],
};

function merge(best: BudgetResult, found: BudgetResult): BudgetResult {
  const valueOf = ({ incumbent }: BudgetResult): number => incumbent?.value ?? -Infinity;
  return {
    incumbent: (valueOf(found) > valueOf(best) ? found : best).incumbent,
    bound: Math.min(best.bound, found.bound),
    weightBound: Math.min(best.weightBound, found.weightBound),
    width: Math.max(best.width, found.width),
    tolerance: found.tolerance,
  };
}

function isProven({ incumbent, bound }: BudgetResult): boolean {
  return incumbent !== undefined && bound <= incumbent.value;
}

/** The value is recomputed here, from the graph's own weights. */
export function solutionOf(
  graph: Graph,
  k: number,
  { result, stats, algorithm, notes, stages }: Run<BudgetResult>,
): Solution {
  const { incumbent, weightBound, width, tolerance } = result;
  const edges = incumbent ? Array.from(incumbent.edges) : requiredEdges(graph);
  const [value, total] = [dominatedWeight(graph, edges), totalWeight(graph)];
  const limit = Math.min(total, weightBound);
  const optimal = isProven(result) || value >= limit;
  return {
    k,
    edges,
    value,
    bound: optimal ? value : limit,
    optimal,
    totalWeight: total,
    stats: {
      ...notes,
      algorithm,
      ...provenIf(optimal, stats),
      stages,
      width,
      ...(tolerance > 0 && { tolerance }),
    },
  };
}

/** What the algorithm has to say about itself, as sentences. */
function statsNotes({ guarantee, keptEdges, widthBefore, widthAfter }: SolveStats): string[] {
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
