// Writing a file whole or not at all, for the command line and the editor alike.
import { randomUUID } from 'node:crypto';
import { createWriteStream, existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';

/** On Windows a virus scanner or an indexer that has a file open makes a rename fail with these, for a moment. */
const PASSING_ERRORS = ['EPERM', 'EACCES', 'EBUSY'];
/** About 2.5 s in all. */
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

interface WriteOptions {
  readonly signal?: AbortSignal;
  /** Called once the content is written. If it throws, the file stays as it was. */
  readonly beforeReplacing?: () => void;
}

/** Writes a draft beside the file and renames it, so that a failure leaves what was there. A link keeps its target. */
export async function writeWhole(
  file: string,
  chunks: Iterable<string | Uint8Array>,
  { signal, beforeReplacing }: WriteOptions = {},
): Promise<void> {
  const target = existsSync(file) ? realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.maxed-${randomUUID()}.tmp`);
  const mode = statSync(target, { throwIfNoEntry: false })?.mode;
  try {
    await pipeline(chunks, createWriteStream(draft, { flags: 'wx', mode }), { signal });
    beforeReplacing?.();
    await retryPassingErrors(() => rename(draft, target));
  } finally {
    rmSync(draft, { force: true });
  }
}

export async function retryPassingErrors(
  attempt: () => Promise<void>,
  delays: readonly number[] = process.platform === 'win32' ? RETRY_DELAYS_MS : [],
): Promise<void> {
  for (const delay of delays) {
    try {
      return await attempt();
    } catch (error) {
      if (!PASSING_ERRORS.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await setTimeout(delay);
    }
  }
  return attempt();
}

/** Goes by identity, since a link, or `Net.CSV` beside `Net.csv` on some file systems, is another name for one file. */
export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [one, other] = [a, b].map((file) => statSync(file, { bigint: true }));
  // Some network drives number no files. Only the native call gives a name's true case.
  if (one.ino === 0n) return realpathSync.native(a) === realpathSync.native(b);
  return one.dev === other.dev && one.ino === other.ino;
}

/** A path from the working folder, or from the folder of `beside`, as a whole one. */
export function wholePath(file: string, beside = 'here'): string {
  return path.resolve(path.dirname(beside), file);
}

/** npm writes a script without an ending on Windows too. */
export function isOnPath(program: string): boolean {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.some((folder) => existsSync(path.join(folder, program)));
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  ABORT_ERR: 'it was interrupted',
};

/** Why a file could not be read or written, as a clause. */
export function fileErrorClause(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  // Node's messages end with the call and the path, which may be a temporary file's.
  return CAUSES[code] ?? message.replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
}

const CHUNK_LENGTH = 2 ** 16;

/** Lines, with their breaks, in pieces that are worth a write. */
export function* chunksOf(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
