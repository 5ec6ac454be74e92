import { Lexer, Token } from '../language/lexer';
import { afterTermSign } from '../language/terms';

/** What the rows under a first line look like. */
export interface RowShape {
  readonly rows: number;
  /** In all the rows. */
  readonly fields: number;
  /** The rows that could be an edge. */
  readonly pairRows: number;
  /** The rows that do not start with two whole numbers, or a lone one. */
  readonly wordRows: number;
  /** How many fields the first row has. */
  readonly columns: number;
  /** Whether all rows have as many fields, and at least two. */
  readonly isEven: boolean;
  /** Whether the survey ended early, at rows of several lengths and too many numbers for an edge. */
  readonly isCutShort: boolean;
}

/** The most numbers on an edge's row. */
const EDGE_COLUMNS = 3;

export function surveyRows(text: string, headerLines: number): RowShape {
  const shape = { rows: 0, fields: 0, pairRows: 0, wordRows: 0, columns: 0, isEven: true, isCutShort: false };
  const lexer = new Lexer(text);
  let hasLongRow = false;
  while (lexer.nextLine() && !shape.isCutShort) {
    if (lexer.line <= headerLines || lexer.next() === Token.End) continue;
    if (lexer.whole < 0 && afterTermSign(text, lexer.start) >= 0) continue;
    let hasWord = lexer.whole < 0;
    let columns = 1;
    const second = lexer.next();
    if (second === Token.At) continue;
    if (second !== Token.End) {
      hasWord ||= lexer.whole < 0;
      for (columns = 2; lexer.nextField();)
        if (!lexer.isWord('required') && !lexer.isWord('forbidden')) columns++;
      shape.pairRows++;
    }
    if (shape.rows++ === 0) shape.columns = columns;
    shape.fields += columns;
    if (hasWord) shape.wordRows++;
    else if (columns > EDGE_COLUMNS) hasLongRow = true;
    if (columns !== shape.columns || columns < 2) shape.isEven = false;
    shape.isCutShort = hasLongRow && !shape.isEven;
  }
  return shape;
}
