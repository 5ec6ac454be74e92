// Sifting: the bound for a reach that is too large to list. The relaxation is solved on some of the sites. Its multipliers
// u then price every site, which gives a true bound, and tells which sites to take next. Groups are left out of it.
//
//   score(j) = Σ u(i) over its items, which must not pass price(j)
//   bound    = offset + Σ (weight(i) − demand(i) u(i)) + what the limits are worth
import { gainPerPrice } from '../../graph/sites';
import { roundingMargin } from '../model/instance';
import { decided, onlyOpen, type Part } from './core';
import { undominated } from './dominance';
import { priceOf, type Problem, totalOf, type WholeProblem, withoutGroups, worthOfLimits } from './problem';
import { type Estimate, Relaxation } from './relaxation';
import { SiteLists } from './site-lists';

/** Sites are taken while they score this share of their price. */
const LEAST_SCORE = 0.7;
/** They are sorted only into so many bands, within which neighbours stay together in memory. */
const BANDS = 64;
/** No factor makes a free site pay. */
const MOST_RAISE = 1e6;
const RELAXATION_STEPS = 2;

/** What some multipliers prove. */
export interface Pricing extends Estimate {
  readonly bound: number;
  /** site → its score for each unit of its price, and how far below the bound a solution with it must lie */
  readonly ratios: Float64Array;
  readonly losses: Float64Array;
}

export class Sifting {
  best: Pricing;
  latest: Pricing;

  constructor(
    readonly problem: Problem,
    start: Estimate,
  ) {
    this.best = this.latest = this.priced(start);
  }

  restartFrom(estimate: Estimate): void {
    this.latest = this.priced(estimate);
    if (this.latest.bound < this.best.bound) this.best = this.latest;
  }

  /** Solves the relaxation on sites with about so many entries, and returns it. */
  improve(entries: number): Relaxation {
    const { problem, latest } = this;
    const part = decided(withoutGroups(problem), onlyOpen(problem, this.promising(entries))) as Part;
    const relaxation = new Relaxation(part.core, estimateIn(part, latest));
    for (let step = 0; step < RELAXATION_STEPS; step++) relaxation.improve(false);

    const { prices, repeated } = relaxation.best;
    const multipliers = problem.weight.map((weight, i) => {
      const item = part.merged[i];
      const paid =
        item < 0 || weight === 0 ? 1 : (repeated[item] * problem.demand[i]) / part.core.weight[item];
      return (weight * Math.min(1, paid)) / problem.demand[i];
    });
    const shares = new Float64Array(problem.reach.siteCount);
    relaxation.shares.forEach((share, own) => (shares[part.kept[own]] = share));
    this.restartFrom({ prices, multipliers, shares });
    return relaxation;
  }

  /** The sites that a solution worth `least` may have, if they have no more than so many entries. */
  coreFor(least: number, entries: number): Part | undefined {
    const { problem } = this;
    const { bound, losses } = this.best;
    const open: number[] = [];
    for (let site = 0; site < losses.length && entries >= 0; site++) {
      if (losses[site] > bound - least) continue;
      entries -= problem.reach.sizeOf(site);
      open.push(site);
    }
    const part = entries < 0 ? undefined : decided(problem, onlyOpen(problem, open));
    return part && undominated(part);
  }

  /** The sites in use and those that score best. Each takes a little off its items, or they would all lie in one place. */
  private promising(entries: number): number[] {
    const { problem } = this;
    const { reach } = problem;
    const { prices, multipliers, shares, ratios } = this.latest;
    const taken: number[] = [];
    const bands = Array.from({ length: BANDS }, (): number[] => []);
    for (let site = 0; site < shares.length; site++) {
      if (shares[site] > 0) taken.push(site);
      else if (ratios[site] > LEAST_SCORE)
        bands[Math.floor((BANDS * LEAST_SCORE) / ratios[site])]?.push(site);
    }
    const layer = taken.reduce((sum, site) => sum + shares[site] * reach.sizeOf(site), 1);
    const damping = LEAST_SCORE ** Math.min(1, layer / entries);
    const damped = multipliers.slice();
    let left = entries;
    for (const site of bands.flat()) {
      if (reach.sumOver(site, damped) <= LEAST_SCORE * priceOf(problem, prices, site)) continue;
      taken.push(site);
      for (let at = reach.first(site), end = reach.end[site]; at < end; at++)
        damped[reach.entries[at]] *= damping;
      if ((left -= reach.sizeOf(site)) < 0) break;
    }
    return taken;
  }

  /** A site that scores more than its price scales its items' multipliers down, so that sites which overlap pay only once. */
  private priced(estimate: Estimate): Pricing {
    const { problem } = this;
    const { reach, demand } = problem;
    const { prices } = estimate;
    const multipliers = estimate.multipliers.slice();
    const [ratios, losses] = [new Float64Array(reach.siteCount), new Float64Array(reach.siteCount)];
    let size = totalOf(problem) - problem.offset;
    for (let site = 0; site < reach.siteCount; site++) {
      const price = priceOf(problem, prices, site);
      const first = reach.sumOver(site, estimate.multipliers);
      const score = first > price ? reach.sumOver(site, multipliers) : first;
      ratios[site] = gainPerPrice(first, price);
      losses[site] = Math.max(0, price - score);
      size += first;
      if (score > price)
        for (let at = reach.first(site), end = reach.end[site]; at < end; at++)
          multipliers[reach.entries[at]] *= price / score;
    }
    const boundOf = (kept: Float64Array, worth: number): number =>
      kept.reduce((bound, multiplier, i) => bound - demand[i] * multiplier, totalOf(problem) + worth) +
      // A score is itself a sum, and any site may add its error.
      roundingMargin(2 * kept.length, size + worth + Math.abs(problem.offset));
    const bound = boundOf(multipliers, worthOfLimits(problem, prices));
    // Where nearly all sites score too much, it is better to raise the prices.
    const factor = ratios.reduce((most, ratio) => Math.max(most, ratio), 1);
    const raised =
      problem.charge > 0 ? Infinity : boundOf(estimate.multipliers, factor * worthOfLimits(problem, prices));
    if (!(raised < bound) || factor > MOST_RAISE) return { ...estimate, bound, ratios, losses };
    ratios.forEach((ratio, site) => (losses[site] = (factor - ratio) * priceOf(problem, prices, site)));
    return { ...estimate, prices: prices.map((price) => factor * price), bound: raised, ratios, losses };
  }
}

export function estimateIn(
  { core, kept, merged }: Part,
  { prices, multipliers, shares }: Estimate,
): Estimate {
  const own = new Float64Array(core.weight.length);
  for (let i = 0; i < merged.length; i++) if (merged[i] >= 0) own[merged[i]] += multipliers[i];
  return { prices, multipliers: own, shares: Float64Array.from(kept, (site) => shares[site]) };
}

/**
 * A relaxation with fewer sites, for when even searching from each one takes too long. A block of nearby sites reaches
 * what any of them does, and uses the least that any does. Each item's demand must be 1.
 */
export function inBlocks(problem: WholeProblem, blockSize: number, room: number): Problem {
  const isUsed = new Uint8Array(problem.reach.siteCount);
  const blocks: number[][] = [];
  for (let first = 0; first < isUsed.length; first++) {
    if (isUsed[first]) continue;
    const block = problem.around(first, 2 * blockSize).filter((site) => !isUsed[site]);
    for (const site of block) isUsed[site] = 1;
    blocks.push(block);
  }
  const limits = problem.limits.map(({ usage, capacity }) => ({
    usage: Float64Array.from(blocks, (block) =>
      block.reduce((least, site) => Math.min(least, usage[site]), Infinity),
    ),
    capacity,
  }));
  const reach = SiteLists.onDemand(blocks.length, room + problem.weight.length, (block) =>
    problem.reachOfAll(blocks[block]),
  );
  return { ...withoutGroups(problem), reach, limits };
}
