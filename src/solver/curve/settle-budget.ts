import { BestKnown } from '../best-known';
import type { SolverThread } from '../context';
import { withBudget } from '../model/instance';
import { Search } from '../search';
import { runRounds } from '../strategies/auto';
import type { Curve } from './curve';

/** Passing a result on to all budgets takes a while, so it waits until it leaves only this share of the gap. */
const GAP_LEFT = 0.7;

/**
 * Gives one budget some rounds of `auto`, starting from what the curve knows. What they find is passed on as they go,
 * since the time limit may come before their end.
 */
export async function settleBudget(
  curve: Curve,
  budget: number,
  rounds: number,
  context: Pick<SolverThread, 'cells' | 'seed' | 'loadHighs'>,
  changed: () => void,
): Promise<void> {
  const best = new BestKnown(withBudget(curve.whole, budget), undefined, {
    priceLine: (base, price) => curve.limitByPrice(base, price),
  });
  best.offer(best.whole, curve.solution(budget));
  best.tightenBound(curve.bound[budget]);
  let passed = best.current;
  const passOn = (): void => {
    passed = best.current;
    if (passed.value > curve.value[budget]) curve.offer(curve.whole, passed.matching, 0, Infinity);
    curve.tightenBound(budget, passed.bound);
    curve.width = Math.max(curve.width, passed.width);
    changed();
  };
  const catchUp = (): void => {
    if (best.bound - best.value < GAP_LEFT * (passed.bound - passed.value)) passOn();
  };
  const alone = { index: 0, count: 1, seed: context.seed, catchUp, recruit() {}, note() {} };
  await runRounds(
    new Search(best, context.seed + rounds),
    { ...alone, cells: context.cells, loadHighs: () => context.loadHighs() },
    rounds,
  );
  passOn();
}
