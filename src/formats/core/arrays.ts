/** A longer array that starts with the same values. */
export function grown<T extends Int32Array | Float64Array | Uint8Array>(array: T, length: number): T {
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

/** The array, or a longer copy of it if it has no place for this index. */
export function withRoomFor<T extends Int32Array | Float64Array | Uint8Array>(array: T, index: number): T {
  return index < array.length ? array : grown(array, 2 * index + 16);
}

/** The last index among the first `count` ascending values that holds at most `value`, or -1. */
export function lastAtMost(ascending: Int32Array, count: number, value: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Spreads a 32-bit key over all its bits, so that its low bits can index a hash table. */
export function scramble(key: number): number {
  const mixed = Math.imul(key ^ (key >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}
