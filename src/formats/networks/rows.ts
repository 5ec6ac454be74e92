// Rows of fields with their places, as the formats of water, road and power models have them.
import type { Span, Value } from '../reading';
import type { Attribute } from '../structured/attributes';

export interface Row extends Span {
  readonly fields: readonly Value[];
}

/** The rows that have a field before their comment. A field ends at one of the `blanks`, unless it is in double quotes. */
export function* rowsOf(text: string, commentSign: string, blanks = '\\s'): Iterable<Row> {
  const gap = new RegExp(`(?:(?![\\r\\n])[${blanks}\\ufeff])*`, 'y');
  const inQuotes = /"[^"\r\n]*"/y;
  const bare = new RegExp(`[^${blanks}\\r\\n\\ufeff${commentSign}]+`, 'y');
  const rest = /[^\r\n]*[\r\n]*/y;
  /** Where a pattern ends, or −1. Matches would be objects, which cost more than all else here. */
  const endOf = (pattern: RegExp, start: number): number => {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : -1;
  };
  for (let start = 0; start < text.length; start = endOf(rest, start)) {
    const fields: Value[] = [];
    for (;;) {
      start = endOf(gap, start);
      const quotedEnd = text[start] === '"' ? endOf(inQuotes, start) : -1;
      const end = quotedEnd < 0 ? endOf(bare, start) : quotedEnd;
      if (end < 0) break;
      fields.push({
        text: quotedEnd < 0 ? text.slice(start, end) : text.slice(start + 1, end - 1),
        start,
        end,
      });
      start = end;
    }
    if (fields.length > 0) yield rowOf(fields);
  }
}

export function rowOf(fields: readonly Value[]): Row {
  return { fields, start: fields[0].start, end: fields[fields.length - 1].end };
}

/** The fields as attributes, under the names of their columns. One without a name is left out. */
export function named(fields: readonly Value[], names: readonly string[]): Attribute[] {
  const attributes: Attribute[] = [];
  for (let column = 0; column < fields.length; column++) {
    const { text, start, end } = fields[column];
    if (names[column]) attributes.push({ name: names[column], text, start, end });
  }
  return attributes;
}

/** An attribute that the text does not spell, such as a measured length. */
export function derived(name: string, value: string | number, { start, end }: Span): Attribute {
  return { name, text: String(value), start, end };
}
