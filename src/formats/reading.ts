import type { Graph } from '../graph/graph';
import type { Terms } from '../options/terms';

/** A stretch of text. Offsets count UTF-16 code units from 0, and `end` is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Severity = 'error' | 'warning' | 'notice';

/** A name or a value with its escapes resolved, and where it is written. */
export interface Value extends Span {
  readonly text: string;
}

/** Where a problem is, with what a quick fix needs to know of it. */
export interface ProblemSite extends Span {
  /** For a header's wrong count: the count that the body has. */
  readonly found?: number;
  /** For a doubtful format: those that fit, starting with the one that was taken. */
  readonly formats?: readonly string[];
}

export interface Problem extends ProblemSite {
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  readonly severity: Severity;
  /** The kind of problem, for programs; the message is for people. */
  readonly code: string;
  /** It names no flag or setting. Each front end words `choices` and `option` in its own terms. */
  readonly message: string;
  /** The ways to settle it, the likeliest first. */
  readonly choices?: readonly Choice[];
  /** The option that settles it, where only the user knows the value. */
  readonly option?: OptionName;
}

export interface Choice {
  /** For people, such as a column's title. */
  readonly label: string;
  /** The first rows as this choice reads them. */
  readonly sample?: string;
  /** What to add to the reading options. */
  readonly options: ReadOptions;
}

/**
 * Every place where the text lists a link, in text order and without overlaps. An edge has several
 * entries when it has several links or is repeated, and two in METIS.
 */
export interface Entries {
  readonly count: number;
  /** entry → its edge */
  readonly edge: Int32Array;
  /** entry → where it starts */
  readonly start: Int32Array;
  /** entry → where it ends */
  readonly end: Int32Array;
}

/** A vertex at the place where the text names it. */
export interface VertexMention extends Span {
  readonly vertex: number;
}

/** x or longitude, then y or latitude, and perhaps a height. */
export type Position = readonly number[];

/** What a file's coordinates mean. */
export interface Space {
  /** They are degrees of longitude and latitude. */
  readonly isGeographic?: boolean;
  /** The file's y points down, as on a screen, and was negated when it was read. */
  readonly isFlipped?: boolean;
  /** Of planar coordinates, if the file states it. */
  readonly unit?: string;
  /** The file's reference system, as GeoJSON's `crs` member. */
  readonly crs?: unknown;
  /** They are said to be a drawing's, with no place on the Earth. */
  readonly isLocal?: boolean;
  /** Of planar coordinates in a system that is known. */
  readonly projection?: Projection;
  /** The projection distorts distances where the network lies, so they are measured on the Earth. */
  readonly isStretched?: boolean;
}

/** Degrees are those of WGS 84. A position outside the projection gives NaN. */
export interface Projection {
  readonly toDegrees: (position: Position) => Position;
  readonly fromDegrees: (position: Position) => Position;
  readonly metresPerUnit: number;
  /** Without the shift between its datum and WGS 84, degrees may be off by some hundred metres. */
  readonly isDatumKnown: boolean;
}

/** One attribute's values. */
export interface Column {
  /** Undefined where it is blank. */
  readonly at: (index: number) => string | undefined;
  /** The file says that it holds text, even where that spells a number. */
  readonly isText?: boolean;
  readonly unit?: string;
  /** In a joined table: the option that must settle an item's number before it is used, or has supplied it. */
  readonly doubtAt?: (index: number) => 'rows' | 'decimal' | 'default' | undefined;
}

/** By name, in the file's order. */
export type Columns = ReadonlyMap<string, Column>;

/** All that a file and its joined tables say of the links, by entry, and of the vertices. */
export interface Attributes {
  readonly links: Columns;
  readonly vertices: Columns;
  /** By place in the reading's `loops`, in the structured formats. */
  readonly loops?: Columns;
}

/** A link from a vertex to itself. It is no edge, and is kept only to be counted and drawn. */
export interface Loops {
  readonly count: number;
  /** The vertices of the first few thousand. */
  readonly vertices: readonly number[];
}

/** Which way an entry's link runs. */
export interface Orientation {
  /** It is listed from its edge's target to its source. */
  readonly isReversed: (entry: number) => boolean;
  readonly isDirected: (entry: number) => boolean;
}

/** All that was read from a text. With errors, `graph` is the part that could be read. */
export interface Reading {
  /** The format's name, as `--format` takes it. */
  readonly format: string;
  /** What was understood, in one sentence: `CSV; ends 'from' and 'to'; weight 'length'`. */
  readonly sentence: string;
  readonly graph: Graph;
  /** Of one among the graphs of a graph6 or sparse6 file: the characters of its line. */
  readonly code?: string;
  /** What its lines such as `k = 3` state. */
  readonly terms: Terms;
  /** And its lines such as `place = vertices`. */
  readonly stated?: Pick<ReadOptions, 'place' | 'watch'>;
  /** The file says that its links have directions. */
  readonly isDirected?: boolean;
  /** In the structured formats, where each link may have a direction or none. */
  readonly orientation?: Orientation;
  readonly loops: Loops;
  /** Whether a pattern occurs in the text, which is far quicker to learn than its attributes. */
  readonly mentions: (pattern: RegExp) => boolean;
  /** Of a coverage table's items. */
  readonly itemNames?: readonly string[];
  /** Of the items' weights, if those are not the edges'. */
  readonly itemUnit?: string;
  /** Whether the graph's lengths are more than its weights by another name. */
  readonly hasLengths: boolean;
  /** Several columns could be the links' weights, and none is taken, since the items are no edges. */
  readonly areLengthsUnclear?: boolean;
  /** The columns or attributes that hold numbers. */
  readonly quantities: readonly string[];
  /** In text order. */
  readonly problems: readonly Problem[];
  readonly entries: Entries;
  /** edge → the line of its first entry, from 1 */
  readonly edgeLine: Int32Array;
  /** Where the file wants vertices drawn. */
  readonly positions: ReadonlyMap<number, readonly [x: number, y: number]>;
  readonly space: Space;
  /** Of the weights, if the file states it. */
  readonly unit?: string;
  /** The same for the costs and the lengths. */
  readonly units: Readonly<Partial<Record<'cost' | 'length', string>>>;
  /** The file's own id for a vertex. */
  readonly vertexName: (vertex: number) => string;
  /** The vertex's name for people, if the file has one beside its id. */
  readonly vertexLabel?: (vertex: number) => string | undefined;
  /** The id of an entry's link. It is present only if some link has an id. */
  readonly linkId?: (entry: number) => string | undefined;
  /** The link's name for people. It is present only if some link has one. */
  readonly linkLabel?: (entry: number) => string | undefined;
  /** The course of an entry's link, with both of its ends, if the file has more of it than those. */
  readonly linkPath?: (entry: number) => readonly Position[] | undefined;
  /** What an entry's link costs, if the file has costs. It is Infinity for a link that has none. */
  readonly linkCost?: (entry: number) => number;
  /** The sites that have no cost while others do, as a pump has no diameter. To the solver they are forbidden. */
  readonly costless: ReadonlySet<number>;
  /** The sites that the option `sites` rules out. To the solver they are forbidden. */
  readonly excluded?: ReadonlySet<number>;
  /** Whether that option lets a monitor stand on an entry's link. */
  readonly isSite?: (entry: number) => boolean;
  /** The first call may read the text again. */
  readonly attributes: () => Attributes;
  /** edge → the entry of the link that a list has named, among several. That link carries the edge's monitor. */
  readonly sites?: ReadonlyMap<number, number>;
  /** The graph as the file alone states it, if lists have changed it. */
  readonly unlisted?: Graph;
  /** The mark of the file's numbers, if they show one. */
  readonly decimal?: DecimalMark;
  /** Of a binary file with several sheets or layers. */
  readonly parts?: { readonly option: 'sheet' | 'layer'; readonly names: readonly string[] };
  /** The other files that were looked for, by their paths from this one's folder. */
  readonly companions?: readonly string[];
  /** entry → its link's weight, for the links of those edges that have several which count */
  readonly parallelLinks: ReadonlyMap<number, number>;
  /** The edges whose weight, cost or length is an error. The graph has some other number in its place. */
  readonly unread: Readonly<Record<'weight' | 'cost' | 'length', readonly number[]>>;
  /** The vertex that the text names at this offset. In METIS that is a neighbour's number. */
  vertexAt(offset: number): VertexMention | undefined;
  /** In formats that give each vertex a line (METIS), the vertex whose line holds this offset. */
  lineOwnerAt?(offset: number): number | undefined;
  /** Only if the text was read as the `.graph` language: where its statements start, below any header. */
  readonly statementsStart?: number;
  /** Only if the text was read as METIS. */
  readonly metis?: MetisLayout;
}

/** A count that a header states, and where. */
export interface StatedCount extends Span {
  readonly count: number;
}

/** `n m [fmt [ncon]]` */
export interface MetisHeader {
  readonly vertices: StatedCount;
  readonly edges: StatedCount;
  /** How many numbers start each vertex's line: its size and its weights. */
  readonly leadingFields: number;
  readonly hasEdgeWeights: boolean;
  readonly fieldCount: number;
}

export interface MetisLayout {
  readonly header: MetisHeader;
  /** vertex → where its line starts, for those that have one */
  readonly lineStarts: Int32Array;
}

/** Which part of a binary file to unpack. */
export interface Part extends Pick<FileOptions, 'sheet' | 'layer' | 'encoding'> {
  /** Any table will do, and not only a network. */
  readonly isTable?: boolean;
}

/** What a table was unpacked from. */
export interface Origin {
  readonly format: 'shapefile' | 'geopackage' | 'xlsx';
  /** The names of its sheets or layers that could be meant, the likeliest first, and that of the one which was taken. */
  readonly parts: readonly string[];
  readonly part?: string;
  /** The table's first row holds titles, and its last column the geometry. */
  readonly isLayer?: boolean;
  readonly crs?: string;
  /** The files beside it that were looked for. */
  readonly companions?: readonly string[];
  readonly warnings?: readonly string[];
  /** Why there is no table. */
  readonly refusal?: string;
}

/** A file's text, with what else is known of the file. */
export interface Source {
  readonly text: string;
  /** Its ending is evidence of the format. */
  readonly fileName?: string;
  /** The encoding that was assumed, for want of anything that names one. */
  readonly guessedEncoding?: string;
  /** Why the file's bytes give no text. */
  readonly refusal?: string;
  /** Of a text that was unpacked. `readGraph` takes it from the text's last line. */
  readonly origin?: Origin;
  /** Another file, if there is one at that path from this one's folder. */
  readonly readBeside?: (path: string, part?: Part) => Source | undefined;
}

export type DecimalMark = 'point' | 'comma';

export interface ReadOptions {
  /** Settles the format instead of detecting it. */
  readonly format?: string;
  /** What the sites and the items are. `cost`, `sites` and every list speak of the first, and `weight` of the second. */
  readonly place?: 'edges' | 'vertices';
  readonly watch?: 'edges' | 'vertices';
  /** The paths of a table of sites and the items that they cover, and of one of those items' weights. */
  readonly covers?: string;
  readonly items?: string;
  /** What a pair with several links weighs. By default they add up; `all` also counts repeats and reverses. */
  readonly duplicates?: 'sum' | 'min' | 'max' | 'all';
  /** Gives every edge the weight 1, whatever the file says. */
  readonly unweighted?: boolean;
  /** The name of the column or attribute that holds the weight. */
  readonly weight?: string;
  /** Of that which holds what choosing a link costs, and how long it is. */
  readonly cost?: string;
  readonly length?: string;
  /** The source's, the target's and optionally the weight's column, by number from 1 or by header name: "2,3,4". */
  readonly columns?: string;
  /** The decimal mark, where `1,234` could mean either. */
  readonly decimal?: DecimalMark;
  /** Whether a table's first row holds titles. */
  readonly header?: 'yes' | 'no';
  /** Whether `Pump` and `PUMP` stay two vertices. */
  readonly case?: 'keep' | 'ignore';
  /** Whether `2` and `2.0` are compared as text or by value. */
  readonly numerals?: 'text' | 'value';
  /** Whether an end such as `NA` is a name, or a gap that drops its link. */
  readonly missing?: 'keep' | 'skip';
  /** Whether a table's two end columns name the same vertices, or two kinds of vertex. */
  readonly sides?: 'shared' | 'apart';
  /** What `#` starts when a letter follows it. */
  readonly hash?: 'comment' | 'name';
  /** Which graph of a graph6 or sparse6 file, from 1. */
  readonly graph?: number;
  /** Joins the ends of lines that are at most this far apart: in metres, or in the unit of planar coordinates. */
  readonly snap?: number;
  /** What decides where a layer's lines meet. */
  readonly ends?: 'both' | 'names' | 'positions';
  /** Whether a link and its way back are one, where each has an id of its own. */
  readonly twoWay?: 'one' | 'both';
  /** Whether connectors and unbuilt ways are read too. */
  readonly links?: 'roads' | 'all';
  /** The coordinates' system: a code such as `EPSG:25832`, a definition, or `local`. */
  readonly crs?: string;
  /** Which part of a workbook, and of a GeoPackage or an archive. */
  readonly sheet?: string;
  readonly layer?: string;
  /** The paths of tables to join to the links, and to the vertices. */
  readonly data?: readonly string[];
  readonly vertexData?: readonly string[];
  /** The titles of those columns of tables and lists that hold the network's ids. */
  readonly key?: readonly string[];
  /** The value for what a joined table lacks or leaves blank. */
  readonly default?: string | number;
  /** What a link gets that has several rows in a joined table. */
  readonly rows?: 'sum' | 'mean' | 'min' | 'max';
  /** Expressions that say which links are kept, and on which a monitor may stand. */
  readonly only?: string;
  readonly sites?: string;
}

/** Constraints from outside the file. Each names sites as a line of a list does: by an id, or by two ends. */
export interface ListedConstraints {
  readonly require?: readonly string[];
  readonly forbid?: readonly string[];
}

export interface FileOptions extends ReadOptions {
  /** How the file's bytes become text, such as `utf-16le` or `shift_jis`. */
  readonly encoding?: string;
}

/** All that a plan says of how to read a file. */
export type RememberedOptions = FileOptions & ListedConstraints;

export type OptionName = keyof FileOptions;

/** Where a problem is placed that is about the file as a whole. */
export const FILE_START: Span = { start: 0, end: 0 };

export const UNWEIGHTED: Choice = { label: 'No weights: every edge weighs 1', options: { unweighted: true } };

export function firstError(reading: Reading): Problem | undefined {
  return reading.problems.find((problem) => problem.severity === 'error');
}

/** The first warning that a choice of options would settle. */
export function firstDoubt(reading: Reading): Problem | undefined {
  return reading.problems.find(({ severity, choices }) => severity === 'warning' && choices);
}

/** Of the items' weights, if the file states it. */
export function itemUnitOf({ graph, unit, itemUnit }: Reading): string | undefined {
  return (graph.table ?? graph.vertexWeight) ? itemUnit : unit;
}
