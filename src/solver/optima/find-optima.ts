// All optima, by branch and bound that keeps ties. The relaxation fixes what it can, and enumeration takes what is left.
// Where that is too much, the core is split at a site.
import type { Graph } from '../../graph/graph';
import type { SolverContext } from '../context';
import { decided, Decision } from '../coverage/core';
import { greedy } from '../coverage/greedy';
import { Placement } from '../coverage/placement';
import { type Core, evenPrices, partnersOf } from '../coverage/problem';
import { coreFor } from '../coverage/reduced-costs';
import { type Estimate, estimateFrom, Relaxation } from '../coverage/relaxation';
import { estimateIn } from '../coverage/sifting';
import { type OptimaQuestion, type OptimaResult, OptimaSearch } from './optima-search';

/** What an enumeration may take, at least and for each unit of the relaxation before it. */
const LEAST_WORK = 4e6;
const WORK_SHARE = 2;
/** With more sites an enumeration has no hope, and would go too deep. */
const MOST_ENUMERATED = 2000;
/** Once the list is full, counting goes on for about a second. */
const COUNTING_WORK = 5e8;
/** The relaxation goes on while its last few steps closed this share of the slack. */
const LEAST_GAIN = 0.05;
const RECENT_STEPS = 3;
const MOST_STEPS = 60;
/** The open nodes hold their cores, so an entry is kept many times over. */
const CELLS_PER_ENTRY = 32;
const SWAP_WORK = 2e7;
/** Sending the list takes about this for each of its sites, so it waits until as much work has been done. */
const SENDING_WORK = 200;

interface TreeNode {
  readonly core: Core;
  readonly start: Estimate;
}

export function findOptima(
  graph: Graph,
  question: OptimaQuestion,
  context: SolverContext<OptimaResult>,
): void {
  const search = new OptimaSearch(graph, question, context);
  const { problem, listed, size } = search;
  let sent = { count: 0, work: -Infinity };
  const report = (): void => {
    if (listed.length === sent.count || search.work - sent.work < SENDING_WORK * size * sent.count) return;
    sent = { count: listed.length, work: search.work };
    context.report(search.result(false));
  };
  listSwaps(search);
  report();
  const room = context.cells / CELLS_PER_ENTRY;
  if (problem.expectedEntries > 2 * room || !problem.reach.fitsIn(room)) return;

  const whole = search.listedCore();
  const { margin } = whole.limits.length > 0 ? greedy(whole) : { margin: 0 };
  const prices = evenPrices(whole).map((price) => price * margin);
  const open: TreeNode[] = [{ core: whole, start: estimateFrom(whole, prices, []) }];
  let lastWork = Infinity;
  while (open.length > 0 && search.work < lastWork) {
    if (search.isFull) lastWork = Math.min(lastWork, search.work + COUNTING_WORK);
    open.push(...childrenOf(open.pop() as TreeNode, search));
    report();
  }
  context.report(search.result(open.length === 0));
}

/** None if the node's optima have been counted. */
function childrenOf({ core, start }: TreeNode, search: OptimaSearch): TreeNode[] {
  const { cutoff } = search;
  if (core.reach.siteCount === 0 && search.count(core, Infinity)) return [];
  const relaxation = new Relaxation(core, start);
  const bounds = [relaxation.best.bound];
  let work = 0;
  for (let gain = Infinity; bounds.length <= MOST_STEPS && bounds[0] >= cutoff;) {
    if (gain <= LEAST_GAIN * (bounds[0] - cutoff + 1)) break;
    work += relaxation.improve();
    bounds.unshift(relaxation.best.bound);
    gain = (bounds[RECENT_STEPS] ?? Infinity) - bounds[0];
  }
  search.work += work;
  const costs = coreFor(relaxation.best, cutoff);
  if (!costs) return [];
  const rest = costs.problem;
  const { siteCount } = rest.reach;
  if (siteCount <= MOST_ENUMERATED && search.count(rest, LEAST_WORK + WORK_SHARE * work, costs)) return [];

  const shareOf = new Map(Array.from(core.origin, (site, own) => [site, relaxation.shares[own]]));
  const shares = Float64Array.from(rest.origin, (site) => shareOf.get(site) ?? 0);
  const doubt = shares.map(
    (share, site) => share * (1.1 - share) * (1 + rest.reach.sumOver(site, rest.weight)),
  );
  const decision = new Uint8Array(siteCount);
  const site = doubt.indexOf(doubt.reduce((most, one) => Math.max(most, one)));
  const reached = { prices: costs.prices, multipliers: costs.repeated, shares };
  return [Decision.Out, Decision.In].flatMap((choice) => {
    decision[site] = choice;
    const part = decided(rest, decision);
    return part ? { core: part.core, start: estimateIn(part, reached) } : [];
  });
}

/** Ties mostly lie side by side, so moving one site a little finds many, even where no search could end. */
function listSwaps(search: OptimaSearch): void {
  const { problem, listed, cutoff } = search;
  for (let at = 0; at < listed.length && !search.isFull && search.work < SWAP_WORK; at++) {
    const placement = new Placement(problem, listed[at]);
    search.work += problem.weight.length;
    for (const site of listed[at]) {
      if (search.isFull) return;
      placement.remove(site);
      for (const other of partnersOf(problem, site)) {
        if (other === site || placement.has(other) || !placement.fits(other)) continue;
        placement.add(other);
        if (placement.value >= cutoff && placement.isFeasible) search.list(placement.sites);
        placement.remove(other);
        search.work += problem.reach.sizeOf(other);
      }
      placement.add(site);
    }
  }
}
