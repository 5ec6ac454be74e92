import { spaceNamed } from '../core/spaces';
import type { Span } from '../reading';
import type { Attribute } from './attributes';
import { JsonParser } from './json-syntax';
import { idOf, JsonNodes, membersOf } from './node-link-ids';
import type { Statements } from './statements';
import { characterAt, Fault } from './syntax';
import { firstMember, isBranch, isNamed, isWhole, itemsOf, leaf, member, type Tree } from './tree';

const ENDPOINT_KEYS = [
  ['source', 'target'],
  ['from', 'to'],
  ['vertex1', 'vertex2'],
  ['start_node_name', 'end_node_name'],
] as const;

const NO_GRAPH =
  "This JSON is not a node-link graph: it has no list of 'edges' or 'links', each with a 'source' and a 'target'.";

/** How many items without ends may open a list before it is taken for no list of edges at all. */
const MOST_STRAYS = 1000;

/** The JSON of NetworkX, d3, graphology, Cytoscape and the JSON Graph Format, and JSON Lines of edges. */
export function parseNodeLink(text: string, statements: Statements): void {
  statements.attributes.customaryWeight = 'value';
  statements.repetition = 'restates';
  new JsonParser(text).read((file) => new NodeLinkReader(text, statements).read(file));
}

class NodeLinkReader {
  private readonly nodes: JsonNodes;
  /** The items without ends that stand before the first edge. */
  private readonly strays: Span[] = [];
  /** In graphology's mixed graphs an edge is directed unless it says otherwise. */
  private isMixed = false;

  constructor(
    text: string,
    private readonly statements: Statements,
  ) {
    this.nodes = new JsonNodes(text, statements);
  }

  read(file: Tree): void {
    const { statements, nodes, strays } = this;
    const [top, second] = itemsOf(file);
    if (!top) return;
    const isLines =
      second !== undefined || (top.kind === 'object' && !top.walk && edgePartsOf(top) && !hasLists(top));
    if (isLines) statements.title = 'JSON Lines';
    const graph = isLines ? file : this.graphIn(top);
    if (graph.kind === 'object') this.readSettings(graph);
    const holder = (graph.kind === 'object' && member(graph.children, 'elements')) || graph;
    const hasList = holder.kind === 'array' ? this.readMixedList(holder) : this.readLists(holder.children);
    if (!hasList || (statements.edges.count === 0 && strays.length > 0))
      throw new Fault(NO_GRAPH, characterAt((strays[0] ?? top).start), 'no-graph');
    nodes.declare();
  }

  /** The JSON Graph Format wraps a graph in `graph` or `graphs`; NetworkX keeps only attributes in `graph`. */
  private graphIn(top: Tree): Tree {
    if (top.kind !== 'object' || hasLists(top)) return top;
    const { children } = top;
    const [first, second] = itemsOf(member(children, 'graphs'));
    if (second) this.statements.skipFurtherGraphs(characterAt(second.start));
    return first ?? member(children, 'graph') ?? top;
  }

  private readSettings(graph: Tree): void {
    const { statements } = this;
    const { children } = graph;
    const settings = [graph, member(children, 'graph'), member(children, 'options')].flatMap((tree) =>
      tree?.kind === 'object' ? membersOf(tree).filter((child) => !isBranch(child)) : [],
    );
    // WNTR's links are pipes, each of which counts.
    if (settings.some(({ name, text }) => name === 'version' && text.startsWith('wntr'))) {
      statements.title = 'WNTR JSON';
      statements.repetition = 'distinct';
      Object.assign(statements.attributes, { usualWeight: 'length', idName: 'name', hasKinds: true });
    }
    statements.k = settings.find(({ name }) => name === 'k');
    const crs = settings.find(({ name }) => name === 'crs');
    if (crs?.text) statements.builder.space = spaceNamed(crs.text);
    statements.directed = settings.find(saysDirected);
    statements.areAllDirected = statements.directed !== undefined;
    if (settings.some(({ name, text }) => /^multi(?:graph)?$/.test(name) && text === 'true'))
      statements.repetition = 'adds';
    this.isMixed = settings.some(({ name, text }) => name === 'type' && text === 'mixed');
  }

  /** Cytoscape mixes nodes and edges in one list. Tells whether it is a graph's. */
  private readMixedList(list: Tree): boolean {
    let hasEdges = false;
    for (const item of itemsOf(list)) {
      if (!isWhole(item)) break;
      const isNode =
        item.kind === 'object' &&
        member(item.children, 'data') !== undefined &&
        member(item.children, 'group')?.text !== 'edges' &&
        !firstMember(membersOf(item), ENDPOINT_KEYS[0]);
      if (isNode) this.nodes.add(item);
      else this.readEdge(item);
      hasEdges ||= !isNode;
    }
    return hasEdges || (list.name !== '' && this.nodes.count > 0);
  }

  /** Tells whether there is a list of edges, even an empty one. */
  private readLists(members: readonly Tree[]): boolean {
    const { statements } = this;
    const hyperedges = member(members, 'hyperedges');
    for (const hyperedge of itemsOf(hyperedges)) if (isWhole(hyperedge)) statements.skipHyperedge(hyperedge);
    const lists = members.filter(
      (tree) => isBranch(tree) && (isNamed(tree, 'edges') || isNamed(tree, 'links')),
    );
    if (lists.length === 0 && !hyperedges) return false;
    const [edges, second] = lists.filter((list) => !itemsOf(list)[Symbol.iterator]().next().done);
    if (second) {
      const message = `This is a second list of edges, after '${edges.name}'. Keep one.`;
      statements.problems.error('second-edge-list', message, characterAt(second.start));
    }
    for (const item of itemsOf(edges)) if (isWhole(item)) this.readEdge(item);
    for (const item of itemsOf(firstMember(members, ['nodes', 'vertices'])))
      if (isWhole(item)) this.nodes.add(item);
    return true;
  }

  private readEdge(item: Tree): void {
    const { statements, nodes, strays } = this;
    const parts = edgePartsOf(item);
    if (!parts && statements.edges.count === 0) {
      if (strays.push(item) > MOST_STRAYS)
        throw new Fault(NO_GRAPH, characterAt(strays[0].start), 'no-graph');
      return;
    }
    if (strays.length > 0 || !parts)
      for (const stray of parts ? strays.splice(0) : [item])
        statements.lacks('edge', 'source or no target', stray);
    if (!parts) return;
    const { attributes } = parts;
    const direction = attributes.find(saysDirected);
    statements.directed ??= direction;
    statements.addEdge({
      source: nodes.keyOfEnd(parts.source),
      target: nodes.keyOfEnd(parts.target),
      attributes,
      start: item.start,
      end: item.end,
      isDirected: this.isMixed ? member(attributes, 'undirected')?.text !== 'true' : direction !== undefined,
    });
  }
}

function hasLists({ children }: Tree): boolean {
  return firstMember(children, ['edges', 'links', 'elements']) !== undefined;
}

function saysDirected({ name, text }: Attribute): boolean {
  return (name === 'directed' && text === 'true') || (name === 'type' && text === 'directed');
}

function edgePartsOf(item: Tree): { source: Tree; target: Tree; attributes: readonly Tree[] } | undefined {
  if (item.kind === 'array') {
    const [u, v, third, fourth] = itemsOf(item);
    const [source, target] = [idOf(u), idOf(v)];
    if (!source || !target || fourth) return undefined;
    const attributes = third?.kind === 'object' ? third.children : third ? [renamed(third, 'weight')] : [];
    return { source, target, attributes };
  }
  const members = membersOf(item);
  for (const keys of ENDPOINT_KEYS) {
    const u = member(members, keys[0]);
    const v = member(members, keys[1]);
    const source = idOf(u);
    const target = idOf(v);
    if (!source || !target) continue;
    const attributes: Tree[] = [];
    for (const tree of members) if (tree !== u && tree !== v) attributes.push(asAttribute(tree));
    return { source, target, attributes };
  }
  return undefined;
}

function asAttribute(tree: Tree): Tree {
  // graphology's key is the link's id. NetworkX's is a number that counts within a pair.
  if (tree.name === 'key' && tree.kind === 'string') return renamed(tree, 'id');
  // OSMnx lists the ids and the names of the ways that it merged into one edge.
  if (!isBranch(tree) || !/^(?:id|osmid|name|label)$/i.test(tree.name)) return tree;
  return leaf('string', tree.name, idOf(tree)?.text ?? '', tree.start, tree.end);
}

function renamed({ kind, text, start, end }: Tree, name: string): Tree {
  return leaf(kind, name, text, start, end);
}
