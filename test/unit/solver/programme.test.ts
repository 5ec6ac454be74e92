import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Random } from '../../../src/graph/random';
import { niceForm, NONE } from '../../../src/solver/decomposition/nice-form';
import { exactPrice, valueOf } from '../../../src/solver/model/instance';
import { restrictToWorthAbove } from '../../../src/solver/model/restrict';
import { translate } from '../../../src/solver/model/whole-instance';
import { NO_TRIMMING } from '../../../src/solver/programme/cardinality-tables';
import { choosePlan } from '../../../src/solver/programme/choose-plan';
import { solveByCardinality, solveExactly } from '../../../src/solver/programme/exact';
import { bagsOf } from '../../../src/solver/programme/explain-plan';
import { lagrangianBound, lagrangianReducedCosts } from '../../../src/solver/programme/lagrangian-bound';
import { LagrangianTables } from '../../../src/solver/programme/lagrangian-tables';
import { planTables } from '../../../src/solver/programme/plan';
import { edgesOf, PriceBracket } from '../../../src/solver/programme/price-bracket';
import { searchPrice } from '../../../src/solver/programme/price-search';
import { graphFromRows } from '../../support/made-graphs';
import { check, smallProblems, unevenProblems } from '../../support/small-graphs';
import { allMatchings, AMPLE, assertMatching, assertReducedCosts, trial } from './stage-trial';

const prices = fc.oneof(
  fc.nat(8),
  fc.nat(6000).map((quarters) => quarters / 4),
);

function randomPlan(instance, seed) {
  const random = new Random(seed);
  const keys = Array.from(instance.foldedWeight, () => random.fraction());
  const order = Int32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
  return planTables(instance, niceForm(instance, order));
}

describe('the programme indexed by k', () => {
  it('equals brute force on any elimination order, joins included', () => {
    let wideJoins = 0;
    check(fc.tuple(smallProblems(), fc.nat()), 3000, ([problem, seed]) => {
      const { instance, best, assertProven } = trial(problem);
      const plan = randomPlan(instance, seed);
      const { right, scopeStart } = plan.form;
      if (right.some((child, step) => child !== NONE && scopeStart[step + 1] - scopeStart[step] > 2))
        wideJoins++;
      solveByCardinality(plan, best, NO_TRIMMING, AMPLE);
      assertProven();
    });
    assert.ok(wideJoins > 500, `only ${wideJoins} decompositions had a join of three vertices`);
  });

  it("shows bags that hold the folded graph's edges, each vertex in one subtree", () => {
    check(fc.tuple(smallProblems(), fc.nat(6), fc.nat()), 300, ([{ graph, k }, floor, seed]) => {
      const translation = translate(graph, k);
      const part = restrictToWorthAbove(translation.instance, floor);
      const bags = bagsOf(randomPlan(part, seed), translation)!;
      for (const e of part.origin!.filter((e) => e < graph.edgeCount)) {
        assert.ok(
          bags.some(
            ({ vertices }) => vertices.includes(graph.source[e]) && vertices.includes(graph.target[e]),
          ),
        );
      }
      const tops = bags.flatMap(({ parent, vertices }) =>
        vertices.filter((v) => !bags[parent]?.vertices.includes(v)),
      );
      assert.equal(new Set(tops).size, tops.length);
    });
  });

  it('claims nothing when its tables would not fit', () => {
    const graph = graphFromRows(6, [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 4],
      [4, 5],
      [5, 0],
    ]);
    const { instance, best } = trial({ graph, k: 1 });
    solveByCardinality(randomPlan(instance, 1), best, NO_TRIMMING, { ...AMPLE, cells: 10 });
    assert.equal(best.settled, false);
    assert.equal(choosePlan(instance, { ...AMPLE, cells: 10 }), undefined);
  });

  it('needs no recursion on a long path', () => {
    const n = 60_000;
    const graph = graphFromRows(
      n,
      Array.from({ length: n - 1 }, (_, v) => [v, v + 1]),
    );
    const { instance, best, assertProven } = trial({ graph, k: 4 }, 12);
    solveByCardinality(choosePlan(instance, AMPLE)!, best, NO_TRIMMING, AMPLE);
    assertProven();
  });
});

describe('the programme with a price on k', () => {
  for (const isCompiled of [false, true]) {
    function assertBestPriced(plan, price: number) {
      const { instance } = plan;
      const tables = new LagrangianTables(plan, isCompiled);
      assert.equal(tables['workspace']['compiled'] !== undefined, isCompiled);
      const priced = (edges) => valueOf(instance, edges) - price * edges.length;
      const found = new PriceBracket(tables, 0).probe(price);
      assertMatching(instance, edgesOf(found));
      assert.equal(found.value + instance.offset, valueOf(instance, edgesOf(found)));
      assert.equal(
        priced(edgesOf(found)),
        Math.max(...allMatchings(instance).map(({ edges }) => priced(edges))),
      );
    }
    const language = isCompiled ? 'WebAssembly' : 'JavaScript';

    it(`finds the best priced matching and traces it back, in ${language}`, () => {
      check(fc.tuple(smallProblems({ edges: 16 }), prices, fc.nat()), 1000, ([{ graph }, wanted, seed]) => {
        const { instance } = translate(graph, 99);
        assertBestPriced(randomPlan(instance, seed), exactPrice(instance, wanted));
      });
    });

    it(`has room for the moves of a very wide join, in ${language}`, () => {
      // Three hubs with the same thirteen neighbours go first, so that their tables meet in joins.
      const rows = Array.from(
        { length: 39 },
        (_, e) => [e % 3, 3 + Math.floor(e / 3), 1 + ((e * e) % 11)] as const,
      );
      const { instance } = translate(graphFromRows(16, rows), 99);
      const plan = planTables(instance, niceForm(instance, Int32Array.from(instance.foldedWeight.keys())));
      assert.equal(plan.form.width, 13);
      assertBestPriced(plan, 60);
    });
  }

  it('gives the same bound when it drops its tables on the way', () => {
    check(fc.tuple(smallProblems(), prices, fc.nat()), 500, ([{ graph, k }, wanted, seed]) => {
      const { instance } = translate(graph, k);
      const [plan, price] = [randomPlan(instance, seed), exactPrice(instance, wanted)];
      const bracket = new PriceBracket(new LagrangianTables(plan), instance.k);
      bracket.probe(price);
      assert.equal(lagrangianBound(plan, instance.k, price, AMPLE.cells), bracket.best.bound);
      assert.equal(lagrangianBound(plan, instance.k, price, 1), Infinity);
    });
  });

  it('rules out only decisions that fall short', () => {
    check(fc.tuple(smallProblems({ edges: 16 }), prices), 1000, ([{ graph, k }, price]) => {
      const { instance } = translate(graph, k);
      const plan = choosePlan(restrictToWorthAbove(instance, price), AMPLE)!;
      assertReducedCosts(instance, lagrangianReducedCosts(instance, new LagrangianTables(plan), price));
    });
  });

  it('gives a true bound from any first price, and leaves some gaps for the counts to close', () => {
    let gaps = 0;
    check(fc.tuple(fc.oneof(smallProblems(), unevenProblems()), prices), 2000, ([problem, price]) => {
      const { instance, best, assertSound, assertProven } = trial(problem);
      searchPrice(instance, best, price, AMPLE);
      assertSound();
      if (!best.settled) gaps++;
      solveExactly(instance, best, price, AMPLE);
      assertProven();
    });
    assert.ok(gaps > 50, `only ${gaps} true gaps`);
  });

  it('lands on k among ties without the counts', () => {
    const n = 900;
    const graph = graphFromRows(
      n,
      Array.from({ length: n }, (_, v) => [v, (v + 1) % n]),
    );
    const { instance, best, assertProven } = trial({ graph, k: 377 }, 900);
    searchPrice(instance, best, 1, AMPLE);
    assertProven();
  });
});
