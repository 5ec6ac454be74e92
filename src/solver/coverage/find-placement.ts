// The best sites under any terms.
import type { Graph } from '../../graph/graph';
import { expectedPairs, hasTooManyPieces } from '../../graph/items';
import { valueWithin } from '../../graph/watching';
import type { Terms } from '../../options/terms';
import type { SolverContext } from '../context';
import type { BudgetResult } from '../find-best-edges';
import type { Proposal } from '../search';
import { GraphProblem } from './graph-problem';
import { Incumbent } from './incumbent';
import { startingValue, totalOf, type WholeProblem } from './problem';
import { CoverageSearch, listed } from './search';

/** More pairs of a site and a piece of an edge would keep the first answer waiting. */
const QUICK_PIECE_PAIRS = 1e7;

export async function findPlacement(
  graph: Graph,
  terms: Terms,
  context: SolverContext<BudgetResult>,
): Promise<void> {
  const start =
    context.index === 0 && terms.partial && expectedPairs(graph, terms) > QUICK_PIECE_PAIRS
      ? await byWholeEdges(graph, terms, context)
      : undefined;
  if (start && hasTooManyPieces(graph, terms)) return;
  const { model, problem } = posed(graph, terms, context);
  const { units } = model;
  /** The supervisor has an incumbent that is worth this much. */
  let sharedValue = problem.offset - 1;
  const report = (proposal?: Proposal): void => {
    const { value, bound, sites } = best;
    const incumbent = value > sharedValue && {
      value,
      matching: new Int32Array(0),
      edges: model.graphSites(sites),
    };
    sharedValue = value;
    const { tolerance } = units;
    context.report({
      bound,
      weightBound: units.toWeight(bound),
      width: 0,
      tolerance,
      ...(incumbent && { incumbent }),
      ...(proposal && { proposal }),
    });
  };
  const best = new Incumbent(startingValue(problem), totalOf(problem), report);
  let search: CoverageSearch | undefined = undefined;
  context.onNews(({ incumbent, bound = Infinity, proposal }) => {
    if (proposal && search) search.heuristics.proposal = Array.from(proposal.matching);
    sharedValue = Math.max(sharedValue, incumbent?.value ?? -Infinity);
    if (incumbent) best.take(model.ownSites(incumbent.edges), incumbent.value);
    best.tightenBound(bound);
  });
  context.catchUp();
  const given = context.index === 0 ? context.settings.start : undefined;
  for (const sites of [start, given]) if (sites) best.offer(problem, model.ownSites(sites));

  const core = context.index === 0 ? listed(problem, context.cells)?.core : undefined;
  search = new CoverageSearch(problem, best, context, core);
  search.onProposal = (sites) => report({ matching: Int32Array.from(sites), price: 0 });
  report();
  const { algorithm } = context.settings;
  if (algorithm === 'greedy') return search.survey();
  if (algorithm === 'mip' && context.index === 0) await search.branch();
  // After HiGHS, what is left is its margin for floating point.
  await search.run();
}

function posed(
  graph: Graph,
  terms: Terms,
  context: SolverContext<BudgetResult>,
): { model: GraphProblem; problem: WholeProblem } {
  const { k, budget } = terms;
  const model = new GraphProblem(graph, terms, context);
  return { model, problem: model.within(k, budget === undefined ? undefined : model.money.unitsIn(budget)) };
}

/**
 * Whole edges count for at least their parts in range, so their search gives a true bound, and good sites. It has one
 * round if the pieces can follow. Returns the graph's sites that are worth most by their parts.
 */
async function byWholeEdges(
  graph: Graph,
  terms: Terms,
  context: SolverContext<BudgetResult>,
): Promise<Int32Array> {
  const { model, problem } = posed(graph, { ...terms, partial: false }, context);
  let kept = { edges: model.graphSites([]), weight: -1 };
  let seen: readonly number[] | undefined;
  const best: Incumbent = new Incumbent(startingValue(problem), totalOf(problem), () => report());
  const report = (): void => {
    const edges = model.graphSites(best.sites);
    const weight = seen === best.sites ? -1 : valueWithin(graph, Array.from(edges), terms);
    if (weight > kept.weight) kept = { edges, weight };
    seen = best.sites;
    // Its value is in no unit, and below that of any solution of the pieces.
    const incumbent = { value: -2 - 1 / (1 + kept.weight), matching: new Int32Array(0), edges: kept.edges };
    context.report({
      incumbent,
      bound: Infinity,
      weightBound: model.units.toWeight(best.bound),
      width: 0,
      tolerance: 0,
    });
  };
  const { start } = context.settings;
  // By their parts the user's sites may be worth more than any that are better by whole edges.
  if (start) best.offer(problem, model.ownSites(start));
  const search = new CoverageSearch(
    problem,
    best,
    { ...context, count: 1, recruit() {} },
    listed(problem, context.cells)?.core,
  );
  report();
  await search.run(
    hasTooManyPieces(graph, terms) ? Infinity : context.settings.algorithm === 'greedy' ? 0 : 1,
  );
  return kept.edges;
}
