import { Scanner } from '../../formats/core/scanner';
import { entryAt } from '../../formats/edge-entries';
import type { MetisLayout, Reading } from '../../formats/reading';
import { type Edit, inserting, lineBreakOf } from '../edits';
import type { GraphDocument } from '../graph-document';
import { type Fixer, offer } from './fix';

export const addReverse: Fixer = (document, problem) => {
  const { entries, graph, metis } = document.reading;
  const entry = entryAt(entries, problem.start);
  if (!metis || entry === undefined) return [];
  const edge = entries.edge[entry];
  const all = oneWayEntries(document.reading);
  const own = all.filter((other) => entries.edge[other] === edge);
  const title = `Add ${graph.source[edge] + 1} to the line of vertex ${graph.target[edge] + 1}`;
  return [
    ...offer(title, mirroring(document, metis, own)),
    ...(all.length > own.length ? offer('Add every missing reverse', mirroring(document, metis, all)) : []),
  ];
};

/** The entries of the edges that only their source lists. */
function oneWayEntries(reading: Reading): number[] {
  const { entries, graph } = reading;
  const lineStarts = reading.metis?.lineStarts ?? [];
  const isMirrored = new Uint8Array(graph.edgeCount);
  entries.edge.forEach((edge, entry) => {
    // The source lists an edge first, so an entry beyond its line is the target's.
    if (entries.start[entry] >= (lineStarts[graph.source[edge] + 1] ?? Infinity)) isMirrored[edge] = 1;
  });
  return [...entries.edge.keys()].filter((entry) => isMirrored[entries.edge[entry]] === 0);
}

function mirroring(document: GraphDocument, metis: MetisLayout, oneWay: readonly number[]): Edit[] {
  const { entries, graph } = document.reading;
  const text = document.text.getText();
  const additions = new Map<number, string>();
  for (const entry of oneWay) {
    const edge = entries.edge[entry];
    const weight = text.slice(entries.start[entry], entries.end[entry]).replace(/^\d+/, '');
    const target = graph.target[edge];
    additions.set(target, `${additions.get(target) ?? ''} ${graph.source[edge] + 1}${weight}`);
  }
  return Array.from(additions, ([vertex, addition]) => appending(text, metis, vertex, addition));
}

function appending(
  text: string,
  { header, lineStarts }: MetisLayout,
  vertex: number,
  addition: string,
): Edit {
  const wholeLine = (' 1'.repeat(header.leadingFields) + addition).trimStart();
  if (vertex >= lineStarts.length) {
    const lineBreak = lineBreakOf(text);
    return inserting(text.length, /[\r\n]$/.test(text) ? wholeLine + lineBreak : lineBreak + wholeLine);
  }
  const start = lineStarts[vertex];
  const scanner = new Scanner(text, start);
  return scanner.nextField() ? inserting(scanner.restFrom(start).end, addition) : inserting(start, wholeLine);
}
