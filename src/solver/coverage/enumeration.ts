// Depth-first search of a small core, for the demands and quotas that the elimination cannot take. A branch ends once its
// losses pass the slack, or too much weight is out of its reach.
import { lengthOf } from '../model/lists';
import type { Incumbent } from './incumbent';
import { Placement } from './placement';
import { holdersOf, membersOf, totalOf } from './problem';
import type { ReducedCosts } from './reduced-costs';

/** With more sites than this there is no hope. */
const MOST_SITES = 300;
const NODE_WORK = 30;
const ENTRY_WORK = 6;

/** Offers every better solution, and returns whether the work sufficed for that. */
export function enumerate(core: ReducedCosts, goal: Incumbent, mostWork: number): boolean {
  const { problem, chosen, unchosen, uncovered, repeated } = core;
  const { sets, weight, demand, charge, quotas } = problem;
  const { siteCount } = problem.reach;
  if (siteCount > MOST_SITES) return false;
  const placement = new Placement(problem);
  const order = [...chosen.keys()].sort(
    (a, b) => chosen[b] + unchosen[b] - chosen[a] - unchosen[a] || lengthOf(sets, b) - lengthOf(sets, a),
  );
  /** item → its chosen sites, and how many more of its sites it can do without; the latter for each group too */
  const count = new Int32Array(weight.length);
  const spare = demand.map((needed, i) => lengthOf(holdersOf(problem), i) - needed);
  const spareInGroup = quotas && membersOf(quotas).map((sites, group) => sites.length - quotas.least[group]);
  let work = 0;

  const visit = (depth: number, loss: number, ceiling: number): void => {
    if (core.bound - loss < goal.cutoff || ceiling < goal.cutoff || work > mostWork) return;
    if (depth === siteCount) return goal.offer(problem, placement.sites);
    const site = order[depth];
    const items = sets.entries.subarray(sets.start[site], sets.start[site + 1]);
    const group = quotas?.group[site] ?? -1;
    work += NODE_WORK + ENTRY_WORK * items.length;
    const withSite = (): void => {
      if (!placement.fits(site)) return;
      let more = chosen[site];
      for (const i of items) if (++count[i] > demand[i] || spare[i] < 0) more += repeated[i];
      placement.add(site);
      visit(depth + 1, loss + more, ceiling - charge);
      placement.remove(site);
      for (const i of items) count[i]--;
    };
    const without = (): void => {
      if (spareInGroup?.[group] === 0) return;
      let [more, lost] = [unchosen[site], 0];
      for (const i of items) {
        if (spare[i]-- !== 0) continue;
        more += uncovered[i] + count[i] * repeated[i];
        lost += weight[i];
      }
      if (spareInGroup && group >= 0) spareInGroup[group]--;
      visit(depth + 1, loss + more, ceiling - lost);
      if (spareInGroup && group >= 0) spareInGroup[group]++;
      for (const i of items) spare[i]++;
    };
    for (const branch of chosen[site] <= unchosen[site] ? [withSite, without] : [without, withSite]) branch();
  };
  const lost = [...spare.keys()].filter((i) => spare[i] < 0);
  visit(
    0,
    lost.reduce((sum, i) => sum + uncovered[i], -core.margin),
    lost.reduce((sum, i) => sum - weight[i], totalOf(problem)),
  );
  return work <= mostWork;
}
