import { adjacencyOf } from '../../graph/adjacency';
import { flagged } from '../../graph/subgraph';
import type { CoverProblem } from './problem';
import { Reach } from './reach';

/** A list for each edge: its entries lie from `start[e]` up to `start[e + 1]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly entries: Int32Array;
}

/** A problem as a set cover. The lists are ascending. */
export interface SetSystem {
  /** needed edge → the allowed edges that dominate it */
  readonly rows: Lists;
  /** allowed edge → the needed edges that it dominates */
  readonly columns: Lists;
}

/** Returns undefined if the rows would have more than `mostEntries`. */
export function setSystemOf(problem: CoverProblem, mostEntries: number): SetSystem | undefined {
  const { edgeCount, radius, allowed, needed } = problem;
  const adjacency = adjacencyOf(problem);
  const reach = new Reach(problem, radius);
  const start = new Int32Array(edgeCount + 1);
  const listedFor = new Int32Array(edgeCount).fill(-1);
  let entries = new Int32Array(2 * edgeCount);
  let size = 0;
  for (let e = 0; e < edgeCount; start[++e] = size) {
    if (!needed[e]) continue;
    if (size + edgeCount > entries.length) {
      const longer = new Int32Array(Math.min(2 * entries.length, mostEntries + edgeCount));
      longer.set(entries.subarray(0, size));
      entries = longer;
    }
    for (const v of reach.add([e])) {
      reach.distance[v] = radius;
      for (let arc = adjacency.start[v]; arc < adjacency.start[v + 1]; arc++) {
        const near = adjacency.edge[arc];
        if (allowed[near] && listedFor[near] !== e) entries[size++] = near;
        listedFor[near] = e;
      }
    }
    if (size > mostEntries) return undefined;
  }
  const columns = transposed({ start, entries: entries.subarray(0, size) });
  return { rows: transposed(columns), columns };
}

function transposed(lists: Lists): Lists {
  const count = lists.start.length - 1;
  const start = new Int32Array(count + 1);
  for (let i = 0; i < lists.entries.length; i++) start[lists.entries[i] + 1]++;
  for (let e = 0; e < count; e++) start[e + 1] += start[e];
  const next = start.slice();
  const entries = new Int32Array(lists.entries.length);
  for (let e = 0; e < count; e++) {
    for (let i = lists.start[e]; i < lists.start[e + 1]; i++) entries[next[lists.entries[i]]++] = e;
  }
  return { start, entries };
}

export function lengthOf({ start }: Lists, e: number): number {
  return start[e + 1] - start[e];
}

/** The edges whose lists are not empty. */
export function listed(lists: Lists): number[] {
  return flagged(new Uint8Array(lists.start.length - 1).map((_, e) => Math.sign(lengthOf(lists, e))));
}
