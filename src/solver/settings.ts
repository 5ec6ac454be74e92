import type { Graph } from '../graph/graph';
import { requiredEdges } from './model/whole-instance';

export const ALGORITHMS = ['auto', 'treewidth', 'subexponential', 'mip', 'greedy'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export const ALGORITHM_SUMMARIES: Record<Algorithm, string> = {
  auto: 'Picks the methods that suit the graph, and is nearly always the quickest',
  treewidth: "The paper's Theorem 1: exact, on a tree decomposition, for narrow graphs",
  subexponential: "The paper's Theorem 2: deletes irrelevant edges first, for small k on planar graphs",
  mip: 'An integer programme, solved by the bundled HiGHS',
  greedy: 'An answer at once, with at least 63% of the optimum',
};

export interface Limits {
  /** Seconds; 0 for none. */
  readonly timeLimit: number;
  /** Megabytes. */
  readonly memoryLimit: number;
}

/** How to solve, whatever the question. */
export interface Settings extends Limits {
  readonly algorithm: Algorithm;
  /** 0 picks a number from the core count. */
  readonly threads: number;
  /** Every vertex once: the order of elimination that the user's own tree decomposition stands for. */
  readonly eliminationOrder?: Int32Array;
  /** Asks for the bags of the widest tree decomposition that is used. */
  readonly explain?: boolean;
}

export const DEFAULT_SETTINGS: Settings = { algorithm: 'auto', timeLimit: 30, memoryLimit: 2048, threads: 0 };

/** The question has no answer as asked. The message is for the user. */
export class InvalidRequestError extends Error {
  override readonly name = 'InvalidRequestError';
}

/** Fills in the defaults, and throws an InvalidRequestError for a setting that makes no sense. */
export function resolveSettings(given: Partial<Settings>): Settings {
  const {
    algorithm = DEFAULT_SETTINGS.algorithm,
    threads = DEFAULT_SETTINGS.threads,
    eliminationOrder,
    explain,
  } = given;
  const { timeLimit = DEFAULT_SETTINGS.timeLimit, memoryLimit = DEFAULT_SETTINGS.memoryLimit } = given;
  demand(
    ALGORITHMS.includes(algorithm),
    `The algorithm must be one of ${ALGORITHMS.join(', ')}, not ${algorithm}.`,
  );
  demand(
    Number.isSafeInteger(threads) && threads >= 0,
    `Threads must be a whole number from 0, not ${threads}.`,
  );
  demand(
    Number.isFinite(timeLimit) && timeLimit >= 0,
    `The time limit must be seconds from 0, not ${timeLimit}.`,
  );
  demand(
    Number.isFinite(memoryLimit) && memoryLimit > 0,
    `The memory limit must be megabytes above 0, not ${memoryLimit}.`,
  );
  return { algorithm, threads, timeLimit, memoryLimit, eliminationOrder, explain };
}

export function checkBudget(graph: Graph, k: number): void {
  demand(Number.isSafeInteger(k) && k >= 0, `k must be a whole number from 0, not ${k}.`);
  const required = requiredEdges(graph).length;
  demand(
    required <= k,
    `${required} ${required === 1 ? 'edge is' : 'edges are'} required, but k is ${k}. Raise k or require fewer edges.`,
  );
}

export function demand(holds: boolean, message: string): void {
  if (!holds) throw new InvalidRequestError(message);
}
