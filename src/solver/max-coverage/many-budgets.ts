// The curve and the target, with costs or a reach. Without costs every edge costs 1, so money also stands for a count.
import { costOf, totalWeight } from '../../graph/domination';
import { tallyWithin } from '../../graph/edge-reach';
import type { Graph } from '../../graph/graph';
import type { SolverContext } from '../context';
import { coarseToFine, type CurveQuestion, type CurveResult } from '../curve/find-curve';
import { shareFigures, type TargetQuestion, type TargetResult, unitsForShare } from '../curve/find-target';
import type { Money } from '../model/units';
import { groundOf, meansOf } from './listing';
import { Planner } from './planner';
import type { CoverageSearch } from './search';

/** The best value for each of some budgets. With a money budget they are amounts, and otherwise values of k. */
export async function findCoverageCurve(
  graph: Graph,
  question: CurveQuestion,
  context: SolverContext<CurveResult>,
): Promise<void> {
  const { k = Infinity, budget, steps = USUAL_STEPS } = question;
  const ground = groundOf(budget === undefined ? { ...graph, cost: undefined } : graph, question);
  const { money, units, required } = ground;
  const planner = new Planner(ground, true, context);
  const least = Math.max(costOf(ground.graph, required), budget === undefined ? 1 : 0);
  const amounts = (
    budget === undefined ? Array.from({ length: k }, (_, i) => i + 1) : amountsUpTo(budget, steps, money)
  ).filter((amount) => amount >= least);

  const chain = planner.greedyChain();
  let [count, spent] = [0, 0];
  const points = amounts.map((amount) => {
    const means = meansOf(ground, { k: budget === undefined ? Infinity : k, budget: amount });
    const fits = (e?: number): boolean =>
      e !== undefined && count < means.k && spent + money.cost[e] <= means.budget;
    while (fits(chain.edges[required.length + count]))
      spent += money.cost[chain.edges[required.length + count++]];
    return {
      amount,
      means,
      value: chain.values[count],
      bound: planner.mostValue,
      edges: chain.edges.slice(0, required.length + count),
      weight: NaN,
    };
  });
  const isOpen = ({ value, bound }: (typeof points)[number]): boolean => value < bound;
  const report = (): void =>
    context.report({
      points: points.map((point) => {
        const value = (point.weight = Number.isNaN(point.weight)
          ? tallyWithin(graph, point.edges, question).weight
          : point.weight);
        const bound = isOpen(point) ? Math.max(value, units.toWeight(point.bound)) : value;
        const limits =
          budget === undefined
            ? { k: point.amount }
            : { k: point.edges.length, budget: point.amount, cost: costOf(graph, point.edges) };
        return { ...limits, value, bound, optimal: bound === value };
      }),
    });
  report();

  for (let rounds = 1, hasMore = true; hasMore; rounds++) {
    hasMore = false;
    for (const place of coarseToFine(points.length)) {
      const point = points[place - 1];
      if (!point || !isOpen(point)) continue;
      const search = planner.search(point.means, () => {}, budget === undefined ? Infinity : point.amount);
      await search.run(rounds);
      hasMore ||= !search.settled;
      const spent = planner.spentOn(search.edges);
      for (const other of points) {
        if (other.means.budget <= point.means.budget)
          other.bound = Math.min(other.bound, planner.boundBelow(search, other.means.budget));
        if (other.means.budget >= spent && other.value < search.value)
          Object.assign(other, { value: search.value, edges: search.edges, weight: NaN });
      }
      report();
    }
  }
}

const USUAL_STEPS = 20;

/** Evenly spread, and rounded down to what edges can cost, so that no two are the same question. The last is the budget. */
function amountsUpTo(budget: number, steps: number, money: Money): number[] {
  const most = money.toUnits(budget);
  const spread = Array.from({ length: steps - 1 }, (_, step) => Math.floor((most * (step + 1)) / steps));
  return [
    ...[...new Set(spread)]
      .filter((units) => units > 0 && units < most)
      .map((units) => money.toAmount(units)),
    budget,
  ];
}

/** The least money, or the fewest edges, that dominate a share of the weight, and the best solution for that much. */
export async function findCoverageTarget(
  graph: Graph,
  question: TargetQuestion,
  context: SolverContext<TargetResult>,
): Promise<void> {
  const { share } = question;
  const ground = groundOf(graph, question);
  const { units, money, required } = ground;
  const planner = new Planner(ground, true, context);
  const asked = unitsForShare(
    share,
    units.weight.reduce((sum, weight) => sum + weight, 0),
  );
  const wanted = Math.min(asked, planner.mostValue);
  const chain = planner.greedyChain();
  const count = chain.values.findIndex((value) => value >= wanted);
  let best = {
    edges: chain.edges.slice(0, required.length + count) as readonly number[],
    value: chain.values[count],
    bound: planner.mostValue,
  };
  /** The least that suffices lies between these. */
  let [least, most] = [0, planner.spentOn(best.edges)];

  const total = totalWeight(graph);
  const report = (): void => {
    const edges = best.edges.toSorted((a, b) => a - b);
    const value = tallyWithin(graph, edges, question).weight;
    const bound =
      best.bound <= best.value ? value : Math.max(value, Math.min(total, units.toWeight(best.bound)));
    const optimal = least >= most;
    const floor = optimal
      ? costOf(graph, edges)
      : money.toAmount(required.reduce((sum, e) => sum + money.cost[e], least));
    const needed = graph.cost ? { leastK: required.length, leastCost: floor } : { leastK: floor };
    const target = { ...shareFigures(share, total), reached: wanted === asked, ...needed, optimal };
    context.report({
      k: edges.length,
      edges,
      value,
      bound,
      optimal: bound === value,
      totalWeight: total,
      width: 0,
      target,
    });
  };
  const take = (search: CoverageSearch): void => {
    const spent = planner.spentOn(search.edges);
    const { budget } = search.problem;
    if (search.value >= wanted && (spent < most || (spent === most && search.value > best.value)))
      [best, most] = [{ ...best, edges: search.edges, value: search.value }, spent];
    if (budget >= most) best.bound = Math.min(best.bound, planner.boundBelow(search, most));
    if (planner.boundOf(search) < wanted) least = Math.max(least, budget + 1);
    else if (search.losses && planner.isWhole)
      least =
        Math.max(
          least,
          budget - Math.floor((search.losses.bound - wanted) / search.losses.prices.money) - 1,
        ) || least;
    report();
  };
  report();

  // Budgets up to `undecided` cannot be settled at the present effort.
  for (let step = 0, rounds = 1, undecided = -1, budget = most - 1; least < most; step++) {
    const search = planner.search({ k: Infinity, budget }, take);
    await search.run(rounds);
    take(search);
    if (least <= budget && budget < most) undecided = budget;
    if (undecided === most - 1) {
      if (search.settled) return;
      [rounds, undecided, budget] = [rounds + 1, -1, most - 1];
      continue;
    }
    // Newton's step along the price, with steps between that make sure of progress.
    const lowest = Math.max(least, undecided + 1);
    const guess = budget + Math.ceil((wanted - search.value) / (search.losses?.prices.money ?? 0));
    const next =
      step % 4 === 2
        ? most - 1
        : step % 4 === 3 || !Number.isFinite(guess)
          ? Math.floor((lowest + most) / 2)
          : guess;
    budget = Math.max(lowest, Math.min(most - 1, next));
  }
  const last = planner.search({ k: Infinity, budget: most }, take);
  await last.run();
  take(last);
}
