/** Lists of whole numbers, one after another. */
export interface Lists {
  /** list → its first entry; one more ends the last list */
  readonly start: Int32Array;
  readonly entries: Int32Array;
}

export function lengthOf({ start }: Lists, list: number): number {
  return start[list + 1] - start[list];
}

/** The sum of some values over one list's entries. */
export function sumOver({ start, entries }: Lists, list: number, values: Float64Array): number {
  let sum = 0;
  for (let at = start[list], end = start[list + 1]; at < end; at++) sum += values[entries[at]];
  return sum;
}

/** For each number below `count`, the lists that hold it, ascending. */
export function transposed(lists: Lists, count = lists.start.length - 1): Lists {
  const start = new Int32Array(count + 1);
  for (let at = 0; at < lists.entries.length; at++) start[lists.entries[at] + 1]++;
  for (let number = 0; number < count; number++) start[number + 1] += start[number];
  const next = start.slice();
  const entries = new Int32Array(lists.entries.length);
  for (let list = 0; list + 1 < lists.start.length; list++)
    for (let at = lists.start[list]; at < lists.start[list + 1]; at++)
      entries[next[lists.entries[at]]++] = list;
  return { start, entries };
}

export function doubled<T extends Int32Array | Float64Array>(column: T): T {
  const longer = new (column.constructor as new (length: number) => T)(2 * column.length);
  longer.set(column);
  return longer;
}

/** Whole numbers in a typed array that grows. A plain array takes several times as long to fill with millions. */
export class IntList {
  values: Int32Array;
  length = 0;

  constructor(expected = 0) {
    this.values = new Int32Array(expected + 16);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.values = doubled(this.values);
    this.values[this.length++] = value;
  }

  get filled(): Int32Array {
    return this.values.subarray(0, this.length);
  }
}
