// Between places in a text and the edges and vertices of its graph.
import { lineEndAt, lineStartAt } from '../../formats/core/characters';
import { entryAt, entrySpan, firstEntryFrom } from '../../formats/edge-entries';
import type { Span } from '../../formats/reading';
import type { Item } from '../../protocol/preview-messages';
import type { GraphDocument } from '../graph-document';
import { mentionNear, vertexLine } from '../mentions';
import { definitionOf } from './navigation';

/** In an edge's text that is the edge, unless exactly a name is selected. Beside it, the line's first edge. */
export function itemAt(document: GraphDocument, selection: Span): Item | undefined {
  const { reading } = document;
  const { entries } = reading;
  const { start } = selection;
  const isSelected = (span: Span | undefined): boolean => span?.start === start && span.end === selection.end;

  const owner = reading.lineOwnerAt?.(start);
  const touched = entryAt(entries, start);
  // One entry may start just where another ends.
  const entry = touched !== undefined && entries.start[touched + 1] === start ? touched + 1 : touched;
  if (entry !== undefined && isSelected(entrySpan(entries, entry))) return { edge: entries.edge[entry] };
  if (owner !== undefined && isSelected(vertexLine(document, owner))) return { vertex: owner };
  const mention = mentionNear(reading, start);
  if (mention && (entry === undefined || isSelected(mention))) return { vertex: mention.vertex };
  if (entry !== undefined) return { edge: entries.edge[entry] };
  if (owner !== undefined) return { vertex: owner };

  const text = document.text.getText();
  const first = firstEntryFrom(entries, lineStartAt(text, start));
  const isOnLine = first < entries.count && entries.start[first] <= lineEndAt(text, start);
  return isOnLine ? { edge: entries.edge[first] } : undefined;
}

/** Where the text first states an edge, or defines a vertex. */
export function placeOf(document: GraphDocument, item: Item): Span | undefined {
  if ('vertex' in item) return definitionOf(document, item.vertex);
  const { entries } = document.reading;
  const entry = entries.edge.subarray(0, entries.count).indexOf(item.edge);
  return entry < 0 ? undefined : entrySpan(entries, entry);
}
