// How much does a given placement dominate, and how much could as many edges, or with costs as much money?
import { exact, type NumberStyle, rounded } from '../report/numbers';
import { edgeFinderOf } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { costOf } from '../graph/domination';
import { type Reach, valueWithin } from '../graph/edge-reach';
import { Constraint, type Graph } from '../graph/graph';
import { pickReach, type Terms } from '../graph/terms';
import { extentText } from '../report/description';
import { measureNotes, reportSolution, type SolveReport } from '../report/solve-report';
import {
  capitalised,
  costClause,
  counted,
  dominateText,
  reachSuffix,
  shareText,
  withUnit,
} from '../report/wording';
import type { BudgetResult } from '../solver/find-best-edges';
import { checkMethod, checkReach, InvalidRequestError } from '../solver/settings';
import { budgetKind, describeWeight, solutionOf } from './budget';
import { givenTerms } from './prompts';
import type { SolutionKind } from './question-kind';

export interface EvaluationQuestion extends Reach {
  /** As the lines of a list, since an edit renumbers the edges. */
  readonly edges: readonly string[];
}

/** What `maxed evaluate --json` prints. Its `bound` is that of `best`. */
export interface EvaluationReport extends SolveReport {
  readonly best: Pick<SolveReport, 'value' | 'bound' | 'optimal' | 'edges' | 'cost'>;
}

export const evaluationKind: SolutionKind<EvaluationQuestion, BudgetResult, EvaluationReport, Terms> = {
  command: { id: 'maxed.evaluate', title: 'Evaluate a Placement' },
  async pose(given, situation, prompter) {
    const edges = await prompter.edges('The edges to evaluate', given.edges);
    return edges && { edges, ...pickReach(givenTerms(given, situation)) };
  },
  check(reading, question, settings) {
    checkReach(question);
    checkMethod(comparison(reading, question).question, settings);
  },

  task: comparison,
  solver: (terms, graph) => budgetKind.solver(terms, graph),
  team: budgetKind.team,
  fallback: budgetKind.fallback,
  report(reading, question, run) {
    const edges = placementOf(reading, question);
    const { graph, question: terms } = comparison(reading, question);
    const found = solutionOf(graph, terms, run);
    const value = valueWithin(graph, edges, terms);
    const bound = Math.max(value, found.bound);
    const placed = reportSolution(
      reading,
      { ...found, k: edges.length, edges, value, bound, optimal: value >= bound },
      terms,
    );
    // A search that was cut short may not have caught up with the placement.
    const best = found.value > value ? reportSolution(reading, found, terms) : placed;
    return {
      ...placed,
      best: {
        value: best.value,
        bound,
        optimal: best.optimal,
        edges: best.edges,
        ...(graph.cost && { cost: best.cost }),
      },
    };
  },

  activity: (file, { edges }) => `Evaluating ${counted(edges.length, 'edge')} of ${file}`,
  describe: (_, report) => ({
    ...describeWeight(report),
    label: `placement of ${report.k}${reachSuffix(report)}`,
    name: 'the evaluated placement',
    remarks: measureNotes(report),
    guarantee: bestClause(report, rounded),
  }),
  commandLine: (question) => ['evaluate', { edge: question.edges, ...pickReach(question) }],
  conclusion: (_, report) => [
    `The placement${reachSuffix(report)}: ${dominateText(report.k)} ${extentText({ dominated: report }, exact)}${costClause(report, exact)}.`,
    `${capitalised(bestClause(report, exact))}.`,
    ...measureNotes(report),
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
function comparison(reading: Reading, question: EvaluationQuestion): { graph: Graph; question: Terms } {
  const placed = new Set(placementOf(reading, question));
  const constraint = reading.graph.constraint.map((kind, e) =>
    kind === (placed.has(e) ? Constraint.Forbidden : Constraint.Required) ? Constraint.Free : kind,
  );
  const graph = { ...reading.graph, constraint };
  const limit = graph.cost ? { budget: costOf(graph, [...placed]) } : { k: placed.size };
  return { graph, question: { ...limit, ...pickReach(question) } };
}

function bestClause(
  { optimal, best, totalWeight, unit, cost }: EvaluationReport,
  style: NumberStyle,
): string {
  const means = cost === undefined ? 'as many edges' : 'as much money';
  if (optimal) return `${means} can do no better`;
  const value = `${withUnit(style(best.value), unit)} (${shareText({ value: best.value, totalWeight })})`;
  return `${means} can dominate ${value}${best.optimal ? ' at best' : `, and at most ${style(best.bound, 'ceil')}`}`;
}
