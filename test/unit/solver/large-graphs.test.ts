// What the solver does only for large graphs, checked on the smallest that set it off.
import assert from 'node:assert/strict';
import { dominatedWeight } from '../../../src/graph/domination';
import { gridGraph, withRandomWeights } from '../../../src/graph/generators';
import { Constraint } from '../../../src/graph/graph';
import { Random } from '../../../src/graph/random';
import { greedy, roughStart } from '../../../src/solver/heuristics/greedy';
import { valueOf } from '../../../src/solver/model/instance';
import { withLocality } from '../../../src/solver/model/locality';
import { translate } from '../../../src/solver/model/whole-instance';
import { graphFromRows } from '../../support/made-graphs';
import { assertMatching } from './stage-trial';

describe('a large graph', () => {
  const grid = withRandomWeights(gridGraph(180, 180), 1000, 1);

  it('is renumbered only if it is scattered, and stays the same problem', () => {
    const orderly = translate(grid, 9);
    assert.equal(withLocality(orderly), orderly);

    const random = new Random(1);
    const name = Array.from({ length: grid.vertexCount }, (_, v) => (v * 7919) % grid.vertexCount);
    const constraintOf = (e) =>
      e % 5000 === 0 ? Constraint.Required : random.below(9) ? Constraint.Free : Constraint.Forbidden;
    const graph = graphFromRows(
      grid.vertexCount + 3,
      Array.from(
        grid.source,
        (u, e) => [name[u], name[grid.target[e]], grid.weight[e], constraintOf(e)] as const,
      ),
    );
    const scattered = translate(graph, 3000);
    const { instance, graphEdges, graphEdge, graphVertex } = withLocality(scattered);
    assert.notEqual(instance, scattered.instance);
    const { matching } = greedy(instance);
    const edges = graphEdges(matching);
    assert.equal(dominatedWeight(graph, edges), valueOf(instance, matching));
    assert.ok(edges.every((e) => graph.constraint[e] !== Constraint.Forbidden));
    for (const e of matching)
      assert.ok(
        [graph.source[graphEdge(e)], graph.target[graphEdge(e)]].includes(graphVertex(instance.source[e])!),
      );
  });

  it("gets a rough start that is a matching, and within 2% of greedy's value", () => {
    const { instance } = translate(grid, 7000);
    const start = roughStart(instance);
    assert.equal(start.length, 5000);
    assertMatching(instance, start);
    const [rough, exact] = [start, []].map((from) => valueOf(instance, greedy(instance, from).matching));
    assert.ok(rough > 0.98 * exact);
  });
});
