// The search for one coverage problem: its incumbent and bound, and the rounds of `auto`.
import type { SolverContext } from '../context';
import { eliminate, type Pruning } from './elimination';
import { evenPrices, Placement, worthOfMeans } from './greedy';
import { coreFor, type Losses } from './losses';
import { solveCoverageByMip } from './mip';
import type { Coverage, CoverageGoal } from './problem';
import { CoverageRelaxation } from './relaxation';
import { type DiagramBounds, solveDiagram } from './spending';

/** The first round's work. Each round has GROWTH times that of the last. */
const FIRST_WORK = 2e7;
const FIRST_WORK_PER_ENTRY = 2000;
const GROWTH = 2;
const FIRST_BEAM = 32;
/** How far below the bound the first exact core reaches, and the first beam, as shares of a typical set's price. */
const FIRST_WINDOW = 0.01;
const WINDOW_GROWTH = 3;
const BEAM_WINDOW = 0.04;
const BEAM_TOLERANCE = 0.1;
/** The share of a round's work that one core may take. */
const CORE_WORK = 0.03;
/** The relaxation goes on while its last few steps closed this share of the gap. */
const LEAST_GAIN = 0.08;
/** A gap counts as no wider than this share of a typical price, since the incumbent is poor until the bound is good. */
const WIDE_GAP = 0.15;
const RECENT_STEPS = 3;
const STEPS_PER_ROUNDING = 3;
/** A diagram's arcs and patterns take about a byte for each unit of work. */
const WORK_PER_CELL = 4;

/** What HiGHS takes, about, in work and in table entries. A set weighs as much as so many entries. */
const MIP_ENTRIES_PER_SET = 10;
const MIP_START_WORK = 5e8;
const MIP_ROOT_WORK_PER_ENTRY = 50_000;
const MIP_NODE_WORK_PER_ENTRY = 100;
const MIP_START_CELLS = 1.2e7;
const MIP_CELLS_PER_ENTRY = 100;

/** Every value is recomputed from the problem that a solution is offered in. */
export class CoverageSearch implements CoverageGoal {
  /** The graph's edges. */
  edges: readonly number[];
  value: number;
  bound: number;
  private relaxation?: CoverageRelaxation;
  private round = 0;

  constructor(
    readonly problem: Coverage,
    private readonly thread: Pick<SolverContext<never>, 'cells' | 'enter' | 'loadHighs'>,
    private readonly listener: { isAffordable(edges: readonly number[]): boolean; onChange(): void },
  ) {
    [this.edges, this.value] = [problem.taken, problem.offset];
    this.bound = problem.weight.reduce((sum, weight) => sum + weight, problem.offset);
  }

  get cutoff(): number {
    return this.value + 1;
  }

  get settled(): boolean {
    return this.bound < this.cutoff;
  }

  /** The best multipliers so far. */
  get losses(): Losses | undefined {
    return this.relaxation?.best;
  }

  offer(problem: Coverage, sets: readonly number[]): void {
    const placement = new Placement(problem);
    let value = problem.offset;
    for (const set of sets) {
      if (!placement.fits(set)) throw new Error('A stage went over the budget.');
      const gain = placement.gainOf(set);
      if (gain > 0) placement.add(set);
      value += gain;
    }
    if (value <= this.value) return;
    const edges = problem.taken.concat(placement.sets.map((set) => problem.edge[set]));
    if (!this.listener.isAffordable(edges)) return;
    if (value > this.bound) throw new Error('A solution passed a bound.');
    [this.edges, this.value] = [edges, value];
    this.listener.onChange();
  }

  tightenBound(bound: number): void {
    const rounded = Math.max(this.value, Math.floor(bound));
    if (rounded >= this.bound) return;
    this.bound = rounded;
    this.listener.onChange();
  }

  /** The first answer and the first bound. */
  begin(): CoverageRelaxation {
    if (this.relaxation) return this.relaxation;
    const { problem } = this;
    this.thread.enter('greedy');
    const placement = new Placement(problem).fill(evenPrices(problem));
    this.offer(problem, placement.sets);
    this.relaxation = new CoverageRelaxation(problem, placement);
    this.tightenBound(this.relaxation.best.bound);
    return this.relaxation;
  }

  /** Goes on until the search is settled, or has had so many rounds. */
  async run(rounds = Infinity): Promise<void> {
    const relaxation = this.begin();
    for (; this.round < rounds && !this.settled; this.round++) {
      const work =
        (FIRST_WORK + FIRST_WORK_PER_ENTRY * this.problem.sets.entries.length) * GROWTH ** this.round;
      this.relax(relaxation, work);
      if (!this.settled) this.searchCores(relaxation, work);
      if (!this.settled) await this.branch(work);
    }
  }

  /** HiGHS on what the relaxation leaves, if `work` is likely to get it past its root. */
  async branch(work = Infinity): Promise<void> {
    const core = coreFor(this.begin().best, this.cutoff)?.problem;
    if (!core) return this.tightenBound(this.value);
    const size = core.sets.entries.length + MIP_ENTRIES_PER_SET * core.cost.length;
    const fits =
      work >= MIP_START_WORK + MIP_ROOT_WORK_PER_ENTRY * size &&
      this.thread.cells >= MIP_START_CELLS + MIP_CELLS_PER_ENTRY * size;
    if (!fits && work < Infinity) return;
    this.thread.enter('HiGHS');
    solveCoverageByMip(await this.thread.loadHighs(), core, this, work / (MIP_NODE_WORK_PER_ENTRY * size));
  }

  private relax(relaxation: CoverageRelaxation, work: number): void {
    this.thread.enter('linear relaxation');
    const bounds: number[] = [];
    for (let spent = 0; spent < work && !this.settled;) {
      spent += relaxation.improve();
      const { bound } = relaxation.best;
      this.tightenBound(bound);
      if (bounds.push(bound) % STEPS_PER_ROUNDING === 0) this.offer(this.problem, relaxation.rounded());
      const earlier = bounds.at(-1 - RECENT_STEPS * (this.round + 1)) ?? Infinity;
      if (
        earlier - bound <
        LEAST_GAIN * Math.min(bound - this.value, WIDE_GAP * this.typicalPrice(relaxation.best))
      )
        break;
    }
  }

  /** What a chosen set pays, on average. */
  private typicalPrice({ prices }: Losses): number {
    return worthOfMeans(this.problem, prices) / Math.max(1, this.edges.length - this.problem.taken.length);
  }

  /** Looks ever further below the bound, for as long as that is quick. Failing a proof, a beam looks for better edges. */
  private searchCores({ best, plain }: CoverageRelaxation, work: number): void {
    this.thread.enter('cores');
    const price = this.typicalPrice(best);
    const effort = GROWTH ** this.round;
    const mostWork = Math.min(CORE_WORK * work, FIRST_WORK + WORK_PER_CELL * this.thread.cells);
    let tolerance = Infinity;
    for (
      let window = Math.max(FIRST_WINDOW * price, 1.5 * (best.bound - this.bound), 1);
      !this.settled;
      window *= WINDOW_GROWTH
    ) {
      const least = Math.max(this.cutoff, Math.floor(best.bound - window));
      const slack = best.bound - least;
      // What the tolerance prunes lies that far below the prices' own bound, which the last diagram has told.
      tolerance = Math.min(slack + 1, tolerance + window);
      const core = coreFor(best, least);
      const found = core ? this.solveCore(core, { slack, tolerance, beam: Infinity }, mostWork) : NO_SOLUTION;
      if (!found) break;
      this.tightenBound(Math.max(found.bound, found.atOwnPrices - tolerance, least - 1));
      if (least <= this.cutoff && tolerance > slack) return;
      tolerance = Math.max(0, found.atOwnPrices - least);
    }
    const guess = this.settled
      ? undefined
      : coreFor(best, Math.max(this.cutoff, best.bound - BEAM_WINDOW * price * effort), plain);
    if (guess)
      this.solveCore(
        guess,
        {
          slack: guess.bound - this.cutoff,
          tolerance: BEAM_TOLERANCE * price * effort,
          beam: FIRST_BEAM * effort,
        },
        mostWork,
      );
  }

  /** Undefined if the work or the beam did not suffice. */
  private solveCore(core: Losses, pruning: Pruning, mostWork: number): DiagramBounds | undefined {
    const { diagram, isComplete } = eliminate(core, pruning, mostWork);
    const bounds = diagram ? solveDiagram(diagram, core, this, mostWork) : NO_SOLUTION;
    return isComplete ? bounds : undefined;
  }
}

const NO_SOLUTION: DiagramBounds = { bound: -Infinity, atOwnPrices: -Infinity };
