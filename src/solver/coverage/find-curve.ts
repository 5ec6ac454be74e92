// The curve under any terms. Without a budget every site costs 1, so that money stands for a count.
import { audit } from '../../graph/audit';
import { costOf, totalWeight } from '../../graph/domination';
import { runningWeightsWithin, valueWithin } from '../../graph/watching';
import type { Graph } from '../../graph/graph';
import { withSiteColumns } from '../../graph/sites';
import type { SolverContext } from '../context';
import type { CurvePoint } from '../curve/curve';
import { coarseToFine, type CurveQuestion, type CurveResult } from '../curve/find-curve';
import { BudgetSeries } from './budget-series';
import { GraphProblem } from './graph-problem';
import { spreadSites } from './greedy';
import type { Money } from './limits';
import { mended } from './mending';
import { Placement } from './placement';
import { evenPrices, totalOf } from './problem';

const USUAL_STEPS = 20;

/** The best value for each of some budgets. With a money budget they are amounts, and otherwise values of k. */
export async function findCoverageCurve(
  graph: Graph,
  question: CurveQuestion,
  context: SolverContext<CurveResult>,
): Promise<void> {
  const { k = Infinity, budget, steps } = question;
  const model = new GraphProblem(
    budget === undefined ? withSiteColumns(graph, { cost: undefined }) : graph,
    question,
    context,
  );
  const { money, units, required } = model;
  const { cheapest } = model;
  const all =
    budget === undefined ? Array.from({ length: k }, (_, i) => i + 1) : amountsUpTo(budget, money, steps);
  const least = money.spentOn(cheapest);
  const amounts = all.filter((amount) => money.affords(amount) && money.unitsIn(amount) >= least);

  const mostSites = budget === undefined ? undefined : question.k;
  const most = money.unitsIn(amounts.at(-1) ?? required.length);
  const largest = model.within(mostSites, most);
  const prices = evenPrices(largest);
  // Every point must afford the start of the chain.
  const start =
    budget === undefined ? mended(new Placement(largest), prices) : new Placement(largest, cheapest);
  const chain = start.fill(prices, spreadSites(largest)).sites;
  const weights = runningWeightsWithin(
    graph,
    required.concat(chain.map((site) => model.unlimited.inGraph[site])),
    question,
  );
  const limitsOf = (
    amount: number,
    sites: () => readonly number[],
  ): Pick<CurvePoint, 'k' | 'budget' | 'cost'> => {
    if (budget === undefined) return { k: amount };
    const edges = Array.from(model.graphSites(sites()));
    audit(graph, edges, { ...question, budget: amount });
    return { k: edges.length, budget: amount, cost: costOf(graph, edges) };
  };

  const growing = new Placement(largest);
  const [bound, mostWeight] = [totalOf(largest), totalWeight(graph)];
  let spent = 0n;
  const points = amounts.map((amount) => {
    const means = money.unitsIn(amount);
    for (
      let next;
      (next = chain[growing.sites.length]) !== undefined && spent + money.cost[next] <= means;
      growing.add(next)
    )
      spent += money.cost[next];
    const count = growing.sites.length;
    const sites = (): readonly number[] => chain.slice(0, count);
    const weight = weights[required.length + count];
    return { amount, means, sites, value: growing.value, weight, bound, limits: limitsOf(amount, sites) };
  });
  const report = (): void =>
    context.report({
      points: points.map(({ limits, weight, ...point }) => {
        const limit = Math.min(mostWeight, units.toWeight(point.bound));
        const optimal = point.value >= point.bound || weight >= limit;
        return { ...limits, value: weight, bound: optimal ? weight : limit, optimal };
      }),
    });
  report();

  const series = new BudgetSeries(model, mostSites, most, context);
  for (let rounds = 1; points.some(({ value, bound }) => value < bound); rounds++) {
    for (const place of coarseToFine(points.length)) {
      const point = points[place - 1];
      if (point.value >= point.bound) continue;
      const search = series.searchAt(point.means, { sites: point.sites(), value: point.value });
      search.best.tightenBound(point.bound);
      await search.run(rounds, () => {
        const { sites, value } = search.best;
        const price = money.spentOn(sites);
        let weight: number | undefined;
        for (const other of points) {
          other.bound = Math.min(
            other.bound,
            other === point ? search.best.bound : search.boundAt(other.means),
          );
          if (other.means < price || other.value >= value) continue;
          weight ??= valueWithin(graph, Array.from(model.graphSites(sites)), question);
          Object.assign(other, {
            sites: () => sites,
            value,
            weight,
            limits: limitsOf(other.amount, () => sites),
          });
        }
        report();
      });
    }
  }
}

/** Evenly spread, and rounded down to what edges can cost, so that no two are the same question. The last is the budget. */
export function amountsUpTo(budget: number, money: Money, steps = USUAL_STEPS): number[] {
  const top = money.amountOf(money.unitsIn(budget));
  const spread = Array.from({ length: steps - 1 }, (_, step) =>
    Number(((top / steps) * (step + 1)).toPrecision(15)),
  )
    .filter((amount) => money.affords(amount))
    .map((amount) => money.amountOf(money.unitsIn(amount)))
    .filter((amount) => amount > 0 && amount < top && money.affords(amount));
  return [...new Set(spread), budget];
}
