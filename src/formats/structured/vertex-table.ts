import { lastAtMost } from '../core/arrays';
import { quoted } from '../core/characters';
import type { EntryList } from '../core/entry-list';
import type { Vertices } from '../core/graph-builder';
import { NameTable } from '../core/name-table';
import type { TextList } from '../core/text-list';
import type { Statements } from './statements';

/** Numbers the vertices: the declared ones first, in the order of their declarations. */
export class VertexTable {
  /** key → its vertex */
  readonly vertexOf: Int32Array;
  /** vertex → its key */
  readonly keyOf: Int32Array;
  private count: number;

  constructor(private readonly statements: Statements) {
    const { keys, declaration, declaredCount } = statements;
    this.vertexOf = new Int32Array(keys.count);
    this.keyOf = new Int32Array(keys.count);
    this.count = declaredCount;
    const bySpacing = declaredCount < keys.count ? this.declaredBySpacing() : undefined;
    for (let key = 0; key < keys.count; key++) {
      const alike =
        declaration[key] > 0 || !bySpacing?.size ? undefined : bySpacing.get(this.plainlySpaced(key));
      const vertex = alike ?? (declaration[key] > 0 ? declaration[key] - 1 : this.count++);
      this.vertexOf[key] = vertex;
      if (alike === undefined) this.keyOf[vertex] = key;
    }
  }

  /** In a file that is not whole, the missing declarations may lie in the unread part. */
  finish(text: string, isWhole: boolean): Vertices {
    const { count, keyOf, vertexOf, statements } = this;
    const { keys, labels, declaredCount, mentions } = statements;
    if (count > declaredCount && declaredCount > 0 && isWhole && statements.declaresNodes) {
      const key = keyOf[declaredCount];
      const more = count - declaredCount - 1;
      const message = `No node has the id ${quoted(keys.nameOf(key))}. It is added as a vertex${more > 0 ? `, with ${more} more of its kind` : ''}.`;
      statements.problems.warning('undeclared-vertex', message, keys.spanOf(key));
    }
    const areLabelled = statements.areNamedByLabels && areDistinct(text, labels, keyOf.subarray(0, count));
    const vertexName = (vertex: number): string =>
      (areLabelled && labels.nameAt(keyOf[vertex])) || keys.nameOf(keyOf[vertex]);
    const vertexLabel = (vertex: number): string | undefined => {
      const label = labels.nameAt(keyOf[vertex]);
      return label === vertexName(vertex) ? undefined : label;
    };
    return { count, vertexName, vertexLabel, vertexAt: finder(mentions, vertexOf) };
  }

  /** A declared id with plain spacing → its vertex, or undefined if several ids share it. */
  private declaredBySpacing(): Map<string, number | undefined> {
    const bySpacing = new Map<string, number | undefined>();
    this.statements.declaration.forEach((place, key) => {
      if (place === 0) return;
      const plain = this.plainlySpaced(key);
      bySpacing.set(plain, bySpacing.has(plain) ? undefined : place - 1);
    });
    return bySpacing;
  }

  /** Without stray or no-break spaces, in which an end may differ from its node. */
  private plainlySpaced(key: number): string {
    return this.statements.keys.nameOf(key).trim().replace(/\s+/g, ' ');
  }
}

/** Whether each of the keys has a label of its own. */
function areDistinct(text: string, labels: TextList, keys: Int32Array): boolean {
  if (labels.isEmpty) return false;
  const seen = new NameTable(text);
  return keys.every((key, place) => {
    const label = labels.get(key);
    return label && seen.intern(labels.nameAt(key) ?? '', label.start) === place;
  });
}

/** Sorts the mentions at the first look-up, which the command line never makes. */
function finder(mentions: EntryList, vertexOf: Int32Array): Vertices['vertexAt'] {
  let order: Int32Array | undefined;
  let starts: Int32Array | undefined;
  return (offset) => {
    const { count, start, end, edge: key } = mentions;
    order ??= new Int32Array(count).map((_, i) => i).sort((a, b) => start[a] - start[b]);
    starts ??= order.map((mention) => start[mention]);
    const place = lastAtMost(starts, count, offset);
    if (place < 0 || offset >= end[order[place]]) return undefined;
    return { vertex: vertexOf[key[order[place]]], ...mentions.span(order[place]) };
  };
}
