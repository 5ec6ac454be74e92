// What some sites use of all limits and quotas, exactly and as one number, so that loads add up at once.
import type { Limit } from './limits';
import { membersOf, type Problem } from './problem';

/** Each limit has a field, and so has each quota that can bind. With a bias, a field's top bit shows an excess. */
export class Loads {
  private readonly fields: { limit: Limit; capacity: bigint; shift: bigint }[] = [];
  /** group → the load of one of its sites */
  private readonly ofGroup: bigint[] = [];
  private width = 0n;
  private readonly firstWidth: bigint;
  private topBits = 0n;
  private mostBias = 0n;
  private leastBias = 0n;

  constructor(private readonly problem: Problem) {
    const { limits, quotas } = problem;
    for (const limit of limits) {
      const capacity = limit.exact?.capacity ?? BigInt(limit.capacity);
      this.fields.push({ limit, capacity, shift: this.addField(0n, capacity) });
    }
    this.firstWidth = this.fields.at(1)?.shift ?? this.width;
    if (!quotas) return;
    this.ofGroup = membersOf(quotas).map(({ length }, group) => {
      const [least, most] = [quotas.least[group], Math.min(length, quotas.most[group])];
      return least > 0 || most < length ? 1n << this.addField(BigInt(least), BigInt(most)) : 0n;
    });
  }

  of(site: number): bigint {
    const group = this.problem.quotas?.group[site] ?? -1;
    return this.fields.reduce(
      (load, { limit, capacity, shift }) => {
        const used = limit.exact?.usage[site] ?? BigInt(limit.usage[site]);
        return load + ((used > capacity ? capacity + 1n : used) << shift);
      },
      group < 0 ? 0n : this.ofGroup[group],
    );
  }

  /** For a site's load, or the sum of two loads that fit. */
  fits(load: bigint): boolean {
    const { fields } = this;
    // The usual case needs no new big integers.
    if (fields.length === 1 && this.ofGroup.length === 0) return load <= fields[0].capacity;
    return ((load + this.mostBias) & this.topBits) === 0n;
  }

  /** Whether a load that fits has the least of each quota. */
  isEnough(load: bigint): boolean {
    return ((load + this.leastBias) & this.topBits) === this.topBits;
  }

  differOnlyInFirstLimit(a: bigint, b: bigint): boolean {
    return this.firstWidth === this.width || (a ^ b) >> this.firstWidth === 0n;
  }

  /** Returns where it starts. */
  private addField(least: bigint, most: bigint): bigint {
    const shift = this.width;
    const bits = BigInt((least > most ? least : most).toString(2).length);
    this.mostBias += ((1n << bits) - 1n - most) << shift;
    this.leastBias += ((1n << bits) - least) << shift;
    this.topBits += 1n << (shift + bits);
    this.width += bits + 1n;
    return shift;
  }
}
