import { type Draft, GraphBuilder } from './core/graph-builder';
import { MentionList } from './core/named-vertices';
import { admitVertexCount, NO_VERTICES, readVertexNumber, statedCountAt } from './core/numbered';
import { Scanner } from './core/scanner';
import { type ReadOptions, type Span, type StatedCount, UNWEIGHTED } from './reading';

const BANNER =
  /^\s*%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|(?:unsigned-)?integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)\b/i;

/** How many numbers make up an entry's value, where that is not one. */
const VALUE_FIELDS: Record<string, number> = { pattern: 0, complex: 2 };

interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly valueFields: number;
  readonly symmetry: string;
  /** How many entries the file must list. */
  readonly entries: StatedCount;
  readonly isDense: boolean;
  /** Where the header counts the entries, which that of a dense matrix does not. */
  readonly listed?: Span;
}

export function isMatrixMarket(text: string): boolean {
  return /^\s*%{1,2}\s*MatrixMarket\s+(?:matrix|vector)\b/i.test(text.slice(0, 200));
}

/** Matrix Market. A square matrix is an adjacency matrix; any other joins its rows to its columns. */
export function readMatrixMarket(text: string, options: ReadOptions): Draft {
  const scanner = new Scanner(text);
  const builder = new GraphBuilder(text, options, text.length >> 4);
  const matrix = readHeader(scanner, builder);
  if (!matrix) return { builder, vertices: NO_VERTICES };
  const { rows, columns, entries } = matrix;
  const isSquare = rows === columns;
  const count = isSquare ? rows : rows + columns;
  if (!admitVertexCount(builder, { ...entries, count })) return { builder, vertices: NO_VERTICES };
  if (!isSquare) {
    const message = 'The matrix is not square, so its rows r1, r2… and its columns c1, c2… are the vertices.';
    builder.problems.notice('bipartite', message, entries);
  } else if (matrix.symmetry === 'general') builder.noteDirected(entries);

  const reader = new EntryReader(scanner, builder, matrix, count - columns);
  const found = matrix.isDense ? reader.readArray() : reader.readCoordinates();
  if (builder.problems.errorCount === 0 && found !== entries.count) {
    const message = `The header asks for ${entries.count} entries, but the file has ${found}.`;
    builder.problems.error('edge-count', message, matrix.listed ? { ...matrix.listed, found } : entries);
  }
  const vertexName = (vertex: number): string =>
    isSquare ? String(vertex + 1) : vertex < rows ? `r${vertex + 1}` : `c${vertex - rows + 1}`;
  return { builder, vertices: { count, vertexName, vertexAt: reader.mentions.vertexAt } };
}

function readHeader(scanner: Scanner, { problems, options }: GraphBuilder): Matrix | undefined {
  const banner = BANNER.exec(scanner.text.slice(0, 300));
  const fail = (message: string, span: Span): undefined => void problems.error('bad-header', message, span);
  const top = { start: 0, end: banner?.[0].length ?? 0 };
  if (!banner) return fail("Expected a line such as '%%MatrixMarket matrix coordinate real symmetric'.", top);
  const [layout, field, symmetry] = banner.slice(1).map((word) => word.toLowerCase());
  if (field === 'complex' && !options.unweighted) {
    problems.error('bad-weight', 'Complex numbers cannot be weights.', top, [UNWEIGHTED]);
    return undefined;
  }
  const isDense = layout === 'array';
  if (isDense && field === 'pattern') return fail("An 'array' has values, so it cannot be a 'pattern'.", top);

  const sizes: StatedCount[] = [];
  for (let more = scanner.nextRow(); more && sizes.length < 4; more = scanner.nextField())
    sizes.push(statedCountAt(scanner));
  const span = { start: sizes[0]?.start ?? 0, end: scanner.end };
  if (sizes.length !== (isDense ? 2 : 3) || sizes.some(({ count }) => count < 0))
    return fail(`Expected the whole numbers 'rows columns${isDense ? '' : ' entries'}'.`, span);
  const [rows, columns, listed] = sizes.map(({ count }) => count);
  if (symmetry !== 'general' && rows !== columns) return fail(`A ${symmetry} matrix must be square.`, span);
  const triangle = (rows * (symmetry === 'skew-symmetric' ? rows - 1 : rows + 1)) / 2;
  const count = !isDense ? listed : symmetry === 'general' ? rows * columns : triangle;
  const valueFields = VALUE_FIELDS[field] ?? 1;
  return { rows, columns, valueFields, symmetry, isDense, listed: sizes.at(2), entries: { count, ...span } };
}

class EntryReader {
  readonly mentions = new MentionList();

  /** `firstColumn` is the vertex of column 1. */
  constructor(
    private readonly scanner: Scanner,
    private readonly builder: GraphBuilder,
    private readonly matrix: Matrix,
    private readonly firstColumn: number,
  ) {}

  /** Gives the number of entries. */
  readCoordinates(): number {
    const { scanner, builder, matrix } = this;
    let found = 0;
    for (; scanner.nextRow(); found++) {
      const { start } = scanner;
      const u = this.readIndex(matrix.rows, 0);
      const v = u >= 0 && this.expectField() ? this.readIndex(matrix.columns, this.firstColumn) : -1;
      if (v < 0 || (matrix.valueFields > 0 && !this.expectField())) continue;
      const weight = matrix.valueFields > 0 && u !== v ? builder.readWeight(scanner) : 1;
      if (matrix.valueFields === 2) this.expectField();
      builder.addEdge(u, v, weight, scanner.line, { start, end: scanner.end });
      if (scanner.nextField() && !builder.options.unweighted) {
        const message = `Unexpected ${scanner.shown()}: the first line announces no such value.`;
        builder.problems.error('extra-field', message, scanner, [UNWEIGHTED]);
      }
    }
    return found;
  }

  /** Values run down the columns, from the diagonal on if the matrix has a symmetry. A zero is no edge. */
  readArray(): number {
    const { scanner, builder, matrix } = this;
    const topOf = (column: number): number =>
      matrix.symmetry === 'general' ? 0 : matrix.symmetry === 'skew-symmetric' ? column + 1 : column;
    let found = 0;
    let column = 0;
    let row = topOf(0);
    for (; scanner.nextField() || scanner.nextRow(); found++) {
      if (found >= matrix.entries.count) continue;
      const { start } = scanner;
      let isZero = scanner.number() === 0;
      if (matrix.valueFields === 2 && this.expectField()) isZero &&= scanner.number() === 0;
      const v = this.firstColumn + column;
      if (!isZero) {
        const weight = row === v ? 1 : builder.readWeight(scanner);
        builder.addEdge(row, v, weight, scanner.line, { start, end: scanner.end });
      }
      if (++row === matrix.rows) row = topOf(++column);
    }
    return found;
  }

  private readIndex(count: number, firstVertex: number): number {
    const index = readVertexNumber(this.scanner, this.builder, count);
    if (index < 0) return -1;
    this.mentions.add(firstVertex + index, this.scanner);
    return firstVertex + index;
  }

  private expectField(): boolean {
    if (this.scanner.nextField()) return true;
    this.builder.problems.error('missing-field', 'This entry lacks a number.', this.scanner);
    return false;
  }
}
