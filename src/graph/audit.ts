// The one check of an answer against the file's own figures, whichever solver or plan it comes from.
import { exactCostOf } from './domination';
import { Constraint, type Graph } from './graph';
import { adjacentPair } from './matching';
import { breachOf, type Quota } from './quotas';
import { sitesOf } from './sites';

export interface Limits extends Quota {
  readonly k?: number;
  readonly budget?: number;
  readonly matching?: boolean;
}

/** How some sites pass a limit, miss a quota or are no matching, if they do. */
export function overrunOf(graph: Graph, sites: readonly number[], limits: Limits): string | undefined {
  const { k = Infinity, budget } = limits;
  if (sites.length > k) return `has more than ${k} ${graph.vertexSites ? 'vertices' : 'edges'}`;
  const breach = breachOf(graph, sites, limits);
  if (breach) return `has ${breach.count} in the group '${breach.name}'`;
  if (limits.matching && adjacentPair(graph, sites)) return 'has two edges that share an end';
  const isOver = budget !== undefined && !exactCostOf(graph, sites).isAtMost(budget);
  return isOver ? `costs more than ${budget}` : undefined;
}

/** How they break the limits or the constraints, if they do. `nameOf` words a site. */
export function faultOf(
  graph: Graph,
  sites: readonly number[],
  limits: Limits,
  nameOf = (site: number): string => `number ${site + 1}`,
): string | undefined {
  const { constraint } = sitesOf(graph);
  const isChosen = new Uint8Array(constraint.length);
  for (const site of sites) if (isChosen[site]++) return `has ${nameOf(site)} twice`;
  for (let site = 0; site < constraint.length; site++)
    if (constraint[site] === (isChosen[site] ? Constraint.Forbidden : Constraint.Required))
      return `${isChosen[site] ? 'has a forbidden' : 'lacks a required'} site, and so breaks the constraint on ${nameOf(site)}`;
  return overrunOf(graph, sites, limits);
}

/** Throws unless they keep to both. A false answer is worse than none. */
export function audit(...answer: Parameters<typeof faultOf>): void {
  const fault = faultOf(...answer);
  if (fault) throw new Error(`The solver's answer ${fault}.`);
}
