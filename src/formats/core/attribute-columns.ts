import type { Attributes, Column, Columns, Value } from '../reading';
import { TextList } from './text-list';

export interface Attribute extends Value {
  readonly name: string;
  /** `string` if the format says that it is text, even if it spells a number. */
  readonly kind?: string;
}

/** A file that makes up a name for each link would otherwise fill the memory with columns. */
const MOST_COLUMNS = 1000;

/** Named values for each of some links, vertices or features, kept as places in the text. */
export class AttributeColumns {
  /** In the order of first use. */
  readonly lists = new Map<string, TextList>();
  private readonly texts = new Set<string>();

  constructor(private readonly text: string) {}

  set(index: number, attribute: Attribute): void {
    const { lists } = this;
    const { name, kind, text } = attribute;
    if (!lists.has(name) && lists.size < MOST_COLUMNS) lists.set(name, new TextList(this.text));
    if (text === '' && !lists.get(name)?.has(index)) return;
    lists.get(name)?.set(index, attribute);
    if (kind === 'string') this.texts.add(name);
  }

  /** `indexOf` leads from what they are asked by to what they were set by. */
  by(indexOf: (item: number) => number, units?: ReadonlyMap<string, string>): Map<string, Column> {
    return new Map(
      Array.from(this.lists, ([name, list]) => [
        name,
        { at: (item) => list.nameAt(indexOf(item)), isText: this.texts.has(name), unit: units?.get(name) },
      ]),
    );
  }
}

export const NO_ATTRIBUTES: Attributes = { links: new Map(), vertices: new Map() };

/** `earlier` leads from an item's new number to its old one. */
export function renumbered(columns: Columns, earlier: ArrayLike<number>): Columns {
  return new Map(
    Array.from(columns, ([name, { at, isText, unit, doubtAt }]) => [
      name,
      {
        isText,
        unit,
        at: (item: number) => at(earlier[item]),
        doubtAt: (item: number) => doubtAt?.(earlier[item]),
      },
    ]),
  );
}
