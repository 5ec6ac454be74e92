import { quoted } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { readTermAt } from '../language/terms';
import type { Span } from '../reading';
import type { Layout } from './layout';
import { RowScanner, SPACES } from './rows';
import { filledCount, isRule } from './sample-rows';

/** How many cells a row may have, and which column shows whether it is data. */
export interface RowShape {
  readonly count: number;
  readonly mayBeShort: boolean;
  readonly keyColumn: number;
}

/** Walks a table's rows of data, and deals with every row that is anything else. */
export class BodyRows {
  readonly rows: RowScanner;

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
    private readonly shape: RowShape,
    private readonly builder: GraphBuilder,
  ) {
    const { problems } = builder;
    this.rows = new RowScanner(text, layout, layout.bodyStart.start, layout.bodyStart.line);
    for (const row of layout.preamble) {
      const message = 'This row is read as a title above the table, and is skipped.';
      if (row.kind === 'term') readTermAt(text, row.start, builder);
      else if (row.kind === 'comment') continue;
      else if (filledCount(row) > 1) problems.warning('title-row', message, row);
      else problems.notice('title-row', message, row);
    }
    if (layout.unitsRow)
      problems.warning(
        'units-row',
        'This row is read as the units or types of the columns, and is skipped.',
        layout.unitsRow,
      );
  }

  next(): boolean {
    while (this.rows.next()) if (this.isData()) return true;
    return false;
  }

  private isData(): boolean {
    const { rows, shape, layout } = this;
    const { problems } = this.builder;
    const isSpaced = layout.separator === SPACES;
    const fail = (code: string, message: string, place: Span = rows): boolean => {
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
    if (rows.count > shape.count || (rows.width < shape.count && !shape.mayBeShort)) {
      const held = isSpaced ? 'a space' : `a ${quoted(layout.separator)}`;
      const message = `This row has ${rows.count} cells, but the table has ${shape.count} columns. Quote a name or number that holds ${held}.`;
      return fail(rows.count > shape.count ? 'extra-field' : 'missing-field', message);
    }
    return !this.isFurniture();
  }

  /** Markdown's rule, or the header again where files were joined. With only two columns that could be an edge, and stays one. */
  private isFurniture(): boolean {
    const { rows, layout, text } = this;
    const column = this.shape.keyColumn;
    const cell = rows.filled(column);
    const titles = layout.header?.row.values;
    if (!cell || cell.whole >= 0 || !titles) return false;
    if (text.startsWith('-', cell.to - 1) || text.startsWith('-:', cell.to - 2)) return isRule(rows.values());
    if (titles.length < 3 || cell.to - cell.from !== titles[column]?.length) return false;
    if (cell.value() !== titles[column] || rows.values().join('\n') !== titles.join('\n')) return false;
    this.builder.problems.warning('repeated-header', 'This row repeats the header, and is skipped.', rows);
    return true;
  }
}
