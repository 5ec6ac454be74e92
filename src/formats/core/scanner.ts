import type { Span } from '../reading';
import {
  CARRIAGE_RETURN,
  HASH,
  isBlank,
  isLineBreak,
  LINE_FEED,
  NINE,
  PERCENT,
  quoted,
  SLASH,
  ZERO,
} from './characters';
import { parseDecimal } from './decimal';

/**
 * Walks a text line by line and field by field without making strings. Fields are parted by white space,
 * and `#`, `%` or `//` in a field's place starts a comment. The scanner is itself the span of its field.
 */
export class Scanner implements Span {
  start = 0;
  end = 0;
  /** The field's value if it is all digits, else -1. */
  whole = -1;
  /** From 1; 0 before the first `nextLine`. */
  line = 0;
  lineStart = 0;
  /** Where scanning goes on. */
  position: number;

  /** `from` is the start of a line, which counts as line 1. */
  constructor(
    readonly text: string,
    from = 0,
  ) {
    this.position = from;
  }

  /** Moves to the next line. Nothing after a final line break counts as a line. */
  nextLine(): boolean {
    const { text } = this;
    let at = this.position;
    if (this.line > 0) {
      while (at < text.length && !isLineBreak(text.charCodeAt(at))) at++;
      const isPair =
        at + 1 < text.length &&
        text.charCodeAt(at) === CARRIAGE_RETURN &&
        text.charCodeAt(at + 1) === LINE_FEED;
      at += isPair ? 2 : 1;
    }
    if (at >= text.length) {
      this.position = text.length;
      return false;
    }
    this.position = this.lineStart = at;
    this.line++;
    return true;
  }

  /** Moves to the first field of the next line that has one. */
  nextRow(): boolean {
    while (this.nextLine()) if (this.nextField()) return true;
    return false;
  }

  /** Moves to the line's next field. If there is none, the last one stays current. */
  nextField(): boolean {
    if (!this.skipToField()) return false;
    const { text } = this;
    this.start = this.position;
    let at = this.scanDigits();
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isLineBreak(code) || isBlank(code)) break;
      this.whole = -1;
    }
    this.position = this.end = at;
    return true;
  }

  /** Takes a stretch of the text as the field. */
  setField(start: number, end: number): void {
    this.start = start;
    this.end = end;
    if (this.scanDigits() !== end || start === end) this.whole = -1;
  }

  /** Skips white space, and tells whether a field follows on this line. */
  skipToField(): boolean {
    const { text } = this;
    for (let at = this.position; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isBlank(code)) continue;
      this.position = at;
      if (code > SLASH) return true;
      return !(isLineBreak(code) || code === HASH || code === PERCENT || text.startsWith('//', at));
    }
    this.position = text.length;
    return false;
  }

  /** After `nextField` found nothing: whether a comment ended the line. */
  stoppedAtComment(): boolean {
    return this.position < this.text.length && !isLineBreak(this.text.charCodeAt(this.position));
  }

  /** Skips the line's other fields, and gives the span from `start` to the end of the last. */
  restFrom(start: number): Span {
    while (this.nextField());
    return { start, end: this.end };
  }

  /** The field as a number, or NaN. */
  number(): number {
    return this.whole >= 0 && this.whole <= Number.MAX_SAFE_INTEGER
      ? this.whole
      : parseDecimal(this.text, this.start, this.end);
  }

  /** Whether the field is this word of small ASCII letters, in any case. */
  isWord(word: string): boolean {
    if (this.end - this.start !== word.length) return false;
    for (let i = 0; i < word.length; i++) {
      if ((this.text.charCodeAt(this.start + i) | 0x20) !== word.charCodeAt(i)) return false;
    }
    return true;
  }

  field(): string {
    return this.text.slice(this.start, this.end);
  }

  /** The field as a message shows it. */
  shown(): string {
    return quoted(this.field());
  }

  span(): Span {
    return { start: this.start, end: this.end };
  }

  /** Sets `whole` from the digits that start the field, and gives the offset after them. */
  protected scanDigits(): number {
    const { text } = this;
    let at = this.start;
    let whole = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < ZERO || code > NINE) break;
      whole = whole * 10 + (code - ZERO);
    }
    this.whole = whole;
    return at;
  }
}
