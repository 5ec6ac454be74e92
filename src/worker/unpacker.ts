// A program that prints the table in a binary file. It is a process of its own, so that its libraries load only when they
// are needed, a reader can wait for it, and a damaged file or its memory ends with it.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import initSqlJs from 'sql.js';
import { chunksOf } from '../files/disk';
import { checkSize } from '../formats/containers/rows';
import { unpack } from '../formats/containers/unpack';
import type { UnpackOrder } from '../formats/decode';

async function main({ name, folder, part }: UnpackOrder): Promise<void> {
  const readBeside = (other: string): Uint8Array | undefined => {
    const file = folder === undefined ? undefined : path.join(folder, other);
    const stats = file === undefined ? undefined : statSync(file, { throwIfNoEntry: false });
    if (!file || !stats?.isFile()) return undefined;
    checkSize(stats.size);
    return readFileSync(file);
  };
  const loadSqlite = (): ReturnType<typeof initSqlJs> =>
    initSqlJs({ locateFile: (wasm) => path.join(__dirname, wasm) });
  await pipeline(
    chunksOf(await unpack(await buffer(process.stdin), part, { name, readBeside, loadSqlite })),
    process.stdout,
  );
}

void main(JSON.parse(process.argv[2]) as UnpackOrder);
