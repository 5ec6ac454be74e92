// An adjacency matrix, with or without labels for its rows and columns.
import { quoted } from '../core/characters';
import { type Draft, GraphBuilder } from '../core/graph-builder';
import { MentionList } from '../core/named-vertices';
import { NO_VERTICES } from '../core/numbered';
import { MISSING_VALUES } from '../core/spelling';
import { keyOf } from '../core/titles';
import { dataLines, Evidence, type Judgement, perSample, type Sample, sampleOf } from '../detect/judgement';
import { readTermAt } from '../language/terms';
import type { ReadOptions, Span } from '../reading';
import { titledPairs } from './end-titles';
import { isNumber } from './numbers';
import { type Cell, RowScanner, SPACES } from './rows';
import { profileOf, SAMPLE_ROWS, type SampleRow, sampleRows } from './sample-rows';
import { WeightCells } from './weights';

interface Shape {
  readonly separator: string;
  readonly header?: SampleRow;
  /** The columns' labels, without the corner. */
  readonly labels?: readonly string[];
  /** 1 if the rows start with labels, else 0. */
  readonly firstColumn: number;
  readonly size: number;
  readonly body: readonly SampleRow[];
}

const ZERO = /^[+-]?0*[.,]?0*(?:e[+-]?\d+)?$/i;
/** Beside zero, these say that there is no edge. */
const NO_EDGE = /^(?:[-–—.]|inf(?:inity)?|∞|false)$/i;

/** The first rows of a long table show no square, so without labels it needs this many columns. */
const WIDE = 50;

function isAbsent(value = ''): boolean {
  return ZERO.test(value) || NO_EDGE.test(value) || MISSING_VALUES.has(value);
}

function isEntry(value: string): boolean {
  return /^\d+$/.test(value) || isNumber(value) || isAbsent(value) || /^true$/i.test(value);
}

/** R turns a column's label `Old Town` into `Old.Town`, and `7` into `X7`. People vary the case. */
function labelKey(label: string): string {
  return label
    .replace(/^X(?=\d)/, '')
    .replace(/[^\p{L}\p{N}]/gu, '.')
    .toLowerCase();
}

const shapeOf = perSample((sample): Shape | undefined => {
  const { head } = sample;
  // A matrix has about as many columns as rows, so most lists need no closer look.
  const lines = dataLines(sample);
  if (lines.length > 2 * SAMPLE_ROWS && lines[2].length < SAMPLE_ROWS && sample.options.format === undefined)
    return undefined;
  const separators = ['\t', ';', ','].filter((separator) => head.includes(separator));
  for (const separator of [...separators, SPACES]) {
    const rows = sampleRows(new RowScanner(head, { separator }), !sample.isWhole);
    const shape = shapeWith(rows, separator, sample.options.format === 'matrix');
    if (shape) return shape;
  }
  return undefined;
});

function shapeWith(all: readonly SampleRow[], separator: string, isDeclared: boolean): Shape | undefined {
  const rows = all.filter(({ kind }) => kind === 'cells');
  // Some programs put the number of vertices above the matrix, and people put a title there.
  if (rows[0]?.width === 1 && rows[0].values[0] === String(rows[1]?.width)) rows.shift();
  while (rows[0]?.values.length === 1 && !isEntry(rows[0].values[0])) rows.shift();
  const [first, ...below] = rows;
  if (below.length === 0 || first.width < 2) return undefined;
  const isShort = below.every((row) => row.width === first.width + 1);
  const [corner, ...rest] = first.values;
  const areLabelsAlike = below.every(({ values }, row) => values[0] === rest[row]);
  const repeatsLabels = areLabelsAlike && !isEntry(corner);
  const hasEmptyCorner =
    corner === '' && rest.every(Boolean) && below.every(({ values }) => values[0] !== '');
  const hasRowLabels = isShort || hasEmptyCorner || repeatsLabels || !isEntry(below[0].values[0]);
  const firstColumn = hasRowLabels ? 1 : 0;
  const titles = first.values.slice(isShort ? 0 : firstColumn);
  const isNumbered =
    rows.length === titles.length + 1 &&
    titles.every((title, at) => Number(title) === Number(titles[0]) + at);
  const hasHeader = isShort || hasEmptyCorner || repeatsLabels || isNumbered || !titles.every(isEntry);
  const body = hasHeader ? below : rows;
  const size = hasHeader ? titles.length : Math.max(...body.map(({ values }) => values.length)) - firstColumn;
  const isRow = ({ values, width }: SampleRow): boolean =>
    values.length <= size + firstColumn &&
    width >= size + firstColumn &&
    values.slice(firstColumn).every(isEntry);
  // Where it is plainly a matrix, the reader reports a faulty row on its line.
  const isPlain = isDeclared
    ? isRow(body[0])
    : areLabelsAlike && size > 3 && body.length >= Math.min(size, WIDE);
  if (size < 2 || !(isPlain || body.every(isRow))) return undefined;
  return { separator, firstColumn, size, body, ...(hasHeader && { header: first, labels: titles }) };
}

export function judgeMatrix(sample: Sample): Judgement | undefined {
  const { columns, weight } = sample.options;
  const shape = columns === undefined && weight === undefined ? shapeOf(sample) : undefined;
  if (!shape) return undefined;
  const { labels, firstColumn, size, body } = shape;
  if (labels && size <= 4 && titledPairs(labels.map(keyOf)).some(({ isSure }) => isSure)) return undefined;
  const found = {
    description: 'an adjacency matrix',
    read: (text: string, options: ReadOptions) => readShape(text, options, shape),
  };
  const rival = { ...found, evidence: Evidence.Resemblance, isRival: true };
  const isSeenWhole = sample.isWhole && body.length < SAMPLE_ROWS;
  const isSquare = isSeenWhole ? body.length === size : body.length < size;
  const valueAt = (row: number, column: number): string => body[row].values[firstColumn + column] ?? '';
  const hasEmptyDiagonal = isSquare && body.every((_, at) => isAbsent(valueAt(at, at)));
  const isSymmetric =
    isSquare &&
    body.every((_, row) => body.every((__, column) => valueAt(row, column) === valueAt(column, row)));

  if (labels && firstColumn > 0) {
    const keys = new Set(labels.map(labelKey));
    const areLabelsAlike = isSquare && body.every(({ values }) => keys.has(labelKey(values[0])));
    // Three edges under pandas' titles 0,1,2 have the same labels both ways too.
    if (areLabelsAlike && (size > 3 || hasEmptyDiagonal || isSymmetric || !labels.every(isNumber)))
      return { ...found, evidence: Evidence.Symmetry };
    const hasCorner = shape.header?.values[0] === '' || shape.header?.width === size;
    if (!hasEmptyDiagonal && !isSymmetric)
      return hasCorner &&
        !body.some(({ values }) => isNumber(values[0])) &&
        !titledPairs(labels.map(keyOf)).length
        ? rival
        : undefined;
  }
  if (!isSquare || size < 3 || (!isSeenWhole && size < WIDE)) return undefined;
  if (size === 3 && !hasEmptyDiagonal) return undefined;
  if (size === 3) return isSymmetric ? { ...found, evidence: Evidence.Counts, isDoubtful: true } : rival;
  return isSymmetric || hasEmptyDiagonal || size >= WIDE ? { ...found, evidence: Evidence.Counts } : rival;
}

export function readMatrix(text: string, options: ReadOptions): Draft {
  const shape = shapeOf(sampleOf(text, options));
  if (shape) return readShape(text, options, shape);
  const builder = new GraphBuilder(text, options);
  const message =
    'A matrix needs rows of numbers that are all equally long. Its rows and columns may have labels.';
  builder.problems.error('no-table', message, { start: 0, end: 0 });
  return { builder, vertices: NO_VERTICES };
}

function readShape(text: string, options: ReadOptions, shape: Shape): Draft {
  return new MatrixReader(text, new GraphBuilder(text, options), shape).read();
}

/** A row's label finds its vertex among the columns' labels, or else makes a new one. Without labels, places count. */
class MatrixReader {
  private readonly names: string[];
  /** label → its column */
  private readonly byLabel = new Map<string, number>();
  private readonly byKey = new Map<string, number>();
  private readonly mentions = new MentionList();
  private readonly rows: RowScanner;
  private readonly weights: WeightCells;
  private readonly seen = new Set<number>();
  /** The first row's label that no column has. */
  private strayLabel: Span | undefined;
  /** R and pandas number the rows of a matrix whose columns alone have labels. */
  private readonly areRowsNumbered: boolean;

  constructor(
    private readonly text: string,
    private readonly builder: GraphBuilder,
    private readonly shape: Shape,
  ) {
    const { labels, size, separator, firstColumn, body } = shape;
    const bodyRows = (): RowScanner => new RowScanner(text, shape, body[0].start, body[0].line);
    this.names = labels ? [...labels] : Array.from({ length: size }, (_, column) => String(column + 1));
    this.rows = bodyRows();
    this.weights = new WeightCells(bodyRows(), { first: firstColumn, last: Infinity }, separator, builder);
    builder.links.repetition = 'mirrors';
    builder.understood.push(labels || firstColumn > 0 ? 'labelled' : 'vertices numbered from 1');
    builder.weightSource = 'entries as weights';
    labels?.forEach((label, column) => {
      if (this.byLabel.has(label) && shape.header)
        builder.problems.error('second-vertex', `Two columns have the label ${quoted(label)}.`, shape.header);
      this.byLabel.set(label, column);
      this.byKey.set(labelKey(label), column);
    });
    const isSquare = body.length === size || body[body.length - 1].next.start < text.trimEnd().length;
    this.areRowsNumbered =
      labels !== undefined && isSquare && profileOf(body, 0).countsUp && !this.byKey.has(body[0].values[0]);
  }

  read(): Draft {
    const { rows, builder, names, shape, text } = this;
    for (const above = new RowScanner(text, shape); above.next() && above.start < shape.body[0].start;)
      if (above.isTerm()) readTermAt(text, above.start, builder);
    let count = 0;
    while (rows.next()) {
      if (rows.isTerm()) readTermAt(text, rows.start, builder);
      else if (!rows.isComment()) this.readRow(count++);
    }
    if (count !== shape.size && (!shape.labels || shape.firstColumn === 0 || this.areRowsNumbered)) {
      const message = `A matrix of ${shape.size} columns needs as many rows, but this has ${count}.`;
      builder.problems.error('row-count', message, shape.body[0]);
    }
    this.checkSides(count);
    return {
      builder,
      vertices: { count: names.length, vertexName: (v) => names[v], vertexAt: this.mentions.vertexAt },
    };
  }

  /** Rows with labels of their own are the second side of a bipartite graph. If only some are, that is likelier a slip. */
  private checkSides(rowCount: number): void {
    const { builder, names, strayLabel } = this;
    if (!strayLabel) return;
    if (names.length - this.shape.size === rowCount) builder.understood.push('two sides');
    else {
      const message = `No column has the label ${quoted(names[this.shape.size])}, so this row is read as a further vertex.`;
      builder.problems.warning('stray-label', message, strayLabel);
    }
  }

  private readRow(place: number): void {
    const { rows, builder, shape } = this;
    const { size, firstColumn } = shape;
    if (rows.count > firstColumn + size || rows.width < firstColumn + size) {
      const message = `This row has ${rows.count - firstColumn} values, but the matrix has ${size} columns.`;
      return builder.problems.error('row-length', message, rows);
    }
    const u = firstColumn > 0 ? this.labelled(rows.cells[0], place) : place;
    if (u >= this.names.length) return;
    for (let v = 0; v < size; v++) {
      const cell = rows.filled(firstColumn + v);
      if (!cell || cell.whole === 0 || (cell.whole < 0 && isAbsent(cell.value()))) continue;
      const isPlain =
        u === v || builder.options.unweighted || (cell.whole < 0 && /^true$/i.test(cell.value()));
      builder.addEdge(u, v, isPlain ? 1 : this.weights.read(cell), rows.line, cell);
    }
  }

  private labelled(cell: Cell, place: number): number {
    const { names, shape } = this;
    const label = cell.value();
    const { areRowsNumbered: isNumbered } = this;
    const vertex =
      !shape.labels || isNumbered
        ? place
        : (this.byLabel.get(label) ?? this.byKey.get(labelKey(label)) ?? names.length);
    if ((!shape.labels || isNumbered) && place >= shape.size) return vertex;
    if (this.seen.has(vertex) || (!shape.labels && this.byLabel.has(label)))
      this.builder.problems.error('second-vertex', `Two rows have the label ${quoted(label)}.`, cell);
    if (vertex === names.length) this.strayLabel ??= { start: cell.start, end: cell.end };
    if (!isNumbered) names[vertex] = label;
    this.seen.add(vertex);
    this.byLabel.set(label, vertex);
    this.mentions.add(vertex, cell);
    return vertex;
  }
}
