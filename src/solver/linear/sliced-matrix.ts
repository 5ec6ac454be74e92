// A programme in single precision, laid out for sweep.ts: once by rows and once by columns.
import type { Point, SparseProgramme } from './sparse-programme';
import { Arena, ENTRY_WORDS, Field, LANES, RECORD_WORDS, type Side } from './sweep';

/** With more entries than this, a variable has a wide slice. */
const WIDE = 64;
const ABSENT = -1;

/** One arena serves each programme of a thread in turn, since the system is slow to take such memory back. */
let shared: Arena | undefined;
let turns = 0;

function arenaFor(wordCount: number): Arena {
  if (!shared || shared.words.length < wordCount) shared = new Arena(Math.ceil(1.5 * wordCount));
  else shared.words.fill(0, 0, wordCount);
  return shared;
}

/** Where the variables of one side lie. */
export class Slices implements Side {
  readonly sliceCount: number;
  readonly wideCount: number;
  readonly lengths: number;
  readonly entries: number;
  readonly records: number;
  readonly values: number;
  readonly reflected: number;
  /** The word after this side. */
  readonly end: number;
  /** variable → its slice × 4 + its lane, or ABSENT */
  readonly place: Int32Array;
  /** variable → the word for its next entry */
  readonly cursor: Int32Array;
  readonly sliceLengths: Int32Array;

  /** `count` has each variable's number of entries. One without any is left out. */
  constructor(count: Int32Array, start: number) {
    /** A number of entries → the next place for a variable with so many. The wide ones come first, then the longest. */
    const next = new Int32Array(WIDE + 2);
    for (let v = 0; v < count.length; v++) next[Math.min(count[v], WIDE + 1)] += count[v] > WIDE ? LANES : 1;
    this.wideCount = next[WIDE + 1] / LANES;
    let placeCount = 0;
    for (let length = WIDE + 1; length > 0; length--)
      [next[length], placeCount] = [placeCount, placeCount + next[length]];
    const slices = (this.sliceCount = Math.ceil(placeCount / LANES));

    const place = (this.place = new Int32Array(count.length).fill(ABSENT));
    const lengths = (this.sliceLengths = new Int32Array(slices));
    for (let v = 0; v < count.length; v++) {
      if (count[v] === 0) continue;
      const isWide = count[v] > WIDE;
      place[v] = next[isWide ? WIDE + 1 : count[v]];
      next[isWide ? WIDE + 1 : count[v]] += isWide ? LANES : 1;
      if ((place[v] & 3) === 0) lengths[place[v] >> 2] = isWide ? (count[v] + 3) >> 2 : count[v];
    }

    this.values = start;
    this.reflected = this.values + LANES * slices;
    this.records = this.reflected + LANES * slices;
    this.lengths = this.records + RECORD_WORDS * slices;
    this.entries = this.lengths + LANES * Math.ceil(slices / LANES);
    const firstEntry = new Int32Array(slices + 1).fill(this.entries);
    for (let slice = 0; slice < slices; slice++)
      firstEntry[slice + 1] = firstEntry[slice] + ENTRY_WORDS * lengths[slice];
    this.end = firstEntry[slices];
    this.cursor = new Int32Array(count.length);
    for (let v = 0; v < count.length; v++)
      if (count[v] > 0) this.cursor[v] = firstEntry[place[v] >> 2] + (place[v] & 3);
  }

  /** The word for a variable's next entry: the next lane in a wide slice, and otherwise its own lane of the next entry. */
  advance(v: number): number {
    const word = this.cursor[v];
    this.cursor[v] +=
      this.place[v] >= LANES * this.wideCount ? ENTRY_WORDS : (word & 3) === 3 ? ENTRY_WORDS - 3 : 1;
    return word;
  }

  define(
    { reals }: Arena,
    v: number,
    value: number,
    base: number,
    step: number,
    lowest: number,
    highest: number,
  ): void {
    const first = this.place[v];
    for (let at = first, end = first + (first < LANES * this.wideCount ? LANES : 1); at < end; at++) {
      const record = this.records + RECORD_WORDS * (at >> 2) + (at & 3);
      reals[this.values + at] = reals[record + Field.Anchor] = value;
      reals[record + Field.Base] = base;
      reals[record + Field.Step] = step;
      reals[record + Field.Lowest] = lowest;
      reals[record + Field.Highest] = highest;
    }
  }

  /** Makes the values the anchors, and returns the square of how far they had moved, measured in steps. */
  restart({ reals }: Arena): number {
    let sum = 0;
    for (let at = 0; at < LANES * this.sliceCount; at++) {
      const record = this.records + RECORD_WORDS * (at >> 2) + (at & 3);
      const move = reals[this.values + at] - reals[record + Field.Anchor];
      if (move === 0) continue;
      sum += (move * move) / reals[record + Field.Step] / (at < LANES * this.wideCount ? LANES : 1);
      reals[record + Field.Anchor] = reals[this.values + at];
    }
    return sum;
  }
}

/**
 * It is good until the next is made. Columns that are not `active` keep their values. A column that only pays a penalty for passing
 * one row's limit is left out too: it does no more than hold that row's multiplier below the penalty.
 */
export class SlicedMatrix {
  readonly arena: Arena;
  readonly columns: Slices;
  readonly rows: Slices;
  /** row → its penalty's column, or ABSENT */
  private readonly penaltyOf: Int32Array;
  private readonly turn = ++turns;

  constructor(
    private readonly programme: SparseProgramme,
    private readonly point: Point,
    active?: Uint8Array,
  ) {
    const { rowCount, rowStart, column, coefficient, profit, entryCount } = programme;
    const inColumn = new Int32Array(profit.length);
    for (let at = 0; at < entryCount; at++) if (!active || active[column[at]]) inColumn[column[at]]++;
    const inRow = new Int32Array(rowCount);
    const penaltyOf = (this.penaltyOf = new Int32Array(rowCount).fill(ABSENT));
    for (let row = 0; row < rowCount; row++) {
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        const j = column[at];
        if (inColumn[j] === 1 && coefficient[at] === -1 && profit[j] < 0 && penaltyOf[row] === ABSENT)
          inColumn[(penaltyOf[row] = j)] = 0;
        if (inColumn[j] > 0) inRow[row]++;
      }
    }
    this.columns = new Slices(inColumn, 0);
    this.rows = new Slices(inRow, this.columns.end);
    this.arena = arenaFor(this.rows.end);
    this.fill();
  }

  get holdsArena(): boolean {
    return this.turn === turns;
  }

  get entryCount(): number {
    return (this.rows.end - this.rows.entries) / 2;
  }

  /** The steps keep the norm of the scaled matrix at 1 (Pock and Chambolle). */
  private fill(): void {
    const { programme, point, arena, columns, rows } = this;
    const { rowCount, rowStart, column, coefficient, profit, limit, scale } = programme;
    const { words, reals } = arena;
    words.set(columns.sliceLengths, columns.lengths);
    words.set(rows.sliceLengths, rows.lengths);
    const columnLoad = new Float64Array(profit.length);
    for (let row = 0; row < rowCount; row++) {
      if (rows.place[row] === ABSENT) continue;
      let load = 0;
      let room = limit[row];
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        const j = column[at];
        if (columns.place[j] === ABSENT) {
          if (j !== this.penaltyOf[row]) room -= coefficient[at] * point.solution[j];
          continue;
        }
        const inRow = rows.advance(row);
        const inColumn = columns.advance(j);
        words[inRow] = 4 * (columns.reflected + columns.place[j]);
        words[inColumn] = 4 * (rows.values + rows.place[row]);
        reals[inRow + LANES] = coefficient[at];
        reals[inColumn + LANES] = -coefficient[at];
        load += Math.abs(coefficient[at]);
        columnLoad[j] += scale[row] * Math.abs(coefficient[at]);
      }
      rows.define(
        arena,
        row,
        point.multipliers[row],
        -room,
        scale[row] / (load || 1),
        row < programme.equationCount ? -Infinity : 0,
        this.highest(row),
      );
    }
    for (let j = 0; j < profit.length; j++)
      if (columns.place[j] !== ABSENT)
        columns.define(arena, j, point.solution[j], profit[j], 1 / (columnLoad[j] || 1), 0, 1);
  }

  private highest(row: number): number {
    return this.penaltyOf[row] === ABSENT ? Infinity : -this.programme.profit[this.penaltyOf[row]];
  }

  /** Writes the values back into the point. */
  store(): void {
    const { programme, columns, rows, penaltyOf } = this;
    const { solution, multipliers } = this.point;
    const { reals } = this.arena;
    for (let j = 0; j < solution.length; j++)
      if (columns.place[j] !== ABSENT) solution[j] = reals[columns.values + columns.place[j]];
    for (let row = 0; row < programme.rowCount; row++) {
      const penalty = penaltyOf[row];
      if (penalty !== ABSENT)
        solution[penalty] = Math.max(0, Math.min(1, solution[penalty] - programme.slackOf(row, solution)));
      if (rows.place[row] !== ABSENT)
        multipliers[row] = Math.min(reals[rows.values + rows.place[row]], this.highest(row));
      else if (row >= programme.equationCount)
        multipliers[row] = penalty !== ABSENT && solution[penalty] > 0 ? this.highest(row) : 0;
    }
  }
}
