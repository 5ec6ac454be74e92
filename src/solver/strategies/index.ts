// The algorithms that a user can pick. The two long ones have files of their own.
import { solveByMip } from '../mip/solve-by-mip';
import { NO_TRIMMING, untrimmedCells } from '../programme/cardinality-tables';
import { choosePlan } from '../programme/choose-plan';
import { solveByCardinality } from '../programme/exact';
import type { Strategy } from '../search';
import type { Algorithm } from '../settings';
import { autoStrategy } from './auto';
import { PrimalHeuristics } from './primal-heuristics';
import {
  ANNEALING_WORK_PER_VERTEX,
  RELAXATION_WORK_PER_PAIR,
  subexponentialStrategy,
} from './subexponential';

const MOST_PREPARATION_WORK = 1e8;
const MOST_WORK = 1e11;

/** The paper's Theorem 1, on the edges that a bound cannot rule out. */
const treewidthStrategy: Strategy = (search, { cells }) => {
  const { best } = search;
  search.begin();
  new PrimalHeuristics(search, () => {}).anneal(ANNEALING_WORK_PER_VERTEX * search.instance.vertexCount);
  search.relax(Math.min(MOST_PREPARATION_WORK, RELAXATION_WORK_PER_PAIR * search.instance.edgeCount ** 2));
  if (best.settled) return;
  best.enter('programme');
  const plan = choosePlan(search.instance, { work: MOST_WORK, cells });
  if (plan && untrimmedCells(plan) <= cells)
    solveByCardinality(plan, best, NO_TRIMMING, { work: Infinity, cells });
};

/** HiGHS, on the edges that the first bound cannot rule out. */
const mipStrategy: Strategy = async (search, thread) => {
  const { best } = search;
  search.begin();
  if (best.settled) return;
  const { instance } = search;
  const start = search.incumbentIn(instance);
  best.enter('HiGHS');
  solveByMip(await thread.loadHighs(), instance, best, { start });
  // What is left is the margin for floating point, which only exact arithmetic can close. Other threads would repeat HiGHS.
  if (!best.settled) await autoStrategy(search, { ...thread, count: 1, recruit() {} });
};

/** Each of greedy's k steps closes at least a k-th of the gap to the optimum, because the value is submodular. */
const greedyStrategy: Strategy = (search, thread) => {
  const { k } = search.instance;
  thread.note({ guarantee: k === 0 ? 1 : 1 - (1 - 1 / k) ** k });
  search.begin();
};

export const STRATEGIES: Record<Algorithm, Strategy> = {
  auto: autoStrategy,
  treewidth: treewidthStrategy,
  mip: mipStrategy,
  subexponential: subexponentialStrategy,
  greedy: greedyStrategy,
};
