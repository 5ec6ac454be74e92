// Rows of fields with their places, as the formats of water, road and power models have them.
import type { Span, Value } from '../reading';
import type { Attribute } from '../structured/attributes';

export interface Row extends Span {
  readonly fields: readonly Value[];
}

/** The rows that have a field before their comment. A field ends at one of the `blanks`, unless it is in double quotes. */
export function* rowsOf(text: string, commentSign: string, blanks = '\\s'): Iterable<Row> {
  const token = new RegExp(
    `"([^"\\r\\n]*)"|[^${blanks}\\r\\n\\ufeff${commentSign}]+|${commentSign}[^\\r\\n]*|[\\r\\n]|$`,
    'g',
  );
  let fields: Value[] = [];
  for (const { 0: written, 1: inQuotes, index: start } of text.matchAll(token)) {
    if (!/^[\r\n]?$/.test(written) && written[0] !== commentSign)
      fields.push({ text: inQuotes ?? written, start, end: start + written.length });
    else if (fields.length > 0) {
      yield rowOf(fields);
      fields = [];
    }
  }
}

export function rowOf(fields: readonly Value[]): Row {
  return { fields, start: fields[0].start, end: fields[fields.length - 1].end };
}

/** The fields as attributes, under the names of their columns. One without a name is left out. */
export function named(fields: readonly Value[], names: readonly string[]): Attribute[] {
  return fields.flatMap((field, column) => (names[column] ? { ...field, name: names[column] } : []));
}

/** An attribute that the text does not spell, such as a measured length. */
export function derived(name: string, value: string | number, { start, end }: Span): Attribute {
  return { name, text: String(value), start, end };
}
