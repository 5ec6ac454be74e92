// A link's or an edge's attributes as they are shown and written, beside the fields that an export has of its own.
import { isGeometryTitle, isIdLike, keyOf } from './core/titles';
import { linksOf } from './edge-entries';
import type { Column, Columns, Reading } from './reading';

export interface Field extends Column {
  readonly name: string;
  readonly isNumeric: boolean;
}

/** Digits that survive as a number. `007` and a longer id do not. */
function isPlainNumber(text: string): boolean {
  return /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
}

/**
 * The columns that have any value for the items below `count`. `own` are the writer's fields. An attribute of such a name
 * is left out if it says the same, and is otherwise called `original_NAME`.
 */
export function fieldsOf(
  columns: Columns,
  count: number,
  own: Readonly<Record<string, (item: number) => unknown>>,
): Field[] {
  const taken = new Set([...Object.keys(own), ...columns.keys()].map((name) => name.toLowerCase()));
  return [...columns].flatMap(([title, column]) => {
    const rival = Object.entries(own).find(([name]) => name.toLowerCase() === title.toLowerCase())?.[1];
    let [isFilled, isNumeric, differs] = [false, !(column.isText && isIdLike(keyOf(title))), false];
    for (let item = 0; item < count && (isNumeric || !isFilled || (rival && !differs)); item++) {
      const text = column.at(item);
      if (text === undefined) continue;
      isFilled = true;
      isNumeric &&= isPlainNumber(text);
      differs ||= rival !== undefined && String(rival(item)) !== text && rival(item) !== Number(text);
    }
    if (!isFilled || (rival && !differs) || isGeometryTitle(keyOf(title)) || keyOf(title) === 'constraint')
      return [];
    let name = title;
    while (rival && taken.has(name.toLowerCase())) name = `original_${name}`;
    return { ...column, name, isNumeric };
  });
}

/** An item's values, with numbers as numbers. */
export function valuesAt(fields: readonly Field[], item: number): Record<string, string | number> {
  return Object.fromEntries(
    fields.flatMap(({ name, at, isNumeric }) => {
      const text = at(item);
      return text === undefined ? [] : [[name, isNumeric ? Number(text) : text]];
    }),
  );
}

/** By edge: its links' ids and attributes. Where those of parallel links differ, they are listed with semicolons. */
export function edgeColumnsOf(reading: Reading): Columns {
  const { linkId, linkLabel } = reading;
  const { links } = reading.attributes();
  const isAmongThem = (names: Column['at']): boolean =>
    [...links.values()].some(({ at }) =>
      [...reading.entries.edge.subarray(0, 50).keys()].every((entry) => at(entry) === names(entry)),
    );
  const named = Object.entries({ id: linkId, label: linkLabel }).flatMap(([name, at]) =>
    at && !links.has(name) && !isAmongThem(at) ? [[name, { at, isText: true }] as const] : [],
  );
  return new Map(
    [...named, ...links].map(([name, { at, isText }]) => [
      name,
      {
        isText,
        at: (edge) =>
          [...new Set(linksOf(reading, edge).flatMap(({ entry }) => at(entry) ?? []))].join(';') || undefined,
      },
    ]),
  );
}
