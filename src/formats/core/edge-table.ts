import { grown, scramble } from './arrays';

/** The distinct pairs met so far, in the order of their first mention. */
export class EdgeTable {
  count = 0;
  source: Int32Array;
  target: Int32Array;
  weight: Float64Array;
  constraint: Uint8Array;
  /** edge → the line of its first entry */
  line: Int32Array;
  /** An open hash table of edge + 1, at most half full; 0 is a free slot. */
  private slots: Int32Array;

  constructor(capacity: number) {
    this.source = new Int32Array(capacity);
    this.target = new Int32Array(capacity);
    this.weight = new Float64Array(capacity);
    this.constraint = new Uint8Array(capacity);
    this.line = new Int32Array(capacity);
    this.slots = slotsFor(capacity);
  }

  /** The edge between two vertices, added if it is new. */
  edgeOf(u: number, v: number): number {
    if (this.count === this.source.length) this.reserve(2 * this.count);
    const slot = this.slotOf(u, v);
    if (this.slots[slot] === 0) {
      this.source[this.count] = u;
      this.target[this.count] = v;
      this.slots[slot] = ++this.count;
    }
    return this.slots[slot] - 1;
  }

  /**
   * The first probe lies by the lower vertex, since files tend to list near vertices together and the
   * cache then helps. Later probes stride by a hash of the pair, so a hub makes no cluster.
   */
  private slotOf(u: number, v: number): number {
    const { slots, source, target } = this;
    const mask = slots.length - 1;
    const low = u < v ? u : v;
    const hash = scramble(Math.imul(low, 0x9e3779b1) ^ (u + v));
    for (let slot = (low * 8 + (hash >>> 29)) & mask; ; slot = (slot + (hash | 1)) & mask) {
      const edge = slots[slot] - 1;
      if (edge < 0) return slot;
      if (source[edge] === u ? target[edge] === v : source[edge] === v && target[edge] === u) return slot;
    }
  }

  /** Makes room for so many edges in all. */
  reserve(capacity: number): void {
    if (capacity <= this.source.length) return;
    this.source = grown(this.source, capacity);
    this.target = grown(this.target, capacity);
    this.weight = grown(this.weight, capacity);
    this.constraint = grown(this.constraint, capacity);
    this.line = grown(this.line, capacity);
    this.slots = slotsFor(capacity);
    for (let e = 0; e < this.count; e++) this.slots[this.slotOf(this.source[e], this.target[e])] = e + 1;
  }
}

function slotsFor(capacity: number): Int32Array {
  return new Int32Array(1 << (32 - Math.clz32(2 * capacity - 1)));
}
