// What a node of the search tree has decided, and what follows from it.
import { adjacencyOf } from '../../graph/adjacency';
import { type LinearProgramme, NO_COLUMN } from '../bounds/linear-programme';
import { candidateCount, type Instance } from '../model/instance';

export const OPEN = -1;

/** column of a y or an x → 0, 1 or OPEN. The columns of t come later, and follow from these. */
export type Decisions = Int8Array;

export function noDecisions({ instance }: LinearProgramme): Decisions {
  return new Int8Array(instance.vertexCount + candidateCount(instance)).fill(OPEN);
}

/** Adds what y(v) = Σ x at v forces. Returns false if no matching within the budget keeps to the decisions. */
export function propagate({ instance, chosenColumn }: LinearProgramme, decisions: Decisions): boolean {
  const { start, edge } = adjacencyOf(instance);
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    let covered = 0;
    for (let v = 0; v < instance.vertexCount; v++) {
      let chosen = 0;
      let open = 0;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const column = chosenColumn[edge[arc]];
        if (column === NO_COLUMN) continue;
        if (decisions[column] === OPEN) open++;
        else chosen += decisions[column];
      }
      if (decisions[v] === OPEN && (chosen > 0 || open === 0)) decisions[v] = Math.min(1, chosen);
      if (decisions[v] === OPEN) continue;
      const wanted = decisions[v] - chosen;
      covered += decisions[v];
      if (wanted < 0 || wanted > open) return false;
      if (open === 0 || (wanted > 0 && wanted < open)) continue;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const column = chosenColumn[edge[arc]];
        if (column !== NO_COLUMN && decisions[column] === OPEN) decisions[column] = wanted;
      }
      hasChanged = true;
    }
    if (covered > 2 * instance.k) return false;
  }
  return true;
}

/** The worth of covering every vertex that may still be covered. It is exact once all vertices are decided. */
export function mostWorth(instance: Instance, decisions: Decisions): number {
  const { source, target, weight, foldedWeight } = instance;
  let worth = instance.offset;
  for (let v = 0; v < instance.vertexCount; v++) if (decisions[v] !== 0) worth += foldedWeight[v];
  for (let e = 0; e < instance.edgeCount; e++)
    if (decisions[source[e]] | decisions[target[e]]) worth += weight[e];
  return worth;
}
