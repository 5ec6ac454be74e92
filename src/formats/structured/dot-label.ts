import { resolveEntities } from '../core/entities';

const HTML = /<\/(?:table|font|[bious]|su[bp])\s*>|<br\b[^<>]*\/>/i;
/** The place in a record at which an edge may end, such as `<f0>`. */
const PORT = /<[\w ]+>/g;

/** A Graphviz label as one line of plain text. `name` stands for `\N`, or in an edge's label for `\E`. */
export function plainLabel(label: string, name: string): string {
  if (!/[\\<]/.test(label)) return label;
  const plain = HTML.test(label)
    ? resolveEntities(label.replace(/<\/?(?:font|[bious]|su[bp])\b[^<>]*>/gi, '').replace(/<[^<>]*>/g, ' '))
    : (/(?<!\\)\|/.test(label) ? label.replace(PORT, '') : label).replace(
        /\\([NEnlr\\<>{}| ])/g,
        (_, sign: string) => ('NE'.includes(sign) ? name : 'nlr'.includes(sign) ? ' ' : sign),
      );
  return plain.replace(/\s+/g, ' ').trim();
}
