import { type Adjacency, adjacencyOf } from '../../graph/adjacency';
import type { Random } from '../../graph/random';
import { candidateCount, type Instance, type Matching, perInstance } from '../model/instance';
import { MatchingState, UNMATCHED } from './matching-state';

/** Below so many vertices, every record is copied at once. A larger matching waits for so many sweeps over them. */
const FEW_VERTICES = 2000;
const COPY_SWEEPS = 4;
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
  if (candidateCount(instance) === instance.edgeCount) return all;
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
  for (let end = 0; end < 2 * matching.length; end++) {
    const v = (end & 1 ? instance.target : instance.source)[matching[end >> 1]];
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      sum += instance.weight[edge[arc]];
      if (instance.weight[edge[arc]] > 0) count++;
    }
  }
  return count > 0 ? sum / count : 1;
}

/** One of `count` places, from 15 random bits. Of a larger count it misses some, which moves from their other ends reach. */
function pick(bits: number, count: number): number {
  return Math.imul(bits, Math.min(count, 2 ** 16)) >>> 15;
}

/** Each move flips a short alternating path, so exactly two vertices change between covered and uncovered. */
class Walk {
  readonly state: MatchingState;
  best: Matching;
  private bestValue: number;
  private price: number;
  /** vertex → the other end of its chosen edge, or UNMATCHED */
  private readonly mate: Int32Array;
  /** The moves start at each vertex in turn. */
  private next: number;
  private moves = 0;
  private nextCopy = 0;
  private readonly all: Adjacency;
  private readonly candidates: Adjacency;
  private readonly heaviest: Float64Array;

  constructor(
    private readonly instance: Instance,
    start: Matching,
    private readonly random: Random,
  ) {
    this.state = new MatchingState(instance, start);
    this.mate = this.state.edgeAt.map((e, v) =>
      e === UNMATCHED ? e : instance.source[e] ^ instance.target[e] ^ v,
    );
    this.next = random.below(instance.vertexCount);
    this.best = start;
    this.bestValue = this.state.value;
    this.price = start.reduce((least, e) => Math.min(least, this.state.lossOf(e)), this.state.value);
    this.all = adjacencyOf(instance);
    this.candidates = candidateAdjacency(instance);
    this.heaviest = heaviestAt(instance);
  }

  run(moves: number, temperature: number): void {
    const { state, random, mate, heaviest } = this;
    const { vertexCount, k } = this.instance;
    const { stake } = state;
    const { start, neighbour, edge } = this.candidates;
    // Each edge too many raises the price by `stiffness`, so the count strays from k by about the fourth root of k / 8.
    const stiffness = temperature / Math.sqrt(1 + k / 8);
    // A lasting surplus moves the price itself as far within four sweeps over the vertices.
    const drift = stiffness / (4 * vertexCount);
    let { price, next: a } = this;
    let surplus = state.count - k;
    for (let move = 0; move < moves; move++) {
      if (++a === vertexCount) a = 0;
      // The low 15 bits pick the first arc, and the high 15 the second. Of the others, the lowest decides the
      // path's length, and the top 10 pick one of the 2 ** 10 ALLOWANCES.
      const arcBits = random.bits();
      const bits = random.bits();
      price += drift * surplus;

      // The path leaves `a` by a new edge if it is uncovered, then by the chosen edge of the vertex reached.
      let first = NONE;
      let second = NONE;
      let hinge = NONE;
      let b = a;
      const signA = mate[a] === UNMATCHED ? 1 : -1;
      if (signA > 0) {
        const degree = start[a + 1] - start[a];
        if (degree === 0) continue;
        first = start[a] + pick(arcBits & 0x7fff, degree);
        b = neighbour[first];
      }
      if (mate[b] !== UNMATCHED) {
        const reached = b;
        b = mate[b];
        if (bits & 1) {
          const arc = start[b] + pick(arcBits >> 15, start[b + 1] - start[b]);
          const next = neighbour[arc];
          if (next !== reached && next !== a) {
            second = arc;
            hinge = b;
            b = mate[next] === UNMATCHED ? next : mate[next];
          }
        }
      }

      const signB = mate[b] === UNMATCHED ? 1 : -1;
      const added = (signA + signB) >> 1;
      const cost = added * (price + stiffness * (surplus + added / 2));
      const margin = signA * stake[a] + signB * stake[b] - cost + temperature * ALLOWANCES[bits >> 20];
      // An edge between the two ends helps a swap, and hurts when both come or both go.
      if (added === 0 ? margin + heaviest[a] < 0 : margin < 0) continue;
      const decisive = added === 0 ? margin < 0 : margin < heaviest[a];
      if (decisive && margin - signA * signB * this.weightBetween(a, b) < 0) continue;

      this.flip(a, signA);
      this.flip(b, signB);
      if (first !== NONE) this.pair(a, neighbour[first], edge[first]);
      if (second !== NONE) this.pair(hinge, neighbour[second], edge[second]);
      surplus = (state.count += added) - k;
      if (state.value > this.bestValue && surplus <= 0 && this.moves + move >= this.nextCopy) this.keep(move);
    }
    this.price = price;
    this.next = a;
    this.moves += moves;
  }

  private flip(v: number, sign: 1 | -1): void {
    this.state.flip(v, sign);
    if (sign < 0) this.mate[v] = this.state.edgeAt[v] = UNMATCHED;
  }

  private pair(u: number, v: number, e: number): void {
    this.mate[u] = v;
    this.mate[v] = u;
    this.state.edgeAt[u] = this.state.edgeAt[v] = e;
  }

  private keep(move: number): void {
    this.best = this.state.matching();
    this.bestValue = this.state.value;
    const { vertexCount } = this.instance;
    this.nextCopy = this.moves + move + (vertexCount < FEW_VERTICES ? 0 : COPY_SWEEPS * vertexCount);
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
