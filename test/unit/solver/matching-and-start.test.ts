import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dominatedWeight } from '../../../src/graph/domination';
import { planarGraph } from '../../../src/graph/generators';
import { Constraint } from '../../../src/graph/graph';
import { adjacentPair } from '../../../src/graph/matching';
import { requiredSites } from '../../../src/graph/sites';
import { findBestEdges } from '../../../src/solver/find-best-edges';
import { bruteForce, checkAsync, smallProblems } from '../../support/small-graphs';
import { placementsOf, studies } from '../../support/studies';
import { resultsOf } from './stage-trial';
import { fits, limits, near, reportsOf } from './study-trial';

function matchingsOf(graph, k) {
  let found = [requiredSites(graph)];
  graph.constraint.forEach((constraint, e) => {
    const grown = constraint === Constraint.Free ? found.map((edges) => [...edges, e]) : [];
    found = found.concat(grown.filter((edges) => edges.length <= k && !adjacentPair(graph, edges)));
  });
  return found;
}

const edgesIn = (results) => [...results.findLast(({ incumbent }) => incumbent).incumbent.edges];

describe('a matching', () => {
  const problems = smallProblems({ edges: 16 }).filter(
    ({ graph }) => !adjacentPair(graph, requiredSites(graph)),
  );
  for (const [algorithm, runs] of [
    ['auto', 300],
    ['treewidth', 150],
    ['mip', 40],
  ] as const)
    it(`is the best one under ${algorithm}, beside required and forbidden edges`, () =>
      checkAsync(problems, runs, async ({ graph, k }) => {
        const optimum = Math.max(...matchingsOf(graph, k).map((edges) => dominatedWeight(graph, edges)));
        const results = await resultsOf(findBestEdges, graph, { k, matching: true }, { algorithm });
        const edges = edgesIn(results);
        assert.ok(!adjacentPair(graph, edges) && results.every(({ weightBound }) => weightBound >= optimum));
        assert.equal(dominatedWeight(graph, edges), optimum);
      }));
});

describe('a start', () => {
  it('is matched by the first answer that greedy gives for MaxED', () =>
    checkAsync(smallProblems(), 300, async ({ graph, k }) => {
      const start = edgesIn(await resultsOf(findBestEdges, graph, { k }));
      const results = await resultsOf(findBestEdges, graph, { k }, { algorithm: 'greedy', start });
      assert.equal(dominatedWeight(graph, edgesIn(results)), bruteForce(graph, k));
    }));

  it('is matched by the first answer under any terms, and is mended if it breaks them', () =>
    checkAsync(
      fc.tuple(studies, limits, fc.nat(), fc.boolean()),
      500,
      async ([study, limit, pick, isSound]) => {
        const { all } = placementsOf(study);
        const feasible = all.filter((one) => fits(one, limit));
        if (feasible.length === 0) return;
        const start = (isSound ? feasible : all)[pick % (isSound ? feasible : all).length];
        const reports = await reportsOf(study, 'budget', { ...limit, start: start.names });
        if (feasible.includes(start)) assert.ok(reports.every(({ value }) => near(value) >= start.value));
        assert.equal(near(reports.at(-1).value), Math.max(...feasible.map(({ value }) => value)));
      },
    ));

  it('is matched by the first cover, and by the first answer to a target', () =>
    checkAsync(fc.tuple(studies, fc.nat()), 400, async ([study, pick]) => {
      const { all, total } = placementsOf(study);
      const allowed = all.filter(({ isAllowed }) => isAllowed);
      const least = (some) => some.toSorted((a, b) => a.cost - b.cost)[pick % 2] ?? some[0];
      const cover = least(allowed.filter(({ isCover }) => isCover));
      if (cover) {
        const reports = await reportsOf(study, 'cover', { start: cover.names });
        assert.ok(reports[0].size <= cover.names.length);
      }
      const half = least(allowed.filter(({ value }) => value >= total / 2));
      if (half) {
        const [first] = await reportsOf(study, 'target', { share: 0.5, start: half.names });
        assert.ok(first.target.reached && (first.cost ?? first.k) <= half.cost);
      }
    }));
});

describe('a seed', () => {
  it('repeats a run, and another one finds the same optimum by another way', async () => {
    const graph = planarGraph(400, 1);
    const run = async (seed) => {
      const results = await resultsOf(findBestEdges, graph, { k: 60 }, { seed });
      return { value: dominatedWeight(graph, edgesIn(results)), way: JSON.stringify(results) };
    };
    const [first, again, other] = [await run(1), await run(1), await run(2)];
    assert.deepEqual(first, again);
    assert.equal(other.value, first.value);
    assert.notEqual(other.way, first.way);
  });
});
