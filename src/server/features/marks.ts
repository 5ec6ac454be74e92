import { lineEndAt } from '../../formats/core/characters';
import { entrySpan, firstEntryFrom } from '../../formats/edge-entries';
import { EdgeRole } from '../../graph/domination';
import type { LineRange, MarkKind, Marks, TextRange } from '../../protocol/server-messages';
import { type GraphDocument, textRange } from '../graph-document';
import type { PlacedSolution } from '../placed-solution';
import { deservesNote, type NotedLine, noteOn } from './notes';

/** One METIS line can hold any number of entries, and thousands of decorations slow the editor. */
export const MOST_MARKS_OF_A_KIND = 3000;

/** The solution's marks in some lines, which must be in order and must not overlap. */
export function marksIn(document: GraphDocument, lines: readonly LineRange[]): Marks | null {
  const { reading, solution } = document;
  if (!solution) return null;

  const ranges: Record<MarkKind, TextRange[]> = { chosen: [], dominated: [], undominated: [], stale: [] };
  const notedLines = new Map<number, NotedLine>();
  for (const entry of entriesIn(document, lines)) {
    const edge = reading.entries.edge[entry];
    const kind = markKind(solution, edge);
    if (!kind || ranges[kind].length === MOST_MARKS_OF_A_KIND) continue;
    const { start, end } = document.rangeOf(entrySpan(reading.entries, entry));
    // Each line of a range would get its own box and icon, so only fading covers more than an entry's first line.
    const isCut = end.line > start.line && kind !== 'undominated';
    const { text } = document;
    ranges[kind].push(
      textRange({
        start,
        end: isCut ? text.positionAt(lineEndAt(text.getText(), text.offsetAt(start))) : end,
      }),
    );
    if (!deservesNote(document, solution, edge)) continue;
    const noted = notedLines.get(start.line) ?? { line: start.line, edges: new Set() };
    notedLines.set(start.line, noted);
    noted.edges.add(edge);
  }

  const notes = Array.from(notedLines.values(), (noted) => noteOn(document, solution, noted));
  return { version: document.text.version, ranges, notes };
}

function* entriesIn(
  { reading: { entries }, text }: GraphDocument,
  lines: readonly LineRange[],
): Iterable<number> {
  for (const { first, last } of lines) {
    const end = text.offsetAt({ line: last + 1, character: 0 });
    let entry = firstEntryFrom(entries, text.offsetAt({ line: first, character: 0 }));
    for (; entry < entries.count && entries.start[entry] < end; entry++) yield entry;
  }
}

/** A stale solution only shows what it chose: it says nothing of what is dominated now. */
function markKind({ roles, stale }: PlacedSolution, edge: number): MarkKind | undefined {
  if (roles[edge] === EdgeRole.Chosen) return stale ? 'stale' : 'chosen';
  if (stale) return undefined;
  return roles[edge] === EdgeRole.Dominated ? 'dominated' : 'undominated';
}
