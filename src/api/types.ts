// The API's types. They name nothing from other files, so that one small .d.ts describes the package.

/** What the sites and the items are. `cost`, `sites` and every list speak of the first, and `weight` of the second. */
export interface SitesAndItems {
  readonly place?: 'edges' | 'vertices';
  readonly watch?: 'edges' | 'vertices';
  /** The paths of a table of sites and the items that they cover, and of one of those items' weights. */
  readonly covers?: string;
  readonly items?: string;
}

/** The command line's reading options. */
export interface ReadOptions extends SitesAndItems {
  readonly format?: string;
  readonly duplicates?: 'sum' | 'min' | 'max' | 'all';
  readonly unweighted?: boolean;
  readonly weight?: string;
  readonly cost?: string;
  readonly length?: string;
  readonly columns?: string;
  readonly decimal?: 'point' | 'comma';
  readonly header?: 'yes' | 'no';
  readonly case?: 'keep' | 'ignore';
  readonly numerals?: 'text' | 'value';
  readonly missing?: 'keep' | 'skip';
  readonly sides?: 'shared' | 'apart';
  readonly hash?: 'comment' | 'name';
  /** From 1. */
  readonly graph?: number;
  readonly snap?: number;
  readonly ends?: 'both' | 'names' | 'positions';
  readonly twoWay?: 'one' | 'both';
  readonly links?: 'roads' | 'all';
  readonly crs?: string;
  readonly sheet?: string;
  readonly layer?: string;
  /** The paths of tables to join. */
  readonly data?: string | readonly string[];
  readonly vertexData?: string | readonly string[];
  readonly key?: string | readonly string[];
  readonly default?: string | number;
  readonly rows?: 'sum' | 'mean' | 'min' | 'max';
  readonly only?: string;
  readonly sites?: string;
  /** For bytes. */
  readonly encoding?: string;
  /** Its ending is evidence of the format, as `.adjlist` is. The file is not opened. */
  readonly fileName?: string;
}

/** A way to settle a problem: read the file again with these options added. */
export interface Choice {
  readonly label: string;
  /** The first rows as this choice reads them. */
  readonly sample?: string;
  readonly options: ReadOptions;
}

export interface Problem {
  /** From 1. */
  readonly line: number;
  readonly column: number;
  readonly severity: 'error' | 'warning' | 'notice';
  readonly message: string;
  /** The kind of problem. */
  readonly code: string;
  /** The likeliest first. */
  readonly choices?: readonly Choice[];
  /** The option that settles it, where only the user knows the value. */
  readonly option?: string;
}

export interface Edge {
  readonly source: string;
  readonly target: string;
  readonly weight: number;
  /** From 1. */
  readonly line: number;
  /** If the file has costs. It is null for an edge that has none. */
  readonly cost?: number | null;
  /** The ids of its links, if the file has any. */
  readonly ids?: readonly string[];
  /** Among several, the id of the link that carries the monitor. */
  readonly link?: string;
  /** The names for people, if the file has any. */
  readonly sourceLabel?: string;
  readonly targetLabel?: string;
  readonly label?: string;
}

/** Also an item of a coverage table. */
export interface Vertex {
  readonly id: string;
  readonly label?: string;
  /** If the vertices have costs. It is null for one that has none. */
  readonly cost?: number | null;
  /** Only as an item. */
  readonly weight?: number;
}

export interface Graph {
  readonly format: string;
  /** From `readEachGraph`: the graph's own line of graph6 or sparse6. */
  readonly code?: string;
  /** How the file was read, in one sentence. */
  readonly reading: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly totalWeight: number;
  /** The file's own k, and all of its terms. */
  readonly k?: number;
  readonly terms: Terms;
  /** With an error among these, the graph is only the part that could be read, and `solve` refuses it. */
  readonly problems: readonly Problem[];
  edges(): Edge[];
}

/** An edge to make a graph from. It weighs 1 unless it says otherwise. */
export type GivenEdge =
  | readonly [source: string | number, target: string | number, weight?: number]
  | {
      readonly source: string | number;
      readonly target: string | number;
      readonly weight?: number;
      readonly cost?: number;
      readonly length?: number;
      readonly id?: string | number;
      readonly label?: string;
      readonly constraint?: 'required' | 'forbidden';
    };

/** Some of a graph's sites: the text or the bytes of a list, or items that are each an id or two ends. */
export type EdgeList =
  | string
  | Uint8Array
  | readonly (
      | string
      | number
      | readonly [string | number, string | number]
      | Pick<Edge, 'source' | 'target'>
      | Pick<Vertex, 'id'>
    )[];

/** What a chosen site dominates, and which sites may be chosen together. By default as the file says. */
export interface Reach {
  readonly radius?: number;
  readonly within?: number;
  readonly partial?: boolean;
  readonly direction?: string;
  readonly maxLoad?: number;
  readonly times?: number;
  /** The attribute for each value of which the quotas hold. */
  readonly per?: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** No two chosen edges share an end. */
  readonly matching?: boolean;
}

/** The most edges to choose, and the most that they may cost. By default as the file says. */
export interface Terms extends Reach {
  readonly k?: number;
  readonly budget?: number;
}

/** The reading options with which a question reads the graph again. */
export type ReadAgain =
  'weight' | 'cost' | 'length' | 'only' | 'sites' | 'data' | 'vertexData' | 'key' | 'default' | 'rows';

/** What every question takes. */
export interface AskOptions<Answer> extends SitesAndItems, FigureOptions, Pick<ReadOptions, ReadAgain> {
  readonly require?: EdgeList;
  readonly forbid?: EdgeList;
  /** The path of a plan file, whose options count where none is given here. */
  readonly plan?: string;
  /** Also writes the plan to this path. The graph's `fileName` must be the path of its file. */
  readonly savePlan?: string;
  /** Seconds; 0 for none. */
  readonly timeLimit?: number;
  /** Megabytes. */
  readonly memoryLimit?: number;
  readonly threads?: number;
  /** Another number makes another run of the search. */
  readonly seed?: number;
  /** Aborting is like Stop: the promise resolves to the best answer so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (soFar: Answer) => void;
}

/** What every question takes whose answer is a set of edges. */
export interface ChoiceOptions<Answer> extends AskOptions<Answer> {
  /** Asks for an order of installation. */
  readonly order?: boolean;
  /** Asks for so many of the heaviest undominated edges. */
  readonly undominated?: number;
  /** A `.csv`, `.json` or `.geojson` file to write the answer to. One that exists is replaced. If it cannot be written, the error has the `answer`. */
  readonly export?: string;
}

/** What every question takes that searches for the best sites. */
export interface SearchOptions<Answer> extends ChoiceOptions<Answer> {
  /** Asks for the optimal solutions, at most so many. */
  readonly all?: number;
  /** An earlier solution to go on from. */
  readonly start?: EdgeList;
}

export interface SolveOptions extends SearchOptions<Solution>, Terms {
  /** Instead of k: so many edges besides the required ones. */
  readonly add?: number;
  readonly algorithm?: 'auto' | 'treewidth' | 'subexponential' | 'mip' | 'greedy';
}

export interface TargetOptions extends SearchOptions<TargetSolution>, Reach {
  /** From 0 to 1, or a text such as "90%". */
  readonly share?: number | string;
}

export interface CoverOptions extends SearchOptions<Cover>, Reach {
  readonly epsilon?: number;
}

export interface EvaluateOptions extends ChoiceOptions<Evaluation>, Reach {
  readonly edges?: EdgeList;
}

export interface CurveOptions extends AskOptions<Curve>, Terms {
  /** With a budget: how many amounts to solve for. */
  readonly steps?: number;
}

/** How a graph is drawn. A question takes them only to put them in the plan that it saves. */
export interface FigureOptions {
  /** An attribute, or `weight`, `degree` or `component`. `none` drops the file's own colours. */
  readonly colour?: string;
  readonly noLabels?: boolean;
  readonly noCaption?: boolean;
  /** Other spellings of those three. */
  readonly color?: string;
  readonly labels?: boolean;
  readonly caption?: boolean;
}

export interface DrawOptions
  extends
    FigureOptions,
    Reach,
    SitesAndItems,
    Pick<AskOptions<never>, ReadAgain | 'require' | 'forbid' | 'plan'> {
  /** SVG by default. */
  readonly to?: 'svg' | 'tikz';
  /** The sites to mark, such as a solution's. By default those of the plan's solution. */
  readonly edges?: EdgeList;
}

export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly median: number;
}

export interface Distribution extends Spread {
  readonly histogram: readonly Readonly<Record<'from' | 'to' | 'count', number>>[];
}

/** What `maxed check --stats --json` adds. */
export interface GraphStats {
  readonly components: {
    readonly count: number;
    readonly isolatedVertices: number;
    /** At most 100. `vertex` is the id of the one with the most edges. */
    readonly largest: readonly (Readonly<Record<'vertexCount' | 'edgeCount' | 'weight', number>> & {
      readonly vertex: string;
      readonly label?: string;
    })[];
  };
  readonly degrees: Distribution & {
    readonly highest: readonly {
      readonly vertex: string;
      readonly label?: string;
      readonly degree: number;
    }[];
  };
  /** Of the vertices if those are watched, and so is a component's `weight`. */
  readonly weights: Distribution & {
    readonly of: 'edges' | 'vertices';
    readonly total: number;
    readonly unit?: string;
  };
  readonly loopCount: number;
  /** Numbers have a spread, and texts their commonest values. */
  readonly attributes: readonly (Partial<Spread> &
    Readonly<Record<'count' | 'missing' | 'distinct', number>> & {
      readonly name: string;
      readonly of: 'edges' | 'vertices';
      readonly type: 'number' | 'text';
      readonly unit?: string;
      readonly commonest?: readonly { readonly value: string; readonly count: number }[];
    })[];
}

export interface RunStats {
  readonly seconds: number;
  readonly ending?: 'proven' | 'exhausted' | 'time-limit' | 'memory-limit' | 'stopped' | 'failed';
}

/** An edge, or if the sites are vertices, only the fields of a Vertex. */
export type Site = Partial<Edge> & Partial<Vertex>;

/** The optimal solutions that have as many sites as the answer. */
export interface Optima {
  /** Of those that are listed. */
  readonly count: number;
  readonly isComplete: boolean;
  /** Why the list is not complete. */
  readonly reason?: string;
  readonly solutions: readonly (readonly Site[])[];
  /** What may differ between them, in their order. */
  readonly figures?: readonly Partial<Pick<Solution, 'value' | 'cost' | 'lengthInRange'>>[];
  /** These are of all optima, listed or not. They are present if all could be counted. */
  readonly total?: number;
  readonly inEvery?: readonly Site[];
  readonly inAny?: readonly Site[];
  readonly inNoneCount?: number;
  /** Absent beyond 10,000. */
  readonly inNone?: readonly Site[];
}

export interface ChosenEdges {
  readonly bound: number;
  readonly optimal: boolean;
  readonly place?: 'vertices';
  readonly watch?: 'vertices' | 'table';
  /** Empty if the sites are vertices. */
  readonly edges: readonly Edge[];
  readonly vertices?: readonly Vertex[];
  /** Here and in `undominated`, a vertex or a table's item has only the fields of a Vertex. */
  readonly order?: readonly (Edge &
    Partial<Vertex> & {
      readonly gain: number;
      readonly value: number;
      readonly share: number;
    })[];
  /** Present if time ran out: only so many steps of the order are ranked. */
  readonly rankedSteps?: number;
  readonly undominated?: readonly (Edge & Partial<Vertex>)[];
  readonly optima?: Optima;
  /** How the start breaks the terms, if it does. */
  readonly startFault?: string;
  /** How its lists were read, such as how far each position lies from its link. */
  readonly notes?: readonly string[];
  readonly reading?: string;
  readonly stats: RunStats & { readonly algorithm: string; readonly width: number };
}

/** What `maxed solve --json` prints. */
export interface Solution extends ChosenEdges, Terms {
  readonly k: number;
  readonly cost?: number;
  readonly value: number;
  readonly totalWeight: number;
  readonly unit?: string;
  /** With `within` and watched edges. */
  readonly lengthInRange?: number;
  readonly totalLength?: number;
  readonly lengthUnit?: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
}

/** What `maxed solve --target --json` prints. */
export interface TargetSolution extends Solution {
  readonly target: {
    readonly share: number;
    readonly weight: number;
    readonly leastK: number;
    readonly leastCost?: number;
    readonly optimal: boolean;
    readonly reached: boolean;
  };
}

/** What `maxed cover --json` prints. */
export interface Cover extends ChosenEdges, Reach {
  /** Absent with a distance, or a direction without end. */
  readonly radius: number;
  readonly size: number;
}

/** What `maxed evaluate --json` prints. */
export interface Evaluation extends Solution {
  readonly best: Pick<Solution, 'value' | 'bound' | 'optimal' | 'edges' | 'vertices' | 'cost'>;
  /** The terms that the placement breaks. */
  readonly breaks?: readonly string[];
}

/** What `maxed curve --json` prints. */
export interface Curve {
  readonly points: readonly Pick<Solution, 'k' | 'budget' | 'cost' | 'value' | 'bound' | 'optimal'>[];
  readonly reading: string;
  readonly stats: RunStats;
}
