import { guarded } from '../table/formula-guard';

/** Any usual separator, a comment's mark, and white space that a reader would trim or change. */
const NEEDS_QUOTES = /[",;]|^[ #%/]| $|[^\S ]|\u200b/;

/** Text as a CSV cell that stays text in a spreadsheet, and that our reader reads back as it was. */
export function csvCell(text: string): string {
  const cell = guarded(text);
  return NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
