import { quoted } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { Scanner } from '../core/scanner';
import type { TextList } from '../core/text-list';
import { titleList, weightChoices } from '../core/weight-choices';
import type { Span, Value } from '../reading';
import { numberIn } from './attributes';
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
  if (!weight.isEmpty) return weight;
  if (options.weight !== undefined && !fallbackWeight.isEmpty) return fallbackWeight;
  if (options.unweighted || edges.count === 0 || !isWhole) return undefined;

  const candidates = [...attributes.uses.values()].filter(
    ({ name, numberCount, wordCount }) =>
      numberCount > wordCount && !IDENTIFIER.test(name) && !drawingAttributes?.test(name),
  );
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

/** Gives a statement's weight from the column of this name. A bad one is reported and gives NaN. */
export function weigher(
  text: string,
  column: TextList,
  name: string,
  builder: GraphBuilder,
): (statement: number, place: Span) => number {
  builder.weightSource = `weight ${quoted(name)}`;
  // Writers leave out a `weight` of 1 on purpose. A missing length or cost is more likely a gap in the data.
  const isExpected = name.toLowerCase() !== 'weight';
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
        builder.problems.warning('missing-weight', `Edges with no value for ${quoted(name)} weigh 1.`, place);
      }
      return 1;
    }
    // A default or a chain's weight serves many edges, but is reported once.
    const weight = reported.has(value.start) ? NaN : builder.readWeight(new ValueField(value));
    if (Number.isNaN(weight)) reported.add(value.start);
    return weight;
  };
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
