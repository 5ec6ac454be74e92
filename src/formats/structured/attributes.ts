import type { Attribute } from '../core/attribute-columns';
import { parseDecimal } from '../core/decimal';
import { type Measure, MEASURES } from '../core/measures';
import type { NameTable } from '../core/name-table';
import { TextList } from '../core/text-list';
import { isGeometryTitle, isLinkId, keyOf } from '../core/titles';
import { SAMPLED_LINKS, type SampleLink } from '../core/weight-choices';
import type { ReadOptions, Value } from '../reading';

export type { Attribute };

/** How the edges use an attribute. */
export interface AttributeUse {
  readonly name: string;
  /** The columns that keep its values. */
  readonly columns: readonly TextList[];
  readonly startsWithNumber: boolean;
  /** Its first value that is a number. */
  firstNumber?: Value;
  readonly samples: SampleLink[];
  numberCount: number;
  wordCount: number;
  /** The last statement that was counted, since a default and a value of its own are one use. */
  lastStatement: number;
}

/** A file that makes up a name for each edge would otherwise fill the memory with them. */
const MOST_NAMES = 10_000;

/** graph-tool writes doubles in C's hexadecimal form, and NetworkX writes NumPy's as `NP.FLOAT64(2.5)`. */
const HEXADECIMAL = /^([+-]?)0x([\da-f]+)(?:\.([\da-f]*))?p([+-]?\d+)$/i;
const NUMPY = /^np\.\w+\((.{1,40})\)$/i;

/** The number in a value, or NaN. */
export function numberIn(text: string): number {
  const trimmed = text.trim();
  const plain = parseDecimal(trimmed, 0, trimmed.length);
  if (!Number.isNaN(plain)) return plain;
  const [, sign, whole, fraction = '', exponent] = HEXADECIMAL.exec(trimmed) ?? [];
  if (whole) return parseInt(sign + whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  const inner = NUMPY.exec(trimmed)?.[1];
  return inner ? parseDecimal(inner, 0, inner.length) : NaN;
}

/** Keeps, by edge statement, the few attributes that have a meaning, and surveys the others as possible weights. */
export class EdgeAttributes {
  /** The attribute that was asked for as it was spelled, or else `weight` in any case. */
  readonly weight: TextList;
  /** What serves if no edge has that: the one asked for in another spelling, or the format's customary one. */
  readonly fallbackWeight: TextList;
  readonly constraint: TextList;
  readonly id: TextList;
  /** OpenStreetMap's id of a way, which its links share. */
  readonly wayId: TextList;
  readonly label: TextList;
  readonly name: TextList;
  /** A link's course, as well-known text. */
  readonly geometry: TextList;
  /** The attributes that the options name for costs and lengths, or the format's own length. */
  readonly cost: TextList;
  readonly length: TextList;
  /** Whether some kinds of link lack an attribute by nature, as a pump lacks a diameter. */
  hasKinds = false;
  /** In the order of first use. */
  readonly uses = new Map<string, AttributeUse>();
  /** The attribute that by custom is the weight where none is named so. */
  customaryWeight: string | undefined;
  /** In a format whose links have a weight by definition: the attribute that holds it, or false if each weighs 1. */
  usualWeight: string | false | undefined;
  /** The attribute that holds a link's length, if that is not its usual weight. */
  usualLength: string | undefined;
  /** The attribute that holds a link's id, where no title says so. */
  idName: string | undefined;
  /** Attributes that only steer a drawing, and so are not offered as weights. */
  drawingAttributes: RegExp | undefined;

  constructor(
    text: string,
    room: number,
    private readonly options: ReadOptions,
    private readonly keys: NameTable,
  ) {
    this.weight = new TextList(text, room);
    this.fallbackWeight = new TextList(text, room);
    this.constraint = new TextList(text, room);
    this.id = new TextList(text, room);
    this.wayId = new TextList(text, room);
    this.label = new TextList(text, room);
    this.name = new TextList(text, room);
    this.geometry = new TextList(text, room);
    this.cost = new TextList(text, room);
    this.length = new TextList(text, room);
  }

  take(statement: number, attribute: Attribute, ends: { source: number; target: number }): void {
    const use = this.uses.get(attribute.name) ?? this.newUse(attribute);
    for (const column of use.columns) column.set(statement, attribute);
    // Where the usual weight may turn out to be a placeholder, the others are still needed as choices.
    if (
      (!this.weight.isEmpty && !this.usualWeight) ||
      this.options.unweighted ||
      use.lastStatement === statement
    )
      return;
    const { text } = attribute;
    if (!Number.isNaN(numberIn(text)) || /^\d+,\d+$/.test(text)) {
      use.firstNumber ??= attribute;
      use.numberCount++;
      use.lastStatement = statement;
      if (use.samples.length < SAMPLED_LINKS)
        use.samples.push([this.keys.nameOf(ends.source), this.keys.nameOf(ends.target), text]);
    } else if (text.trim() !== '') use.wordCount++;
  }

  /** Whether the attribute may be the weight, the cost or the length. */
  isInUse(name: string): boolean {
    return this.weightColumn(name) !== undefined || this.measureColumns(name).length > 0;
  }

  /** Whether the attribute is in use, or names or constrains its link. */
  hasMeaning(name: string): boolean {
    return this.isInUse(name) || this.columnOf(name) !== undefined || name === this.idName;
  }

  /** The first spelling of the attribute that a column keeps. */
  nameIn(column: TextList): string {
    return [...this.uses.values()].find(({ columns }) => columns.includes(column))?.name ?? '';
  }

  /** The attribute that a measure is taken from, if any is. */
  sourceOf(measure: Measure): string | undefined {
    return (
      this.options[measure] ?? ((measure === 'length' && (this.usualLength ?? this.usualWeight)) || undefined)
    );
  }

  private measureColumns(name: string): TextList[] {
    const isSource = (source?: string): boolean =>
      source === name || (source !== undefined && keyOf(name) !== '' && keyOf(source) === keyOf(name));
    return MEASURES.filter((measure) => isSource(this.sourceOf(measure))).map((measure) => this[measure]);
  }

  private newUse({ name, text }: Attribute): AttributeUse {
    const id = name === this.idName ? this.id : undefined;
    const columns = [this.weightColumn(name), this.columnOf(name), id, ...this.measureColumns(name)].filter(
      (column) => column !== undefined,
    );
    const use = {
      name,
      columns,
      startsWithNumber: !Number.isNaN(numberIn(text)),
      samples: [],
      numberCount: 0,
      wordCount: 0,
      lastStatement: -1,
    };
    if (this.uses.size < MOST_NAMES || columns.length > 0) this.uses.set(name, use);
    return use;
  }

  private weightColumn(name: string): TextList | undefined {
    const { weight: wanted = this.usualWeight, unweighted } = this.options;
    if (unweighted || wanted === false) return undefined;
    if (wanted === undefined ? name.toLowerCase() === 'weight' : name === wanted) return this.weight;
    const isAlike =
      wanted === undefined
        ? name.toLowerCase() === this.customaryWeight
        : keyOf(wanted) !== '' && keyOf(name) === keyOf(wanted);
    return isAlike ? this.fallbackWeight : undefined;
  }

  private columnOf(name: string): TextList | undefined {
    const key = keyOf(name);
    if (key === 'constraint' || key === 'label' || key === 'name') return this[key];
    if (isGeometryTitle(key)) return this.geometry;
    if (key === 'osmid') return this.wayId;
    return isLinkId(key) ? this.id : undefined;
  }
}
