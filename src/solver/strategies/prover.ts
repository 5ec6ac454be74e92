import type { SolverThread } from '../context';
import { solveByMip } from '../mip/solve-by-mip';
import type { Instance, Matching } from '../model/instance';
import { coreOf, type ReducedCosts } from '../model/restrict';
import { PASSES, solveCores, solveExactly } from '../programme/exact';
import type { Search } from '../search';
import type { PrimalHeuristics } from './primal-heuristics';
import { Splitting } from './splitting';

/** The shares of a round's work for the relaxation with the better bound, and for the other. */
const LEADER_SHARE = 2;
const LAGGARD_SHARE = 0.15;
/** With this much work for each edge, a decomposition that fails is no great loss. */
const AMPLE_WORK_PER_EDGE = 3000;
/** Annealing on a core leaves out the edges that would lose more than this share of the price. */
const CORE_SLACK = 0.1;
/** What HiGHS takes, about, in work and in table entries. */
const MIP_START_WORK = 1e8;
const MIP_ROOT_WORK_PER_EDGE = 5e4;
const MIP_NODE_WORK_PER_EDGE = 100;
const MIP_START_CELLS = 1.2e7;
const MIP_CELLS_PER_EDGE = 1000;
/** The cores of a split relaxation may take the work of so many of its passes, even in an early round. */
const CORE_PASSES = 20;

interface Relaxation {
  readonly instance: Instance;
  readonly price: number;
  rounded(): Matching;
}

/** Lowers the bound. `work` is always that of the present round. */
export class Prover {
  private readonly splitting: Splitting;
  private linearBound = Infinity;
  private lastTried?: Instance;

  constructor(
    private readonly search: Search,
    private readonly heuristics: PrimalHeuristics,
    private readonly thread: SolverThread,
  ) {
    this.splitting = new Splitting(search, thread);
  }

  /** The programme on all that is left, if that is narrow. */
  solveWhole(work: number): void {
    const { instance, best, price } = this.search;
    if (instance === this.lastTried && !this.isAmple(work)) return;
    this.lastTried = instance;
    best.enter('programme');
    solveExactly(instance, best, price, { work: PASSES * work, cells: this.thread.cells });
  }

  /** Two relaxations compete for the work. The leader's cores are solved, and HiGHS gets what stays open. */
  async relax(work: number): Promise<void> {
    const { search, splitting, thread } = this;
    const { best } = search;
    const splitLeads = splitting.volunteers() || splitting.bound < this.linearBound;
    const split = splitting.advance(work * (splitLeads ? LEADER_SHARE : LAGGARD_SHARE), this.linearBound);
    if (split) this.follow(split, split.reducedCosts(), Math.max(work, CORE_PASSES * split.plan.work));

    const linear = search.relax(work * (splitLeads ? LAGGARD_SHARE : LEADER_SHARE), () => thread.catchUp());
    if (!linear || best.settled) return;
    this.linearBound = linear.reducedCosts.bound;
    if (this.linearBound > splitting.bound) return;
    this.follow(linear, linear.reducedCosts, work);

    const { instance, programme } = linear;
    const rootFits = work >= MIP_START_WORK + MIP_ROOT_WORK_PER_EDGE * instance.edgeCount;
    const memoryFits = thread.cells >= MIP_START_CELLS + MIP_CELLS_PER_EDGE * instance.edgeCount;
    if (best.settled || !linear.stalled || !rootFits || !memoryFits) return;
    best.enter('HiGHS');
    solveByMip(await thread.loadHighs(), instance, best, {
      start: search.incumbentIn(instance),
      cuts: programme.cuts,
      nodeLimit: work / (MIP_NODE_WORK_PER_EDGE * instance.edgeCount),
      poll: () => thread.catchUp(),
    });
  }

  private follow(relaxation: Relaxation, reducedCosts: ReducedCosts, work: number): void {
    const { search, thread } = this;
    const { best } = search;
    const { instance, price } = relaxation;
    best.tightenBound(reducedCosts.bound);
    search.price = price;
    search.adopt(instance, relaxation.rounded());
    if (best.gapIsWide && !this.isAmple(work)) return;
    best.enter('cores');
    solveCores(instance, reducedCosts, best, price, { work, cells: thread.cells });
    thread.catchUp();
    search.fixByReducedCosts(instance, reducedCosts);
    if (best.settled) return;
    const slack = Math.min(reducedCosts.bound - best.cutoff, CORE_SLACK * price);
    this.heuristics.anneal(work / 4, coreOf(instance, reducedCosts, reducedCosts.bound - slack));
  }

  private isAmple(work: number): boolean {
    return work >= AMPLE_WORK_PER_EDGE * this.search.instance.edgeCount;
  }
}
