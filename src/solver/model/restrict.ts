import { edgeWorth, type Instance, lift, type Matching, totalWorth } from './instance';

interface Restriction {
  /** edge → 1 if it stays a candidate */
  readonly candidate: Uint8Array;
  /** vertex → 1 if every solution of interest covers it. Solutions that do not are undervalued. */
  readonly sure?: Uint8Array;
  /** Edges to choose now. */
  readonly take?: Matching;
}

/**
 * The instance with fewer candidates, folded: a vertex without a candidate leaves the graph, and its edges become
 * weights on its neighbours. A sure vertex takes over the weights of its edges, which cuts the graph further.
 */
export function restrict(instance: Instance, { candidate, sure, take = [] }: Restriction): Instance {
  const { source, target, weight } = instance;
  const takenAt = new Uint8Array(instance.vertexCount);
  for (const e of take) takenAt[source[e]] = takenAt[target[e]] = 1;

  const stays = new Uint8Array(instance.vertexCount);
  for (let e = 0; e < instance.edgeCount; e++) {
    if (candidate[e] && !takenAt[source[e]] && !takenAt[target[e]]) stays[source[e]] = stays[target[e]] = 1;
  }

  let offset = instance.offset;
  let vertexCount = 0;
  const renumbered = new Int32Array(instance.vertexCount);
  const foldedWeight = new Float64Array(instance.vertexCount);
  for (let v = 0; v < instance.vertexCount; v++) {
    if (takenAt[v]) offset += instance.foldedWeight[v];
    if (!stays[v]) continue;
    foldedWeight[vertexCount] = instance.foldedWeight[v];
    renumbered[v] = vertexCount++;
  }

  const kept: number[] = [];
  for (let e = 0; e < instance.edgeCount; e++) {
    const u = source[e];
    const v = target[e];
    if (takenAt[u] | takenAt[v]) offset += weight[e];
    else if (stays[u] & stays[v]) {
      const absorbed = sure !== undefined && (sure[u] | sure[v]) !== 0;
      if (absorbed) foldedWeight[renumbered[sure[u] ? u : v]] += weight[e];
      if (candidate[e] || (!absorbed && weight[e] > 0)) kept.push(e);
    } else if (stays[u] | stays[v]) foldedWeight[renumbered[stays[u] ? u : v]] += weight[e];
  }

  const edgeCount = kept.length;
  const folded = {
    vertexCount,
    edgeCount,
    source: new Int32Array(edgeCount),
    target: new Int32Array(edgeCount),
    weight: new Float64Array(edgeCount),
    candidate: new Uint8Array(edgeCount),
    foldedWeight: foldedWeight.slice(0, vertexCount),
    origin: new Int32Array(edgeCount),
    k: Math.min(instance.k - take.length, vertexCount >> 1),
    offset,
    taken: lift(instance, take),
    standsFor: instance.standsFor,
    rank: instance.rank?.filter((_, v) => stays[v]),
  };
  for (let i = 0; i < edgeCount; i++) {
    const e = kept[i];
    folded.source[i] = renumbered[source[e]];
    folded.target[i] = renumbered[target[e]];
    folded.weight[i] = sure && sure[source[e]] | sure[target[e]] ? 0 : weight[e];
    folded.candidate[i] = candidate[e];
    folded.origin[i] = instance.origin ? instance.origin[e] : e;
  }
  return folded;
}

/** Keeps the candidates that are worth more than `floor` by themselves. */
export function restrictToWorthAbove(instance: Instance, floor: number): Instance {
  const worth = edgeWorth(instance);
  const least = Math.max(0, floor);
  const candidate = new Uint8Array(instance.edgeCount);
  for (let e = 0; e < instance.edgeCount; e++) candidate[e] = worth[e] > least ? 1 : 0;
  return restrict(instance, { candidate });
}

/** What a relaxation proves about an instance: a bound, and how far single decisions would pull it down. */
export interface ReducedCosts {
  readonly bound: number;
  /** edge → no solution that chooses it comes nearer to the bound than this */
  readonly chosenLoss: Float64Array;
  /** vertex → no solution that leaves it uncovered comes nearer to the bound than this */
  readonly uncoveredLoss?: Float64Array;
}

/** The part of an instance that holds every solution worth `cutoff` or more. */
export function coreOf(instance: Instance, reducedCosts: ReducedCosts, cutoff: number): Instance {
  const { chosenLoss, uncoveredLoss } = reducedCosts;
  const slack = reducedCosts.bound - cutoff;
  const candidate = new Uint8Array(instance.edgeCount);
  for (let e = 0; e < instance.edgeCount; e++)
    candidate[e] = chosenLoss[e] <= slack ? instance.candidate[e] : 0;
  const sure =
    uncoveredLoss && new Uint8Array(instance.vertexCount).map((_, v) => +(uncoveredLoss[v] > slack));
  return restrict(instance, { candidate, sure });
}

/** Capping pays if the heaviest weight is so many times the cap. */
const WORTH_CAPPING = 4;

/**
 * A solution worth `cutoff` cannot miss a weight that is larger than all it may lose. So such weights are cut down, and
 * the rest of them moves into the offset. Those solutions keep their values, and the others stay below the cutoff.
 * Steps and temperatures then suit the light edges, on which the answer turns.
 */
export function withWeightsCapped(instance: Instance, cutoff: number): Instance {
  // Any cap above the loss would do, but a low one weakens the relaxations.
  const cap = 4 * (totalWorth(instance) - cutoff + 1);
  const { weight, foldedWeight } = instance;
  let heaviest = 0;
  for (let e = 0; e < weight.length; e++) if (weight[e] > heaviest) heaviest = weight[e];
  if (cap <= 0 || heaviest < WORTH_CAPPING * cap) return instance;
  let { offset } = instance;
  const capped = (full: number): number => {
    offset += Math.max(0, full - cap);
    return Math.min(full, cap);
  };
  const weights = { weight: weight.map(capped), foldedWeight: foldedWeight.map(capped) };
  return { ...instance, ...weights, offset };
}
