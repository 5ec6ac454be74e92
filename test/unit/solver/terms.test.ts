// Every term, alone and mixed, from the files to the report, against brute force.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readGraph } from '../../../src/formats/read-graph';
import { writeLp } from '../../../src/formats/writers/lp';
import { audit } from '../../../src/graph/audit';
import { randomGraph } from '../../../src/graph/generators';
import { Random } from '../../../src/graph/random';
import { valueWithin } from '../../../src/graph/watching';
import { InvalidRequestError } from '../../../src/options/values';
import { checkedUnder } from '../../../src/questions/feasibility';
import { planningOf } from '../../../src/report/planning';
import { findPlacement } from '../../../src/solver/coverage/find-placement';
import { checkAsync } from '../../support/small-graphs';
import { placementsOf, readingOf, studies } from '../../support/studies';
import { loadHighs, resultsOf } from './stage-trial';
import { fits, limits, mostOf, near, placementIn, reportsOf } from './study-trial';

describe('sites, items, directions, demands and quotas', () => {
  for (const [algorithm, runs] of [
    ['auto', 700],
    ['mip', 60],
    ['greedy', 80],
  ] as const)
    it(`${algorithm} has an answer and a true bound at every moment`, () =>
      checkAsync(fc.tuple(studies, limits), runs, async ([study, limit]) => {
        const { all, total } = placementsOf(study);
        const optimum = mostOf(all.filter((one) => fits(one, limit)));
        const reports = await reportsOf(study, 'budget', limit, { algorithm });
        assert.equal(reports.length > 0, optimum >= 0);
        for (const report of reports) {
          const placement = placementIn(all, report);
          assert.ok(fits(placement, limit) && near(report.bound) >= optimum);
          assert.deepEqual([near(report.value), report.totalWeight], [placement.value, total]);
        }
        if (optimum >= 0 && algorithm !== 'greedy')
          assert.deepEqual([near(reports.at(-1).value), reports.at(-1).optimal], [optimum, true]);
      }));

  it('proves each point of a curve', () =>
    checkAsync(fc.tuple(studies, limits), 150, async ([study, limit]) => {
      const { all } = placementsOf(study);
      const report = (await reportsOf(study, 'curve', { ...limit, steps: 4 })).at(-1);
      assert.equal(
        report !== undefined,
        all.some((one) => fits(one, limit)),
      );
      for (const { k, budget, value, optimal } of report?.points ?? []) {
        const own = budget === undefined ? { k } : { k: limit.k, budget };
        assert.deepEqual([near(value), optimal], [mostOf(all.filter((one) => fits(one, own))), true]);
      }
    }));

  it('finds the least money for a share, or for the most that is in reach', () =>
    checkAsync(fc.tuple(studies, fc.constantFrom(0, 0.25, 0.5, 0.75, 1)), 300, async ([study, share]) => {
      const { all, total } = placementsOf(study);
      const allowed = all.filter(({ isAllowed }) => isAllowed);
      const report = (await reportsOf(study, 'target', { share })).at(-1);
      assert.equal(report !== undefined, allowed.length > 0);
      if (!report) return;
      const wanted = Math.min(share * total, mostOf(allowed));
      const least = Math.min(...allowed.filter(({ value }) => value >= wanted).map(({ cost }) => cost));
      const { cost, value, isAllowed } = placementIn(all, report);
      assert.deepEqual(
        [cost, isAllowed, report.target.optimal, report.target.reached],
        [least, true, true, wanted === share * total],
      );
      assert.ok(value >= wanted && near(report.value) === value);
    }));

  it('finds the smallest cover, or says that there is none', () =>
    checkAsync(studies, 900, async (study) => {
      const { all } = placementsOf(study);
      const covers = all.filter(({ isAllowed, isCover }) => isAllowed && isCover);
      const fewest = Math.min(...covers.map(({ names }) => names.length));
      const reports = await reportsOf(study, 'cover', {});
      assert.equal(reports.length > 0, covers.length > 0);
      for (const report of reports)
        assert.ok(covers.includes(placementIn(all, report)) && report.bound <= fewest);
      if (covers.length > 0) assert.deepEqual([reports.at(-1).size, reports.at(-1).optimal], [fewest, true]);
    }));

  it('evaluates any placement, and orders it by what each site adds', () =>
    checkAsync(fc.tuple(studies, fc.nat()), 200, async ([study, pick]) => {
      const { all } = placementsOf(study);
      const allowed = all.filter(({ isAllowed }) => isAllowed);
      const placement = allowed[pick % allowed.length];
      if (!placement) return;
      const report = (await reportsOf(study, 'evaluation', { edges: placement.names })).at(-1);
      const best = mostOf(allowed.filter(({ cost }) => cost <= placement.cost));
      assert.deepEqual(
        [near(report.value), near(report.best.value), report.best.optimal],
        [placement.value, best, true],
      );

      const { order } = await planningOf(readingOf(study), report, study.terms, { order: true });
      const running = order.map((_, step) => placementIn(all, { edges: order.slice(0, step + 1) }).value);
      assert.deepEqual(
        order.map(({ value }) => near(value)),
        running,
      );
    }));

  it('agrees with HiGHS on its integer programme on networks beyond brute force', async () => {
    const highs = await loadHighs();
    const quotas = [
      { times: 2 },
      { per: 'zone', atLeast: 2 },
      { per: 'zone', atMost: 3, times: 2 },
      { per: 'zone', atLeast: 2, atMost: 3 },
    ];
    for (let seed = 0; seed < 4; seed++) {
      const [{ source, target }, random] = [randomGraph(30, 42, seed), new Random(seed)];
      const rows = Array.from(
        source,
        (u, e) => `v${u},v${target[e]},${1 + random.below(30)},${1 + random.below(5)},z${e % 4}`,
      );
      const reading = readGraph(['source,target,weight,price,zone', ...rows].join('\n'), {
        weight: 'weight',
        cost: 'price',
      });
      const terms = { ...quotas[seed % 4], ...(seed % 3 ? { k: 9 } : { budget: 22 }) };
      const posed = checkedUnder(reading, terms);
      const { ObjectiveValue } = highs.solve(writeLp(posed, terms), { output_flag: false, mip_rel_gap: 0 });
      const results = await resultsOf(findPlacement, posed.graph, terms);
      const edges = [...results.findLast(({ incumbent }) => incumbent).incumbent.edges];
      audit(posed.graph, edges, terms);
      assert.deepEqual(
        [valueWithin(posed.graph, edges, terms), results.at(-1).weightBound],
        [0, 1].map(() => Math.round(ObjectiveValue)),
        `${seed}`,
      );
    }
  });

  it('writes an integer programme with the same optimum', async () => {
    const highs = await loadHighs();
    await checkAsync(fc.tuple(studies, limits), 120, async ([study, limit]) => {
      const optimum = mostOf(placementsOf(study).all.filter((one) => fits(one, limit)));
      const terms = { ...study.terms, ...limit };
      const text = () => writeLp(checkedUnder(readingOf(study), terms), terms);
      if (optimum < 0) return assert.throws(text, InvalidRequestError);
      assert.ok(
        Math.abs(highs.solve(text(), { output_flag: false, mip_rel_gap: 0 }).ObjectiveValue - optimum) < 1e-5,
      );
    });
  });
});
