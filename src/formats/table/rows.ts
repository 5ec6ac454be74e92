import {
  BACKSLASH,
  CARRIAGE_RETURN,
  HASH,
  isBlank,
  isLineBreak,
  LINE_FEED,
  lineEndAt,
  NINE,
  PERCENT,
  QUOTE,
  SLASH,
  ZERO,
} from '../core/characters';
import { afterTermSign } from '../language/terms';
import type { Span, Value } from '../reading';
import { unguarded } from './formula-guard';

/** As a separator: any run of white space. */
export const SPACES = ' ';

/** How a table's rows are split into cells. */
export interface Dialect {
  readonly separator: string;
  /** Whether apostrophes take the place of double quotes. */
  readonly hasSingleQuotes?: boolean;
  /** Between white space: whether `#` before a letter is part of a name. */
  readonly hasHashNames?: boolean;
}

const APOSTROPHE = 0x27;
const COMMA = 0x2c;
const BARE_LINE = /(?:SRID=\d+;)?(?:MULTI)?LINESTRING ?[ZM]{0,2} ?\([-+\d .,()e]*\)(?=[,\r\n]|$)/y;
const MAX_COLUMNS = 2 ** 14;
/** From here on a character may be an odd space, or be changed by NFC normalisation. */
const FIRST_NON_ASCII = 0x80;

/** One cell of the current row, without the white space around it. */
export class Cell implements Span {
  /** With the quotes. */
  start = 0;
  end = 0;
  /** Without them. */
  from = 0;
  to = 0;
  /** Its value if it is all digits, else -1. */
  whole = -1;
  /** Whether its value is just the text from `from` to `to`. */
  isLiteral = true;

  constructor(
    private readonly text: string,
    private readonly isSpaced: boolean,
  ) {}

  get isEmpty(): boolean {
    return this.from === this.to;
  }

  /** Its value and its place. */
  asValue(): Value {
    return { text: this.value(), start: this.start, end: this.end };
  }

  value(): string {
    const written = this.text.slice(this.from, this.to);
    if (this.isLiteral) return written;
    if (this.isSpaced)
      return (this.from > this.start ? written.replace(/["\\]"/g, '"') : written).normalize();
    const quote = this.text[this.start];
    const value =
      this.from > this.start
        ? written.replaceAll(quote + quote, quote).replace(/\r\n?/g, '\n')
        : written.replace(/[\u00a0\u202f]/g, ' ');
    return unguarded(value).normalize();
  }
}

/**
 * Walks the rows of a table without making strings: those of RFC 4180, or cells parted by white space. Papa Parse
 * and csv-parse are not used because they make a string of every cell and tell no cell's offset, which
 * hover and the marks need.
 */
export class RowScanner implements Span {
  /** Reused from row to row; only the first `count` belong to this one. */
  readonly cells: Cell[] = [];
  /** The cells up to the last that is not empty. */
  count = 0;
  /** The cells with the empty ones. */
  width = 0;
  start = 0;
  end = 0;
  /** Where the row starts, from 1. */
  line = 0;
  /** The row's first cell whose quotes are wrong. */
  misquoted: Cell | undefined;
  /** Where the next row is looked for, and the line there. */
  position: number;
  nextLine: number;
  private readonly isSpaced: boolean;
  /** Its code, or -1 for white space. */
  private readonly separator: number;
  private readonly quote: number;
  private isSpacedComment = false;

  constructor(
    readonly text: string,
    private readonly dialect: Dialect,
    from = 0,
    line = 1,
  ) {
    this.isSpaced = dialect.separator === SPACES;
    this.separator = this.isSpaced ? -1 : dialect.separator.charCodeAt(0);
    this.quote = dialect.hasSingleQuotes ? APOSTROPHE : QUOTE;
    this.position = from;
    this.nextLine = line;
  }

  /** Moves to the next row that has a filled cell. */
  next(): boolean {
    const { text, cells } = this;
    while (this.position < text.length) {
      this.start = this.position;
      this.line = this.nextLine++;
      this.count = this.width = 0;
      this.misquoted = undefined;
      if (this.isSpaced) this.scanSpacedRow();
      else {
        do this.scanNextCell();
        while (
          this.position < text.length &&
          text.charCodeAt(this.position++) === this.separator &&
          this.hasRoom()
        );
      }
      if (
        text.charCodeAt(this.position - 1) === CARRIAGE_RETURN &&
        text.charCodeAt(this.position) === LINE_FEED
      )
        this.position++;
      if (this.count === 0) continue;
      this.end = cells[this.count - 1].end;
      return true;
    }
    return false;
  }

  /** Up to the last that is filled. */
  values(): string[] {
    return this.cells.slice(0, this.count).map((cell) => cell.value());
  }

  /** The cell of this column, unless it is empty or missing. */
  filled(column: number): Cell | undefined {
    return column >= 0 && column < this.count && !this.cells[column].isEmpty ? this.cells[column] : undefined;
  }

  /** `#tag,#other` is an edge, so between separators a comment needs a space after its mark, or no separator. */
  isComment(): boolean {
    if (this.isSpaced) return this.isSpacedComment;
    const { text, start } = this;
    return (
      this.hasCommentMark(start) &&
      (this.width === 1 || /^(?:[#%]+|\/\/) /.test(text.slice(start, start + 8)))
    );
  }

  /** Whether the row is a line such as `k = 3`. */
  isTerm(): boolean {
    return (
      (this.isSpaced || this.width === 1) &&
      afterTermSign(this.text, this.cells[0].start) >= 0 &&
      !this.isSpacedComment
    );
  }

  private hasCommentMark(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === HASH || code === PERCENT || (code === SLASH && this.text.charCodeAt(at + 1) === SLASH);
  }

  /** A row that is a comment has its words as cells, since they may be titles. */
  private scanSpacedRow(): void {
    const { text } = this;
    const startsComment = (at: number): boolean =>
      this.hasCommentMark(at) && !(this.dialect.hasHashNames && /^#\p{L}/u.test(text.slice(at, at + 3)));
    this.start = this.position = this.skipBlanks(this.position);
    this.isSpacedComment = startsComment(this.position);
    if (this.isSpacedComment) while (/[#%/]/.test(text.charAt(this.position))) this.position++;
    for (;;) {
      const at = (this.position = this.skipBlanks(this.position));
      if (at >= text.length || isLineBreak(text.charCodeAt(at)) || startsComment(at)) break;
      if (!this.hasRoom()) return;
      this.scanNextCell();
    }
    this.position = Math.min(lineEndAt(text, this.position) + 1, text.length);
  }

  private scanNextCell(): void {
    if (this.width === this.cells.length) this.cells.push(new Cell(this.text, this.isSpaced));
    const cell = this.cells[this.width++];
    this.scanCell(cell);
    if (!cell.isEmpty) this.count = this.width;
  }

  /** Skips the rest of a line that has more cells than any spreadsheet. Its last cell then counts as filled. */
  private hasRoom(): boolean {
    if (this.width <= MAX_COLUMNS) return true;
    const { text } = this;
    this.count = this.width;
    while (this.position < text.length && !isLineBreak(text.charCodeAt(this.position++)));
    return false;
  }

  /** Leaves the position at the separator or line break after the cell. */
  private scanCell(cell: Cell): void {
    const { text, separator, isSpaced } = this;
    const start = this.skipBlanks(this.position);
    cell.start = cell.from = start;
    if (start < text.length && text.charCodeAt(start) === this.quote) {
      if (this.scanQuoted(cell)) return;
      this.misquoted ??= cell;
    }
    let at = start;
    let whole = 0;
    let seen = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= NINE) {
        if (whole >= 0) whole = whole * 10 + (code - ZERO);
      } else if (code === separator || isLineBreak(code) || (isSpaced && isBlank(code))) break;
      else {
        whole = -1;
        seen |= code;
      }
    }
    if (whole < 0 && at - start > 'LINESTRING'.length && separator === COMMA && this.scanGeometry(cell))
      return;
    this.position = at;
    while (at > start && isBlank(text.charCodeAt(at - 1))) at--;
    cell.end = cell.to = at;
    cell.whole = at > start ? whole : -1;
    // Digits before a blank are a number all the same, which only the slower way finds.
    cell.isLiteral =
      at === start ||
      (at === this.position && seen < FIRST_NON_ASCII && text.charCodeAt(start) !== APOSTROPHE);
  }

  /** Well-known text is one cell despite its commas, even without quotes. Tells whether the cell is such. */
  private scanGeometry(cell: Cell): boolean {
    BARE_LINE.lastIndex = cell.start;
    const [written] = BARE_LINE.exec(this.text) ?? [];
    if (!written) return false;
    this.position = cell.end = cell.to = cell.start + written.length;
    [cell.whole, cell.isLiteral] = [-1, true];
    return true;
  }

  /** Tells whether the cell ends at a closing quote. */
  private scanQuoted(cell: Cell): boolean {
    const { text, quote } = this;
    const from = cell.start + 1;
    let isLiteral = text.charCodeAt(from) !== APOSTROPHE;
    let whole = 0;
    let lineBreaks = 0;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= NINE) {
        if (whole >= 0) whole = whole * 10 + (code - ZERO);
        continue;
      }
      if (code === quote && text.charCodeAt(at + 1) !== quote) break;
      if (this.isSpaced && isLineBreak(code)) return false;
      whole = -1;
      // R's write.table puts a backslash before a quote.
      const isEscape =
        code === quote || (code === BACKSLASH && this.isSpaced && text.charCodeAt(at + 1) === QUOTE);
      if (isEscape) at++;
      if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(at + 1) !== LINE_FEED))
        lineBreaks++;
      if (isEscape || code === CARRIAGE_RETURN || code >= FIRST_NON_ASCII) isLiteral = false;
    }
    if (at >= text.length) return false;
    const after = this.skipBlanks(at + 1);
    const following = text.charCodeAt(after);
    const isParted = this.isSpaced ? after > at + 1 : following === this.separator;
    if (after < text.length && !isParted && !isLineBreak(following)) return false;
    cell.from = from;
    cell.to = at;
    cell.end = at + 1;
    cell.whole = at > from ? whole : -1;
    cell.isLiteral = isLiteral;
    this.position = after;
    this.nextLine += lineBreaks;
    return true;
  }

  private skipBlanks(from: number): number {
    const { text, separator } = this;
    let at = from;
    while (at < text.length && text.charCodeAt(at) !== separator && isBlank(text.charCodeAt(at))) at++;
    return at;
  }
}
