import type { Range, TextEdit } from 'vscode-languageserver';
import { lineEndAt } from '../../formats/core/characters';
import { Lexer, Token } from '../../formats/language/lexer';
import { asEdge, remainingParts, weightPart } from '../../formats/language/line-parts';
import { afterTermSign } from '../../formats/language/terms';
import type { Reading, Span } from '../../formats/reading';
import { aligned, displayWidth } from '../columns';
import { type Edit, edited, keepsGraph, readingAfter, replacing, toTextEdits } from '../edits';
import type { GraphDocument } from '../graph-document';

/** A kind of row → which of its columns hold numbers. Rows are aligned with those of their own kind. */
const NUMBER_COLUMNS = {
  edge: (column: number) => column === 3,
  position: (column: number) => column >= 2,
  term: () => false,
  metis: () => true,
};

interface Cells {
  readonly kind: keyof typeof NUMBER_COLUMNS;
  readonly cells: readonly string[];
}

/** Its span runs from the line's start to its comment, or else to its end. */
interface Row extends Span, Cells {
  readonly hasComment: boolean;
}

/** An editor applies one large edit far sooner than this many small ones. */
const MOST_EDITS = 2000;
const COMMENT_GAP = 2;
const LAST_COMMENT_COLUMN = 80;

/** Changes white space within lines, and nothing else. With a range, only in the lines that it touches. */
export function formattingEdits(document: GraphDocument, range?: Range): TextEdit[] {
  const { reading } = document;
  if (reading.statementsStart === undefined && !reading.metis) return [];
  const text = document.text.getText();
  const from = range ? document.text.offsetAt(range.start) : 0;
  const to = range ? document.text.offsetAt(range.end) : text.length;
  const edits: Edit[] = [];
  for (const block of blocksOf(reading, text)) {
    for (const edit of alignBlock(block)) {
      const isInRange = edit.start < to && lineEndAt(text, edit.end) >= from;
      if (isInRange && edit.text !== text.slice(edit.start, edit.end)) edits.push(edit);
    }
  }
  if (edits.length === 0) return [];
  const after = readingAfter(document, edits);
  if (after.format !== reading.format || !keepsGraph(reading, after)) return [];
  if (edits.length <= MOST_EDITS) return toTextEdits(document, edits);
  return toTextEdits(document, [{ start: 0, end: text.length, text: edited(text, edits) }]);
}

/** The rows between blank lines, without headers, comment lines and lines with errors. */
function* blocksOf(reading: Reading, text: string): Iterable<Row[]> {
  const errors = reading.problems.filter(({ severity }) => severity === 'error');
  const faultyLines = new Set(errors.map(({ line }) => line));
  const firstUnlisted = errors.find(({ code }) => code === 'more-problems')?.line ?? Infinity;
  const bodyStart = reading.statementsStart ?? reading.metis?.header.edges.end ?? 0;
  const lexer = new Lexer(text);
  let block: Row[] = [];
  while (lexer.nextLine() && lexer.line < firstUnlisted) {
    if (lexer.lineStart < bodyStart || faultyLines.has(lexer.line)) continue;
    if (lexer.skipToField()) {
      const start = lexer.lineStart + (lexer.lineStart === 0 && text.startsWith('\ufeff') ? 1 : 0);
      const cells = cellsOf(lexer, reading);
      block.push({ ...cells, start, end: lexer.position, hasComment: lexer.stoppedAtComment() });
    } else if (!lexer.stoppedAtComment()) {
      yield block;
      block = [];
    }
  }
  yield block;
}

function cellsOf(lexer: Lexer, { metis }: Reading): Cells {
  const afterSign = afterTermSign(lexer.text, lexer.position);
  if (afterSign >= 0) {
    const name =
      lexer.text.slice(lexer.position, afterSign - 1).trim() +
      (lexer.text[afterSign - 1] === '=' ? ' =' : ':');
    lexer.position = afterSign;
    return { kind: 'term', cells: [name, ...remainingFields(lexer)] };
  }
  if (metis) return { kind: 'metis', cells: remainingFields(lexer) };

  const parts = remainingParts(lexer);
  if (parts[1]?.token === Token.At) return { kind: 'position', cells: parts.map(({ text }) => text) };
  const edge = asEdge(parts);
  // Words keep their order, so whatever follows the weight is one cell.
  const rest = edge.target ? parts.slice(parts.indexOf(edge.target) + 1) : [];
  const weight = rest[0] === weightPart(edge) ? rest.shift()?.text : '';
  const cells = [
    edge.source.text,
    edge.link?.text,
    edge.target?.text,
    weight,
    rest.map(({ text }) => text).join(' '),
  ];
  return { kind: 'edge', cells: cells.map((cell) => cell ?? '') };
}

function remainingFields(lexer: Lexer): string[] {
  const fields: string[] = [];
  while (lexer.nextField()) fields.push(lexer.field());
  return fields;
}

function alignBlock(block: readonly Row[]): Edit[] {
  const laidOut = Object.entries(NUMBER_COLUMNS).flatMap(([kind, isNumber]) => {
    const rows = block.filter((row) => row.kind === kind);
    return aligned(
      rows.map(({ cells }) => cells),
      isNumber,
    ).map((code, at) => ({ row: rows[at], code }));
  });
  const widest = laidOut
    .map(({ row, code }) => (row.hasComment ? displayWidth(code) : 0))
    .reduce((most, width) => (width > LAST_COMMENT_COLUMN ? most : Math.max(most, width)), 0);
  return laidOut.map(({ row, code }) => {
    const gap = row.hasComment ? Math.max(0, widest - displayWidth(code)) + COMMENT_GAP : 0;
    return replacing(row, code + ' '.repeat(gap));
  });
}
