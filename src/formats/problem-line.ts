import { statedCountAt } from './core/numbered';
import { Scanner } from './core/scanner';
import type { Span, StatedCount } from './reading';

/** `p KIND n m`, the header of DIMACS and PACE. */
interface ProblemLine extends Span {
  /** In small letters. */
  readonly kind: string;
  readonly vertices: StatedCount;
  readonly edges: StatedCount;
}

/** Moves to the next row that is not a `c` comment. */
export function nextDimacsRow(scanner: Scanner): boolean {
  while (scanner.nextRow()) if (scanner.whole >= 0 || !startsComment(scanner)) return true;
  return false;
}

function startsComment({ text, start }: Scanner): boolean {
  return (text[start] === 'c' || text[start] === 'C') && !/\w/.test(text.charAt(start + 1));
}

/** The KIND of a first line `p KIND n m`, in small letters, even if its counts are faulty. */
export function problemKind(text: string): string | undefined {
  const scanner = new Scanner(text);
  if (!nextDimacsRow(scanner) || !scanner.isWord('p') || !scanner.nextField()) return undefined;
  const kind = scanner.field().toLowerCase();
  return scanner.nextField() && scanner.nextField() && !Number.isNaN(scanner.number()) ? kind : undefined;
}

/** Reads the scanner's next row as the header, if it is one. */
export function readProblemLine(scanner: Scanner): ProblemLine | undefined {
  if (!nextDimacsRow(scanner) || !scanner.isWord('p')) return undefined;
  const { start } = scanner;
  if (!scanner.nextField()) return undefined;
  const kind = scanner.field().toLowerCase();
  if (!scanner.nextField() || scanner.whole < 0) return undefined;
  const vertices = statedCountAt(scanner);
  if (!scanner.nextField() || scanner.whole < 0) return undefined;
  const edges = statedCountAt(scanner);
  return scanner.nextField() ? undefined : { kind, vertices, edges, start, end: edges.end };
}
