// An item that needs d sites is not half covered by one of them. Whichever t < d sites are left aside,
//
//   Σ x(j) over its other sites + (d − t) s(i) ≥ d − t
import { type Cut, WHOLE_WITHIN } from '../linear/sparse-programme';
import { type Core, holdersOf } from './problem';

/** For each item the cut that the relaxation's solution breaks most, if it breaks any. The worst come first. */
export function demandCuts(problem: Core, solution: Float64Array): Cut[] {
  const { demand, weight, reach } = problem;
  const { start, entries } = holdersOf(problem);
  const cuts: (Cut & { worth: number })[] = [];
  for (let i = 0; i < demand.length; i++) {
    const covered = 1 - solution[reach.siteCount + i];
    if (demand[i] === 1 || covered < WHOLE_WITHIN) continue;
    const holders = Array.from(entries.subarray(start[i], start[i + 1]));
    const aside = holders
      .filter((site) => solution[site] > covered)
      .sort((a, b) => solution[b] - solution[a])
      .slice(0, demand[i] - 1);
    const rest = holders.filter((site) => !aside.includes(site));
    const needed = demand[i] - aside.length;
    const lack = rest.reduce((sum, site) => sum - solution[site], needed * covered);
    if (aside.length > 0 && lack > WHOLE_WITHIN)
      cuts.push({
        columns: [...rest, reach.siteCount + i],
        coefficients: [...rest.map(() => -1), -needed],
        limit: -needed,
        scale: weight[i] / demand[i],
        worth: lack * weight[i],
      });
  }
  return cuts.sort((a, b) => b.worth - a.worth);
}
