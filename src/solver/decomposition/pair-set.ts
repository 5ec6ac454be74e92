const EMPTY = -1;

/** A set of unordered pairs of vertices, by open addressing. */
export class PairSet {
  /** Each entry is two numbers: the smaller vertex, then the larger. */
  private entries = new Int32Array(64).fill(EMPTY);
  private size = 0;

  has(u: number, v: number): boolean {
    return this.entries[this.placeOf(Math.min(u, v), Math.max(u, v))] !== EMPTY;
  }

  add(u: number, v: number): void {
    const place = this.placeOf(Math.min(u, v), Math.max(u, v));
    if (this.entries[place] !== EMPTY) return;
    this.entries[place] = Math.min(u, v);
    this.entries[place + 1] = Math.max(u, v);
    // It grows once it is half full.
    if (++this.size * 4 > this.entries.length) this.grow();
  }

  private placeOf(low: number, high: number): number {
    const { entries } = this;
    const mask = entries.length - 2;
    const hash = Math.imul(low, 0x9e3779b1) ^ Math.imul(high, 0x85ebca6b);
    let place = (hash ^ (hash >>> 15)) & mask;
    while (entries[place] !== EMPTY && (entries[place] !== low || entries[place + 1] !== high)) {
      place = (place + 2) & mask;
    }
    return place;
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(2 * old.length).fill(EMPTY);
    this.size = 0;
    for (let place = 0; place < old.length; place += 2) {
      if (old[place] !== EMPTY) this.add(old[place], old[place + 1]);
    }
  }
}
