import { Scanner } from '../../formats/core/scanner';
import { findCountHeader } from '../../formats/count-header';
import { readBelowHeader } from '../../formats/language/graph-language';
import { afterTermSign } from '../../formats/language/terms';
import { firstError, type MetisHeader, type Problem } from '../../formats/reading';
import { confirmed, type Edit, readingAfter, replacing } from '../edits';
import type { GraphDocument } from '../graph-document';
import { type Fixer, offer } from './fix';

export const correctCount: Fixer = (document, problem) => {
  if (problem.found === undefined) return [];
  const edits = confirmed(
    document,
    [replacing(problem, String(problem.found))],
    (after) => !firstError(after),
  );
  return offer(`Change the header's count to ${problem.found}`, edits);
};

export const correctVertexCount: Fixer = (document, problem) => {
  const { metis } = document.reading;
  if (!metis) return correctCount(document, problem);
  const { header } = metis;
  const count = countVertexLines(document.text.getText(), header);
  const edits = [replacing(header.vertices, String(count))];
  const found = edgeCountProblem(document, edits)?.found;
  if (found !== undefined) edits.push(replacing(header.edges, String(found)));
  // A neighbour beyond the last line means that lines are missing, and the header is right.
  const safe = confirmed(
    document,
    edits,
    (after) => !after.problems.some(({ code }) => code === 'bad-vertex'),
  );
  return offer(`Change the header's vertex count to ${count}`, safe);
};

export const correctCountHeader: Fixer = (document) => {
  const text = document.text.getText();
  const header = findCountHeader(text);
  if (!header) return [];
  const { names, edgeRows } = readBelowHeader(text, document.readOptions, header.lastLine);
  const vertexCount = Math.max(header.vertices.count, names.count);
  const edits = [replacing(header.vertices, String(vertexCount)), replacing(header.edges, String(edgeRows))];
  const isHeader = readingAfter(document, edits).format === 'edgelist';
  return isHeader ? offer(`Change the header's counts to ${vertexCount} and ${edgeRows}`, edits) : [];
};

/** Edits that remove `rows` statements of edges, with what keeps the header's count true. */
export function withRecount(document: GraphDocument, edits: readonly Edit[], rows: number): readonly Edit[] {
  const { statementsStart } = document.reading;
  if (statementsStart === undefined) {
    // The header stands above the edits, so they do not move it.
    const problem = edgeCountProblem(document, edits);
    return problem ? [replacing(problem, String(problem.found)), ...edits] : edits;
  }
  const header = statementsStart > 0 ? findCountHeader(document.text.getText()) : undefined;
  return header ? [replacing(header.edges, String(header.edges.count - rows)), ...edits] : edits;
}

function edgeCountProblem(document: GraphDocument, edits: readonly Edit[]): Problem | undefined {
  const { problems } = readingAfter(document, edits, document.reading.format);
  return problems.find(({ code, found }) => code === 'edge-count' && found !== undefined);
}

/** Blank lines are vertices, except for final ones that the header does not count. */
function countVertexLines(text: string, { vertices }: MetisHeader): number {
  const scanner = new Scanner(text, vertices.start);
  let lines = 0;
  let lastFilled = 0;
  for (scanner.nextLine(); scanner.nextLine();) {
    if (!scanner.nextField()) lines += scanner.stoppedAtComment() ? 0 : 1;
    else if (afterTermSign(text, scanner.start) < 0) lastFilled = ++lines;
  }
  return Math.max(lastFilled, Math.min(lines, vertices.count));
}
