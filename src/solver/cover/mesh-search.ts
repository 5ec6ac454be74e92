// A cover of radius 1 as a matching, as some smallest one is. In that form annealing finds the regular patterns of a mesh,
// and the cuts on its squares and pentagons hold: on a grid they show that a third of the vertices' count is needed.
import { Random } from '../../graph/random';
import { flagged } from '../../graph/subgraph';
import { CycleSeparator } from '../bounds/cycle-cuts';
import { LinearProgramme } from '../bounds/linear-programme';
import { anneal } from '../heuristics/anneal';
import { greedy } from '../heuristics/greedy';
import { PrimalDual } from '../linear/primal-dual';
import { branchAndCut, WITHOUT_HEURISTICS } from '../mip/branch-and-cut';
import { type Instance, type Matching, withBudget } from '../model/instance';
import { matchingFor, type Translation } from '../model/whole-instance';
import type { BestCover } from './best-cover';
import { translateCover } from './lagrangian-cover';
import { type CoverContext, mipNodesFor } from './part-solver';

/** One move of annealing, in units of work. Past so many moves for each vertex, several runs do better than one. */
const MOVE_WORK = 12;
const LONGEST_RUN = 20_000;
const COOLING = { from: 0.17, to: 0.11 };
/** What an edge costs in the programme, so that its multipliers are of the size that they have in MaxED's. */
const PRICE = 4;
const EPOCHS = 2;
const ITERATIONS = 96;
const MOST_STEPS = 30;
/** With fewer cuts than this for each vertex it is no mesh, and the other methods do better. */
const LEAST_CUTS = 0.25;
/** HiGHS is slow on these rows, and cannot be paused, so it waits until annealing has had its chance. */
const MIP_SHARE = 1 / 64;

export class MeshSearch {
  private readonly method: PrimalDual;
  private readonly random: Random;
  /** What the relaxation may still take, and its steps so far. */
  private credit = 0;
  private steps = 0;

  private constructor(
    private readonly best: BestCover,
    private readonly context: CoverContext,
    private readonly translation: Translation,
    private readonly programme: LinearProgramme,
  ) {
    const multipliers = new Float64Array(programme.rowCount);
    this.method = new PrimalDual(programme, { solution: programme.columnsOf(this.incumbent), multipliers });
    this.random = new Random(context.seed);
  }

  /** Undefined unless the graph is a mesh. */
  static of(best: BestCover, context: CoverContext): MeshSearch | undefined {
    const translation = translateCover(best.problem);
    const programme = coverProgramme(translation.instance);
    const isMesh = programme.rowCount - programme.firstCutRow >= LEAST_CUTS * best.problem.vertexCount;
    return isMesh ? new MeshSearch(best, context, translation, programme) : undefined;
  }

  /** Gives each method about so much work. */
  async advance(work: number): Promise<void> {
    const { programme, translation, context } = this;
    this.relax(work / 2);
    const runs = Math.ceil(work / MOVE_WORK / (LONGEST_RUN * translation.instance.vertexCount));
    for (let run = 0; run < runs && !this.isDone; run++) this.anneal(work / MOVE_WORK / runs);
    const nodeLimit = mipNodesFor(programme.entryCount, MIP_SHARE * work, context);
    if (nodeLimit > 0 && !this.isDone) await this.branch(nodeLimit);
  }

  private get isDone(): boolean {
    return this.best.settled || this.context.isEnough?.() === true;
  }

  private get incumbent(): Matching {
    return matchingFor(this.translation, this.best.sites);
  }

  private relax(work: number): void {
    const { programme, method } = this;
    for (this.credit += work; this.credit > 0 && this.steps < MOST_STEPS && !this.isDone; this.steps++) {
      this.credit -= method.run(EPOCHS, ITERATIONS);
      const { multipliers } = method.point;
      const { bound } = programme.boundOf(multipliers, programme.reducedProfits(multipliers), 0);
      this.best.tightenBound(bound / PRICE);
    }
  }

  /** It looks for the most that one edge fewer can dominate. */
  private anneal(moves: number): void {
    const { best, translation } = this;
    const instance = withBudget(translation.instance, best.sites.length - 1);
    const start = greedy(instance, this.incumbent).matching;
    for (const found of anneal(instance, start, { ...COOLING, moves }, this.random))
      best.take(translation.graphEdges(found), Infinity);
  }

  private async branch(nodeLimit: number): Promise<void> {
    const { best, translation, programme } = this;
    const { vertexCount, candidate } = translation.instance;
    const candidates = flagged(candidate);
    const run = {
      programme,
      isInteger: (column: number) => column < vertexCount + candidates.length,
      offset: 0,
      mostProfit: PRICE * candidates.length,
      start: programme.columnsOf(this.incumbent),
      nodeLimit,
      options: WITHOUT_HEURISTICS,
      offer(columns: Float64Array) {
        const chosen = candidates.filter((e) => columns[programme.chosenColumn[e]] > 0.5);
        best.take(translation.graphEdges(chosen), Infinity);
      },
    };
    branchAndCut(await this.context.loadHighs(), run, best.inParts(PRICE));
  }
}

/** MaxED's programme, in which the row of each needed edge is an equation: it is dominated. Its profit is the edges' price, negated. */
function coverProgramme(instance: Instance): LinearProgramme {
  const programme = new LinearProgramme(instance);
  programme.equationCount = programme.firstBudgetRow;
  programme.profit.fill(0);
  for (const e of flagged(instance.candidate)) programme.profit[programme.chosenColumn[e]] = -PRICE;
  // To cover every vertex and choose no edge breaks a cut on every cycle.
  const allCovered = new Float64Array(programme.profit.length).fill(1, 0, instance.vertexCount);
  for (const cut of new CycleSeparator(programme).separate(allCovered)) programme.addCut(cut);
  return programme;
}
