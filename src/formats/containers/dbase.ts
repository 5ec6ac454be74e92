// A Shapefile's attributes: a dBASE table, which is text in fields of fixed width. It is read here because the
// libraries keep the rows that are marked as deleted, and round long ids.
import { decodeText, isKnownEncoding } from '../decode';
import { Damage, textCell } from './rows';

export interface DbaseTable {
  /** As cells. */
  readonly titles: readonly string[];
  readonly count: number;
  /** Undefined for a row that is marked as deleted. */
  readonly cellsOf: (row: number) => string[] | undefined;
  /** The encoding that was assumed for some text so far, for want of a right one. */
  readonly guessed: () => string | undefined;
}

const [FIELD_BYTES, END_OF_FIELDS, DELETED] = [32, 0x0d, 0x2a];
/** The header's language byte → its code page */
const LANGUAGES: Readonly<Record<number, string>> = {
  1: '437',
  2: '850',
  0x13: '932',
  0x4d: '936',
  0x4e: '949',
  0x4f: '950',
  0x64: '852',
  0x65: '866',
  0xc8: '1250',
  0xc9: '1251',
  0xca: '1254',
  0xcb: '1253',
};

/** `named` is what the user or a `.cpg` file calls its encoding. */
export function readDbase(bytes: Uint8Array, named: string | undefined): DbaseTable {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [count, headerBytes, rowBytes] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (headerBytes + count * rowBytes > bytes.length) throw new Damage('its .dbf table is cut short');
  const encoding = encodingOf(named?.trim() || LANGUAGES[bytes[29]]);
  const latin = new TextDecoder('latin1');
  let guessed: string | undefined;
  const decoded = (field: Uint8Array): string => {
    // A writer cuts a long text at the field's width, perhaps within a character.
    for (const cut of [0, 1, 2])
      try {
        return decodeText(field.subarray(0, field.length - cut), encoding ?? 'utf-8');
      } catch {
        if (
          field[field.length - cut - 1] < 0x80 ||
          (!encoding && cut === 0 && !field.some((byte) => byte >= 0x80 && byte < 0xc0))
        )
          break;
      }
    return decodeText(field, undefined, (guess) => (guessed = guess));
  };
  /** The texts of some fields within a stretch of bytes. Most are ASCII, and are spared a decoder each. */
  const reader = (start: number, length: number): ((from: number, width: number) => string) => {
    const plain = latin.decode(bytes.subarray(start, start + length));
    return (from, width) => {
      const text = plain.slice(from, from + width).replace(/\0.*/s, '');
      return (
        /^[ -~]*$/.test(text) ? text : decoded(bytes.subarray(start + from, start + from + text.length))
      ).trim();
    };
  };

  const fields: { title: string; type: string; from: number; width: number }[] = [];
  for (
    let at = FIELD_BYTES, from = 1;
    at + FIELD_BYTES <= headerBytes && bytes[at] !== END_OF_FIELDS;
    at += FIELD_BYTES
  ) {
    fields.push({
      title: reader(at, 11)(0, 11),
      type: String.fromCharCode(bytes[at + 11]),
      from,
      width: bytes[at + 16],
    });
    from += bytes[at + 16];
    if (from > rowBytes) throw new Damage('its .dbf table is damaged');
  }
  const cellsOf = (row: number): string[] | undefined => {
    const start = headerBytes + row * rowBytes;
    const read = reader(start, rowBytes);
    return bytes[start] === DELETED
      ? undefined
      : fields.map(({ type, from, width }) => cellOf(type, read(from, width)));
  };
  return { titles: fields.map(({ title }) => textCell(title)), count, cellsOf, guessed: () => guessed };
}

function encodingOf(name: string | undefined): string | undefined {
  const page = /^(?:ANSI|OEM|CP)?\s*(\d+)$/i.exec(name ?? '')?.[1];
  const labels = page
    ? [page.replace(/^65001$/, 'utf-8'), page.replace(/^8859/, 'iso-8859-'), `windows-${page}`, `cp${page}`]
    : [name ?? ''];
  return labels.find(isKnownEncoding);
}

function cellOf(type: string, text: string): string {
  if (type === 'L') return /^[ty]/i.test(text) ? 'true' : /^[fn]/i.test(text) ? 'false' : '';
  if (type === 'D') return /^[1-9]\d{7}$/.test(text) ? text.replace(/^(....)(..)/, '$1-$2-') : '';
  if (type !== 'N' && type !== 'F') return textCell(text);
  if (/^-?\d+$/.test(text)) return text;
  // A field of asterisks is a missing number.
  const number = Number(text.replace(',', '.') || NaN);
  return Number.isFinite(number) ? String(number) : '';
}
