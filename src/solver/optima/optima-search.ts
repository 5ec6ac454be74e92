// The optimal solutions that have been found and counted, given one of them.
import type { Graph } from '../../graph/graph';
import type { Terms } from '../../options/terms';
import type { SolverThread } from '../context';
import { penaltyFor, siteCoverProblem } from '../cover/site-cover-problem';
import { decided } from '../coverage/core';
import { Enumeration } from '../coverage/enumeration';
import { GraphProblem } from '../coverage/graph-problem';
import { Placement } from '../coverage/placement';
import { type Core, lift, type WholeProblem } from '../coverage/problem';
import type { ReducedCosts } from '../coverage/reduced-costs';
import { unitsForShare } from '../curve/target';
import { totalUnits } from '../model/units';

/** Asks for the sets of as many sites as an optimum has, that keep to the terms and are worth as much. */
export interface OptimaQuestion extends Terms {
  readonly kind: 'optima';
  readonly optimum: readonly number[];
  /** The most to list. */
  readonly all: number;
  /** More were asked for than a list can hold. */
  readonly isCapped?: boolean;
  /** They need only dominate this share of the weight, if the optimum does. */
  readonly share?: number;
  /** They must dominate every item, whatever it weighs. */
  readonly isCover?: boolean;
}

/** In the graph's sites, ascending. */
export interface OptimaResult {
  /** The first is the one that was given. */
  readonly solutions: readonly (readonly number[])[];
  /** Present once all have been counted. */
  readonly census?: { readonly total: number; readonly inEvery: number[]; readonly inAny: number[] };
}

export class OptimaSearch {
  readonly problem: WholeProblem;
  /** Each has the sites that are not required, ascending. */
  readonly listed: number[][] = [];
  /** What an optimum is worth at least, and its sites. */
  readonly cutoff: number;
  readonly size: number;
  work = 0;
  private readonly model: GraphProblem;
  private readonly most: number;
  private readonly keys = new Set<string>();
  /** Of the cores that have been searched to their end: their optima, and site → those that have it. */
  private total = 0;
  private readonly uses: Float64Array;

  constructor(graph: Graph, question: OptimaQuestion, thread: Pick<SolverThread, 'cells' | 'index'>) {
    const { optimum, all, isCover, budget, share } = question;
    const model = (this.model = new GraphProblem(graph, question, thread, { isUnweighted: isCover }));
    const { unlimited, units } = model;
    const problem = isCover
      ? siteCoverProblem(unlimited, penaltyFor(unlimited, question))
      : model.within(optimum.length, budget === undefined ? undefined : model.money.unitsIn(budget));
    this.problem = { ...problem, keepsTies: true };
    const own = model.ownSites(optimum);
    // Weights that were rounded may add up differently though the true ones tie.
    const tie = new Placement(problem, own).value - (units.tolerance > 0 ? units.weight.length : 0);
    this.cutoff = share === undefined ? tie : Math.min(tie, unitsForShare(share, totalUnits(units)));
    this.size = own.length;
    this.most = all;
    this.uses = new Float64Array(problem.reach.siteCount);
    this.list(own);
  }

  get isFull(): boolean {
    return this.listed.length >= this.most;
  }

  listedCore(): Core {
    return decided(this.problem).core;
  }

  list(sites: readonly number[]): void {
    if (this.isFull) return;
    const sorted = sites.toSorted((a, b) => a - b);
    if (this.keys.size < this.keys.add(sorted.join()).size) this.listed.push(sorted);
  }

  /** Lists a core's optima. It counts them too, and says so, only if the work suffices for all. No two such cores may share a solution. */
  count(core: Core, work: number, costs?: ReducedCosts): boolean {
    const size = this.size - core.taken.length;
    const uses = new Float64Array(core.reach.siteCount);
    let total = 0;
    const take = (sites: readonly number[]): void => {
      total++;
      for (const site of sites) uses[site]++;
      search.work += sites.length;
      if (!this.isFull) this.list(lift(core, sites));
    };
    const search = new Enumeration(core, { cutoff: this.cutoff, size, take }, work, costs);
    const isFinished = search.run();
    this.work += search.work;
    if (!isFinished) return false;
    this.total += total;
    uses.forEach((count, site) => (this.uses[core.origin[site]] += count));
    for (const site of core.taken) this.uses[site] += total;
    return true;
  }

  result(isCounted: boolean): OptimaResult {
    const { total, uses, model } = this;
    const inGraph = (sites: readonly number[]): number[] => Array.from(model.graphSites(sites));
    const solutions = this.listed.map(inGraph);
    if (!isCounted) return { solutions };
    if (total < solutions.length) throw new Error('The count of optima has missed one.');
    const inAny = [...uses.keys()].filter((site) => uses[site] > 0);
    return {
      solutions,
      census: {
        total,
        inEvery: inGraph(inAny.filter((site) => uses[site] === total)),
        inAny: inGraph(inAny),
      },
    };
  }
}
