// A graph as a coverage problem. Its sites are those of the graph that are free to be chosen.
import { Constraint, type Graph, type Topology } from '../../graph/graph';
import { expectedSum, type Items, itemsOf } from '../../graph/items';
import { cheapestSites, countsByGroup } from '../../graph/quotas';
import { allowedSites, requiredSites, sitesOf } from '../../graph/sites';
import { flagged } from '../../graph/subgraph';
import type { Terms } from '../../options/terms';
import type { SolverThread } from '../context';
import { type Units, unitsOf } from '../model/units';
import { countLimit, type Limit, Money } from './limits';
import { endsOf, meetsAny, type Quotas, type WholeProblem } from './problem';
import { SiteLists } from './site-lists';
import { walksOn } from './site-walks';

/** A sample of the sites may miss a hub, so the lists get room for so many times what it shows. */
const AMPLE_ROOM = 16;
/** A walk to a nearby site has a step for so many of a site's items at most. */
const ITEMS_PER_STEP = 16;

export interface SiteProblem extends WholeProblem {
  /** site → the same in the graph, and back, or to −1 */
  readonly inGraph: readonly number[];
  readonly siteAt: Int32Array;
}

/**
 * It has no limits yet. What the `kept` sites of the graph dominate moves into the offset, and what too few sites reach
 * loses its weight. `room` is for the lists' entries.
 */
export function siteProblem(
  graph: Topology & Partial<Graph>,
  items: Items,
  allowed: Uint8Array,
  room: number,
  kept: readonly number[] = [],
): SiteProblem {
  const inGraph = flagged(allowed);
  const siteAt = new Int32Array(allowed.length).fill(-1);
  inGraph.forEach((place, site) => (siteAt[place] = site));
  const search = items.search();
  const weight = items.weight.slice();
  let offset = 0;
  for (const item of search.keep(kept)) offset += weight[item];
  const fromSites = items.search([...new Set(kept)].filter((place) => !allowed[place]).concat(inGraph));
  const demand = new Int32Array(weight.length).fill(1);
  for (let item = 0; item < weight.length; item++) {
    if (search.demandOf(item) === 0 || fromSites.demandOf(item) > 0) weight[item] = 0;
    else if (weight[item] > 0) demand[item] = search.demandOf(item);
  }

  const hasIdleItems = weight.includes(0);
  const reachOfAll = (sites: readonly number[]): Int32Array => {
    const found = search.from(sites.map((site) => inGraph[site]));
    if (!hasIdleItems) return found;
    let count = 0;
    for (let at = 0; at < found.length; at++) if (weight[found[at]] > 0) found[count++] = found[at];
    return found.subarray(0, count);
  };
  const expectedEntries = expectedSum(inGraph.length, (site) => reachOfAll([site]).length);
  const ample = Math.min(
    room,
    AMPLE_ROOM * (expectedEntries + weight.length),
    inGraph.length * weight.length,
  );
  const entries = Math.ceil(ample) + weight.length;
  const longestWalk = Math.max(
    2,
    expectedEntries / inGraph.length / (items.pieces?.perEdge ?? 1) / ITEMS_PER_STEP,
  );
  const areItemsSites = !graph.vertexSites === !graph.vertexWeight && !graph.table && !items.pieces;
  return {
    reach: SiteLists.onDemand(inGraph.length, entries, (site) => reachOfAll([site])),
    weight,
    demand,
    limits: [],
    charge: 0,
    offset,
    taken: [],
    expectedEntries,
    reachOfAll,
    given: (sites) =>
      siteProblem(graph, items, allowed, room, kept.concat(sites.map((site) => inGraph[site]))),
    ...walksOn(graph, inGraph, siteAt, longestWalk),
    siteFor: (item) => siteAt[areItemsSites && allowed[item] ? item : fromSites.holderOf(item)],
    inGraph,
    siteAt,
  };
}

/** A file's graph with whole weights and costs, and with its required sites set aside. */
export class GraphProblem {
  /** It has the groups, but no limits. */
  readonly unlimited: SiteProblem;
  readonly units: Units;
  readonly required: readonly number[];
  private knownMoney?: Money;

  /**
   * An entry is half a cell. The lists may take a quarter of the memory, or most of it where there is no bound to work on.
   * With `isUnweighted` every item weighs 1.
   */
  constructor(
    private readonly graph: Graph,
    private readonly terms: Terms,
    { cells, index }: Pick<SolverThread, 'cells' | 'index'>,
    { isUnweighted = false } = {},
  ) {
    const items = itemsOf(graph, terms, allowedSites(graph));
    this.units = unitsOf(isUnweighted ? items.weight.map(() => 1) : items.weight);
    this.required = requiredSites(graph);
    const ends = terms.matching ? graph : undefined;
    const isBlocked = meetsAny(ends, this.required);
    const allowed = sitesOf(graph).constraint.map((kind, site) =>
      Number(kind === Constraint.Free && !isBlocked?.(site)),
    );
    const room = Math.min(cells * (index === 0 ? 0.5 : 1.5), 2 ** 29);
    const problem = siteProblem(graph, { ...items, weight: this.units.weight }, allowed, room, this.required);
    this.unlimited = {
      ...problem,
      quotas: this.quotasOn(problem),
      ends: ends && endsOf(ends, problem.inGraph),
    };
  }

  /** Without costs every site costs 1. */
  get money(): Money {
    const { cost, constraint } = sitesOf(this.graph);
    const { unlimited, required } = this;
    return (this.knownMoney ??= new Money(
      cost ?? new Float64Array(constraint.length).fill(1),
      unlimited.inGraph,
      required,
    ));
  }

  /** The sites that meet the quotas most cheaply. */
  get cheapest(): number[] {
    return this.ownSites(cheapestSites(this.graph, this.terms));
  }

  /** The budget's limit comes first. It is in the units of `money`. */
  within(k: Terms['k'], budget: bigint | undefined): WholeProblem {
    const limits: Limit[] = budget === undefined ? [] : [this.money.limit(budget)];
    if (k !== undefined) limits.push(countLimit(this.unlimited.inGraph.length, k - this.required.length));
    return { ...this.unlimited, limits };
  }

  /** Ascending, with the required ones. */
  graphSites(sites: readonly number[]): Int32Array {
    return Int32Array.from(this.required.concat(sites.map((site) => this.unlimited.inGraph[site]))).sort();
  }

  ownSites(graphSites: ArrayLike<number>): number[] {
    return Array.from(graphSites, (place) => this.unlimited.siteAt[place]).filter((site) => site >= 0);
  }

  private quotasOn({ inGraph }: SiteProblem): Quotas | undefined {
    const { groups } = this.graph;
    const { atLeast = 0, atMost = Infinity } = this.terms;
    if (!groups || (atLeast === 0 && atMost === Infinity)) return undefined;
    const held = countsByGroup(this.graph, this.required);
    return {
      group: Int32Array.from(inGraph, (place) => groups.of[place]),
      least: held.map((count) => Math.max(0, atLeast - count)),
      most: held.map((count) => Math.min(inGraph.length, atMost - count)),
    };
  }
}
