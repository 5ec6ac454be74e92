import { anneal } from '../heuristics/anneal';
import { greedy } from '../heuristics/greedy';
import { solveNeighbourhood } from '../heuristics/large-neighbourhood';
import { exactPrice, type Instance, type Matching } from '../model/instance';
import type { Search } from '../search';

/** One move of annealing, in units of work. */
const ANNEALING_COST = 12;
/** Past this many moves for each vertex, several runs and their crossover do better than one long run. */
const LONGEST_RUN = 20_000;
/** A run shows nothing until it ends, so on a huge graph it has only so many moves for each vertex. */
const HUGE = 500_000;
const HUGE_RUN = 32;
const NEIGHBOURHOOD_WIDTH = 6;
/** A pass over a neighbourhood of that width costs about this for each vertex, and has at most so many cells. */
const NEIGHBOURHOOD_WORK_PER_VERTEX = 4000;
const NEIGHBOURHOOD_CELLS_PER_VERTEX = 3 ** (NEIGHBOURHOOD_WIDTH + 1);
/** Temperatures, as shares of a typical weight. A run of few moves for each vertex has no time to recover from much heat. */
const COOLING = { from: 0.3, to: 0.05 };
const SHORT_COOLING = { from: 0.2, to: 0.05 };
const SHORT_RUN = 100;
/** Setting up a run costs about as much as so many moves. */
const SETUP_MOVES = 1000;
const MOST_IDLE_STEPS = 4;
/** The price rises by twice the share by which the count passes k, but at most by this in one step. */
const LARGEST_PRICE_CHANGE = 0.05;

/** Looks for better answers, and proves nothing. */
export class PrimalHeuristics {
  constructor(
    private readonly search: Search,
    private readonly catchUp: () => void,
  ) {}

  /** Anneals from the incumbent, or first from `start`. On a core, the run keeps to what a relaxation finds likely. */
  anneal(work: number, instance: Instance = this.search.instance, start?: Matching): void {
    const { search } = this;
    search.best.enter('annealing');
    for (let left = work / ANNEALING_COST; left > 0 && !search.best.settled; start = undefined) {
      const moves = Math.min(
        left,
        LONGEST_RUN * instance.vertexCount,
        instance.vertexCount > HUGE ? HUGE_RUN * instance.vertexCount : Infinity,
      );
      const cooling = moves < SHORT_RUN * instance.vertexCount ? SHORT_COOLING : COOLING;
      const from = start ? greedy(instance, start).matching : search.incumbentIn(instance);
      const found = anneal(instance, from, { ...cooling, moves }, search.random);
      this.catchUp();
      for (const matching of found) search.adopt(instance, matching);
      left -= Math.max(moves, SETUP_MOVES);
    }
  }

  /** Large-neighbourhood search around the incumbent, for as long as that helps. */
  searchNeighbourhoods(work: number, cells: number): void {
    const { search } = this;
    const { instance, best, random } = search;
    if (NEIGHBOURHOOD_CELLS_PER_VERTEX * instance.vertexCount > cells) return;
    let { price } = search;
    for (let left = work, idle = 0; idle < MOST_IDLE_STEPS && !best.settled;) {
      if (left < NEIGHBOURHOOD_WORK_PER_VERTEX * instance.vertexCount) return;
      best.enter('windows');
      const before = best.value;
      const rule = { price: exactPrice(instance, price), width: NEIGHBOURHOOD_WIDTH, random };
      const found = solveNeighbourhood(instance, search.incumbentIn(instance), rule);
      search.adopt(instance, found.matching);
      idle = best.value > before ? 0 : idle + 1;
      price *=
        1 +
        Math.max(
          -LARGEST_PRICE_CHANGE,
          Math.min(LARGEST_PRICE_CHANGE, 2 * (found.matching.length / instance.k - 1)),
        );
      left -= found.work;
      this.catchUp();
    }
  }
}
