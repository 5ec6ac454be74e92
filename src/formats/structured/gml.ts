// GML is only keys, values and brackets, so it is parsed here, with the offsets that the editor needs.
import { LINE_FEED, QUOTE, SPACE } from '../core/characters';
import { resolveEntities } from '../core/entities';
import type { Space } from '../reading';
import { placeAmong, type Statements } from './statements';
import { characterAt, Fault, isSpace, matchEnd, skipTrivia, unexpected } from './syntax';
import {
  type BranchKind,
  type Container,
  firstMember,
  isBranch,
  isNamed,
  isWhole,
  itemsOf,
  leaf,
  member,
  type Tree,
  TreeParser,
} from './tree';

const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const LABEL_KEYS = ['label', 'name'];

const KEY = /[A-Za-z_\u00c0-\u1fff\u3001-\ud7ff][^\s[\]"]*/y;
const STRING_OR_WORD = /"[^"]*"|[^\s[\]"]+/y;
/** Within a word, `#` and `/` start no comment. */
const SKIPPED =
  /(?:[^[\]"#/]+|(?<=[^\s[\]"])[#/]|"[^"]*"|\[[^[\]"#/]{0,999}(?:"[^"]{0,999}"[^[\]"#/]{0,999}){0,20}\]){1,100}/y;
const MAX_OPENING_PAIRS = 20;

/** Whether `graph [` opens the text, after at most a few pairs such as `Creator "…"`. */
export function isGml(text: string): boolean {
  let at = skipTrivia(text, 0);
  for (let pair = 0; pair < MAX_OPENING_PAIRS; pair++) {
    const keyEnd = matchEnd(KEY, text, at);
    if (keyEnd === at) return false;
    const value = skipTrivia(text, keyEnd);
    if (text[value] === '[') return text.slice(at, keyEnd).toLowerCase() === 'graph';
    const valueEnd = matchEnd(STRING_OR_WORD, text, value);
    // DOT may begin `digraph { graph [`.
    if (text[value] !== '"' && text.slice(value, valueEnd).includes('{')) return false;
    at = skipTrivia(text, valueEnd);
  }
  return false;
}

export function parseGml(text: string, statements: Statements): void {
  statements.attributes.customaryWeight = 'value';
  new GmlParser(text).read((file) => {
    let isRead = false;
    let drawing: Space | undefined;
    for (const tree of itemsOf(file)) {
      if (isNamed(tree, 'creator') && /yFiles|yEd|Cytoscape/i.test(tree.text)) drawing = { isFlipped: true };
      if (!isNamed(tree, 'graph') || !isBranch(tree)) continue;
      if (isRead) return statements.skipFurtherGraphs(characterAt(tree.start));
      readGraph(tree, statements, drawing);
      isRead = true;
    }
    if (!isRead) throw new Fault("This GML has no 'graph [ … ]'.", characterAt(-1), 'no-graph');
  });
}

class GmlParser extends TreeParser {
  private keyStart = 0;

  constructor(text: string) {
    super(text, SKIPPED);
  }

  protected nextChild(container: Container): boolean {
    const { text } = this;
    const at = skipTrivia(text, this.at);
    const code = text.charCodeAt(at);
    if (container === 'file' ? at === text.length : code === CLOSE_BRACKET) {
      this.at = at + 1;
      return false;
    }
    const known = this.words.startingAt(at);
    const end = known === '' ? matchEnd(KEY, text, at) : this.wordEnd(at + known.length);
    if (end === at) throw this.expected(at, container === 'file' ? 'a key' : "a key or ']'");
    this.keyStart = at;
    this.key = end === at + known.length ? known : this.words.learn(at, end);
    this.at = skipTrivia(text, end);
    return true;
  }

  protected branchStart(): number {
    return this.keyStart;
  }

  protected opening(): BranchKind | undefined {
    return this.text.charCodeAt(this.at) === OPEN_BRACKET ? 'object' : undefined;
  }

  private skipLeaf(): void {
    const { text, at: start } = this;
    const isString = text.charCodeAt(start) === QUOTE;
    this.at = isString ? text.indexOf('"', start + 1) + 1 : this.wordEnd(start);
    if (this.at > start) return;
    throw isString
      ? new Fault('This quotation mark is never closed.', characterAt(start))
      : this.expected(start, 'a value');
  }

  protected takeLeaf(name: string): Tree {
    const { text, at: start } = this;
    this.skipLeaf();
    const { at: end } = this;
    return text.charCodeAt(start) === QUOTE
      ? leaf('string', name, resolveEntities(text.slice(start + 1, end - 1)), start, end)
      : leaf('number', name, text.slice(start, end), start, end);
  }

  protected stringEnd(start: number): number {
    return this.text.indexOf('"', start + 1) + 1 || this.text.length;
  }

  private wordEnd(start: number): number {
    const { text } = this;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > SPACE && code < 0x80 && code !== QUOTE && code !== OPEN_BRACKET && code !== CLOSE_BRACKET)
        continue;
      if (code === SPACE || code === LINE_FEED || (code > SPACE && code < 0x80) || isSpace(code)) break;
    }
    return at;
  }

  private expected(start: number, what: string): Fault {
    return unexpected(this.text, { start, end: Math.max(this.wordEnd(start), start + 1) }, what);
  }
}

/** `drawing` is what the program that wrote the file means by a node's `graphics`. */
function readGraph(graph: Tree, statements: Statements, drawing: Space | undefined): void {
  for (const item of itemsOf(graph)) {
    if (!isWhole(item)) return;
    if (isNamed(item, 'edge')) readEdge(item, statements);
    else if (isNamed(item, 'node')) readNode(item, statements, drawing);
    else if (item.name === 'k') statements.k = item;
    else if (isNamed(item, 'directed') && item.text === '1') {
      statements.directed = item;
      statements.areAllDirected = true;
    }
  }
}

function readNode(node: Tree, statements: Statements, drawing: Space | undefined): void {
  const { children, start } = node;
  const id = member(children, 'id');
  if (id ? isBranch(id) : !isBranch(node)) return statements.lacks('node', 'id', node);
  const label = firstMember(children, LABEL_KEYS);
  const graphics = member(children, 'graphics')?.children;
  const place = member(graphics, 'x') ? graphics : (member(graphics, 'center')?.children ?? children);
  // GML asks for an id only of a node that some edge names.
  const key = statements.declare(id ?? { text: `(node ${statements.declaredCount + 1})`, start, end: start });
  statements.describe(key, {
    label: label && !isBranch(label) ? label : undefined,
    isNamedByLabel: true,
    attributes: statements.kept && [
      ...fillOf(children),
      ...children.filter((child) => child !== id && !isBranch(child)),
    ],
    // Most nodes have only an id and a label.
    ...(children.length > 2 || graphics ? placeAmong((name) => member(place, name.toLowerCase())?.text) : {}),
    ...(drawing && place !== children && { space: drawing }),
  });
}

/** The colour in a node's or an edge's `graphics`, if there is one. */
function fillOf(members: readonly Tree[]): Tree[] {
  const fill = member(member(members, 'graphics')?.children, 'fill');
  return fill && !isBranch(fill) ? [fill] : [];
}

function readEdge(edge: Tree, statements: Statements): void {
  const { children, start, end } = edge;
  const source = member(children, 'source');
  const target = member(children, 'target');
  if (!source || isBranch(source)) return statements.lacks('edge', 'source', edge);
  if (!target || isBranch(target)) return statements.lacks('edge', 'target', edge);
  const attributes: Tree[] = statements.kept ? fillOf(children) : [];
  for (const child of children) {
    if (child === source || child === target) continue;
    if (child.name === 'source' || child.name === 'target')
      return statements.problems.error('extra-field', 'This edge has a second source or target.', edge);
    attributes.push(child);
  }
  statements.addEdge({
    source: statements.keyOf(source),
    target: statements.keyOf(target),
    attributes,
    start,
    end,
  });
}
