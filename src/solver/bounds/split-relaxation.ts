import { componentsOf } from '../../graph/components';
import { Random } from '../../graph/random';
import { greedyOrder } from '../decomposition/greedy-order';
import { niceForm } from '../decomposition/nice-form';
import { MatchingState } from '../heuristics/matching-state';
import { embedding, type Instance, type Matching, vertexWorth } from '../model/instance';
import { type ReducedCosts, restrictToWorthAbove } from '../model/restrict';
import { lagrangianMargin, lagrangianReducedCosts } from '../programme/lagrangian-bound';
import { LagrangianTables } from '../programme/lagrangian-tables';
import { type Plan, planTables } from '../programme/plan';
import { Case } from '../programme/recurrence';

/** The price may fall to this share of its first guess; edges worth less are left out. */
const LOWEST_PRICE = 0.9;
/** What a step is multiplied by while the subgradient keeps its direction, and when it turns. */
const STEP_GROWTH = 1.15;
const STEP_DECAY = 0.75;
/** The price follows the share by which the count misses k, but no further than this in one pass. */
const LARGEST_MISS = 0.2;

/** The tables for a SplitRelaxation that starts at this price, with no bag wider than `width`. */
export function splitPlan(instance: Instance, price: number, width: number): Plan {
  const part = restrictToWorthAbove(instance, price * LOWEST_PRICE);
  const { order } = greedyOrder(part, {
    least: 'degree',
    maxWidth: width,
    random: new Random(part.edgeCount),
  });
  return planTables(part, niceForm(part, order, componentsOf(part), width));
}

/** A multiplier or several, moved against a subgradient by a step that grows until the direction turns. */
class Multipliers {
  private readonly previous: Float64Array;

  constructor(
    readonly values: Float64Array,
    private step: number,
  ) {
    this.previous = new Float64Array(values.length);
  }

  /** Returns whether they moved. */
  descend(gradient: ArrayLike<number>): boolean {
    const { values, previous } = this;
    let agreement = 0;
    let moved = false;
    for (let i = 0; i < values.length; i++) {
      agreement += gradient[i] * previous[i];
      moved ||= gradient[i] !== 0;
    }
    if (!moved) return false;
    this.step *= agreement > 0 ? STEP_GROWTH : agreement < 0 ? STEP_DECAY : 1;
    for (let i = 0; i < values.length; i++) values[i] -= this.step * (previous[i] = gradient[i]);
    return true;
  }
}

/**
 * A bound for graphs that are a little too wide. Vertices in the widest bags are split into copies, and the priced
 * programme solves what is left. Multipliers make the copies agree: a covered copy gains its share, and a matched copy
 * a bonus as well. The shares and one bonus add up to the vertex's worth, so every true solution keeps its value.
 */
export class SplitRelaxation {
  private readonly tables: LagrangianTables;
  /** split vertex → the shares of its copies, then the bonus */
  private readonly shares: Multipliers[];
  private readonly pricing: Multipliers;
  private readonly floor: number;
  private best: { bound: number; price: number; gain: Float64Array; edges: Matching };

  constructor(
    readonly instance: Instance,
    readonly plan: Plan,
    price: number,
  ) {
    this.tables = new LagrangianTables(plan);
    this.floor = price * LOWEST_PRICE;
    this.pricing = new Multipliers(Float64Array.of(price), price / 2);
    this.shares = plan.form.copies.map((steps) => {
      const worth = vertexWorth(plan.instance)[plan.form.forgotten[steps[0]]];
      const values = new Float64Array(steps.length + 1).fill((worth - price / 2) / steps.length);
      values[steps.length] = price / 2;
      // The first step is a quarter of a copy's share.
      return new Multipliers(values, worth / (4 * steps.length));
    });
    this.best = { bound: Infinity, price, gain: plan.gain, edges: [] };
  }

  get price(): number {
    return this.best.price;
  }

  get bound(): number {
    return this.best.bound;
  }

  /** Solves once, and moves the multipliers. */
  improve(): void {
    const { plan, tables, instance } = this;
    const [price] = this.pricing.values;
    plan.form.copies.forEach((steps, i) => this.setGains(steps, this.shares[i].values));
    let bound = instance.offset + price * instance.k + lagrangianMargin(instance, tables, price);
    const edges: number[] = [];
    for (let component = 0; component < plan.componentWork.length; component++) {
      bound += tables.solve(component, price);
      for (const e of tables.edgesOf(component)) edges.push(e);
    }
    if (bound < this.best.bound) this.best = { bound, price, gain: tables.gain.slice(), edges };

    plan.form.copies.forEach((steps, i) => this.shares[i].descend(this.disagreement(steps)));
    this.pricing.descend([
      Math.max(-LARGEST_MISS, Math.min(LARGEST_MISS, 1 - edges.length / Math.max(1, instance.k))),
    ]);
    this.pricing.values[0] = Math.max(this.floor, this.pricing.values[0]);
    // The bonus is what a vertex pays towards its edge, so it follows half of the price.
    const rise = (this.pricing.values[0] - price) / 2;
    for (const { values } of this.shares) {
      for (let i = 0; i + 1 < values.length; i++) values[i] -= rise / (values.length - 1);
    }
  }

  reducedCosts(): ReducedCosts {
    this.tables.gain.set(this.best.gain);
    return lagrangianReducedCosts(this.instance, this.tables, this.best.price);
  }

  /** The relaxed solution, without the edges that clash at a split vertex. It may be over the budget. */
  rounded(): Matching {
    const inInstance = embedding(this.instance, this.plan.instance);
    const state = new MatchingState(this.instance);
    for (const e of this.best.edges) if (state.isOpen(inInstance[e])) state.add(inInstance[e]);
    return state.matching();
  }

  /** Whether each copy is covered, then how many are matched, less the mean of those. */
  private disagreement(steps: readonly number[]): number[] {
    const uses: number[] = [];
    let [covered, matched] = [0, 0];
    for (const step of steps) {
      const caseOf = this.plan.caseOf[this.tables.branchTaken[step]];
      uses.push(caseOf === Case.Uncovered ? 0 : 1);
      if (caseOf !== Case.Uncovered) covered++;
      if (caseOf === Case.MatchedBelow || caseOf === Case.MatchedNow) matched++;
    }
    uses.push(matched);
    for (let i = 0; i < uses.length; i++) uses[i] -= (covered + matched) / uses.length;
    return uses;
  }

  private setGains(steps: readonly number[], shares: Float64Array): void {
    const { branchStart, caseOf, form, instance } = this.plan;
    // The bonus is taken as the remainder, so that rounding cannot build up over the iterations.
    const bonus = steps.reduce(
      (rest, _, i) => rest - shares[i],
      vertexWorth(instance)[form.forgotten[steps[0]]],
    );
    steps.forEach((step, i) => {
      for (let branch = branchStart[step] + 1; branch < branchStart[step + 1]; branch++) {
        this.tables.gain[branch] = shares[i] + (caseOf[branch] === Case.MatchedInCopy ? 0 : bonus);
      }
    });
  }
}
