// What is left of a problem once some sites are decided.
import type { Lists } from '../model/lists';
import { limitOn } from './limits';
import { type Core, endsOf, hasUnitDemands, lift, meetsAny, type Problem, type Quotas } from './problem';
import { SiteLists } from './site-lists';

export const Decision = { Open: 0, Out: 1, In: 2 } as const;

export interface Part {
  readonly core: Core;
  /** site of the core → the same in the problem */
  readonly kept: readonly number[];
  /** item of the problem → the core's, or −1. Twins, which the same open sites reach, become one. */
  readonly merged: Int32Array;
}

/** Decisions that leave only these sites open. */
export function onlyOpen({ reach }: Problem, sites: Iterable<number>): Uint8Array {
  const decision = new Uint8Array(reach.siteCount).fill(Decision.Out);
  for (const site of sites) decision[site] = Decision.Open;
  return decision;
}

/** Undefined if the sites that are in pass a limit or share an end, or a quota cannot be met. Without decisions it drops only the sites that are of no use. */
export function decided(problem: Problem): Part;
export function decided(problem: Problem, decision: Uint8Array): Part | undefined;
export function decided(
  problem: Problem,
  decision: Uint8Array = new Uint8Array(problem.reach.siteCount),
): Part | undefined {
  const { reach, charge, ends, keepsTies } = problem;
  const lacking = problem.demand.slice();
  const taken: number[] = [];
  let { offset } = problem;
  for (let site = 0; site < decision.length; site++) {
    if (decision[site] !== Decision.In) continue;
    taken.push(site);
    offset -= charge;
    for (let at = reach.first(site); at < reach.end[site]; at++)
      if (--lacking[reach.entries[at]] === 0) offset += problem.weight[reach.entries[at]];
  }
  const left = problem.limits.map((limit) => limitOn(limit, [], taken).capacity);
  const quotas = problem.quotas && quotasAfter(problem.quotas, taken);
  const isBlocked = meetsAny(ends, taken);
  if (!isBlocked || left.some((capacity) => capacity < 0) || quotas?.most.some((most) => most < 0))
    return undefined;

  const fitting: number[] = [];
  for (let site = 0; site < decision.length; site++)
    if (decision[site] === Decision.Open && problem.limits.every(({ usage }, l) => usage[site] <= left[l]))
      if (quotas?.most[quotas.group[site]] !== 0 && !isBlocked(site)) fitting.push(site);
  if (quotas && quotasAfter(quotas, fitting).least.some(Boolean)) return undefined;
  if (!hasUnitDemands(problem)) dropHopeless(reach, fitting, lacking);
  const { merged, count, entryCount } = twinsOf(reach, fitting, lacking);
  const [weight, demand] = [new Float64Array(count), new Int32Array(count)];
  for (let i = 0; i < merged.length; i++) {
    if (merged[i] < 0) continue;
    weight[merged[i]] += problem.weight[i];
    demand[merged[i]] = lacking[i];
  }
  const isWanted = (site: number): boolean => keepsTies ?? (quotas?.least[quotas.group[site]] ?? 0) > 0;
  const { sets, kept } = relabelled(reach, fitting, merged, count, entryCount, isWanted);
  const core = {
    sets,
    reach: SiteLists.of(sets),
    weight,
    demand,
    limits: problem.limits.map((limit) => limitOn(limit, kept, taken)),
    quotas: quotas && { ...quotas, group: Int32Array.from(kept, (site) => quotas.group[site]) },
    ends: ends && endsOf(ends, kept),
    keepsTies,
    charge,
    offset,
    origin: new Int32Array(kept.length).map((_, own) => problem.origin?.[kept[own]] ?? kept[own]),
    taken: lift(problem, taken),
  };
  return { core, kept, merged };
}

function quotasAfter({ group, least, most }: Quotas, taken: readonly number[]): Quotas {
  const held = new Int32Array(least.length);
  for (const site of taken) if (group[site] >= 0) held[group[site]]++;
  return {
    group,
    least: least.map((count, own) => Math.max(0, count - held[own])),
    most: most.map((count, own) => count - held[own]),
  };
}

/** An item that lacks more sites than are open around it is lost whatever they do. */
function dropHopeless(reach: SiteLists, open: readonly number[], lacking: Int32Array): void {
  const held = new Int32Array(lacking.length);
  for (const site of open)
    for (let at = reach.first(site), end = reach.end[site]; at < end; at++) held[reach.entries[at]]++;
  for (let i = 0; i < lacking.length; i++) if (held[i] < lacking[i]) lacking[i] = 0;
}

/** Partition refinement: each site splits every group of items into those that it reaches and the others. */
function twinsOf(
  reach: SiteLists,
  open: readonly number[],
  lacking: Int32Array,
): { merged: Int32Array; count: number; entryCount: number } {
  const { entries } = reach;
  const itemCount = lacking.length;
  // An emptied group's number is used again, so there are never more than items, and one to split into.
  const group = new Int32Array(itemCount);
  const size = new Int32Array(itemCount + 2);
  const splitBy = new Int32Array(itemCount + 2).fill(-1);
  const splitInto = new Int32Array(itemCount + 2);
  const spare: number[] = [];
  let [groupCount, entryCount] = [1, 0];
  size[0] = itemCount + 1;
  for (const site of open) {
    for (let at = reach.first(site), end = reach.end[site]; at < end; at++) {
      if (lacking[entries[at]] <= 0) continue;
      const old = group[entries[at]];
      if (splitBy[old] !== site) {
        splitBy[old] = site;
        splitInto[old] = spare.pop() ?? groupCount++;
      }
      size[(group[entries[at]] = splitInto[old])]++;
      if (--size[old] === 0) spare.push(old);
      entryCount++;
    }
  }
  const number = splitBy.fill(-1);
  /** For the items that lack several sites: their demand and their group → their number */
  const numberOf = new Map<number, number>();
  let count = 0;
  for (let i = 0; i < itemCount; i++) {
    if (group[i] > 0 && lacking[i] > 1) {
      const key = lacking[i] * groupCount + group[i];
      if (!numberOf.has(key)) numberOf.set(key, count++);
      group[i] = numberOf.get(key) as number;
    } else group[i] = group[i] > 0 && number[group[i]] < 0 ? (number[group[i]] = count++) : number[group[i]];
  }
  return { merged: group, count, entryCount };
}

/** The open sites that still reach anything or are wanted all the same, with their items' new numbers. */
function relabelled(
  reach: SiteLists,
  open: readonly number[],
  merged: Int32Array,
  count: number,
  mostEntries: number,
  isWanted: (site: number) => boolean,
): { sets: Lists; kept: number[] } {
  const [start, entries] = [new Int32Array(open.length + 1), new Int32Array(mostEntries)];
  const lastIn = new Int32Array(count).fill(-1);
  const kept: number[] = [];
  let size = 0;
  for (const site of open) {
    for (let at = reach.first(site), end = reach.end[site]; at < end; at++) {
      const item = merged[reach.entries[at]];
      if (item < 0 || lastIn[item] === site) continue;
      lastIn[item] = site;
      entries[size++] = item;
    }
    if (size > start[kept.length] || isWanted(site)) start[kept.push(site)] = size;
  }
  return { sets: { start: start.subarray(0, kept.length + 1), entries: entries.subarray(0, size) }, kept };
}
