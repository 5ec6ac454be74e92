import { splitPlan, SplitRelaxation } from '../bounds/split-relaxation';
import type { SolverThread } from '../context';
import { candidateCount, type Instance } from '../model/instance';
import { restrictToWorthAbove } from '../model/restrict';
import { fits } from '../programme/choose-plan';
import type { Plan } from '../programme/plan';
import type { Search } from '../search';

const FIRST_WIDTH = 5;
/** With more edges than this, it starts one narrower. */
const LARGE = 50_000;
/** It goes on past so many passes only while the recent ones closed a good share of the gap. */
const PASSES = 45;
const RECENT_PASSES = 15;
const LEAST_GAIN = 0.12;
/** After so many passes, it gives up if it could not overtake its rival at its present pace. */
const TRIAL_PASSES = 12;
/** A first pass costs about this for each edge. */
const WORK_PER_EDGE = 300;
/** A graph suits splitting if it has no more edges for each vertex than this, and needs no greater share split. */
const SPARSE = 2.6;
const FEW_SPLITS = 0.1;
/** It starts again from the first width once this share of the candidates is left. */
const RESTART_SHARE = 0.7;

/** Runs split relaxations of growing width. One cannot stop half way, so its shares of the work are saved up. */
export class Splitting {
  /** The best of its bounds. */
  bound = Infinity;
  private width = FIRST_WIDTH;
  private credit = 0;
  private cost = 0;
  private candidates = Infinity;
  private prepared?: { readonly instance: Instance; readonly price: number; readonly plan: Plan };

  constructor(
    private readonly search: Search,
    private readonly thread: SolverThread,
  ) {}

  /** Looks at an instance that is new or has shrunk, and returns whether it should be split before all else. */
  volunteers(): boolean {
    const { instance, price } = this.search;
    if (candidateCount(instance) > RESTART_SHARE * this.candidates) return false;
    this.candidates = candidateCount(instance);
    this.width = FIRST_WIDTH - (instance.edgeCount > LARGE ? 1 : 0);
    this.cost = PASSES * WORK_PER_EDGE * instance.edgeCount;
    const part = restrictToWorthAbove(instance, price);
    if (part.edgeCount > SPARSE * part.vertexCount) return false;
    this.search.best.enter('split relaxation');
    const plan = splitPlan(instance, price, this.width);
    if (plan.form.copies.length > FEW_SPLITS * plan.instance.vertexCount) return false;
    this.prepared = { instance, price, plan };
    return true;
  }

  /** Adds `work` to its savings. If they suffice, runs a relaxation, and returns it if it beats `rivalBound`. */
  advance(work: number, rivalBound: number): SplitRelaxation | undefined {
    const { search, thread, prepared } = this;
    this.prepared = undefined;
    this.credit += work;
    if (!prepared && this.credit < this.cost) return undefined;
    search.best.enter('split relaxation');
    const { instance, price } = prepared ?? search;
    const plan = prepared?.plan ?? splitPlan(instance, price, this.width);
    this.cost = Infinity;
    if (!fits(plan, { work: Infinity, cells: thread.cells / 2 })) return undefined;

    const relaxation = new SplitRelaxation(instance, plan, price);
    const passes = this.converge(relaxation, rivalBound);
    this.credit = Math.max(0, this.credit - passes * plan.work);
    this.cost = 2 * PASSES * plan.work;
    this.width++;
    this.bound = Math.min(this.bound, relaxation.bound);
    return relaxation.bound <= rivalBound && !search.best.settled ? relaxation : undefined;
  }

  /** Improves a relaxation for as long as that pays, and returns the passes that it took. */
  private converge(relaxation: SplitRelaxation, rivalBound: number): number {
    const { best } = this.search;
    const bounds: number[] = [];
    while (!best.settled) {
      relaxation.improve();
      this.thread.catchUp();
      const { bound } = relaxation;
      best.tightenBound(bound);
      const passes = bounds.push(bound);
      const gainOver = (last: number): number => bounds[passes - 1 - last] - bound;
      if (passes === TRIAL_PASSES && bound - 2 * gainOver(TRIAL_PASSES / 2) > rivalBound) break;
      if (passes >= PASSES && gainOver(RECENT_PASSES) <= LEAST_GAIN * (bound - best.value)) break;
    }
    return bounds.length;
  }
}
