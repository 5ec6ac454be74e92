// `--each`: a line of JSON for each graph of the input, in its order, on every core.
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { type CodedGraph, codedGraphs, readCodedGraph } from '../formats/many-graphs';
import { firstError, type Reading } from '../formats/reading';
import { InvalidRequestError } from '../options/values';
import { readingOptionsIn } from '../report/reading-options';
import type { Settings } from '../solver/settings';
import { keepThreadsWarm } from '../worker/worker-pool';
import { ExitStatus, Failure } from './failure';
import { inOrder } from './in-order';
import { type InputFlags, labelOf } from './input';
import { interruption } from './interruption';
import { printProblems } from './problems';
import { batchesOf } from './sweep-input';
import { outputLine, type Piece, type SweepOrder, SweepThreads } from './sweep-threads';

/** Each thread has its next batch at hand. */
const BATCHES_PER_THREAD = 2;

export interface SweepTurn {
  /** They give the graph its share of the cores and the memory. */
  readonly settings: Partial<Settings>;
  /** Ctrl-C, or the end of the sweep. */
  readonly signal: AbortSignal;
  /** It has been found too hard to answer at once. */
  readonly isHard: boolean;
}

/**
 * It ends with the input, at the first graph that is refused, at Ctrl-C, or once nobody reads the output. With an `order`,
 * small graphs are answered by threads of their own, and only the others come to `reportOn`.
 */
export async function sweep(
  file: string,
  flags: InputFlags & Partial<Settings>,
  reportOn: (reading: Reading, turn: SweepTurn) => Promise<object>,
  order?: Omit<SweepOrder, 'options'>,
): Promise<void> {
  const options = readingOptionsIn(flags);
  const count = Math.min(flags.threads || Infinity, availableParallelism());
  const threads = order && new SweepThreads({ ...order, options }, count);
  const ending = new AbortController();
  const { signal } = ending;
  setMaxListeners(0, signal);
  interruption().addEventListener('abort', () => ending.abort());
  keepThreadsWarm(count);

  const batches = inOrder(batchesOf(file, options, signal), BATCHES_PER_THREAD * count, async (batch) =>
    'graph' in batch
      ? [batch]
      : ((await threads?.answer(batch)) ?? [...codedGraphs(batch.text, batch.linesBefore)]),
  );
  async function* pieces(): AsyncGenerator<Piece | Reading> {
    for await (const batch of batches) yield* batch;
  }
  const lineFor = async (graph: CodedGraph | Reading): Promise<string> => {
    const reading = 'graph' in graph ? graph : readCodedGraph(graph, options);
    printProblems(labelOf(file), reading.problems);
    // A graph by itself has all the cores.
    const settings = 'graph' in graph ? {} : { threads: 1, runCount: count };
    try {
      return outputLine(
        reading,
        await reportOn(reading, { settings, signal, isHard: !!threads && !('graph' in graph) }),
      );
    } catch (error) {
      const isAboutGraph =
        error instanceof InvalidRequestError ||
        (error instanceof Failure && error.status === ExitStatus.BadInput && !firstError(reading));
      if ('graph' in graph || !isAboutGraph) throw error;
      throw new Failure(`${labelOf(file)}:${graph.line}: ${error.message}`);
    }
  };
  try {
    const work = (piece: Piece | Reading): Promise<string> =>
      typeof piece === 'string' ? Promise.resolve(piece) : lineFor(piece);
    for await (const text of inOrder(pieces(), count, work)) {
      // A write that fails is reported by `watchOutputs`.
      const hasFailed = await new Promise((resolve) => process.stdout.write(text, resolve));
      if (hasFailed || signal.aborted) break;
    }
  } finally {
    ending.abort();
    threads?.end();
  }
}
