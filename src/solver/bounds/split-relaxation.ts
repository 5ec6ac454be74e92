import { componentsOf } from '../../graph/components';
import { Random } from '../../graph/random';
import { greedyOrder, type Ordering } from '../decomposition/greedy-order';
import { niceForm, NONE } from '../decomposition/nice-form';
import { edgeWorth, embedding, type Instance, type Matching, vertexWorth } from '../model/instance';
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
/** The first guess at the price may be a quarter off, so its step starts long and shrinks fast. */
const FIRST_PRICE_STEP = 1.5;
const PRICE_DECAY = 0.5;
/** The price follows the share by which the count misses k, but no further than this in one pass. */
const LARGEST_MISS = 0.2;

/** Leaving edges out is not worth a copy of the instance, if this share of them would stay. */
const NEARLY_ALL = 0.9;

/** What a SplitRelaxation is planned from. */
export interface SplitOrder {
  /** Without the edges that are worth `floor` or less, so that it serves every price from there up. */
  readonly part: Instance;
  readonly floor: number;
  readonly width: number;
  readonly ordering: Ordering;
}

export function splitOrder(instance: Instance, price: number, width: number): SplitOrder {
  const floor = price * LOWEST_PRICE;
  const worth = edgeWorth(instance);
  let staying = 0;
  for (let e = 0; e < worth.length; e++) if (worth[e] > floor) staying++;
  const isWhole = staying > NEARLY_ALL * instance.edgeCount;
  const part = isWhole ? instance : restrictToWorthAbove(instance, floor);
  const ordering = greedyOrder(part, {
    least: 'degree',
    maxWidth: width,
    random: new Random(part.edgeCount),
  });
  return { part, floor: isWhole ? 0 : floor, width, ordering };
}

/** Tables with no bag wider than the order's width. */
export function splitPlan({ part, ordering, width }: SplitOrder): Plan {
  return planTables(part, niceForm(part, ordering.order, componentsOf(part), width));
}

/** The weight of the edges at the vertex of a forget step, at or below that step. */
function weightHeldBy({ form, instance, leftMember, rightMember }: Plan, step: number): number {
  const { scopeStart, left, edge } = form;
  const weightAt = (member: number): number => (edge[member] === NONE ? 0 : instance.weight[edge[member]]);
  let held = 0;
  for (let member = scopeStart[step]; member < scopeStart[step + 1]; member++) held += weightAt(member);
  const open = left[step] === NONE ? [] : [scopeStart[left[step] + 1] - 1];
  for (let member = open.pop(); member !== undefined; member = open.pop()) {
    // The member after the last stands for a vertex that a child lacks.
    if (member === edge.length) continue;
    held += weightAt(member);
    open.push(leftMember[member], rightMember[member]);
  }
  return held;
}

/** Groups of multipliers. Each group moves against its subgradient, by a step that grows until the direction turns. */
class Multipliers {
  readonly values: Float64Array;
  readonly gradient: Float64Array;
  /** group → its step */
  readonly step: Float64Array;
  private readonly previous: Float64Array;

  /** `start` has each group's first multiplier, and one more ends the last. */
  constructor(
    readonly start: Int32Array,
    private readonly decay = STEP_DECAY,
  ) {
    const count = start[start.length - 1];
    [this.values, this.gradient] = [new Float64Array(count), new Float64Array(count)];
    this.previous = new Float64Array(count);
    this.step = new Float64Array(start.length - 1);
  }

  descend(): void {
    const { start, values, gradient, previous, step } = this;
    for (let group = 0; group < step.length; group++) {
      let agreement = 0;
      let moves = false;
      for (let i = start[group]; i < start[group + 1]; i++) {
        agreement += gradient[i] * previous[i];
        moves ||= gradient[i] !== 0;
      }
      if (!moves) continue;
      step[group] *= agreement > 0 ? STEP_GROWTH : agreement < 0 ? this.decay : 1;
      for (let i = start[group]; i < start[group + 1]; i++)
        values[i] -= step[group] * (previous[i] = gradient[i]);
    }
  }
}

/**
 * A bound for graphs that are a little too wide. Vertices in the widest bags are split into copies, and the priced
 * programme solves what is left. Multipliers make the copies agree: a covered copy gains its share, and a matched copy
 * a bonus as well. The shares and one bonus add up to the vertex's worth, so every true solution keeps its value.
 */
export class SplitRelaxation {
  private readonly tables: LagrangianTables;
  /** A group for each split vertex: the shares of its copies, then the bonus. */
  private readonly shares: Multipliers;
  /** share → its copy's step */
  private readonly stepOf: Int32Array;
  private readonly pricing = new Multipliers(Int32Array.of(0, 1), PRICE_DECAY);
  private best: { bound: number; price: number; shares: Float64Array; edges: Matching };

  constructor(
    readonly instance: Instance,
    readonly plan: Plan,
    price: number,
    private readonly floor: number,
  ) {
    const { copies, forgotten } = plan.form;
    this.tables = new LagrangianTables(plan);
    this.pricing.values[0] = price;
    this.pricing.step[0] = FIRST_PRICE_STEP * price;
    const start = new Int32Array(copies.length + 1);
    copies.forEach(({ length }, group) => (start[group + 1] = start[group] + length + 1));
    const { values, step } = (this.shares = new Multipliers(start));
    this.stepOf = new Int32Array(values.length);
    copies.forEach((steps, group) => {
      const worth = vertexWorth(plan.instance)[forgotten[steps[0]]];
      this.stepOf.set(steps, start[group]);
      // A copy's first share follows the weight of the edges that it holds.
      const held = steps.map((copy) => weightHeldBy(plan, copy));
      const all = held.reduce((sum, weight) => sum + weight);
      held.forEach((weight, i) => {
        values[start[group] + i] = (worth - price / 2) * (all > 0 ? weight / all : 1 / steps.length);
      });
      values[start[group + 1] - 1] = price / 2;
      // The first step is a quarter of a copy's share.
      step[group] = worth / (4 * steps.length);
    });
    this.best = { bound: Infinity, price, shares: values, edges: [] };
  }

  get price(): number {
    return this.best.price;
  }

  get bound(): number {
    return this.best.bound;
  }

  /** Solves once, and moves the multipliers. */
  improve(): void {
    const { plan, tables, instance, shares, pricing } = this;
    const [price] = pricing.values;
    this.setGains(shares.values);
    let bound = instance.offset + price * instance.k + lagrangianMargin(instance, tables, price);
    const edges: number[] = [];
    for (let component = 0; component < plan.componentWork.length; component++) {
      bound += tables.solve(component, price);
      tables.edgesOf(component, edges);
    }
    if (bound < this.best.bound) this.best = { bound, price, shares: shares.values.slice(), edges };

    this.findDisagreement();
    shares.descend();
    const miss = 1 - edges.length / Math.max(1, instance.k);
    pricing.gradient[0] = Math.max(-LARGEST_MISS, Math.min(LARGEST_MISS, miss));
    pricing.descend();
    pricing.values[0] = Math.max(this.floor, pricing.values[0]);
    // The bonus is what a vertex pays towards its edge, so it follows half of the price.
    const rise = (pricing.values[0] - price) / 2;
    const { start, values } = shares;
    for (let group = 0; group + 1 < start.length; group++) {
      const bonus = start[group + 1] - 1;
      for (let i = start[group]; i < bonus; i++) values[i] -= rise / (bonus - start[group]);
    }
  }

  reducedCosts(): ReducedCosts {
    this.setGains(this.best.shares);
    return lagrangianReducedCosts(this.instance, this.tables, this.best.price);
  }

  /** The relaxed solution, without the edges that clash at a split vertex. It may be over the budget. */
  rounded(): Matching {
    const { source, target, vertexCount } = this.plan.instance;
    const inInstance = embedding(this.instance, this.plan.instance);
    const covered = new Uint8Array(vertexCount);
    const matching: number[] = [];
    for (const e of this.best.edges) {
      if (covered[source[e]] | covered[target[e]]) continue;
      covered[source[e]] = covered[target[e]] = 1;
      matching.push(inInstance[e]);
    }
    return matching;
  }

  /** For each split vertex: whether each copy is covered, then how many are matched, less the mean of those. */
  private findDisagreement(): void {
    const { start, gradient } = this.shares;
    for (let group = 0; group + 1 < start.length; group++) {
      const bonus = start[group + 1] - 1;
      let covered = 0;
      let matched = 0;
      for (let i = start[group]; i < bonus; i++) {
        const caseOf = this.plan.caseOf[this.tables.branchTaken[this.stepOf[i]]];
        covered += gradient[i] = caseOf === Case.Uncovered ? 0 : 1;
        if (caseOf === Case.MatchedBelow || caseOf === Case.MatchedNow) matched++;
      }
      gradient[bonus] = matched;
      for (let i = start[group]; i <= bonus; i++)
        gradient[i] -= (covered + matched) / (bonus + 1 - start[group]);
    }
  }

  private setGains(shares: Float64Array): void {
    const { branchStart, caseOf, form, instance } = this.plan;
    const { start } = this.shares;
    const worth = vertexWorth(instance);
    for (let group = 0; group + 1 < start.length; group++) {
      const end = start[group + 1] - 1;
      // The bonus is taken as the remainder, so that rounding cannot build up over the iterations.
      let bonus = worth[form.forgotten[this.stepOf[start[group]]]];
      for (let i = start[group]; i < end; i++) bonus -= shares[i];
      for (let i = start[group]; i < end; i++) {
        for (let branch = branchStart[this.stepOf[i]] + 1; branch < branchStart[this.stepOf[i] + 1]; branch++)
          this.tables.gain[branch] = shares[i] + (caseOf[branch] === Case.MatchedInCopy ? 0 : bonus);
      }
    }
  }
}
