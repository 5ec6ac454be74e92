// The threads of a sweep. Each answers the small graphs of a batch, and hands back the others.
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { type CodedGraph, codedGraphs, readCodedGraph } from '../formats/many-graphs';
import type { FileOptions, Reading } from '../formats/reading';
import { InvalidRequestError } from '../options/values';
import type { Question } from '../questions/questions';
import type { Settings } from '../solver/settings';
import { answerAtOnce } from '../worker/ask';
import { neutralised } from './output';
import { type Batch, BATCH_LENGTH } from './sweep-input';

/** A batch leaves nothing behind, so a small nursery does as well as the usual one, in a third of the memory. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 8 };

/** The same for every graph. */
export interface SweepOrder {
  readonly options: FileOptions;
  readonly question: Question;
  readonly settings: Partial<Settings>;
}

/** Lines of output, or a graph that is still to be answered. */
export type Piece = string | CodedGraph;

export function outputLine({ code }: Reading, report: object): string {
  return `${neutralised(JSON.stringify({ graph: code, ...report }))}\n`;
}

function answerBatch({ text, linesBefore }: Batch, order: SweepOrder): Piece[] {
  const pieces: Piece[] = [];
  let lines = '';
  for (const coded of codedGraphs(text, linesBefore)) {
    const line = lineFor(readCodedGraph(coded, order.options), order);
    if (line === undefined) pieces.push(lines, coded);
    lines = line === undefined ? '' : lines + line;
  }
  return [...pieces, lines].filter(Boolean);
}

/** Whatever has to be said on standard error is left to the main thread. */
function lineFor(reading: Reading, { question, settings }: SweepOrder): string | undefined {
  try {
    const answer = reading.problems.length === 0 && answerAtOnce(reading, question, settings);
    return answer ? outputLine(reading, answer.report) : undefined;
  } catch (error) {
    if (error instanceof InvalidRequestError) return undefined;
    throw error;
  }
}

/** What the command line's bundle does as such a thread. */
export function serveBatches(): void {
  parentPort?.on('message', (batch: Batch) =>
    parentPort?.postMessage(answerBatch(batch, workerData as SweepOrder)),
  );
}

interface Lane {
  readonly worker: Worker;
  /** For its batches, oldest first. */
  readonly waiting: { resolve(pieces: Piece[]): void; reject(error: unknown): void }[];
}

export class SweepThreads {
  private lanes?: Lane[];

  constructor(
    private readonly order: SweepOrder,
    private readonly count: number,
  ) {}

  /** No thread starts until a batch is full, so a short input pays for none. */
  async answer(batch: Batch): Promise<Piece[]> {
    if (!this.lanes && (this.count === 1 || batch.text.length < BATCH_LENGTH)) {
      // This lets a signal be heard between batches.
      await new Promise(setImmediate);
      return answerBatch(batch, this.order);
    }
    this.lanes ??= Array.from({ length: this.count }, () => this.newLane());
    const { worker, waiting } = this.lanes.reduce((idlest, lane) =>
      lane.waiting.length < idlest.waiting.length ? lane : idlest,
    );
    worker.postMessage(batch);
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  }

  end(): void {
    for (const { worker } of this.lanes ?? []) void worker.terminate();
  }

  private newLane(): Lane {
    const worker = new Worker(__filename, {
      workerData: this.order,
      resourceLimits: RESOURCE_LIMITS,
      execArgv: [],
    });
    const lane: Lane = { worker, waiting: [] };
    worker.on('message', (pieces: Piece[]) => lane.waiting.shift()?.resolve(pieces));
    worker.on('error', (error) => lane.waiting.splice(0).forEach((batch) => batch.reject(error)));
    return lane;
  }
}
