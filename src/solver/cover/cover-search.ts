import { adjacencyOf } from '../../graph/adjacency';
import { BestCover } from './best-cover';
import { byDegreeRules } from './degree-rules';
import { MeshSearch } from './mesh-search';
import { type CoverContext, PartSolver } from './part-solver';
import { after, type CoverProblem, partsOf } from './problem';
import { completeCover, scatteredEdges } from './quick';
import { reduce, type Reduction, setSystemOf } from './set-system';

const MOST_ENTRIES = 3e7;
/** With more entries than this for each edge, a cover has few edges, and a small sample settles it. */
const DENSE = 500;
/** The table entries to set aside for each entry of a set system, which is listed several times over. */
const CELLS_PER_ENTRY = 4;
/** The first round's work, for a part and for each of its edges. Each later round has GROWTH times as much. */
const FIRST_WORK = 2e4;
const FIRST_WORK_PER_EDGE = 200;
const GROWTH = 4;
/** When the search of a mesh joins in, its work for each unit of the others', and its memory. */
const FIRST_MESH_ROUND = 2;
const MESH_SHARE = 4;
const CELLS_PER_MESH_EDGE = 200;
/** Adding up the parts takes about this for each chosen edge, so it waits until as much work has been done. */
const SUMMING_WORK = 200;

/** Each step improves the best cover by one round of work. It ends once that is proven. */
type Rounds = AsyncGenerator<void, void>;

export async function* coverSearch(best: BestCover, context: CoverContext): Rounds {
  if (!best.settled) best.adopt(byDegreeRules(best.problem));
  if (best.settled) return;
  const reduction = reductionOf(best, context, DENSE * best.problem.edgeCount);
  const searches = reduction
    ? searchPartsAndMesh(best, reduction, context)
    : [searchBesideHubs(best, context), searchSamples(best, context)];
  for (let isOver = false; !isOver; yield) {
    isOver = true;
    for (const search of searches) {
      if (best.settled) return;
      if (!(await search.next()).done) isOver = false;
    }
  }
}

/** A mesh is searched as a whole too, since the reductions drop edges of the squares that its cuts rest on. */
function searchPartsAndMesh(best: BestCover, reduction: Reduction, context: CoverContext): Rounds[] {
  const { radius, edgeCount } = best.problem;
  let mesh: MeshSearch | undefined;
  async function* searchMesh(): Rounds {
    if (radius > 1 || CELLS_PER_MESH_EDGE * edgeCount > context.cells) return;
    // Easy graphs are done before it starts.
    for (let round = 0; round < FIRST_MESH_ROUND; round++) yield;
    mesh = MeshSearch.of(best, context);
    for (let round = FIRST_MESH_ROUND; mesh; round++)
      yield await mesh.advance(MESH_SHARE * workOf(edgeCount, round));
  }
  const isBranchedElsewhere = (part: CoverProblem): boolean =>
    mesh !== undefined && 2 * part.edgeCount > edgeCount;
  return [searchParts(best, reduction, { ...context, isBranchedElsewhere }), searchMesh()];
}

function workOf(edgeCount: number, round: number): number {
  return GROWTH ** round * (FIRST_WORK + FIRST_WORK_PER_EDGE * edgeCount);
}

/** At radius 1 it is hubs that make a set system large. This keeps their edges and improves the rest; it proves nothing. */
async function* searchBesideHubs(whole: BestCover, context: CoverContext): Rounds {
  const { problem } = whole;
  if (problem.radius > 1) return;
  const { start } = adjacencyOf(problem);
  const isHub = (v: number): boolean => start[v + 1] - start[v] > mostEntries(context) / problem.edgeCount;
  const kept = whole.sites.filter((e) => isHub(problem.source[e]) || isHub(problem.target[e]));
  const rest = new BestCover(after(problem, kept), ({ edges }) => whole.adopt({ edges: kept.concat(edges) }));
  const reduction = reductionOf(rest, context);
  if (reduction) yield* searchParts(rest, reduction, context);
}

function mostEntries({ cells }: CoverContext): number {
  return Math.min(MOST_ENTRIES, cells / CELLS_PER_ENTRY);
}

function reductionOf({ problem }: BestCover, context: CoverContext, most = Infinity): Reduction | undefined {
  const system = setSystemOf(problem, Math.min(most, mostEntries(context)));
  return system && reduce(problem, system);
}

async function* searchParts(whole: BestCover, { taken, rest }: Reduction, context: CoverContext): Rounds {
  let unreported = 0;
  let work = 0;
  const parts = partsOf(rest).map((part) => ({
    origin: part.origin,
    best: new BestCover(part, () => {
      if ((unreported += work) >= SUMMING_WORK * whole.sites.length) report();
    }),
  }));
  const report = (): void => {
    const sum = { edges: taken.slice(), bound: taken.length, width: 0 };
    for (const { origin, best } of parts) {
      for (const e of best.sites) sum.edges.push(origin[e]);
      sum.bound += best.result.bound;
      sum.width = Math.max(sum.width, best.width);
    }
    unreported = 0;
    whole.adopt(sum);
  };
  report();

  const solvers = new Map<BestCover, PartSolver>();
  for (let round = 0; !whole.settled; round++) {
    for (const { best } of parts) {
      if (best.settled || whole.settled || context.isEnough?.()) continue;
      const solver = solvers.get(best) ?? new PartSolver(best, context);
      work = workOf(best.problem.edgeCount, round);
      await solver.advance(work);
      if (best.settled) solvers.delete(best);
      else solvers.set(best, solver);
    }
    report();
    yield;
  }
}

/**
 * For a set system that is too large to list. A sample of the needed edges gives a bound, and its cover is completed.
 * Edges that it missed join the sample; if it missed none, the sample gets more rounds. Ends if the sample outgrows memory.
 */
async function* searchSamples(whole: BestCover, context: CoverContext): Rounds {
  const { problem } = whole;
  const needed = new Uint8Array(problem.edgeCount);
  let missed = scatteredEdges(problem);
  for (let rounds = 1; !whole.settled;) {
    for (const e of missed) needed[e] = 1;
    const sample = new BestCover({ ...problem, needed: needed.slice() }, ({ bound }) =>
      whole.adopt({ bound }),
    );
    const reduction = reductionOf(sample, context);
    if (!reduction) return;
    await advance(searchParts(sample, reduction, context), rounds);
    whole.adopt({ ...sample.result, edges: completeCover(problem, sample.sites) });
    missed = scatteredEdges(after(problem, sample.sites));
    if (missed.length === 0) rounds++;
    yield;
  }
}

/** Runs at most so many rounds; by default all. */
export async function advance(search: Rounds, rounds = Infinity): Promise<void> {
  for (let round = 0; round < rounds; round++) if ((await search.next()).done) return;
}
