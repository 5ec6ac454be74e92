// Small graphs answered at once, and the lists of optima, against brute force and the published counts.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readGraph } from '../../../src/formats/read-graph';
import { gridGraph } from '../../../src/graph/generators';
import { sitesNamed } from '../../../src/formats/site-names';
import { InvalidRequestError } from '../../../src/options/values';
import { poseQuestion, readingFor } from '../../../src/questions/posing';
import { reportOptima } from '../../../src/report/optima';
import { findOptima } from '../../../src/solver/optima/find-optima';
import { answerAtOnce } from '../../../src/worker/ask';
import { graphFromRows } from '../../support/made-graphs';
import { bruteForce, check, checkAsync, smallProblems } from '../../support/small-graphs';
import { placementsOf, readingOf, studies } from '../../support/studies';
import { smallBudget } from '../../../src/solver/small-graphs';
import { resultsOf } from './stage-trial';
import { fits, limits, mostOf, nameOf, near, placementIn } from './study-trial';

const posed = (study, name, given) =>
  poseQuestion(name, { ...study.terms, ...given }, { terms: {}, requiredCount: 0 });
const namesIn = (sites) => sites.map(nameOf).sort();

function atOnce(study, name, given) {
  try {
    return answerAtOnce(readingOf(study), posed(study, name, given), {})?.report;
  } catch (error) {
    if (error instanceof InvalidRequestError) return undefined;
    throw error;
  }
}

function assertOptima(optima, ties, { sites }, most = Infinity) {
  const listed = optima.solutions.map((one) => namesIn(one).join());
  const expected = ties.map(({ names }) => names.join());
  assert.deepEqual(
    [optima.count, new Set(listed).size, optima.total, optima.isComplete],
    [Math.min(most, ties.length), listed.length, ties.length, ties.length <= most],
  );
  assert.ok(listed.every((one) => expected.includes(one)));
  const inSoMany = (count) =>
    namesIn(sites.map(({ name }) => ({ id: name }))).filter(
      (name) => ties.filter(({ names }) => names.includes(name)).length === count,
    );
  assert.deepEqual([namesIn(optima.inEvery), namesIn(optima.inNone)], [inSoMany(ties.length), inSoMany(0)]);
}

const lastOptima = async (graph, question) =>
  (await resultsOf(findOptima, graph, { kind: 'optima', ...question })).at(-1);

describe('a small graph, answered at once', () => {
  it('has the optimum of MaxED', () =>
    check(smallProblems(), 600, ({ graph, k }) => {
      const { weightBound, tolerance } = smallBudget(graph, { k });
      assert.ok(Math.abs(weightBound - bruteForce(graph, k)) <= tolerance);
    }));

  it('has all the optima within a limit', () =>
    check(fc.tuple(studies, limits, fc.constantFrom(1, 3, 1000)), 900, ([study, limit, most]) => {
      const feasible = placementsOf(study).all.filter((one) => fits(one, limit));
      const report = atOnce(study, 'budget', { ...limit, all: most });
      const plain = atOnce(study, 'budget', limit);
      assert.equal(plain !== undefined, feasible.length > 0 && !study.terms.partial);
      if (!report) return;
      const sizes = feasible
        .filter(({ value }) => value === report.totalWeight)
        .map(({ names }) => names.length);
      if (sizes.length > 0 && !study.hasCosts && limit.budget === undefined)
        assert.equal(report.optima.solutions[0].length, Math.min(...sizes));
      const own = placementIn(feasible, report);
      assert.deepEqual([near(report.value), own.value, report.optimal], [mostOf(feasible), own.value, true]);
      const ties = feasible.filter(
        ({ names, value }) => value === own.value && names.length === own.names.length,
      );
      assertOptima(report.optima, ties, study, most);
      assert.deepEqual(namesIn(report.optima.solutions[0]), own.names);
    }));

  it('has all the smallest covers', () =>
    check(studies, 900, (study) => {
      const covers = placementsOf(study).all.filter(({ isAllowed, isCover }) => isAllowed && isCover);
      const report = atOnce(study, 'cover', { all: 1000 });
      assert.equal(report !== undefined, covers.length > 0 && !study.terms.partial);
      const fewest = Math.min(...covers.map(({ names }) => names.length));
      if (report)
        assertOptima(
          report.optima,
          covers.filter(({ names }) => names.length === fewest),
          study,
        );
    }));

  it('has every way to a share with the fewest sites, and each point of a curve', () =>
    check(fc.tuple(studies, fc.constantFrom(0, 0.3, 0.75, 1)), 500, ([study, share]) => {
      const { all, total } = placementsOf(study);
      const allowed = all.filter(({ isAllowed }) => isAllowed);
      const target = atOnce(study, 'target', { share, all: 1000 });
      const enough = allowed.filter(({ value }) => value >= share * total);
      const fewest = Math.min(...enough.map(({ cost }) => cost));
      if (target)
        assertOptima(
          target.optima,
          enough.filter(({ cost }) => cost === fewest),
          study,
        );
      for (const { k, value } of atOnce(study, 'curve', { k: 4 })?.points ?? [])
        assert.equal(near(value), mostOf(allowed.filter((one) => fits(one, { k }))));
    }));
});

describe('the search for all optima', () => {
  it('finds what brute force does, whichever one it is given', () =>
    checkAsync(fc.tuple(studies, limits, fc.nat()), 500, async ([study, limit, pick]) => {
      const feasible = placementsOf(study).all.filter((one) => fits(one, limit));
      const best = feasible.filter(({ value }) => value === mostOf(feasible));
      if (best.length === 0) return;
      const { names } = best[pick % best.length];
      const terms = posed(study, 'budget', limit);
      const reading = readingFor(readingOf(study), terms);
      const question = { ...terms, kind: 'optima', optimum: sitesNamed(reading, names), all: 1000 };
      const optima = reportOptima(reading, question, await lastOptima(reading.graph, question), {
        seconds: 0,
      });
      assertOptima(
        optima,
        best.filter((one) => one.names.length === names.length),
        study,
      );
    }));

  it('counts the smallest dominating sets of the grids as OEIS A347632 does', () => {
    const counts = [1, 2, 3, 4, 5].map((n) => {
      const { source, target } = gridGraph(n, n);
      const text = ['v0', ...Array.from(source, (u, e) => `v${u} -- v${target[e]}`)].join('\n');
      const reading = readGraph(text, { format: 'graph', place: 'vertices', watch: 'vertices' });
      return answerAtOnce(reading, { kind: 'cover', radius: 1, all: 100 }, {}).report.optima.count;
    });
    assert.deepEqual(counts, [1, 6, 10, 2, 22]);
  });

  it('counts beyond its list, where the choices multiply', async () => {
    // Any edge of a triangle dominates it.
    const triangles = 9;
    const rows = [...Array(3 * triangles).keys()].map((v) => [v, v - (v % 3) + ((v + 1) % 3)] as const);
    const optimum = [...Array(triangles).keys()].map((t) => 3 * t);
    const question = { k: triangles, optimum, all: 5 };
    const graph = graphFromRows(3 * triangles, rows);
    const { solutions, census } = await lastOptima(graph, question);
    assert.deepEqual([solutions.length, census.total, census.inEvery], [5, 3 ** triangles, []]);
  });
});
