import type { Highs } from 'highs';
import type { Core } from '../coverage/problem';
import { estimateFrom, Relaxation } from '../coverage/relaxation';
import { Sifting } from '../coverage/sifting';
import type { BestCover } from './best-cover';
import { coverByMip } from './cover-mip';
import { byDegreeRules } from './degree-rules';
import { distanceProgramme } from './distance-programme';
import { lagrangianCover } from './lagrangian-cover';
import { LocalSearch } from './local-search';
import type { CoverProblem } from './problem';
import { type SetSystem, setSystemOf } from './set-system';

export interface CoverContext {
  /** The table entries that may be allocated. */
  readonly cells: number;
  readonly seed: number;
  loadHighs(): Promise<Highs>;
  /** Cuts a round short, once the caller needs no more. */
  readonly isEnough?: () => boolean;
  /** Whether HiGHS has this part in a stronger form elsewhere. */
  readonly isBranchedElsewhere?: (part: CoverProblem) => boolean;
}

/** A programme that fits ends the search, so it may take this many rounds' work. */
const LAGRANGIAN_SHARE = 128;
const DISTANCE_SHARE = 4;
/** The local search reports this often in a round. */
const SLICES = 4;
/** A step of the relaxation, which has all but converged after so many. */
const STEP_WORK = 2e5;
const STEP_WORK_PER_ENTRY = 60;
const MOST_STEPS = 30;
/** What HiGHS takes, about, in work and in table entries. */
const MIP_START_WORK = 1e7;
const MIP_ROOT_WORK_PER_ENTRY = 1000;
const MIP_NODE_WORK_PER_ENTRY = 100;
const MIP_START_CELLS = 1.2e7;
const MIP_CELLS_PER_ENTRY = 200;

/** The nodes that HiGHS can search on a matrix of so many entries; 0 if the work or the memory is too little for its root. */
export function mipNodesFor(entries: number, work: number, { cells }: CoverContext): number {
  const fits =
    work >= MIP_START_WORK + MIP_ROOT_WORK_PER_ENTRY * entries &&
    cells >= MIP_START_CELLS + MIP_CELLS_PER_ENTRY * entries;
  return fits ? work / (MIP_NODE_WORK_PER_ENTRY * entries) : 0;
}

/** The methods for one connected problem whose set system is known to fit. */
export class PartSolver {
  private readonly core: Core;
  private readonly search: LocalSearch;
  private relaxation?: Relaxation;
  /** What the relaxation may still take, and its steps so far. */
  private credit = 0;
  private steps = 0;
  /** The programme has given the smallest size without its edges, so only the local search has work left. */
  private boundIsExact = false;
  private mipHasEnded = false;

  constructor(
    private readonly best: BestCover,
    private readonly context: CoverContext,
  ) {
    best.adopt(byDegreeRules(best.problem));
    const { core } = setSystemOf(best.problem, Infinity) as SetSystem;
    const isChosen = new Set(best.sites);
    this.core = core;
    best.tightenBound(new Sifting(core, estimateFrom(core, [], [])).best.bound);
    this.search = new LocalSearch(
      core,
      [...core.origin.keys()].filter((site) => isChosen.has(core.origin[site])),
      context.seed,
    );
  }

  /** Gives each method about so much work. */
  async advance(work: number): Promise<void> {
    const { best, context, core } = this;
    const isDone = (): boolean => best.settled || context.isEnough?.() === true;
    for (let slice = 0; slice < SLICES && !isDone(); slice++) {
      this.relax(work / SLICES);
      best.adopt({
        edges: this.search.run(work / SLICES, best.result.bound).map((site) => core.origin[site]),
      });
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
      return best.adopt(solved);
    }

    const nodeLimit = mipNodesFor(core.sets.entries.length, work, context);
    if (nodeLimit === 0 || context.isBranchedElsewhere?.(problem)) return;
    const rule = { nodeLimit, fractionalEdges: problem.radius === 1 && !this.mipHasEnded };
    if (coverByMip(await context.loadHighs(), best, core, rule)) this.mipHasEnded = true;
  }

  /** A step waits until its work has been saved up, so a small part is mostly settled before the first. */
  private relax(work: number): void {
    const { best, core } = this;
    const stepWork = STEP_WORK + STEP_WORK_PER_ENTRY * core.sets.entries.length;
    for (
      this.credit += work;
      this.credit >= stepWork && this.steps < MOST_STEPS && !this.boundIsExact;
      this.steps++
    ) {
      this.relaxation ??= new Relaxation(core, estimateFrom(core, [], []));
      this.credit -= Math.max(stepWork, this.relaxation.improve());
      best.tightenBound(this.relaxation.best.bound);
    }
  }
}
