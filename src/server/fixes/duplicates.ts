import { isBlank, lineStartAt } from '../../formats/core/characters';
import { Scanner } from '../../formats/core/scanner';
import { entryAt, entrySpan } from '../../formats/edge-entries';
import { Lexer } from '../../formats/language/lexer';
import { asEdge, remainingParts, weightPart } from '../../formats/language/line-parts';
import type { Reading, Span } from '../../formats/reading';
import { FORMATS } from '../../formats/registry';
import { CONSTRAINT_WORDS } from '../../formats/writers/writer';
import { confirmed, type Edit, keepsGraph, keepsSize, replacing } from '../edits';
import type { GraphDocument } from '../graph-document';
import { withRecount } from './counts';
import { type Fix, type Fixer, offer } from './fix';

export const fixRepeat: Fixer = (document, problem) => mergeFixes(document, problem, false);

export const fixParallel: Fixer = (document, problem) => {
  // In METIS, dropping one end alone would leave the two at odds.
  const drop = document.reading.metis
    ? undefined
    : checked(document, [removing(document, problem)], 1, keepsSize);
  return [...mergeFixes(document, problem, true), ...offer('Drop this duplicate, and its weight', drop)];
};

export const fixLoop: Fixer = (document, problem) => {
  const drop = checked(document, [removing(document, problem)], 1);
  if (drop) return offer('Drop this loop', drop);
  const { reading } = document;
  const mention = reading.statementsStart === undefined ? undefined : reading.vertexAt(problem.start);
  const edits = mention && checked(document, [replacing({ start: mention.end, end: problem.end }, '')], 1);
  return offer('Drop this loop, and keep its vertex', edits);
};

function mergeFixes(document: GraphDocument, problem: Span, isParallel: boolean): Fix[] {
  const { entries, graph, edgeLine } = document.reading;
  const entry = entryAt(entries, problem.start);
  if (entry === undefined) return [];
  const edge = entries.edge[entry];
  const duplicated = duplicatedEdges(document.reading);
  const title = isParallel
    ? `Merge into line ${edgeLine[edge]}, with the weight ${graph.weight[edge]}`
    : `Drop the repeats of line ${edgeLine[edge]}`;
  const fixes = offer(
    title,
    merging(
      document,
      [...duplicated].filter(([other]) => other === edge),
    ),
  );
  // Unread weights may differ, and would all be lost unseen.
  if (duplicated.size < 2 || document.readOptions.unweighted) return fixes;
  return [
    ...fixes,
    ...offer(`Merge the duplicates of all ${duplicated.size} edges`, merging(document, [...duplicated])),
  ];
}

/** edge → its entries, if it has more than the format asks for */
function duplicatedEdges({ entries, graph, metis }: Reading): Map<number, Span[]> {
  const counts = new Int32Array(graph.edgeCount);
  for (const edge of entries.edge) counts[edge]++;
  const duplicated = new Map<number, Span[]>();
  entries.edge.forEach((edge, entry) => {
    if (counts[edge] <= (metis ? 2 : 1)) return;
    if (!duplicated.has(edge)) duplicated.set(edge, []);
    duplicated.get(edge)?.push(entrySpan(entries, entry));
  });
  return duplicated;
}

/** Keeps each edge's first entry, or in METIS the first at each end, and makes it say what all of them did. */
function merging(document: GraphDocument, edges: readonly [number, Span[]][]): readonly Edit[] | undefined {
  const removals: Edit[] = [];
  const restatements: Edit[] = [];
  for (const [edge, spans] of edges) {
    const owners = new Set<number | undefined>();
    const differ = new Set(spans.map((span) => tailOf(document, span).text)).size > 1;
    for (const span of spans) {
      const owner = document.reading.lineOwnerAt?.(span.start);
      if (owners.has(owner)) removals.push(removing(document, span));
      else if (differ) restatements.push(...restating(document, span, edge));
      owners.add(owner);
    }
  }
  return checked(document, [...restatements, ...removals], removals.length);
}

/** What an entry says after its vertices. Outside the language that is its last field, if it has one to spare. */
function tailOf({ reading, text }: GraphDocument, { start, end }: Span): Edit {
  const written = text.getText().slice(start, end);
  let length =
    /\s\S+$/.exec(written.split(/\s+/).length > (reading.metis ? 1 : 2) ? written : '')?.[0].length ?? 0;
  if (reading.statementsStart !== undefined) {
    const { target } = asEdge(remainingParts(new Lexer(written)));
    length = end - (reading.vertexAt(start + (target?.start ?? 0))?.end ?? end);
  }
  return { start: end - length, end, text: written.slice(written.length - length) };
}

function restating(document: GraphDocument, span: Span, edge: number): Edit[] {
  const { reading, readOptions } = document;
  const tail = tailOf(document, span);
  const isLanguage = reading.statementsStart !== undefined;
  const written = isLanguage
    ? weightPart(asEdge(remainingParts(new Lexer(`a b ${tail.text}`))))?.text
    : tail.text.trim();
  const hasCommas =
    readOptions.decimal === 'comma' || reading.problems.some(({ code }) => code === 'decimal-comma');
  const weight = reading.graph.weight[edge];
  const isKept = readOptions.unweighted || (!written && weight === 1);
  const words = [isKept ? written : String(weight).replace('.', hasCommas ? ',' : '.')];
  if (isLanguage) words.push(CONSTRAINT_WORDS[reading.graph.constraint[edge]]);
  const gap = /^\s+/.exec(tail.text)?.[0] ?? ' ';
  const text = words.filter(Boolean).join(' ');
  return [replacing(tail, text && gap + text)];
}

/** Removes an entry: in METIS from its line, elsewhere with its line. A comment stays. */
function removing({ reading, text: document }: GraphDocument, span: Span): Edit {
  const text = document.getText();
  const lineStart = lineStartAt(text, span.start);
  const scanner = new Scanner(text, span.end);
  if (reading.metis) {
    let { start } = span;
    while (start > lineStart && isBlank(text.charCodeAt(start - 1))) start--;
    if (start === lineStart) scanner.skipToField();
    return { start, end: scanner.position, text: '' };
  }
  scanner.nextLine();
  scanner.restFrom(span.end);
  if (!scanner.stoppedAtComment()) scanner.nextLine();
  return { start: lineStart, end: scanner.position, text: '' };
}

function checked(
  document: GraphDocument,
  edits: readonly Edit[],
  removedRows: number,
  keeps = keepsGraph,
): readonly Edit[] | undefined {
  const { reading } = document;
  // Their entries are not lines, and hold attributes that are not read.
  if (FORMATS.find(({ name }) => name === reading.format)?.isStructured || edits.length === 0)
    return undefined;
  // Two entries on one line, as in Pajek's lists, would remove it twice.
  if (new Set(edits.map(({ start }) => start)).size < edits.length && !reading.metis) return undefined;
  return confirmed(document, withRecount(document, edits, removedRows), (after) => keeps(reading, after));
}
