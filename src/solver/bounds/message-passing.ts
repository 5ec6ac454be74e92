// A rough bound in a few sweeps, for graphs so large that any other takes seconds to lay out: max-product message passing.
//
// Each edge picks by itself whether it is chosen, and which of its ends are covered by other edges. Each end pays it
// for those picks, and is paid back by its own: to stay uncovered, or to be matched by one edge. Any payments give a bound:
//
//   offset + price × k + Σ the best pick of each edge + Σ the best pick of each vertex
import { adjacencyOf } from '../../graph/adjacency';
import { type Instance, roundingMargin } from '../model/instance';

/** After these sweeps the price follows the share by which the vertices would choose too many edges. */
const PRICED_SWEEPS = [2, 4];
const PRICE_STEP = 0.4;
const LARGEST_EXCESS = 0.1;

/** Branches that go either way at random would take most of the time. */
const plus = (x: number): number => 0.5 * (x + Math.abs(x));
const larger = (a: number, b: number): number => a + plus(b - a);

export class MessagePassing {
  /** 4 × edge + 2 × end → what that end pays the edge if it is covered by another; and next to it, if by this one */
  private readonly payment: Float32Array;
  /** arc → the place of its own end's payments */
  private readonly place: Int32Array;
  private sweeps = 0;
  private nextPrice?: number;

  /** At first no pick gains an edge anything. */
  constructor(
    private readonly instance: Instance,
    public price: number,
  ) {
    const { vertexCount, edgeCount, source, weight } = instance;
    const { start, edge } = adjacencyOf(instance);
    const [payment, place] = [new Float32Array(4 * edgeCount), new Int32Array(2 * edgeCount)];
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const own = (place[arc] = 4 * edge[arc] + (source[edge[arc]] === v ? 0 : 2));
        payment[own] = -weight[edge[arc]];
        payment[own + 1] = (price - weight[edge[arc]]) / 2;
      }
    }
    [this.payment, this.place] = [payment, place];
  }

  /** Each vertex takes in what its edges prefer, and shares the sum out evenly among them. */
  sweep(): void {
    const { payment, place } = this;
    const price = (this.price = this.nextPrice ?? this.price);
    const { vertexCount, weight, candidate, foldedWeight } = this.instance;
    const { start } = adjacencyOf(this.instance);
    /** As bad as impossible, and yet finite. */
    const never = -4 * price;
    let covered = 0;
    for (let v = 0; v < vertexCount; v++) {
      const from = start[v];
      const to = start[v + 1];
      // Against staying uncovered: the gain if its edges see it covered by another, and the best two to be matched by.
      let sum = foldedWeight[v];
      let first = never;
      let second = never;
      for (let arc = from; arc < to; arc++) {
        const own = place[arc];
        const full = weight[own >> 2];
        const other = payment[own ^ 2];
        const uncovered = plus(full + other);
        const beside = full + plus(other) - uncovered;
        const lead = candidate[own >> 2] ? full - price + payment[own ^ 3] - uncovered - beside : never;
        payment[own] = beside;
        payment[own + 1] = lead;
        sum += beside;
        const top = larger(first, lead);
        second = larger(second, first + lead - top);
        first = top;
      }
      const share = 1 / (to - from);
      covered += +(sum + first > 0);
      for (let arc = from; arc < to; arc++) {
        const own = place[arc];
        const beside = payment[own];
        const lead = payment[own + 1];
        payment[own] = share * (sum + first - plus(lead - second)) - beside;
        payment[own + 1] = share * (sum + lead) - lead - beside;
      }
    }
    const excess = Math.max(-LARGEST_EXCESS, Math.min(LARGEST_EXCESS, covered / 2 / this.instance.k - 1));
    if (PRICED_SWEEPS.includes(++this.sweeps)) this.nextPrice = price * (1 + PRICE_STEP * excess);
  }

  bound(): number {
    const { payment, price } = this;
    const { vertexCount, edgeCount, source, target, weight, candidate, foldedWeight, offset, k } =
      this.instance;
    const [paid, best] = [new Float64Array(vertexCount), new Float64Array(vertexCount).fill(-Infinity)];
    let [bound, size] = [price * k, price * k + offset];
    for (let e = 0; e < edgeCount; e++) {
      const u = source[e];
      const v = target[e];
      const byU = payment[4 * e];
      const byV = payment[4 * e + 2];
      const chosen = candidate[e] ? payment[4 * e + 1] + payment[4 * e + 3] - price : -Infinity;
      bound += Math.max(0, weight[e] + Math.max(byU, byV, byU + byV, chosen));
      size +=
        weight[e] +
        price +
        Math.abs(byU) +
        Math.abs(byV) +
        Math.abs(payment[4 * e + 1]) +
        Math.abs(payment[4 * e + 3]);
      paid[u] += byU;
      paid[v] += byV;
      if (!candidate[e]) continue;
      best[u] = Math.max(best[u], byU - payment[4 * e + 1]);
      best[v] = Math.max(best[v], byV - payment[4 * e + 3]);
    }
    for (let v = 0; v < vertexCount; v++) {
      bound += Math.max(0, foldedWeight[v] - paid[v] + best[v]);
      size += foldedWeight[v];
    }
    return offset + bound + roundingMargin(edgeCount + vertexCount, 2 * size);
  }
}
