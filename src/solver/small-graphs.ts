// Proven answers for small graphs, by enumeration alone and on the caller's own thread. Each solver gives up after a few
// milliseconds' work, and the others then take over.
import { totalWeight } from '../graph/domination';
import { Constraint, type Graph } from '../graph/graph';
import { isAboutEdges, itemWeightsOf, sitesOf } from '../graph/sites';
import { valueWithin } from '../graph/watching';
import { type Terms, termsInEffect } from '../options/terms';
import type { CoverResult } from './cover/best-cover';
import { siteCoverProblem } from './cover/site-cover-problem';
import { decided } from './coverage/core';
import { Enumeration } from './coverage/enumeration';
import { GraphProblem } from './coverage/graph-problem';
import { Placement } from './coverage/placement';
import { lift, type Problem, startingValue, totalOf } from './coverage/problem';
import type { CurveResult } from './curve/find-curve';
import { shareFigures, type TargetQuestion, type TargetResult, unitsForShare } from './curve/target';
import type { BudgetResult } from './find-best-edges';
import { totalUnits } from './model/units';
import { type OptimaQuestion, OptimaSearch, type OptimaResult } from './optima/optima-search';

const MOST_SITES = 200;
const MOST_ITEMS = 400;
const MOST_WORK = 3e6;
const ALONE = { index: 0, cells: 2 ** 20 };

/** Pieces of edges can be many, however small the graph. */
export function isSmall(graph: Graph, { partial }: Terms): boolean {
  return (
    sitesOf(graph).constraint.length <= MOST_SITES && itemWeightsOf(graph).length <= MOST_ITEMS && !partial
  );
}

interface Best {
  /** The graph's, ascending. */
  readonly sites: number[];
  readonly value: number;
}

/** Searches of one graph, which share the work. */
class SmallSearch {
  readonly model: GraphProblem;
  private workLeft = MOST_WORK;

  constructor(graph: Graph, terms: Terms, isUnweighted = false) {
    // Some optimum of MaxED itself is a matching, and there are far fewer of those.
    const isPlain =
      isAboutEdges(graph) &&
      !graph.cost &&
      graph.constraint.every((kind) => kind === Constraint.Free) &&
      termsInEffect(terms).every((name) => name === 'k');
    this.model = new GraphProblem(graph, isPlain ? { ...terms, matching: true } : terms, ALONE, {
      isUnweighted,
    });
  }

  /** Undefined if no solution is worth `least`, or the work runs out. */
  best(problem: Problem, least = startingValue(problem)): Best | undefined {
    const { core } = decided(problem);
    let best: number[] | undefined;
    const quest = {
      cutoff: least,
      take: (sites: readonly number[], value: number) => ([best, quest.cutoff] = [sites.slice(), value + 1]),
    };
    const search = new Enumeration(core, quest, this.workLeft);
    const isFinished = search.run();
    this.workLeft -= search.work + core.sets.entries.length;
    if (!isFinished || !best) return undefined;
    const needed = problem.charge > 0 ? best : new Placement(core, best).prune().sites;
    return { sites: Array.from(this.model.graphSites(lift(core, needed))), value: quest.cutoff - 1 };
  }
}

export function smallBudget(graph: Graph, terms: Terms): BudgetResult | undefined {
  const search = new SmallSearch(graph, terms);
  const { model } = search;
  const { k, budget } = terms;
  const best = search.best(model.within(k, budget === undefined ? undefined : model.money.unitsIn(budget)));
  if (!best) return undefined;
  const { value, sites } = best;
  return {
    incumbent: { value, matching: new Int32Array(0), edges: new Int32Array(sites) },
    bound: value,
    weightBound: model.units.toWeight(value),
    width: 0,
    tolerance: model.units.tolerance,
  };
}

export function smallCover(graph: Graph, terms: Terms): CoverResult | undefined {
  const search = new SmallSearch(graph, terms, true);
  const { unlimited } = search.model;
  const { siteCount } = unlimited.reach;
  const best = search.best(siteCoverProblem(unlimited, siteCount + 1), -siteCount);
  return best && { edges: best.sites, bound: best.sites.length, width: 0 };
}

/** It counts sites, so it leaves costs to the others. */
export function smallTarget(graph: Graph, question: TargetQuestion): TargetResult | undefined {
  if (sitesOf(graph).cost ?? question.atLeast) return undefined;
  const search = new SmallSearch(graph, question);
  const { model } = search;
  const wanted = unitsForShare(question.share, totalUnits(model.units));
  if (wanted > totalOf(model.unlimited)) return undefined;
  for (let k = model.required.length; k <= sitesOf(graph).constraint.length; k++) {
    const best = search.best(model.within(k, undefined));
    if (!best) break;
    if (best.value < wanted) continue;
    const [value, total] = [valueWithin(graph, best.sites, question), totalWeight(graph)];
    const target = { ...shareFigures(question.share, total), reached: true, leastK: k, optimal: true };
    return { k, edges: best.sites, value, bound: value, optimal: true, totalWeight: total, width: 0, target };
  }
  return undefined;
}

/** The same for a curve. */
export function smallCurve(graph: Graph, terms: Terms): CurveResult | undefined {
  const { k: last = 0, budget, atLeast } = terms;
  if ((budget ?? atLeast) !== undefined || last > MOST_SITES) return undefined;
  const search = new SmallSearch(graph, terms);
  const points = [];
  for (let k = Math.max(1, search.model.required.length); k <= last; k++) {
    const best = search.best(search.model.within(k, undefined));
    if (!best) return undefined;
    const value = valueWithin(graph, best.sites, terms);
    points.push({ k, value, bound: value, optimal: true });
  }
  return { points };
}

export function smallOptima(graph: Graph, question: OptimaQuestion): OptimaResult | undefined {
  const search = new OptimaSearch(graph, question, ALONE);
  return search.count(search.listedCore(), MOST_WORK) ? search.result(true) : undefined;
}
