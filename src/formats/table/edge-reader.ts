import { Constraint, type Way } from '../../graph/graph';
import { lastAtMost } from '../core/arrays';
import { NO_ATTRIBUTES } from '../core/attribute-columns';
import { quoted } from '../core/characters';
import { parseDecimal } from '../core/decimal';
import type { Draft, GraphBuilder } from '../core/graph-builder';
import { MAX_VERTICES } from '../core/limits';
import { saysOneWay } from '../core/link-ids';
import { wayStated } from '../core/link-ways';
import { IdKind } from '../core/links';
import { NameTable } from '../core/name-table';
import { SKIP_MISSING } from '../core/spelling';
import { TextList } from '../core/text-list';
import type { Attributes, VertexMention } from '../reading';
import { BodyRows } from './body-rows';
import type { Columns } from './columns';
import type { Layout } from './layout';
import { RowScanner, SPACES } from './rows';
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
  private readonly names: NameTable;
  private readonly labels: TextList;
  private readonly body: BodyRows;
  private readonly rows: RowScanner;
  private readonly revisited: RowScanner;
  private readonly weights: WeightCells;
  private readonly measures: readonly (WeightPlace & { cells: WeightCells })[];
  private readonly expectsWeights: boolean;
  /** Whether an end's name is just its one cell. */
  private readonly areNamesCells: boolean;
  private readonly hasLinkNames: boolean;

  constructor(
    private readonly text: string,
    layout: Layout,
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
    this.body = new BodyRows(text, layout, { ...columns, keyColumn: ends[0][0] }, builder);
    this.rows = this.body.rows;
    this.revisited = bodyRows();
    const { twinKeys = [] } = columns;
    if (twinKeys.length > 0)
      builder.links.recordOf = (entry) =>
        twinKeys.map((column) => this.rowOf(entry).filled(column)?.value()).join('\n');
    this.weights = new WeightCells(bodyRows(), { first: weight, last: weight, unit }, separator, builder);
    this.measures = (columns.measures ?? []).map((place) => ({
      ...place,
      cells: new WeightCells(bodyRows(), place, separator, builder),
    }));
  }

  read(): Draft {
    const { rows, names, builder, labels } = this;
    while (names.count <= MAX_VERTICES && this.body.next()) if (this.hasEnds()) this.readLink();
    if (names.count > MAX_VERTICES) builder.refuseMoreVertices(rows);
    const vertices = {
      count: names.count,
      vertexName: (vertex: number) => names.nameOf(vertex),
      vertexLabel: labels.nameAt,
      vertexAt: (offset: number) => this.mentionAt(offset),
    };
    return { builder, vertices, names, attributes: () => this.attributes() };
  }

  private hasEnds(): boolean {
    const { rows, columns } = this;
    const { problems } = this.builder;
    const gap = this.gapIn(columns.ends[0]) ?? this.gapIn(columns.ends[1]);
    if (gap === undefined) return true;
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

  private readLink(): void {
    const { rows, builder } = this;
    const u = this.vertexOf(0);
    const v = this.vertexOf(1);
    if (u < 0 || v < 0 || builder.leavesOut(u, v)) return;
    const edge = builder.addEdge(u, v, this.readWeight(), rows.line, rows, undefined, this.readWay());
    const isDirected = this.readDirection();
    if (edge >= 0 && this.hasLinkNames) this.nameLink(isDirected);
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

  private readWay(): Way | undefined {
    const {
      rows,
      columns: { ways },
    } = this;
    return (
      ways &&
      wayStated((key) => {
        const column = ways.get(key);
        return column === undefined ? undefined : (rows.filled(column)?.value() ?? '');
      })
    );
  }

  /** Tells whether the link is directed. */
  private readDirection(): boolean {
    const { direction } = this.columns;
    const cell = direction && this.rows.filled(direction.column);
    if (!cell) return false;
    const isOneWay = saysOneWay(direction.key, cell.value());
    if (isOneWay) this.builder.noteDirected(cell);
    return isOneWay;
  }

  /** The row of an entry. It is valid until another is asked for. */
  private rowOf(entry: number): RowScanner {
    const { revisited } = this;
    const start = this.builder.entries.start[entry];
    if (revisited.start !== start || revisited.count === 0) {
      revisited.position = start;
      revisited.next();
    }
    return revisited;
  }

  private attributes(): Attributes {
    const links = new Map(
      this.columns.attributes?.map(([name, column]) => [
        name,
        { at: (entry: number) => this.rowOf(entry).filled(column)?.value().trim() || undefined },
      ]),
    );
    return { ...NO_ATTRIBUTES, links };
  }

  private mentionAt(offset: number): VertexMention | undefined {
    const { entries } = this.builder;
    const entry = lastAtMost(entries.start, entries.count, offset);
    if (entry < 0 || offset >= entries.end[entry]) return undefined;
    const row = this.rowOf(entry);
    for (const [side, end] of this.columns.ends.entries()) {
      const cell = end
        .map((column) => row.cells[column])
        .find((one) => one.start <= offset && offset < one.end);
      if (cell) return { vertex: this.names.find(this.nameIn(row, side)), start: cell.start, end: cell.end };
    }
    return undefined;
  }
}
