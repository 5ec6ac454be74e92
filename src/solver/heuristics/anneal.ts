import { type Adjacency, adjacencyOf } from '../../graph/adjacency';
import type { Random } from '../../graph/random';
import { type Instance, type Matching, perInstance } from '../model/instance';
import { MatchingState, UNMATCHED } from './matching-state';

/** Below so many vertices, every record is copied at once. */
const FEW_VERTICES = 2000;
/** Temperatures, as shares of a typical edge weight. */
interface Cooling {
  readonly from: number;
  readonly to: number;
  readonly moves: number;
}

const TEMPERATURES = 200;
const NONE = -1;
/** -ln of evenly spread fractions: the loss that a move may make at temperature 1. */
const ALLOWANCES = Float64Array.from({ length: 1024 }, (_, i) => -Math.log((i + 0.5) / 1024));

const candidateAdjacency = perInstance((instance): Adjacency => {
  const all = adjacencyOf(instance);
  const start = new Int32Array(instance.vertexCount + 1);
  const neighbour = new Int32Array(all.edge.length);
  const edge = new Int32Array(all.edge.length);
  let size = 0;
  for (let v = 0; v < instance.vertexCount; v++) {
    for (let arc = all.start[v]; arc < all.start[v + 1]; arc++) {
      if (!instance.candidate[all.edge[arc]]) continue;
      neighbour[size] = all.neighbour[arc];
      edge[size++] = all.edge[arc];
    }
    start[v + 1] = size;
  }
  return { start, neighbour, edge };
});

/** vertex → the weight of its heaviest edge */
const heaviestAt = perInstance(({ vertexCount, edgeCount, source, target, weight }) => {
  const heaviest = new Float64Array(vertexCount);
  for (let e = 0; e < edgeCount; e++) {
    heaviest[source[e]] = Math.max(heaviest[source[e]], weight[e]);
    heaviest[target[e]] = Math.max(heaviest[target[e]], weight[e]);
  }
  return heaviest;
});

/**
 * Simulated annealing. The budget is a price on each edge, steered so that the count stays near k, which keeps
 * every move local. Returns the best matching seen within the budget, and the last one, which may be over it.
 */
export function anneal(instance: Instance, start: Matching, cooling: Cooling, random: Random): Matching[] {
  const walk = new Walk(instance, start, random);
  const scale = typicalWeight(instance, start);
  for (let level = 0; level < TEMPERATURES; level++) {
    const temperature = scale * cooling.from * (cooling.to / cooling.from) ** (level / (TEMPERATURES - 1));
    walk.run(Math.ceil(cooling.moves / TEMPERATURES), temperature);
  }
  return [walk.best, walk.state.matching()];
}

/** The mean weight of the edges around a matching. */
function typicalWeight(instance: Instance, matching: Matching): number {
  const { start, edge } = adjacencyOf(instance);
  let sum = 0;
  let count = 0;
  for (const v of matching.flatMap((e) => [instance.source[e], instance.target[e]])) {
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      sum += instance.weight[edge[arc]];
      if (instance.weight[edge[arc]] > 0) count++;
    }
  }
  return count > 0 ? sum / count : 1;
}

/** Each move flips a short alternating path, so exactly two vertices change between covered and uncovered. */
class Walk {
  readonly state: MatchingState;
  best: Matching;
  private bestValue: number;
  private price: number;
  /** Copying a large matching at every record would cost more than the moves. */
  private movesUntilCopy = 0;
  private readonly all: Adjacency;
  private readonly candidates: Adjacency;
  private readonly heaviest: Float64Array;

  constructor(
    private readonly instance: Instance,
    start: Matching,
    private readonly random: Random,
  ) {
    this.state = new MatchingState(instance, start);
    this.best = start;
    this.bestValue = this.state.value;
    this.price = start.reduce((least, e) => Math.min(least, this.state.lossOf(e)), this.state.value);
    this.all = adjacencyOf(instance);
    this.candidates = candidateAdjacency(instance);
    this.heaviest = heaviestAt(instance);
  }

  run(moves: number, temperature: number): void {
    const { state, random } = this;
    const { vertexCount, source, target, k } = this.instance;
    const { edgeAt } = state;
    const { start, neighbour, edge } = this.candidates;
    // Each edge too many raises the price by `stiffness`, so the count strays from k by about the fourth root of k / 8.
    const stiffness = temperature / Math.sqrt(1 + k / 8);
    // A lasting surplus moves the price itself as far within four sweeps over the vertices.
    const drift = stiffness / (4 * vertexCount);

    for (let move = 0, a = random.below(vertexCount); move < moves; move++) {
      if (++a === vertexCount) a = 0;
      // Bit 0 decides the path's length, and the top 10 of the 30 pick one of the 2 ** 10 ALLOWANCES.
      const bits = random.below(2 ** 30);
      const surplus = state.count - k;
      this.price += drift * surplus;
      this.movesUntilCopy--;

      // The path leaves `a` by a new edge if it is uncovered, then by the chosen edge of the vertex reached.
      let first = NONE;
      let second = NONE;
      let b = a;
      if (edgeAt[a] === UNMATCHED) {
        const degree = start[a + 1] - start[a];
        if (degree === 0) continue;
        const arc = start[a] + random.below(degree);
        first = edge[arc];
        b = neighbour[arc];
      }
      if (edgeAt[b] !== UNMATCHED) {
        const hinge = b;
        b = source[edgeAt[b]] ^ target[edgeAt[b]] ^ b;
        if (bits & 1) {
          const arc = start[b] + random.below(start[b + 1] - start[b]);
          const next = neighbour[arc];
          if (next !== hinge && next !== a) {
            second = edge[arc];
            b = edgeAt[next] === UNMATCHED ? next : source[edgeAt[next]] ^ target[edgeAt[next]] ^ next;
          }
        }
      }

      const signA = edgeAt[a] === UNMATCHED ? 1 : -1;
      const signB = edgeAt[b] === UNMATCHED ? 1 : -1;
      const added = (signA + signB) >> 1;
      const cost = added * (this.price + stiffness * (surplus + added / 2));
      const margin =
        signA * state.stake[a] + signB * state.stake[b] - cost + temperature * ALLOWANCES[bits >> 20];
      // An edge between the two ends helps a swap, and hurts when both come or both go.
      if (added === 0 ? margin + this.heaviest[a] < 0 : margin < 0) continue;
      const decisive = added === 0 ? margin < 0 : margin < this.heaviest[a];
      if (decisive && margin - signA * signB * this.weightBetween(a, b) < 0) continue;

      if (signA > 0) state.flip(a, 1);
      else state.uncover(a);
      if (signB > 0) state.flip(b, 1);
      else state.uncover(b);
      if (first !== NONE) state.pair(first);
      if (second !== NONE) state.pair(second);
      state.count += added;
      if (state.value > this.bestValue && state.count <= k && this.movesUntilCopy <= 0) this.keep();
    }
  }

  private keep(): void {
    this.best = this.state.matching();
    this.bestValue = this.state.value;
    this.movesUntilCopy = this.instance.vertexCount < FEW_VERTICES ? 0 : this.instance.vertexCount;
  }

  private weightBetween(a: number, b: number): number {
    const { start, neighbour, edge } = this.all;
    const from = start[a + 1] - start[a] < start[b + 1] - start[b] ? a : b;
    const to = a ^ b ^ from;
    for (let arc = start[from], end = start[from + 1]; arc < end; arc++) {
      if (neighbour[arc] === to) return this.instance.weight[edge[arc]];
    }
    return 0;
  }
}
