// From values to colours: a ramp for numbers, and a palette for categories. Neither has the orange of a chosen site.
import { colourIn } from '../formats/core/colours';
import { keyOf } from '../formats/core/titles';
import type { Reading } from '../formats/reading';
import { numbersOf, tallyOf } from './attribute-values';
import { rounded } from './numbers';
import { PLAIN, type Swatch } from './style';
import { shortened } from './wording';

export interface Scale {
  readonly swatches: readonly Swatch[];
  /** Each value's swatch. */
  readonly of: readonly number[];
}

type Texts = readonly (string | undefined)[];

/** They show on white and on black alike. */
const CATEGORIES = [
  '#3b82e0',
  '#3aa845',
  '#e0457b',
  '#9a63e0',
  '#b8a900',
  '#14b3b3',
  '#96684a',
  '#ee8fd8',
  '#8fc4f2',
  '#a3d16a',
];
const RAMP = ['#7a3fc0', '#4a68e0', '#1f9bd1', '#17b596', '#6cc23a', '#d1c400'];
const OTHER = '#85898f';
const NO_VALUE: Swatch = { name: 'no value' };
/** Whole numbers under such a title name groups, and measure nothing. */
const GROUPING =
  /(?:group|class|cluster|community|component|partition|category|type|kind|zone|district|code)(?:id)?$/;
/** Each colour is a batch to draw, so a file's own are rounded until they are so few. */
const MOST_COLOURS = 256;
const LONGEST_NAME = 32;

/** For a file's own colours. What is no colour is drawn as usual. */
export function literalScale(texts: Texts, isGraphviz: boolean): Scale {
  const written = tallyOf(texts).map(([text]) => text);
  const exact = written.map((text) => colourIn(text, isGraphviz));
  let colours = exact;
  for (let step = 17; new Set(colours).size > MOST_COLOURS; step += 17)
    colours = exact.map((colour) =>
      colour?.replace(/\w\w/g, (pair) =>
        Math.min(255, Math.round(parseInt(pair, 16) / step) * step)
          .toString(16)
          .padStart(2, '0'),
      ),
    );
  const distinct = [...new Set(colours)].filter((colour) => colour !== undefined);
  const places = new Map(written.map((text, at) => [text, distinct.indexOf(colours[at] ?? '')]));
  return {
    swatches: distinct.map((colour) => ({ colour })),
    of: texts.map((text) => places.get(text ?? '') ?? PLAIN),
  };
}

/** For the values of an attribute, with a name for each swatch. */
export function attributeScale(name: string, texts: Texts, { decimal, format }: Reading): Scale {
  const numbers = numbersOf(texts, decimal);
  const areGroups = GROUPING.test(keyOf(name)) && numbers?.every((number) => !(Math.abs(number % 1) > 0));
  const { swatches, of } =
    numbers && !areGroups ? rampScale(numbers) : categoryScale(texts, format === 'dot');
  return of.includes(PLAIN)
    ? {
        swatches: [...swatches, NO_VALUE],
        of: of.map((swatch) => (swatch === PLAIN ? swatches.length : swatch)),
      }
    : { swatches, of };
}

/** The commonest values get a colour each. Values that all name colours stand for themselves. */
function categoryScale(texts: Texts, isGraphviz: boolean): Scale {
  const values = tallyOf(texts).map(([value]) => value);
  const named = values.slice(0, CATEGORIES.length).sort(new Intl.Collator('en', { numeric: true }).compare);
  const nameOf = (value: string): string => shortened(value, LONGEST_NAME).replace(/\s+/g, ' ');
  if (values.every((value) => colourIn(value, isGraphviz))) {
    const { swatches, of } = literalScale(texts, isGraphviz);
    const names = new Map(named.map((value) => [of[texts.indexOf(value)], nameOf(value)]));
    return { swatches: swatches.map((swatch, at) => ({ ...swatch, name: names.get(at) })), of };
  }
  const rest = values.slice(named.length);
  const places = new Map(named.map((value, at) => [value, at]));
  const swatches = named.map((value, at) => ({ colour: CATEGORIES[at], name: nameOf(value) }));
  return {
    swatches:
      rest.length > 0
        ? [...swatches, { colour: OTHER, name: rest.length > 1 ? 'other' : nameOf(rest[0]) }]
        : swatches,
    of: texts.map((text) => (text === undefined ? PLAIN : (places.get(text) ?? named.length))),
  };
}

/** Classes of about equal size, since a few giants would leave equal intervals empty. */
function rampScale(numbers: Float64Array): Scale {
  const sorted = numbers.filter((number) => !Number.isNaN(number)).sort();
  const distinctCount = sorted.filter((number, at) => number !== sorted[at - 1]).length;
  const classes: (readonly [least: number, most: number])[] = [];
  for (let first = 0; first < sorted.length;) {
    const share =
      distinctCount <= RAMP.length ? 1 : Math.ceil((sorted.length - first) / (RAMP.length - classes.length));
    const most = sorted[first + share - 1];
    classes.push([sorted[first], most]);
    first = sorted.lastIndexOf(most) + 1;
  }
  return {
    swatches: classes.map(([least, most], at) => ({
      colour: RAMP[Math.round((at * (RAMP.length - 1)) / Math.max(1, classes.length - 1))],
      name: least === most ? rounded(least) : `${rounded(least)} to ${rounded(most)}`,
    })),
    of: Array.from(numbers, (number) => classes.findIndex(([, most]) => number <= most)),
  };
}
