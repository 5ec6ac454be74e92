import type { Draft } from './core/graph-builder';
import type { NameTable } from './core/name-table';
import { admitVertexCount, statedCountAt } from './core/numbered';
import { Scanner } from './core/scanner';
import { type LanguageDraft, readBelowHeader } from './language/graph-language';
import type { ReadOptions, Span, StatedCount } from './reading';

/** `n m`, `n` and then `m` on a line of its own, or the `n n m` of a Matrix Market file that has lost its banner. */
export interface CountHeader extends Span {
  readonly vertices: StatedCount;
  readonly edges: StatedCount;
  readonly lastLine: number;
  readonly isOneLine: boolean;
  readonly isMatrixSize: boolean;
}

export function findCountHeader(text: string): CountHeader | undefined {
  const scanner = new Scanner(text);
  if (!scanner.nextRow() || scanner.whole < 0) return undefined;
  const vertices = statedCountAt(scanner);
  const isOneLine = scanner.nextField();
  if (!(isOneLine || scanner.nextRow()) || scanner.whole < 0) return undefined;
  let edges = statedCountAt(scanner);
  const isMatrixSize = scanner.nextField();
  if (isMatrixSize && !(isOneLine && edges.count === vertices.count && scanner.whole >= 0)) return undefined;
  if (isMatrixSize) edges = statedCountAt(scanner);
  if (scanner.nextField()) return undefined;
  return {
    vertices,
    edges,
    lastLine: scanner.line,
    isOneLine,
    isMatrixSize,
    start: vertices.start,
    end: edges.end,
  };
}

/** The edges under a count header, or undefined if they do not bear it out. */
export function readUnderHeader(text: string, options: ReadOptions, header: CountHeader): Draft | undefined {
  const draft = readBelowHeader(text, options, header.lastLine);
  if (draft.edgeRows !== header.edges.count || draft.names.count > header.vertices.count) return undefined;
  draft.builder.understood.push('a count header');
  return admitVertexCount(draft.builder, header.vertices)
    ? withUnlistedVertices(draft, header.vertices.count)
    : draft;
}

/** Adds the vertices that the header counts and no row names. They take the numbers not in use. */
function withUnlistedVertices(draft: LanguageDraft, count: number): Draft {
  const { vertices, names } = draft;
  let numbers: Int32Array | undefined;
  const vertexName = (vertex: number): string => {
    if (vertex < names.count) return names.nameOf(vertex);
    numbers ??= unusedNumbers(names, count - names.count);
    return String(numbers[vertex - names.count]);
  };
  return { ...draft, vertices: { ...vertices, count, vertexName } };
}

function unusedNumbers(names: NameTable, count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let number = 1, found = 0; found < count; number++) {
    if (names.find(String(number)) < 0) numbers[found++] = number;
  }
  return numbers;
}
