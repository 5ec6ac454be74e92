// With costs or a reach, MaxED is maximum coverage: an edge that may be chosen is a set, and what it dominates are its elements.
import { lengthOf, type Lists, transposed } from '../model/lists';

/** What may be spent. Either may be Infinity. */
export interface Means {
  readonly k: number;
  readonly budget: number;
}

/** Choose sets within the means, so that the elements in them weigh the most. Weights and costs are whole numbers. */
export interface Coverage extends Means {
  /** set → its elements */
  readonly sets: Lists;
  /** element → its weight */
  readonly weight: Float64Array;
  /** set → its cost, and its edge in the graph */
  readonly cost: Float64Array;
  readonly edge: Int32Array;
  /** The graph's edges that are chosen already, and their value. The means allow for them. */
  readonly taken: readonly number[];
  readonly offset: number;
}

/** Where the stages hand in what they find. */
export interface CoverageGoal {
  /** Solutions worth less than this are of no interest, so a stage may discard them. */
  readonly cutoff: number;
  readonly settled: boolean;
  offer(problem: Coverage, sets: readonly number[]): void;
  /** No solution of interest is worth more. */
  tightenBound(bound: number): void;
}

const transposes = new WeakMap<Lists, Lists>();

/** element → the sets that hold it, ascending */
export function holdersOf({ sets, weight }: Coverage): Lists {
  if (!transposes.has(sets)) transposes.set(sets, transposed(sets, weight.length));
  return transposes.get(sets) as Lists;
}

export const Decision = { Open: 0, Out: 1, In: 2 } as const;

export interface Part {
  readonly core: Coverage;
  /** set of the core → the same in the problem */
  readonly kept: readonly number[];
  /** element of the problem → the core's, or −1. Those that lie in the same open sets become one. */
  readonly merged: Int32Array;
}

/** The problem once some sets have a Decision. Undefined if those that are in pass the means. */
export function decided(problem: Coverage, decision: Uint8Array): Part | undefined {
  const { start, entries } = problem.sets;
  const isCovered = new Uint8Array(problem.weight.length);
  const taken = problem.taken.slice();
  let { k, budget, offset } = problem;
  for (let set = 0; set < decision.length; set++) {
    if (decision[set] !== Decision.In) continue;
    taken.push(problem.edge[set]);
    k--;
    budget -= problem.cost[set];
    for (let at = start[set]; at < start[set + 1]; at++) {
      if (!isCovered[entries[at]]) offset += problem.weight[entries[at]];
      isCovered[entries[at]] = 1;
    }
  }
  if (k < 0 || budget < 0) return undefined;

  const open: number[] = [];
  for (let set = 0; set < decision.length && k > 0; set++)
    if (decision[set] === Decision.Open && problem.cost[set] <= budget) open.push(set);
  const { merged, count } = twinsOf(problem.sets, open, isCovered);
  const weight = new Float64Array(count);
  for (let i = 0; i < merged.length; i++) if (merged[i] >= 0) weight[merged[i]] += problem.weight[i];
  const { sets, kept } = relabelled(problem.sets, open, merged, count);
  const cost = new Float64Array(kept.length);
  const edge = new Int32Array(kept.length);
  for (let own = 0; own < kept.length; own++) {
    cost[own] = problem.cost[kept[own]];
    edge[own] = problem.edge[kept[own]];
  }
  return { core: { sets, weight, cost, edge, taken, offset, k, budget }, kept, merged };
}

/** Partition refinement: each set splits every group of elements into those that it holds and the others. */
function twinsOf(
  { start, entries }: Lists,
  open: readonly number[],
  isCovered: Uint8Array,
): { merged: Int32Array; count: number } {
  const elementCount = isCovered.length;
  // An emptied group's number is used again, so there are never more than elements, and one to split into.
  const group = new Int32Array(elementCount);
  const size = new Int32Array(elementCount + 2);
  const splitBy = new Int32Array(elementCount + 2).fill(-1);
  const splitInto = new Int32Array(elementCount + 2);
  const spare: number[] = [];
  let groupCount = 1;
  size[0] = elementCount + 1;
  for (const set of open) {
    for (let at = start[set]; at < start[set + 1]; at++) {
      if (isCovered[entries[at]]) continue;
      const old = group[entries[at]];
      if (splitBy[old] !== set) {
        splitBy[old] = set;
        splitInto[old] = spare.pop() ?? groupCount++;
      }
      size[(group[entries[at]] = splitInto[old])]++;
      if (--size[old] === 0) spare.push(old);
    }
  }
  const number = splitBy.fill(-1);
  let count = 0;
  for (let i = 0; i < elementCount; i++) {
    if (group[i] > 0 && number[group[i]] < 0) number[group[i]] = count++;
    group[i] = number[group[i]];
  }
  return { merged: group, count };
}

/** The open sets that are not empty, with their elements' new numbers. */
function relabelled(
  { start, entries }: Lists,
  open: readonly number[],
  merged: Int32Array,
  count: number,
): { sets: Lists; kept: number[] } {
  const sets = {
    start: new Int32Array(open.length + 1),
    entries: new Int32Array(open.reduce((sum, set) => sum + start[set + 1] - start[set], 0)),
  };
  const lastIn = new Int32Array(count).fill(-1);
  const kept: number[] = [];
  let size = 0;
  for (const set of open) {
    for (let at = start[set]; at < start[set + 1]; at++) {
      const element = merged[entries[at]];
      if (element < 0 || lastIn[element] === set) continue;
      lastIn[element] = set;
      sets.entries[size++] = element;
    }
    if (size > sets.start[kept.length]) sets.start[kept.push(set)] = size;
  }
  return {
    sets: { start: sets.start.subarray(0, kept.length + 1), entries: sets.entries.subarray(0, size) },
    kept,
  };
}

/** set → Decision.Out if another that costs no more holds all of its elements. Of equal sets the first stays. */
export function dominatedSets(problem: Coverage): Uint8Array {
  const { cost, sets } = problem;
  const { start, entries } = sets;
  const holders = holdersOf(problem);
  const decision = new Uint8Array(cost.length);
  const rivals = new Int32Array(cost.length);
  for (let set = 0; set < cost.length; set++) {
    const size = start[set + 1] - start[set];
    let rarest = entries[start[set]];
    for (let at = start[set]; at < start[set + 1]; at++)
      if (lengthOf(holders, entries[at]) < lengthOf(holders, rarest)) rarest = entries[at];

    let count = 0;
    for (let at = holders.start[rarest]; at < holders.start[rarest + 1]; at++) {
      const rival = holders.entries[at];
      const larger = start[rival + 1] - start[rival] - size;
      if (
        larger >= 0 &&
        cost[rival] <= cost[set] &&
        decision[rival] === Decision.Open &&
        (larger > 0 || cost[rival] < cost[set] || rival < set)
      )
        rivals[count++] = rival;
    }
    // The last elements are the farthest, which rule out the most.
    for (let at = start[set + 1] - 1; at >= start[set] && count > 0; at--)
      count = keepHolders(rivals, count, holders, entries[at]);
    if (count > 0) decision[set] = Decision.Out;
  }
  return decision;
}

/** Keeps those of the first `count` sets, which ascend, that hold the element. Returns how many. */
function keepHolders(sets: Int32Array, count: number, { start, entries }: Lists, element: number): number {
  let kept = 0;
  for (let next = 0, from = start[element]; next < count; next++) {
    for (let to = start[element + 1]; from < to;) {
      const middle = (from + to) >> 1;
      if (entries[middle] < sets[next]) from = middle + 1;
      else to = middle;
    }
    if (from < start[element + 1] && entries[from] === sets[next]) sets[kept++] = sets[next];
  }
  return kept;
}
