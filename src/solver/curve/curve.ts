import { runningWeights } from '../../graph/domination';
import type { Graph } from '../../graph/graph';
import { requiredSites } from '../../graph/sites';
import { greedy } from '../heuristics/greedy';
import { MatchingState } from '../heuristics/matching-state';
import { edgeWorth, type Instance, lift, type Matching, totalWorth, withBudget } from '../model/instance';
import { withLocality } from '../model/locality';
import { translate, type Translation } from '../model/whole-instance';

export interface CurvePoint {
  /** The most edges, or against money the number chosen. */
  readonly k: number;
  /** Against money: the most that may be spent, and what is. */
  readonly budget?: number;
  readonly cost?: number;
  readonly value: number;
  readonly bound: number;
  readonly optimal: boolean;
}

/**
 * The best solution and bound so far for every budget. What is learnt about one budget is passed on to the others.
 * A budget here counts the edges beyond the required ones, and runs from 0 to `whole.k`.
 */
export class Curve {
  readonly whole: Instance;
  readonly translation: Translation;
  readonly required: readonly number[];
  /** budget → its value and its bound, in units */
  readonly value: Float64Array;
  readonly bound: Float64Array;
  /** budget → the value that its edges have in the graph */
  private readonly weight: Float64Array;
  /** budget → edges, of which its solution is the first so many. Neighbouring budgets share them. */
  private readonly chain: Int32Array[];
  width = 0;

  constructor(
    private readonly graph: Graph,
    k: number,
    isMatching?: boolean,
  ) {
    this.translation = withLocality(translate(graph, k, undefined, isMatching));
    this.required = requiredSites(graph);
    const whole = (this.whole = this.translation.instance);
    this.value = new Float64Array(whole.k + 1).fill(-1);
    this.bound = new Float64Array(whole.k + 1);
    this.weight = new Float64Array(whole.k + 1);
    this.chain = new Array<Int32Array>(whole.k + 1);

    const worths = edgeWorth(whole).slice().sort().reverse();
    for (let budget = 0, sum = whole.offset; budget <= whole.k; sum += worths[budget++] ?? 0) {
      this.bound[budget] = Math.min(sum, totalWorth(whole));
    }
    this.offer(whole, [], 0, whole.k);
  }

  isOpen(budget: number): boolean {
    return this.value[budget] < this.bound[budget];
  }

  solution(budget: number): Matching {
    return Array.from(this.chain[budget].subarray(0, budget));
  }

  /** Takes a matching of the whole instance or a folded part, cut down to `from` edges and filled up to `to`. */
  offer(instance: Instance, matching: Matching, from: number, to: number): void {
    const last = Math.min(to, this.whole.k);
    const shorter =
      matching.length > from ? greedy(withBudget(instance, from), matching) : { matching, changes: [] };
    const longer = matching.length < last ? greedy(withBudget(instance, last), matching).changes : [];
    const edges = shorter.matching.concat(shorter.changes.slice().reverse(), longer).slice(0, this.whole.k);

    const chain = Int32Array.from(lift(instance, edges));
    const inGraph = this.required.concat(Array.from(chain, (e) => this.translation.graphEdge(e)));
    const weights = runningWeights(this.graph, inGraph);
    const state = new MatchingState(instance);
    for (let budget = 0; budget <= this.whole.k; budget++) {
      if (state.value > this.value[budget]) {
        this.value[budget] = state.value;
        this.weight[budget] = weights[this.required.length + state.count];
        this.chain[budget] = chain;
      } else if (budget >= edges.length) break;
      if (budget < edges.length) state.add(edges[budget]);
    }
  }

  /** A bound holds for smaller budgets too, and by submodularity grows no more than in proportion for larger ones. */
  tightenBound(budget: number, bound: number): void {
    const { offset } = this.whole;
    for (let other = 0; other <= budget; other++) this.lower(other, bound);
    if (budget === 0) return;
    // The four epsilons outweigh the rounding of the three operations, so that the floor cannot fall short.
    for (let other = budget + 1; other <= this.whole.k; other++) {
      this.lower(
        other,
        offset + Math.floor((((bound - offset) * other) / budget) * (1 + 4 * Number.EPSILON)),
      );
    }
  }

  /** No matching is worth more than `base` plus an exact `price` for each of its edges. */
  limitByPrice(base: number, price: number): void {
    for (let budget = 0; budget <= this.whole.k; budget++)
      this.lower(budget, Math.floor(base + price * budget));
  }

  /** The point for `k` edges in all, in the graph's weights. */
  point(k: number): CurvePoint {
    const budget = Math.min(k - this.required.length, this.whole.k);
    const value = this.weight[budget];
    const limit = this.translation.units.toWeight(this.bound[budget]);
    const optimal = !this.isOpen(budget) || value >= limit;
    return { k, value, bound: optimal ? value : limit, optimal };
  }

  private lower(budget: number, bound: number): void {
    if (bound < this.value[budget]) throw new Error('A solution passed a bound.');
    if (bound < this.bound[budget]) this.bound[budget] = bound;
  }
}
