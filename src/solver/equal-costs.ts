// Where every edge that may be chosen costs the same, money is only a count, and the solvers for k answer.
import { Constraint, type Graph } from '../graph/graph';
import { requiredSites } from '../graph/sites';
import type { Terms } from '../options/terms';
import type { Solver } from './context';
import { amountsUpTo } from './coverage/find-curve';
import { Money } from './coverage/limits';
import { type CurveQuestion, type CurveResult, findCurve } from './curve/find-curve';
import { findTarget } from './curve/find-target';
import type { TargetQuestion, TargetResult } from './curve/target';
import { type BudgetResult, findBestEdges } from './find-best-edges';

/** Between money and edges. Both count the required ones. */
class Exchange {
  readonly money: Money;
  private readonly required: number;

  constructor(private readonly graph: Graph) {
    const required = requiredSites(graph);
    const costs = Float64Array.from(
      [graph.constraint.indexOf(Constraint.Free), ...required],
      (e) => graph.cost?.[e] ?? 1,
    );
    this.money = new Money(costs, [0], [...costs.keys()].slice(1));
    this.required = required.length;
  }

  countFor({ k = Infinity, budget = Number.MAX_VALUE }: Terms): number {
    return Math.min(k, this.graph.edgeCount, this.required + Number(this.money.unitsIn(budget)));
  }

  amountFor(count: number): number {
    return this.money.amountOf(BigInt(count - this.required));
  }
}

export const findBestByCount: Solver<Terms, BudgetResult> = (graph, terms, context) =>
  findBestEdges(graph, { ...terms, k: new Exchange(graph).countFor(terms) }, context);

export const findTargetByCount: Solver<TargetQuestion, TargetResult> = (graph, question, context) => {
  const exchange = new Exchange(graph);
  const report = ({ target, ...result }: TargetResult): void =>
    context.report({ ...result, target: { ...target, leastCost: exchange.amountFor(target.leastK) } });
  return findTarget(graph, question, { ...context, report });
};

export const findCurveByCount: Solver<CurveQuestion, CurveResult> = (graph, question, context) => {
  const { k, budget = 0, steps } = question;
  const exchange = new Exchange(graph);
  const amounts = amountsUpTo(budget, exchange.money, steps);
  const report = ({ points }: CurveResult): void =>
    context.report({
      points: amounts.map((amount) => {
        const count = exchange.countFor({ k, budget: amount });
        const point = points[count - points[0].k] ?? { k: 0, value: 0, bound: 0, optimal: true };
        // Edges that add nothing are not paid for.
        const fewest = Math.min(count, points.find(({ value }) => value === point.value)?.k ?? count);
        return { ...point, k: fewest, budget: amount, cost: exchange.amountFor(fewest) };
      }),
    });
  return findCurve(
    graph,
    { ...question, k: Math.max(1, exchange.countFor(question)) },
    { ...context, report },
  );
};
