import assert from 'node:assert/strict';
import { comparisonText } from '../../../src/preview/scene-text';
import { BagForest } from '../../../src/preview/tabs/bag-forest';
import { ticksUpTo, tickText } from '../../../src/preview/tabs/chart-plot';
import { solveFacts } from '../../../src/preview/tabs/solve-facts';

describe("the preview's tabs", () => {
  it('lists each bag before its children, and none under a folded one', () => {
    const forest = new BagForest([-1, 0, 0, -1, 1]);
    assert.deepEqual(forest.rows(), [0, 1, 4, 2, 3]);
    assert.deepEqual(forest.level, [1, 2, 2, 1, 3]);
    assert.deepEqual(forest.place, [1, 1, 2, 2, 1]);
    forest.folded.add(1);
    assert.deepEqual(forest.rows(), [0, 1, 2, 3]);
  });

  it('lists a path of 200,000 bags', () => {
    const forest = new BagForest(Array.from({ length: 200_000 }, (_, bag) => bag - 1));
    assert.deepEqual([forest.rows().length, forest.depth], [200_000, 200_000]);
  });

  it('puts ticks at round values, and at whole ones for k', () => {
    assert.deepEqual(ticksUpTo(265.5, 4), [0, 100, 200]);
    assert.deepEqual(ticksUpTo(0.3, 3), [0, 0.1, 0.2, 0.3]);
    assert.deepEqual(ticksUpTo(2, 10, 1), [0, 1, 2]);
    assert.deepEqual([0, 0.5, 25_000, 2e20].map(tickText), ['0', '0.5', '25K', '2e+20']);
  });

  it('compares two solutions without the noise of binary fractions', () => {
    assert.equal(
      comparisonText({ value: 210.1, edges: [1, 2] }, { value: 222.5, edges: [2, 3, 4] }),
      'The solution shown dominates 12.4 less. 1 edge in both, 1 only here, 2 only there.',
    );
  });

  it('states only the figures that the solver reported', () => {
    const stats = { algorithm: 'auto', width: 0, seconds: 0.012, ending: 'proven' as const };
    assert.deepEqual(solveFacts(stats, 9), [
      ['Algorithm', 'auto'],
      ['Time', '12 ms, proven optimal'],
    ]);
    assert.deepEqual(solveFacts({ ...stats, width: 3, candidates: 4, components: 2 }, 9).slice(2), [
      ['Edges removed', '5 of 9, leaving 4'],
      ['Components', '2'],
      ['Width', '3'],
    ]);
  });
});
