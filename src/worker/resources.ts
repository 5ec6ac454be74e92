import { availableParallelism } from 'node:os';
import type { Settings } from '../solver/settings';

const MEGABYTE = 2 ** 20;
const MOST_DEFAULT_THREADS = 4;
export const MOST_THREADS = 16;
/** What the process needs for itself and the file, and what a thread needs besides its tables, about. */
const BASE_BYTES = 40 * MEGABYTE;
const BYTES_PER_EDGE = 300;
/** A helper mostly anneals, which needs no plan. */
const HELPER_BYTES_PER_EDGE = 150;

export interface Resources {
  readonly threadCount: number;
  /** What thread 0's tables may take. */
  readonly tableBytes: number;
  /** What each other thread's tables may take. */
  readonly helperTableBytes: number;
  /** The resident size that the process must not pass. */
  readonly mostBytes: number;
}

/** Shares out the memory limit. `heldBytes` counts towards it, but for no more than half. */
export function planResources(
  edgeCount: number,
  settings: Pick<Settings, 'memoryLimit' | 'threads' | 'runCount'>,
  heldBytes: number,
): Resources {
  const limit = settings.memoryLimit * MEGABYTE;
  const spareBeside = (bytes: number): number => Math.max(limit - bytes, limit / 2);
  const threadBytes = BASE_BYTES + BYTES_PER_EDGE * edgeCount;
  // The tables' size steers the search, so it rests on an estimate: a measurement would differ from run to run.
  const spare = spareBeside(threadBytes) / (settings.runCount ?? 1);
  const wanted = settings.threads || Math.min(MOST_DEFAULT_THREADS, availableParallelism());
  const helperBytes = BASE_BYTES + HELPER_BYTES_PER_EDGE * edgeCount;
  const affordable = 1 + Math.floor((spare - 2 * threadBytes) / (2.5 * helperBytes));
  const threadCount = Math.max(1, Math.min(wanted, MOST_THREADS, affordable));
  // Tables that are done with wait for the collector, so they get only half of what is left.
  const tableBytes = Math.max(MEGABYTE, (spare - threadBytes - (threadCount - 1) * helperBytes) / 2);
  return {
    threadCount,
    tableBytes,
    helperTableBytes: tableBytes / (4 * threadCount),
    mostBytes: heldBytes + spareBeside(heldBytes),
  };
}
