import { adjacencyOf } from '../../graph/adjacency';
import { Partition } from '../../graph/components';
import type { Instance, Matching } from '../model/instance';
import { bestCount, knapsack } from '../programme/knapsack';
import { MatchingState, UNMATCHED } from './matching-state';

/** How many parts on either side of the break-even point are decided exactly. */
const DOUBTFUL_PARTS = 40;

/** A place where two matchings differ, independent of all other such places. */
interface Part {
  /** The side with fewer edges, and the other. */
  few: number[];
  many: number[];
  /** What `many` is worth more than `few`. */
  gain: number;
}

/**
 * Partition crossover: the best mixture of two matchings that keeps to the budget, as far as any mixture can.
 * Either may be over or under the budget.
 */
export function crossover(instance: Instance, a: Matching, b: Matching): Matching {
  const { common, parts } = compare(instance, a, b);
  const extra = ({ few, many }: Part): number => many.length - few.length;
  const useMany = new Set(parts.filter((part) => extra(part) === 0 && part.gain > 0));
  const wanted = parts
    .filter((part) => extra(part) > 0 && part.gain > 0)
    .sort((p, q) => q.gain / extra(q) - p.gain / extra(p));

  let room = parts.reduce((left, { few }) => left - few.length, instance.k - common.length);
  let fitting = 0;
  for (let used = 0; fitting < wanted.length && (used += extra(wanted[fitting])) <= room;) fitting++;
  const certain = Math.max(0, fitting - DOUBTFUL_PARTS);
  for (const part of wanted.slice(0, certain)) {
    useMany.add(part);
    room -= extra(part);
  }

  const doubtful = wanted.slice(certain, fitting + DOUBTFUL_PARTS).filter((part) => extra(part) <= room);
  const profiles = doubtful.map((part) => {
    const values = new Array<number>(extra(part) + 1).fill(-Infinity);
    values[0] = 0;
    values[extra(part)] = part.gain;
    return { first: 0, values };
  });
  const packed = knapsack(profiles, room);
  packed.share(bestCount(packed, room) ?? 0).forEach((count, i) => count > 0 && useMany.add(doubtful[i]));
  return common.concat(parts.flatMap((part) => (useMany.has(part) ? part.many : part.few)));
}

function compare(instance: Instance, a: Matching, b: Matching): { common: number[]; parts: Part[] } {
  const { source, target, weight } = instance;
  const { start, neighbour, edge } = adjacencyOf(instance);
  const state = new MatchingState(instance, a);
  const edgeInB = new Int32Array(instance.vertexCount).fill(UNMATCHED);
  for (const e of b) edgeInB[source[e]] = edgeInB[target[e]] = e;
  const onlyA = a.filter((e) => edgeInB[source[e]] !== e);
  const onlyB = b.filter((e) => state.edgeAt[source[e]] !== e);

  // Changes depend on each other through a shared vertex, or through an edge between two vertices that flip.
  const flips = (v: number): boolean => (state.edgeAt[v] === UNMATCHED) !== (edgeInB[v] === UNMATCHED);
  const partition = new Partition(instance.vertexCount);
  const joinFlippingNeighbours = (v: number): void => {
    if (!flips(v)) return;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (weight[edge[arc]] > 0 && flips(neighbour[arc])) partition.merge(v, neighbour[arc]);
    }
  };
  for (const e of onlyA.concat(onlyB)) {
    partition.merge(source[e], target[e]);
    joinFlippingNeighbours(source[e]);
    joinFlippingNeighbours(target[e]);
  }

  const sides = new Map<number, [inA: number[], inB: number[]]>();
  [onlyA, onlyB].forEach((edges, side) => {
    for (const e of edges) {
      const key = partition.find(source[e]);
      let lists = sides.get(key);
      if (!lists) sides.set(key, (lists = [[], []]));
      lists[side].push(e);
    }
  });
  const parts = Array.from(sides.values(), ([inA, inB]): Part => {
    const before = state.value;
    for (const e of inA) state.remove(e);
    for (const e of inB) state.add(e);
    const gain = state.value - before;
    return inA.length <= inB.length ? { few: inA, many: inB, gain } : { few: inB, many: inA, gain: -gain };
  });
  return { common: a.filter((e) => edgeInB[source[e]] === e), parts };
}
