import type { Way } from '../../graph/graph';
import { withRoomFor } from '../core/arrays';
import { AttributeColumns } from '../core/attribute-columns';
import { quoted } from '../core/characters';
import { EntryList } from '../core/entry-list';
import type { GraphBuilder } from '../core/graph-builder';
import { MAX_EDGES, MAX_VERTICES } from '../core/limits';
import type { Repetition } from '../core/links';
import { NameTable } from '../core/name-table';
import type { ProblemList } from '../core/problem-list';
import { GEOGRAPHIC } from '../core/spaces';
import { TextList } from '../core/text-list';
import type { Columns, Position, Space, Span, Value } from '../reading';
import { type Attribute, EdgeAttributes, numberIn } from './attributes';
import { Fault } from './syntax';

export interface NodeStatement {
  label?: Value;
  /** Whether labels name the vertices in this file, if each has one of its own. */
  isNamedByLabel?: boolean;
  x?: string;
  y?: string;
  /** What `x` and `y` mean, if this node shows it. */
  space?: Space;
  attributes?: Iterable<Attribute>;
}

/** What a reader that keeps its links in a form of its own can tell of each statement. */
export interface LinkSource {
  readonly pathOf: (statement: number) => readonly Position[] | undefined;
  /** As `Links` takes them. */
  readonly courseOf: (statement: number) => string;
  readonly recordOf: (statement: number) => string;
  readonly columnsBy: (statementOf: (entry: number) => number) => Columns;
}

const AXES: readonly (readonly [x: string, y: string, space?: Space])[] = [
  ['x', 'y'],
  ['X', 'Y'],
  ['lon', 'lat', GEOGRAPHIC],
  ['lng', 'lat', GEOGRAPHIC],
  ['long', 'lat', GEOGRAPHIC],
  ['longitude', 'latitude', GEOGRAPHIC],
  ['Longitude', 'Latitude', GEOGRAPHIC],
];

/** A node's position, from the first pair of coordinates among its attributes. */
export function placeAmong(valueOf: (name: string) => string | undefined): NodeStatement {
  for (const [across, up, space] of AXES) {
    const x = valueOf(across);
    if (x?.trim()) return { x, y: valueOf(up), space };
  }
  return {};
}

/** Spans may overlap; an edge then keeps what is left by those that end before it. */
export interface EdgeStatement extends Span {
  /** As `keyOf` gives them. */
  readonly source: number;
  readonly target: number;
  /** Of two with one name, the later counts. */
  readonly attributes: readonly Attribute[];
  readonly defaults?: ReadonlyMap<string, Attribute>;
  readonly isDirected?: boolean;
  /** Forward, unless it says otherwise. */
  readonly way?: Way;
  /** The earlier statement whose attributes this one changes, in a format that lets it. */
  readonly restates?: number;
  readonly path?: readonly Position[];
}

/**
 * What a file states, in terms that the structured formats share. A parser fills it as far as it gets. It keeps
 * columns of numbers and no objects, so its size follows the graph and not the text. Ids are numbered as they
 * come up, and these numbers are called keys: the vertices' own numbers must wait for the last declaration.
 */
export class Statements {
  readonly problems: ProblemList;
  readonly keys: NameTable;
  /** Where the text writes an id. Its `edge` column holds keys. */
  readonly mentions: EntryList;
  declaredCount = 0;
  /** key → its place among the declared nodes + 1, or 0 */
  declaration = new Int32Array(0);
  /** By key. */
  readonly labels: TextList;
  areNamedByLabels = true;

  /** The edge statements' places. Its `edge` column holds the statement whose attributes apply. */
  readonly edges: EntryList;
  /** statement → its ends' keys */
  source: Int32Array;
  target: Int32Array;
  /** statement → 1 if it has a direction of its own; and its `Way` */
  isDirected: Uint8Array;
  ways: Uint8Array;
  readonly attributes: EdgeAttributes;

  /** statement → its link's course, in a format that lists points */
  readonly paths: (readonly Position[] | undefined)[] = [];
  links?: LinkSource;
  /** Every attribute, by statement and by key. They are kept only on request. */
  readonly kept?: { readonly links: AttributeColumns; readonly nodes: AttributeColumns };
  /** attribute → its unit, where the file states one */
  readonly units = new Map<string, string>();

  k: Value | undefined;
  /** Where the file first says that some edge has a direction. */
  directed: Span | undefined;
  areAllDirected = false;
  repetition: Repetition = 'adds';
  /** Whether the links' ids only number the rows, and so do not tell a link from its repeat. */
  areIdsShared = false;
  /** Whether each vertex should be declared, and only once. */
  declaresNodes = true;
  /** What to call the format, where its title says too little. */
  title: string | undefined;

  constructor(
    text: string,
    readonly builder: GraphBuilder,
  ) {
    // Growing would copy the columns, while room that is never written costs no memory.
    const room = 16 + (text.length >> 5);
    this.mentions = new EntryList(2 * room);
    this.edges = new EntryList(room);
    this.source = new Int32Array(room);
    this.target = new Int32Array(room);
    this.isDirected = new Uint8Array(room);
    this.ways = new Uint8Array(room);
    this.problems = builder.problems;
    this.keys = new NameTable(text);
    this.labels = new TextList(text, room);
    this.attributes = new EdgeAttributes(text, room, builder.options, this.keys);
    if (builder.options.keepsAttributes)
      this.kept = { links: new AttributeColumns(text), nodes: new AttributeColumns(text) };
  }

  /** The key of an id, whose place is remembered for the editor. */
  keyOf(id: Value): number {
    const { text, start, end } = id;
    const key = this.keys.intern(text, start);
    if (key === MAX_VERTICES)
      throw new Fault(`A graph may have at most ${MAX_VERTICES} vertices.`, id, 'too-large');
    if (start < end) this.mentions.add(key, start, end);
    return key;
  }

  /** Gives the node's key. */
  declare(id: Value): number {
    const key = this.keyOf(id);
    this.declaration = withRoomFor(this.declaration, key);
    if (this.declaration[key] === 0) this.declaration[key] = ++this.declaredCount;
    else if (this.declaresNodes) {
      const message = `The id ${quoted(id.text)} is declared again. Both are read as one vertex.`;
      this.problems.warning('repeated-vertex', message, id);
    }
    return key;
  }

  describe(key: number, { label, isNamedByLabel, x, y, space, attributes = [] }: NodeStatement): void {
    if (this.kept) for (const attribute of attributes) this.kept.nodes.set(key, attribute);
    if (label?.text.trim()) {
      this.labels.set(key, label);
      if (!isNamedByLabel) this.areNamedByLabels = false;
    }
    if (x === undefined || y === undefined) return;
    if (space) this.builder.space = space;
    this.place(key, [numberIn(x), space?.isFlipped ? 0 - numberIn(y) : numberIn(y)]);
  }

  /** Gives a declared node its position. */
  place(key: number, [x, y]: Position): void {
    if (Number.isFinite(x) && Number.isFinite(y))
      this.builder.positions.set(this.declaration[key] - 1, [x, y]);
  }

  addEdge(edge: EdgeStatement): void {
    const statement = this.edges.count;
    if (statement === 2 * MAX_EDGES)
      throw new Fault(`A file may list at most ${2 * MAX_EDGES} links.`, edge, 'too-large');
    this.edges.add(edge.restates ?? statement, edge.start, edge.end);
    if (statement === this.source.length) {
      this.source = withRoomFor(this.source, statement);
      this.target = withRoomFor(this.target, statement);
      this.isDirected = withRoomFor(this.isDirected, statement);
      this.ways = withRoomFor(this.ways, statement);
    }
    this.source[statement] = edge.source;
    this.target[statement] = edge.target;
    if (edge.isDirected) this.isDirected[statement] = 1;
    if (edge.way) this.ways[statement] = edge.way;
    if (edge.path) this.paths[statement] = edge.path;
    if (edge.restates === undefined && edge.defaults?.size)
      for (const attribute of edge.defaults.values()) this.take(statement, attribute, edge);
    for (const attribute of edge.attributes) this.take(edge.restates ?? statement, attribute, edge);
  }

  private take(statement: number, attribute: Attribute, edge: EdgeStatement): void {
    this.attributes.take(statement, attribute, edge);
    this.kept?.links.set(statement, attribute);
  }

  skipFurtherGraphs(span: Span): void {
    this.problems.warning('several-graphs', 'The file has several graphs. Only the first is read.', span);
  }

  skipHyperedge(span: Span): void {
    this.problems.warning('hyperedge', 'Hyperedges are ignored: an edge joins two vertices.', span);
  }

  lacks(owner: 'node' | 'edge', what: string, span: Span): void {
    this.problems.error('missing-vertex', `This ${owner} has no ${what}.`, span);
  }
}
