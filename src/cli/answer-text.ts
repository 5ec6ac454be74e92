// Answers as text for a terminal.
import { shortened } from '../formats/core/characters';
import { type Answer, kindNamed, type SolutionKindName } from '../questions/questions';
import { readingLines } from '../report/wording';
import { neutralised } from './output';

/** A table of the chosen edges, and then the conclusion, which so stays on the screen. */
export function solutionLines({ question, report }: Answer<SolutionKindName>): string[] {
  const rows = report.edges.map(({ source, target, sourceLabel, targetLabel, weight, line }) => [
    `${shownName(source, sourceLabel)} -- ${shownName(target, targetLabel)}`,
    `${weight}`,
    `${line}`,
  ]);
  return [
    ...tableLines(['Edge', 'Weight', 'Line'], rows),
    ...readingLines(report.reading),
    ...kindNamed(question.kind).conclusion(question, report),
  ];
}

function shownName(name: string, label?: string): string {
  const written = /[\s"]|--/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name;
  return neutralised(label === undefined ? written : `${written} (${shortened(label, 30)})`);
}

/** Longer cells stick out rather than widen every row. */
const WIDEST_COLUMN = 60;

/** Aligned columns, the first to the left and the others to the right, and an empty line. Nothing without rows. */
export function tableLines(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const widths = headings.map((heading, column) =>
    Math.min(
      WIDEST_COLUMN,
      rows.reduce((width, row) => Math.max(width, row[column].length), heading.length),
    ),
  );
  const lineOf = (row: readonly string[]): string =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
      .join('  ');
  return [lineOf(headings), ...rows.map(lineOf), ''];
}
