// From a file's bytes to its text.
import { spawnSync } from 'node:child_process';
import { readFileSync, type Stats, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import type * as CodePages from './code-pages';
import { containerKindOf } from './containers/kinds';
import { MAX_BYTES, sizeFault } from './core/limits';
import { foreignBytes } from './detect/foreign';
import type { Part, Source } from './reading';
import { declaredEncoding, ROWS_SCHEME } from './text-clues';

const LEGACY_ENCODING = 'windows-1252';

/** Node's TextDecoder knows only the part of the Korean code page that EUC-KR has, and misreads the rest. */
const KOREAN = /^(?:euc-?kr|(?:cp|ms|windows-|x-windows-)949|uhc|ks_c_5601-1987|korean)$/i;

export function isKnownEncoding(label: string): boolean {
  try {
    return codePageOf(label) !== undefined || new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

/** What the unpacker is told besides the bytes. Without a `folder` it opens no file. */
export interface UnpackOrder {
  readonly name: string;
  readonly folder?: string;
  readonly part: Part;
}

/** Unpacks gzip and containers, names other binary files, and decodes the rest. It throws only as `decodeText` does. */
export function decodeFile(bytes: Uint8Array, part: Part = {}, fileName?: string, folder?: string): Source {
  let content = bytes;
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    try {
      content = gunzipSync(bytes, { maxOutputLength: MAX_BYTES, chunkSize: 2 ** 20 });
    } catch (error) {
      const isLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
      const cause = isLarge
        ? `unpacked, ${sizeFault(Infinity)}`
        : `it is damaged or cut short (${(error as Error).message})`;
      return { text: '', refusal: `This gzip file is not read: ${cause}.` };
    }
  }
  const refusal = foreignBytes(content);
  if (refusal) return { text: '', refusal };
  if (containerKindOf(content, fileName))
    return { ...unpacked(content, { name: path.basename(fileName ?? ''), folder, part }), fileName };
  let guessedEncoding: string | undefined;
  const text = decodeText(content, part.encoding, (guess) => (guessedEncoding = guess));
  return { text, fileName, guessedEncoding };
}

function unpacked(
  input: Uint8Array,
  { part: { sheet, layer, encoding, isTable }, ...order }: UnpackOrder,
): Source {
  const words = [
    path.join(__dirname, 'unpacker.js'),
    JSON.stringify({ ...order, part: { sheet, layer, encoding, isTable } }),
  ];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const { status, stdout, error } = spawnSync(process.execPath, words, {
    input,
    env,
    maxBuffer: MAX_BYTES,
    windowsHide: true,
  });
  if (status === 0) return { text: stdout.toString() };
  const isLarge = error !== undefined && 'code' in error && error.code === 'ENOBUFS';
  return {
    text: '',
    refusal: `This file is not read: ${isLarge ? `unpacked, ${sizeFault(Infinity)}` : (error?.message ?? 'unpacking it has failed, perhaps for want of memory')}.`,
  };
}

/** A file on a disk, which can read the files beside it. It throws if the file cannot be read. */
export function openFile(file: string, part?: Part): Source {
  const fault = sizeFault(statSync(file).size);
  if (fault) throw new Error(fault);
  return onDisk(decodeFile(readFileSync(file), part, file, path.dirname(file)));
}

/** The editor reads a network again at every key, but its tables need not be. */
const latestBeside = new Map<string, Source>();
const MOST_KEPT = 8;

/** A source that can also read other files: by a whole path, and with `hasFolder` from that of its name or URI. */
export function onDisk(source: Source, hasFolder = true): Source {
  const readBeside = (name: string, part?: Part): Source | undefined =>
    withFileBeside(hasFolder ? source.fileName : undefined, name, (file, stats) => {
      const key = JSON.stringify([file, stampOf(stats), part]);
      const fault = sizeFault(stats.size);
      const known =
        latestBeside.get(key) ??
        (fault ? { text: '', refusal: `It is not read: ${fault}.` } : openFile(file, part));
      if (latestBeside.size === MOST_KEPT) latestBeside.clear();
      // A Shapefile may change in the files beside it.
      if (!/\.shp$/i.test(file)) latestBeside.set(key, known);
      return known;
    });
  return { ...source, readBeside };
}

const stampOf = ({ size, mtimeMs }: Stats): string => `${size} ${mtimeMs}`;

/** A text that changes whenever one of these files beside a source does. */
export function stampsBeside(fileName: string | undefined, names: readonly string[] = []): string {
  return names.map((name) => withFileBeside(fileName, name, (_, stats) => stampOf(stats))).join();
}

function withFileBeside<Result>(
  fileName: string | undefined,
  name: string,
  use: (file: string, stats: Stats) => Result,
): Result | undefined {
  try {
    const own = (): string =>
      /^[a-z][\w+.-]+:/i.test(fileName!)
        ? fileURLToPath(fileName!.replace(`${ROWS_SCHEME}:`, 'file:'))
        : fileName!;
    if (fileName === undefined && !path.isAbsolute(name)) return undefined;
    const file = path.isAbsolute(name) ? name : path.join(path.dirname(own()), name);
    const stats = statSync(file);
    return stats.isFile() ? use(file, stats) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A file's text, without its byte-order mark. Unless `encoding` is given, UTF-8, UTF-16, marked UTF-32 and what an
 * XML declaration names are recognised, and anything else is taken as Windows-1252, which `onGuess` is told. Only a
 * given `encoding` can make it throw, with a message for the user.
 */
export function decodeText(
  bytes: Uint8Array,
  encoding?: string,
  onGuess?: (encoding: string) => void,
): string {
  if (encoding !== undefined) {
    if (!isKnownEncoding(encoding)) throw new Error(`There is no encoding '${encoding}'.`);
    const text = decodeStrictly(bytes, markedEncoding(bytes) ?? encoding);
    if (text === undefined) throw new Error(`The file is not valid ${encoding}.`);
    return text;
  }
  const text = decodeUtf32(bytes) ?? decodeAsShown(bytes);
  if (text !== undefined) return text;
  onGuess?.(LEGACY_ENCODING);
  const body = markedEncoding(bytes) === 'utf-8' ? bytes.subarray(3) : bytes;
  return decodeAll(new TextDecoder(LEGACY_ENCODING), body);
}

function decodeAsShown(bytes: Uint8Array): string | undefined {
  const shown = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const declared = shown ? undefined : declaredEncoding(bytes);
  // A declaration that was read byte by byte cannot be in UTF-16 or UTF-32.
  if (!declared || declared.startsWith('utf')) return decodeStrictly(bytes, shown ?? 'utf-8');
  // An editor saves UTF-8 under the old declaration, and no other encoding is valid UTF-8 by chance.
  const order = declared.startsWith('iso-2022') ? [declared, 'utf-8'] : ['utf-8', declared];
  return decodeStrictly(bytes, order[0]) ?? decodeStrictly(bytes, order[1]);
}

/** What iconv-lite calls a code page that TextDecoder lacks or gets wrong. */
function codePageOf(label: string): string | undefined {
  if (KOREAN.test(label)) return 'cp949';
  return /^cp(?:437|85[02]|93[26]|950)$/i.test(label) ? label : undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  const codePage = codePageOf(encoding);
  if (codePage)
    return (createRequire(__filename)('./code-pages') as typeof CodePages).decodeCodePage(bytes, codePage);
  try {
    return decodeAll(new TextDecoder(encoding, { fatal: true }), bytes);
  } catch {
    return undefined;
  }
}

function decodeAll(decoder: TextDecoder, bytes: Uint8Array): string {
  if (decoder.encoding !== LEGACY_ENCODING) return decoder.decode(bytes);
  // Some Node versions take a shortcut through Latin-1, which gets € and ’ wrong, unless they stream.
  return decoder.decode(bytes, { stream: true });
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** The spaces, digits and line breaks of UTF-16 put zero bytes on one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, head.length / 10)) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

/** TextDecoder knows no UTF-32. */
function decodeUtf32(bytes: Uint8Array): string | undefined {
  if (bytes.length < 4 || bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittleEndian = view.getUint32(0, true) === 0xfeff;
  if (!isLittleEndian && view.getUint32(0) !== 0xfeff) return undefined;
  let text = '';
  for (let at = 4; at < bytes.length; at += 4) {
    const point = view.getUint32(at, isLittleEndian);
    if (point > 0x10ffff) return undefined;
    text += String.fromCodePoint(point);
  }
  return text;
}
