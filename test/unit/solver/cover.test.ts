import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gridGraph, planarGraph, treeGraph } from '../../../src/graph/generators';
import { Constraint } from '../../../src/graph/graph';
import { flagged } from '../../../src/graph/subgraph';
import { readGraph } from '../../../src/formats/read-graph';
import { allowedSites } from '../../../src/graph/sites';
import { taskFor } from '../../../src/questions/posing';
import { InvalidRequestError } from '../../../src/options/values';
import { bandHeight, shiftBands } from '../../../src/solver/cover/baker';
import { BestCover, type CoverResult } from '../../../src/solver/cover/best-cover';
import { coverByMip } from '../../../src/solver/cover/cover-mip';
import { advance, coverSearch } from '../../../src/solver/cover/cover-search';
import { byDegreeRules } from '../../../src/solver/cover/degree-rules';
import { distanceProgramme } from '../../../src/solver/cover/distance-programme';
import { findCover } from '../../../src/solver/cover/find-cover';
import { lagrangianCover } from '../../../src/solver/cover/lagrangian-cover';
import { LocalSearch } from '../../../src/solver/cover/local-search';
import { MeshSearch } from '../../../src/solver/cover/mesh-search';
import { partsOf } from '../../../src/solver/cover/problem';
import { firstUndominated } from '../../../src/solver/cover/question';
import { reduce, setSystemOf } from '../../../src/solver/cover/set-system';
import { estimateFrom, Relaxation } from '../../../src/solver/coverage/relaxation';
import { graphFromRows, preferentialGraph } from '../../support/made-graphs';
import { cycleGraph, dominatedBy, publishedCovers } from '../../support/published-covers';
import { check, checkAsync, denseProblems, smallGraphs } from '../../support/small-graphs';
import { AMPLE, loadHighs } from './stage-trial';

const context = { cells: 1e8, loadHighs };
const radii = fc.constantFrom(1, 1, 2, 2, 3);
const graphs = fc.oneof(
  smallGraphs({ constrained: true }),
  smallGraphs({ constrained: true, vertices: 22, edges: 28 }),
  denseProblems().map(({ graph }) => graph),
  fc.constantFrom(gridGraph(2, 10), gridGraph(4, 4), gridGraph(3, 6), cycleGraph(23)),
);

/** Any edges allowed, and any of those in their reach needed. */
const problems = fc
  .tuple(graphs, radii, fc.array(fc.nat(15), { minLength: 30, maxLength: 30 }))
  .map(([graph, radius, dice]) => {
    const allowed = graph.constraint.map((_, e) => +(dice[e] % 4 > 0));
    const inReach = dominatedBy(graph, flagged(allowed), radius);
    return {
      ...graph,
      radius,
      allowed,
      needed: allowed.map((_, e) => +(dice[e] > 2 && inReach.includes(e))),
    };
  });

/** Tries each edge that dominates the first undominated one, to a growing depth. Infinity if there is no cover. */
function fewest(problem, start: number[] = []) {
  const maskOf = (edges) => edges.reduce((mask, e) => mask | (1 << e), 0);
  const masks = flagged(problem.allowed).map((e) => maskOf(dominatedBy(problem, [e], problem.radius)));
  const covers = (left, budget) =>
    left === 0 ||
    (budget > 0 && masks.some((mask) => mask & left & -left && covers(left & ~mask, budget - 1)));
  const left = maskOf(flagged(problem.needed)) & ~maskOf(dominatedBy(problem, start, problem.radius));
  if (masks.reduce((rest, mask) => rest & ~mask, left)) return Infinity;
  let size = 0;
  while (!covers(left, size)) size++;
  return start.length + size;
}

function wholeProblem(graph, radius) {
  const allowed = graph.constraint.map((kind) => +(kind !== Constraint.Forbidden));
  return { ...graph, radius, allowed, needed: allowed.map(() => 1) };
}

function assertSound(problem, { edges, bound }, optimum = fewest(problem)) {
  const dominated = new Set(dominatedBy(problem, edges, problem.radius));
  assert.ok(
    flagged(problem.needed).every((e) => dominated.has(e)),
    'a cover',
  );
  assert.ok(
    edges.every((e) => problem.allowed[e]),
    'of allowed edges',
  );
  assert.equal(new Set(edges).size, edges.length);
  assert.ok(bound <= optimum, 'the bound is true');
}

function assertProven(problem, result, optimum = fewest(problem)) {
  assertSound(problem, result, optimum);
  assert.deepEqual([result.edges.length, result.bound], [optimum, optimum]);
}

async function reportsOf(graph, request) {
  const reports: CoverResult[] = [];
  await findCover(graph, request, { ...context, settings: {}, report: (soFar) => reports.push(soFar) });
  return { reports, last: reports[reports.length - 1] };
}

describe('the stages of cover', () => {
  it('start with a cover and a true bound', () =>
    check(problems, 500, (problem) => assertSound(problem, new BestCover(problem).result)));

  it('give a cover and a true bound by degrees, which settle a clique', () => {
    check(problems, 1000, (problem) => assertSound(problem, byDegreeRules(problem)));
    const { graph, size } = publishedCovers().find(({ name }) => name === 'complete 30')!;
    assertProven(wholeProblem(graph, 1), byDegreeRules(wholeProblem(graph, 1)), size);
  });

  it('keep the optimum through the reductions and the split into parts', () => {
    const fired = { taken: 0, dominated: 0, implied: 0 };
    check(problems, 1000, (problem) => {
      const system = setSystemOf(problem, Infinity)!;
      const { taken, rest } = reduce(problem, system);
      if (taken.length > 0) fired.taken++;
      else if (flagged(rest.allowed).length < system.core.reach.siteCount) fired.dominated++;
      if (taken.length === 0 && flagged(rest.needed).length < system.core.weight.length) fired.implied++;
      const solved = partsOf(rest).map((part) =>
        distanceProgramme(part, AMPLE)!.edges.map((e) => part.origin[e]),
      );
      const edges = taken.concat(...solved);
      assertProven(problem, { edges, bound: edges.length });
    });
    assert.ok(
      Object.values(fired).every((count) => count > 10),
      JSON.stringify(fired),
    );
  });

  it('solve radius 1 by the Lagrangian programme, or bound it exactly when the tables cannot be kept', () => {
    check(
      problems.filter(({ radius }) => radius === 1),
      500,
      (problem) => assertProven(problem, lagrangianCover(problem, AMPLE)),
    );
    const tight = lagrangianCover(wholeProblem(gridGraph(8, 8), 1), { work: 1e9, cells: 30_000 })!;
    assert.deepEqual([tight.edges, tight.bound], [undefined, 22]);
  });

  it("solve a mesh as a matching, with true bounds from the squares' cuts", async () => {
    const meshes = fc
      .tuple(fc.constantFrom([4, 4], [3, 6], [2, 10], [3, 5]), fc.array(fc.nat(26), { maxLength: 3 }))
      .map(([[rows, columns], gone]) => {
        const { vertexCount, source, target } = gridGraph(rows, columns);
        const kept = Array.from(source, (u, e) => [u, target[e]] as const).filter(
          (_, e) => !gone.includes(e),
        );
        return wholeProblem(graphFromRows(vertexCount, kept), 1);
      });
    let searched = 0;
    await checkAsync(meshes, 40, async (problem) => {
      const best = new BestCover(problem);
      const search = MeshSearch.of(best, context);
      if (!search) return;
      searched++;
      for (let work = 1e4; !best.settled && work < 1e11; work *= 10) {
        await search.advance(work);
        assertSound(problem, best.result);
      }
      assertProven(problem, best.result);
    });
    assert.ok(searched > 20);
  });

  it('solve any radius by the distance programme, or give up within the allowance', () => {
    check(problems, 700, (problem) => assertProven(problem, distanceProgramme(problem, AMPLE)));
    assert.equal(distanceProgramme(wholeProblem(gridGraph(6, 6), 2), { work: 1e9, cells: 4000 }), undefined);
  });

  it('solve any radius by HiGHS', () =>
    checkAsync(
      problems.filter(({ needed }) => needed.includes(1)),
      200,
      async (problem) => {
        const best = new BestCover(problem);
        best.bound = 0;
        for (const fractionalEdges of [problem.radius === 1, false]) {
          coverByMip(await loadHighs(), best, setSystemOf(problem, Infinity)!.core, {
            nodeLimit: 1e6,
            fractionalEdges,
          });
          assertSound(problem, best.result);
        }
        assertProven(problem, best.result);
      },
    ));

  it('reach the optimum by local search, and never pass it by the relaxation', () => {
    const boundOf = (core) => {
      const relaxation = new Relaxation(core, estimateFrom(core, [], []));
      for (let step = 0; step < 5; step++) relaxation.improve();
      return -Math.floor(relaxation.best.bound);
    };
    check(problems, 300, (problem) => {
      const { core } = setSystemOf(problem, Infinity)!;
      const optimum = fewest(problem);
      const edges = new LocalSearch(core, [...core.origin.keys()])
        .run(1e6, optimum)
        .map((site) => core.origin[site]);
      assertSound(problem, { edges, bound: boundOf(core) }, optimum);
      assert.equal(edges.length, optimum);
    });
    const mesh = wholeProblem(gridGraph(10, 10), 1);
    assert.ok(boundOf(setSystemOf(mesh, Infinity)!.core) > new BestCover(mesh).result.bound);
  });
});

describe("Baker's shifting", () => {
  it('keeps its ratio and a true bound by the bands alone', () => {
    const long = fc.oneof(
      fc
        .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 8, max: 25 }))
        .map(([a, b]) => gridGraph(a, b)),
      fc.nat().map((seed) => treeGraph(80, seed)),
      fc.nat().map((seed) => planarGraph(25, seed)),
    );
    const cases = fc.oneof(
      problems,
      fc.tuple(long, radii).map(([graph, r]) => wholeProblem(graph, r)),
    );
    return checkAsync(fc.tuple(cases, fc.constantFrom(0.25, 0.5, 1, 5)), 200, async ([problem, epsilon]) => {
      const optimum = distanceProgramme(problem, AMPLE)!.bound;
      const best = Object.assign(new BestCover(problem), {
        sites: flagged(problem.allowed),
        value: -Infinity,
        bound: 0,
      });
      await shiftBands(best, context, bandHeight(problem.radius, epsilon));
      assertSound(problem, best.result, optimum);
      assert.ok(best.sites.length <= (1 + epsilon) * best.result.bound);
    });
  });

  it('proves its ratio on a grid that is too wide to solve', async () => {
    const graph = gridGraph(19, 19);
    const { last } = await reportsOf(graph, { radius: 1, epsilon: 0.2 });
    assertSound(wholeProblem(graph, 1), last, 122);
    assert.ok(last.edges.length <= 1.2 * last.bound);
  });
});

describe('findCover', () => {
  it('equals brute force, keeps to the constraints, and refuses only what has no cover', () =>
    checkAsync(
      fc.tuple(graphs, radii, fc.constantFrom(undefined, undefined, 0.3)),
      1500,
      async ([graph, radius, epsilon]) => {
        const problem = wholeProblem(graph, radius);
        const required = flagged(graph.constraint.map((kind) => +(kind === Constraint.Required)));
        const optimum = fewest(problem, required);
        assert.equal(
          firstUndominated(graph, { radius }, allowedSites(graph)) !== undefined,
          optimum === Infinity,
        );
        if (optimum === Infinity) return;
        const { reports, last } = await reportsOf(graph, { radius, epsilon });
        for (const report of reports) {
          assertSound(problem, report, optimum);
          assert.ok(required.every((e) => report.edges.includes(e)));
          assert.deepEqual(
            report.edges,
            [...report.edges].sort((a, b) => a - b),
          );
        }
        if (epsilon) assert.ok(last.edges.length <= (1 + epsilon) * last.bound);
        else assertProven(problem, last, optimum);
      },
    ));

  it('goes on by samples, and beside the hubs, when the set system does not fit', async () => {
    for (const radius of [1, 2, 3]) {
      const graph = radius === 1 ? preferentialGraph(70, 2, 1) : gridGraph(4, 30);
      const problem = wholeProblem(graph, radius);
      const optimum = (await reportsOf(graph, { radius })).last.bound;
      const cells = 4 * setSystemOf(problem, Infinity)!.core.sets.entries.length - 4;
      const best = new BestCover(problem, (soFar) => assertSound(problem, soFar, optimum));
      best.adopt(byDegreeRules(problem));
      const gap = best.bound - best.value;
      await advance(coverSearch(best, { cells, loadHighs }), radius === 1 ? 6 : 100);
      assert.ok(best.bound - best.value < gap);
      if (radius > 1) assertProven(problem, best.result, optimum);
    }
  });

  it('takes one edge for each component when the radius is huge', async () => {
    const graph = graphFromRows(6, [
      [0, 1],
      [1, 2],
      [3, 4],
    ]);
    assert.equal((await reportsOf(graph, { radius: Number.MAX_SAFE_INTEGER })).last.bound, 2);
  });

  for (const { name, family, n, graph, size } of publishedCovers()) {
    if (n > (family === 'torus' ? 5 : 10)) continue;
    it(`proves the published value of ${name}`, async () =>
      assertProven(wholeProblem(graph, 1), (await reportsOf(graph, { radius: 1 })).last, size));
  }

  it('refuses a bad radius or epsilon', () => {
    const requests = [0, 1.5, NaN]
      .map((radius) => ({ radius }))
      .concat([0, -1, NaN, Infinity].map((epsilon) => ({ radius: 1, epsilon })));
    for (const request of requests)
      assert.throws(() => taskFor(readGraph('a b'), { kind: 'cover', ...request }, {}), InvalidRequestError);
  });
});
