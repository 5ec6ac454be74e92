// A binary file is read as the table that it unpacks to. The table's last line says what that was, so that the text alone
// carries all that a reader needs, also from the editor to its server and solver. Rows keep their numbers that way.
import { quoted } from './core/characters';
import type { Origin, Part, Source } from './reading';

export const CONTAINER_TITLES: Readonly<Record<Origin['format'], string>> = {
  shapefile: 'Shapefile',
  geopackage: 'GeoPackage',
  xlsx: 'Excel workbook',
};

const MARK = '# MaxED unpacked these rows: ';

export function originLine(origin: Origin): string {
  return `${MARK}${JSON.stringify(origin)}`;
}

/** The source without such a last line, and with what it says. */
export function withOrigin(source: Source): Source {
  const { text } = source;
  const start = text.lastIndexOf('\n', text.length - 2) + 1;
  if (!text.startsWith(MARK, start)) return source;
  const origin = parsed(text.slice(start + MARK.length));
  return origin ? { ...source, text: text.slice(0, start), origin, refusal: origin.refusal } : source;
}

function parsed(json: string): Origin | undefined {
  try {
    const origin = JSON.parse(json) as Origin;
    const { format, parts, part = '', crs = '', refusal = '', companions = [], warnings = [] } = origin;
    const texts = [
      part,
      crs,
      refusal,
      ...[parts, companions, warnings].flatMap((list) => list.map((item) => item)),
    ];
    return Object.hasOwn(CONTAINER_TITLES, format) && texts.every((text) => typeof text === 'string')
      ? origin
      : undefined;
  } catch {
    return undefined;
  }
}

/** The option that names a part of such a file. */
export function partOptionOf({ format }: Pick<Origin, 'format'>): 'sheet' | 'layer' {
  return format === 'xlsx' ? 'sheet' : 'layer';
}

/** The part that is asked for, in any case. */
export function partNamed(parts: readonly string[], name: string | undefined): string | undefined {
  return (
    parts.find((part) => part === name) ??
    parts.find((part) => part.trim().toLowerCase() === name?.trim().toLowerCase())
  );
}

/** Why the table is not the part that was asked for, as a sentence. */
export function partFault(origin: Origin, asked: Part): string | undefined {
  const option = partOptionOf(origin);
  const name = asked[option];
  if (origin.part !== undefined && (name === undefined || partNamed([origin.part], name) !== undefined))
    return undefined;
  const cause =
    name === undefined
      ? `The file has several ${option}s.`
      : `The file has no such ${option} as ${quoted(name)}.`;
  return `${cause} It has ${origin.parts.slice(0, 20).map(quoted).join(', ')}${origin.parts.length > 20 ? ' and more' : ''}.`;
}
