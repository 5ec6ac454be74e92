// The innermost loops of the Lagrangian programme. `| 0` spares V8 its overflow checks, which take a third of the time.
import type { Transitions } from './transitions';

// The tables of a step and of its children lie in one array, from `at`, `leftAt` and `rightAt`.

/** One of F1 to F4: T[t](s) = max(T[t](s), T[c](…) + gain − overlap(s)), where `gain` is 0, W(v) or W(v) − λ. */
export function forget(
  table: Float64Array,
  { list, inner, outer, end }: Transitions,
  at: number,
  leftAt: number,
  gain: number,
): void {
  const { cell, left, overlap } = list;
  for (let o = outer; o < end; o++) {
    const to = (at + cell[o]) | 0;
    const from = (leftAt + left[o]) | 0;
    const outerGain = gain - overlap[o];
    for (let i = inner; i < outer; i++) {
      const value = table[(from + left[i]) | 0] + (outerGain - overlap[i]);
      const own = (to + cell[i]) | 0;
      if (value > table[own]) table[own] = value;
    }
  }
}

/** T[t](s) = max T[l](a) + T[r](b) */
export function join(
  table: Float64Array,
  { list, inner, outer, end }: Transitions,
  at: number,
  leftAt: number,
  rightAt: number,
): void {
  const { cell, left, right } = list;
  for (let o = outer; o < end; o++) {
    const to = (at + cell[o]) | 0;
    const fromLeft = (leftAt + left[o]) | 0;
    const fromRight = (rightAt + right[o]) | 0;
    for (let i = inner; i < outer; i++) {
      const value = table[(fromLeft + left[i]) | 0] + table[(fromRight + right[i]) | 0];
      const own = (to + cell[i]) | 0;
      if (value > table[own]) table[own] = value;
    }
  }
}

/** Hands the best completion of each cell on to the children, and returns the best whole solution through the branch. */
export function pushDown(
  inside: Float64Array,
  outside: Float64Array,
  { list, inner, outer, end }: Transitions,
  at: number,
  leftAt: number,
  rightAt: number,
  gain: number,
): number {
  const { cell, left, right, overlap } = list;
  let best = -Infinity;
  for (let o = outer; o < end; o++) {
    const from = (at + cell[o]) | 0;
    const toLeft = (leftAt + left[o]) | 0;
    const toRight = (rightAt + right[o]) | 0;
    const outerGain = gain - overlap[o];
    for (let i = inner; i < outer; i++) {
      const above = outside[(from + cell[i]) | 0] + (outerGain - overlap[i]);
      const l = (toLeft + left[i]) | 0;
      const r = (toRight + right[i]) | 0;
      const forLeft = above + inside[r];
      if (forLeft > outside[l]) outside[l] = forLeft;
      if (above + inside[l] > outside[r]) outside[r] = above + inside[l];
      if (forLeft + inside[l] > best) best = forLeft + inside[l];
    }
  }
  return best;
}
