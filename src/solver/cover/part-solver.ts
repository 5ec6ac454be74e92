import type { Highs } from 'highs';
import type { BestCover } from './best-cover';
import { coverByMip } from './cover-mip';
import { byDegreeRules } from './degree-rules';
import { distanceProgramme } from './distance-programme';
import { DualBound } from './dual-bound';
import { lagrangianCover } from './lagrangian-cover';
import { LocalSearch } from './local-search';
import { type SetSystem, setSystemOf } from './set-system';

export interface CoverContext {
  /** The table entries that may be allocated. */
  readonly cells: number;
  loadHighs(): Promise<Highs>;
  /** Cuts a round short, once the caller needs no more. */
  readonly isEnough?: () => boolean;
}

/** A programme that fits ends the search, so it may take this many rounds' work. */
const LAGRANGIAN_SHARE = 128;
const DISTANCE_SHARE = 4;
/** The local search reports this often in a round. */
const SLICES = 4;
/** What HiGHS takes, about, in work and in table entries. */
const MIP_START_WORK = 1e7;
const MIP_ROOT_WORK_PER_ENTRY = 1000;
const MIP_NODE_WORK_PER_ENTRY = 100;
const MIP_START_CELLS = 1.2e7;
const MIP_CELLS_PER_ENTRY = 200;

/** The methods for one connected problem whose set system is known to fit. */
export class PartSolver {
  private readonly system: SetSystem;
  private readonly dual: DualBound;
  private readonly search: LocalSearch;
  /** The programme has given the smallest size without its edges, so only the local search has work left. */
  private boundIsExact = false;
  private mipHasEnded = false;

  constructor(
    private readonly best: BestCover,
    private readonly context: CoverContext,
  ) {
    best.take(byDegreeRules(best.problem));
    this.system = setSystemOf(best.problem, Infinity) as SetSystem;
    this.dual = new DualBound(this.system);
    this.search = new LocalSearch(this.system, best.edges);
  }

  /** Gives each method about so much work. */
  async advance(work: number): Promise<void> {
    const { best, context, system } = this;
    const isDone = (): boolean => best.proven || context.isEnough?.() === true;
    for (let slice = 0; slice < SLICES && !isDone(); slice++) {
      best.take({ bound: this.dual.improve(work / SLICES) });
      best.take({ edges: this.search.run(work / SLICES, best.bound) });
    }
    if (isDone() || this.boundIsExact) return;

    const { problem } = best;
    const { cells } = context;
    const solved =
      problem.radius === 1
        ? lagrangianCover(problem, { work: LAGRANGIAN_SHARE * work, cells })
        : distanceProgramme(problem, { work: DISTANCE_SHARE * work, cells });
    if (solved) {
      this.boundIsExact = true;
      return best.take(solved);
    }

    const entries = system.rows.entries.length;
    if (work < MIP_START_WORK + MIP_ROOT_WORK_PER_ENTRY * entries) return;
    if (cells < MIP_START_CELLS + MIP_CELLS_PER_ENTRY * entries) return;
    const fractionalEdges = problem.radius === 1 && !this.mipHasEnded;
    const rule = { nodeLimit: work / (MIP_NODE_WORK_PER_ENTRY * entries), fractionalEdges };
    if (coverByMip(await context.loadHighs(), best, system, rule)) this.mipHasEnded = true;
  }
}
