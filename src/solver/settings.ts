import type { Graph } from '../graph/graph';
import { kindsOf } from '../graph/sites';
import { ALGORITHM_SUMMARIES, namesIn, SETTINGS } from '../options/table';
import { type Terms, termsInEffect } from '../options/terms';
import { checked, demand } from '../options/values';

export const ALGORITHMS = namesIn(ALGORITHM_SUMMARIES);
export type Algorithm = (typeof ALGORITHMS)[number];

/** How to solve, whatever the question. */
export interface Settings {
  readonly algorithm: Algorithm;
  /** 0 picks a number from the core count. */
  readonly threads: number;
  readonly seed: number;
  /** Seconds; 0 for none. */
  readonly timeLimit: number;
  /** Megabytes. */
  readonly memoryLimit: number;
  /** Every vertex once: the order of elimination that the user's own tree decomposition stands for. */
  readonly eliminationOrder?: Int32Array;
  /** Asks for the bags of the widest tree decomposition that is used. */
  readonly explain?: boolean;
  /** Sites to go on from. They need not keep to the terms. */
  readonly start?: readonly number[];
  /** How many runs share the memory limit, as the graphs of a sweep do. */
  readonly runCount?: number;
  /** A list of optima ends at so many sites in all. */
  readonly mostListedSites?: number;
}

export const DEFAULT_SETTINGS = Object.fromEntries(
  namesIn(SETTINGS).map((name) => [name, SETTINGS[name].usual]),
) as unknown as Settings;

/** Fills in the defaults, and throws an InvalidRequestError for a setting that makes no sense. */
export function resolveSettings(given: Partial<Settings>): Settings {
  const { eliminationOrder, explain, runCount, mostListedSites } = given;
  return {
    ...DEFAULT_SETTINGS,
    ...(checked(SETTINGS, given) as Partial<Settings>),
    eliminationOrder,
    explain,
    runCount,
    mostListedSites,
  };
}

/** The paper's algorithms, and a user's own decomposition, rest on counting edges that reach one hop. */
export function checkMethod(graph: Graph, terms: Terms, { algorithm, eliminationOrder }: Settings): void {
  const [other] = [
    ...namesIn(kindsOf(graph)),
    ...termsInEffect(terms).filter(
      (name) => name !== 'k' && name !== 'maxLoad' && (name !== 'matching' || algorithm === 'subexponential'),
    ),
  ];
  const beyond =
    other === 'budget'
      ? 'costs'
      : other === 'radius' || other === 'within'
        ? 'a reach'
        : `'${graph.table ? 'covers' : other}'`;
  demand(
    !other || (algorithm !== 'treewidth' && algorithm !== 'subexponential'),
    `The algorithm ${algorithm} cannot take ${beyond}. Use auto, mip or greedy.`,
  );
  demand(!other || !eliminationOrder, `A tree decomposition cannot be used with ${beyond}.`);
}
