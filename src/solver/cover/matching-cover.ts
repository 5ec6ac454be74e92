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
import { withBudget } from '../model/instance';
import { matchingFor, type Translation } from '../model/whole-instance';
import type { BestCover } from './best-cover';
import { translateCover } from './lagrangian-cover';
import { type CoverContext, mipNodesFor } from './part-solver';

/** One move of annealing, in units of work. Past so many moves for each vertex, several runs do better than one. */
const MOVE_WORK = 12;
const LONGEST_RUN = 12_000;
const COOLING = { from: 0.25, to: 0.08 };
/** What an edge costs in the programme, so that its multipliers are of the size that they have in MaxED's. */
const PRICE = 4;
const EPOCHS = 2;
const ITERATIONS = 96;
const MOST_STEPS = 30;
/** With fewer cuts than this for each vertex it is no mesh, and the other methods do better. */
const LEAST_CUTS = 0.25;
/** HiGHS has a chance only where so few edges lie between the bound and the cover. */
const NARROW_GAP = 2;

/** Each step does about the work that it is given. It ends at once unless the graph is a mesh. */
export async function* matchingSearch(
  best: BestCover,
  context: CoverContext,
  workOf: (round: number) => number,
): AsyncGenerator<void, void> {
  const translation = translateCover(best.problem);
  const programme = coverProgramme(translation);
  if (programme.rowCount - programme.firstCutRow < LEAST_CUTS * best.problem.vertexCount) return;
  const point = {
    solution: programme.columnsOf(matchingFor(translation, best.sites)),
    multipliers: new Float64Array(programme.rowCount),
  };
  const method = new PrimalDual(programme, point);
  const random = new Random(context.seed);
  const isDone = (): boolean => best.settled || context.isEnough?.() === true;
  for (let round = 0, steps = 0, credit = 0; !isDone(); round++) {
    const work = workOf(round);
    for (credit += work / 2; credit > 0 && steps < MOST_STEPS && !isDone(); steps++) {
      credit -= method.run(EPOCHS, ITERATIONS);
      const { multipliers } = point;
      best.tightenBound(programme.boundOf(multipliers, programme.reducedProfits(multipliers), 0).bound / PRICE);
    }
    const { vertexCount } = translation.instance;
    const runs = Math.ceil(work / MOVE_WORK / (LONGEST_RUN * vertexCount));
    for (let run = 0; run < runs && !isDone(); run++) annealOnce(best, translation, work / MOVE_WORK / runs, random);
    const nodeLimit = mipNodesFor(programme.entryCount, work, context);
    if (nodeLimit > 0 && best.bound - best.value <= NARROW_GAP && !isDone())
      await branch(best, translation, programme, nodeLimit, context);
    yield;
  }
}

/** MaxED's programme, in which the row of each needed edge is an equation: it is dominated. Its profit is the edges' price, negated. */
function coverProgramme({ instance }: Translation): LinearProgramme {
  const programme = new LinearProgramme(instance);
  programme.equationCount = programme.firstBudgetRow;
  programme.profit.fill(0);
  for (const e of flagged(instance.candidate)) programme.profit[programme.chosenColumn[e]] = -PRICE;
  // To cover every vertex and choose no edge breaks a cut on every cycle.
  const allCovered = new Float64Array(programme.profit.length).fill(1, 0, instance.vertexCount);
  for (const cut of new CycleSeparator(programme).separate(allCovered)) programme.addCut(cut);
  return programme;
}

/** It looks for the most that one edge fewer can dominate. */
function annealOnce(best: BestCover, translation: Translation, moves: number, random: Random): void {
  const instance = withBudget(translation.instance, best.sites.length - 1);
  const start = greedy(instance, matchingFor(translation, best.sites)).matching;
  for (const found of anneal(instance, start, { ...COOLING, moves }, random))
    best.take(translation.graphEdges(found), Infinity);
}

async function branch(
  best: BestCover,
  translation: Translation,
  programme: LinearProgramme,
  nodeLimit: number,
  context: CoverContext,
): Promise<void> {
  const { instance } = translation;
  const candidates = flagged(instance.candidate);
  const run = {
    programme,
    isInteger: (column: number) => column < instance.vertexCount + candidates.length,
    offset: 0,
    mostProfit: PRICE * candidates.length,
    start: programme.columnsOf(matchingFor(translation, best.sites)),
    nodeLimit,
    options: WITHOUT_HEURISTICS,
    offer: (columns: Float64Array) =>
      best.take(translation.graphEdges(candidates.filter((e) => columns[programme.chosenColumn[e]] > 0.5)), Infinity),
  };
  branchAndCut(await context.loadHighs(), run, best.inParts(PRICE));
}
