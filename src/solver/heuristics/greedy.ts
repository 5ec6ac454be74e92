import { MaxHeap } from '../../graph/max-heap';
import { edgeWorth, type Instance, type Matching } from '../model/instance';
import { nthLargest } from '../model/nth-largest';
import { MatchingState } from './matching-state';

/** The heap starts with so many edges for each one that is wanted, and with four times as many if they run out. */
const FIRST_SHORTLIST_SHARE = 8;

/** A rough start takes, sweep by sweep, the edges that gain this share of the most, until no more than so many are wanted. */
const ROUGH_SHARE = 0.9;
const FEW_WANTED = 2000;

interface GreedyAnswer {
  readonly matching: Matching;
  /** The edges that were added or dropped, in that order. */
  readonly changes: readonly number[];
  /** What the last edge to be added or dropped was worth; 0 if there was none, or the budget is not used up. */
  readonly margin: number;
}

/** Brings a matching to the budget: drops the edges that are missed least, or adds those that gain most. */
export function greedy(instance: Instance, start: Matching = []): GreedyAnswer {
  if (start.length === instance.k) return { matching: start, changes: [], margin: 0 };
  const state = new MatchingState(instance, start);
  const changes: number[] = [];
  let margin = state.count > instance.k ? dropCheapest(state, start, changes) : 1;
  for (let share = FIRST_SHORTLIST_SHARE; state.count < instance.k && margin > 0; share *= 4)
    margin = addBest(state, share, changes);
  return { matching: state.matching(), changes, margin };
}

/** Most of a matching for a large budget, nearly as good as greedy's. A heap of a million edges takes five times as long. */
export function roughStart(instance: Instance): Matching {
  if (instance.k <= 2 * FEW_WANTED) return [];
  const state = new MatchingState(instance);
  const wanted = instance.k - FEW_WANTED;
  /** edge → what it gained when it was last looked at */
  const gain = edgeWorth(instance).slice();
  for (let least = Infinity; state.count < wanted && least > 0;) {
    let most = 0;
    for (let e = 0; e < gain.length && state.count < wanted; e++) {
      if (gain[e] >= least) gain[e] = state.isOpen(e) ? state.gainOf(e) : 0;
      if (gain[e] >= least) state.add(e);
      else if (gain[e] > most) most = gain[e];
    }
    least = ROUGH_SHARE * most;
  }
  return state.matching();
}

/**
 * Gains only fall, so a stale key is an upper limit and is refreshed when it reaches the top. Only the best
 * `share` edges for each one still wanted enter the heap. Returns the most that a further edge could gain.
 */
function addBest(state: MatchingState, share: number, added: number[]): number {
  const { edgeCount, candidate, k } = state.instance;
  const gain = new Float64Array(edgeCount);
  for (let e = 0; e < edgeCount; e++) if (candidate[e] && state.isOpen(e)) gain[e] = state.gainOf(e);
  const least = Math.max(1, nthLargest(gain, share * (k - state.count)));
  const shortlist: number[] = [];
  for (let e = 0; e < edgeCount; e++) if (gain[e] >= least) shortlist.push(e);

  const heap = new MaxHeap(shortlist.length);
  for (let i = 0; i < shortlist.length; i++) heap.set(i, gain[shortlist[i]]);
  while (heap.size > 0) {
    const e = shortlist[heap.top];
    const current = state.isOpen(e) ? state.gainOf(e) : 0;
    if (current < least) heap.remove(heap.top);
    else if (current < heap.topKey) heap.set(heap.top, current);
    else {
      state.add(e);
      added.push(e);
      if (state.count === k) return current;
    }
  }
  return least - 1;
}

function dropCheapest(state: MatchingState, chosen: Matching, dropped: number[]): number {
  let loss = 0;
  const heap = new MaxHeap(chosen.length);
  chosen.forEach((e, i) => heap.set(i, -state.lossOf(e)));
  while (state.count > state.instance.k) {
    loss = state.lossOf(chosen[heap.top]);
    if (-loss < heap.topKey) heap.set(heap.top, -loss);
    else {
      state.remove(chosen[heap.top]);
      dropped.push(chosen[heap.top]);
      heap.remove(heap.top);
    }
  }
  return loss;
}
