export const PEER_MODES = ['cached', 'run', 'none'] as const;

export interface BenchOptions {
  readonly folder: string;
  readonly only?: RegExp;
  readonly peer: (typeof PEER_MODES)[number];
  readonly peerOnly?: boolean;
  /** Seconds, ascending. Each suite has its own default. */
  readonly limits?: number[];
  readonly threads?: number;
}

/** Prints its tables, and returns the wrong answers that it met. A missed speed target is not one. */
export type Suite = (options: BenchOptions) => Promise<string[]>;

/** The cases whose names match `--only`. */
export function selectCases<Case extends { name: string }>(cases: Case[], { only }: BenchOptions) {
  const selected = cases.filter(({ name }) => only?.test(name) ?? true);
  if (selected.length === 0) throw new Error(only ? `No case matches ${only}.` : 'There are no cases.');
  return selected;
}
