// The fewest sites that dominate every item, under any terms.
import type { Graph } from '../../graph/graph';
import type { SolverContext } from '../context';
import { decided, type Part } from '../coverage/core';
import { coverReductions } from '../coverage/dominance';
import { GraphProblem } from '../coverage/graph-problem';
import { complete, greedy } from '../coverage/greedy';
import { Incumbent } from '../coverage/incumbent';
import { Placement } from '../coverage/placement';
import { type Core, isPlain, type WholeProblem } from '../coverage/problem';
import { CoverageSearch, listed } from '../coverage/search';
import type { CoverResult } from './best-cover';
import { LocalSearch } from './local-search';
import type { CoverQuestion } from './question';
import { penaltyFor, siteCoverProblem } from './site-cover-problem';

/** The first local search's work, for each entry. */
const FIRST_WORK_PER_ENTRY = 200;

export async function findSiteCover(
  graph: Graph,
  question: CoverQuestion,
  context: SolverContext<CoverResult>,
): Promise<void> {
  const { epsilon = 0 } = question;
  const model = new GraphProblem(graph, question, context, { isUnweighted: true });
  const { unlimited, required } = model;
  const { siteCount } = unlimited.reach;
  const problem = siteCoverProblem(unlimited, penaltyFor(unlimited, question));

  const least = (): number => required.length - best.bound;
  const best: Incumbent = new Completing(problem, () => {
    const edges = Array.from(model.graphSites(best.sites));
    const isImpossible = -best.bound > siteCount;
    context.report({
      edges,
      bound: least(),
      width: 0,
      ...(best.value < -best.sites.length && { isShort: true, isImpossible }),
    });
  });
  const { start } = context.settings;
  if (start) best.offer(problem, model.ownSites(start));
  const whole = listed(problem, context.cells)?.core;
  const core = whole && isPlain(whole) ? reduced(whole) : whole;
  const search = new CoverSearch(problem, best, { ...context, count: 1, recruit() {} }, core);
  await search.run(
    Infinity,
    () => -best.bound > siteCount || required.length - best.value <= (1 + epsilon) * least(),
  );
}

/** It mends what a solution misses, as far as the groups let it, and drops the sites that are not needed. */
class Completing extends Incumbent {
  constructor(
    private readonly problem: WholeProblem,
    onChange: () => void,
  ) {
    super(-Infinity, 0, onChange);
  }

  override take(sites: readonly number[], value: number): void {
    if (value <= this.value) return;
    const placement = complete(this.problem, new Placement(this.problem, sites)).prune();
    super.take(placement.sites, placement.value);
  }
}

/** Without the sites and the items that every smallest cover can settle in one way. */
function reduced(core: Core): Core {
  const { decision, isImplied } = coverReductions(core);
  const demand = core.demand.map((needed, item) => (isImplied[item] ? 0 : needed));
  const offset = core.weight.reduce((sum, weight, item) => sum + isImplied[item] * weight, core.offset);
  return (decided({ ...core, demand, offset }, decision) as Part).core;
}

/** Where one site is enough for each item, row weighting does far better than annealing. */
class CoverSearch extends CoverageSearch {
  private readonly local?: { core: Core; search: LocalSearch };

  constructor(...start: ConstructorParameters<typeof CoverageSearch>) {
    super(...start);
    const [, , { seed }, core] = start;
    if (!core || !isPlain(core) || this.best.settled) return;
    this.local = { core, search: new LocalSearch(core, greedy(core).sites, seed) };
    this.improve(FIRST_WORK_PER_ENTRY * core.sets.entries.length);
  }

  protected override improve(work: number): void {
    if (!this.local) return super.improve(work);
    const { core, search } = this.local;
    this.best.offer(core, search.run(work, -this.best.bound - core.taken.length));
  }
}
