import { lineEndAt } from '../../formats/core/characters';
import { entrySpan, firstEntryFrom } from '../../formats/edge-entries';
import type { Span } from '../../formats/reading';
import { Role } from '../../graph/domination';
import type { LineRange, MarkKind, Marks, TextRange } from '../../protocol/server-messages';
import { mentionsBetween } from '../mentions';
import { type GraphDocument, textRange } from '../graph-document';
import type { PlacedSolution } from '../placed-solution';
import { deservesNote, type NotedLine, noteOn } from './notes';
import { chosenHomes } from './site-places';

/** One METIS line can hold any number of entries, and thousands of decorations slow the editor. */
export const MOST_MARKS_OF_A_KIND = 3000;

/** The solution's marks in some lines, which must be in order and must not overlap. */
export function marksIn(document: GraphDocument, lines: readonly LineRange[]): Marks | null {
  const { reading, solution } = document;
  if (!solution) return null;

  const ranges: Record<MarkKind, TextRange[]> = { chosen: [], dominated: [], undominated: [], stale: [] };
  const notedLines = new Map<number, NotedLine>();
  const note = (line: number, site: number): void => {
    if (!notedLines.get(line)?.sites.add(site)) notedLines.set(line, { line, sites: new Set([site]) });
  };
  for (const entry of entriesIn(document, lines)) {
    const edge = reading.entries.edge[entry];
    const kind = markKind(solution, solution.roles[edge]);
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
    if (deservesNote(document, solution, edge)) note(start.line, edge);
  }
  const { vertexRoles } = solution;
  for (const span of vertexRoles ? spansOf(document, lines) : []) {
    for (const mention of mentionsBetween(document, span)) {
      const kind = markKind(solution, vertexRoles?.[mention.vertex]);
      if (kind && ranges[kind].length < MOST_MARKS_OF_A_KIND)
        ranges[kind].push(textRange(document.rangeOf(mention)));
    }
    for (const [vertex, { start }] of chosenHomes(document, solution))
      if (span.start <= start && start < span.end) note(document.text.positionAt(start).line, vertex);
  }

  const notes = Array.from(notedLines.values(), (noted) => noteOn(document, solution, noted));
  return { version: document.text.version, ranges, notes };
}

function spansOf({ text }: GraphDocument, lines: readonly LineRange[]): Span[] {
  const startOf = (line: number): number => text.offsetAt({ line, character: 0 });
  return lines.map(({ first, last }) => ({ start: startOf(first), end: startOf(last + 1) }));
}

function* entriesIn(document: GraphDocument, lines: readonly LineRange[]): Iterable<number> {
  const { entries } = document.reading;
  for (const { start, end } of spansOf(document, lines))
    for (
      let entry = firstEntryFrom(entries, start);
      entry < entries.count && entries.start[entry] < end;
      entry++
    )
      yield entry;
}

/** A stale solution only shows what it chose: it says nothing of what is dominated now. */
function markKind({ stale }: PlacedSolution, role: number = Role.None): MarkKind | undefined {
  if (role === Role.Chosen) return stale ? 'stale' : 'chosen';
  if (stale || role === Role.None) return undefined;
  return role === Role.Undominated ? 'undominated' : 'dominated';
}
