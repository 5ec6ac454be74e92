import { adjacencyOf } from '../../graph/adjacency';
import { edgeWorth, type Instance, roundingMargin, totalWorth } from '../model/instance';
import { nthLargest } from '../model/nth-largest';
import type { ReducedCosts } from '../model/restrict';
import { type LinearProgramme, NO_COLUMN } from './linear-programme';

const SWEEPS = 2;

/**
 * What any multipliers prove. The bound takes every column whose reduced profit is positive, and a decision loses
 * the columns that it rules out or forces in.
 */
export function dualReducedCosts(programme: LinearProgramme, multipliers: Float64Array): ReducedCosts {
  const { instance, chosenColumn } = programme;
  const reduced = programme.reducedProfits(multipliers);
  const { vertexCount, edgeCount, source, target } = instance;
  for (let sweep = 0; sweep < SWEEPS; sweep++) centreVertexMultipliers(programme, reduced);

  const { bound } = programme.boundOf(multipliers, reduced, instance.offset);

  const uncoveredLoss = new Float64Array(vertexCount);
  for (let e = 0; e < edgeCount; e++) {
    if (chosenColumn[e] === NO_COLUMN || reduced[chosenColumn[e]] <= 0) continue;
    uncoveredLoss[source[e]] += reduced[chosenColumn[e]];
    uncoveredLoss[target[e]] += reduced[chosenColumn[e]];
  }
  const chosenLoss = new Float64Array(edgeCount);
  for (let e = 0; e < edgeCount; e++) {
    if (chosenColumn[e] === NO_COLUMN) continue;
    const own = reduced[chosenColumn[e]];
    const rivals = uncoveredLoss[source[e]] + uncoveredLoss[target[e]] - 2 * Math.max(0, own);
    chosenLoss[e] =
      rivals - Math.min(0, own) - Math.min(0, reduced[source[e]]) - Math.min(0, reduced[target[e]]);
  }
  for (let v = 0; v < vertexCount; v++) uncoveredLoss[v] += Math.max(0, reduced[v]);
  return { bound, chosenLoss, uncoveredLoss };
}

/**
 * Moves each vertex's multiplier to the middle of the range where the bound is least. Until the method has converged
 * that lowers the bound a long way, and the middle rules out more edges than either end.
 */
function centreVertexMultipliers({ instance, chosenColumn }: LinearProgramme, reduced: Float64Array): void {
  const { start, edge } = adjacencyOf(instance);
  for (let v = 0; v < instance.vertexCount; v++) {
    let first = -reduced[v];
    let second = -Infinity;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      const column = chosenColumn[edge[arc]];
      if (column === NO_COLUMN || reduced[column] <= second) continue;
      second = Math.min(first, reduced[column]);
      first = Math.max(first, reduced[column]);
    }
    const shift = second === -Infinity ? first : (first + second) / 2;
    reduced[v] += shift;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (chosenColumn[edge[arc]] !== NO_COLUMN) reduced[chosenColumn[edge[arc]]] -= shift;
    }
  }
}

/** No k edges are worth more together than the k that are worth most alone. */
export function worthReducedCosts(instance: Instance): ReducedCosts {
  const worth = edgeWorth(instance);
  const price = nthLargest(worth, Math.max(1, instance.k));
  const chosenLoss = new Float64Array(worth.length);
  let bound = instance.offset + price * instance.k;
  for (let e = 0; e < worth.length; e++) {
    if (worth[e] > price) bound += worth[e] - price;
    else chosenLoss[e] = price - worth[e];
  }
  const exact = Math.max(bound, totalWorth(instance)) <= Number.MAX_SAFE_INTEGER;
  return { bound: exact ? bound : bound + roundingMargin(worth.length, bound), chosenLoss };
}
