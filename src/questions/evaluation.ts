// How much does a given placement dominate, and how much could as many edges?
import { edgeFinderOf } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { dominatedWeight } from '../graph/domination';
import { Constraint, type Graph } from '../graph/graph';
import { extentText } from '../report/description';
import { reportSolution, type SolveReport } from '../report/solve-report';
import { capitalised, counted, dominateText, shareText, withUnit } from '../report/wording';
import type { BudgetQuestion, BudgetResult } from '../solver/find-best-edges';
import { InvalidRequestError } from '../solver/settings';
import { budgetKind, solutionOf } from './budget';
import type { SolutionKind } from './question-kind';

export interface EvaluationQuestion {
  /** As the lines of a list, since an edit renumbers the edges. */
  readonly edges: readonly string[];
}

/** What `maxed evaluate --json` prints. Its `bound` is that of `best`. */
export interface EvaluationReport extends SolveReport {
  readonly best: Pick<SolveReport, 'value' | 'bound' | 'optimal' | 'edges'>;
}

export const evaluationKind: SolutionKind<
  EvaluationQuestion,
  BudgetResult,
  EvaluationReport,
  BudgetQuestion
> = {
  command: { id: 'maxed.evaluate', title: 'Evaluate a Placement' },
  async pose(given, _, prompter) {
    const edges = await prompter.edges('The edges to evaluate', given.edges);
    return edges && { edges };
  },

  task: comparison,
  solver: () => budgetKind.solver(),
  team: budgetKind.team,
  fallback: budgetKind.fallback,
  report(reading, question, run) {
    const edges = placementOf(reading, question);
    const { graph } = comparison(reading, question);
    const found = solutionOf(graph, edges.length, run);
    const value = dominatedWeight(graph, edges);
    const bound = Math.max(value, found.bound);
    const placed = reportSolution(reading, { ...found, edges, value, bound, optimal: value >= bound });
    // A search that was cut short may not have caught up with the placement.
    const best = found.value > value ? reportSolution(reading, found) : placed;
    return { ...placed, best: { value: best.value, bound, optimal: best.optimal, edges: best.edges } };
  },

  activity: (file, { edges }) => `Evaluating ${counted(edges.length, 'edge')} of ${file}`,
  describe: (_, report) => ({
    label: `placement of ${report.k}`,
    name: 'the evaluated placement',
    objective: 'weight',
    value: report.value,
    bound: report.bound,
    optimal: report.optimal,
    k: report.k,
    radius: 1,
    dominated: { value: report.value, totalWeight: report.totalWeight, unit: report.unit },
    remarks: [],
    guarantee: bestClause(report),
  }),
  commandLine: ({ edges }) => ['evaluate', { edge: edges }],
  conclusion: (_, report) => [
    `The placement: ${dominateText(report.k)} ${extentText({ dominated: report, radius: 1 })}.`,
    `${capitalised(bestClause(report))}.`,
  ],
};

/** Ascending. */
function placementOf(reading: Reading, { edges }: EvaluationQuestion): number[] {
  const found = edges.flatMap((line) => {
    const named = edgeFinderOf(reading).named(line);
    if ('fault' in named) throw new InvalidRequestError(named.fault);
    return named.edges;
  });
  return [...new Set(found)].sort((a, b) => a - b);
}

/** The search for the best. It is freed from the constraints that the placement breaks, so that the two can be compared. */
function comparison(
  reading: Reading,
  question: EvaluationQuestion,
): { graph: Graph; question: BudgetQuestion } {
  const placed = new Set(placementOf(reading, question));
  const constraint = reading.graph.constraint.map((kind, e) =>
    kind === (placed.has(e) ? Constraint.Forbidden : Constraint.Required) ? Constraint.Free : kind,
  );
  return { graph: { ...reading.graph, constraint }, question: { k: placed.size } };
}

function bestClause({ optimal, best, totalWeight, unit }: EvaluationReport): string {
  if (optimal) return 'as many edges can do no better';
  const value = `${withUnit(best.value, unit)} (${shareText({ value: best.value, totalWeight })})`;
  return `as many edges can dominate ${value}${best.optimal ? ' at best' : `, and at most ${best.bound}`}`;
}
