// The target under any terms. Without costs every site costs 1, so that money stands for a count.
import { costOf, totalWeight } from '../../graph/domination';
import { valueWithin } from '../../graph/watching';
import type { Graph } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import type { SolverContext } from '../context';
import { shareFigures, type TargetQuestion, type TargetResult, unitsForShare } from '../curve/target';
import { totalUnits } from '../model/units';
import { type BudgetSearch, BudgetSeries, type Found } from './budget-series';
import { GraphProblem } from './graph-problem';
import { complete, spreadSites } from './greedy';
import { Incumbent } from './incumbent';
import { mended } from './mending';
import { Placement } from './placement';
import { startingValue, totalOf } from './problem';
import { CoverageSearch, listed } from './search';

/** The least money, or the fewest sites, that dominate a share of the weight, and the best solution for that much. */
export async function findCoverageTarget(
  graph: Graph,
  question: TargetQuestion,
  context: SolverContext<TargetResult>,
): Promise<void> {
  const { share } = question;
  const model = new GraphProblem(graph, question, context);
  const { units, money, required, unlimited } = model;
  const { cost } = sitesOf(graph);
  // Thirds and sixths of edges may add up to just the share, though their rounded weights do not.
  const slack = question.partial && units.tolerance > 0 && share < 1 ? units.weight.length : 0;
  const asked = unitsForShare(share, totalUnits(units)) - slack;
  let wanted = Math.min(asked, totalOf(unlimited));
  const usage = Float64Array.from(unlimited.inGraph, (site) => cost?.[site] ?? 1);
  const byCost = { ...unlimited, limits: [{ usage, capacity: Infinity }] };
  const first = mended(new Placement(byCost), [1]).fill([1], spreadSites(byCost), wanted);
  let best: Found = complete(byCost, first, wanted).prune();
  /** The least that suffices lies between these, and that much is worth no more than the bound. */
  let [least, most, bound] = [money.spentOn(model.cheapest), money.spentOn(best.sites), totalOf(unlimited)];

  const total = totalWeight(graph);
  const report = (): void => {
    const edges = Array.from(model.graphSites(best.sites));
    const value = valueWithin(graph, edges, question);
    const limit = bound <= best.value ? value : Math.max(value, Math.min(total, units.toWeight(bound)));
    const optimal = least >= most && best.value >= wanted;
    const floor = optimal ? costOf(graph, edges) : money.amountOf(least);
    const needed = cost ? { leastK: required.length, leastCost: floor } : { leastK: floor };
    const target = { ...shareFigures(share, total), reached: best.value >= asked, ...needed, optimal };
    const figures = { value, bound: limit, optimal: limit === value, totalWeight: total };
    context.report({ k: edges.length, edges, ...figures, width: 0, target });
  };
  const takeSolution = (found: Found): void => {
    if (found.value < wanted) return;
    // Greedy's first sites may be enough.
    const enough = new Placement(unlimited);
    for (const site of found.sites) if (enough.value < wanted || enough.isWanted(site)) enough.add(site);
    const { sites, value } = money.spentOn(enough.sites) < money.spentOn(found.sites) ? enough : found;
    const spent = money.spentOn(sites);
    if (spent > most || (spent === most && value <= best.value)) return;
    [best, most] = [{ sites, value }, spent];
    report();
  };
  const takeBounds = (search: BudgetSearch, budget: bigint): void => {
    bound = Math.min(bound, budget >= most ? search.best.bound : Infinity, search.boundAt(most));
    if (search.best.bound < wanted && budget >= least) least = budget + 1n;
    for (let enough = most; least < enough;) {
      const middle = (least + enough) / 2n;
      if (search.boundAt(middle) < wanted) least = middle + 1n;
      else enough = middle;
    }
    report();
  };
  const { start } = context.settings;
  if (start) {
    const given = new Incumbent(startingValue(unlimited), Infinity);
    given.offer(byCost, model.ownSites(start));
    if (best.value < wanted && given.value > best.value) [best, most] = [given, money.spentOn(given.sites)];
    takeSolution(given);
  }
  report();

  if (best.value < wanted) {
    // Full groups have stopped greedy, so it takes a search to tell how much can be dominated at all.
    const problem = model.within(required.length + usage.length, undefined);
    const found: Incumbent = new Incumbent(best.value, bound, () => {
      [best, most, bound] = [
        { sites: found.sites, value: found.value },
        money.spentOn(found.sites),
        found.bound,
      ];
      report();
    });
    found.sites = best.sites;
    const search = new CoverageSearch(problem, found, context, listed(problem, context.cells)?.core);
    await search.run(Infinity, () => found.value >= wanted);
    wanted = Math.min(wanted, best.value);
    report();
  }

  const series = new BudgetSeries(model, undefined, most, context);
  // Budgets up to `undecided` cannot be settled at the present effort.
  for (let step = 0, rounds = 1, undecided = -1n, budget = most - 1n; least < most; step++) {
    const search = series.searchAt(budget, undefined, takeSolution);
    await search.run(rounds, () => {
      takeBounds(search, budget);
      return budget < least || budget >= most;
    });
    if (least <= budget && budget < most) undecided = budget;
    if (undecided >= most - 1n) {
      [rounds, undecided, budget] = [rounds + 1, -1n, most - 1n];
      continue;
    }
    // Newton's step along the price, with steps between that make sure of progress.
    const lowest = undecided < least ? least : undecided + 1n;
    const stride = Math.ceil((wanted - search.best.value) / search.slope);
    if (step % 4 === 2) budget = most;
    else if (step % 4 === 3 || !Number.isFinite(stride)) budget = (lowest + most) / 2n;
    else budget += BigInt(stride);
    budget = budget >= most ? most - 1n : budget < lowest ? lowest : budget;
  }
  const last = series.searchAt(most, best, (found) => {
    bound = Math.min(bound, found.bound);
    takeSolution(found);
  });
  await last.run(Infinity, () => takeBounds(last, most));
}
