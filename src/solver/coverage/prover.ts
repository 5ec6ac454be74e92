// Lowers the bound of a listed problem: by its relaxation, by exact search of cores, and by HiGHS.
import type { SolverContext } from '../context';
import { branchAndCut, WITHOUT_HEURISTICS } from '../mip/branch-and-cut';
import { eliminate, type Pruning } from './elimination';
import { Enumeration } from './enumeration';
import type { Incumbent } from './incumbent';
import { type DiagramBounds, solveDiagram } from './pareto';
import { type Core, isPlain, totalOf, worthOfLimits } from './problem';
import { coreFor, type ReducedCosts } from './reduced-costs';
import { type Estimate, estimateFrom, Relaxation } from './relaxation';

/** How far below the bound the first core reaches, as a share of a typical site's price, and how that grows. */
const FIRST_WINDOW = 0.01;
const WINDOW_GROWTH = 2.5;
/** The share of a round's work that one core may take, what it gets for each site, and what it may take in any memory. */
const CORE_WORK = 0.03;
const WORK_PER_SITE = 2000;
const SMALL_CORE_WORK = 2e7;
/** The share that an enumeration may take, and the sites beyond which it has no hope. */
const ENUMERATION_WORK = 0.25;
const MOST_ENUMERATED = 300;
/** Within so many windows of the incumbent the tables grow fast, so the window grows slowly and a core gets more. */
const NEAR_WINDOWS = 4;
const NEAR_GROWTH = 1.2;
const NEAR_CORE_WORK = 0.08;
/** The relaxation goes on while its last few steps closed this share of the gap. Later rounds look further back. */
const LEAST_GAIN = 0.08;
const RECENT_STEPS = 3;
const MOST_PATIENCE = 8;
/** A gap beyond this share of a typical price counts for less, since the incumbent is poor until the bound is good. */
const WIDE_GAP = 0.15;
/** It starts again once this share of its entries is left. */
const RESTART_SHARE = 0.4;
/** effort → the widest gap for that, in typical prices, if not 1. It loses the cuts, with which early rounds often end in a proof. */
const RESTART_GAPS: Partial<Record<number, number>> = { 1: 0, 2: 0.1 };
const STEPS_PER_ROUNDING = 3;
/** A diagram's arcs and patterns take about a byte for each unit of work. */
const WORK_PER_CELL = 4;

/** What HiGHS takes, about, in work and in table entries. A site weighs as much as so many entries. */
const MIP_ENTRIES_PER_SITE = 10;
const MIP_START_WORK = 1e8;
const MIP_ROOT_WORK_PER_ENTRY = 50_000;
const MIP_NODE_WORK_PER_ENTRY = 100;
const MIP_START_CELLS = 1.2e7;
const MIP_CELLS_PER_ENTRY = 100;

const MIP_RELAXATION_STEPS = 20;
/** Below this share of a typical price, a gap is left to the cores for longer. If they keep getting nowhere, HiGHS starts sooner. */
const TINY_GAP = 0.05;
const TINY_GAP_HASTE = 10;
const MOST_IDLE_SEARCHES = 4;
/** Without the elimination, only HiGHS can prove a large core. */
const LONE_HASTE = 100;

const NO_SOLUTION: DiagramBounds = { bound: -Infinity, atOwnPrices: -Infinity };

export type Thread = Pick<SolverContext<never>, 'cells' | 'enter' | 'loadHighs' | 'catchUp'>;

/** `effort` is 1 in the first round, and grows with the work. */
export class Prover {
  relaxation: Relaxation;
  /** On the problem that it was given. A later one holds only for solutions of interest. */
  readonly firstRelaxation: Relaxation;
  private gapAtShrinking = Infinity;
  /** The searches in a row that have solved no core. */
  private idleSearches = 0;

  constructor(
    problem: Core,
    start: Estimate,
    private readonly goal: Incumbent,
    private readonly thread: Thread,
  ) {
    this.relaxation = this.firstRelaxation = new Relaxation(problem, start);
    goal.tightenBound(this.relaxation.best.bound);
  }

  get problem(): Core {
    return this.relaxation.problem;
  }

  /** What a chosen site pays, on average. */
  get typicalPrice(): number {
    const { problem, relaxation } = this;
    const count = relaxation.shares.reduce((sum, share) => sum + share, 0);
    return problem.charge + worthOfLimits(problem, relaxation.best.prices) / Math.max(1, count);
  }

  /** Returns whether it has stalled. Until the incumbent is annealed, a wide gap says little about the bound. */
  relax(work: number, effort: number, isAnnealed = false): boolean {
    const { goal } = this;
    this.thread.enter('linear relaxation');
    let bounds: number[] = [];
    for (let spent = 0; spent < work && !goal.settled;) {
      if (bounds.length % STEPS_PER_ROUNDING === 0 && this.shrink(effort)) bounds = [];
      const { relaxation } = this;
      spent += relaxation.improve();
      const { bound } = relaxation.best;
      this.thread.catchUp();
      goal.tightenBound(bound);
      if (bounds.push(bound) % STEPS_PER_ROUNDING === 0) goal.offer(this.problem, relaxation.rounded());
      const gap = bound - goal.value;
      const patience =
        isAnnealed && WIDE_GAP * gap > this.typicalPrice ? 1 : Math.min(MOST_PATIENCE, 2 * effort - 1);
      const earlier = bounds.at(-1 - RECENT_STEPS * patience) ?? Infinity;
      if (
        earlier - bound <=
        LEAST_GAIN * Math.min(gap, WIDE_GAP * Math.max(isAnnealed ? gap : 0, this.typicalPrice))
      )
        return true;
    }
    return false;
  }

  searchCores(work: number): void {
    const { goal, problem } = this;
    if (goal.settled) return;
    this.thread.enter('cores');
    if (!problem.ends) this.eliminateCores(work);
    // Demands and groups make the tables large, even on few sites.
    if (isPlain(problem) || goal.settled) return;
    const core = coreFor(this.relaxation.best, goal.cutoff);
    if (!core || this.enumerate(core, ENUMERATION_WORK * work)) goal.tightenBound(goal.value);
  }

  /** Looks ever further below the bound, for as long as that is quick. */
  private eliminateCores(work: number): void {
    const { goal } = this;
    const { best } = this.relaxation;
    this.idleSearches++;
    let window = Math.max(FIRST_WINDOW * this.typicalPrice, 1);
    /** The most that a solution is worth at the prices, as far as is known. The tolerance must reach from there to `least`. */
    let ceiling = Math.min(best.bound, goal.bound + 1);
    for (let share = CORE_WORK; !goal.settled; this.thread.catchUp()) {
      const least = Math.max(goal.cutoff, Math.floor(Math.min(best.bound, goal.bound + 1) - window));
      const isLast = least === goal.cutoff;
      const tolerance = Math.max(0, ceiling - least) + 1;
      const found = this.solveCore(
        coreFor(best, least),
        { slack: best.bound - least, tolerance },
        share * work,
      );
      if (!found) return;
      this.idleSearches = 0;
      goal.tightenBound(Math.max(found.bound, found.atOwnPrices - tolerance, least - 1));
      if (isLast && found.atOwnPrices - tolerance < least) return;
      ceiling = Math.max(found.atOwnPrices, least);
      const isNear = goal.value > least - NEAR_WINDOWS * window;
      [window, share] = isNear ? [NEAR_GROWTH * window, NEAR_CORE_WORK] : [WINDOW_GROWTH * window, CORE_WORK];
    }
  }

  /** HiGHS on what the relaxation leaves, if `work` is likely to get it past its root. */
  async branch(work = Infinity): Promise<void> {
    const { goal, thread } = this;
    const isAlone = this.problem.ends !== undefined;
    if (goal.settled || (work < MIP_START_WORK && !isAlone)) return;
    const core = coreFor(this.relaxation.best, goal.cutoff)?.problem;
    if (core) goal.offer(core, []);
    if (!core?.reach.siteCount) return goal.tightenBound(goal.value);
    const { siteCount } = core.reach;
    const size = core.sets.entries.length + MIP_ENTRIES_PER_SITE * siteCount;
    const isTiny = goal.bound - goal.value < TINY_GAP * this.typicalPrice;
    const haste = isAlone
      ? LONE_HASTE
      : !isTiny
        ? 1
        : this.idleSearches < MOST_IDLE_SEARCHES
          ? 1 / TINY_GAP_HASTE
          : TINY_GAP_HASTE;
    const fits =
      work >= (isAlone ? 0 : MIP_START_WORK) + (MIP_ROOT_WORK_PER_ENTRY * size) / haste &&
      thread.cells >= MIP_START_CELLS + MIP_CELLS_PER_ENTRY * size;
    if (!fits && work < Infinity) return;
    thread.enter('HiGHS');
    // HiGHS would take far longer to find such cuts.
    const relaxation = new Relaxation(core, estimateFrom(core, this.relaxation.best.prices, []));
    for (let step = 0; step < MIP_RELAXATION_STEPS; step++) relaxation.improve();
    const run = {
      programme: relaxation.programme,
      // Where many sites tie, the items make the better branches.
      isInteger: () => true,
      offset: totalOf(core),
      mostProfit: totalOf(core) - core.offset + core.charge * siteCount,
      start: new Float64Array(siteCount + core.weight.length).fill(1, siteCount),
      options: WITHOUT_HEURISTICS,
      nodeLimit: (Math.max(1, haste) * work) / (MIP_NODE_WORK_PER_ENTRY * size),
      poll: () => thread.catchUp(),
      offer: (columns: Float64Array) =>
        goal.offer(
          core,
          [...core.origin.keys()].filter((site) => columns[site] > 0.5),
        ),
    };
    branchAndCut(await thread.loadHighs(), run, goal);
  }

  /** Starts again on what reduced costs leave, if that is much less. Steps are then quicker, and cuts stronger. */
  private shrink(effort: number): boolean {
    const { goal, problem } = this;
    const { best, shares } = this.relaxation;
    const gap = best.bound - goal.value;
    if (gap >= Math.min(this.gapAtShrinking / 2, (RESTART_GAPS[effort] ?? 1) * this.typicalPrice))
      return false;
    this.gapAtShrinking = gap;
    const core = coreFor(best, goal.cutoff);
    if (!core || core.problem.sets.entries.length >= RESTART_SHARE * problem.sets.entries.length)
      return false;
    const shareOf = new Map(Array.from(problem.origin, (site, own) => [site, shares[own]]));
    const start = {
      prices: core.prices,
      groupPrices: core.groupPrices,
      multipliers: core.repeated,
      shares: Float64Array.from(core.problem.origin, (site) => shareOf.get(site) ?? 0),
    };
    this.relaxation = new Relaxation(core.problem, start);
    return true;
  }

  /** Returns whether the work sufficed. */
  private enumerate(core: ReducedCosts, work: number): boolean {
    const { goal } = this;
    const { problem } = core;
    const quest = {
      get cutoff() {
        return goal.cutoff;
      },
      take: (sites: readonly number[]) => goal.offer(problem, sites),
    };
    return problem.reach.siteCount <= MOST_ENUMERATED && new Enumeration(problem, quest, work, core).run();
  }

  /** Undefined if the work did not suffice. */
  private solveCore(
    core: ReducedCosts | undefined,
    pruning: Pruning,
    work: number,
  ): DiagramBounds | undefined {
    if (!core) return NO_SOLUTION;
    const mostWork = Math.min(
      work + WORK_PER_SITE * core.problem.reach.siteCount,
      SMALL_CORE_WORK + WORK_PER_CELL * this.thread.cells,
    );
    const { diagram, isComplete } = eliminate(core, pruning, mostWork);
    if (!isComplete) return undefined;
    return diagram ? solveDiagram(diagram, core, this.goal, mostWork) : NO_SOLUTION;
  }
}
