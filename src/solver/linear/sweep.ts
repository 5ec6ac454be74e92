// Half an iteration of the primal–dual method: each variable of one side, columns or rows, moves by its slope.
//
// Variables lie in slices of four lanes, sorted by their number of entries, so that the lanes need little padding and the
// processor predicts every branch. A variable with very many entries has a wide slice to itself, and a copy in each lane.
import { instantiate } from '../webassembly';
import sweepBytes from './sweep.wat.js';

export const LANES = 4;
/** A slice's record has these, each for four lanes. The slope is `Base` plus the sum over its entries. */
export const Field = { Base: 0, Step: 4, Lowest: 8, Highest: 12, Anchor: 16 } as const;
export const RECORD_WORDS = 20;
/** An entry has the byte addresses of four inputs, and then their coefficients. */
export const ENTRY_WORDS = 8;

/** Where the parts of one side start, in 32-bit words. */
export interface Side {
  readonly sliceCount: number;
  readonly wideCount: number;
  /** slice → its number of entries */
  readonly lengths: number;
  readonly entries: number;
  readonly records: number;
  readonly values: number;
  /** Twice the next value less the present one, which is what the rows see of the columns. */
  readonly reflected: number;
}

/** A new value is this mix of the anchor, the next value and the present one. */
export type Mix = readonly [ofAnchor: number, ofNext: number, ofValue: number];

/** Memory for both sides, with the quickest kernel that can work on it. */
export class Arena {
  readonly words: Int32Array;
  readonly reals: Float32Array;
  private readonly compiled?: (...addressesAndFactors: number[]) => void;

  constructor(wordCount: number, wantsCompiled = true) {
    const kernels = wantsCompiled
      ? instantiate<{ sweep: Arena['compiled'] }>(sweepBytes, 4 * wordCount)
      : undefined;
    const buffer = kernels?.buffer ?? new ArrayBuffer(4 * wordCount);
    [this.words, this.reals, this.compiled] = [
      new Int32Array(buffer),
      new Float32Array(buffer),
      kernels?.sweep,
    ];
  }

  /** `scale` multiplies every step. */
  sweep(side: Side, scale: number, mix: Mix): void {
    const { sliceCount, wideCount, lengths, entries, records, values, reflected } = side;
    if (this.compiled)
      this.compiled(
        sliceCount,
        wideCount,
        4 * lengths,
        4 * entries,
        4 * records,
        4 * values,
        4 * reflected,
        scale,
        mix[0],
        mix[1],
        mix[2],
      );
    else sweep(this, side, scale, mix);
  }
}

function sweep({ words, reals }: Arena, side: Side, scale: number, [ofAnchor, ofNext, ofValue]: Mix): void {
  const slopes = new Float64Array(LANES);
  for (let slice = 0, entry = side.entries; slice < side.sliceCount; slice++) {
    slopes.fill(0);
    for (let left = words[side.lengths + slice]; left > 0; left--, entry += ENTRY_WORDS)
      for (let lane = 0; lane < LANES; lane++)
        slopes[lane] += reals[entry + LANES + lane] * reals[words[entry + lane] >>> 2];
    if (slice < side.wideCount) slopes.fill(slopes[0] + slopes[1] + slopes[2] + slopes[3]);
    for (let lane = 0; lane < LANES; lane++) {
      const record = side.records + RECORD_WORDS * slice + lane;
      const value = reals[side.values + LANES * slice + lane];
      const moved = value + scale * reals[record + Field.Step] * (reals[record + Field.Base] + slopes[lane]);
      const next = Math.min(Math.max(moved, reals[record + Field.Lowest]), reals[record + Field.Highest]);
      reals[side.reflected + LANES * slice + lane] = 2 * next - value;
      reals[side.values + LANES * slice + lane] =
        ofAnchor * reals[record + Field.Anchor] + ofNext * next + ofValue * value;
    }
  }
}
