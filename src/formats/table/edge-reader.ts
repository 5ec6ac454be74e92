import { Constraint } from '../../graph/graph';
import { lastAtMost } from '../core/arrays';
import { quoted } from '../core/characters';
import { parseDecimal } from '../core/decimal';
import { pathOfWkt } from '../core/geometry';
import type { Draft, GraphBuilder } from '../core/graph-builder';
import { MAX_VERTICES } from '../core/limits';
import { IdKind } from '../core/links';
import { NameTable } from '../core/name-table';
import { SKIP_MISSING } from '../core/spelling';
import { TextList } from '../core/text-list';
import { readTermAt } from '../language/terms';
import type { Position, VertexMention } from '../reading';
import type { Columns } from './columns';
import type { Layout } from './layout';
import { type Cell, RowScanner, SPACES } from './rows';
import { filledCount, isRule } from './sample-rows';
import { NO_COLUMN } from './table';
import { WeightCells, type WeightPlace } from './weights';

const CONSTRAINTS = new Map<string, Constraint>([
  ['free', Constraint.Free],
  ['required', Constraint.Required],
  ['forbidden', Constraint.Forbidden],
]);

/** What starts the names on each side of a bipartite graph. */
const SIDES = ['L', 'R'];

/** Reads the rows below the header, a link each. */
export class EdgeReader {
  /** entry → its link's course */
  private readonly paths: (Position[] | undefined)[] = [];
  private readonly names: NameTable;
  private readonly labels: TextList;
  private readonly rows: RowScanner;
  private readonly weights: WeightCells;
  private readonly measures: readonly (WeightPlace & { cells: WeightCells })[];
  private readonly expectsWeights: boolean;
  /** Whether an end's name is just its one cell. */
  private readonly areNamesCells: boolean;
  private readonly hasLinkNames: boolean;

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
    private readonly columns: Columns,
    private readonly builder: GraphBuilder,
  ) {
    const { separator, header, body, bodyStart } = layout;
    const { weight, unit, ends, id, wayId, label } = columns;
    const bodyRows = (): RowScanner => new RowScanner(text, layout, bodyStart.start, bodyStart.line);
    // In a plain list the weight is optional.
    this.expectsWeights = header
      ? weight >= 0
      : separator !== SPACES && body.some((row) => row.values[weight]);
    this.areNamesCells = ends.flat().length === 2 && !columns.hasSides;
    this.hasLinkNames = Math.max(id, wayId, label) >= 0;
    this.names = new NameTable(text, builder.options);
    this.labels = new TextList(text);
    this.rows = bodyRows();
    this.weights = new WeightCells(bodyRows(), { first: weight, last: weight, unit }, separator, builder);
    this.measures = (columns.measures ?? []).map((place) => ({
      ...place,
      cells: new WeightCells(bodyRows(), place, separator, builder),
    }));
  }

  read(): Draft {
    const { rows, names, builder, labels } = this;
    this.readPreamble();
    while (names.count <= MAX_VERTICES && rows.next()) if (this.isLink()) this.readLink();
    if (names.count > MAX_VERTICES) builder.refuseMoreVertices(rows);
    const vertices = {
      count: names.count,
      vertexName: (vertex: number) => names.nameOf(vertex),
      vertexLabel: labels.nameAt,
      vertexAt: (offset: number) => this.mentionAt(offset),
    };
    return { builder, vertices, names };
  }

  private readPreamble(): void {
    const { problems } = this.builder;
    for (const row of this.layout.preamble) {
      const message = 'This row is read as a title above the table, and is skipped.';
      if (row.kind === 'term') readTermAt(this.text, row.start, this.builder);
      else if (row.kind === 'comment') continue;
      else if (filledCount(row) > 1) problems.warning('title-row', message, row);
      else problems.notice('title-row', message, row);
    }
  }

  /** Deals with a row that is anything else. */
  private isLink(): boolean {
    const { rows, columns, layout } = this;
    const { problems } = this.builder;
    const isSpaced = layout.separator === SPACES;
    const fail = (code: string, message: string, place: RowScanner | Cell = rows): boolean => {
      problems.error(code, message, place);
      return false;
    };
    if (rows.cells[0].whole < 0) {
      const isComment = rows.isComment();
      if (isComment && !isSpaced && rows.width > 1)
        problems.notice(
          'comment-row',
          'This row is read as a comment. If it is an edge, quote its first name.',
          rows,
        );
      if (isComment) return false;
      if (rows.isTerm()) {
        readTermAt(this.text, rows.start, this.builder);
        return false;
      }
    }
    if (rows.misquoted) {
      const message =
        'This cell opens a quote but does not end with one. Within quotes, write a quote twice.';
      return fail('unclosed-quote', message, rows.misquoted);
    }
    if (rows.count > columns.count || (rows.width < columns.count && !columns.mayBeShort)) {
      const held = isSpaced ? 'a space' : `a ${quoted(layout.separator)}`;
      const message = `This row has ${rows.count} cells, but the table has ${columns.count} columns. Quote a name or number that holds ${held}.`;
      return fail(rows.count > columns.count ? 'extra-field' : 'missing-field', message);
    }
    const gap = this.gapIn(columns.ends[0]) ?? this.gapIn(columns.ends[1]);
    if (gap === undefined) return !this.isFurniture();
    if (this.builder.options.missing !== 'skip') {
      const message = `An edge needs two vertices, but column ${gap + 1} is empty.`;
      problems.error('missing-vertex', message, rows, [SKIP_MISSING]);
    } else this.names.skippedCount++;
    return false;
  }

  private gapIn(end: readonly number[]): number | undefined {
    for (const column of end) if (!this.rows.filled(column)) return column;
    return undefined;
  }

  /** Markdown's rule, or the header again where files were joined. With only two columns that could be an edge, and stays one. */
  private isFurniture(): boolean {
    const { rows, layout, text } = this;
    const column = this.columns.ends[0][0];
    const source = rows.cells[column];
    const titles = layout.header?.row.values;
    if (source.whole >= 0 || !titles) return false;
    const values = (): string[] => rows.cells.slice(0, rows.count).map((cell) => cell.value());
    if (text.startsWith('-', source.to - 1) || text.startsWith('-:', source.to - 2)) return isRule(values());
    if (titles.length < 3 || source.to - source.from !== titles[column]?.length) return false;
    if (source.value() !== titles[column] || values().join('\n') !== titles.join('\n')) return false;
    this.builder.problems.warning('repeated-header', 'This row repeats the header, and is skipped.', rows);
    return true;
  }

  private readLink(): void {
    const { rows, builder } = this;
    const u = this.vertexOf(0);
    const v = this.vertexOf(1);
    if (u < 0 || v < 0) return;
    const edge = builder.addEdge(u, v, this.readWeight(), rows.line, rows);
    const isDirected = this.readType();
    if (edge >= 0 && this.hasLinkNames) this.nameLink(isDirected);
    if (edge >= 0 && this.columns.geometry !== NO_COLUMN) this.keepPath(u, v);
    if (edge >= 0 && this.measures.length > 0) this.readMeasures();
    this.readConstraint(edge);
  }

  private readMeasures(): void {
    const { rows, builder } = this;
    for (const { measure = 'cost', first, cells } of this.measures) {
      const cell = rows.filled(first);
      if (cell) builder.measures.set(measure, cells.read(cell));
      else builder.refuseMissing(measure, rows);
    }
  }

  /** A line's first and last point also place its ends, unless something else has. */
  private keepPath(u: number, v: number): void {
    const { builder, paths } = this;
    const path = pathOfWkt(this.rows.filled(this.columns.geometry)?.value());
    if (!path) return;
    paths[builder.entries.count - 1] = path;
    builder.linkPath ??= (entry) => paths[entry];
    for (const [vertex, [x, y]] of [
      [u, path[0]],
      [v, path[path.length - 1]],
    ] as const)
      if (!builder.positions.has(vertex)) builder.positions.set(vertex, [x, y]);
  }

  private vertexOf(side: number): number {
    const { rows, names, columns } = this;
    const cell = rows.cells[columns.ends[side][0]];
    const countBefore = names.count;
    const vertex =
      this.areNamesCells && cell.isLiteral
        ? names.internSpan(cell.from, cell.to, cell.whole)
        : names.intern(this.nameIn(rows, side), cell.start);
    if (vertex === countBefore && (columns.endLabels || columns.axes)) this.describeVertex(vertex, side);
    return vertex;
  }

  private nameIn(row: RowScanner, side: number): string {
    const values = this.columns.ends[side].map((column) => row.cells[column].value());
    const byValue = (value: string): string =>
      Number.isFinite(Number(value)) ? String(Number(value)) : value;
    const name = values.length === 1 ? values[0] : `(${values.map(byValue).join(', ')})`;
    return this.columns.hasSides ? SIDES[side] + name : name;
  }

  private describeVertex(vertex: number, side: number): void {
    const { rows, columns, text } = this;
    const label = columns.endLabels && rows.filled(columns.endLabels[side]);
    if (label) this.labels.set(vertex, label.asValue());
    const [x, y] = (columns.axes ?? []).map((axis) => {
      const cell = rows.filled(axis[side]);
      return cell ? parseDecimal(text, cell.from, cell.to) : NaN;
    });
    if (Number.isFinite(x) && Number.isFinite(y)) this.builder.positions.set(vertex, [x, y]);
  }

  private readWeight(): number {
    const { rows, columns, builder } = this;
    const cell = builder.options.unweighted ? undefined : rows.filled(columns.weight);
    if (cell) return this.weights.read(cell);
    if (this.expectsWeights && !builder.options.unweighted)
      builder.problems.warning('missing-weight', 'This edge has no weight, so it weighs 1.', rows);
    return 1;
  }

  private nameLink(isDirected: boolean): void {
    const { rows, columns } = this;
    const id = rows.filled(columns.id);
    this.builder.links.name(
      (id ?? rows.filled(columns.wayId))?.asValue(),
      !id ? IdKind.Shared : isDirected ? IdKind.Arc : IdKind.Own,
      rows.filled(columns.label)?.asValue(),
    );
  }

  private readConstraint(edge: number): void {
    const cell = this.rows.filled(this.columns.constraint);
    if (!cell) return;
    const constraint = CONSTRAINTS.get(cell.value().trim().toLowerCase());
    if (constraint === undefined) {
      const message = `The constraint ${quoted(cell.value())} is not 'required', 'forbidden' or empty.`;
      this.builder.problems.error('bad-constraint', message, cell);
    } else if (edge >= 0 && constraint !== Constraint.Free) this.builder.constrain(edge, constraint, cell);
  }

  /** Tells whether the link is directed. */
  private readType(): boolean {
    const cell = this.rows.filled(this.columns.type);
    if (!cell || cell.to - cell.from !== 'directed'.length || cell.value().toLowerCase() !== 'directed')
      return false;
    this.builder.noteDirected(cell);
    return true;
  }

  private mentionAt(offset: number): VertexMention | undefined {
    const { entries } = this.builder;
    const entry = lastAtMost(entries.start, entries.count, offset);
    if (entry < 0 || offset >= entries.end[entry]) return undefined;
    const row = new RowScanner(this.text, this.layout, entries.start[entry]);
    row.next();
    for (const [side, end] of this.columns.ends.entries()) {
      const cell = end
        .map((column) => row.cells[column])
        .find((one) => one.start <= offset && offset < one.end);
      if (cell) return { vertex: this.names.find(this.nameIn(row, side)), start: cell.start, end: cell.end };
    }
    return undefined;
  }
}
