// The best sites under any terms.
import type { Graph } from '../../graph/graph';
import type { Terms } from '../../options/terms';
import type { SolverContext } from '../context';
import type { BudgetResult } from '../find-best-edges';
import type { Proposal } from '../search';
import { GraphProblem } from './graph-problem';
import { Incumbent } from './incumbent';
import { startingValue, totalOf } from './problem';
import { CoverageSearch, listed } from './search';

export async function findPlacement(
  graph: Graph,
  terms: Terms,
  context: SolverContext<BudgetResult>,
): Promise<void> {
  const { k, budget } = terms;
  const model = new GraphProblem(graph, terms, context);
  const { units } = model;
  const problem = model.within(k, budget === undefined ? undefined : model.money.unitsIn(budget));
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
