/** A small seeded generator (xorshift32), so that runs repeat. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    for (let i = 0; i < 4; i++) this.fraction();
  }

  /** Uniform between 0 and 1, both excluded. */
  fraction(): number {
    return (this.advance() >>> 0) / 2 ** 32;
  }

  /** 30 random bits, for a loop that has no time for fractions. */
  bits(): number {
    return this.advance() >>> 2;
  }

  private advance(): number {
    let x = this.state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    return (this.state = x);
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }
}
