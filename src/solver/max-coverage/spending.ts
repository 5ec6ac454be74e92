// The best solution of a diagram that keeps to the means. Prices give a bound. The knapsack's own gap is then closed by
// following every way of spending that stays near that bound.
import { type Diagram, NO_NODE } from './diagram';
import { type Prices, worthOfMeans } from './greedy';
import type { Losses } from './losses';
import type { CoverageGoal, Means } from './problem';

const MOST_PRICE_STEPS = 12;
const FIRST_PRICE_STEP = 0.004;
const OPTION_WORK = 12;

/** One way to decide the sets below a node. */
interface Option {
  readonly value: number;
  readonly cost: number;
  readonly count: number;
  /** How far its value less its prices lies below the node's best. */
  readonly regret: number;
  /** What it is made of: a set, two options, or nothing. */
  readonly set: number;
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
  { prices, margin }: Losses,
  goal: CoverageGoal,
  mostWork: number,
): DiagramBounds {
  const { problem } = diagram;
  let probe = probeAt(diagram, prices);
  const atOwnPrices = probe.bound + margin;
  for (const kind of ['money', 'place'] as const)
    if (prices[kind] > 0) probe = bestProbe(diagram, probe, kind);
  const regrets = diagram.regrets(probe.inside, probe.prices);
  const bound = probe.bound + margin;

  let proven = bound;
  let found = -Infinity;
  // A narrow slack is quick, and its best solution leaves a narrower gap to search.
  for (let slack = (bound - goal.cutoff) / 256; proven >= goal.cutoff; slack = 4 * slack + 1) {
    slack = Math.min(slack, bound - goal.cutoff);
    const options = optionsWithin(diagram, probe, regrets, slack + 2 * margin, mostWork);
    if (!options) break;
    const best = options.reduce<Option | undefined>(
      (most, option) => (option.value > (most?.value ?? -1) ? option : most),
      undefined,
    );
    const isWhole = slack >= bound - goal.cutoff;
    proven = isWhole ? goal.cutoff - 1 : bound - slack;
    if (best) goal.offer(problem, setsOf(best));
    found = Math.max(found, problem.offset + (best?.value ?? -Infinity));
  }
  return { bound: Math.max(proven, found), atOwnPrices };
}

/** The best solution at some prices, whatever it spends. */
interface Probe {
  readonly prices: Prices;
  readonly inside: Float64Array;
  readonly bound: number;
  /** What it leaves of each limit, which is the slope of the bound in that price. */
  readonly spare: Prices;
}

function probeAt(diagram: Diagram, prices: Prices): Probe {
  const { problem } = diagram;
  const { inside, sets } = diagram.solveAt(prices);
  const spare = {
    money: sets.reduce((left, set) => left - problem.cost[set], problem.budget),
    place: problem.k - sets.length,
  };
  return {
    prices,
    inside,
    spare,
    bound: problem.offset + inside[diagram.root] + worthOfMeans(problem, prices),
  };
}

/** The bound is convex in a price. This steps until its slope turns, and then to where the two sides' lines meet. */
function bestProbe(diagram: Diagram, first: Probe, kind: keyof Prices): Probe {
  let [best, latest] = [first, first];
  let over: Probe | undefined;
  let under: Probe | undefined;
  for (
    let step = 0, stride = FIRST_PRICE_STEP;
    step < MOST_PRICE_STEPS && latest.spare[kind] !== 0;
    step++, stride *= 3
  ) {
    if (latest.spare[kind] < 0) over = latest;
    else under = latest;
    const baseOf = ({ bound, spare, prices }: Probe): number => bound - spare[kind] * prices[kind];
    const price =
      over && under
        ? (baseOf(over) - baseOf(under)) / (under.spare[kind] - over.spare[kind])
        : latest.prices[kind] * (over ? 1 + stride : 1 / (1 + stride));
    // No price can give a bound below where those lines meet.
    if (!(price >= 0) || (over && under && best.bound - (baseOf(over) + over.spare[kind] * price) < 1)) break;
    latest = probeAt(diagram, { ...latest.prices, [kind]: price });
    if (latest.bound < best.bound) best = latest;
  }
  return best;
}

/** The whole solutions within the means whose regret is at most `slack`. Undefined if the work runs out. */
function optionsWithin(
  diagram: Diagram,
  { inside, prices }: Probe,
  regrets: Float64Array,
  slack: number,
  mostWork: number,
): Option[] | undefined {
  const { head, left, right, gain, problem } = diagram;
  const options = new Map<number, Option[]>();
  const isSifted = new Uint8Array(diagram.nodeCount);
  const optionsOf = (node: number): Option[] => {
    if (!isSifted[node]) options.set(node, undominated(options.get(node) ?? [], problem));
    isSifted[node] = 1;
    return options.get(node) as Option[];
  };
  let work = 0;
  for (let arc = 0; arc < diagram.arcCount; arc++) {
    const room = slack - regrets[head[arc]];
    if (room < 0) continue;
    const own = inside[head[arc]] - diagram.through(arc, inside, prices);
    if (own > room) continue;
    let list = options.get(head[arc]) ?? [];
    if (left[arc] === NO_NODE) {
      const set = right[arc];
      list.push({
        value: gain[arc],
        cost: set === NO_NODE ? 0 : problem.cost[set],
        count: set === NO_NODE ? 0 : 1,
        regret: own,
        set,
        left: undefined,
        right: undefined,
      });
    } else {
      const others = optionsOf(right[arc]);
      let longest = 2 * list.length + 1024;
      for (const a of optionsOf(left[arc])) {
        for (const b of others) {
          const regret = own + a.regret + b.regret;
          if (regret > room) break;
          const [cost, count] = [a.cost + b.cost, a.count + b.count];
          if (cost <= problem.budget && count <= problem.k)
            list.push({
              value: a.value + b.value + gain[arc],
              cost,
              count,
              regret,
              set: NO_NODE,
              left: a,
              right: b,
            });
          work += OPTION_WORK;
        }
        if (work > mostWork) return undefined;
        if (list.length > longest) longest = 2 * (list = undominated(list, problem)).length + 1024;
      }
    }
    options.set(head[arc], list);
  }
  return optionsOf(diagram.root);
}

/** Drops each option that another beats with no more of the means, and sorts the rest by regret. */
function undominated(options: Option[], { k, budget }: Means): Option[] {
  if (options.length < 2) return options;
  const countOf = (option: Option): number => (k < Infinity ? option.count : 0);
  const costOf = (option: Option): number => (budget < Infinity ? option.cost : 0);
  options.sort((a, b) => countOf(a) - countOf(b) || costOf(a) - costOf(b) || b.value - a.value);
  const kept: Option[] = [];
  for (const option of options) {
    const last = kept.at(-1);
    if (!last || countOf(last) !== countOf(option) || option.value > last.value) kept.push(option);
  }
  return kept.sort((a, b) => a.regret - b.regret);
}

function setsOf(option: Option): number[] {
  const sets: number[] = [];
  for (const open = [option]; open.length > 0;) {
    const { set, left, right } = open.pop() as Option;
    if (left && right) open.push(left, right);
    else if (set !== NO_NODE) sets.push(set);
  }
  return sets;
}
