// The innermost loops of the Lagrangian programme. `| 0` spares V8 its overflow checks, which take a third of the time.
import { Move, MOVE_FIELDS, type NarrowSteps, Step, STEP_FIELDS } from './narrow-steps';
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

/** Fills the tables of the steps from `from` on, up to `to` or the first wide one, which it returns. */
export function fillNarrow(
  table: Float64Array,
  { records, moves }: NarrowSteps,
  from: number,
  to: number,
): number {
  let step = from;
  for (; step < to && records[STEP_FIELDS * step + Step.End] > 0; step++) {
    const record = STEP_FIELDS * step;
    const at = records[record + Step.At];
    for (let cell = at, end = at + records[record + Step.Cells]; cell < end; cell++) table[cell] = -Infinity;
    for (let i = records[record + Step.First], end = records[record + Step.End]; i < end; i++) {
      const value = valueOfMove(table, records, record, moves, MOVE_FIELDS * i);
      const own = at + moves[MOVE_FIELDS * i + Move.Cell];
      if (value > table[own]) table[own] = value;
    }
  }
  return step;
}

/** T[l](a) + T[r](b) + gain − overlap, which is either equation, since a missing child and a join's gain are 0. */
export function valueOfMove(
  table: Float64Array,
  records: Int32Array,
  record: number,
  moves: Uint16Array,
  move: number,
): number {
  return (
    table[records[record + Step.Left] + moves[move + Move.Left]] +
    table[records[record + Step.Right] + moves[move + Move.Right]] +
    (table[records[record + Step.Gains] + moves[move + Move.Branch]] -
      table[records[record + Step.Overlaps] + moves[move + Move.Covered]])
  );
}

/** Like `pushDown`, for all the branches of a narrow step. `regret` is for those, from `firstBranch`, and only falls. */
export function pushDownNarrow(
  inside: Float64Array,
  outside: Float64Array,
  { records, moves }: NarrowSteps,
  step: number,
  regret: Float64Array,
  firstBranch: number,
): void {
  const record = STEP_FIELDS * step;
  for (let i = records[record + Step.First], end = records[record + Step.End]; i < end; i++) {
    const move = MOVE_FIELDS * i;
    const branch = moves[move + Move.Branch];
    const above =
      outside[records[record + Step.At] + moves[move + Move.Cell]] +
      (inside[records[record + Step.Gains] + branch] -
        inside[records[record + Step.Overlaps] + moves[move + Move.Covered]]);
    const l = records[record + Step.Left] + moves[move + Move.Left];
    const r = records[record + Step.Right] + moves[move + Move.Right];
    const forLeft = above + inside[r];
    if (forLeft > outside[l]) outside[l] = forLeft;
    if (above + inside[l] > outside[r]) outside[r] = above + inside[l];
    if (-(forLeft + inside[l]) < regret[firstBranch + branch])
      regret[firstBranch + branch] = -(forLeft + inside[l]);
  }
}
