// Written here because the libraries that give offsets have no limit on nesting, refuse Python's NaN, and make a
// string of every token.
import { BACKSLASH, isLineBreak, NINE, QUOTE, SPACE, ZERO } from '../core/characters';
import { Fault, headOf, matchEnd, skipTrivia, unexpected } from './syntax';
import { type BranchKind, type Container, leaf, type Tree, TreeParser } from './tree';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])/y;
/** Python writes the last three for numbers that JSON lacks. */
const LITERAL = /(?:true|false|null|NaN|-?Infinity)\b/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const TOKEN = /"[^"\r\n]{0,100}"?|[^\s,:[\]{}"]{1,100}|[^]/y;

const SKIPPED = /(?:[^[\]{}"#/]+|"[^"\\]*"|[[{](?:[^[\]{}"#/]|"[^"\\]*"){0,300}[\]}]){1,100}/y;

const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

export function isJson(text: string): boolean {
  return /^(?:\{\s*(?:["}]|\/[/*]|$|'[^']*'\s*:|\w+\s*:)|\[\s*[[{"\]]|\[[-\d\s,.]*\]\s*(?:$|(?<=[\r\n])\[[-\d\s,.]*\]\s*(?:$|[\r\n])))/.test(
    headOf(text),
  );
}

/** Comments and trailing commas pass. A file holds one value, or one on each line. */
export class JsonParser extends TreeParser {
  /** Of the latest string. */
  private hasEscapes = false;

  constructor(text: string) {
    super(text, SKIPPED);
  }

  protected nextChild(container: Container, isFirst: boolean): boolean {
    const { text } = this;
    const previousEnd = this.at;
    this.at = skipTrivia(text, this.at);
    this.key = '';
    if (container === 'file') return isFirst || this.startsFurtherLine(previousEnd);
    const closer = container === 'object' ? CLOSE_BRACE : CLOSE_BRACKET;
    if (!isFirst && text.charCodeAt(this.at) !== closer) {
      if (text.charCodeAt(this.at) !== COMMA) throw this.expected(`',' or '${String.fromCharCode(closer)}'`);
      this.at = skipTrivia(text, this.at + 1);
    }
    if (text.charCodeAt(this.at) === closer) {
      this.at++;
      return false;
    }
    if (container === 'object') this.takeKey();
    return true;
  }

  protected branchStart(): number {
    return this.at;
  }

  protected opening(): BranchKind | undefined {
    const code = this.text.charCodeAt(this.at);
    return code === OPEN_BRACE ? 'object' : code === OPEN_BRACKET ? 'array' : undefined;
  }

  private skipLeaf(): void {
    const { text, at: start } = this;
    if (text.charCodeAt(start) === QUOTE) return this.skipString();
    let at = start;
    let code = text.charCodeAt(at);
    while (code >= ZERO && code <= NINE) code = text.charCodeAt(++at);
    const isPlain = at > start && text.charCodeAt(start) !== ZERO && (code === COMMA || code === CLOSE_BRACE);
    if (!isPlain) at = matchEnd(NUMBER, text, start);
    if (at === start) at = matchEnd(LITERAL, text, start);
    if (at === start) throw this.expected('a value');
    this.at = at;
  }

  protected takeLeaf(name: string): Tree {
    const { text, at: start } = this;
    this.skipLeaf();
    const { at: end } = this;
    if (text.charCodeAt(start) === QUOTE) return leaf('string', name, this.stringAt(start, end), start, end);
    const written = text.slice(start, end);
    if (text.charCodeAt(end - 1) <= NINE) return leaf('number', name, written, start, end);
    return leaf('literal', name, written === 'null' ? '' : written, start, end);
  }

  protected stringEnd(start: number): number {
    const { text } = this;
    let at = start + 1;
    while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
    return at + 1;
  }

  private startsFurtherLine(previousEnd: number): boolean {
    if (this.at === this.text.length) return false;
    for (let at = previousEnd; at < this.at && this.opening(); at++)
      if (isLineBreak(this.text.charCodeAt(at))) return true;
    throw this.expected('the end of the file');
  }

  private takeKey(): void {
    const { text } = this;
    if (text.charCodeAt(this.at) !== QUOTE) throw this.expected("a key in double quotes or '}'");
    const start = this.at;
    const known = this.words.startingAt(start + 1);
    if (text.charCodeAt(start + 1 + known.length) === QUOTE) {
      this.key = known;
      this.at += known.length + 2;
    } else {
      this.skipString();
      this.key = this.hasEscapes ? this.stringAt(start, this.at) : this.words.learn(start + 1, this.at - 1);
    }
    this.at = skipTrivia(text, this.at);
    if (text.charCodeAt(this.at) !== COLON) throw this.expected("':'");
    this.at = skipTrivia(text, this.at + 1);
  }

  private skipString(): void {
    const { text, at: start } = this;
    this.hasEscapes = false;
    for (let at = start + 1; ;) {
      let code = text.charCodeAt(at);
      while (code > QUOTE && code !== BACKSLASH) code = text.charCodeAt(++at);
      if (code === QUOTE) return void (this.at = at + 1);
      const next = code === BACKSLASH ? matchEnd(ESCAPE, text, at) : code >= SPACE ? at + 1 : at;
      if (next === at) {
        const isOpen = at === text.length || isLineBreak(code);
        const cause = isOpen ? 'is not closed on its line' : 'has a bad escape or a control character';
        throw new Fault(`This string ${cause}.`, { start, end: isOpen ? at : at + 1 });
      }
      if (code === BACKSLASH) this.hasEscapes = true;
      at = next;
    }
  }

  private stringAt(start: number, end: number): string {
    const { text } = this;
    return this.hasEscapes ? (JSON.parse(text.slice(start, end)) as string) : text.slice(start + 1, end - 1);
  }

  private expected(what: string): Fault {
    return unexpected(this.text, { start: this.at, end: matchEnd(TOKEN, this.text, this.at) }, what);
  }
}
