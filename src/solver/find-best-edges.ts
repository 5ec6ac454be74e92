// The solver for MaxED itself: the best edges for a budget, by one of the algorithms, on one thread or several.
import type { Graph } from '../graph/graph';
import type { Terms } from '../options/terms';
import { BestKnown, type SearchState } from './best-known';
import type { SolverContext } from './context';
import { greedy } from './heuristics/greedy';
import { withLocality } from './model/locality';
import { matchingFor, translate } from './model/whole-instance';
import { bagsOf, notesOnPlan } from './programme/explain-plan';
import { type Proposal, Search, type Strategy } from './search';
import { STRATEGIES } from './strategies';

/** The best solution so far. */
interface Incumbent {
  /** In the whole instance's units and edges. */
  readonly value: number;
  readonly matching: Int32Array;
  /** The graph's edges for the matching, or its sites of any kind, ascending. */
  readonly edges: Int32Array;
}

export interface BudgetResult {
  /** A thread sends each of its incumbents once. */
  readonly incumbent?: Incumbent;
  /** In the whole instance's units. */
  readonly bound: number;
  /** The same in the graph's weights. */
  readonly weightBound: number;
  readonly width: number;
  readonly tolerance: number;
  readonly proposal?: Proposal;
}

export async function findBestEdges(
  graph: Graph,
  { k = 0, matching: isMatching }: Terms,
  context: SolverContext<BudgetResult>,
  strategy: Strategy = STRATEGIES[context.settings.algorithm],
): Promise<void> {
  const { eliminationOrder, explain, start } = context.settings;
  const translation = withLocality(translate(graph, k, eliminationOrder, isMatching));
  const { instance, units } = translation;
  const best = new BestKnown(instance, publish, {
    stage: (stage) => context.enter(stage),
    widestPlan(plan) {
      context.note(notesOnPlan(plan));
      if (explain) context.explain(bagsOf(plan, translation));
    },
  });
  /** The supervisor has an incumbent that is worth this much. */
  let sharedValue = -Infinity;

  function publish({ matching, value, bound, width }: SearchState, proposal?: Proposal): void {
    const incumbent = value > sharedValue && {
      value,
      matching: new Int32Array(matching),
      edges: new Int32Array(translation.graphEdges(matching)),
    };
    sharedValue = value;
    const weightBound = units.toWeight(bound);
    context.report({
      bound,
      weightBound,
      width,
      tolerance: units.tolerance,
      ...(incumbent && { incumbent }),
      ...(proposal && { proposal }),
    });
  }

  const search = new Search(best, context.seed, (proposal) => publish(best.current, proposal));
  context.onNews(({ incumbent, bound = Infinity, width = 0, proposal }) => {
    if (proposal) [search.proposal, search.shares] = [proposal, proposal.shares ?? search.shares];
    const isBetter = incumbent && incumbent.value > best.value;
    const better = isBetter && { matching: Array.from(incumbent.matching), value: incumbent.value };
    best.merge({ ...best.current, ...better, bound, width });
    sharedValue = Math.max(sharedValue, incumbent?.value ?? -Infinity);
  });
  context.catchUp();
  if (start && context.index === 0)
    best.offer(instance, greedy(instance, matchingFor(translation, start)).matching);
  await strategy(search, context);
  publish(best.current);
}
