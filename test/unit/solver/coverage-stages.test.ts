// Each stage of the coverage solver, from a poor incumbent against brute force. Each test also shows that its rule fired.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gridGraph, withRandomWeights } from '../../../src/graph/generators';
import { Random } from '../../../src/graph/random';
import { anneal } from '../../../src/solver/coverage/anneal';
import { decided } from '../../../src/solver/coverage/core';
import { undominated } from '../../../src/solver/coverage/dominance';
import { eliminate } from '../../../src/solver/coverage/elimination';
import { Enumeration } from '../../../src/solver/coverage/enumeration';
import { GraphProblem } from '../../../src/solver/coverage/graph-problem';
import { greedy } from '../../../src/solver/coverage/greedy';
import { solveDiagram } from '../../../src/solver/coverage/pareto';
import { evenPrices, totalOf } from '../../../src/solver/coverage/problem';
import { Prover } from '../../../src/solver/coverage/prover';
import { coreFor } from '../../../src/solver/coverage/reduced-costs';
import { estimateFrom, Relaxation, STEPS_WITHOUT_CUTS } from '../../../src/solver/coverage/relaxation';
import { CoverageSearch, listed } from '../../../src/solver/coverage/search';
import { inBlocks, Sifting } from '../../../src/solver/coverage/sifting';
import { SiteLists } from '../../../src/solver/coverage/site-lists';
import { graphFromRows } from '../../support/made-graphs';
import { bestOf, poorIncumbent, setSystems, solutionsOf, valueIn } from '../../support/set-systems';
import { check, checkAsync } from '../../support/small-graphs';
import { soleThread } from './stage-trial';

const thread = { ...soleThread(1e8), enter() {} };
const withDemands = setSystems({ mostDemand: 3 });
const withQuotas = fc.oneof(setSystems({ hasQuotas: true }), setSystems({ hasQuotas: true, mostDemand: 3 }));
const anySystems = fc.oneof(setSystems(), withDemands);
const pricesFor = (problem) => evenPrices(problem).map((price) => price * greedy(problem).margin);
const startFor = (problem) => estimateFrom(problem, pricesFor(problem), []);

function relaxed(core, steps = 6) {
  const relaxation = new Relaxation(core, startFor(core));
  for (let step = 0; step < steps; step++) relaxation.improve();
  return relaxation;
}

/** The property returns whether the rule fired. */
function checkFiring(arbitrary, runs, least, property) {
  let fired = 0;
  check(arbitrary, runs, (value) => void (fired += Number(property(value))));
  assert.ok(fired >= least, `it fired only ${fired} times`);
}

function assertProven({ whole, optimum }, best) {
  assert.deepEqual([valueIn(whole, best.sites), best.value, best.bound], [optimum, optimum, optimum]);
}

describe('the coverage model', () => {
  it('merges twin items, and keeps every value', () =>
    checkFiring(anySystems, 200, 50, ({ whole, core }) => {
      for (const { sites, value } of solutionsOf(core))
        assert.equal(
          valueIn(
            whole,
            sites.map((site) => core.origin[site]),
          ),
          value,
        );
      return core.weight.length < new Set(whole.itemLists.flat()).size;
    }));

  it('drops dominated sites, and keeps the optimum', () =>
    checkFiring(anySystems, 400, 40, ({ whole, core, optimum }) => {
      const rest = undominated(decided(whole)).core;
      assert.equal(bestOf(solutionsOf(rest)), optimum);
      return rest.reach.siteCount < core.reach.siteCount;
    }));

  it('lists a site again once its room has been taken', () => {
    let searches = 0;
    const itemsOf = (site) => Int32Array.from({ length: 1 + (site % 7) }, (_, at) => site + at);
    const lists = SiteLists.onDemand(50, 40, (site) => (searches++, itemsOf(site)));
    const random = new Random(1);
    for (let look = 0; look < 2000; look++) {
      const site = random.below(50);
      assert.deepEqual(lists.entries.slice(lists.first(site), lists.end[site]), itemsOf(site));
    }
    assert.ok(searches > 50 && searches < 2000);
  });
});

describe("the coverage solver's bounds", () => {
  it('cut off no solution by zero-half cuts, which lower the bound', () =>
    checkFiring(setSystems({ sizes: [3, 5] }), 400, 10, ({ core, optimum }) => {
      const relaxation = relaxed(core, STEPS_WITHOUT_CUTS);
      const before = relaxation.best.bound;
      for (let step = 0; step < 4; step++) relaxation.improve();
      const { programme, best } = relaxation;
      for (const { sites } of solutionsOf(core)) {
        const point = new Float64Array(programme.profit.length).fill(1, core.reach.siteCount);
        for (const site of sites) {
          point[site] = 1;
          for (const item of core.sets.entries.subarray(core.sets.start[site], core.sets.start[site + 1]))
            point[core.reach.siteCount + item] = 0;
        }
        for (let row = 0; row < programme.rowCount; row++) assert.ok(programme.slackOf(row, point) >= 0);
      }
      assert.ok(best.bound >= optimum);
      return programme.rowCount > programme.firstCutRow && best.bound < before - 0.1;
    }));

  it('fix sites by reduced costs, and keep the optimum', () =>
    checkFiring(fc.tuple(anySystems, fc.nat(6)), 400, 80, ([{ core, optimum }, shortfall]) => {
      const rest = coreFor(relaxed(core).best, optimum - shortfall).problem;
      assert.equal(bestOf(solutionsOf(rest)), optimum);
      return rest.reach.siteCount < undominated(decided(core)).core.reach.siteCount;
    }));

  it('have a price for k where the quotas take all of it', () => {
    const graph = withRandomWeights(gridGraph(8, 8), 50, 1);
    const whole = new GraphProblem(graph, {}, { cells: 1e8, index: 0 }).within(4, undefined);
    const group = Int32Array.from(graph.source, (_, e) => e % 2);
    const { core } = decided({
      ...whole,
      quotas: { group, least: Int32Array.of(2, 2), most: Int32Array.of(99, 99) },
    });
    const heaviestSite = 7 * 50;
    assert.ok(relaxed(core).best.bound <= 4 * heaviestSite);
  });

  it('hold while sifting a few sites at a time, and rule out others', () =>
    checkFiring(fc.tuple(anySystems, fc.nat(4)), 400, 80, ([{ whole, solutions }, steps]) => {
      const sifting = new Sifting(whole, {
        ...startFor(whole),
        multipliers: whole.weight.map((one, i) => one / whole.demand[i]),
      });
      for (let step = 0; step < steps; step++) sifting.improve(6);
      const { bound, losses } = sifting.best;
      for (const { sites, value } of solutions)
        assert.ok(value <= bound - Math.max(0, ...sites.map((site) => losses[site])));
      return losses.some((loss) => loss > bound - bestOf(solutions));
    }));

  it('hold for blocks of sites, and lie below the total', () =>
    checkFiring(setSystems({ sizes: [1, 2] }), 300, 30, ({ whole, optimum }) => {
      const blocks = inBlocks(whole, 1, 0);
      const { bound } = new Sifting(blocks, estimateFrom(blocks, pricesFor(whole), [])).best;
      assert.ok(bound >= optimum && blocks.reach.siteCount < whole.reach.siteCount);
      return bound < totalOf(whole);
    }));
});

describe("the coverage solver's exact methods", () => {
  const solvedBy = ({ core }, pruningFor) => {
    const costs = relaxed(core).best;
    const { diagram } = eliminate(costs, pruningFor(costs), Infinity);
    const best = poorIncumbent(core);
    const bounds = solveDiagram(diagram, costs, best, Infinity);
    return { best, bounds, size: diagram.nodeCount };
  };
  const unpruned = () => ({ slack: 1e9, tolerance: 1e9 });

  for (const [terms, systems] of [
    ['several limits', setSystems()],
    ['demands', withDemands],
    ['quotas', withQuotas],
  ]) {
    it(`find the optimum of a diagram under ${terms}, where the best at any prices passes a limit`, () =>
      checkFiring(systems, 300, 20, (system) => {
        const { best, bounds } = solvedBy(system, unpruned);
        best.tightenBound(bounds.bound);
        assertProven(system, best);
        return bounds.atOwnPrices >= system.optimum + 1;
      }));

    for (const [rule, field] of [
      ['bound', 'slack'],
      ['dominance', 'tolerance'],
    ]) {
      it(`prune the diagram by ${rule} under ${terms}, and keep the optimum`, () =>
        checkFiring(systems, 300, 100, (system) => {
          const { best, size } = solvedBy(system, ({ bound }) => ({
            ...unpruned(),
            [field]: bound - system.optimum + 0.01,
          }));
          assert.deepEqual([valueIn(system.whole, best.sites), best.value], [system.optimum, system.optimum]);
          return size < solvedBy(system, unpruned).size;
        }));
    }

    it(`prove the optimum by growing cores under ${terms}`, () =>
      check(systems, 400, (system) => {
        const best = poorIncumbent(system.core);
        new Prover(system.core, startFor(system.core), best, thread).searchCores(1e10);
        assertProven(system, best);
      }));
  }

  it('eliminate to the same optimum as the enumeration, with demands whose patterns pass a word', () =>
    checkFiring(fc.nat(), 6, 6, (seed) => {
      const graph = withRandomWeights(gridGraph(5, 4), 30, seed);
      const terms = { radius: 2, times: 2 + (seed % 2) };
      const problem = new GraphProblem(graph, terms, { cells: 1e8, index: 0 }).within(3, undefined);
      const { core } = decided(problem);
      const known = poorIncumbent(core);
      new Enumeration(
        core,
        {
          get cutoff() {
            return known.cutoff;
          },
          take: (sites) => known.offer(core, sites),
        },
        Infinity,
      ).run();
      const { best } = solvedBy({ core }, ({ bound }) => ({
        slack: bound - known.value + 0.01,
        tolerance: bound - known.value + 0.01,
      }));
      assert.equal(best.value, known.value);
      return core.demand.reduce((bits, demand) => bits + demand) > 32;
    }));

  it('prove the optimum by HiGHS, with any demands and quotas', () =>
    checkAsync(fc.oneof(anySystems, withQuotas), 80, async (system) => {
      const best = poorIncumbent(system.core);
      await new Prover(system.core, startFor(system.core), best, thread).branch();
      assertProven(system, best);
    }));

  it('start again on what reduced costs leave, and keep the optimum', () =>
    checkFiring(setSystems({ sizes: [3, 5] }), 400, 10, (system) => {
      const best = poorIncumbent(system.core);
      best.take([], system.optimum - 1);
      const prover = new Prover(system.core, startFor(system.core), best, thread);
      prover.relax(1e7, 4);
      prover.searchCores(1e10);
      assertProven(system, best);
      return prover.problem !== system.core;
    }));
});

describe("the coverage solver's search", () => {
  it('anneals within the limits, and mostly to the optimum', () =>
    checkFiring(setSystems(), 200, 100, ({ whole, optimum }) => {
      const schedule = { visits: 1500, from: 0.3, to: 0.05 };
      const prices = evenPrices(whole).map((price) => (price * optimum) / 2 / whole.limits.length);
      const value = valueIn(whole, anneal(whole, [], prices, schedule, new Random(1)).best);
      assert.ok(value >= 0);
      return value === optimum;
    }));

  it('equals brute force with any demands and limits, from a listing or by sifting', () =>
    checkAsync(
      fc.tuple(fc.oneof(setSystems(), setSystems(), withDemands), fc.boolean()),
      60,
      async ([system, isListed]) => {
        const best = poorIncumbent(system.whole);
        const search = new CoverageSearch(system.whole, best, thread, isListed ? system.core : undefined);
        await search.run(Infinity, () => assert.ok(best.bound >= system.optimum));
        assertProven(system, best);
      },
    ));

  it("proves a grid's optimum alike when its lists do not fit the memory", async () => {
    const graph = withRandomWeights(gridGraph(14, 14), 50, 1);
    const values = [];
    for (const cells of [1e8, 20_000]) {
      const problem = new GraphProblem(graph, { radius: 4 }, { cells, index: 0 }).within(2, undefined);
      const [best, core] = [poorIncumbent(problem), listed(problem, cells)?.core];
      await new CoverageSearch(problem, best, { ...thread, cells }, core).run();
      values.push([best.value, core !== undefined]);
    }
    assert.deepEqual(values, [
      [values[0][0], true],
      [values[0][0], false],
    ]);
  });

  it('sets a hub aside, and comes within one site of the optimum without listing it', async () => {
    const arms = 9000;
    const rows = [...Array(arms).keys()].flatMap((arm) => [
      [0, 1 + arm, 1],
      [1 + arm, 1 + arms + arm, 1 + (arm % 50)],
    ]);
    const graph = {
      ...graphFromRows(1 + 2 * arms, rows),
      cost: Float64Array.from(rows, (_, e) => 1 + (e % 2)),
    };
    const problem = new GraphProblem(graph, {}, { cells: 1e7, index: 0 }).within(undefined, 20n);
    const best = poorIncumbent(problem);
    const isClose = () => best.value === arms + 20 * 50 && best.bound <= arms + 21 * 50;
    const search = new CoverageSearch(problem, best, thread);
    await search.run(1, isClose);
    assert.ok(isClose() && search.line === undefined, `${best.value} to ${best.bound}`);
  });
});
