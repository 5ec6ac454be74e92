// One graph, written as a table in the ways that pandas, R, spreadsheets and scripts write it.
import { Random } from '../../../src/graph/random';

const WORDS = 'Well Pump Dock Mill Farm Gate Yard Hall Weir Lock Ford Quay'.split(' ');

const NAMES = {
  words: (v) => WORDS[v],
  spaced: (v) => `${['Old', 'New', 'Far'][v % 3]} ${WORDS[v]}`,
  series: (v) => `n${v}`,
  'from 0': (v) => String(v),
  'from 1': (v) => String(v + 1),
  'from 101': (v) => String(v + 101),
};

const WEIGHTS = {
  none: undefined,
  whole: (random) => 1 + random.below(60),
  fractions: (random) => (2 * random.below(200) + 1) / 4,
};

/** Of the source, the target and the weight. */
const TITLES = {
  none: undefined,
  usual: ['source', 'target', 'weight'],
  'from and to': ['From', 'To', 'Length'],
  paired: ['node1', 'node2', 'cost'],
  unknown: ['Stadt', 'Nachbar', 'Aufwand'],
  commented: ['source', 'target', 'weight'],
  numbered: undefined,
};

export const AXES = {
  separator: [',', ';', '\t', ' ', '|'],
  titles: Object.keys(TITLES),
  quoting: ['where needed', 'words', 'all'],
  index: ['none', 'row names', 'untitled', 'id'],
  order: ['stw', 'wst', 'swt', 'tsw'],
  option: ['none', 'unweighted', 'column numbers', 'column titles', 'weight', 'header', 'duplicates'],
};

export function* everyMix(axes = Object.entries(AXES), mix = {}) {
  if (axes.length === 0) yield mix;
  else for (const value of axes[0][1]) yield* everyMix(axes.slice(1), { ...mix, [axes[0][0]]: value });
}

/** A connected graph with a few cycles, its edges in any order. */
function randomRows(random, nameOf, weightOf) {
  const count = 6 + random.below(7);
  const pairs = new Map();
  const join = (u, v) => u !== v && pairs.set(`${Math.min(u, v)} ${Math.max(u, v)}`, [u, v]);
  for (let v = 1; v < count; v++) join(random.below(v), v);
  while (pairs.size < count + 3) join(random.below(count), random.below(count));
  return [...pairs.values()]
    .map(([u, v]) => ({ place: random.below(1000), s: nameOf(u), t: nameOf(v), w: weightOf?.(random) }))
    .sort((a, b) => a.place - b.place);
}

/** The text and the options of a mix, and the edges that they mean. */
export function writeMix({ separator, titles, quoting, index, order, option }, seed) {
  const random = new Random(seed);
  const pick = (table) => Object.keys(table)[random.below(Object.keys(table).length)];
  const [names, weights] = [pick(NAMES), pick(WEIGHTS)];
  const rows = randomRows(random, NAMES[names], WEIGHTS[weights]);
  const roles = [...order].filter((role) => role !== 'w' || weights !== 'none');
  const titleOf = (role) => TITLES[titles]?.['stw'.indexOf(role)] ?? String(roles.indexOf(role));

  const cell = (text, isWord = !/^[\d.,]*$/.test(text)) =>
    quoting === 'all' || (quoting === 'words' && isWord) || text.includes(separator) ? `"${text}"` : text;
  const valueOf = (row, role) => String(row[role]).replace('.', separator === ';' ? ',' : '.');
  const lines = rows.map((row, at) => [
    ...(index === 'none'
      ? []
      : [index === 'untitled' ? cell(String(at)) : cell(String(at + 1), index === 'row names')]),
    ...roles.map((role) => cell(valueOf(row, role))),
  ]);
  const header = [...({ untitled: [''], id: ['id'] }[index] ?? []), ...roles.map(titleOf)];
  if (titles === 'commented') lines.unshift([`# ${header.join(separator)}`]);
  else if (titles !== 'none') lines.unshift(header.map((title) => cell(title)));

  const isTitled = TITLES[titles] !== undefined;
  const numberOf = (role) => String(roles.indexOf(role) + (index === 'none' ? 1 : 2));
  const wanted = [...'stw'].filter((role) => roles.includes(role));
  const options = {
    none: {},
    unweighted: { unweighted: true },
    'column numbers': { columns: wanted.map(numberOf).join() },
    'column titles': isTitled ? { columns: wanted.map(titleOf).join() } : {},
    weight: roles.includes('w') ? { weight: isTitled ? titleOf('w') : numberOf('w') } : {},
    header: { header: titles === 'none' || titles === 'commented' ? 'no' : 'yes' },
    duplicates: { duplicates: 'all' },
  }[option];
  return { text: `${lines.map((line) => line.join(separator)).join('\n')}\n`, options, rows, names, weights };
}
