import { lastAtMost } from './core/arrays';
import type { Entries, Reading, Span } from './reading';

interface EntryChains {
  /** edge → its first entry */
  readonly first: Int32Array;
  /** entry → the next one of the same edge, or -1 */
  readonly next: Int32Array;
}

const chains = new WeakMap<Entries, EntryChains>();

/** An edge's entries, in text order. */
export function entriesOf(reading: Reading, edge: number): number[] {
  if (!chains.has(reading.entries)) chains.set(reading.entries, chainsOf(reading));
  const { first, next } = chains.get(reading.entries) as EntryChains;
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

export interface CountedLink {
  readonly entry: number;
  readonly weight: number;
}

/** An edge's links, without the entries that only repeat one or state its way back. */
export function linksOf(reading: Reading, edge: number): CountedLink[] {
  const entries = entriesOf(reading, edge);
  const parallel = entries.flatMap((entry) => {
    const weight = reading.parallelLinks.get(entry);
    return weight === undefined ? [] : { entry, weight };
  });
  return parallel.length > 0 ? parallel : [{ entry: entries[0], weight: reading.graph.weight[edge] }];
}
