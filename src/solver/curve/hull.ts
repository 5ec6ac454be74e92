import { crossover } from '../heuristics/crossover';
import { exactPrice, withBudget } from '../model/instance';
import { restrictToWorthAbove } from '../model/restrict';
import { choosePlan } from '../programme/choose-plan';
import { LagrangianTables } from '../programme/lagrangian-tables';
import type { Plan } from '../programme/plan';
import { edgesOf, type LagrangianSolution, PriceBracket } from '../programme/price-bracket';
import { isTooWide } from '../strategies/splitting';
import type { Curve } from './curve';

/** The lowest prices to try, as shares of what greedy's last edge gains. */
const FLOOR_SHARES = [0.93, 1.1];

/** What one pass over the tables may take. It is paid many times over. */
const PASS_WORK = 2e7;
const PASS_WORK_PER_EDGE = 100;

interface Interest {
  /** Whether any budget from `from` to `to` is worth more work. */
  wants(from: number, to: number): boolean;
  /** The curve has changed. */
  changed(): void;
}

/** Tables for every price from `floor` up, which serve the budgets up to about `top`. */
interface Hull {
  readonly plan: Plan;
  readonly floor: number;
  readonly top: number;
}

/** If the largest budget leaves the graph too wide, this settles for the budgets below. */
export function planHull(curve: Curve, interest: Interest, cells: number): Hull | undefined {
  const { whole, value } = curve;
  const allowance = { work: PASS_WORK + PASS_WORK_PER_EDGE * whole.edgeCount, cells };
  let tried = Infinity;
  for (let top = whole.k; top > 0 && interest.wants(1, top); top >>= 1) {
    for (const share of FLOOR_SHARES) {
      const floor = Math.floor((value[top] - value[top - 1]) * share);
      if (floor === tried) continue;
      tried = floor;
      if (isTooWide(whole, floor)) continue;
      const plan = choosePlan(restrictToWorthAbove(whole, floor), allowance);
      if (plan) return { plan, floor, top };
    }
  }
  return undefined;
}

/** Walks the curve's concave hull with one set of Lagrangian tables. Each pass proves one budget and bounds all others. */
export function walkHull(curve: Curve, interest: Interest, { plan, floor }: Hull): void {
  const { instance } = plan;
  const bracket = new PriceBracket(new LagrangianTables(plan), curve.whole.k);
  curve.width = Math.max(curve.width, plan.form.width);
  const probe = (price: number, under: LagrangianSolution, over?: LagrangianSolution): LagrangianSolution => {
    Object.assign(bracket, { under, over });
    const found = bracket.probe(price);
    curve.limitByPrice(instance.offset + found.value - price * found.count, price);
    if (under.count <= curve.whole.k)
      curve.offer(instance, edgesOf(found), under.count, over?.count ?? Infinity);
    interest.changed();
    return found;
  };

  // Breadth first, so that the gaps shrink evenly along the curve.
  const empty = bracket.under;
  const spans: ([LagrangianSolution, LagrangianSolution] | undefined)[] = [[empty, probe(floor, empty)]];
  for (let i = 0; i < spans.length; spans[i++] = undefined) {
    const [under, over] = spans[i] as [LagrangianSolution, LagrangianSolution];
    if (!interest.wants(under.count + 1, over.count - 1)) continue;
    const price = exactPrice(instance, (over.value - under.value) / (over.count - under.count));
    if (price > over.price && price < under.price) {
      const found = probe(price, under, over);
      spans.push([under, found], [found, over]);
      continue;
    }
    // Both ends are best at one price, and so is every mixture of their independent parts.
    for (let budget = under.count + 1; budget < over.count; budget++) {
      if (!interest.wants(budget, budget)) continue;
      curve.offer(
        instance,
        crossover(withBudget(instance, budget), edgesOf(under), edgesOf(over)),
        budget,
        over.count,
      );
      interest.changed();
    }
  }
}
