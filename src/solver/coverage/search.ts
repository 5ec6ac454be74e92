// The search for one coverage problem, in rounds of growing work. Start here.
import { Random } from '../../graph/random';
import type { SolverThread } from '../context';
import { decided, type Part } from './core';
import { undominated } from './dominance';
import { greedy, hubsOf, QUICK_ENTRIES, spreadSites } from './greedy';
import { Incumbent } from './incumbent';
import type { Placement } from './placement';
import { PrimalHeuristics } from './primal-heuristics';
import {
  type Core,
  evenPrices,
  hasGroups,
  hasUnitDemands,
  isPlain,
  lift,
  type Prices,
  totalOf,
  type WholeProblem,
} from './problem';
import { Prover, type Thread } from './prover';
import { estimateFrom, type Relaxation } from './relaxation';
import { estimateIn, inBlocks, Sifting } from './sifting';

/** The first round's work. Each round has GROWTH times that of the last. */
const FIRST_WORK = 2e7;
const FIRST_WORK_PER_ENTRY = 2000;
const GROWTH = 2;
/** Many entries make a relaxation dear, but no core easier. */
const MOST_CORE_ROUND = 3e8;
/** The first round searches for this many entries at most, and its relaxation has the second number. */
const FIRST_SEARCHED = 6e7;
const FIRST_SIFTED = 5e5;
/** Or so many times the incumbent's entries, if that is more. */
const FIRST_LAYERS = 7;
/** A prover takes over from sifting once what is left has no more than so many times those entries. */
const PROVER_GROWTH = 2;
/** A prover holds its entries some seven times at four bytes, and their programme at up to forty. A cell has eight. */
const CELLS_PER_ENTRY = 8;
/** The first round's annealing. */
const ANNEALING_WORK = 3e8;
const SMALL_ENTRIES = 5e5;
/** Among shorter lists than this, looking for dominated sites costs more than it saves. */
const SHORT_LIST = 12;
/** Hubs are set aside if that leaves so many times fewer entries. */
const HUB_SAVING = 8;
/** The share of a round's annealing that a lone thread does while its bound is falling. */
const SMALL_SHARE = 1 / 16;
const LARGE_SHARE = 1 / 2;
/** Sifting stops for a round after so many steps, or one that closes less than this share of the gap. */
const SIFTING_STEPS = 4;
const LEAST_GAIN = 0.03;
/** With a gap of so many typical prices, cores are tried only once in so many rounds. */
const FAR_PRICES = 2;
const FAR_ROUNDS = 4;

export type Team = Thread & Pick<SolverThread, 'index' | 'count' | 'seed' | 'recruit'>;

/** All of a problem, if that is quick to list. */
export function listed(problem: WholeProblem, cells: number): Part | undefined {
  const { reach, expectedEntries } = problem;
  const room = Math.min(QUICK_ENTRIES, cells / CELLS_PER_ENTRY);
  if (expectedEntries > 2 * room || !reach.fitsIn(room)) return undefined;
  return expectedEntries < SHORT_LIST * reach.siteCount ? decided(problem) : undominated(decided(problem));
}

/** Thread 0 lowers the bound and the others improve the answer. A thread that is alone does both. */
export class CoverageSearch {
  private prover?: Prover;
  private sifting?: Sifting;
  /** Hands the other threads a start for their annealing. */
  onProposal?: (sites: readonly number[]) => void;
  readonly heuristics: PrimalHeuristics;
  /** Greedy's, until there is a relaxation. */
  private prices: Prices = [];
  private hubs: readonly number[] = [];
  private round = 0;

  /** It finds a first answer. `core` holds a best solution, if it is given. */
  constructor(
    readonly problem: WholeProblem,
    readonly best: Incumbent,
    private readonly thread: Team,
    core?: Core,
  ) {
    thread.enter('greedy');
    const first = core ? greedy(core) : greedy(problem, spreadSites(problem));
    this.adopt(first);
    if (!core && thread.index === 0 && isPlain(problem) && problem.charge === 0) this.hubs = hubsOf(first);
    if (core) this.prover = new Prover(core, estimateFrom(core, this.prices, first.sites), best, thread);
    this.heuristics = new PrimalHeuristics(problem, best, this.prices, thread, new Random(thread.seed));
  }

  /** A bound, and its slope in each limit. It holds for smaller capacities too. */
  get line(): { bound: number; prices: Prices } | undefined {
    return this.sifting?.best ?? this.prover?.firstRelaxation.best;
  }

  /** Goes on until the search is settled or has had so many rounds. `onStep` is called at least once, and may end it. */
  async run(rounds = Infinity, onStep = (): boolean | void => {}): Promise<void> {
    const { best, thread, heuristics } = this;
    const isOver = (): boolean => onStep() === true || best.settled;
    if (thread.index === 1 && this.problem.expectedEntries > FIRST_SEARCHED) heuristics.startFromGreedy();
    for (; !isOver() && this.round < rounds; this.round++) {
      const effort = GROWTH ** this.round;
      if (thread.index === 0 && !this.isBeginning) thread.recruit();
      const isStuck = thread.index > 0 || !(await this.lowerBound(effort, isOver));
      const share = isStuck ? 1 : thread.count > 1 ? 0 : this.isSmall ? SMALL_SHARE : LARGE_SHARE;
      if (share > 0 && !isOver()) this.improve(share * ANNEALING_WORK * effort);
    }
  }

  protected improve(work: number): void {
    this.heuristics.anneal(work);
  }

  private get isSmall(): boolean {
    return (this.prover?.problem.sets.entries.length ?? Infinity) < SMALL_ENTRIES;
  }

  /** A small problem's first round ends sooner alone: it needs the other core for compiling. */
  private get isBeginning(): boolean {
    return this.round === 0 && this.isSmall;
  }

  /** Returns whether a proof may be near, or the bound is still falling. */
  private async lowerBound(effort: number, isOver: () => boolean): Promise<boolean> {
    const { best } = this;
    await this.searchBesideHubs();
    if (isOver()) return true;
    const isFalling = this.prover !== undefined || this.sift(effort, isOver);
    const { prover } = this;
    if (!prover || isOver()) return isFalling;
    const work =
      (FIRST_WORK + FIRST_WORK_PER_ENTRY * prover.firstRelaxation.problem.sets.entries.length) * effort;
    const isAnnealed = this.round > 1 || !this.isSmall;
    const hasStalled = prover.relax(work, effort, isAnnealed);
    if (isOver()) return true;
    if (!this.isBeginning) this.proposeFrom(prover.relaxation);
    const isFar = isAnnealed && best.bound - best.value > FAR_PRICES * prover.typicalPrice;
    if (isFar && !prover.problem.ends && this.round % FAR_ROUNDS < FAR_ROUNDS - 1) return !hasStalled;
    prover.searchCores(Math.min(work, MOST_CORE_ROUND * effort));
    if (!this.isBeginning || !prover.problem.ends) await prover.branch(work);
    return !(isFar && hasStalled);
  }

  /** Where a few hubs make the lists long, the problem with those for nothing is small, and bounds this one closely. */
  private async searchBesideHubs(): Promise<void> {
    const { problem, best, thread } = this;
    const { hubs } = this;
    this.hubs = [];
    if (hubs.length === 0 || problem.expectedEntries < FIRST_SEARCHED) return;
    const rest = { ...problem.given(hubs), limits: problem.limits };
    if (rest.expectedEntries > problem.expectedEntries / HUB_SAVING) return;
    const found: Incumbent = new Incumbent(rest.offset, totalOf(rest), () => best.tightenBound(found.bound));
    const alone = { ...thread, catchUp() {}, recruit() {} };
    const offer = (): void => best.offer(problem, hubs.concat(found.sites));
    await new CoverageSearch(rest, found, alone, listed(rest, thread.cells)?.core).run(1, offer);
  }

  /** A first bound and greedy on every site. If the entries are more than `most`, only a bound, from blocks of sites. */
  survey(most = Infinity): void {
    const { problem, best, thread, prices } = this;
    const blockSize = hasUnitDemands(problem) ? Math.ceil(problem.expectedEntries / most) : 1;
    if (this.prover || this.sifting?.problem === problem || best.settled) return;
    thread.enter('linear relaxation');
    const whole = blockSize > 1 ? inBlocks(problem, 2 * blockSize, thread.cells / CELLS_PER_ENTRY) : problem;
    const shares = new Float64Array(whole.reach.siteCount);
    const multipliers = problem.weight.map((weight, i) => weight / problem.demand[i]);
    this.sifting = new Sifting(whole, { prices, multipliers, shares });
    best.tightenBound(this.sifting.best.bound);
    if (whole !== problem) return;
    thread.enter('greedy');
    const found = greedy(problem);
    this.adopt(found);
    thread.enter('linear relaxation');
    this.sifting.restartFrom(estimateFrom(problem, this.prices, found.sites));
    best.tightenBound(this.sifting.best.bound);
  }

  /** HiGHS on what the first bound leaves, if that fits the memory. */
  async branch(): Promise<void> {
    this.survey();
    this.prover ??= this.proverWithin(Infinity);
    await this.prover?.branch();
  }

  private proposeFrom(relaxation: Relaxation): void {
    const own = relaxation.rounded();
    const sites = lift(relaxation.problem, own);
    // Sifting's relaxation lacks the groups.
    if (hasGroups(this.problem)) this.best.offer(this.problem, sites);
    else this.best.offer(relaxation.problem, own);
    if (this.thread.count > 1) this.onProposal?.(sites);
    else this.heuristics.proposal = sites;
  }

  private adopt(placement: Placement): void {
    if (!isPlain(placement.problem)) placement.prune();
    this.best.take(lift(placement.problem, placement.sites), placement.value);
    this.prices = evenPrices(placement.problem).map((price) => price * placement.margin);
  }

  /** Returns whether the bound is still falling. */
  private sift(effort: number, isOver: () => boolean): boolean {
    const { problem, best, thread } = this;
    this.survey(FIRST_SEARCHED * effort ** 2);
    const { sifting } = this;
    if (sifting?.problem !== problem) return true;
    const layer = best.sites.reduce((sum, site) => sum + problem.reach.sizeOf(site), 0);
    const entries = Math.min(
      Math.max(FIRST_SIFTED, FIRST_LAYERS * layer) * effort,
      thread.cells / CELLS_PER_ENTRY / 2,
    );
    let isFalling = true;
    for (let step = 0; step < SIFTING_STEPS && isFalling && !this.prover && !isOver(); step++) {
      const before = sifting.best.bound;
      const relaxation = sifting.improve(entries);
      thread.catchUp();
      best.tightenBound(sifting.best.bound);
      isFalling = step === 0 || Math.abs(before - sifting.latest.bound) > LEAST_GAIN * (before - best.value);
      this.proposeFrom(relaxation);
      this.prover = this.proverWithin(PROVER_GROWTH * entries);
    }
    return isFalling;
  }

  private proverWithin(entries: number): Prover | undefined {
    const { best, thread } = this;
    const { sifting } = this;
    const part = sifting?.coreFor(best.cutoff, Math.min(entries, thread.cells / CELLS_PER_ENTRY));
    return sifting && part && new Prover(part.core, estimateIn(part, sifting.best), best, thread);
  }
}
