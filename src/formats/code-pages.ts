// A bundle of its own, since its tables would slow every start. `decode.ts` loads it when it is needed.
import iconv from 'iconv-lite';

/** Undefined if the bytes are not valid in that code page. */
export function decodeCodePage(bytes: Uint8Array, codePage: string): string | undefined {
  const text = iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), codePage);
  return text.includes('\ufffd') ? undefined : text;
}
