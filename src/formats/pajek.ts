import { resolveEntities } from './core/entities';
import { type Draft, GraphBuilder } from './core/graph-builder';
import { MentionList } from './core/named-vertices';
import { admitVertexCount, statedCountAt, NO_VERTICES, readVertexNumber } from './core/numbered';
import { QuotedScanner } from './core/quoted-scanner';
import type { ReadOptions } from './reading';

/** What may stand in a weight's place: a drawing parameter or a time interval. */
const LINE_PARAMETER = /^(?:[wcpsal]|ap|l[prac]|lphi|fos|font|[hak][12]|\[.*)$/i;

/** A project file goes on with these after its network. */
const AFTER_NETWORK = /^\*(?:partition|vector|permutation|cluster|hierarchy)$/;

export function isPajek(text: string): boolean {
  const scanner = new QuotedScanner(text);
  return scanner.nextRow() && /^\*(?:network|vertices)$/i.test(scanner.field());
}

/** Pajek `.net`: `*Vertices n`, then sections of edges or arcs as pairs, as lists or as a matrix. */
export function readPajek(text: string, options: ReadOptions): Draft {
  const scanner = new QuotedScanner(text);
  const builder = new GraphBuilder(text, options, text.length >> 4);
  builder.links.repetition = 'adds';
  const isAt = (keyword: string): boolean => scanner.field().toLowerCase() === keyword;
  if (scanner.nextRow() && isAt('*network')) scanner.nextRow();
  if (!isAt('*vertices') || !scanner.nextField() || scanner.whole < 0) {
    builder.problems.error('bad-header', "A Pajek network starts with '*Vertices n'.", scanner);
    return { builder, vertices: NO_VERTICES };
  }
  const claim = statedCountAt(scanner);
  if (!admitVertexCount(builder, claim)) return { builder, vertices: NO_VERTICES };
  const firstMode = scanner.nextField() ? scanner.whole : 0;
  if (firstMode >= 0 && firstMode <= claim.count)
    return new PajekReader(scanner, builder, claim.count, firstMode).read();
  builder.problems.error('bad-header', `The first mode must have 0 to ${claim.count} vertices.`, scanner);
  return { builder, vertices: NO_VERTICES };
}

class PajekReader {
  private readonly mentions = new MentionList();
  private readonly labels = new Map<number, string>();
  private hasRow = false;

  /** `firstMode` counts the vertices on one side of a two-mode network, and is 0 in others. */
  constructor(
    private readonly scanner: QuotedScanner,
    private readonly builder: GraphBuilder,
    private readonly count: number,
    private readonly firstMode: number,
  ) {}

  read(): Draft {
    const { scanner, builder, count, labels } = this;
    while (this.nextDataRow()) this.readVertexLine();
    this.separateNamesakes();
    // NetworkX writes 0 0 for vertices that have no position.
    if ([...builder.positions.values()].every(([x, y]) => x === 0 && y === 0)) builder.positions.clear();
    while (this.hasRow && this.readSection(scanner.field().toLowerCase()));
    while (this.hasRow && scanner.field().toLowerCase() !== '*network') this.hasRow = scanner.nextRow();
    if (this.hasRow) builder.problems.warning('second-graph', 'Only the first network is read.', scanner);
    const vertexName = (vertex: number): string => labels.get(vertex) ?? String(vertex + 1);
    return { builder, vertices: { count, vertexName, vertexAt: this.mentions.vertexAt } };
  }

  /** Tells whether the section is still part of the network. */
  private readSection(keyword: string): boolean {
    const { scanner, builder } = this;
    if (keyword === '*network' || AFTER_NETWORK.test(keyword)) return false;
    const [, kind, isList] = /^\*(edges|arcs|matrix)(list)?(?::\d*)?$/.exec(keyword) ?? [];
    if (kind === undefined) {
      const message = `Expected *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix, not ${scanner.shown()}.`;
      builder.problems.error('unknown-line', message, scanner);
      while (this.nextDataRow());
    } else if (kind === 'matrix') this.readMatrix();
    else {
      const heading = scanner.span();
      while (this.nextDataRow()) {
        if (kind === 'arcs') builder.noteDirected(heading);
        if (isList) this.readList();
        else this.readPair();
      }
    }
    return true;
  }

  /** Moves to the next row, and tells whether it belongs to the same section. */
  private nextDataRow(): boolean {
    const { scanner } = this;
    this.hasRow = scanner.nextRow();
    return this.hasRow && scanner.text[scanner.start] !== '*';
  }

  private readVertex(): number {
    const vertex = readVertexNumber(this.scanner, this.builder, this.count);
    if (vertex >= 0) this.mentions.add(vertex, this.scanner);
    return vertex;
  }

  /** `number [label [x y]]` */
  private readVertexLine(): void {
    const { scanner, builder } = this;
    const vertex = this.readVertex();
    if (vertex < 0) return;
    if (this.labels.has(vertex)) {
      const message = `Vertex ${vertex + 1} is already described. If edges start here, put '*Edges' above them.`;
      return builder.problems.error('second-vertex', message, scanner);
    }
    if (!scanner.nextField()) return;
    if (scanner.isUnclosed) builder.refuseUnclosedName(scanner);
    if (scanner.name() !== '') this.labels.set(vertex, resolveEntities(scanner.name()).normalize());
    this.mentions.add(vertex, scanner);
    const x = scanner.nextField() ? scanner.number() : NaN;
    const y = scanner.nextField() ? scanner.number() : NaN;
    // Pajek's y grows downwards.
    if (Number.isFinite(x) && Number.isFinite(y)) builder.positions.set(vertex, [x, 0 - y]);
    builder.space = { isFlipped: true };
  }

  /** Labels need not differ, but names must. */
  private separateNamesakes(): void {
    const { labels, count } = this;
    const taken = new Set<string>();
    const isTaken = (name: string): boolean =>
      taken.has(name) || (/^[1-9]\d*$/.test(name) && +name <= count && !labels.has(+name - 1));
    for (const [vertex, label] of labels) {
      let name = label;
      while (isTaken(name)) name += ` (${vertex + 1})`;
      taken.add(name);
      labels.set(vertex, name);
    }
  }

  /** `[relation:] u v [weight] [drawing parameters]` */
  private readPair(): void {
    const { scanner, builder } = this;
    if (scanner.whole < 0 && /^\d+:$/.test(scanner.field())) scanner.nextField();
    const { start } = scanner;
    const u = this.readVertex();
    if (u < 0) return;
    if (!scanner.nextField()) return builder.refuseHalfEdge(scanner);
    const v = this.readVertex();
    if (v < 0) return;
    const span = { start, end: scanner.end };
    let weight = 1;
    if (scanner.nextField() && (scanner.whole >= 0 || !LINE_PARAMETER.test(scanner.field()))) {
      if (u !== v) weight = builder.readWeight(scanner);
      span.end = scanner.end;
    }
    builder.addEdge(u, v, weight, scanner.line, span);
  }

  private readList(): void {
    const { scanner, builder } = this;
    const u = this.readVertex();
    while (u >= 0 && scanner.nextField()) {
      const v = this.readVertex();
      if (v >= 0) builder.addEdge(u, v, 1, scanner.line, scanner);
    }
  }

  /** A two-mode matrix has a row for each vertex of the first mode and a column for each of the second. */
  private readMatrix(): void {
    const { scanner, builder, count, firstMode } = this;
    const heading = scanner.span();
    const [rows, columns] = [firstMode || count, count - firstMode];
    if (firstMode === 0) builder.noteDirected(heading);
    let row = 0;
    for (; this.nextDataRow(); row++) {
      if (row >= rows) continue;
      let column = 0;
      do {
        const v = firstMode + column;
        if (column++ < columns && scanner.number() !== 0)
          builder.addEdge(row, v, row === v ? 1 : builder.readWeight(scanner), scanner.line, scanner);
      } while (scanner.nextField());
      if (column === columns) continue;
      const message = `This row has ${column} values, but the matrix has ${columns} columns.`;
      if (firstMode > 0 && column > columns)
        builder.problems.warning('row-length', `${message} The rest is ignored.`, scanner);
      else builder.problems.error('row-length', message, scanner);
    }
    if (row !== rows)
      builder.problems.error('row-count', `The matrix needs ${rows} rows, but has ${row}.`, heading);
  }
}
