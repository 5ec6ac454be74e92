// JSON and GML as trees that are never whole in memory. A large branch's children are parsed one at a time, as a
// reader walks them. To get past one that is not walked, a quick pass over the text matches its brackets.
import { MOST_NESTING } from '../core/limits';
import type { Attribute } from './attributes';
import { characterAt, Fault, matchEnd, skipTrivia, tooDeep, unexpected } from './syntax';
import { Vocabulary } from './vocabulary';

export type BranchKind = 'object' | 'array';
export type Container = BranchKind | 'file';

/** A value of JSON or GML, under its key. */
export interface Tree extends Attribute {
  readonly kind: BranchKind | 'string' | 'number' | 'literal';
  /** For looking up a few members. A list that may be long is walked with `itemsOf`. */
  readonly children: readonly Tree[];
  /** `UNCLOSED` if a syntax error cuts it short. */
  readonly end: number;
  /** Only a large branch has it. */
  readonly walk?: () => Iterable<Tree>;
}

const UNCLOSED = -1;
const NO_CHILDREN: readonly Tree[] = [];

/** In characters. */
const LARGE = 2 ** 16;
/** How many values the members of one large branch may hold, apart from those in large branches of their own. */
const MOST_BUILT = 2 ** 20;

export function leaf(kind: Tree['kind'], name: string, text: string, start: number, end: number): Tree {
  return { kind, name, text, start, end, children: NO_CHILDREN };
}

export function isBranch({ kind }: Tree): boolean {
  return kind === 'object' || kind === 'array';
}

/** Whether the key is this name of small letters, in any case. */
export function isNamed(tree: Tree, name: string): boolean {
  return (
    tree.name.length === name.length &&
    (tree.name === name ||
      ((tree.name.charCodeAt(0) | 0x20) === name.charCodeAt(0) && tree.name.toLowerCase() === name))
  );
}

/** The last member of exactly this name, or else the first in another case. */
export function member(members: readonly Tree[] | undefined, name: string): Tree | undefined {
  let found: Tree | undefined;
  for (const tree of members ?? NO_CHILDREN)
    if (isNamed(tree, name) && (!found || tree.name === name)) found = tree;
  return found;
}

/** The member of the first of these names that has one. */
export function firstMember(
  members: readonly Tree[] | undefined,
  names: readonly string[],
): Tree | undefined {
  let found: Tree | undefined;
  for (let at = 0; at < names.length && !found; at++) found = member(members, names[at]);
  return found;
}

/** The children, of which the last may be cut short. */
export function itemsOf(tree: Tree | undefined): Iterable<Tree> {
  return tree?.walk?.() ?? tree?.children ?? NO_CHILDREN;
}

export function isWhole({ end }: Tree): boolean {
  return end !== UNCLOSED;
}

/** A format adds its tokens. */
export abstract class TreeParser {
  protected at = 0;
  /** Of the child that `nextChild` reached. */
  protected key = '';
  protected readonly words: Vocabulary;
  /** where a large branch opens → where it ends, once that is known */
  private readonly largeEnds = new Map<number, number>();
  private hasMatchedBrackets = false;
  private builtCount = 0;
  /** The earliest syntax error so far. */
  private fault: Fault | undefined;

  /**
   * `skipped` is a sticky pattern for text that opens and closes nothing, short branches included. It stops at a
   * comment, and may stop at a string. A pattern runs several times faster than a loop over the characters.
   */
  constructor(
    protected readonly text: string,
    private readonly skipped: RegExp,
  ) {
    this.words = new Vocabulary(text);
  }

  /** Interprets the file's values. After a syntax error, the part before it is still interpreted. */
  read(interpret: (file: Tree) => void): void {
    try {
      interpret(this.largeBranch('file', '', 0, -1, 0));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.fault ??= error;
    }
    if (this.fault) throw this.fault;
  }

  /** Moves to the next child's value and tells that there is one, or else moves past the container's end. */
  protected abstract nextChild(container: Container, isFirst: boolean): boolean;
  /** Where the child that `nextChild` reached starts, if it is a branch. */
  protected abstract branchStart(): number;
  /** What opens here, if anything does. */
  protected abstract opening(): BranchKind | undefined;
  protected abstract takeLeaf(name: string): Tree;
  /** The offset after the string that opens here, or one at the text's end. */
  protected abstract stringEnd(start: number): number;

  private endOf(open: number): number {
    if (!this.largeEnds.has(open) && !this.hasMatchedBrackets) this.matchBrackets();
    return this.largeEnds.get(open) ?? UNCLOSED;
  }

  private matchBrackets(): void {
    this.hasMatchedBrackets = true;
    const { text, largeEnds, skipped } = this;
    const open: number[] = [];
    for (let at = 0; at < text.length && open.length <= MOST_NESTING;) {
      const end = matchEnd(skipped, text, at);
      if (end > at) at = end;
      else if (text[at] === '[' || text[at] === '{') open.push(at++);
      else if (text[at] === ']' || text[at] === '}') {
        const start = open.pop() ?? at;
        if (++at - start > LARGE) largeEnds.set(start, at);
      } else at = text[at] === '"' ? this.stringEnd(at) : Math.max(skipTrivia(text, at), at + 1);
    }
    for (const start of open) largeEnds.set(start, UNCLOSED);
    if (open.length === 0) return;
    // A reader may never walk the branch, and so never meet the error itself.
    this.fault ??=
      open.length > MOST_NESTING
        ? tooDeep(characterAt(open[MOST_NESTING]))
        : unexpected(text, { start: text.length, end: text.length }, 'a closing bracket');
  }

  /** A branch that a syntax error cuts short keeps the children before it, and leaves `at` as UNCLOSED. */
  private child(depth: number): Tree {
    const name = this.key;
    const kind = this.opening();
    this.builtCount++;
    if (!kind) return this.takeLeaf(name);
    const start = this.branchStart();
    const open = this.at++;
    if (depth > MOST_NESTING) throw tooDeep(characterAt(open));
    const children: Tree[] = [];
    try {
      for (let isFirst = true; this.at !== UNCLOSED && this.nextChild(kind, isFirst); isFirst = false) {
        const child = this.child(depth + 1);
        if (child.walk || this.at - open > LARGE) return this.largeBranch(kind, name, start, open, depth);
        children.push(child);
      }
    } catch (error) {
      this.stopAt(error);
    }
    return { kind, name, text: kind === 'array' ? '[…]' : '{…}', start, end: this.at, children };
  }

  private largeBranch(container: Container, name: string, start: number, open: number, depth: number): Tree {
    const walk = (): Iterable<Tree> => this.walk(container, open, depth + 1);
    const members = (): Tree[] => this.members(walk(), start);
    const end = (): number => (container === 'file' ? this.text.length : this.endOf(open));
    return {
      kind: container === 'object' ? 'object' : 'array',
      name,
      text: '…',
      start,
      walk,
      get end() {
        return end();
      },
      get children() {
        return members();
      },
    };
  }

  private members(children: Iterable<Tree>, start: number): Tree[] {
    const members: Tree[] = [];
    const limit = this.builtCount + MOST_BUILT;
    for (const child of children) {
      members.push(child);
      if (this.builtCount > limit)
        throw new Fault(
          'This is too large to be anything but a list of nodes or edges.',
          characterAt(start),
          'no-graph',
        );
    }
    return members;
  }

  /** It ends quietly at a syntax error, which `read` reports. */
  private *walk(container: Container, open: number, depth: number): Iterable<Tree> {
    for (let at = open + 1, isFirst = true; at !== UNCLOSED; isFirst = false) {
      let child: Tree;
      try {
        this.at = at;
        if (!this.nextChild(container, isFirst)) return void this.largeEnds.set(open, this.at);
        child = this.child(depth);
      } catch (error) {
        return this.stopAt(error);
      }
      at = this.at;
      yield child;
      if (child.walk) at = child.end;
    }
  }

  private stopAt(error: unknown): void {
    if (!(error instanceof Fault)) throw error;
    if (!this.fault || error.span.start <= this.fault.span.start) this.fault = error;
    this.at = UNCLOSED;
  }
}
