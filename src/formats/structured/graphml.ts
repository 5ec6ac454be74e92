import { quoted } from '../core/characters';
import { spaceNamed } from '../core/spaces';
import type { Value } from '../reading';
import type { Attribute } from './attributes';
import { type NodeStatement, placeAmong, type Statements } from './statements';
import { Fault } from './syntax';
import { visitXml, xmlAttribute, type XmlElement, type XmlVisitor } from './xml-syntax';

export function parseGraphml(text: string, statements: Statements): void {
  visitXml(text, new GraphmlReader(statements));
}

/** What the keys declare for nodes, for edges or for graphs. */
class Keys {
  /** id → attribute name */
  readonly names = new Map<string, string>();
  /** attribute name → default */
  readonly defaults = new Map<string, Attribute>();
}

/** An open element that GraphML gives a meaning. */
interface Owner {
  readonly element: XmlElement;
  /** Those for its kind of element. */
  readonly keys: Keys | undefined;
  data: Attribute[];
  /** What yEd's own elements say of it. */
  readonly drawn: NodeStatement;
  /** For an edge, whether it is directed; for a graph, whether its edges are by default. */
  readonly isDirected: boolean;
}

/** element → the elements that GraphML allows in it and that matter here */
const STRUCTURE = new Map([
  ['graphml', ['key', 'graph']],
  ['graph', ['node', 'edge', 'hyperedge', 'locator']],
  ['node', ['graph', 'locator']],
  ['edge', ['graph']],
]);

const EDGE_SYNTAX = new Set(['source', 'target', 'directed', 'sourceport', 'targetport']);

const MOST_UNDECLARED = 1000;

class GraphmlReader implements XmlVisitor {
  private readonly keys = new Map(['graph', 'node', 'edge'].map((domain) => [domain, new Keys()]));
  private readonly owners: Owner[] = [];
  /** The ids that data has used without a key. They stand for themselves. */
  private readonly undeclared = new Set<string>();
  private graphCount = 0;

  constructor(private readonly statements: Statements) {}

  open(element: XmlElement): void {
    const { statements } = this;
    const { name, parent } = element;
    const owner = this.owners.length > 0 ? this.owners[this.owners.length - 1] : undefined;
    if (!owner) {
      if (name !== 'graphml') {
        const message = `This XML is not GraphML: its root element is ${quoted(name)}, not 'graphml'.`;
        throw new Fault(message, element, 'no-graph');
      }
    } else if (owner.element !== parent) {
      if (statements.kept) readLook(element, owner);
      return readGeometry(element, owner);
    } else if (name === 'data') return;
    else if (!STRUCTURE.get(parent.name)?.includes(name)) {
      if (name === 'node' || name === 'edge')
        statements.problems.error('misplaced', `This ${name} must stand directly in a <graph>.`, element);
      return;
    }
    if (name === 'hyperedge') return statements.skipHyperedge(element);
    if (name === 'locator')
      return statements.problems.error(
        'locator',
        'This part of the graph is in another file, which is not read.',
        element,
      );
    if (name === 'graph' && !parent?.parent && ++this.graphCount > 1)
      return statements.skipFurtherGraphs(element);
    const direction = xmlAttribute(element, name === 'graph' ? 'edgedefault' : 'directed');
    const isDirected = direction
      ? /^(?:directed|true|1)$/.test(direction.text)
      : (owner?.isDirected ?? false);
    if (isDirected) statements.directed ??= direction;
    this.owners.push({ element, keys: this.keys.get(name), data: [], drawn: {}, isDirected });
  }

  close(element: XmlElement, content: Value, end: number): void {
    const owner = this.owners[this.owners.length - 1];
    if (element === owner.element) {
      this.owners.pop();
      this.finish(owner, end);
    } else if (element.parent === owner.element) {
      if (element.name === 'default' && owner.element.name === 'key')
        owner.data.push({ name: '', ...content });
      if (element.name !== 'data') return;
      const id = xmlAttribute(element, 'key')?.text ?? '';
      const name = owner.keys?.names.get(id);
      if (name === undefined && this.undeclared.size < MOST_UNDECLARED) this.undeclared.add(id);
      const attribute = { name: name ?? id, text: content.text, start: content.start, end: content.end };
      if (owner.data.length === 0) owner.data = [attribute];
      else owner.data.push(attribute);
    } else if (/^(?:NodeLabel|EdgeLabel|Label\.Text)$/.test(element.name) && content.text.trim()) {
      owner.drawn.label ??= content;
    }
  }

  private finish(owner: Owner, end: number): void {
    const { element, data } = owner;
    if (element.name === 'edge') this.finishEdge(owner, end);
    else if (element.name === 'node') this.finishNode(owner);
    else if (element.name === 'key') this.declare(element, data[0]);
    else if (element.name === 'graphml' && this.graphCount === 0)
      throw new Fault('This GraphML has no <graph>.', element, 'no-graph');
    else if (element.name === 'graph' && this.owners.length === 1) {
      this.statements.k = this.valueOf(owner, 'k');
      const crs = this.valueOf(owner, 'crs')?.text.trim();
      if (crs && !this.statements.builder.space.isGeographic) this.statements.builder.space = spaceNamed(crs);
    }
  }

  private finishEdge({ element, keys, data, drawn, isDirected }: Owner, end: number): void {
    const { statements } = this;
    const source = xmlAttribute(element, 'source');
    const target = xmlAttribute(element, 'target');
    if (!source || !target) return statements.lacks('edge', source ? 'target' : 'source', element);
    const attributes =
      element.attributes.length === 2
        ? data
        : [...element.attributes.filter(({ name }) => !EDGE_SYNTAX.has(name)), ...data];
    if (drawn.label) attributes.unshift({ name: 'label', ...drawn.label });
    statements.addEdge({
      source: statements.keyOf(source),
      target: statements.keyOf(target),
      attributes,
      defaults: keys?.defaults,
      isDirected,
      start: element.start,
      end,
    });
  }

  private finishNode(node: Owner): void {
    const { statements } = this;
    const { element, drawn } = node;
    const id = xmlAttribute(element, 'id');
    if (!id) return statements.lacks('node', 'id', element);
    const key = statements.declare(id);
    if (node.data.length === 0 && !node.keys?.defaults.size) return;
    const valueOf = (name: string): Value | undefined => this.valueOf(node, name);
    statements.describe(key, {
      ...(drawn.x === undefined ? placeAmong((name) => valueOf(name)?.text) : drawn),
      label: drawn.label ?? valueOf('label') ?? valueOf('name') ?? valueOf('Label') ?? valueOf('shared name'),
      isNamedByLabel: drawn.label !== undefined,
      attributes: statements.kept && [...(node.keys?.defaults.values() ?? []), ...node.data],
    });
  }

  private valueOf({ keys, data }: Owner, name: string): Attribute | undefined {
    return data.findLast((attribute) => attribute.name === name) ?? keys?.defaults.get(name);
  }

  private declare(key: XmlElement, fallback: Value | undefined): void {
    const id = xmlAttribute(key, 'id')?.text ?? '';
    const name = xmlAttribute(key, 'attr.name')?.text.trim() ?? id;
    const scope = xmlAttribute(key, 'for')?.text ?? 'all';
    if (name !== id && this.undeclared.has(id))
      this.statements.problems.error('late-key', 'This key must stand before the graph that uses it.', key);
    for (const [domain, { names, defaults }] of this.keys) {
      const applies = scope === domain || scope === 'all';
      // Some writers declare a key for one domain and use it in another.
      if (applies || !names.has(id)) names.set(id, name);
      if (applies && fallback) defaults.set(name, { ...fallback, name });
    }
  }
}

/** yEd's colour of a node or an edge, its dashes and its arrows, under the names that Graphviz has for them. */
function readLook(element: XmlElement, owner: Owner): void {
  const add = (name: string, value: Value | undefined): void => {
    // A group has one look for when it is open, and a second for when it is closed.
    if (value && !owner.data.some((other) => other.name === name)) owner.data.push({ ...value, name });
  };
  if (element.name === 'Fill' || element.name === 'LineStyle') add('color', xmlAttribute(element, 'color'));
  const pattern = element.name === 'LineStyle' ? xmlAttribute(element, 'type') : undefined;
  if (pattern?.text !== 'line') add('style', pattern);
  if (element.name !== 'Arrows') return;
  const [back, forward] = ['source', 'target'].map(
    (end) => (xmlAttribute(element, end)?.text ?? 'none') !== 'none',
  );
  const text = back ? (forward ? 'both' : 'back') : forward ? 'forward' : 'none';
  if (text !== (owner.isDirected ? 'forward' : 'none'))
    add('dir', { text, start: element.start, end: element.end });
}

/** yEd gives a node's corner and size. */
function readGeometry(element: XmlElement, { drawn }: Owner): void {
  if (drawn.x !== undefined || (element.name !== 'Geometry' && element.name !== 'RectD')) return;
  const measure = (name: string): number =>
    Number(element.attributes.find((attribute) => attribute.name.toLowerCase() === name)?.text ?? 0);
  drawn.x = String(measure('x') + measure('width') / 2);
  drawn.space = { isFlipped: true };
  drawn.y = String(measure('y') + measure('height') / 2);
}
