import assert from 'node:assert/strict';
import { valueWithin } from '../../../src/graph/watching';
import { gridGraph, withRandomWeights } from '../../../src/graph/generators';
import { installationOrder } from '../../../src/graph/installation';

describe('the order of installation', () => {
  const graph = withRandomWeights(gridGraph(60, 60), 50, 1);
  const chosen = Array.from({ length: 200 }, (_, at) => 35 * at);
  const reach = { radius: 14 };

  function assertTrueFigures(steps) {
    const edges = steps.map(({ site }) => site);
    assert.deepEqual(
      edges.toSorted((a, b) => a - b),
      chosen,
    );
    steps.forEach(({ gain, value }, at) => {
      assert.equal(value, valueWithin(graph, edges.slice(0, at + 1), reach));
      assert.equal(gain, value - (steps[at - 1]?.value ?? 0));
    });
  }

  it('takes the edge that adds the most, with a wide reach', async () => {
    const { steps, rankedCount } = await installationOrder(graph, chosen, reach);
    assertTrueFigures(steps);
    assert.ok(
      rankedCount === undefined && steps.every(({ gain }, at) => at === 0 || gain <= steps[at - 1].gain),
    );
  });

  it('keeps every edge and true figures when it is late, and says how far it got', async () => {
    const { steps, rankedCount } = await installationOrder(graph, chosen, reach, async () => true);
    const whole = await installationOrder(graph, chosen, reach);
    assertTrueFigures(steps);
    assert.ok(rankedCount > 0 && rankedCount < chosen.length);
    assert.deepEqual(steps.slice(0, rankedCount), whole.steps.slice(0, rankedCount));
  });
});
