// Written here because a SAX library alone takes three times as long as reading the same edges from a table.
// It reads no DTD, so it expands and fetches nothing.
import { isWrittenAt, LINE_FEED, QUOTE, quoted, SLASH, SPACE } from '../core/characters';
import type { Span, Value } from '../reading';
import type { Attribute } from './attributes';
import { characterAt, checkNesting, Fault, headOf, isSpace, matchEnd, skipTrivia } from './syntax';
import { Vocabulary } from './vocabulary';

/** Its span is that of its opening tag. */
export interface XmlElement extends Span {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly parent: XmlElement | undefined;
}

export interface XmlVisitor {
  open(element: XmlElement): void;
  /** `content` is the element's own text, and `end` the offset after its closing tag. */
  close(element: XmlElement, content: Value, end: number): void;
}

interface OpenElement extends XmlElement {
  readonly parent: OpenElement | undefined;
  /** With its prefix. */
  readonly tag: string;
  content: string;
}

const EXCLAMATION = 0x21;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const COLON = 0x3a;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const QUESTION = 0x3f;

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d{1,8}|x[\da-fA-F]{1,8});)?/g;
const DOCTYPE_PART = /"[^"]*"|'[^']*'|<!--[^]*?-->|[^]/y;

/** ASCII code → 1 if a name may hold it */
const IN_NAME = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w:.-]/.test(String.fromCharCode(code))),
);

export function xmlAttribute({ attributes }: XmlElement, name: string): Attribute | undefined {
  for (const attribute of attributes) if (attribute.name === name) return attribute;
  return undefined;
}

/** The name of the root element, without its prefix; empty if it is unclear, and undefined if this is no XML. */
export function xmlRootOf(text: string): string | undefined {
  const head = headOf(text);
  const bare = /^<([\w:-]+)>/.exec(head);
  const isXml =
    /^<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:graphml|gexf)[\s/>]|[\w:]+\s+[\w:.-]+\s*=\s*["'])/i.test(head) ||
    (bare !== null && text.includes(`</${bare[1]}>`));
  if (!isXml) return undefined;
  const prolog = text.slice(0, 2 ** 16).replace(/<!--[^]*?(?:-->|$)/g, '');
  return /<(?:[\w-]+:)?([A-Za-z][\w.-]*)[\s/>]/.exec(prolog)?.[1] ?? '';
}

/** Visits the elements up to the first syntax error. */
export function visitXml(text: string, visitor: XmlVisitor): void {
  new XmlScanner(text, visitor).scan();
}

class XmlScanner {
  private at: number;
  private current: OpenElement | undefined;
  private depth = 0;
  private hasRoot = false;
  private readonly words: Vocabulary;

  constructor(
    private readonly text: string,
    private readonly visitor: XmlVisitor,
  ) {
    this.at = skipTrivia(text, 0);
    this.words = new Vocabulary(text);
  }

  scan(): void {
    const { text } = this;
    for (this.scanContent(); this.at < text.length; this.scanContent()) {
      const code = text.charCodeAt(this.at + 1);
      if (code === SLASH) this.closeTag();
      else if (code === QUESTION) this.skipPast('?>');
      else if (code === EXCLAMATION) this.scanDeclaration();
      else this.openTag();
    }
    if (this.current) throw this.fault(`the element ${quoted(this.current.tag)} is never closed`);
    if (!this.hasRoot) throw this.fault('it has no root element');
  }

  /** Moves to the next tag. Indentation is no content. */
  private scanContent(): void {
    const { text, at: start, current } = this;
    let at = afterSpaces(text, start);
    const first = at;
    let isPlain = true;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LESS) break;
      if (code === AMPERSAND) isPlain = false;
    }
    this.at = current ? at : first;
    if (at === first) return;
    if (!current) throw this.fault('text stands outside the root element');
    const piece = isPlain ? text.slice(start, at) : resolved(text.slice(start, at), start);
    current.content = current.content === '' ? piece : current.content + piece;
  }

  private openTag(): void {
    const { text, current: parent } = this;
    const start = this.at++;
    if (this.hasRoot && !parent) throw this.fault('it has a second root element');
    const tag = this.scanName();
    const attributes = this.scanAttributes();
    const code = text.charCodeAt(this.at);
    if (code === SLASH && text.charCodeAt(++this.at) !== GREATER) throw this.fault("'>' must follow '/'");
    const element = {
      name: this.localName(tag),
      attributes,
      parent,
      start,
      end: ++this.at,
      tag,
      content: '',
    };
    this.current = element;
    this.hasRoot = true;
    checkNesting(++this.depth, element);
    this.visitor.open(element);
    if (code === SLASH) this.close(element, element.end);
  }

  private localName(tag: string): string {
    for (let at = 0; at < tag.length; at++) if (tag.charCodeAt(at) === COLON) return tag.slice(at + 1);
    return tag;
  }

  /** Up to the tag's `>` or `/`. Literals make the usual short lists without the room that `push` would add. */
  private scanAttributes(): Attribute[] {
    if (this.isAtTagEnd()) return [];
    const first = this.scanAttribute();
    if (this.isAtTagEnd()) return [first];
    const attributes = [first, this.scanAttribute()];
    while (!this.isAtTagEnd()) attributes.push(this.scanAttribute());
    // A longer list is not searched to its end, which would take quadratic time.
    for (let later = 1; later < attributes.length && later < 50; later++)
      for (let at = 0; at < later; at++)
        if (attributes[at].name === attributes[later].name)
          throw this.fault(`the attribute ${quoted(attributes[at].name)} is given twice`);
    return attributes;
  }

  private isAtTagEnd(): boolean {
    const code = this.nextSign();
    return code === GREATER || code === SLASH;
  }

  private scanAttribute(): Attribute {
    const { text } = this;
    const name = this.scanName();
    if (this.nextSign() !== EQUALS) throw this.fault(`the attribute ${quoted(name)} has no value`);
    this.at++;
    const quote = this.nextSign();
    if (quote !== QUOTE && quote !== APOSTROPHE) throw this.fault('a value must stand in quotes');
    const start = this.at + 1;
    let isPlain = true;
    let end = start;
    for (; ; end++) {
      const code = end < text.length ? text.charCodeAt(end) : LESS;
      if (code === quote) break;
      if (code === LESS) throw this.fault("a value holds '<', or its quote is never closed");
      if (code === AMPERSAND || code < SPACE) isPlain = false;
    }
    this.at = end + 1;
    const written = text.slice(start, end);
    return { name, text: isPlain ? written : resolved(written.replace(/[\t\r\n]/g, ' '), start), start, end };
  }

  private closeTag(): void {
    const { current, at: start } = this;
    const isMatch = current && isWrittenAt(this.text, start + 2, current.tag);
    this.at += 2 + (isMatch ? current.tag.length : 0);
    if (!isMatch || this.nextSign() !== GREATER)
      throw this.fault(
        current ? `${quoted(`</${current.tag}>`)} must come next` : 'this tag closes no element',
      );
    this.at++;
    this.close(current, start);
  }

  private close(element: OpenElement, contentEnd: number): void {
    this.visitor.close(element, { text: element.content, start: element.end, end: contentEnd }, this.at);
    this.current = element.parent;
    this.depth--;
  }

  /** A comment, a CDATA section or the document type. */
  private scanDeclaration(): void {
    const { text, at: start, current } = this;
    if (text.startsWith('<!--', start)) return this.skipPast('-->');
    if (current && text.startsWith('<![CDATA[', start)) {
      this.skipPast(']]>');
      current.content += text.slice(start + '<![CDATA['.length, this.at - ']]>'.length);
      return;
    }
    if (this.hasRoot || !text.startsWith('<!DOCTYPE', start))
      throw this.fault("'<!' starts nothing that may stand here");
    for (let depth = 0; this.at < text.length;) {
      const end = matchEnd(DOCTYPE_PART, text, this.at);
      if (end === this.at + 1) depth += this.isAt(LESS) ? 1 : this.isAt(GREATER) ? -1 : 0;
      this.at = end;
      if (depth === 0) return;
    }
  }

  private scanName(): string {
    const { text, at: start } = this;
    const known = this.words.startingAt(start);
    let at = start + known.length;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 128 ? IN_NAME[code] === 0 : isSpace(code)) break;
    }
    if (at === start) throw this.fault(at < text.length ? 'a name is missing here' : 'it ends within a tag');
    this.at = at;
    return at === start + known.length ? known : this.words.learn(start, at);
  }

  /** Skips white space, and gives the code of what follows, or -1. */
  private nextSign(): number {
    const { text } = this;
    const code = this.at < text.length ? text.charCodeAt(this.at) : -1;
    if (code > SPACE && code < 128) return code;
    const at = (this.at = afterSpaces(text, this.at));
    return at < text.length ? text.charCodeAt(at) : -1;
  }

  private skipPast(closer: string): void {
    const end = this.text.indexOf(closer, this.at + 2);
    if (end < 0) throw this.fault(`'${closer}' is missing`);
    this.at = end + closer.length;
  }

  private isAt(code: number): boolean {
    return this.text.charCodeAt(this.at) === code;
  }

  private fault(cause: string): Fault {
    const at = Math.min(this.at, this.text.trimEnd().length - 1);
    return new Fault(`The XML is not well formed: ${cause}.`, characterAt(at));
  }
}

function afterSpaces(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE && code !== LINE_FEED && ((code > SPACE && code < 128) || !isSpace(code))) break;
  }
  return at;
}

/** `start` is where the text is written. */
function resolved(written: string, start: number): string {
  if (!written.includes('&')) return written;
  return written.replace(REFERENCE, (_, name: string | undefined, number: string | undefined, at: number) => {
    if (name) return ENTITIES[name];
    const code = Number(`0${number}`);
    if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    const message =
      "This '&' starts none of XML's own entities, and others are never expanded. Write &amp; for an ampersand.";
    throw new Fault(message, characterAt(start + at), 'entity');
  });
}
