// A file lists links, and the solver sees one edge for each pair of vertices. These are the rules between them.
import { Way } from '../../graph/graph';
import { sumWeights } from '../../graph/weight-sum';
import type { Choice, ReadOptions, Value } from '../reading';
import { withRoomFor } from './arrays';
import type { EdgeTable } from './edge-table';
import type { EntryList } from './entry-list';
import type { ProblemList } from './problem-list';
import { TextList } from './text-list';

/** What it means in a format when a pair comes up again. */
export type Repetition =
  /** The same weight again is the same link, stated twice. */
  | 'restates'
  /** The format has parallel edges, so the same direction again is a further link. */
  | 'adds'
  /** Each is a pipe, a branch or a line of its own, whatever its direction. */
  | 'distinct'
  /** The format states each link at both of its ends. */
  | 'mirrors';

/** What an id says about its link. */
export const IdKind = {
  /** It only names the link, and others may share it, as with the streets of OpenStreetMap. */
  Shared: 0,
  /** It belongs to one direction, so the way back has another. */
  Arc: 1,
  /** It belongs to an undirected link, which so counts whatever other links the pair has. */
  Own: 2,
} as const;
export type IdKind = (typeof IdKind)[keyof typeof IdKind];

interface Link {
  readonly entry: number;
  readonly weight: number;
  readonly isReversed: boolean;
}

const COUNT_ALL: Choice = { label: 'Count every listed link', options: { duplicates: 'all' } };
export const KEEP_ONE: readonly Choice[] = [
  { label: 'Keep the largest weight of each pair', options: { duplicates: 'max' } },
  { label: 'Keep the smallest weight of each pair', options: { duplicates: 'min' } },
];

const OUTCOMES = {
  sum: { sentence: 'They are parallel links, so their weights add up.', phrase: 'added' },
  all: { sentence: 'Every listed link counts.', phrase: 'added' },
  min: { sentence: 'The smallest weight is kept.', phrase: 'merged to the smallest weight' },
  max: { sentence: 'The largest weight is kept.', phrase: 'merged to the largest weight' },
};

/** To nine digits, since the two directions of a street are often summed in opposite orders. */
export function weightsAgree(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(a, b);
}

/** The share by which the two directions of a road may differ in length. */
const MOST_UNEVENNESS = 0.1;
/** So many lines that are drawn back are no chance, unless the layer is far larger. */
const CONVINCING_WAYS_BACK = 10;

const TWO_WAY_CHOICES: readonly Choice[] = [
  { label: 'They are the two directions of one street', options: { twoWay: 'one' } },
  { label: 'They are two links', options: { twoWay: 'both' } },
];

/** A count with its noun, or nothing for 0. */
export function tally(count: number, noun: string, outcome: string): string[] {
  return count === 0
    ? []
    : [`${count} ${count === 1 ? noun : `${noun}s`.replace(/vertexs$/, 'vertices')} ${outcome}`];
}

/** Keeps the links' ids and labels, and each edge's links after its first, until `settle` weighs the edges. */
export class Links {
  repetition: Repetition = 'restates';
  /** Whether the weights are lengths, so that a link and its way back are one even if they differ slightly. */
  isLength = false;
  /** Whether the ids were found by their values alone. */
  areIdsGuessed = false;
  /** Links whose courses differ are never one. */
  courseOf?: (entry: number) => string;
  /** A link whose record differs is no repeat, though it may be a way back. */
  recordOf?: (entry: number) => string;
  /** By entry. */
  readonly ids: TextList;
  readonly labels: TextList;
  /** entry → its weight, for the links of those edges that have several which count */
  readonly parallel = new Map<number, number>();
  /** entry → its IdKind */
  private idKind = new Uint8Array(0);

  private laterCount = 0;
  /** edge → the last of its later links + 1, or 0 */
  private lastLater = new Int32Array(0);
  /** later link → the one before it on the same edge + 1, or 0 */
  private previous = new Int32Array(0);
  /** later link → its entry, or the complement of that if it runs against the edge's first link */
  private entry = new Int32Array(0);
  private weight = new Float64Array(0);

  private readonly counts = { paired: 0, uneven: 0, restated: 0, parallel: 0 };
  /** edge → its `Way`. It stays empty while all lead forward. */
  private edgeWays = new Uint8Array(0);
  private firstRepeat = Infinity;
  private firstParallel = Infinity;

  constructor(
    text: string,
    private readonly edges: EdgeTable,
    private readonly entries: EntryList,
    private readonly options: ReadOptions,
    private readonly problems: ProblemList,
  ) {
    this.ids = new TextList(text);
    this.labels = new TextList(text);
  }

  /** Gives the latest entry its id and its label. */
  name(id: Value | undefined, kind: IdKind, label: Value | undefined): void {
    const entry = this.entries.count - 1;
    if (label?.text) this.labels.set(entry, label);
    if (!id?.text) return;
    this.ids.set(entry, id);
    this.idKind = withRoomFor(this.idKind, entry);
    this.idKind[entry] = kind;
  }

  /** An edge leads as its first link does, and both ways once another link differs. */
  addWay(edge: number, way: Way, isFirst: boolean): void {
    if (way === (edge < this.edgeWays.length ? this.edgeWays[edge] : Way.Forward)) return;
    this.edgeWays = withRoomFor(this.edgeWays, edge);
    this.edgeWays[edge] = isFirst ? way : Way.Both;
  }

  /** As a graph has them. */
  get ways(): Uint8Array | undefined {
    const { edgeWays, edges } = this;
    return edgeWays.length > 0 ? withRoomFor(edgeWays, edges.count).subarray(0, edges.count) : undefined;
  }

  /** Records the latest entry as a further link of its edge. */
  addLater(edge: number, weight: number, isReversed: boolean): void {
    const later = this.laterCount++;
    if (later === this.entry.length) {
      this.previous = withRoomFor(this.previous, later);
      this.entry = withRoomFor(this.entry, later);
      this.weight = withRoomFor(this.weight, later);
    }
    this.lastLater = withRoomFor(this.lastLater, edge);
    this.previous[later] = this.lastLater[edge];
    this.entry[later] = isReversed ? -this.entries.count : this.entries.count - 1;
    this.weight[later] = weight;
    this.lastLater[edge] = later + 1;
  }

  /** Whether a link of the edge, after its first, has this weight. */
  hasLater(edge: number, weight: number): boolean {
    for (let at = this.lastLater[edge] ?? 0; at > 0; at = this.previous[at - 1])
      if (weightsAgree(this.weight[at - 1], weight)) return true;
    return false;
  }

  /** Gives each edge the weight of its links, and says in phrases what that took. */
  settle(): string[] {
    if (this.laterCount === 0) return [];
    const { counts } = this;
    const { duplicates = 'sum', unweighted } = this.options;
    if (!this.ids.isEmpty && !this.countsAll && this.areIdsOfDirections())
      this.idKind = this.idKind.map((kind) => Math.min(kind, IdKind.Arc));
    this.forSeveralLinks((edge, first) => this.pairOff(edge, first) || this.weigh(edge, first));
    this.reportFirsts();
    return [
      ...tally(this.repetition === 'mirrors' ? 0 : counts.paired, 'two-way link', 'paired'),
      ...tally(counts.uneven, 'uneven pair', 'at the longer length'),
      ...tally(counts.restated, 'repeat', 'ignored'),
      ...tally(counts.parallel, 'parallel link', unweighted ? 'merged' : OUTCOMES[duplicates].phrase),
    ];
  }

  /** Visits each edge that has several links, with its first entry. */
  private forSeveralLinks(visit: (edge: number, first: number) => unknown): void {
    const { edges, entries, lastLater } = this;
    // Edges are numbered in the order of their first entries.
    for (let first = 0, edge = 0; edge < Math.min(edges.count, lastLater.length); first++) {
      if (entries.edge[first] !== edge) continue;
      if (lastLater[edge] > 0) visit(edge, first);
      edge++;
    }
  }

  /** Whether a link and its way back are one, though each has an id of its own. It warns where only the user can know. */
  private areIdsOfDirections(): boolean {
    const { twoWay, unweighted } = this.options;
    if (twoWay) return twoWay === 'one';
    const waysBack: number[] = [];
    this.forSeveralLinks((edge, first) => {
      if (this.idOf(first, IdKind.Own) === undefined) return;
      const [own, ...later] = this.linksOf(edge, first);
      const back = later.find(
        (link) => this.isWayBack(own, link) && this.ids.nameAt(link.entry) !== this.ids.nameAt(first),
      );
      if (back) waysBack.push(back.entry);
    });
    const isUsual = 2 * waysBack.length >= this.edges.count;
    const isCommon = waysBack.length >= CONVINCING_WAYS_BACK && 5 * waysBack.length >= this.edges.count;
    const isPaired = this.courseOf ? isUsual || isCommon : isUsual && this.areIdsGuessed;
    const isDoubtful = this.courseOf
      ? !isUsual || waysBack.length < CONVINCING_WAYS_BACK
      : isUsual && (waysBack.length > 1 || isPaired);
    if (waysBack.length > 0 && isDoubtful && !unweighted) {
      const line = this.edges.line[this.entries.edge[waysBack[0]]];
      const outcome = isPaired
        ? 'The two are read as both directions of one street'
        : 'Both count, though they may be the two directions of one street';
      const more = waysBack.length > 1 ? ` The file has ${waysBack.length} such pairs.` : '';
      const message = `This link is the reverse of that on line ${line}, under another id. ${outcome}.${more}`;
      this.problems.warning('two-way', message, this.entries.span(waysBack[0]), TWO_WAY_CHOICES);
    }
    return isPaired;
  }

  private isWayBack(a: Link, b: Link): boolean {
    return (
      a.isReversed !== b.isReversed &&
      (this.isLength
        ? Math.abs(a.weight - b.weight) <= MOST_UNEVENNESS * Math.max(a.weight, b.weight)
        : weightsAgree(a.weight, b.weight)) &&
      this.courseOf?.(a.entry) === this.courseOf?.(b.entry)
    );
  }

  /** The commonest case, there and back, without making lists. Tells whether it is that case. */
  private pairOff(edge: number, first: number): boolean {
    const later = this.lastLater[edge] - 1;
    const entry = ~this.entry[later];
    const isPair =
      this.previous[later] === 0 &&
      entry >= 0 &&
      !this.countsAll &&
      weightsAgree(this.edges.weight[edge], this.weight[later]) &&
      this.idOf(first, IdKind.Own) === this.idOf(entry, IdKind.Own) &&
      this.courseOf?.(first) === this.courseOf?.(entry);
    if (isPair) this.notePair(entry);
    return isPair;
  }

  private get countsAll(): boolean {
    return (
      this.repetition === 'distinct' || (this.options.duplicates === 'all' && this.repetition !== 'mirrors')
    );
  }

  /** In text order. */
  private linksOf(edge: number, first: number): Link[] {
    const links: Link[] = [];
    for (let at = this.lastLater[edge]; at > 0; at = this.previous[at - 1]) {
      const entry = this.entry[at - 1];
      links.push({ entry: entry < 0 ? ~entry : entry, weight: this.weight[at - 1], isReversed: entry < 0 });
    }
    links.push({ entry: first, weight: this.edges.weight[edge], isReversed: false });
    return links.reverse();
  }

  private weigh(edge: number, first: number): void {
    const { edges, options } = this;
    const links = this.linksOf(edge, first);
    const counted = this.countsAll
      ? links
      : this.byIdentity(links)
          .flatMap((group) => this.withoutReverses(this.withoutRepeats(group)))
          .sort((a, b) => a.entry - b.entry);
    this.counts.parallel += counted.length - 1;
    if (counted.length > 1) for (const { entry, weight } of counted) this.parallel.set(entry, weight);
    if (options.unweighted) return;
    if (counted.length > 1) this.reportParallel(edge, counted[0], counted[1]);
    const weights = counted.map(({ weight }) => weight);
    const { duplicates } = options;
    edges.weight[edge] =
      duplicates === 'min' || duplicates === 'max'
        ? weights.reduce((a, b) => Math[duplicates](a, b))
        : sumWeights(weights);
  }

  private idOf(entry: number, leastKind: IdKind): string | undefined {
    return entry < this.idKind.length && this.idKind[entry] >= leastKind ? this.ids.nameAt(entry) : undefined;
  }

  /** The groups within which links may be one. */
  private byIdentity(links: Link[]): Link[][] {
    if (this.ids.isEmpty && !this.courseOf) return [links];
    const groups = new Map<string, Link[]>();
    for (const link of links) {
      const id = `${this.idOf(link.entry, IdKind.Own) ?? ''}\n${this.courseOf?.(link.entry) ?? ''}`;
      if (!groups.get(id)?.push(link)) groups.set(id, [link]);
    }
    return [...groups.values()];
  }

  private withoutRepeats(links: Link[]): Link[] {
    if (this.repetition === 'adds' || this.options.duplicates === 'all') return links;
    const seen = new Set<string>();
    return links.filter(({ entry, weight, isReversed }) => {
      const key = `${isReversed} ${weight} ${this.idOf(entry, IdKind.Arc) ?? ''} ${this.recordOf?.(entry) ?? ''}`;
      if (!seen.has(key)) return seen.add(key);
      this.counts.restated++;
      this.firstRepeat = Math.min(this.firstRepeat, entry);
      return false;
    });
  }

  /** Pairs the two directions off one to one, lightest first, and keeps the earlier of each pair. */
  private withoutReverses(links: Link[]): Link[] {
    const kept: Link[] = [];
    // These wait for a partner. All that agree with each other run the same way.
    const waiting: Link[] = [];
    for (const link of links.sort((a, b) => a.weight - b.weight)) {
      const other = waiting.at(-1);
      if (other && this.isWayBack(other, link)) {
        waiting.pop();
        const earlier = other.entry < link.entry ? other : link;
        const isUneven = link.weight - other.weight > 1e-6 * link.weight;
        kept.push(isUneven ? { ...earlier, weight: link.weight } : earlier);
        if (isUneven) this.counts.uneven++;
        this.notePair(Math.max(other.entry, link.entry));
      } else waiting.push(link);
    }
    return kept.concat(waiting);
  }

  private notePair(entry: number): void {
    this.counts.paired++;
    if (this.repetition !== 'mirrors') this.firstRepeat = Math.min(this.firstRepeat, entry);
  }

  /** Parallel links are normal where the file or the user says so. In a plain list they may be a slip. */
  private reportParallel(edge: number, first: Link, second: Link): void {
    const { duplicates = 'sum' } = this.options;
    const isDeclared =
      ['adds', 'distinct'].includes(this.repetition) ||
      this.courseOf !== undefined ||
      this.recordOf?.(first.entry) !== this.recordOf?.(second.entry) ||
      this.idOf(second.entry, IdKind.Arc) !== undefined;
    // Two directions of very different lengths may be two roads, or a slip.
    const isUneven =
      this.isLength && !this.courseOf && first.isReversed !== second.isReversed && !this.countsAll;
    if ((isDeclared && !isUneven) || duplicates !== 'sum') {
      this.firstParallel = Math.min(this.firstParallel, second.entry);
      return;
    }
    const message = `This pair weighs ${first.weight} on line ${this.edges.line[edge]} and ${second.weight} here. ${OUTCOMES.sum.sentence}`;
    this.problems.warning('parallel-edge', message, this.entries.span(second.entry), [
      COUNT_ALL,
      ...KEEP_ONE,
    ]);
  }

  private reportFirsts(): void {
    const { entries, edges, problems, firstRepeat, firstParallel } = this;
    const { duplicates = 'sum', unweighted } = this.options;
    const lineOf = (entry: number): number => edges.line[entries.edge[entry]];
    if (firstRepeat < Infinity) {
      const message = `This repeats the link of line ${lineOf(firstRepeat)}, or is its way back, so the two count once.`;
      problems.notice('repeated-edge', message, entries.span(firstRepeat), unweighted ? [] : [COUNT_ALL]);
    }
    if (firstParallel < Infinity) {
      const message = `This link joins the same pair as that of line ${lineOf(firstParallel)}. ${OUTCOMES[duplicates].sentence}`;
      problems.notice(
        'parallel-edge',
        message,
        entries.span(firstParallel),
        duplicates === 'sum' ? KEEP_ONE : [],
      );
    }
  }
}
