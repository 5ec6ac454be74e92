import { BestKnown } from '../best-known';
import type { SolverThread } from '../context';
import { withBudget } from '../model/instance';
import { Search } from '../search';
import { runRounds } from '../strategies/auto';
import type { Curve } from './curve';

/** Gives one budget some rounds of `auto`, starting from what the curve knows, and shares what they find. */
export async function settleBudget(
  curve: Curve,
  budget: number,
  rounds: number,
  context: Pick<SolverThread, 'cells' | 'loadHighs'>,
): Promise<void> {
  const best = new BestKnown(withBudget(curve.whole, budget), undefined, {
    priceLine: (base, price) => curve.limitByPrice(base, price),
  });
  best.offer(best.whole, curve.solution(budget));
  best.tightenBound(curve.bound[budget]);
  const alone = { index: 0, count: 1, catchUp() {}, recruit() {}, note() {} };
  await runRounds(
    new Search(best, rounds),
    { ...alone, cells: context.cells, loadHighs: () => context.loadHighs() },
    rounds,
  );
  const { matching, bound, width } = best.current;
  curve.offer(curve.whole, matching, 0, Infinity);
  curve.tightenBound(budget, bound);
  curve.width = Math.max(curve.width, width);
}
