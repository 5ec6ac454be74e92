import type { Entries, Span } from '../reading';
import { grown } from './arrays';

/** Entries as they are read. */
export class EntryList implements Entries {
  count = 0;
  edge: Int32Array;
  start: Int32Array;
  end: Int32Array;

  constructor(capacity: number) {
    this.edge = new Int32Array(capacity);
    this.start = new Int32Array(capacity);
    this.end = new Int32Array(capacity);
  }

  add(edge: number, start: number, end: number): void {
    if (this.count === this.edge.length) this.reserve(2 * this.count);
    this.edge[this.count] = edge;
    this.start[this.count] = start;
    this.end[this.count++] = end;
  }

  /** Makes room for so many entries in all. */
  reserve(capacity: number): void {
    if (capacity <= this.edge.length) return;
    this.edge = grown(this.edge, capacity);
    this.start = grown(this.start, capacity);
    this.end = grown(this.end, capacity);
  }

  span(entry: number): Span {
    return { start: this.start[entry], end: this.end[entry] };
  }

  trimmed(): Entries {
    const { count } = this;
    return {
      count,
      edge: this.edge.subarray(0, count),
      start: this.start.subarray(0, count),
      end: this.end.subarray(0, count),
    };
  }
}
