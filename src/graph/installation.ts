// What a planner asks of a solution: in which order to install it, and what it leaves out.
import { sumAt } from './domination';
import { Constraint, type Graph } from './graph';
import { itemsOf } from './items';
import { MaxHeap } from './max-heap';
import { Random } from './random';
import type { Reach } from './reach-search';
import { gainPerPrice, itemWeightsOf, sitesOf } from './sites';
import { sharesWithin, valueWithin } from './watching';
import { sumWeights } from './weight-sum';

export interface InstallationStep {
  readonly site: number;
  /** The weight that it adds to the steps before it. */
  readonly gain: number;
  /** The weight that it and the steps before it dominate. */
  readonly value: number;
}

export interface InstallationOrder {
  readonly steps: readonly InstallationStep[];
  /** If time ran out: the number of steps before those that are in no particular order. */
  readonly rankedCount?: number;
}

/** The vertices that searches may meet between two looks at the time. */
const WORK_PER_LOOK = 1e5;
/** What an item counts while it still needs further sites, which only breaks ties. */
const UNFINISHED_SHARE = 1e-9;

/**
 * The required sites first, since they are usually in place already, and always the site that adds the most for its cost.
 * Once it `isLate` the rest are shuffled, which spreads them out, so that their true gains are quick to find.
 */
export async function installationOrder(
  graph: Graph,
  chosen: readonly number[],
  reach: Reach,
  isLate: () => Promise<boolean> = () => Promise.resolve(false),
): Promise<InstallationOrder> {
  const { constraint, cost } = sitesOf(graph);
  const items = itemsOf(graph, reach, chosen);
  const search = items.search();
  const steps: InstallationStep[] = [];
  const install = (site: number): void => {
    const gain = sumAt(items.weight, search.keep([site]));
    steps.push({ site, gain, value: sumWeights([steps.at(-1)?.value ?? 0, gain]) });
  };
  const meritOf = (site: number): number => {
    const reached = search.from([site]);
    const gain = sumAt(
      items.weight,
      reached.filter((item) => search.demandOf(item) === 1),
    );
    const start = (reach.times ?? 1) > 1 ? UNFINISHED_SHARE * sumAt(items.weight, reached) : 0;
    return gainPerPrice(gain + start, cost?.[site] ?? 1);
  };
  let rankedCount: number | undefined;
  const random = new Random(0);

  for (const isRequired of [true, false]) {
    const sites = chosen.filter((site) => (constraint[site] === Constraint.Required) === isRequired);
    const heap = new MaxHeap(sites.length);
    const waiting = new Set(sites.keys());
    for (const at of waiting) heap.set(at, Infinity);
    // A gain only falls, so the top is the best once its key is up to date. If items need several sites it may rise too.
    for (let nextLook = search.work + WORK_PER_LOOK; heap.size > 0 && rankedCount === undefined;) {
      const { top, topKey } = heap;
      const merit = meritOf(sites[top]);
      if (merit < topKey) heap.set(top, merit);
      else {
        heap.remove(top);
        waiting.delete(top);
        install(sites[top]);
        if ((reach.times ?? 1) > 1) for (const at of waiting) heap.set(at, Infinity);
      }
      if (search.work < nextLook) continue;
      nextLook = search.work + WORK_PER_LOOK;
      if (await isLate()) rankedCount = steps.length;
    }
    const rest = Array.from(waiting, (at) => sites[at]);
    for (let left = rest.length; left > 0; left--) {
      const at = random.below(left);
      install(rest[at]);
      rest[at] = rest[left - 1];
    }
  }
  // Weights with many digits add up to another last digit in another order.
  const last = steps.pop();
  if (last) steps.push({ ...last, value: valueWithin(graph, chosen, reach) });
  return { steps, rankedCount };
}

/** At most `count` of the items that are not wholly dominated. Those that leave out the most weight come first. */
export function heaviestUndominated(
  graph: Graph,
  chosen: readonly number[],
  reach: Reach,
  count: number,
): number[] {
  const [shares, weight] = [sharesWithin(graph, chosen, reach), itemWeightsOf(graph)];
  return [...shares.keys()]
    .filter((item) => shares[item] < 1)
    .sort((a, b) => weight[b] * (1 - shares[b]) - weight[a] * (1 - shares[a]))
    .slice(0, count);
}
