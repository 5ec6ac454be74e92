import { readFileSync } from 'node:fs';

/** The rows of a tab-separated table, each as a function from a heading to its cell. A missing cell is an error. */
export function readReferenceTable(file: string) {
  const [headings, ...rows] = readFileSync(file, 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return rows.map((cells, index) => (heading: string) => {
    const cell = cells[headings.indexOf(heading)]?.trim();
    if (!cell) throw new Error(`${file}:${index + 2}: the column '${heading}' is missing.`);
    return cell;
  });
}
