// The input of a sweep, in batches of whole lines. Plain graph6 and sparse6 are taken as they come, and may have no end.
import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { sizeFault } from '../formats/core/limits';
import { soleGraph, startsWithGraph } from '../formats/many-graphs';
import type { FileOptions, Reading } from '../formats/reading';
import { readFailure, sourceOf, STANDARD_INPUT } from './input';

/** Some hundred small graphs, which take longer to solve than to hand to a thread. */
export const BATCH_LENGTH = 2048;
const LINE_FEED = 10;

export interface Batch {
  readonly text: string;
  readonly linesBefore: number;
}

/** A file of any other format gives its one graph. The signal ends the reading. */
export async function* batchesOf(
  file: string,
  options: FileOptions,
  signal: AbortSignal,
): AsyncGenerator<Batch | Reading, void, void> {
  let linesBefore = 0;
  function* cut(text: string): Generator<Batch> {
    for (let from = 0; from < text.length;) {
      const to = text.indexOf('\n', from + BATCH_LENGTH) + 1 || text.length;
      const batch = { text: text.slice(from, to), linesBefore };
      linesBefore += batch.text.match(/\r\n?|\n/g)?.length ?? 0;
      from = to;
      yield batch;
    }
  }

  let held: Buffer[] = [];
  let size = 0;
  let isStream: boolean | undefined;
  try {
    const stream = addAbortSignal(signal, file === STANDARD_INPUT ? process.stdin : createReadStream(file));
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      held.push(chunk);
      const fault = sizeFault((size += chunk.length));
      if (fault) throw new Error(fault);
      if (isStream === false || !chunk.includes(LINE_FEED)) continue;
      const bytes = Buffer.concat(held);
      const end = bytes.lastIndexOf(LINE_FEED) + 1;
      const text = bytes.toString('utf8', 0, end);
      if (!(isStream ??= startsWithGraph(text, options, file))) continue;
      [held, size] = [[bytes.subarray(end)], bytes.length - end];
      yield* cut(text);
    }
  } catch (error) {
    if (signal.aborted) return;
    throw readFailure(file, error);
  }
  const rest = Buffer.concat(held);
  const source = isStream ? { text: rest.toString() } : sourceOf(rest, file, options);
  const sole = !isStream && soleGraph(source, options);
  yield* sole ? [sole] : cut(source.text);
}
