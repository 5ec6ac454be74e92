import { adjacencyOf } from '../../graph/adjacency';
import { flagged } from '../../graph/subgraph';
import { lengthOf, type Lists, transposed } from '../model/lists';
import type { CoverProblem } from './problem';
import { Nearness } from './reach';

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
  const reach = new Nearness(problem, radius);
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

/** The edges whose lists are not empty. */
export function listed(lists: Lists): number[] {
  return flagged(new Uint8Array(lists.start.length - 1).map((_, e) => Math.sign(lengthOf(lists, e))));
}
