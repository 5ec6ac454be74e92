// On small graphs the first stage of `auto` settles nearly everything, so here each later one gets its turn alone.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Random } from '../../../src/graph/random';
import { greedy } from '../../../src/solver/heuristics/greedy';
import { Search } from '../../../src/solver/search';
import { BoundOnlyPass } from '../../../src/solver/strategies/bound-only-pass';
import { PrimalHeuristics } from '../../../src/solver/strategies/primal-heuristics';
import { Prover } from '../../../src/solver/strategies/prover';
import { Splitting } from '../../../src/solver/strategies/splitting';
import { graphFromRows } from '../../support/made-graphs';
import { checkAsync, denseProblems, smallProblems, unevenProblems } from '../../support/small-graphs';
import { AMPLE, soleThread, trial } from './stage-trial';

const WORK = 1e7;

/** A graph beside loose edges of one weight, which tie at the price and take up some of the budget. */
const tiedProblems = fc
  .tuple(smallProblems({ vertices: 8 }), fc.integer({ min: 2, max: 5 }), fc.integer({ min: 1, max: 3 }))
  .map(([{ graph, k }, loose, weight]) => {
    const { vertexCount: n, source, target, constraint } = graph;
    const rows = Array.from(
      source,
      (u, e) => [u, target[e], Math.min(9, Math.ceil(graph.weight[e])), constraint[e]] as const,
    );
    const more = Array.from({ length: loose }, (_, i) => [n + 2 * i, n + 2 * i + 1, weight] as const);
    return { graph: graphFromRows(n + 2 * loose, [...rows, ...more]), k: k + loose - 1 };
  });
const problems = fc.oneof(smallProblems(), denseProblems(), unevenProblems(), tiedProblems);

function proverOn(search: Search, thread = soleThread()) {
  return new Prover(search, new PrimalHeuristics(search, () => {}), thread);
}

const stages: Record<string, (search: Search) => unknown> = {
  'the bound-only pass': (search) => new BoundOnlyPass(search).attempt(WORK, AMPLE.cells),
  splitting(search) {
    const splitting = new Splitting(search, soleThread());
    splitting.volunteers();
    splitting.advance(WORK, Infinity);
  },
  'the relaxations with their cores': (search) => proverOn(search).relax(WORK / 100),
  'the relaxations without room for tables': (search) => proverOn(search, soleThread(0)).relax(WORK / 100),
  "a second thread's relaxation": (search) =>
    proverOn(search, { ...soleThread(), index: 1, count: 2 }).relaxTheOtherWay(WORK / 100),
};

describe('a stage of auto, from a poor incumbent', () => {
  for (const [name, stage] of Object.entries(stages)) {
    it(`${name}: the bound stays true, and often falls`, async () => {
      let falls = 0;
      await checkAsync(fc.tuple(problems, fc.nat()), 400, async ([problem, seed]) => {
        const { instance, best, assertSound } = trial(problem);
        const random = new Random(seed);
        // Greedy mostly finds the optimum, which would hide a bound that is too low.
        const misled = { ...instance, weight: instance.weight.map(() => 1 + random.below(20)) };
        best.offer(instance, greedy(misled).matching);
        const search = new Search(best, seed);
        search.resume({ matching: new Int32Array(), price: search.marginalLoss() });
        const before = best.bound;
        if (!best.settled) await stage(search);
        assertSound();
        if (best.bound < before) falls++;
      });
      assert.ok(falls > 40, `only ${falls} bounds fell`);
    });
  }
});
