import { MaxHeap } from '../../graph/max-heap';
import type { Instance, Matching } from '../model/instance';
import { nthLargest } from '../model/nth-largest';
import { MatchingState } from './matching-state';

/** The heap starts with so many edges for each one that is wanted, and with four times as many if they run out. */
const FIRST_SHORTLIST_SHARE = 8;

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
