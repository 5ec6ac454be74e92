import { guarded } from '../table/formula-guard';
import { omissions } from './losses';
import { writableNames } from './names';
import { CONSTRAINT_WORDS, measuresOf, type Writable, type Written } from './writer';

export function writeCsv(reading: Writable): Written {
  const { names, losses } = writableNames(reading, 'CSV', (name) => name.replace(/\r\n?/g, '\n'));
  return {
    lines: rows(reading, names.map(csvCell)),
    losses: [...losses, ...omissions(reading, 'CSV', ['isolated', 'positions'])],
  };
}

function* rows(reading: Writable, cells: readonly string[]): Generator<string> {
  const { graph, edgeFields = [] } = reading;
  const measures = measuresOf(reading);
  const hasConstraints = graph.constraint.some(Boolean);
  yield `source,target,weight${measures.map(([name]) => `,${name}`).join('')}${hasConstraints ? ',constraint' : ''}${edgeFields.map(({ name }) => `,${csvCell(name)}`).join('')}`;
  for (let e = 0; e < graph.edgeCount; e++) {
    const constraint = hasConstraints ? `,${CONSTRAINT_WORDS[graph.constraint[e]]}` : '';
    const others = edgeFields.map(
      ({ at, isNumeric }) => `,${isNumeric ? (at(e) ?? '') : csvCell(at(e) ?? '')}`,
    );
    yield `${cells[graph.source[e]]},${cells[graph.target[e]]},${graph.weight[e]}${measures.map(([, values]) => `,${values[e]}`).join('')}${constraint}${others.join('')}`;
  }
}

/** Any usual separator, a comment's mark, and white space that a reader would trim or change. */
const NEEDS_QUOTES = /[",;]|^[ #%/]| $|[^\S ]|\u200b/;

/** Text as a CSV cell that stays text in a spreadsheet, and that our reader reads back as it was. */
export function csvCell(text: string): string {
  const cell = guarded(text);
  return NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
