// Which two attributes of a layer name its lines' ends. Titles and values suggest pairs, and the geometry decides.
import { quoted } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { plainNumeral } from '../core/spelling';
import type { TextList } from '../core/text-list';
import { isLengthLike, isLevel, isTime, keyOf } from '../core/titles';
import { titleList } from '../core/weight-choices';
import { characterAt, Fault } from '../structured/syntax';
import { isCoordinate, titledPairs } from '../table/end-titles';
import { type Drawing, NamedEnds } from './named-ends';

export interface EndAttributes {
  readonly titles: readonly string[];
  readonly ends: NamedEnds;
}

/** A pair is believed if the geometry agrees with at least this share of what it says. */
const LEAST_AGREEMENT = 0.8;
const LEAST_FILLED = 0.25;
/** What is left of a title that speaks of a node, such as `FROMMH`, `bus0` or `u`. */
const NODE_STEM = /node|vertex|mh|hole|bus|^$/;
/** Each trial goes through the whole layer. */
const MOST_TRIALS = 6;
const SAMPLED_MEETINGS = 200;
/** With fewer, two columns may agree by chance. */
const LEAST_MEETINGS = 3;

/** Undefined if lines are to be joined by their positions. */
export function findEndAttributes(
  drawing: Drawing,
  { options, problems }: GraphBuilder,
): EndAttributes | undefined {
  const { columns, features, parts } = drawing.layer;
  const titles = [...columns.lists.keys()];
  const listsOf = (pair: readonly string[]): TextList[] =>
    pair.map((title) => columns.lists.get(title) as TextList);
  const tried = (pair: readonly string[], believesAll = false): EndAttributes => ({
    titles: pair,
    ends: new NamedEnds(drawing, listsOf(pair), options, believesAll),
  });
  const fits = ({ ends }: EndAttributes, withoutEvidence: boolean): boolean =>
    (ends.agreement ?? Number(withoutEvidence)) >= LEAST_AGREEMENT && ends.filledShare >= LEAST_FILLED;
  const believesAll = options.ends === 'names';
  if (options.ends === 'positions' || features.count === 0) return undefined;

  if (options.columns !== undefined) {
    const given = options.columns.split(',').map((name) => name.trim());
    if (given.length !== 2 || given[0] === given[1] || !given.every((name) => titles.includes(name)))
      throw new Fault(
        `The option 'columns' must name the two properties that hold a line's ends. The properties are ${titleList(titles)}.`,
        characterAt(0),
        'bad-columns',
      );
    const checked = tried(given, believesAll);
    return options.ends || fits(checked, true) ? checked : tried(given, true);
  }
  if (options.snap !== undefined && !options.ends && parts.count > 0) return undefined;

  const titled = titledPairs(titles.map(keyOf))
    .filter(({ stem }) => !isTime(stem) && !isCoordinate(stem) && !isLevel(stem))
    .map(({ columns, isSure, stem }) => ({
      pair: columns.map((column) => titles[column]),
      isSure: isSure || NODE_STEM.test(stem),
      stem,
    }))
    .filter(({ pair, isSure, stem }) => isSure || stem.endsWith('id') || !listsOf(pair).some(holdsFractions));
  for (const { pair, isSure } of titled.slice(0, MOST_TRIALS)) {
    const trial = tried(pair);
    if (fits(trial, isSure || 2 * parts.count < features.count))
      return believesAll ? tried(pair, true) : trial;
  }
  const matching = pairByValues(drawing);
  const trial = matching && tried(matching);
  if (trial && fits(trial, false)) return believesAll ? tried(matching, true) : trial;

  const doubtful = titled.find(({ isSure }) => isSure || believesAll)?.pair;
  if (doubtful && believesAll) return tried(doubtful, true);
  if (doubtful && tried(doubtful).ends.filledShare >= 2 * LEAST_FILLED) {
    const message = `${doubtful.map(quoted).join(' and ')} may name each line's ends, but the names do not agree with where the lines meet. The lines are joined by their positions.`;
    problems.warning('unclear-ends', message, characterAt(features.start[0]), [
      { label: 'Lines join where they share a position', options: { ends: 'positions' } },
      { label: 'The properties name the ends', options: { columns: doubtful.join() } },
    ]);
  }
  return undefined;
}

/** Levels, chainages and coordinates are the same wherever lines meet, too. */
function holdsFractions(column: TextList): boolean {
  const values = Array.from({ length: SAMPLED_MEETINGS }, (_, feature) => column.nameAt(feature)).filter(
    Boolean,
  );
  return 4 * values.filter((value = '') => /^-?\d*[.,]\d*[1-9]/.test(value)).length > values.length;
}

/** The two attributes of which the second, where a line ends, most often has the value of the first on the line that starts there. */
function pairByValues({ layer, places, tips }: Drawing): string[] | undefined {
  const columns = [...layer.columns.lists].filter(([title, list]) => {
    const key = keyOf(title);
    return (
      !/elev|inv|lev|add|date|time|year/.test(key) &&
      !isLevel(key) &&
      !isLengthLike(key) &&
      !isCoordinate(key) &&
      !holdsFractions(list)
    );
  });
  const starting = new Int32Array(places.count).fill(-1);
  for (let tip = 0; tip < tips.length; tip += 2)
    if (tips[tip] >= 0) starting[places.of[tips[tip]]] = tip >> 1;
  /** A pair of columns, as one number → the values on which they agreed */
  const agreed = new Map<number, Set<string>>();
  let meetings = 0;
  for (let tip = 1; tip < tips.length && meetings < SAMPLED_MEETINGS; tip += 2) {
    const next = tips[tip] < 0 ? -1 : starting[places.of[tips[tip]]];
    if (next < 0 || next === tip >> 1) continue;
    meetings++;
    const valuesOf = (feature: number): string[] =>
      columns.map(([, list]) => plainNumeral(list.nameAt(feature) ?? ''));
    const [ending, following] = [valuesOf(tip >> 1), valuesOf(next)];
    ending.forEach((value, target) => {
      // From the right, since a line's own id, which may repeat its first node's, tends to stand on the left.
      const source =
        value === '' ? -1 : following.findLastIndex((other, column) => other === value && column !== target);
      const key = source * columns.length + target;
      if (source >= 0) agreed.set(key, (agreed.get(key) ?? new Set<string>()).add(value));
    });
  }
  const [best] = [...agreed].sort(([, a], [, b]) => b.size - a.size);
  if (!best || best[1].size < Math.max(LEAST_MEETINGS, meetings / 4)) return undefined;
  return [Math.floor(best[0] / columns.length), best[0] % columns.length].map((column) => columns[column][0]);
}
