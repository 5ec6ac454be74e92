import { Random } from '../../graph/random';
import { NONE } from '../decomposition/nice-form';
import type { Goal } from '../goal';
import { crossover } from '../heuristics/crossover';
import { greedy } from '../heuristics/greedy';
import { embedding, exactPrice, type Instance, type Matching } from '../model/instance';
import { restrictToWorthAbove } from '../model/restrict';
import { choosePlan } from './choose-plan';
import { LagrangianTables } from './lagrangian-tables';
import type { Allowance } from './plan';
import { edgesOf, PriceBracket } from './price-bracket';

/** With no more counts than this between the two sides, the programme indexed by k is quicker than tilting. */
const FEW_TIES = 4;
const TILTING_PASSES = 12;
/** Tables serve every price above their floor. The first lies at this share of the guess. */
const FIRST_FLOOR = 0.99;
/** Each new floor lies lower by at least half a unit, and by at least this share. */
const LEAST_DROP = 0.005;
/** The surcharge is this share of the price, and at least so many units: above rounding, and far below a unit. */
const TILT_SHARE = 1e-9;
const LEAST_TILT = 1e-6;

interface PriceSearch {
  readonly tables: LagrangianTables;
  readonly price: number;
}

/**
 * Finds the price at which the best solution has k edges, or at which the count jumps past k. At any price, the best
 * Lagrangian value plus k prices is a bound. Returns undefined if a price that is needed leaves the graph too wide.
 */
export function searchPrice(
  instance: Instance,
  goal: Goal,
  guess: number,
  allowance: Allowance,
): PriceSearch | undefined {
  // Worths are whole, and a price just under one of them would let in all the edges that tie at it.
  const isNearlyWhole = Math.abs(guess - Math.round(guess)) < (guess * (1 - FIRST_FLOOR)) / 2;
  const firstPrice = exactPrice(instance, isNearlyWhole ? Math.round(guess) : guess);
  for (let floor = Math.min(firstPrice, Math.ceil(firstPrice * FIRST_FLOOR)), drop = 0; ;) {
    const plan = choosePlan(restrictToWorthAbove(instance, floor), allowance);
    if (!plan) return undefined;
    goal.notePlan(plan);
    const bracket = new PriceBracket(new LagrangianTables(plan), instance.k);
    const inInstance = embedding(instance, plan.instance);
    /** Returns what the last edge added or dropped was worth. */
    const offer = (matching: Matching): number => {
      const fitted = greedy(
        instance,
        matching.map((e) => inInstance[e]),
      );
      goal.offer(instance, fitted.matching);
      return fitted.margin;
    };

    const probe = (price: number): number => {
      const found = bracket.probe(price);
      goal.tightenBound(bracket.best.bound);
      return goal.settled ? price : offer(edgesOf(found));
    };
    let margin = probe(drop === 0 ? firstPrice : floor);
    if (!bracket.over && !goal.settled && bracket.under.price > floor) margin = probe(floor);
    if (bracket.over) {
      narrow(instance, bracket, goal, margin);
      const { price } = bracket.best;
      mixSides(instance, bracket, goal, offer);
      return { tables: bracket.tables, price };
    }
    if (goal.settled || floor === 0) return { tables: bracket.tables, price: bracket.best.price };
    drop = Math.max(floor - margin, 2 * drop, 0.5, floor * LEAST_DROP);
    floor = Math.max(0, exactPrice(instance, floor - drop));
  }
}

/** Steps to the price at which both sides are worth the same, until no solution lies above their line. */
function narrow(instance: Instance, bracket: PriceBracket, goal: Goal, guess: number): void {
  for (let first = true; bracket.over && bracket.under.count < instance.k && !goal.settled; first = false) {
    const { over, under } = bracket;
    const slope = (over.value - under.value) / (over.count - under.count);
    const price = exactPrice(instance, first && guess > over.price ? Math.min(guess, slope) : slope);
    if (price <= over.price || price >= under.price) return;
    bracket.probe(price);
    goal.tightenBound(bracket.best.bound);
  }
}

/**
 * Many counts can tie at one price. Mixing the independent parts of the two sides mostly lands on k. Failing that,
 * a tiny random surcharge on each edge spreads the ties out, and bisection finds sides that are nearer to k.
 */
function mixSides(
  instance: Instance,
  bracket: PriceBracket,
  goal: Goal,
  offer: (edges: Matching) => void,
): void {
  const { tables } = bracket;
  const { plan } = tables;
  const mix = ({ under, over }: PriceBracket): boolean => {
    if (goal.settled) return false;
    const exact = !over || under.count === instance.k;
    offer(exact ? edgesOf(under) : crossover(plan.instance, edgesOf(under), edgesOf(over)));
    return !exact && !goal.settled && over.count - under.count > FEW_TIES;
  };
  if (!mix(bracket)) return;

  const random = new Random(instance.k);
  const spread = Math.max(LEAST_TILT, bracket.best.price * TILT_SHARE);
  plan.partner.forEach((partner, branch) => {
    if (partner !== NONE) tables.gain[branch] += spread * (random.fraction() - 0.5);
  });
  const { price } = bracket.best;
  let [low, high] = [price - spread, price + spread];
  for (let pass = 0; pass < TILTING_PASSES && (pass === 0 || mix(bracket)); pass++) {
    const middle = (low + high) / 2;
    if (bracket.probe(middle).count > instance.k) low = middle;
    else high = middle;
  }
  tables.gain.set(plan.gain);
}
