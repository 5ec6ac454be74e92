// How much does a given placement dominate, and how much could as many edges, or with costs as much money?
import { adjacentPair } from '../graph/matching';
import { hasLimit, LIMITS, pickTerms, type Terms, withoutTerms } from '../options/terms';
import { demand } from '../options/values';
import { exact, type NumberStyle, rounded } from '../report/numbers';
import { withSites } from '../formats/edge-names';
import { placementIn } from '../formats/site-names';
import { breachOf } from '../graph/quotas';
import { sitesOf, withSiteColumns } from '../graph/sites';
import type { Reading } from '../formats/reading';
import { exactCostOf } from '../graph/domination';
import { tallyWithin, valueWithin } from '../graph/watching';
import { Constraint, type Graph } from '../graph/graph';
import { extentText } from '../report/description';
import { measureNotes, reportSolution, type SolveReport, unprovenReport } from '../report/solve-report';
import {
  capitalised,
  costClause,
  counted,
  dominateText,
  shareText,
  siteNouns,
  termsSuffix,
  withUnit,
} from '../report/wording';
import type { BudgetResult } from '../solver/find-best-edges';
import { checkMethod } from '../solver/settings';
import { budgetKind, describeWeight, solutionOf } from './budget';
import type { SolutionKind } from './question-kind';

export interface EvaluationQuestion extends Terms {
  /** As the lines of a list, since an edit renumbers the edges. */
  readonly edges: readonly string[];
}

/** What `maxed evaluate --json` prints. Its `bound` is that of `best`. */
export interface EvaluationReport extends SolveReport {
  readonly best: Pick<SolveReport, 'value' | 'bound' | 'optimal' | 'edges' | 'vertices' | 'cost'>;
  /** The terms that the placement breaks. The search for the best is free of them too. */
  readonly breaks?: readonly string[];
}

export const evaluationKind: SolutionKind<EvaluationQuestion, BudgetResult, EvaluationReport, Terms> = {
  command: { id: 'maxed.evaluate', title: 'Evaluate a Placement' },
  word: 'evaluate',
  cliCommand: 'evaluate',
  parameters: ['edges'],
  ignores: LIMITS,
  needs: 'edges',
  async prompt(given, _, prompter) {
    const edges = await prompter.edges('The edges to evaluate', given.edges);
    return edges && { edges };
  },
  check(reading, question, settings) {
    demand(!hasLimit(question), 'An evaluation takes no k and no budget: the placement sets them.');
    checkMethod(reading.graph, comparison(reading, question).question, settings);
  },

  task: comparison,
  solvers: budgetKind.solvers,
  atOnce: budgetKind.atOnce,
  team: budgetKind.team,
  fallback: budgetKind.fallback,
  report(whole, question, run) {
    const reading = withSites(whole, question.edges);
    const edges = placementOf(reading, question);
    const { graph, question: terms } = comparison(reading, question);
    const found = solutionOf({ ...reading, graph }, terms, run);
    const value = valueWithin(graph, edges, terms);
    const bound = Math.max(value, found.bound);
    const placed = reportSolution(
      reading,
      { ...found, k: edges.length, edges, value, bound, optimal: value >= bound },
      terms,
    );
    const breaks = brokenTerms(reading.graph, edges, question);
    // A search that was cut short may not have caught up with the placement.
    const best = found.value > value ? reportSolution(reading, found, terms) : placed;
    return {
      ...placed,
      ...(breaks.length > 0 && { breaks }),
      best: {
        value: best.value,
        bound,
        optimal: best.optimal,
        edges: best.edges,
        ...(best.vertices && { vertices: best.vertices }),
        ...(sitesOf(graph).cost && { cost: best.cost }),
      },
    };
  },

  activity: (file, { edges }) => `Evaluating ${counted(edges.length, 'site')} of ${file}`,
  describe: (_, report) => ({
    ...describeWeight(report),
    label: `placement of ${report.k}${termsSuffix(report)}`,
    name: 'the evaluated placement',
    remarks: notesOn(report),
    guarantee: bestClause(report, rounded),
    // A gap would speak of the search, and this is about the placement.
    verdict: report.optimal
      ? 'optimal'
      : `${report.best.optimal ? '' : 'at least '}${shareText({ value: report.value, totalWeight: report.bound })} of the best`,
  }),
  unproven(reading, question, edges) {
    const report = unprovenReport(reading, edges, question);
    const { value, bound, optimal, cost, vertices } = report;
    return {
      ...report,
      best: { value, bound, optimal, cost, edges: report.edges, ...(vertices && { vertices }) },
    };
  },
  conclusion: (_, report) => [
    `The placement${termsSuffix(report)}: ${dominateText(report.k, report)} ${extentText({ dominated: report }, exact)}${costClause(report, exact)}.`,
    `${capitalised(bestClause(report, exact))}.`,
    ...notesOn(report),
  ],
};

function notesOn(report: EvaluationReport): string[] {
  const broken = (report.breaks ?? []).map(
    (name) => `The placement does not keep to '${name}', so it is compared with the best without that term.`,
  );
  return [...broken, ...measureNotes(report)];
}

function brokenTerms(graph: Graph, sites: readonly number[], terms: Terms): (keyof Terms)[] {
  const { atLeast, atMost, maxLoad, matching } = terms;
  const isBroken = {
    maxLoad:
      maxLoad !== undefined && sites.some((site) => tallyWithin(graph, [site], terms).weight > maxLoad),
    atLeast: breachOf(graph, sites, { atLeast }),
    atMost: breachOf(graph, sites, { atMost }),
    matching: matching && adjacentPair(graph, sites),
  };
  return (['maxLoad', 'atLeast', 'atMost', 'matching'] as const).filter((name) => isBroken[name]);
}

/** Ascending. */
function placementOf(reading: Reading, { edges }: EvaluationQuestion): number[] {
  return placementIn(reading, edges).sort((a, b) => a - b);
}

/** The search for the best. It is freed from the constraints that the placement breaks, so that the two can be compared. */
function comparison(reading: Reading, question: EvaluationQuestion): { graph: Graph; question: Terms } {
  const sites = placementOf(reading, question);
  const placed = new Set(sites);
  const constraint = sitesOf(reading.graph).constraint.map((kind, site) =>
    kind === (placed.has(site) ? Constraint.Forbidden : Constraint.Required) ? Constraint.Free : kind,
  );
  const graph = withSiteColumns(withSites(reading, question.edges).graph, { constraint });
  const limit = sitesOf(graph).cost ? { budget: exactCostOf(graph, sites).ceiling } : { k: sites.length };
  return {
    graph,
    question: { ...withoutTerms(pickTerms(question), brokenTerms(graph, sites, question)), ...limit },
  };
}

function bestClause(
  { optimal, best, totalWeight, unit, cost, place }: EvaluationReport,
  style: NumberStyle,
): string {
  const means = cost === undefined ? `as many ${siteNouns({ place })[1]}` : 'as much money';
  if (optimal) return `${means} can do no better`;
  const value = `${withUnit(style(best.value), unit)} (${shareText({ value: best.value, totalWeight })})`;
  return `${means} can dominate ${value}${best.optimal ? ' at best' : `, and at most ${style(best.bound, 'ceil')}`}`;
}
