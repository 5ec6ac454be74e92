import { worthReducedCosts } from '../bounds/reduced-costs';
import { greedy } from '../heuristics/greedy';
import { type Instance, totalWorth, valueOf } from '../model/instance';
import { restrict } from '../model/restrict';
import { NO_TRIMMING, untrimmedCells } from '../programme/cardinality-tables';
import { choosePlan } from '../programme/choose-plan';
import { solveByCardinality, solveExactly } from '../programme/exact';
import type { Search, Strategy } from '../search';
import { byFallingWorth, findCutOff } from '../subexponential/cut-off';
import { notesOnDeletion } from '../subexponential/relevant-edges';
import { PrimalHeuristics } from './primal-heuristics';

/** Beyond this, the programme is quicker with a price in place of k. */
const MOST_COUNTED_WORK = 3e9;
const MOST_PREPARATION_WORK = 3e8;
const MOST_WORK = 1e11;
/** Before the exact programme, annealing gets this for each vertex, and the relaxation for each pair of edges. */
export const ANNEALING_WORK_PER_VERTEX = 1000;
export const RELAXATION_WORK_PER_PAIR = 200;

/** The paper's Theorem 2. */
export const subexponentialStrategy: Strategy = async (search, thread) => {
  const { best } = search;
  const { whole } = best;
  // A proof ends the run, so none may come before the figures are noted.
  const { matching } = greedy(whole);
  const dominatesAll = valueOf(whole, matching) === totalWorth(whole);
  if (!dominatesAll) {
    best.offer(whole, matching);
    best.tightenBound(Math.max(best.cutoff, worthReducedCosts(whole).bound));
  }

  best.enter('cut-off');
  const order = byFallingWorth(whole);
  const cutOff = dominatesAll ? order.length : await findCutOff(whole, order, thread);
  const candidate = new Uint8Array(whole.edgeCount);
  for (const e of order.subarray(0, cutOff)) candidate[e] = 1;
  thread.note(notesOnDeletion(whole, candidate));
  best.offer(whole, matching);
  if (!best.settled) solveKept(search, restrict(whole, { candidate }), thread.cells);
};

/** Theorem 1. Where that is slow or out of reach, the answer and the bound are improved first. */
function solveKept(search: Search, kept: Instance, cells: number): void {
  const { best } = search;
  best.enter('programme');
  const plan = choosePlan(kept, { work: MOST_COUNTED_WORK / (kept.k + 1), cells });
  if (plan && untrimmedCells(plan) <= cells) {
    solveByCardinality(plan, best, NO_TRIMMING, { work: MOST_COUNTED_WORK, cells });
  }
  if (best.settled) return;
  search.begin();
  new PrimalHeuristics(search, () => {}).anneal(
    Math.min(MOST_PREPARATION_WORK, ANNEALING_WORK_PER_VERTEX * kept.vertexCount),
    kept,
  );
  search.relax(Math.min(MOST_PREPARATION_WORK, RELAXATION_WORK_PER_PAIR * kept.edgeCount ** 2));
  best.enter('programme');
  if (!best.settled) solveExactly(kept, best, search.price, { work: MOST_WORK, cells });
}
