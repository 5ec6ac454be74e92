import { lastAtMost } from './core/arrays';
import type { Entries, Reading, Span } from './reading';

interface EntryChains {
  /** edge → its first entry */
  readonly first: Int32Array;
  /** entry → the next one of the same edge, or -1 */
  readonly next: Int32Array;
}

const chains = new WeakMap<Reading, EntryChains>();

/** An edge's entries, in text order. */
export function entriesOf(reading: Reading, edge: number): number[] {
  if (!chains.has(reading)) chains.set(reading, chainsOf(reading));
  const { first, next } = chains.get(reading) as EntryChains;
  const found: number[] = [];
  for (let entry = first[edge]; entry >= 0; entry = next[entry]) found.push(entry);
  return found;
}

function chainsOf({ entries, graph }: Reading): EntryChains {
  const first = new Int32Array(graph.edgeCount).fill(-1);
  const next = new Int32Array(entries.count);
  for (let entry = entries.count - 1; entry >= 0; entry--) {
    next[entry] = first[entries.edge[entry]];
    first[entries.edge[entry]] = entry;
  }
  return { first, next };
}

/** The first entry that ends at or after the offset, or `entries.count` if none does. */
export function firstEntryFrom(entries: Entries, offset: number): number {
  return lastAtMost(entries.end, entries.count, offset - 1) + 1;
}

/** The entry that holds the offset, counting the place just after its last character. */
export function entryAt(entries: Entries, offset: number): number | undefined {
  const entry = firstEntryFrom(entries, offset);
  return entry < entries.count && entries.start[entry] <= offset ? entry : undefined;
}

export function entrySpan(entries: Entries, entry: number): Span {
  return { start: entries.start[entry], end: entries.end[entry] };
}
