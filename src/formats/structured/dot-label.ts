import { resolveEntities } from '../core/entities';

const HTML = /<\/(?:table|font|[bious]|su[bp])\s*>|<br\b[^<>]*\/>/i;
/** The place in a record at which an edge may end, such as `<f0>`. */
const PORT = /<[\w ]+>/g;
/** A field that starts with a port tells a record from a text such as `a < 1 || b`. */
const RECORD = /^\s*<[\w ]+>|[|{]\s*<[\w ]+>/;
const BAR = /(?<!\\)\|/;

/** A record's fields that hold any text, without their ports and the braces that stack them. */
function fieldsOf(label: string): string {
  return label
    .replace(PORT, '')
    .replace(/(?<!\\)[{}]/g, '')
    .split(BAR)
    .filter((field) => field.trim() !== '')
    .join(' | ');
}

/** A Graphviz label as one line of plain text. `name` stands for `\N`, or in an edge's label for `\E`. */
export function plainLabel(label: string, name: string): string {
  if (!/[\\<]/.test(label)) return label;
  const plain = HTML.test(label)
    ? resolveEntities(label.replace(/<\/?(?:font|[bious]|su[bp])\b[^<>]*>/gi, '').replace(/<[^<>]*>/g, ' '))
    : (RECORD.test(label) && BAR.test(label) ? fieldsOf(label) : label).replace(
        /\\([NEnlr\\<>{}| ])/g,
        (_, sign: string) => ('NE'.includes(sign) ? name : 'nlr'.includes(sign) ? ' ' : sign),
      );
  return plain.replace(/\s+/g, ' ').trim();
}
