export { declaredEncoding } from '../formats/xml-encoding';

export const MISDECODED_MESSAGE =
  'Some characters were lost in decoding, so different names may be read as one. Reopen the file with its encoding.';

/** The offset of the first character that a wrong encoding leaves behind, or -1. */
export function firstMisdecoded(text: string): number {
  const replaced = text.indexOf('\ufffd');
  return replaced >= 0 ? replaced : text.indexOf('\0');
}
