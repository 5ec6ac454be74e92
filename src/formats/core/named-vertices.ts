import type { ReadOptions, Span, VertexMention } from '../reading';
import { lastAtMost } from './arrays';
import { EntryList } from './entry-list';
import type { GraphBuilder, Vertices } from './graph-builder';
import { MAX_VERTICES } from './limits';
import { NameTable } from './name-table';

/** The places where a text names its vertices. They must be added in text order. */
export class MentionList {
  private readonly places = new EntryList(64);

  add(vertex: number, { start, end }: Span): void {
    this.places.add(vertex, start, end);
  }

  readonly vertexAt = (offset: number): VertexMention | undefined => {
    const { places } = this;
    const at = lastAtMost(places.start, places.count, offset);
    return at >= 0 && offset < places.end[at] ? { vertex: places.edge[at], ...places.span(at) } : undefined;
  };
}

/** Numbers vertices as their names come up, and remembers each mention. */
export class NamedVertices {
  readonly names: NameTable;
  private readonly mentions = new MentionList();
  private isFull = false;

  /** `spelling` has the options that say which names are one. */
  constructor(
    text: string,
    private readonly builder: GraphBuilder,
    spelling: ReadOptions = builder.options,
  ) {
    this.names = new NameTable(text, spelling);
  }

  /** The vertex of a name that the text spells at `span`, or -1 if it is faulty or a skipped gap. */
  mention(name: string, span: Span): number {
    const { names, builder } = this;
    if (this.isFull) return -1;
    if (name === '') {
      builder.problems.error('empty-name', 'A name cannot be empty.', span);
      return -1;
    }
    const vertex = names.intern(name, span.start);
    if (vertex >= 0) this.mentions.add(vertex, span);
    this.isFull = names.count > MAX_VERTICES;
    if (this.isFull) builder.refuseMoreVertices(span);
    return vertex;
  }

  vertices(): Vertices {
    const { names, mentions } = this;
    return { count: names.count, vertexName: (vertex) => names.nameOf(vertex), vertexAt: mentions.vertexAt };
  }
}
