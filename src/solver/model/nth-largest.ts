/** Its multiples spread most evenly over 0 to 1. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** The `rank`-th largest value, counted from 1, or 0 if there are fewer values. Takes linear time. */
export function nthLargest(values: Float64Array, rank: number): number {
  if (rank > values.length) return 0;
  const pool = values.slice();
  const wanted = rank - 1;
  let from = 0;
  let to = pool.length - 1;
  // The pivot's place wanders, so that sorted and periodic input is no slower than any other.
  for (let round = 1; from < to; round++) {
    const pivot = pool[from + Math.floor(((round * GOLDEN_RATIO) % 1) * (to - from + 1))];
    let i = from;
    let j = to;
    while (i <= j) {
      while (pool[i] > pivot) i++;
      while (pool[j] < pivot) j--;
      if (i > j) break;
      const moved = pool[i];
      pool[i++] = pool[j];
      pool[j--] = moved;
    }
    if (wanted <= j) to = j;
    else if (wanted >= i) from = i;
    else break;
  }
  return pool[wanted];
}
