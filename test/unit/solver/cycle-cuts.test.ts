import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gridGraph } from '../../../src/graph/generators';
import { Random } from '../../../src/graph/random';
import { CycleSeparator } from '../../../src/solver/bounds/cycle-cuts';
import { LinearProgramme } from '../../../src/solver/bounds/linear-programme';
import { startingPoint } from '../../../src/solver/bounds/linear-relaxation';
import { dualReducedCosts } from '../../../src/solver/bounds/reduced-costs';
import { PrimalDual } from '../../../src/solver/linear/primal-dual';
import { translate } from '../../../src/solver/model/whole-instance';
import { solveExactly } from '../../../src/solver/programme/exact';
import { check, smallGraphs } from '../../support/small-graphs';
import { allMatchings, AMPLE, trial } from './stage-trial';

/** Every set of four or five vertices in which each has two neighbours. So few cannot make two cycles. */
function ringsOf({ vertexCount, source, target, weight }) {
  const rings: string[] = [];
  for (let set = 0; set < 2 ** vertexCount; set++) {
    const vertices = [...Array(vertexCount).keys()].filter((v) => set & (1 << v));
    const edges = [...source.keys()].filter((e) => set & (1 << source[e]) && set & (1 << target[e]));
    const degreeOf = (v) => edges.filter((e) => source[e] === v || target[e] === v).length;
    const isRing = [4, 5].includes(vertices.length) && vertices.every((v) => degreeOf(v) === 2);
    if (isRing && edges.every((e) => weight[e] > 0)) rings.push(vertices.join());
  }
  return rings;
}

describe('cuts on short cycles', () => {
  it('are broken by the point that they were found for, and by no matching', () => {
    const limits = new Set();
    check(fc.tuple(smallGraphs({ constrained: true, edges: 18 }), fc.nat()), 600, ([graph, seed]) => {
      const { instance } = translate(graph, graph.edgeCount);
      const programme = new LinearProgramme(instance);
      const random = new Random(seed);
      const point = programme.profit.map((_, j) => random.fraction() ** (j < instance.vertexCount ? 0.3 : 3));
      const cuts = new CycleSeparator(programme).separate(point);
      if (cuts.length === 0) return;
      const solutions = allMatchings(instance).map(({ edges }) => programme.columnsOf(edges));
      for (const { columns, coefficients, limit } of cuts) {
        const load = (values) => columns.reduce((sum, j, at) => sum + coefficients[at] * values[j], 0);
        assert.ok(load(point) > limit);
        assert.ok(solutions.every((solution) => load(solution) <= limit));
        limits.add(`${columns.filter((j) => j < instance.vertexCount).length} vertices: ${limit}`);
      }
    });
    assert.deepEqual([...limits].sort(), ['2 vertices: 1', '4 vertices: 2', '5 vertices: 2']);
  });

  it('are found once on each square and pentagon without a chord', () => {
    let found = 0;
    check(smallGraphs({ vertices: 9, edges: 18 }), 600, (graph) => {
      const { instance } = translate(graph, 2);
      const programme = new LinearProgramme(instance);
      const isVertex = (j) => j < instance.vertexCount;
      const rings = new CycleSeparator(programme)
        .separate(programme.profit.map((_, j) => +isVertex(j)))
        .filter(({ limit }) => limit === 2)
        .map(({ columns }) => columns.filter(isVertex).sort().join());
      assert.deepEqual(rings.sort(), ringsOf(instance).sort());
      found += rings.length;
    });
    assert.ok(found > 100, `only ${found} were found`);
  });

  it('bring the bound on a grid down to its optimum, where the plain programme is over 5% off', () => {
    const { instance, best } = trial({ graph: gridGraph(6, 20), k: 32 }, Infinity);
    solveExactly(instance, best, 4, AMPLE);
    assert.ok(best.settled);
    const boundAfter = (rounds: number) => {
      const programme = new LinearProgramme(instance);
      const method = new PrimalDual(programme, startingPoint(programme, 4, []));
      const separator = new CycleSeparator(programme);
      for (let round = 0; round < 8; round++) {
        method.run(4, 100);
        if (round < rounds)
          programme.renewCuts(method.point, separator.separate(method.point.solution), Infinity);
      }
      return dualReducedCosts(programme, method.point.multipliers).bound / best.value;
    };
    const [plain, cut] = [0, 6].map(boundAfter);
    assert.ok(plain > 1.05 && cut >= 1 && cut < 1.001, `${plain} and ${cut}`);
  });
});
