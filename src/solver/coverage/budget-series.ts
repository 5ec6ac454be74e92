// Searches of one graph at many budgets, for a curve or a target. Budgets are in the units of the problem's money.
import { roundingMargin } from '../model/instance';
import { decided } from './core';
import type { GraphProblem } from './graph-problem';
import { Incumbent } from './incumbent';
import { grainOf, limitOn } from './limits';
import { type Core, startingValue, totalOf, type WholeProblem } from './problem';
import { CoverageSearch, listed, type Team } from './search';

/** Sites of the whole problem, and their value. */
export type Found = Pick<Incumbent, 'sites' | 'value'>;

/** The search at one budget. Its relaxation speaks of other budgets too. */
export class BudgetSearch extends CoverageSearch {
  /** The weight that one more unit of money is worth, about. */
  get slope(): number {
    return (this.line?.prices[0] ?? 0) / Number(grainOf(this.problem.limits[0]));
  }

  boundAt(budget: bigint): number {
    const [{ line, best }, [limit]] = [this, this.problem.limits];
    const rise = Number(budget / grainOf(limit)) - limit.capacity;
    const isWithin = budget <= (limit.exact?.capacity ?? limit.capacity);
    // A larger budget may buy a site that this search has left out.
    if (!line || (!isWithin && this.hasLeftOut)) return isWithin ? best.bound : Infinity;
    const change = line.prices[0] * rise;
    const sloped = Math.floor(line.bound + change + roundingMargin(0, line.bound + Math.abs(change)));
    return isWithin && !(sloped < best.bound) ? best.bound : sloped;
  }

  private readonly hasLeftOut = this.problem.limits[0].usage.some(
    (used) => used > this.problem.limits[0].capacity,
  );
}

/** The searches share the listing of the largest budget. */
export class BudgetSeries {
  private readonly core?: Core;

  constructor(
    private readonly model: GraphProblem,
    private readonly k: number | undefined,
    most: bigint,
    private readonly thread: Team,
  ) {
    this.core = listed(model.within(k, most), thread.cells)?.core;
  }

  /** `known` must fit the budget. */
  searchAt(budget: bigint, known?: Found, onChange: (best: Incumbent) => void = () => {}): BudgetSearch {
    const problem = this.model.within(this.k, budget);
    const best: Incumbent = new Incumbent(startingValue(problem), totalOf(problem), () => onChange(best));
    if (known) best.take(known.sites, known.value);
    return new BudgetSearch(problem, best, this.thread, this.coreOf(problem));
  }

  private coreOf({ limits }: WholeProblem): Core | undefined {
    const { core } = this;
    return core && decided({ ...core, limits: limits.map((limit) => limitOn(limit, core.origin, [])) }).core;
  }
}
