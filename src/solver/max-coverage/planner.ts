// The searches on one graph with one reach, which share its sets. Values and bounds are in units of weight.
import { costOf } from '../../graph/domination';
import type { SolverContext } from '../context';
import { Placement } from './greedy';
import { type Ground, listSets, withMeans } from './listing';
import type { Coverage, Means } from './problem';
import { CoverageSearch } from './search';

/** A search holds the sets some seven times at four bytes an entry, and their programme at up to forty. A cell has eight. */
const CELLS_PER_ENTRY = 8;

type Thread = Pick<SolverContext<never>, 'cells' | 'enter' | 'loadHighs' | 'note'>;

export class Planner {
  readonly problem: Coverage;
  readonly isWhole: boolean;
  /** What all allowed edges dominate together. */
  readonly mostValue: number;

  constructor(
    readonly ground: Ground,
    usesMoney: boolean,
    private readonly thread: Thread,
    mostEntries = Infinity,
  ) {
    const listing = listSets(ground, usesMoney, Math.min(mostEntries, thread.cells / CELLS_PER_ENTRY));
    [this.problem, this.isWhole] = [listing.problem, listing.isWhole];
    this.mostValue = this.problem.weight.reduce((sum, weight) => sum + weight, this.problem.offset);
    if (!this.isWhole && mostEntries === Infinity) thread.note({ sampledEdges: this.problem.cost.length });
  }

  /** `amount` is the budget that the question gave, which rounded costs could pass by a last digit. */
  search(means: Means, onChange: (search: CoverageSearch) => void, amount = Infinity): CoverageSearch {
    const search: CoverageSearch = new CoverageSearch(withMeans(this.problem, means), this.thread, {
      isAffordable: (edges) => amount === Infinity || costOf(this.ground.graph, edges) <= amount,
      onChange: () => onChange(search),
    });
    return search;
  }

  /** What a search on a sample of the sets proves does not hold for the graph. */
  boundOf(search: CoverageSearch): number {
    return this.isWhole ? search.bound : this.mostValue;
  }

  /** What the relaxation of a search proves for a budget that is no larger than its own. */
  boundBelow(search: CoverageSearch, budget: number): number {
    const { losses, problem } = search;
    const line =
      losses && this.isWhole ? losses.bound - losses.prices.money * (problem.budget - budget) : Infinity;
    return Math.min(this.boundOf(search), Math.floor(line));
  }

  /** What some edges cost beside the required ones. */
  spentOn(edges: readonly number[]): number {
    const { money, required } = this.ground;
    return edges.slice(required.length).reduce((sum, e) => sum + money.cost[e], 0);
  }

  /** All edges that add anything, in greedy's order after the required ones, and the value of each start of that order. */
  greedyChain(): { edges: number[]; values: number[] } {
    const { problem } = this;
    const { sets } = new Placement(problem).fill({ money: 1, place: 0 });
    const placement = new Placement(problem);
    const values = [problem.offset];
    for (const set of sets) {
      values.push(values[values.length - 1] + placement.gainOf(set));
      placement.add(set);
    }
    return { edges: problem.taken.concat(sets.map((set) => problem.edge[set])), values };
  }
}
