import type { Goal } from './goal';
import { type Instance, lift, type Matching, roundingMargin, totalWorth, valueOf } from './model/instance';
import type { Plan } from './programme/plan';
import type { Stage } from './solution';

/** Above this share of the bound, a gap leaves no small cores. */
const WIDE_GAP = 0.02;

/** The state of a search, in the whole instance's edges and units. */
export interface SearchState {
  readonly matching: Matching;
  readonly value: number;
  readonly bound: number;
  readonly width: number;
}

/** Hears how the search goes about its work. */
export interface SearchObserver {
  stage?(stage: Stage): void;
  widestPlan?(plan: Plan): void;
  /** At any budget, no matching is worth more than `base` plus `price` for each of its edges. */
  priceLine?(base: number, price: number): void;
}

/** The incumbent, which is the best solution so far, and the best bound. Every value is recomputed from the whole instance. */
export class BestKnown implements Goal {
  private state: SearchState;

  constructor(
    readonly whole: Instance,
    private readonly onChange: (state: SearchState) => void = () => {},
    private readonly observer?: SearchObserver,
  ) {
    const bound = whole.k === 0 ? whole.offset : totalWorth(whole);
    this.state = { matching: [], value: whole.offset, bound, width: 0 };
  }

  get current(): SearchState {
    return this.state;
  }

  get incumbent(): Matching {
    return this.state.matching;
  }

  get value(): number {
    return this.state.value;
  }

  get bound(): number {
    return this.state.bound;
  }

  get width(): number {
    return this.state.width;
  }

  /** Values are whole, so a better solution is worth at least one more. */
  get cutoff(): number {
    return this.state.value + 1;
  }

  get settled(): boolean {
    return this.state.bound < this.cutoff;
  }

  get gapIsWide(): boolean {
    const { value, bound } = this.state;
    return bound - value > WIDE_GAP * bound;
  }

  offer(instance: Instance, matching: Matching): void {
    const lifted = lift(instance, matching);
    if (lifted.length > this.whole.k) throw new Error('A stage went over the budget.');
    const value = valueOf(this.whole, lifted);
    if (value > this.state.bound) throw new Error('A solution passed a bound.');
    if (value > this.state.value) this.change({ matching: lifted, value });
  }

  tightenBound(bound: number): void {
    const rounded = Math.max(this.state.value, Math.floor(bound));
    if (rounded < this.state.bound) this.change({ bound: rounded });
  }

  /** A Lagrangian bound. One on the whole instance has not relied on the cutoff, and so says something about every budget. */
  tightenByPrice(instance: Instance, bound: number, price: number): void {
    this.tightenBound(bound);
    if (instance !== this.whole) return;
    const margin = roundingMargin(0, Math.abs(bound) + price * instance.vertexCount);
    this.observer?.priceLine?.(bound - price * instance.k + margin, price);
  }

  notePlan(plan: Plan): void {
    const { width } = plan.form;
    if (width >= this.state.width) this.observer?.widestPlan?.(plan);
    if (width > this.state.width) this.change({ width });
  }

  enter(stage: Stage): void {
    if (!this.settled) this.observer?.stage?.(stage);
  }

  /** Takes in what another search has found. */
  merge(other: SearchState): void {
    this.state = betterOf(this.state, other);
  }

  private change(changes: Partial<SearchState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange(this.state);
  }
}

/** The better solution of the two, with the better bound. */
function betterOf<T extends SearchState>(a: T, b: T): T {
  const best = b.value > a.value ? b : a;
  return { ...best, bound: Math.min(a.bound, b.bound), width: Math.max(a.width, b.width) };
}
