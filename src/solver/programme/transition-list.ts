/** Transitions as parallel arrays: a cell of a step's table, the cells of its children that lead to it, and the overlap. */
export class TransitionList {
  count = 0;
  readonly cell: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly overlap: Float64Array;

  static bytesFor(capacity: number): number {
    return (3 * Int32Array.BYTES_PER_ELEMENT + Float64Array.BYTES_PER_ELEMENT) * capacity;
  }

  /** The arrays lie one after the other from the start of `buffer`. `capacity` must be even, to align the overlaps. */
  constructor(
    readonly capacity: number,
    buffer = new ArrayBuffer(TransitionList.bytesFor(capacity)),
  ) {
    this.cell = new Int32Array(buffer, 0, capacity);
    this.left = new Int32Array(buffer, 4 * capacity, capacity);
    this.right = new Int32Array(buffer, 8 * capacity, capacity);
    this.overlap = new Float64Array(buffer, 12 * capacity, capacity);
  }

  push(cell: number, left: number, right: number, overlap: number): void {
    this.checkRoom(1);
    this.cell[this.count] = cell;
    this.left[this.count] = left;
    this.right[this.count] = right;
    this.overlap[this.count++] = overlap;
  }

  /** Appends the transitions from `from` up to `to` again, shifted. Does nothing if an offset is IMPOSSIBLE. */
  extend(from: number, to: number, toCell: number, toLeft: number, toRight: number, toOverlap: number): void {
    if ((toCell | toLeft | toRight) < 0) return;
    this.checkRoom(to - from);
    const { cell, left, right, overlap } = this;
    let at = this.count;
    for (let i = from; i < to; i++, at++) {
      cell[at] = cell[i] + toCell;
      left[at] = left[i] + toLeft;
      right[at] = right[i] + toRight;
      overlap[at] = overlap[i] + toOverlap;
    }
    this.count = at;
  }

  /** Shifts the first `count` transitions in place. If an offset is IMPOSSIBLE, no transition is left. */
  shift(count: number, toLeft: number, toRight: number, toOverlap: number): void {
    if ((toLeft | toRight) < 0) this.count = 0;
    for (let i = 0; i < count; i++) {
      this.left[i] += toLeft;
      this.right[i] += toRight;
      this.overlap[i] += toOverlap;
    }
  }

  /** A typed array would drop the transitions past its end in silence. */
  private checkRoom(more: number): void {
    if (this.count + more > this.capacity)
      throw new Error('A branch has more transitions than were predicted.');
  }
}
