import { Constraint, turned, Way } from '../../graph/graph';
import type { Terms } from '../../options/terms';
import {
  type Attributes,
  type DecimalMark,
  type Reading,
  type ReadOptions,
  type Space,
  type Span,
  UNWEIGHTED,
} from '../reading';
import { NO_ATTRIBUTES } from './attribute-columns';
import { quoted } from './characters';
import { EdgeTable } from './edge-table';
import { EntryList } from './entry-list';
import { MAX_EDGES, MAX_VERTICES } from './limits';
import { Links, tally } from './links';
import { type Measure, Measures, MEASURES, type Quantity } from './measures';
import type { NameTable } from './name-table';
import { ProblemList } from './problem-list';
import type { Scanner } from './scanner';
import { WeightReader } from './weight-reader';

/** How a format names its vertices and finds them in the text. */
export type Vertices = Pick<
  Reading,
  'vertexName' | 'vertexLabel' | 'vertexAt' | 'lineOwnerAt' | 'statementsStart' | 'metis'
> & { readonly count: number };

/** What a first reading and its joined tables have shown of each link, by its entry in that reading. */
export interface Overlay extends Partial<Record<Quantity, ArrayLike<number>>> {
  /** 0 for a link that is left out. */
  readonly isKept?: Uint8Array;
}

/** What a reader hands on to its builder besides the user's options. */
export interface DraftOptions extends ReadOptions {
  readonly keepsAttributes?: boolean;
  readonly overlay?: Overlay;
  /** Whether the options about sites, and about weights, have been kept from the links, and what those name. */
  readonly vertexOptions?: {
    readonly places: boolean;
    readonly weighs: boolean;
    readonly names: readonly (string | undefined)[];
  };
}

/** A text that has been read, before its doubts are raised and its links are weighed. */
export interface Draft {
  readonly builder: GraphBuilder;
  readonly vertices: Vertices;
  /** What to call the format, where the text shows more than its title says. */
  readonly title?: string;
  /** In a format that declares no vertices, where each new spelling makes one. */
  readonly names?: NameTable;
  /** If the reader can give them without reading the text again. */
  readonly attributes?: () => Attributes;
  /** The options that it has taken beyond those of its format, as a table with a geometry takes a layer's. */
  readonly takes?: readonly (keyof ReadOptions)[];
  /** What the reader took for granted, since the file has nothing to say it. */
  readonly assumes?: Assumptions;
}

export interface Assumptions {
  /** That this first row is a link, and holds no titles. */
  readonly firstRow?: Span & { readonly values: readonly string[] };
  /** That this row holds titles, of which these stand over the ends. */
  readonly titleRow?: Span & { readonly values: readonly string[] };
  /** That the untitled column of this number, from 1, holds weights. */
  readonly weightColumn?: number;
  /** That `#` starts a comment even before a letter. */
  readonly hashStartsComment?: boolean;
}

/** So many loops are remembered, to be drawn. */
const MOST_KEPT_LOOPS = 5000;

/** Gathers edges under the rules that hold in every format: links, loops and weights. */
export class GraphBuilder {
  readonly problems: ProblemList;
  readonly edges: EdgeTable;
  readonly entries: EntryList;
  readonly links: Links;
  readonly measures: Measures;
  readonly positions = new Map<number, readonly [number, number]>();
  space: Space = {};
  /** Whether the reader has taken the option `crs` into account. */
  isSpaceSettled = false;
  unit: string | undefined;
  readonly units: Partial<Record<Measure, string>> = {};
  /** The mark that a table's numbers have shown. */
  decimal: DecimalMark | undefined;
  /** Warnings that hold only if the file turns out to have decimal commas. */
  readonly doubtsBesideCommas: [message: string, span: Span][] = [];
  linkPath: Reading['linkPath'];
  /** What the reader understood, as phrases of the reading's sentence. */
  readonly understood: string[] = [];
  /** Where the weights come from, as such a phrase. */
  weightSource: string | undefined;
  terms: Terms = {};
  stated: Reading['stated'];
  isDirected = false;
  quantities: readonly string[] = [];
  loopCount = 0;
  readonly loopVertices: number[] = [];
  orientation: Reading['orientation'];
  private readonly weights: WeightReader;
  private hasReadWeight = false;
  private isFull = false;
  /** How many links have come up, apart from loops. */
  private linkCount = 0;
  /** The options as they hold for the weights. The reader is told of none if an overlay has them. */
  private readonly weighing: ReadOptions;

  /** `expectedEdges` is only a hint, and is not believed beyond what the text could hold. */
  constructor(
    private readonly text: string,
    readonly options: DraftOptions,
    expectedEdges = 0,
    entriesPerEdge = 1,
  ) {
    const capacity = Math.min(expectedEdges, text.length >> 2, MAX_EDGES) + 16;
    this.problems = new ProblemList(text);
    this.weights = new WeightReader(this.problems, options.decimal);
    this.edges = new EdgeTable(capacity);
    this.entries = new EntryList(capacity * entriesPerEdge);
    this.weighing = options.overlay?.weight ? { ...options, unweighted: false } : options;
    this.links = new Links(text, this.edges, this.entries, this.weighing, this.problems);
    this.measures = new Measures(this.edges, this.entries, this.links);
  }

  /** The scanner's field as a weight, a cost or a length. A bad one is reported and gives NaN, which ends up as 0. */
  readWeight(scanner: Scanner, quantity: Quantity = 'weight'): number {
    if (quantity !== 'weight') return this.weights.read(scanner, quantity);
    this.hasReadWeight = true;
    return this.options.unweighted ? 1 : this.weights.read(scanner, quantity);
  }

  /** Whether the next link is filtered out, in which case it is passed. A reader may ask this to spare it a look at its faults. */
  leavesOut(u: number, v: number): boolean {
    const isLeftOut = u !== v && this.options.overlay?.isKept?.[this.linkCount] === 0;
    if (isLeftOut) this.linkCount++;
    return isLeftOut;
  }

  /**
   * Records a link's entry and gives its edge, or -1 if it is left out. `mirrors` says that the entry is only
   * the second mention of the edge's first link, which the format asks for.
   */
  addEdge(
    u: number,
    v: number,
    weight: number,
    line: number,
    span: Span,
    mirrors?: (edge: number) => boolean,
    way: Way = Way.Forward,
  ): number {
    if (u === v) {
      if (this.loopCount++ < MOST_KEPT_LOOPS) this.loopVertices.push(u);
      this.problems.warning('loop', 'This edge joins a vertex to itself. No answer counts a loop.', span);
      return -1;
    }
    const { edges } = this;
    const { overlay } = this.options;
    if (this.isFull || (overlay && this.leavesOut(u, v))) return -1;
    const countBefore = edges.count;
    const edge = edges.edgeOf(u, v);
    this.entries.add(edge, span.start, span.end);
    if (overlay) {
      const link = this.linkCount++;
      weight = overlay.weight?.[link] ?? weight;
      for (const measure of MEASURES)
        if (overlay[measure]) this.measures.set(measure, overlay[measure][link]);
    }
    this.links.addWay(edge, edges.source[edge] === u ? way : turned(way), edge === countBefore);
    if (Number.isNaN(weight)) this.measures.unread.weight.push(edge);
    if (edge === countBefore) {
      edges.weight[edge] = weight;
      edges.line[edge] = line;
      this.isFull = edge === MAX_EDGES;
      if (this.isFull) this.problems.error('too-large', `A graph may have at most ${MAX_EDGES} edges.`, span);
    } else if (Number.isNaN(edges.weight[edge])) edges.weight[edge] = weight;
    else if (!mirrors?.(edge) && !Number.isNaN(weight))
      this.links.addLater(edge, weight, edges.source[edge] !== u);
    return edge;
  }

  constrain(edge: number, constraint: Constraint, span: Span): void {
    const { edges } = this;
    if (edges.constraint[edge] === Constraint.Free) edges.constraint[edge] = constraint;
    else if (edges.constraint[edge] !== constraint) {
      const message = `This edge, first stated on line ${edges.line[edge]}, is both required and forbidden.`;
      this.problems.error('conflicting-constraints', message, span);
    }
  }

  noteDirected(span: Span): void {
    this.isDirected = true;
    this.problems.notice(
      'directed',
      'Directed edges count both ways, unless a question has a direction.',
      span,
    );
  }

  refuseMoreVertices(span: Span): void {
    this.problems.error('too-large', `A graph may have at most ${MAX_VERTICES} vertices.`, span);
  }

  refuseMissing(measure: Measure, span: Span): void {
    this.problems.error(
      `missing-${measure}`,
      `This link has no ${measure}: its ${quoted(this.options[measure] ?? '')} is empty.`,
      span,
    );
  }

  refuseHalfEdge(span: Span): void {
    this.problems.error('missing-vertex', 'An edge needs two vertices.', span);
  }

  refuseUnclosedName(span: Span): void {
    this.problems.error('unclosed-quote', 'This name has no closing quote.', span);
  }

  finish(
    format: string,
    title: string,
    { count: vertexCount, ...naming }: Vertices,
    attributes = (): Attributes => NO_ATTRIBUTES,
  ): Reading {
    const { ids, labels, ways } = this.links;
    if (this.options.overlay?.weight) this.links.isLength = false;
    const merges = this.links.settle();
    this.keepWeightsFinite();
    const { measures, options } = this;
    const measured = measures.settle(this.weighing, this.problems);
    const sources = MEASURES.flatMap((measure) =>
      options[measure] === undefined ? [] : `${measure} ${quoted(options[measure])}`,
    );
    const decimal = options.decimal ?? this.decimal ?? this.weights.seen;
    if (decimal === 'comma')
      for (const [message, span] of this.doubtsBesideCommas)
        this.problems.warning('unclear-term', message, span);
    const loops = tally(this.loopCount, 'loop', 'ignored');
    const { count: edgeCount, source, target, weight, constraint, line } = this.edges;
    return {
      format,
      sentence: [title, ...this.understood, ...this.weightPhrase(), ...sources, ...merges, ...loops].join(
        '; ',
      ),
      graph: {
        vertexCount,
        edgeCount,
        source: source.subarray(0, edgeCount),
        target: target.subarray(0, edgeCount),
        weight: weight.subarray(0, edgeCount),
        constraint: constraint.subarray(0, edgeCount),
        ...measured,
        ...(ways && { ways }),
      },
      terms: this.terms,
      stated: this.stated,
      isDirected: this.isDirected,
      orientation: this.orientation,
      loops: { count: this.loopCount, vertices: this.loopVertices },
      mentions: searchIn(this.text),
      attributes,
      hasLengths: measures.length.length > 0,
      quantities: this.quantities,
      linkCost: measures.linkCost,
      costless: measures.costless,
      decimal,
      units: this.units,
      problems: this.problems.list(),
      entries: this.entries.trimmed(),
      edgeLine: line.subarray(0, edgeCount),
      positions: this.positions,
      space: this.space,
      unit: this.options.unweighted ? undefined : this.unit,
      linkPath: this.linkPath,
      parallelLinks: this.links.parallel,
      unread: measures.unread,
      ...naming,
      ...(!ids.isEmpty && { linkId: ids.nameAt }),
      ...(!labels.isEmpty && { linkLabel: labels.nameAt }),
    };
  }

  private weightPhrase(): string[] {
    if (this.options.overlay?.weight) return [];
    if (this.options.unweighted) return ['every edge weighs 1'];
    return [this.weightSource ?? (this.hasReadWeight ? 'weights as listed' : 'no weights')];
  }

  /** Leaves every weight and the total finite. */
  private keepWeightsFinite(): void {
    const { weight, count } = this.edges;
    let total = 0;
    let firstOverflow = -1;
    for (let e = 0; e < count; e++) {
      if (total + weight[e] < Infinity) total += weight[e];
      else {
        if (firstOverflow < 0 && weight[e] > 0) firstOverflow = e;
        if (weight[e] > 0) this.measures.unread.weight.push(e);
        weight[e] = 0;
      }
    }
    if (firstOverflow < 0) return;
    const message = 'The weights add up to more than a number can hold. Scale them down.';
    const place = this.entries.span(this.entries.edge.indexOf(firstOverflow));
    this.problems.error('weight-overflow', message, place, [UNWEIGHTED]);
  }
}

/** Made outside the builder, so that a reading does not keep that alive. */
function searchIn(text: string): Reading['mentions'] {
  return (pattern) => pattern.test(text);
}
