import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gridGraph, treeGraph, withRandomWeights } from '../../../src/graph/generators';
import { BestKnown } from '../../../src/solver/best-known';
import { translate } from '../../../src/solver/model/whole-instance';
import { Search } from '../../../src/solver/search';
import type { AlgorithmNotes } from '../../../src/solver/solution';
import { autoStrategy } from '../../../src/solver/strategies/auto';
import { subexponentialStrategy } from '../../../src/solver/strategies/subexponential';
import { quickWidth } from '../../../src/solver/subexponential/relevant-edges';
import { graphFromRows } from '../../support/made-graphs';
import { checkAsync, denseProblems, smallProblems, unevenProblems } from '../../support/small-graphs';
import { soleThread, trial } from './stage-trial';

async function run(best: BestKnown, cells?: number) {
  let notes: AlgorithmNotes | undefined;
  const { value, bound } = best.current;
  const note = (given) => {
    assert.ok(value === bound || !best.settled, 'the figures come before the proof');
    notes = given;
  };
  await subexponentialStrategy(new Search(best, 0), { ...soleThread(cells), note });
  return notes as Required<AlgorithmNotes>;
}

const ledgerFor = (graph, k) => new BestKnown(translate(graph, k).instance);

describe('the subexponential algorithm', () => {
  it('proves what brute force finds, often on fewer edges', async () => {
    const sparse = smallProblems({ vertices: 24, edges: 26 }).filter(({ k }) => k <= 3);
    let shrunk = 0;
    await checkAsync(
      fc.oneof(smallProblems(), sparse, sparse, denseProblems(), unevenProblems()),
      2000,
      async (problem) => {
        const { best, assertProven } = trial(problem);
        const { keptEdges, widthBefore, widthAfter } = await run(best);
        assertProven();
        assert.ok(keptEdges <= problem.graph.edgeCount && widthAfter <= widthBefore);
        if (problem.k > 0 && widthAfter < widthBefore) shrunk++;
      },
    );
    assert.ok(shrunk > 50);
  });

  it('keeps a true bound when the tables do not fit', () =>
    checkAsync(denseProblems(), 100, async (problem) => {
      const { best, assertSound } = trial(problem);
      await run(best, 10);
      assertSound();
    }));

  it('keeps the edges around those that come before the cut-off', async () => {
    // The heavy edges 2 and 9 are too far apart for one edge to 2-dominate both, so only 1, 2 and 3 stay candidates.
    const weights = [1, 1, 50, 1, 1, 1, 1, 1, 1, 20, 1, 1];
    const graph = graphFromRows(
      13,
      weights.map((weight, e) => [e, e + 1, weight]),
    );
    assert.deepEqual(await run(ledgerFor(graph, 1)), { keptEdges: 5, widthBefore: 1, widthAfter: 1 });
  });

  it('agrees with auto on weighted grids, at a width that does not grow with them', async () => {
    for (const side of [20, 40, 80]) {
      const graph = withRandomWeights(gridGraph(side, side), 1000, side);
      const [ours, auto] = [ledgerFor(graph, 8), ledgerFor(graph, 8)];
      const { widthBefore, widthAfter } = await run(ours);
      await autoStrategy(new Search(auto, 0), soleThread());
      assert.deepEqual([ours.settled, ours.current.value], [true, auto.current.value]);
      assert.equal(widthBefore, side);
      assert.ok(widthAfter <= 5);
    }
  });

  it('finds the width of trees and grids', () =>
    assert.deepEqual([treeGraph(500, 1), gridGraph(30, 50)].map(quickWidth), [1, 30]));
});
