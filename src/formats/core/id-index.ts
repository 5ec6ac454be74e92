import { normalised } from './characters';
import { plainNumeral } from './spelling';

/** One way in which a network names its links, by entry, or its vertices. */
export class IdIndex {
  private readonly items = new Map<string, number[]>();
  /** Built when an id is not found as it is. A spreadsheet drops leading zeros, and people change the case. */
  private loose?: Map<string, number[] | undefined>;

  /** `title` is that of the attribute, and empty for the network's own ids. */
  constructor(
    readonly title: string,
    count: number,
    idOf: (item: number) => string | undefined,
  ) {
    for (let item = 0; item < count; item++) {
      const id = idOf(item);
      if (id !== undefined && !this.items.get(id)?.push(item)) this.items.set(id, [item]);
    }
  }

  get size(): number {
    return this.items.size;
  }

  find(id: string): readonly number[] | undefined {
    const exact = this.items.get(normalised(id));
    if (exact || id === '') return exact;
    if (!this.loose) {
      const loose = (this.loose = new Map<string, number[] | undefined>());
      for (const [own, items] of this.items)
        loose.set(loosely(own), loose.has(loosely(own)) ? undefined : items);
    }
    return this.loose.get(loosely(id));
  }
}

function loosely(id: string): string {
  return plainNumeral(id)
    .replace(/^0+(?=\d+$)/, '')
    .toLowerCase();
}
