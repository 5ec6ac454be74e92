// What `import … from 'maxed'` gives. Its types name nothing from other files, so one small .d.ts describes it.
import { decodeFile } from '../formats/decode';
import { readEachGraph as readEach, readGraph as read } from '../formats/read-graph';
import type { Reading, Source } from '../formats/reading';
import { totalWeight } from '../graph/domination';
import { anyOf, optionsNamedBy, withAdvice } from '../report/reading-options';
import { reportEdge } from '../report/solve-report';
import { InvalidRequestError } from '../solver/settings';
import { ask, refuseErrors } from '../worker/ask';

/** The command line's reading options. */
export interface ReadOptions {
  readonly format?: string;
  readonly duplicates?: 'sum' | 'min' | 'max' | 'all';
  readonly unweighted?: boolean;
  readonly weight?: string;
  readonly columns?: string;
  readonly decimal?: 'point' | 'comma';
  readonly header?: 'yes' | 'no';
  readonly case?: 'keep' | 'ignore';
  readonly numerals?: 'text' | 'value';
  readonly missing?: 'keep' | 'skip';
  readonly sides?: 'shared' | 'apart';
  readonly hash?: 'comment' | 'name';
  /** From 1. */
  readonly graph?: number;
  /** For bytes. */
  readonly encoding?: string;
  /** Its ending is evidence of the format, as `.adjlist` is. The file is not opened. */
  readonly fileName?: string;
}

/** A way to settle a problem: read the file again with these options added. */
export interface Choice {
  readonly label: string;
  /** The first rows as this choice reads them. */
  readonly sample?: string;
  readonly options: ReadOptions;
}

export interface Problem {
  /** From 1. */
  readonly line: number;
  readonly column: number;
  readonly severity: 'error' | 'warning' | 'notice';
  readonly message: string;
  /** The kind of problem. */
  readonly code: string;
  /** The likeliest first. */
  readonly choices?: readonly Choice[];
  /** The option that settles it, where only the user knows the value. */
  readonly option?: string;
}

export interface Edge {
  readonly source: string;
  readonly target: string;
  readonly weight: number;
  /** From 1. */
  readonly line: number;
  /** The ids of its links, if the file has any. */
  readonly ids?: readonly string[];
  /** The names for people, if the file has any. */
  readonly sourceLabel?: string;
  readonly targetLabel?: string;
  readonly label?: string;
}

export interface Graph {
  readonly format: string;
  /** How the file was read, in one sentence. */
  readonly reading: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly totalWeight: number;
  /** The file's own budget. */
  readonly k?: number;
  /** With an error among these, the graph is only the part that could be read, and `solve` refuses it. */
  readonly problems: readonly Problem[];
  edges(): Edge[];
}

export interface SolveOptions {
  /** By default the file's. */
  readonly k?: number;
  readonly algorithm?: 'auto' | 'treewidth' | 'subexponential' | 'mip' | 'greedy';
  /** Seconds; 0 for none. */
  readonly timeLimit?: number;
  /** Megabytes. */
  readonly memoryLimit?: number;
  readonly threads?: number;
  /** Aborting is like Stop: the promise resolves to the best answer so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (soFar: Solution) => void;
}

/** What `maxed solve --json` prints. */
export interface Solution {
  readonly k: number;
  readonly value: number;
  readonly bound: number;
  readonly optimal: boolean;
  readonly totalWeight: number;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly edges: readonly Edge[];
  readonly reading?: string;
  readonly stats: {
    readonly algorithm: string;
    readonly width: number;
    readonly seconds: number;
    readonly ending?: 'proven' | 'exhausted' | 'time-limit' | 'memory-limit' | 'stopped' | 'failed';
  };
}

const readings = new WeakMap<Graph, Reading>();

/** Reads the text or the bytes of a graph file. It throws only if the bytes do not fit a given `encoding`. */
export function readGraph(content: string | Uint8Array, options: ReadOptions = {}): Graph {
  return graphOf(read(sourceOf(content, options), options));
}

/** Every graph of a graph6 or sparse6 file, one at a time; of any other file, its one graph. */
export function* readEachGraph(content: string | Uint8Array, options: ReadOptions = {}): Iterable<Graph> {
  for (const reading of readEach(sourceOf(content, options), options)) yield graphOf(reading);
}

function sourceOf(content: string | Uint8Array, { encoding, fileName }: ReadOptions): Source {
  return typeof content === 'string' ? { text: content, fileName } : decodeFile(content, encoding, fileName);
}

function graphOf(reading: Reading): Graph {
  const problems = reading.problems.map((problem): Problem => {
    const { line, column, severity, code, choices, option } = problem;
    const names = optionsNamedBy(problem).map((name) => `'${name}'`);
    const message = withAdvice(problem, names.length > 0 ? [`the option ${anyOf(names)}`] : []);
    return { line, column, severity, message, code, ...(choices && { choices }), ...(option && { option }) };
  });
  const { vertexCount, edgeCount } = reading.graph;
  const graph: Graph = {
    format: reading.format,
    vertexCount,
    edgeCount,
    totalWeight: totalWeight(reading.graph),
    reading: reading.sentence,
    k: reading.budget,
    problems,
    edges: () => Array.from({ length: edgeCount }, (_, edge) => reportEdge(reading, edge)),
  };
  readings.set(graph, reading);
  return graph;
}

/** Solves on worker threads. It rejects a graph with errors, and options that make no sense. */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Solution> {
  const reading = readings.get(graph);
  if (!reading) throw new TypeError('solve takes a graph from readGraph.');
  refuseErrors(reading);
  const { k = reading.budget, algorithm, timeLimit, memoryLimit, threads, signal, onProgress } = options;
  if (k === undefined) throw new InvalidRequestError('No budget: the file has none, so give k.');

  const settings = { algorithm, timeLimit, memoryLimit, threads };
  const job = ask(
    reading,
    { kind: 'budget', k },
    settings,
    onProgress && (({ report }) => onProgress(report)),
  );
  const stop = (): void => job.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  const { report } = await job.result;
  signal?.removeEventListener('abort', stop);
  return report;
}
