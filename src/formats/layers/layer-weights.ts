// What a layer's lines weigh unless an option says so. What the file states is taken, or else mentioned.
import { quoted } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { isLengthLike, isWeight, keyOf } from '../core/titles';
import type { Choice, Value } from '../reading';
import { numberWith } from '../table/numbers';
import { numberIn } from '../structured/attributes';
import type { Layer } from './layer';
import { LENGTH_UNITS } from './layer-space';
import type { Drawing } from './named-ends';

const SAMPLED_FEATURES = 1000;
/** A stated length that differs from the measured one by more than this share is a doubt. */
const MOST_DIFFERENCE = 0.02;

function numbersIn(
  { columns, features }: Layer,
  title: string,
): { feature: number; value: Value; number: number }[] {
  const list = columns.lists.get(title);
  const stride = Math.ceil(features.count / SAMPLED_FEATURES);
  const found = [];
  for (let feature = 0; list && feature < features.count; feature += stride) {
    const value = list.get(feature);
    const number = value ? numberIn(value.text) || numberWith('comma', value.text) : NaN;
    if (value && number >= 0) found.push({ feature, value, number });
  }
  return found;
}

/** The attribute that holds the lines' own lengths, if there is one. A GIS's own measure is the last resort. */
export function statedLengthOf(layer: Layer): string | undefined {
  const rankOf = (key: string): number => (key === 'length' ? 0 : /shape|^st/.test(key) ? 2 : 1);
  return [...layer.columns.lists.keys()]
    .filter((title) => isLengthLike(keyOf(title)) && /leng|len$|^len|^dist/.test(keyOf(title)))
    .sort((a, b) => rankOf(keyOf(a)) - rankOf(keyOf(b)))
    .find((title) => numbersIn(layer, title).some(({ number }) => number > 0));
}

export interface UsualAttributes {
  readonly weight: string;
  readonly length: string;
}

/** `measured` is what the measured length is called, and `stated` the attribute with the file's own. */
export function usualAttributes(
  { layer, ground, lines }: Drawing,
  { measured, stated, hasNames }: { measured: string; stated?: string; hasNames: boolean },
  { options, problems, space }: GraphBuilder,
): UsualAttributes {
  const isAsked = options.weight !== undefined || options.unweighted;
  const from = (weight: string): Choice => ({
    label: weight === measured ? 'Weights from the measured length' : `Weights from ${quoted(weight)}`,
    options: { weight },
  });
  const samples = numbersIn(layer, stated ?? '');
  const ratios = samples
    .filter(({ feature, number }) => lines[feature].first >= 0 && number > 0)
    .map(({ feature, number }) => ground.along(lines[feature].first, lines[feature].last) / number)
    .sort((a, b) => a - b);
  const units = [...LENGTH_UNITS, ...LENGTH_UNITS.map((unit) => unit / 0.3048)];
  const shareNear = (ratio: number): number =>
    ratios.filter((other) => Math.abs(other / ratio - 1) <= MOST_DIFFERENCE).length / ratios.length;
  const agrees = units.some((unit) => shareNear(unit) >= 0.8);
  // A schematic is not to scale, and a line without a geometry cannot be measured.
  const isUnmeasurable =
    lines.some(({ first }) => first < 0) || (!space.isGeographic && !space.crs && shareNear(1) < 0.8);
  const isComplete =
    samples.length >=
    0.99 * Math.min(lines.length, Math.ceil(lines.length / Math.ceil(lines.length / SAMPLED_FEATURES)));
  const isPlain = /^len(?:gth)?(?:k?m|ft|mi)?$/.test(keyOf(stated ?? ''));
  const length =
    stated !== undefined && isPlain && hasNames && isUnmeasurable && isComplete ? stated : measured;

  const titled = [...layer.columns.lists.keys()].find((title) => isWeight(keyOf(title)));
  const weights = numbersIn(layer, titled ?? '');
  // A web map's `weight` is the width of its pen, and is the same on every line.
  const isVaried = weights.length === 1 || weights.some(({ number }) => number !== weights[0].number);
  const own = (hasNames ? layer.tableWeight : undefined) ?? (isVaried ? titled : undefined);
  const weight = own ?? length;
  if (isAsked) return { weight, length };

  if (weight !== measured) {
    const place = numbersIn(layer, weight)[0]?.value ?? layer.features.span(0);
    problems.notice('guessed-weight', `The weights are taken from ${quoted(weight)}.`, place, [
      from(measured),
    ]);
  } else if (titled !== undefined && weights.length > 0) {
    const message = `The lines weigh their measured length, though each has the ${quoted(titled)} ${weights[0].number}.`;
    problems.warning('unused-weight', message, weights[0].value, [from(titled), from(measured)]);
  } else if (stated !== undefined) {
    // A GIS measures in whatever projection it keeps the layer in.
    const isSlight = agrees || /shape|^st/.test(keyOf(stated));
    const message = `The lines weigh their measured length, and not their ${quoted(stated)}${agrees ? '' : ', which differs from it'}.`;
    problems[isSlight ? 'notice' : 'warning'](
      'unused-length',
      message,
      samples[0].value,
      isSlight ? [from(stated)] : [from(stated), from(measured)],
    );
  }
  return { weight, length };
}
