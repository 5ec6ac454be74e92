/** Why a run ended. `exhausted` means that the algorithm has nothing more to try. */
export type Ending = 'proven' | 'exhausted' | 'time-limit' | 'memory-limit' | 'stopped' | 'failed';

/** What an algorithm says about itself. */
export interface AlgorithmNotes {
  /** Greedy: the share of the optimum that it reaches on any graph. */
  readonly guarantee?: number;
  /** Subexponential: the edges that are not irrelevant, and the width with and without the others. */
  readonly keptEdges?: number;
  readonly widthBefore?: number;
  readonly widthAfter?: number;
  /** The edges that the widest tables could still choose from, and the components that they fell into. */
  readonly candidates?: number;
  readonly components?: number;
}

/** The methods that the time is counted by. These names are values of `stats.stages`, so they never change. */
export type Stage =
  | 'starting'
  | 'greedy'
  | 'cut-off'
  | 'programme'
  | 'annealing'
  | 'windows'
  | 'split relaxation'
  | 'linear relaxation'
  | 'cores'
  | 'branching'
  | 'HiGHS';

export interface StageTime {
  readonly name: Stage;
  readonly seconds: number;
}

/** A bag of a tree decomposition, which may be a forest. */
export interface Bag {
  /** An earlier bag, or −1 for a root. */
  readonly parent: number;
  readonly vertices: readonly number[];
}

/** How long a run has taken, and why it ended. */
export interface RunStats {
  readonly seconds: number;
  /** Absent while the run goes on. */
  readonly ending?: Ending;
  /** What went wrong, when the ending is `failed`. */
  readonly failure?: string;
}

/** What may differ between runs. */
export interface SolveStats extends RunStats, AlgorithmNotes {
  readonly algorithm: string;
  /** The width of the widest decomposition used; 0 if none was. */
  readonly width: number;
  /** Where the proving thread spent its time. */
  readonly stages?: readonly StageTime[];
  /** Present if the weights had to be rounded: a proven answer is then within this of the optimum. */
  readonly tolerance?: number;
}

/** Edges for a budget with the bound on their quality, final or so far. */
export interface Solution {
  readonly k: number;
  /** The chosen sites, ascending. They are vertices if the graph's sites are. */
  readonly edges: readonly number[];
  /** The weight that they dominate. */
  readonly value: number;
  /** No k edges dominate more. */
  readonly bound: number;
  /** True only when the bound meets the value. */
  readonly optimal: boolean;
  readonly totalWeight: number;
  readonly stats: SolveStats;
}
