import type { Span, Value } from '../reading';
import { grown } from './arrays';
import { isWrittenAt, normalised } from './characters';
import type { Scanner } from './scanner';

const Form = { Absent: 0, Bare: 1, Quoted: 2, Rewritten: 3 } as const;

/** A value or none for each index. Values are kept as places in the text, since a million strings weigh more. */
export class TextList {
  isEmpty = true;
  private start = new Int32Array(0);
  private end = new Int32Array(0);
  /** index → its Form */
  private form = new Uint8Array(0);
  /** index → its value, where the text spells it otherwise */
  private readonly rewritten = new Map<number, string>();

  /** `room` is how many places to make once the first value comes. */
  constructor(
    private readonly text: string,
    private readonly room = 0,
  ) {}

  set(index: number, value: Value): void {
    const { text, start, end } = value;
    const margin = end - start - text.length;
    const isLiteral = (margin === 0 || margin === 2) && isWrittenAt(this.text, start + (margin >> 1), text);
    if (!isLiteral) this.rewritten.set(index, text);
    this.place(index, value, !isLiteral ? Form.Rewritten : margin === 0 ? Form.Bare : Form.Quoted);
  }

  has(index: number): boolean {
    return index < this.form.length && this.form[index] !== Form.Absent;
  }

  get(index: number): Value | undefined {
    if (!this.has(index)) return undefined;
    const start = this.start[index];
    const end = this.end[index];
    const form = this.form[index];
    if (form === Form.Rewritten) return { text: this.rewritten.get(index) ?? '', start, end };
    const margin = form === Form.Quoted ? 1 : 0;
    return { text: this.text.slice(start + margin, end - margin), start, end };
  }

  /** Makes the value the scanner's field, and tells whether it can: not if the text spells it otherwise. */
  scan(index: number, scanner: Scanner): boolean {
    const form = this.has(index) ? this.form[index] : Form.Absent;
    if (form !== Form.Bare && form !== Form.Quoted) return false;
    const margin = form === Form.Quoted ? 1 : 0;
    scanner.setField(this.start[index] + margin, this.end[index] - margin);
    return true;
  }

  /** The value as people read it: trimmed and normalised, and undefined if it is blank. */
  readonly nameAt = (index: number): string | undefined =>
    normalised(this.get(index)?.text.trim() ?? '') || undefined;

  private place(index: number, { start, end }: Span, form: number): void {
    this.isEmpty = false;
    if (index >= this.form.length) {
      const length = Math.max(2 * index + 16, this.room);
      this.start = grown(this.start, length);
      this.end = grown(this.end, length);
      this.form = grown(this.form, length);
    }
    this.start[index] = start;
    this.end[index] = end;
    this.form[index] = form;
  }
}
