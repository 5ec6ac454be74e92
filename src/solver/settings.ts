import { costOf } from '../graph/domination';
import type { Reach } from '../graph/edge-reach';
import type { Graph } from '../graph/graph';
import { hasLimit, isPlain, type Terms } from '../graph/terms';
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

export function checkReach({ radius, within }: Reach): void {
  demand(
    radius === undefined || (Number.isSafeInteger(radius) && radius >= 1),
    `The radius must be a whole number from 1, not ${radius}.`,
  );
  demand(
    within === undefined || (Number.isFinite(within) && within >= 0),
    `within must be a distance from 0, not ${within}.`,
  );
  demand(
    radius === undefined || within === undefined,
    'A reach is either a radius or a distance. Give one of them.',
  );
}

export function checkTerms(graph: Graph, terms: Terms): void {
  const { k, budget } = terms;
  demand(hasLimit(terms), 'No limit: give k or a budget.');
  demand(
    k === undefined || (Number.isSafeInteger(k) && k >= 0),
    `k must be a whole number from 0, not ${k}.`,
  );
  demand(
    budget === undefined || (Number.isFinite(budget) && budget >= 0),
    `The budget must be a number from 0, not ${budget}.`,
  );
  checkReach(terms);
  const required = requiredEdges(graph);
  const [count, cost] = [required.length, costOf(graph, required)];
  demand(
    count <= (k ?? Infinity),
    `${count} ${count === 1 ? 'edge is' : 'edges are'} required, but k is ${k}. Raise k or require fewer edges.`,
  );
  demand(
    cost <= (budget ?? Infinity),
    `The required edges cost ${cost}, but the budget is ${budget}. Raise it or require fewer edges.`,
  );
}

/** The paper's algorithms, and a user's own decomposition, rest on counting edges that reach one hop. */
export function checkMethod(terms: Terms, { algorithm, eliminationOrder }: Settings): void {
  const beyond = terms.budget === undefined ? 'a reach' : 'costs';
  demand(
    isPlain(terms) || (algorithm !== 'treewidth' && algorithm !== 'subexponential'),
    `The algorithm ${algorithm} cannot take ${beyond}. Use auto, mip or greedy.`,
  );
  demand(isPlain(terms) || !eliminationOrder, `A tree decomposition cannot be used with ${beyond}.`);
}

export function demand(holds: boolean, message: string): void {
  if (!holds) throw new InvalidRequestError(message);
}
