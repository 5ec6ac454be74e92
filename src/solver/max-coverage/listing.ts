// From a graph and a reach to a coverage problem.
import { expectedReachSize, type Reach, reachSearchOf } from '../../graph/edge-reach';
import { Constraint, type Graph } from '../../graph/graph';
import { doubled } from '../model/lists';
import { type Money, moneyOf, type Units, unitsOf } from '../model/units';
import { requiredEdges } from '../model/whole-instance';
import { type Coverage, decided, dominatedSets, type Means, type Part } from './problem';

/** A graph with its weights and costs as whole numbers, and its required edges set aside. */
export interface Ground {
  readonly graph: Graph;
  readonly reach: Reach;
  readonly units: Units;
  readonly money: Money;
  readonly required: readonly number[];
  /** edge → its weight in units, or 0 if a required edge dominates it */
  readonly open: Float64Array;
  /** The value of the required edges. */
  readonly offset: number;
}

export function groundOf(graph: Graph, reach: Reach): Ground {
  const units = unitsOf(graph.weight);
  const required = requiredEdges(graph);
  const open = units.weight.slice();
  let offset = 0;
  for (const e of reachSearchOf(graph, reach).from(required)) {
    offset += open[e];
    open[e] = 0;
  }
  return {
    graph,
    reach,
    units,
    money: moneyOf(graph.cost ?? new Float64Array(graph.edgeCount).fill(1)),
    required,
    open,
    offset,
  };
}

/** What is left of a question's limits once the required edges are paid for. */
export function meansOf({ money, required }: Ground, { k = Infinity, budget }: Partial<Means>): Means {
  const spent = required.reduce((sum, e) => sum + money.cost[e], 0);
  return {
    k: k - required.length,
    budget: budget === undefined ? Infinity : Math.max(0, money.toUnits(budget) - spent),
  };
}

/** The sets of a graph, without any limit, and without those that others make needless. */
export interface Listing {
  readonly problem: Coverage;
  /** False if the sets did not fit, and only enough were listed to dominate all that can be. */
  readonly isWhole: boolean;
}

/** Costs count only if `usesMoney`. The sets have about `mostEntries` elements in all, at most. */
export function listSets(ground: Ground, usesMoney: boolean, mostEntries: number): Listing {
  const { graph, open, money } = ground;
  const search = reachSearchOf(graph, ground.reach);
  const isFree = (e: number): boolean => graph.constraint[e] === Constraint.Free;
  const expected = expectedReachSize(graph, ground.reach);
  const [start, edges] = [[0], [] as number[]];
  let entries: Int32Array = new Int32Array(Math.ceil(1.25 * Math.min(expected, mostEntries)) + 1);
  const isReached = new Uint8Array(graph.edgeCount);
  const list = (edge: number): void => {
    const reached = search.from([edge]);
    let size = start[edges.length];
    while (size + reached.length > entries.length) entries = doubled(entries);
    for (let at = 0; at < reached.length; at++)
      if (open[reached[at]] > 0) isReached[(entries[size++] = reached[at])] = 1;
    start[edges.push(edge)] = size;
  };

  // Where the reach is wide, neighbouring sets are much alike, so an even sample of them loses little.
  const stride = Math.ceil((expected || 1) / mostEntries);
  let edge = 0;
  for (; edge < graph.edgeCount && start[edges.length] <= 1.25 * mostEntries; edge += stride)
    if (isFree(edge)) list(edge);
  const isWhole = stride === 1 && edge === graph.edgeCount;
  for (let e = 0; e < graph.edgeCount && !isWhole; e++) {
    const dominator = open[e] > 0 && !isReached[e] ? search.from([e]).find(isFree) : undefined;
    if (dominator !== undefined) list(dominator);
  }

  const listed = {
    sets: { start: Int32Array.from(start), entries: entries.subarray(0, start[edges.length]) },
    weight: open,
    cost: new Float64Array(edges.length).map((_, set) => (usesMoney ? money.cost[edges[set]] : 0)),
    edge: Int32Array.from(edges),
    taken: ground.required,
    offset: ground.offset,
    k: Infinity,
    budget: Infinity,
  };
  const plain = withMeans(listed, listed);
  return { problem: (decided(plain, dominatedSets(plain)) as Part).core, isWhole };
}

/** The problem under other means, without the sets that they cannot pay for. */
export function withMeans(problem: Coverage, { k, budget }: Means): Coverage {
  return (decided({ ...problem, k, budget }, new Uint8Array(problem.cost.length)) as Part).core;
}
