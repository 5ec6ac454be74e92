// Written here because a generated DOT parser recurses without a limit and gives nothing back after an error.
import { MINUS, NINE, POINT, quoted, ZERO } from '../core/characters';
import type { Value } from '../reading';
import { characterAt, Fault, matchEnd, skipTrivia, unexpected } from './syntax';

interface Token extends Value {
  /** `id`, `end`, a keyword in small letters, or the punctuation itself. */
  readonly kind: string;
}

const LETTER = String.raw`A-Za-z_\u00a1-\u1fff\u200c-\u202e\u2030-\u2fff\u3001-\ufefe\uff00-\uffff`;
const NAME = new RegExp(`[${LETTER}][${LETTER}\\d]*`, 'y');
/** Graphviz has no exponents, but programs that print numbers into DOT write them. */
const NUMERAL = /-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?/y;
export const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

/** ASCII code → the token that this character is by itself */
const PUNCTUATION = Array.from({ length: 128 }, (_, code) =>
  [...'{}[];,=:'].find((sign) => sign.charCodeAt(0) === code),
);

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

function isAsciiLetter(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;
}

export class DotLexer {
  token: Token;
  /** Where the token before ended. */
  previousEnd = 0;

  constructor(private readonly text: string) {
    this.token = this.scan(0);
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  take(): Token {
    const { token } = this;
    this.previousEnd = token.end;
    this.token = this.scan(token.end);
    return token;
  }

  accept(kind: string): Token | undefined {
    return this.at(kind) ? this.take() : undefined;
  }

  expect(kind: string, expected?: string): Token {
    if (!this.at(kind)) throw unexpected(this.text, this.token, expected ?? `'${kind}'`);
    return this.take();
  }

  private scan(from: number): Token {
    const { text } = this;
    const start = skipTrivia(text, from);
    if (start >= text.length) return { kind: 'end', text: '', start, end: start };
    const code = text.charCodeAt(start);
    const sign = code < PUNCTUATION.length ? PUNCTUATION[code] : undefined;
    if (sign) return { kind: sign, text: '', start, end: start + 1 };
    if (code === MINUS && (text[start + 1] === '-' || text[start + 1] === '>'))
      return { kind: text[start + 1] === '-' ? '--' : '->', text: '', start, end: start + 2 };
    const plainEnd = this.plainWordEnd(start);
    if (plainEnd > start) return wordToken(text.slice(start, plainEnd), start, plainEnd);
    if (text[start] === '"') return this.scanQuoted(start);
    if (text[start] === '<') return this.scanHtml(start);
    if (text.startsWith('/*', start)) throw new Fault('This comment is never closed.', characterAt(start));
    const numeralEnd = matchEnd(NUMERAL, text, start);
    const end = matchEnd(NAME, text, numeralEnd);
    if (end === start) return { kind: text[start], text: '', start, end: start + 1 };
    // Graphviz would split these into two names. Nobody means that.
    if (
      (numeralEnd > start && end > numeralEnd) ||
      text[end] === '.' ||
      (text[end] === '-' && /\d/.test(text.charAt(end + 1)))
    ) {
      const span = { start, end: matchEnd(/[-.]?[\w.]*/y, text, end) };
      throw new Fault(
        `${quoted(text.slice(start, span.end))} is neither a name nor a number. Put it in double quotes.`,
        span,
      );
    }
    return wordToken(text.slice(start, end), start, end);
  }

  /** The end of an ASCII name or a whole number that needs no second look, as most do; else `start`. */
  private plainWordEnd(start: number): number {
    const { text } = this;
    const isName = isAsciiLetter(text.charCodeAt(start));
    let at = start;
    let code = text.charCodeAt(at);
    while (isDigit(code) || (isName && isAsciiLetter(code))) code = text.charCodeAt(++at);
    return code >= 0x80 || code === POINT || code === MINUS || isAsciiLetter(code) ? start : at;
  }

  /** Reads `"…"` and any `+ "…"` after it. Only a quotation mark and a line break can be escaped. */
  private scanQuoted(start: number): Token {
    const { text } = this;
    let value = '';
    for (let open = start; ;) {
      let close = open + 1;
      while (close < text.length && text[close] !== '"') close += text[close] === '\\' ? 2 : 1;
      if (close >= text.length) throw new Fault('This quotation mark is never closed.', characterAt(open));
      value += unescaped(text.slice(open + 1, close));
      const plus = skipTrivia(text, close + 1);
      open = text[plus] === '+' ? skipTrivia(text, plus + 1) : text.length;
      if (text[open] !== '"') return { kind: 'id', text: value, start, end: close + 1 };
    }
  }

  private scanHtml(start: number): Token {
    const { text } = this;
    for (let at = start, depth = 0; at < text.length; at++) {
      if (text[at] === '<') depth++;
      else if (text[at] === '>' && --depth === 0)
        return { kind: 'id', text: text.slice(start + 1, at), start, end: at + 1 };
    }
    throw new Fault("This '<' is never closed.", characterAt(start));
  }
}

function wordToken(word: string, start: number, end: number): Token {
  const isKeyword = word.length >= 4 && 'sgdne'.includes(word[0].toLowerCase()) && KEYWORD.test(word);
  return { kind: isKeyword ? word.toLowerCase() : 'id', text: word, start, end };
}

function unescaped(written: string): string {
  if (!written.includes('\\')) return written;
  return written.replace(/\\(?:\r\n|["\\\r\n])/g, (escape) =>
    escape === '\\\\' ? escape : escape === '\\"' ? '"' : '',
  );
}
