// The linear relaxation of maximum coverage. Its columns are x(j) if the set j is chosen, and s(i) if the element i is
// missed. It maximises the total weight less Σ w(i) s(i), where s(i) and the x(j) of the sets that hold i add up to at least 1.
import { Random } from '../../graph/random';
import { PrimalDual } from '../linear/primal-dual';
import { SparseProgramme } from '../linear/sparse-programme';
import { zeroHalfCuts } from '../linear/zero-half-cuts';
import { sumOver } from '../model/lists';
import { evenPrices, Placement, type Prices } from './greedy';
import type { Losses } from './losses';
import { type Coverage, holdersOf } from './problem';

const EPOCHS = 2;
const ITERATIONS = 64;
/** A step works on the sets that are in use, or whose loss is within this share of their price. */
const NEAR_SHARE = 0.1;
const STEPS_WITHOUT_CUTS = 3;
/** The cuts may have this many entries for each one of the other rows. */
const MOST_GROWTH = 2;

export class CoverageRelaxation {
  /** From the best multipliers so far. */
  best: Losses;
  /** The same before any cut. Its bound is weaker, but no part of a solution's loss hides in a cut. */
  plain: Losses;
  private latest: Losses;
  private readonly method: PrimalDual;
  private readonly random = new Random(0);
  private steps = 0;

  /** Starts at a greedy placement that was filled at the even prices. */
  constructor(
    private readonly problem: Coverage,
    { sets: chosen, margin }: Placement,
  ) {
    const { sets, weight, cost } = problem;
    const even = evenPrices(problem);
    const prices = { money: even.money * margin, place: even.place * margin };
    const programme = coverageProgramme(problem, prices);
    // Each set's price is shared out among its elements by weight, so that no reduced profit is positive.
    const multipliers = new Float64Array(programme.rowCount);
    multipliers.set(weight);
    multipliers.set([prices.money, prices.place], weight.length);
    for (let set = 0; set < cost.length; set++) {
      const paid = (prices.money * cost[set] + prices.place) / sumOver(sets, set, weight);
      for (let at = sets.start[set]; at < sets.start[set + 1]; at++)
        multipliers[sets.entries[at]] = Math.min(
          multipliers[sets.entries[at]],
          paid * weight[sets.entries[at]],
        );
    }
    const solution = new Float64Array(programme.profit.length);
    for (const set of chosen) solution[set] = 1;
    this.method = new PrimalDual(programme, { solution, multipliers });
    this.best = this.plain = this.latest = this.currentLosses();
  }

  /** Takes one step, and returns the work that it took. */
  improve(): number {
    const { problem, method, latest } = this;
    const { programme, point } = method;
    if (this.steps++ >= STEPS_WITHOUT_CUTS)
      programme.renewCuts(
        point,
        zeroHalfCuts(programme, point.solution, this.random),
        MOST_GROWTH * programme.rowStart[programme.firstCutRow],
      );
    const { money, place } = latest.prices;
    const active = new Uint8Array(programme.profit.length).fill(1);
    for (let set = 0; set < problem.cost.length; set++)
      if (point.solution[set] === 0 && latest.chosen[set] > NEAR_SHARE * (money * problem.cost[set] + place))
        active[set] = 0;
    const work = method.run(EPOCHS, ITERATIONS, active);
    this.latest = this.currentLosses();
    if (this.latest.bound < this.best.bound) this.best = this.latest;
    if (this.steps <= STEPS_WITHOUT_CUTS) this.plain = this.best;
    return work;
  }

  /** The sets that are used most, filled up greedily. */
  rounded(): number[] {
    const { problem } = this;
    const share = this.method.point.solution;
    const { money, place } = this.best.prices;
    const placement = new Placement(problem);
    const used = [...problem.cost.keys()]
      .filter((set) => share[set] > 0.1)
      .sort((a, b) => share[b] - share[a]);
    for (const set of used) {
      const pays = share[set] > 0.5 || placement.gainOf(set) >= money * problem.cost[set] + place;
      if (pays && placement.fits(set)) placement.add(set);
    }
    return placement.fill(money + place > 0 ? { money, place } : evenPrices(problem)).sets;
  }

  private currentLosses(): Losses {
    const { problem } = this;
    const { programme, point } = this.method;
    const [setCount, elementCount] = [problem.cost.length, problem.weight.length];
    const reduced = programme.reducedProfits(point.multipliers);
    const total = problem.weight.reduce((sum, weight) => sum + weight, problem.offset);
    const ifTaken = reduced.map((profit) => Math.max(0, -profit));
    return {
      problem,
      prices: { money: point.multipliers[elementCount], place: point.multipliers[elementCount + 1] },
      ...programme.boundOf(point.multipliers, reduced, total),
      chosen: ifTaken.subarray(0, setCount),
      unchosen: reduced.subarray(0, setCount).map((profit) => Math.max(0, profit)),
      uncovered: ifTaken.subarray(setCount),
      repeated: point.multipliers.slice(0, elementCount),
    };
  }
}

/** The sets' columns come first. The rows are the elements, then the budget and k, each empty if it is no limit. */
function coverageProgramme(problem: Coverage, expected: Prices): SparseProgramme {
  const { weight, cost, k, budget } = problem;
  const holders = holdersOf(problem);
  const profit = new Float64Array(cost.length + weight.length);
  profit.set(
    weight.map((one) => -one),
    cost.length,
  );
  const programme = new SparseProgramme(profit, holders.entries.length + weight.length + 2 * cost.length);
  for (let i = 0; i < weight.length; i++) {
    for (let at = holders.start[i]; at < holders.start[i + 1]; at++)
      programme.addEntry(holders.entries[at], -1);
    programme.addEntry(cost.length + i, -1);
    programme.endRow(-1, weight[i]);
  }
  programme.firstBudgetRow = programme.rowCount;
  for (let set = 0; set < cost.length && budget < Infinity; set++) programme.addEntry(set, cost[set]);
  programme.endRow(budget < Infinity ? budget : 0, expected.money);
  for (let set = 0; set < cost.length && k < Infinity; set++) programme.addEntry(set, 1);
  programme.endRow(k < Infinity ? k : 0, expected.place);
  programme.firstCutRow = programme.rowCount;
  return programme;
}
