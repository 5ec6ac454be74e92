// Small coverage problems that come from no graph: any sets, demands, charge, limits and quotas.
import fc from 'fast-check';
import { decided } from '../../src/solver/coverage/core';
import { startingValue, totalOf } from '../../src/solver/coverage/problem';
import { Incumbent } from '../../src/solver/coverage/incumbent';
import { SiteLists } from '../../src/solver/coverage/site-lists';

const ITEMS = 12;
const indices = (length) => [...Array(length).keys()];
const column = (each, length) => fc.array(each, { minLength: length, maxLength: length });

function problemOf(sets: number[][], weight, demand, limits, charge, quotas) {
  const start = Int32Array.from([0, ...sets.map((_, site) => sets.slice(0, site + 1).flat().length)]);
  const siteFor = (item) => sets.findIndex((set) => set.includes(item));
  return {
    itemLists: sets,
    reach: SiteLists.of({ start, entries: Int32Array.from(sets.flat()) }),
    weight: Float64Array.from(weight, (one, item) => (siteFor(item) < 0 ? 0 : one)),
    demand: Int32Array.from(demand),
    limits,
    quotas,
    charge,
    offset: 0,
    taken: [],
    expectedEntries: sets.flat().length,
    reachOfAll: (sites) => Int32Array.from(new Set(sites.flatMap((site) => sets[site]))),
    nearby: (_, random) => random.below(sets.length),
    around: (site, count) => indices(sets.length).slice(site, site + count),
    siteFor,
  };
}

/** Each has its `optimum`, and all its `solutions` within the limits. */
export function setSystems({ mostDemand = 1, sizes = [1, 5], hasQuotas = false } = {}) {
  return fc.integer({ min: 4, max: 11 }).chain((siteCount) => {
    const set = fc.shuffledSubarray(indices(ITEMS), { minLength: sizes[0], maxLength: sizes[1] });
    const limit = fc.oneof(
      fc
        .integer({ min: 1, max: 5 })
        .map((capacity) => ({ usage: new Float64Array(siteCount).fill(1), capacity })),
      fc.record({
        usage: column(fc.nat(9), siteCount).map((all) => Float64Array.from(all)),
        capacity: fc.integer({ min: 3, max: 20 }),
      }),
    );
    const counts = (min, max, length) =>
      column(fc.integer({ min, max }), length).map((all) => Int32Array.from(all));
    const quotas = fc
      .record({ group: counts(-1, 2, siteCount), least: counts(-2, 2, 3), most: counts(1, 3, 3) })
      .map(({ group, least, most }) => ({
        group,
        least: least.map((count, own) => Math.max(0, Math.min(count, most[own]))),
        most,
      }));
    return fc
      .tuple(
        column(set, siteCount),
        fc.constantFrom(3, 40).chain((most) => column(fc.integer({ min: 1, max: most }), ITEMS)),
        column(fc.integer({ min: 1, max: mostDemand }), ITEMS),
        fc.array(limit, { minLength: 1, maxLength: 3 }),
        // Beside a least, a charge could leave every solution below the starting value.
        hasQuotas ? fc.constant(0) : fc.constantFrom(0, 0, 2),
        ...(hasQuotas ? [quotas] : []),
      )
      .map((parts) => {
        const whole = problemOf(...parts);
        const solutions = solutionsOf(whole);
        return { whole, core: decided(whole)?.core, solutions, optimum: bestOf(solutions) };
      })
      .filter(({ solutions }) => solutions.length > 0);
  });
}

const itemsOf = ({ reach }, site) => Array.from(reach.entries.subarray(reach.first(site), reach.end[site]));

/** Worked out without the solver's code. It is −Infinity beyond a limit or a quota. */
export function valueIn(problem, sites: readonly number[]) {
  const { weight, demand, limits, quotas, charge, offset } = problem;
  const held = (group) => sites.filter((site) => quotas.group[site] === group).length;
  if (quotas?.least.some((least, group) => held(group) < least || held(group) > quotas.most[group]))
    return -Infinity;
  if (limits.some(({ usage, capacity }) => sites.reduce((sum, site) => sum + usage[site], 0) > capacity))
    return -Infinity;
  const times = new Int32Array(weight.length);
  for (const site of sites) for (const item of itemsOf(problem, site)) times[item]++;
  return (
    weight.reduce((sum, one, item) => sum + (times[item] >= demand[item] ? one : 0), offset) -
    charge * sites.length
  );
}

export function solutionsOf(problem) {
  return indices(problem.reach.siteCount)
    .reduce((all, site) => all.concat(all.map((sites) => [...sites, site])), [[]])
    .map((sites) => ({ sites, value: valueIn(problem, sites) }))
    .filter(({ value }) => value > -Infinity);
}

export const bestOf = (solutions) => Math.max(...solutions.map(({ value }) => value));

/** It has no sites, so nothing hides a rule that prunes the optimum. */
export const poorIncumbent = (problem) => new Incumbent(startingValue(problem), totalOf(problem));
