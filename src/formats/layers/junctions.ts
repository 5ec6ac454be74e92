// Where lines meet. A line is cut wherever it shares a place with another, or with itself.

/** A run of points, which are numbered in one series for all lines. */
export interface Line {
  readonly first: number;
  readonly last: number;
}

/** The part of a line between two junctions. `from` and `to` are spots on it, and `source` and `target` are nodes. */
export interface Piece<L extends Line = Line> {
  readonly line: L;
  readonly from: number;
  readonly to: number;
  readonly source: number;
  readonly target: number;
}

/** The places that a run of points passes, as a text that is the same in both directions. */
export function courseOf(placeOf: ArrayLike<number>, first: number, last: number): string {
  let [ahead, behind] = [first, last];
  while (ahead < behind && placeOf[ahead] === placeOf[behind]) [ahead, behind] = [ahead + 1, behind - 1];
  const isReversed = placeOf[ahead] > placeOf[behind];
  const places = [];
  for (let at = first; at <= last; at++) places.push(placeOf[isReversed ? first + last - at : at]);
  return places.join();
}

/** The nodes are the places. A line that only runs along an earlier one, either way, makes no junctions. */
export function cutAtJunctions<L extends Line>(
  lines: readonly L[],
  placeOf: ArrayLike<number>,
  placeCount: number,
): Piece<L>[] {
  const countUses = (counted: readonly L[]): Uint8Array => {
    const uses = new Uint8Array(placeCount);
    for (const { first, last } of counted)
      for (let point = first; point <= last; point++)
        uses[placeOf[point]] = Math.min(2, uses[placeOf[point]] + 1);
    return uses;
  };
  const allUses = countUses(lines);
  const seen = new Set<string>();
  const uses = countUses(
    lines.filter(({ first, last }) => {
      if (last - first < 2 || allUses[placeOf[first + 1]] < 2) return true;
      return seen.size < seen.add(courseOf(placeOf, first, last)).size;
    }),
  );
  const pieces: Piece<L>[] = [];
  for (const line of lines)
    for (let from = line.first, to = from + 1; to <= line.last; to++) {
      if (to < line.last && uses[placeOf[to]] < 2) continue;
      pieces.push({ line, from, to, source: placeOf[from], target: placeOf[to] });
      from = to;
    }
  return pieces;
}
