// Every option, once. Flags, checks, the editor's form, the plan file and its schema are all made from these records.

/** What values an option takes. */
export type OptionType =
  | { readonly kind: 'number'; readonly least: number; readonly most?: number; readonly isWhole?: boolean }
  /** A number above 0. */
  | { readonly kind: 'positive' }
  /** From 0 to 1, or typed as a percentage. */
  | { readonly kind: 'share' }
  | { readonly kind: 'switch' }
  /** Each value with its title. */
  | { readonly kind: 'choice'; readonly values: Readonly<Record<string, string>> }
  | { readonly kind: 'text' }
  /** The name of one of the file's columns or attributes. */
  | { readonly kind: 'column' }
  /** A number or a text. */
  | { readonly kind: 'value' }
  /** One text or several, for which the flag is repeated. */
  | { readonly kind: 'texts'; readonly arePaths?: boolean }
  /** Some edges, as the lines of a list. On the command line each takes `itemFlag`. */
  | { readonly kind: 'edges'; readonly itemFlag: string };

export interface Option {
  readonly label: string;
  /** It starts with a small letter, and has no full stop. */
  readonly help: string;
  readonly type: OptionType;
  /** What holds without the option. */
  readonly usual?: string | number | boolean;
  /** A word, or the column option whose unit it is. */
  readonly unit?: string | { readonly of: 'weight' | 'cost' | 'length' };
  /** Without its dashes, if it is not the option's name. */
  readonly flag?: string;
  /** What the command line's help calls the value. */
  readonly placeholder?: string;
  /** The options that it cannot be given with. */
  readonly excludes?: readonly string[];
}

/** A condition under which edges are chosen. A question is refused unless a solver honours all of its terms. */
export interface Term extends Option {
  /** A `.graph` file states it by a line `name = value`. This is such a value, for messages. */
  readonly example: string;
  /** A question needs one limit at least, and has one reach at most. A manner says more of what a site dominates. */
  readonly role?: 'limit' | 'reach' | 'manner';
}

const count = (least: number, most?: number): OptionType & { kind: 'number' } => ({
  kind: 'number',
  least,
  most,
  isWhole: true,
});
const AMOUNT = { kind: 'number', least: 0 } as const;
const choice = (values: Record<string, string>): OptionType & { kind: 'choice' } => ({
  kind: 'choice',
  values,
});

export const TERMS = {
  k: {
    label: 'k',
    help: 'the most edges, or vertices, to choose',
    type: count(0),
    unit: 'edges',
    placeholder: 'count',
    example: '3',
    role: 'limit',
  },
  budget: {
    label: 'Budget',
    help: 'the most that the chosen sites may cost together',
    type: AMOUNT,
    unit: { of: 'cost' },
    placeholder: 'amount',
    example: '500',
    role: 'limit',
  },
  radius: {
    label: 'Radius',
    help: 'how many hops a chosen site reaches; 1 is what it touches',
    type: count(1),
    usual: 1,
    unit: 'hops',
    placeholder: 'hops',
    example: '2',
    role: 'reach',
  },
  within: {
    label: 'Within',
    help: 'how far along the network a chosen site reaches',
    type: AMOUNT,
    unit: { of: 'length' },
    placeholder: 'distance',
    excludes: ['radius'],
    example: '200',
    role: 'reach',
  },
  partial: {
    label: 'Partial',
    help: 'with a distance: count only the length of an edge that is in range',
    type: { kind: 'switch' },
    usual: false,
    example: 'true',
    role: 'manner',
  },
  direction: {
    label: 'Direction',
    help: 'follow the links as they are listed, without end unless a radius or a distance is given',
    type: choice({ upstream: 'Upstream', downstream: 'Downstream' }),
    placeholder: 'way',
    example: 'upstream',
    role: 'manner',
  },
  maxLoad: {
    label: 'Max load',
    help: 'never choose a site that reaches more than this weight',
    type: AMOUNT,
    unit: { of: 'weight' },
    placeholder: 'weight',
    example: '50',
  },
  times: {
    label: 'Times',
    help: 'count an item only when so many chosen sites reach it',
    type: count(1, 1000),
    usual: 1,
    placeholder: 'count',
    example: '2',
    role: 'manner',
  },
  per: {
    label: 'Per',
    help: "the sites' attribute for each value of which the quota holds",
    type: { kind: 'text' },
    example: 'zone',
  },
  atLeast: {
    label: 'At least',
    help: 'the quota: the fewest sites to choose for each value',
    type: count(0),
    placeholder: 'count',
    example: '1',
  },
  atMost: {
    label: 'At most',
    help: 'the quota: the most sites to choose for each value',
    type: count(0),
    placeholder: 'count',
    example: '2',
  },
  matching: {
    label: 'Matching',
    help: 'choose no two edges that share an end',
    type: { kind: 'switch' },
    usual: false,
    example: 'true',
  },
} satisfies Record<string, Term>;

const KINDS = choice({ edges: 'Edges', vertices: 'Vertices' });

/** Reading options that say what the others, and every list, speak of. A `.graph` file states them as it does a term. */
export const KIND_OPTIONS = {
  place: {
    label: 'Place on',
    help: 'where monitors stand',
    type: KINDS,
    usual: 'edges',
    placeholder: 'kind',
    example: 'vertices',
  },
  watch: {
    label: 'Watch',
    help: 'what is worth watching',
    type: KINDS,
    usual: 'edges',
    placeholder: 'kind',
    example: 'vertices',
  },
} satisfies Record<string, Term>;

/** All that a line `name = value` may state. */
export const STATED = { ...TERMS, ...KIND_OPTIONS };

/** How a file becomes a graph. */
export const READING_OPTIONS = {
  format: { label: 'Format', help: 'the format, instead of detecting it', type: { kind: 'text' } },
  ...KIND_OPTIONS,
  weight: {
    label: 'Weight',
    help: 'the column or attribute that holds the weight',
    type: { kind: 'column' },
  },
  cost: {
    label: 'Cost',
    help: 'the column or attribute that holds what choosing a site costs',
    type: { kind: 'column' },
  },
  length: {
    label: 'Length',
    help: "the column or attribute that holds a link's length, for a reach along the network",
    type: { kind: 'column' },
  },
  columns: {
    label: 'Columns',
    help: 'the source, target and weight columns, by number or title: 2,3,4',
    type: { kind: 'text' },
    placeholder: 'list',
  },
  duplicates: {
    label: 'Duplicates',
    help: 'what a pair with several links weighs',
    type: choice({
      sum: 'Their sum, with a repeat or a way back counted once',
      min: 'The smallest',
      max: 'The largest',
      all: 'The sum of every listed link',
    }),
    usual: 'sum',
  },
  unweighted: {
    label: 'Unweighted',
    help: 'give every edge the weight 1',
    type: { kind: 'switch' },
    usual: false,
  },
  decimal: {
    label: 'Decimal',
    help: 'the decimal mark, where 1,234 could mean either',
    type: choice({ point: 'Point: 1.5', comma: 'Comma: 1,5' }),
    placeholder: 'mark',
  },
  encoding: {
    label: 'Encoding',
    help: 'the text encoding, such as utf-16le or shift_jis',
    type: { kind: 'text' },
  },
  header: {
    label: 'Header',
    help: "whether a table's first row holds titles",
    type: choice({ yes: 'It holds titles', no: 'It is an edge' }),
    placeholder: 'answer',
  },
  case: {
    label: 'Case',
    help: 'whether Pump and PUMP stay two vertices',
    type: choice({ keep: 'Two vertices', ignore: 'One vertex' }),
    usual: 'keep',
  },
  numerals: {
    label: 'Numerals',
    help: 'how to compare names such as 2 and 2.0',
    type: choice({ text: 'As text: two vertices', value: 'By value: one vertex' }),
    usual: 'text',
  },
  missing: {
    label: 'Missing',
    help: 'what to do with a link whose end is NA, NULL or empty',
    type: choice({ keep: 'Keep it: NA is a name', skip: 'Skip the link' }),
    usual: 'keep',
  },
  sides: {
    label: 'Sides',
    help: 'whether the two end columns name the same vertices',
    type: choice({ shared: 'The same vertices', apart: 'Two kinds of vertex, as in a bipartite graph' }),
    usual: 'shared',
  },
  hash: {
    label: 'Hash',
    help: 'what # starts when a letter follows it',
    type: choice({ comment: 'A comment', name: 'A name, such as #rain' }),
    usual: 'comment',
  },
  snap: {
    label: 'Snap',
    help: "join the ends of a layer's lines to ends and lines at most this far away, in metres or planar units",
    type: AMOUNT,
    usual: 0,
    placeholder: 'distance',
  },
  ends: {
    label: 'Ends',
    help: "what decides where a layer's lines meet",
    type: choice({
      both: 'Their named ends, where the geometry agrees',
      names: 'Their named ends alone',
      positions: 'Their positions alone',
    }),
  },
  twoWay: {
    label: 'Two-way',
    help: 'whether a link and its reverse under another id are one street',
    type: choice({ one: 'One street', both: 'Two links' }),
  },
  links: {
    label: 'Links',
    help: "whether TNTP's zone connectors and OpenStreetMap's unbuilt ways, platforms and areas count",
    type: choice({ roads: 'Only roads', all: 'All of them' }),
    usual: 'roads',
  },
  crs: {
    label: 'Coordinate system',
    help: "the coordinates' system, such as EPSG:25832, or local for a drawing",
    type: { kind: 'text' },
    placeholder: 'code',
  },
  sheet: { label: 'Sheet', help: 'which sheet of a workbook', type: { kind: 'text' } },
  layer: { label: 'Layer', help: 'which layer of a GeoPackage or a ZIP archive', type: { kind: 'text' } },
  data: {
    label: 'Link tables',
    help: "a table whose columns become the links' attributes",
    type: { kind: 'texts', arePaths: true },
    placeholder: 'file',
  },
  vertexData: {
    label: 'Vertex tables',
    help: "a table whose columns become the vertices' attributes",
    type: { kind: 'texts', arePaths: true },
    placeholder: 'file',
  },
  key: {
    label: 'Key',
    help: "the column of a table or list that holds the network's ids",
    type: { kind: 'texts' },
  },
  default: {
    label: 'Default',
    help: 'the value for what a joined table lacks or leaves blank',
    type: { kind: 'value' },
    placeholder: 'value',
  },
  rows: {
    label: 'Rows',
    help: 'what a link gets that has several rows in a joined table',
    type: choice({ sum: 'Their sum', mean: 'Their mean', min: 'The smallest', max: 'The largest' }),
  },
  only: {
    label: 'Only',
    help: 'keep only the links that pass, such as: diameter >= 150',
    type: { kind: 'text' },
    placeholder: 'expression',
  },
  sites: {
    label: 'Sites',
    help: 'let a monitor stand only on the sites that pass, such as: highway in (primary, trunk)',
    type: { kind: 'text' },
    placeholder: 'expression',
  },
  covers: {
    label: 'Covers',
    help: 'a table of sites and the items that they cover, in place of a reach',
    type: { kind: 'text' },
    placeholder: 'file',
  },
  items: {
    label: 'Items',
    help: 'a table of what those items weigh',
    type: { kind: 'text' },
    placeholder: 'file',
  },
  graph: {
    label: 'Graph',
    help: 'which graph of a graph6 or sparse6 file, from 1',
    type: count(1),
    usual: 1,
  },
} satisfies Record<string, Option>;

/** What only some kinds of question take. */
export const PARAMETERS = {
  share: {
    label: 'Target',
    help: 'instead of k: the fewest sites, or with costs the cheapest, that dominate this share, such as 90%',
    type: { kind: 'share' },
    unit: 'of the weight',
    flag: 'target',
    placeholder: 'share',
    excludes: ['k', 'budget'],
  },
  add: {
    label: 'Add',
    help: 'instead of k: keep the required sites, and add so many',
    type: count(0),
    placeholder: 'count',
    excludes: ['k', 'share'],
  },
  epsilon: {
    label: 'Epsilon',
    help: 'settle for at most 1 + this times the fewest sites',
    type: { kind: 'positive' },
    placeholder: 'share',
  },
  steps: {
    label: 'Steps',
    help: 'with a budget: how many amounts to solve for; 20 by default',
    type: count(1, 1000),
    placeholder: 'count',
  },
  all: {
    label: 'All optima',
    help: 'also list the optimal solutions, at most so many',
    type: count(1),
    unit: 'at most',
    placeholder: 'count',
  },
  start: {
    label: 'Start',
    help: 'the sites of an earlier solution to go on from',
    type: { kind: 'edges', itemFlag: 'start-edge' },
  },
  edges: { label: 'Placement', help: 'the edges to evaluate', type: { kind: 'edges', itemFlag: 'edge' } },
} satisfies Record<string, Option>;

export const LISTS = {
  require: {
    label: 'Required',
    help: 'always choose these sites',
    type: { kind: 'edges', itemFlag: 'require-edge' },
  },
  forbid: {
    label: 'Forbidden',
    help: 'never choose these sites',
    type: { kind: 'edges', itemFlag: 'forbid-edge' },
  },
} satisfies Record<string, Option>;

export const ALGORITHM_SUMMARIES = {
  auto: 'Picks the methods that suit the graph, and is nearly always the quickest',
  treewidth: "The paper's Theorem 1: exact, on a tree decomposition, for narrow graphs",
  subexponential: "The paper's Theorem 2: deletes irrelevant edges first, for small k on planar graphs",
  mip: 'An integer programme, solved by the bundled HiGHS',
  greedy: 'An answer at once, with at least 63% of the optimum',
};

/** How to solve, whatever the question. */
export const SETTINGS = {
  algorithm: {
    label: 'Algorithm',
    help: 'how to solve',
    type: choice(ALGORITHM_SUMMARIES),
    usual: 'auto',
    placeholder: 'name',
  },
  threads: {
    label: 'Threads',
    help: 'the most threads to use; 0 goes by the core count',
    type: count(0),
    usual: 0,
    placeholder: 'count',
  },
  seed: {
    label: 'Seed',
    help: 'another number makes another run of the search',
    type: count(0),
    usual: 0,
    placeholder: 'number',
  },
  timeLimit: {
    label: 'Time limit',
    help: 'when to settle for the best so far; 0 for never',
    type: AMOUNT,
    usual: 30,
    placeholder: 'seconds',
  },
  memoryLimit: {
    label: 'Memory limit',
    help: 'the memory that the solver may use',
    type: { kind: 'positive' },
    usual: 2048,
    placeholder: 'megabytes',
  },
} satisfies Record<string, Option>;

/** What to report besides the edges. */
export const EXTRAS = {
  order: {
    label: 'Order',
    help: 'also give an order of installation, with the share reached after each site',
    type: { kind: 'switch' },
  },
  undominated: {
    label: 'Undominated',
    help: 'also list so many of the heaviest undominated items',
    type: count(0),
    placeholder: 'count',
  },
} satisfies Record<string, Option>;

/** How the graph is drawn. */
export const FIGURE_OPTIONS = {
  colour: {
    label: 'Colour',
    help: "colour by this attribute, or by weight, degree or component; none drops the file's own colours",
    type: { kind: 'text' },
  },
  noLabels: { label: 'No labels', help: 'leave out names, labels and weights', type: { kind: 'switch' } },
  noCaption: { label: 'No caption', help: 'leave out the caption', type: { kind: 'switch' } },
} satisfies Record<string, Option>;

/** What a plan keeps beside its question. */
export const PLAN_SETTINGS = { ...SETTINGS, ...FIGURE_OPTIONS };

const ALL = { ...TERMS, ...READING_OPTIONS, ...PARAMETERS, ...LISTS, ...PLAN_SETTINGS, ...EXTRAS };

export type OptionKey = keyof typeof ALL;
export const OPTIONS: Readonly<Record<OptionKey, Option>> = ALL;

/** The values of a part of the table, all of which may be left out. */
export type ValuesOf<Table extends Record<string, Option>> = {
  readonly [Name in keyof Table]?: {
    number: number;
    positive: number;
    share: number;
    switch: boolean;
    choice: string;
    text: string;
    column: string;
    value: string | number;
    texts: readonly string[];
    edges: readonly string[];
  }[Table[Name]['type']['kind']];
};

export function namesIn<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

/** Its flag without the dashes, which is also its name in a plan file. */
export function flagOf(name: OptionKey): string {
  return OPTIONS[name].flag ?? name.replace(/[A-Z]/g, '-$&').toLowerCase();
}
