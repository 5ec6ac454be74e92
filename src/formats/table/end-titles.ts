// Which two titles say that their columns hold an edge's ends. Titles are taken as `keyOf` gives them.
import { isIdentifier, isTime, isWeightLike } from '../core/titles';

export type Pair = readonly [source: number, target: number];

export interface TitledPair {
  readonly columns: Pair;
  /** What the two titles share: `station` for `start_station` and `end_station`. */
  readonly stem: string;
  /** Whether they are the usual words, such as `source` and `target`. */
  readonly isSure: boolean;
  /** Whether only ids, times and weights stand to their left. */
  readonly isLeading: boolean;
}

/** In order of preference: beside `source` and `target`, a `from` and a `to` are dates. */
const SURE_ENDS = [
  ['source', 'target'],
  ['from', 'to'],
  ['source|src|origin', 'target|destination|dest|dst|tgt|trg'],
  ['source|src|origin|from', 'target|destination|dest|dst|tgt|trg|to'],
].map((pair) => pair.map((word) => new RegExp(`^(?:node)?(?:${word})(?:node|vertex)?(?:id|name)?$`)));

const NODE_WORD = 'node|mh|manhole|junction|jct|struct|point|pit|id';

/** Two titles that differ in just this, as `start_stop` and `end_stop` or `V1` and `V2` do, are likely ends. */
const COUNTERPARTS: readonly (readonly [RegExp, string])[] = [
  [/source/, 'target'],
  [/^src/, 'dst'],
  [/from/, 'to'],
  [/start/, 'end'],
  [/origin/, 'destination'],
  [/^pickup/, 'dropoff'],
  [/^parent/, 'child'],
  [/^tail$/, 'head'],
  [/^head$/, 'tail'],
  [/^sender/, 'receiver'],
  [/^sender/, 'recipient'],
  [/^fnode/, 'tnode'],
  [/^init/, 'term'],
  [/^begin/, 'end'],
  [/^a(?=node|bus)/, 'b'],
  [/upstream/, 'downstream'],
  ...[
    ['us', 'ds'],
    ['up', 'dn'],
    ['up', 'down'],
  ].map(([up, down]) => [new RegExp(`^${up}(?=$|${NODE_WORD})|(?<=${NODE_WORD})${up}$`), down] as const),
  [/^u$/, 'v'],
  [/^i$/, 'j'],
  [/^von$/, 'nach'],
  [/^quelle$/, 'ziel'],
  [/^source$/, 'cible'],
  [/^orige[nm]$/, 'destino'],
  [/(?<=\p{L})1(?=\D*$)/u, '2'],
  [/(?<=^(?:x|y|lon|lat|bus|node))0$/, '1'],
  [/(?<=node|vertex|gene|protein|city|person|station|site|bus|^v|^id)a$/, 'b'],
];

/** Further right, `score1` and `score2` are no ends, but `node1` and `node2` are. */
const VERTEX_STEM = /^(?:|v|id|x|y|(?:node|vertex|gene|protein|bus|station|lon|lat).*)$/;

const X_STEM = /^(?:x|xcoord|coordx|east(?:ing)?)$|(?:lon|lng|long|longitude)$/;
const Y_STEM = /^(?:y|ycoord|coordy|north(?:ing)?)$|(?:lat|latitude)$/;

/** A wider table is a matrix, or has its ends further left. */
const MOST_TITLES = 200;

/** The surest first, and then from left to right. */
export function titledPairs(allKeys: readonly string[]): TitledPair[] {
  const keys = allKeys.slice(0, MOST_TITLES);
  const pairs: TitledPair[] = [];
  // Compiling the patterns takes longer than reading a small file of numbers.
  if (keys.every((key) => /^\d*$/.test(key))) return pairs;
  const add = (columns: Pair, stem: string, isSure: boolean, isLeading: boolean): void => {
    const isKnown = pairs.some((pair) => pair.columns.some((column) => columns.includes(column)));
    if (!isKnown) pairs.push({ columns, stem, isSure, isLeading });
  };
  for (const patterns of SURE_ENDS) {
    const columns = sureEnds(keys, patterns);
    if (columns) add(columns, /(?:id|name)$/.exec(keys[columns[0]])?.[0] ?? '', true, true);
  }
  let isLeading = true;
  keys.forEach((key, source) => {
    for (const [part, counterpart] of COUNTERPARTS) {
      const target = part.test(key) ? keys.indexOf(key.replace(part, counterpart)) : -1;
      const stem = key.replace(part, '');
      if (target >= 0 && (isLeading || counterpart !== '2' || VERTEX_STEM.test(stem)))
        add([source, target], stem, false, isLeading);
    }
    isLeading &&= isIdentifier(key) || isTime(key) || isWeightLike(key);
  });
  return pairs;
}

/** The pair of x's and the pair of y's, if there are both. Alone, `X1` and `X2` are R's titles for any columns. */
export function coordinatePairs(
  pairs: readonly TitledPair[],
): readonly [x: TitledPair, y: TitledPair] | undefined {
  const [x, y] = [X_STEM, Y_STEM].map((axis) => pairs.find(({ stem }) => axis.test(stem)));
  return x && y && [x, y];
}

export function isCoordinate(key: string): boolean {
  return X_STEM.test(key) || Y_STEM.test(key);
}

function sureEnds(keys: readonly string[], patterns: readonly RegExp[]): Pair | undefined {
  const [sources, targets] = patterns.map((pattern) =>
    keys.flatMap((key, column) => (pattern.test(key) ? [column] : [])),
  );
  if (sources.length === 1 && targets.length === 1) return [sources[0], targets[0]];
  // As with `source_id` beside `source_name`; a plain `source` still wins.
  const [source, target] = [sources, targets].map((columns) =>
    columns.filter((column) => !/id$|name$/.test(keys[column])),
  );
  return source.length === 1 && target.length === 1 ? [source[0], target[0]] : undefined;
}
