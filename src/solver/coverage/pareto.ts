// The best solution of a diagram within the limits and the quotas. Prices give a bound. The knapsack's own gap is then closed by lists of
// Pareto-optimal solutions (Nemhauser and Ullmann), which hold only those that stay near that bound.
import { type Diagram, NO_NODE } from './diagram';
import type { Incumbent } from './incumbent';
import { Loads } from './loads';
import type { Prices } from './problem';
import type { ReducedCosts } from './reduced-costs';
import { sitePricesOf, type Tariff, worthOf } from './tariff';

const MOST_PRICE_STEPS = 12;
const FIRST_PRICE_STEP = 0.004;
const OPTION_WORK = 12;

/** One way to decide the sites below a node. */
interface Option {
  readonly value: number;
  /** What it uses of the limits and the quotas. */
  readonly load: bigint;
  /** How far its value less its prices lies below the node's best. */
  readonly regret: number;
  /** What it is made of: a site, two options, or nothing. */
  readonly site: number;
  readonly left?: Option;
  readonly right?: Option;
}

export interface DiagramBounds {
  /** On the diagram's solutions of interest. */
  readonly bound: number;
  /** What the core's own prices prove about them. */
  readonly atOwnPrices: number;
}

/** Offers what it finds. */
export function solveDiagram(
  diagram: Diagram,
  { prices, groupPrices, margin }: ReducedCosts,
  goal: Incumbent,
  mostWork: number,
): DiagramBounds {
  const { problem } = diagram;
  let probe = probeAt(diagram, { prices, groupPrices });
  const atOwnPrices = probe.bound + margin;
  for (let l = 0; l < prices.length; l++) if (prices[l] > 0) probe = bestProbe(diagram, probe, l);
  const regrets = diagram.regrets(probe.inside, probe.sitePrices);
  const bound = probe.bound + margin;

  let proven = bound;
  let found = -Infinity;
  // A narrow slack is quick, and its best solution leaves a narrower gap to search.
  for (let slack = (bound - goal.cutoff) / 256; proven >= goal.cutoff; slack = 4 * slack + 1) {
    slack = Math.min(slack, bound - goal.cutoff);
    const options = optionsWithin(diagram, probe, regrets, slack + 2 * margin, mostWork);
    if (!options) break;
    const best = options.reduce<Option | undefined>(
      (most, option) => (option.value > (most?.value ?? -Infinity) ? option : most),
      undefined,
    );
    const isWhole = slack >= bound - goal.cutoff;
    proven = isWhole ? goal.cutoff - 1 : bound - slack;
    if (best) goal.offer(problem, sitesOf(best));
    found = Math.max(found, problem.offset + (best?.value ?? -Infinity));
  }
  return { bound: Math.max(proven, found), atOwnPrices };
}

/** The best solution at some prices, whatever it spends. */
interface Probe extends Tariff {
  readonly sitePrices: Float64Array;
  readonly inside: Float64Array;
  readonly bound: number;
  /** What it leaves of each limit, which is the slope of the bound in that price. */
  readonly spare: Prices;
}

function probeAt(diagram: Diagram, tariff: Tariff): Probe {
  const { problem } = diagram;
  const sitePrices = sitePricesOf(problem, tariff);
  const { inside, sites } = diagram.solveAt(sitePrices);
  const spare = problem.limits.map(({ usage, capacity }) =>
    sites.reduce((left, site) => left - usage[site], capacity),
  );
  return {
    ...tariff,
    sitePrices,
    inside,
    spare,
    bound: problem.offset + inside[diagram.root] + worthOf(problem, tariff),
  };
}

/** The bound is convex in a price. This steps until its slope turns, and then to where the two sides' lines meet. */
function bestProbe(diagram: Diagram, first: Probe, limit: number): Probe {
  let [best, latest] = [first, first];
  let over: Probe | undefined;
  let under: Probe | undefined;
  for (
    let step = 0, stride = FIRST_PRICE_STEP;
    step < MOST_PRICE_STEPS && latest.spare[limit] !== 0;
    step++, stride *= 3
  ) {
    if (latest.spare[limit] < 0) over = latest;
    else under = latest;
    const baseOf = ({ bound, spare, prices }: Probe): number => bound - spare[limit] * prices[limit];
    const price =
      over && under
        ? (baseOf(over) - baseOf(under)) / (under.spare[limit] - over.spare[limit])
        : latest.prices[limit] * (over ? 1 + stride : 1 / (1 + stride));
    // No price can give a bound below where those lines meet.
    if (!(price >= 0) || (over && under && best.bound - (baseOf(over) + over.spare[limit] * price) < 1))
      break;
    latest = probeAt(diagram, { prices: latest.prices.with(limit, price), groupPrices: first.groupPrices });
    if (latest.bound < best.bound) best = latest;
  }
  return best;
}

/** The whole solutions within the limits and the quotas whose regret is at most `slack`. Undefined if the work runs out. */
function optionsWithin(
  diagram: Diagram,
  { inside, sitePrices }: Probe,
  regrets: Float64Array,
  slack: number,
  mostWork: number,
): Option[] | undefined {
  const { head, left, right, gain, problem } = diagram;
  const options = new Map<number, Option[]>();
  const loads = new Loads(problem);
  const isSifted = new Uint8Array(diagram.nodeCount);
  const optionsOf = (node: number): Option[] => {
    if (!isSifted[node]) options.set(node, undominated(options.get(node) ?? [], loads));
    isSifted[node] = 1;
    return options.get(node) as Option[];
  };
  let work = 0;
  for (let arc = 0; arc < diagram.arcCount; arc++) {
    const room = slack - regrets[head[arc]];
    if (room < 0) continue;
    const own = inside[head[arc]] - diagram.through(arc, inside, sitePrices);
    if (own > room) continue;
    let list = options.get(head[arc]) ?? [];
    if (left[arc] === NO_NODE) {
      const site = right[arc];
      const load = site === NO_NODE ? 0n : loads.of(site);
      const value = site === NO_NODE ? 0 : gain[arc] - problem.charge;
      if (loads.fits(load)) list.push({ value, load, regret: own, site, left: undefined, right: undefined });
    } else {
      const others = optionsOf(right[arc]);
      let longest = 2 * list.length + 1024;
      for (const a of optionsOf(left[arc])) {
        for (const b of others) {
          const regret = own + a.regret + b.regret;
          if (regret > room) break;
          const load = a.load + b.load;
          if (loads.fits(load))
            list.push({
              value: a.value + b.value + gain[arc],
              load,
              regret,
              site: NO_NODE,
              left: a,
              right: b,
            });
          work += OPTION_WORK;
        }
        if (work > mostWork) return undefined;
        if (list.length > longest) longest = 2 * (list = undominated(list, loads)).length + 1024;
      }
    }
    options.set(head[arc], list);
  }
  return optionsOf(diagram.root).filter(({ load }) => loads.isEnough(load));
}

/** Drops each option that another beats with no more of the first limit and as much of the others. It sorts by regret. */
function undominated(options: Option[], loads: Loads): Option[] {
  if (options.length < 2) return options;
  options.sort((a, b) => (a.load < b.load ? -1 : a.load > b.load ? 1 : b.value - a.value));
  const kept: Option[] = [];
  for (const option of options) {
    const last = kept.at(-1);
    if (!last || option.value > last.value || !loads.differOnlyInFirstLimit(last.load, option.load))
      kept.push(option);
  }
  return kept.sort((a, b) => a.regret - b.regret);
}

function sitesOf(option: Option): number[] {
  const sites: number[] = [];
  for (const open = [option]; open.length > 0;) {
    const { site, left, right } = open.pop() as Option;
    if (left && right) open.push(left, right);
    else if (site !== NO_NODE) sites.push(site);
  }
  return sites;
}
