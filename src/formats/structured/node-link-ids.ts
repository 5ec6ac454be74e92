import { normalised, quoted } from '../core/characters';
import { GEOGRAPHIC } from '../core/spaces';
import { TextList } from '../core/text-list';
import type { Space, Value } from '../reading';
import type { Statements } from './statements';
import { firstMember, isBranch, leaf, member, type Tree } from './tree';

/** Where Cytoscape, graphology, the JSON Graph Format and graph databases keep an item's attributes. */
const WRAPPERS = new Set(['data', 'attributes', 'attrs', 'metadata', 'properties', 'props']);

const ID_KEYS = ['id', 'key'];
const LABEL_KEYS = ['name', 'label'];
const LONGITUDE_KEYS = ['lon', 'lng', 'longitude'];
const LATITUDE_KEYS = ['lat', 'latitude'];
const PLACE_KEYS = ['position', 'pos', 'coordinates'];

function isWrapper(tree: Tree): boolean {
  return tree.kind === 'object' && WRAPPERS.has(tree.name);
}

/** An object's members, after those that it keeps in a wrapper, so that its own count. */
export function membersOf({ children }: Tree): readonly Tree[] {
  if (!children.some(isWrapper)) return children;
  const members: Tree[] = [];
  for (const child of children)
    if (isWrapper(child)) for (const inner of membersOf(child)) members.push(inner);
  return members.concat(children);
}

/** A value as an id. NetworkX writes a tuple as a list, and d3 puts the node itself in its id's place. */
export function idOf(tree: Tree | undefined): Tree | undefined {
  if (!tree || (tree.kind === 'literal' && tree.text === '')) return undefined;
  const { kind, name, text, start, end } = tree;
  if (kind === 'object') return idOf(firstMember(tree.children, ['id', 'key', 'index', 'name']));
  if (kind === 'array') {
    const parts = tree.children.map((child) => idOf(child)?.text);
    return parts.includes(undefined) ? undefined : leaf('string', name, `(${parts.join(', ')})`, start, end);
  }
  // A table with gaps turns the id 1 into 1.0.
  return kind === 'number' && text[text.length - 2] === '.' && text.endsWith('0')
    ? leaf(kind, name, text.slice(0, -2), start, end)
    : tree;
}

/** Holds the nodes back until all ends are known, since those say what the edges call the nodes by. */
export class JsonNodes {
  count = 0;
  /** All by place in the list. `items` has where a node starts, for one that lacks what it is called by. */
  private readonly items: TextList;
  private readonly id: TextList;
  private readonly label: TextList;
  private readonly x: TextList;
  private readonly y: TextList;
  /** Only if they are to be kept. */
  private readonly attributes: (readonly Tree[])[] = [];
  private space: Space | undefined;
  private areEndsNumbers = true;
  private hasStringEnd = false;

  constructor(
    text: string,
    private readonly statements: Statements,
  ) {
    [this.items, this.id, this.label, this.x, this.y] = Array.from({ length: 5 }, () => new TextList(text));
  }

  keyOfEnd(end: Tree): number {
    if (end.kind !== 'number') this.areEndsNumbers = false;
    if (end.kind === 'string') this.hasStringEnd = true;
    return this.statements.keyOf(end);
  }

  add(item: Tree): void {
    const node = this.count++;
    const isObject = item.kind === 'object';
    const members = isObject ? membersOf(item) : undefined;
    const opening = { text: '', start: item.start, end: item.start };
    const label = idOf(firstMember(members, LABEL_KEYS));
    // In a map of nodes, the key is the id.
    const id = item.name
      ? { ...opening, text: item.name }
      : idOf(isObject ? (firstMember(item.children, ID_KEYS) ?? member(members, 'id')) : item);
    const place = firstMember(members, PLACE_KEYS);
    const axes = place?.children ?? members;
    const longitude =
      (axes?.length ?? 0) > 2 && !member(axes, 'x') ? firstMember(axes, LONGITUDE_KEYS) : undefined;
    const x = place?.kind === 'array' ? axes?.[0] : (longitude ?? member(axes, 'x'));
    const y =
      place?.kind === 'array' ? axes?.[1] : longitude ? firstMember(axes, LATITUDE_KEYS) : member(axes, 'y');
    if (longitude) this.space = GEOGRAPHIC;
    // Cytoscape keeps a node's attributes in `data`, and its place on the screen beside them.
    else if (place?.name === 'position' && member(item.children, 'data')) this.space = { isFlipped: true };
    this.items.set(node, opening);
    if (this.statements.kept)
      this.attributes[node] = members?.filter((tree) => tree !== id && !isBranch(tree)) ?? [];
    if (id) this.id.set(node, id);
    if (label) this.label.set(node, label);
    if (x) this.x.set(node, x);
    if (y) this.y.set(node, y);
  }

  /** States the nodes under whatever the edges call them by: their ids, their names or their places in the list. */
  declare(): void {
    const { statements, count } = this;
    if (count === 0) return;
    const naming = this.naming();
    if (naming === 'index') this.checkIndexes();
    for (let node = 0; node < count; node++) {
      const id = this.id.get(node);
      const label = this.label.get(node);
      const { start, end } = (id ?? label ?? this.items.get(node)) as Value;
      const name = naming === 'index' ? { text: String(node), start, end } : naming === 'id' ? id : label;
      if (!name) {
        statements.lacks('node', naming === 'id' ? 'id' : 'name', { start, end: Math.max(end, start + 1) });
        continue;
      }
      statements.describe(statements.declare(name), {
        label: naming === 'index' ? (id ?? label) : label,
        isNamedByLabel: naming === 'index',
        x: this.x.get(node)?.text,
        y: this.y.get(node)?.text,
        space: this.space,
        attributes: this.attributes[node],
      });
    }
  }

  private naming(): 'id' | 'label' | 'index' {
    const { keys } = this.statements;
    if (this.coversEnds(this.id)) return 'id';
    let areIndexes = this.areEndsNumbers && keys.count > 0;
    for (let key = 0; key < keys.count && areIndexes; key++) areIndexes = this.isIndex(key);
    if (areIndexes) return 'index';
    if (this.coversEnds(this.label)) return 'label';
    if (!this.id.isEmpty) return 'id';
    return this.hasStringEnd && !this.label.isEmpty ? 'label' : 'index';
  }

  /** Whether each node has such a name, and each end is one of them. Only ends have keys so far. */
  private coversEnds(names: TextList): boolean {
    const { keys } = this.statements;
    const isCovered = new Uint8Array(keys.count);
    for (let node = 0; node < this.count; node++) {
      const name = names.get(node);
      if (!name) return false;
      const key = keys.find(normalised(name.text));
      if (key >= 0) isCovered[key] = 1;
    }
    return !isCovered.includes(0);
  }

  private isIndex(key: number): boolean {
    const name = this.statements.keys.nameOf(key);
    return /^(?:0|[1-9]\d*)$/.test(name) && Number(name) < this.count;
  }

  private checkIndexes(): void {
    const { statements, count } = this;
    const { keys, problems } = statements;
    // An end beyond the list is an error here, which needs no warning beside it.
    statements.declaresNodes = false;
    for (let key = 0; key < keys.count; key++) {
      if (this.isIndex(key)) continue;
      const message = `${quoted(keys.nameOf(key))} is not a vertex: the nodes have no ids, so they count from 0 to ${count - 1}.`;
      problems.error('bad-vertex', message, keys.spanOf(key));
    }
    let hasNumericId = false;
    for (let node = 0; node < count && !hasNumericId; node++)
      hasNumericId = /^\d+$/.test(this.id.nameAt(node) ?? '');
    if (!hasNumericId || keys.count === 0) return;
    const message =
      "The edges' ends are not all ids of nodes, so they are read as places in the list of nodes, from 0.";
    problems.warning('index-endpoints', message, keys.spanOf(0));
  }
}
