import type { ReadOptions, Span } from '../reading';
import { grown, scramble } from './arrays';
import { isWrittenAt, normalised, ZERO } from './characters';
import { caseFolded, MISSING_VALUES, plainNumeral, respelling } from './spelling';

/** The numbers that index `byNumber`. No graph has more vertices. */
const MOST_NUMBERS = 2 ** 25;

/**
 * Numbers vertices by name, in the order of their first mention. A name is kept as a place in the text, so no
 * string is made for it, and plain numbers skip hashing altogether.
 */
export class NameTable {
  count = 0;
  /** How many ends were passed over as missing values. */
  skippedCount = 0;
  /** vertex → where its name is first written */
  private start = new Int32Array(64);
  private length = new Int32Array(64);
  /** vertex → its name, where the text spells it otherwise (escapes, other Unicode forms) */
  private readonly rewritten = new Map<number, string>();
  /** number → vertex + 1, for names that are small numbers without leading zeros */
  private readonly byNumber: Int32Array;
  /** An open hash table of the other names, at most half full: pairs of a hash and vertex + 1. */
  private slots = new Int32Array(256);
  private hashedCount = 0;
  /**
   * The names whose hash another name took first, each with its vertex and that other's. The hash ignores
   * case, so this is where names that differ only in case meet, at no cost to all the others.
   */
  private readonly displaced = new Map<string, readonly [vertex: number, holder: number]>();
  /** Only if options make several spellings one name: what they share, and that → their vertex. */
  private readonly keyOf?: (name: string) => string;
  private readonly byKey = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly options: ReadOptions = {},
  ) {
    this.byNumber = new Int32Array(Math.min(1024 + (text.length >> 1), MOST_NUMBERS));
    this.keyOf = respelling(options);
  }

  /** The vertex named by this stretch of the text, as `intern` gives it. `whole` is its value if it is all digits, else -1. */
  internSpan(start: number, end: number, whole: number): number {
    return this.keyOf
      ? this.intern(this.text.slice(start, end), start)
      : this.lookUp(this.text, start, end, whole, start);
  }

  /** The vertex of a name that is written at `at`, in any Unicode form, or -1 for a missing value that is to be skipped. */
  intern(written: string, at: number): number {
    return this.keyOf ? this.internRespelled(written, at, this.keyOf) : this.internAsWritten(written, at);
  }

  private internRespelled(written: string, at: number, keyOf: (name: string) => string): number {
    const name = this.options.numerals === 'value' ? plainNumeral(written) : written;
    if (this.options.missing === 'skip' && MISSING_VALUES.has(name)) {
      this.skippedCount++;
      return -1;
    }
    const key = keyOf(normalised(name));
    if (!this.byKey.has(key)) this.byKey.set(key, this.internAsWritten(name, at));
    return this.byKey.get(key) ?? -1;
  }

  private internAsWritten(written: string, at: number): number {
    const countBefore = this.count;
    const whole = wholeValue(written);
    const name = whole < 0 ? normalised(written) : written;
    const vertex = this.lookUp(name, 0, name.length, whole, at);
    if (vertex < countBefore || isWrittenAt(this.text, at, name)) return vertex;
    if (isWrittenAt(this.text, at + 1, name)) this.start[vertex]++;
    else this.rewritten.set(vertex, name);
    return vertex;
  }

  /** The vertex of this name, or -1. */
  find(name: string): number {
    if (this.keyOf) return this.byKey.get(this.keyOf(name)) ?? -1;
    return this.lookUp(name, 0, name.length, wholeValue(name), -1);
  }

  nameOf(vertex: number): string {
    const start = this.start[vertex];
    return this.rewritten.get(vertex) ?? this.text.slice(start, start + this.length[vertex]);
  }

  /** Where the name is first written. */
  spanOf(vertex: number): Span {
    const start = this.start[vertex];
    return { start, end: Math.min(start + this.length[vertex], this.text.length) };
  }

  /** Whether some name is more than a small whole number. */
  get hasWords(): boolean {
    return this.hashedCount > 0;
  }

  /** Pairs of vertices whose names differ only in case, the earlier first. */
  *caseTwins(): Iterable<readonly [number, number]> {
    for (const [name, [vertex, holder]] of this.displaced)
      if (name.toLowerCase() === this.nameOf(holder).toLowerCase()) yield [holder, vertex];
  }

  /** A new name is added as written at `at`, unless that is -1. */
  private lookUp(source: string, start: number, end: number, whole: number, at: number): number {
    const { byNumber } = this;
    if (whole >= 0 && whole < byNumber.length && (end - start === 1 || source.charCodeAt(start) !== ZERO)) {
      if (byNumber[whole] === 0 && at >= 0) byNumber[whole] = this.append(at, end - start) + 1;
      return byNumber[whole] - 1;
    }
    let hash = 0;
    for (let i = start; i < end; i++)
      hash = Math.imul(hash ^ caseFolded(source.charCodeAt(i)), 0x01000193) + 1;
    hash = scramble(hash);

    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const holder = slots[slot + 1] - 1;
      if (this.isNamed(holder, source, start, end)) return holder;
      const name = source.slice(start, end);
      if (at >= 0 && !this.displaced.has(name))
        this.displaced.set(name, [this.append(at, name.length), holder]);
      return this.displaced.get(name)?.[0] ?? -1;
    }
    if (at < 0) return -1;
    slots[slot] = hash;
    slots[slot + 1] = this.append(at, end - start) + 1;
    if (4 * ++this.hashedCount > slots.length) this.growSlots();
    return this.count - 1;
  }

  private isNamed(vertex: number, source: string, start: number, end: number): boolean {
    if (this.length[vertex] !== end - start) return false;
    const rewritten = this.rewritten.size > 0 ? this.rewritten.get(vertex) : undefined;
    if (rewritten !== undefined) return source.startsWith(rewritten, start);
    const shift = this.start[vertex] - start;
    for (let at = start; at < end; at++) {
      if (source.charCodeAt(at) !== this.text.charCodeAt(at + shift)) return false;
    }
    return true;
  }

  private append(start: number, length: number): number {
    if (this.count === this.start.length) {
      this.start = grown(this.start, 2 * this.count);
      this.length = grown(this.length, 2 * this.count);
    }
    this.start[this.count] = start;
    this.length[this.count] = length;
    return this.count++;
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

function wholeValue(name: string): number {
  let whole = name.length > 0 ? 0 : -1;
  for (let at = 0; at < name.length; at++) {
    const digit = name.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    whole = 10 * whole + digit;
  }
  return whole;
}
