import { quoted } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { type Measure, PRICELESS } from '../core/measures';
import { Scanner } from '../core/scanner';
import type { TextList } from '../core/text-list';
import { titleList, weightChoices } from '../core/weight-choices';
import type { Span, Value } from '../reading';
import { type AttributeUse, type EdgeAttributes, numberIn } from './attributes';
import type { Statements } from './statements';
import { characterAt } from './syntax';

/** Numbers that identify an edge and do not measure it. */
const IDENTIFIER = /^(?:_?id|key|index|(?:edge|osm|su)[ _]?id|k|constraint|directed|networkx_key)$/i;

/** The column of the attribute that holds the weight; none if each edge weighs 1. */
export function chooseWeight(
  { edges, attributes }: Statements,
  { options, problems }: GraphBuilder,
  isWhole: boolean,
): TextList | undefined {
  const { weight, fallbackWeight, drawingAttributes } = attributes;
  if (
    !weight.isEmpty &&
    (options.weight !== undefined || !attributes.usualWeight || !isPlaceholder(weight, edges.count))
  )
    return weight;
  if (options.weight === undefined && attributes.usualWeight === false) return undefined;
  if (options.weight !== undefined && !fallbackWeight.isEmpty) return fallbackWeight;
  if (options.unweighted || edges.count === 0 || !isWhole) return undefined;

  const numeric = [...attributes.uses.values()].filter(
    ({ name, numberCount, wordCount }) =>
      numberCount > wordCount && !IDENTIFIER.test(name) && !drawingAttributes?.test(name),
  );
  const isMeasure = ({ name }: AttributeUse): boolean => name === options.cost;
  const candidates = numeric.every(isMeasure) ? numeric : numeric.filter((use) => !isMeasure(use));
  const list = titleList(candidates.map(({ name }) => name));
  const choices = weightChoices(
    candidates.map(({ name, samples, numberCount }) => ({
      title: name,
      weight: name,
      samples,
      filledShare: Math.min(numberCount / edges.count, 1),
    })),
  );
  const span = candidates[0]?.firstNumber ?? characterAt(edges.start[0]);
  const customary = candidates.filter(({ columns }) => columns.includes(fallbackWeight));
  if (options.weight !== undefined) {
    const known = list ? `These hold numbers: ${list}.` : 'None holds numbers.';
    problems.error(
      'unknown-weight',
      `No edge has an attribute ${quoted(options.weight)}. ${known}`,
      span,
      choices,
    );
  } else if (attributes.usualWeight) {
    const value = weight.isEmpty ? 0 : numberIn(weight.nameAt(0) ?? '0');
    const message = `The ${quoted(attributes.usualWeight)} of every link is ${value}, so it may be a placeholder. These hold numbers: ${list || 'none'}.`;
    const usual = choices.filter(({ options }) => options.weight === attributes.usualWeight);
    problems[value === 0 && !weight.isEmpty ? 'error' : 'warning']('placeholder-weight', message, span, [
      ...choices.filter((one) => !usual.includes(one)),
      ...usual,
    ]);
    return weight;
  } else if (customary.length > 0) {
    const message = `The weights are read from ${quoted(customary[0].name)}, though several attributes hold numbers: ${list}.`;
    if (candidates.length > customary.length) problems.warning('which-weight', message, span, choices);
    return fallbackWeight;
  } else if (candidates.length > 1) {
    problems.error(
      'which-weight',
      `No edge attribute is named weight. These hold numbers: ${list}.`,
      span,
      choices,
    );
  } else if (candidates.length === 1) {
    const message = `No edge attribute is named weight, so every edge weighs 1, though ${list} holds numbers.`;
    problems.warning('unused-weight', message, span, choices);
  }
  return undefined;
}

/** Whether several links all have 0 in the column, or all 1. */
function isPlaceholder(column: TextList, count: number): boolean {
  const first = numberIn(column.nameAt(0) ?? '');
  for (let statement = 1; statement < count; statement++)
    if (numberIn(column.nameAt(statement) ?? '') !== first) return false;
  return count > 2 && (first === 0 || first === 1);
}

/** Gives a statement's weight from a column. A bad one is reported and gives NaN. */
export function weigher(
  text: string,
  column: TextList,
  { attributes, units, builder }: Statements,
): (statement: number, place: Span) => number {
  const name = attributes.nameIn(column) || String(attributes.usualWeight);
  builder.unit = units.get(name);
  builder.weightSource = `weight ${quoted(name)}${builder.unit ? ` in ${builder.unit}` : ''}`;
  // Writers leave out a `weight` of 1 on purpose, and a pump has no length. Anything else is more likely a gap in the data.
  const isExpected = name.toLowerCase() !== 'weight' && name !== attributes.usualWeight;
  // Beside lengths or capacities, 1 would be an arbitrary amount.
  const absent = attributes.usualWeight === undefined ? 1 : 0;
  const reported = new Set<number>();
  let hasGap = false;
  const field = new Scanner(text);
  return (statement, place) => {
    const isPlain = column.scan(statement, field) && field.number() >= 0 && field.number() < Infinity;
    if (isPlain && reported.size === 0) return builder.readWeight(field);
    const value = column.get(statement);
    if (!value || value.text.trim() === '') {
      if ((value || isExpected) && !hasGap) {
        hasGap = true;
        builder.problems.warning(
          'missing-weight',
          `Edges with no value for ${quoted(name)} weigh ${absent}.`,
          place,
        );
      }
      return absent;
    }
    // A default or a chain's weight serves many edges, but is reported once.
    const weight = reported.has(value.start) ? NaN : builder.readWeight(new ValueField(value));
    if (Number.isNaN(weight)) reported.add(value.start);
    return weight;
  };
}

/** Gives the latest entry a statement's cost or length. Undefined if no attribute is taken for that. */
export function measurer(
  measure: Measure,
  { attributes, builder, edges, units }: Statements,
): ((statement: number, place: Span) => void) | undefined {
  const name = attributes.sourceOf(measure);
  const column = attributes[measure];
  const { problems, measures } = builder;
  if (name === undefined || edges.count === 0) return undefined;
  const isUsual = name === attributes.usualWeight || name === attributes.usualLength;
  builder.units[measure] = units.get(attributes.nameIn(column));
  if (column.isEmpty && !isUsual) {
    const message = `No edge has an attribute ${quoted(name)} for the ${measure}s. These hold numbers: ${titleList(builder.quantities) || 'none'}.`;
    if (name.toLowerCase() !== 'weight')
      problems.error(`unknown-${measure}`, message, characterAt(edges.start[0]), measure);
    return undefined;
  }
  // The weight's reader has reported the faults of a column that is both.
  const isWeight = attributes.nameIn(column) === attributes.nameIn(attributes.weight);
  return (statement, place) => {
    const value = column.get(statement);
    const plain = value ? numberIn(value.text) : NaN;
    if (plain >= 0 && plain < Infinity) measures.set(measure, plain);
    else if (value?.text.trim())
      measures.set(
        measure,
        isWeight && !value.text.includes(',') ? 0 : builder.readWeight(new ValueField(value), measure),
      );
    else if (isUsual) measures.set(measure, 0);
    else if (measure === 'length' || !attributes.hasKinds) builder.refuseMissing(measure, place);
    else {
      if (!problems.has('no-cost'))
        problems.warning(
          'no-cost',
          `This link has no ${quoted(name)} to take a cost from. Such links are never chosen.`,
          place,
        );
      measures.set(measure, PRICELESS);
    }
  };
}

export function quantitiesOf({ uses, drawingAttributes }: EdgeAttributes): string[] {
  return [...uses.values()]
    .filter(
      ({ name, startsWithNumber }) =>
        startsWithNumber && !IDENTIFIER.test(name) && !drawingAttributes?.test(name),
    )
    .map(({ name }) => name);
}

/** A value as a scanner's field, so that a weight is read as in every other format. */
class ValueField extends Scanner {
  constructor({ text, start, end }: Value) {
    super(text.trim());
    this.start = start;
    this.end = end;
  }

  override number(): number {
    return numberIn(this.text);
  }

  override field(): string {
    return this.text;
  }
}
