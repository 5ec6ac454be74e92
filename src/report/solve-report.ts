import { entriesOf } from '../formats/edge-entries';
import type { Reading } from '../formats/reading';
import type { TargetResult, TargetStanding } from '../solver/curve/target-task';
import type { Solution, SolveStats } from '../solver/solution';

export interface ReportedEdge {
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

/** A solution in the file's terms: what `maxed solve --json` prints and `maxed.solve` resolves to. */
export interface SolveReport {
  readonly k: number;
  readonly value: number;
  readonly bound: number;
  readonly optimal: boolean;
  readonly totalWeight: number;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly edges: readonly ReportedEdge[];
  readonly stats: SolveStats;
  /** How the file was read, in one sentence. A solution that an earlier release remembered has none. */
  readonly reading?: string;
  /** Present if a share was asked for rather than a budget. */
  readonly target?: TargetStanding;
}

export function reportEdge(reading: Reading, edge: number): ReportedEdge {
  const { source, target, weight } = reading.graph;
  return {
    source: reading.vertexName(source[edge]),
    target: reading.vertexName(target[edge]),
    weight: weight[edge],
    line: reading.edgeLine[edge],
    ...namesOf(reading, edge),
  };
}

function namesOf(reading: Reading, edge: number): Partial<ReportedEdge> {
  const { source, target } = reading.graph;
  const entries = reading.linkId || reading.linkLabel ? entriesOf(reading, edge) : [];
  const ids = [...new Set(entries.flatMap((entry) => reading.linkId?.(entry) ?? []))];
  const names = {
    ids: ids.length > 0 ? ids : undefined,
    sourceLabel: reading.vertexLabel?.(source[edge]),
    targetLabel: reading.vertexLabel?.(target[edge]),
    label: entries.map((entry) => reading.linkLabel?.(entry)).find(Boolean),
  };
  return Object.fromEntries(Object.entries(names).filter(([, name]) => name !== undefined));
}

export function reportSolution(reading: Reading, solution: Solution): SolveReport {
  const { k, value, bound, optimal, totalWeight, stats } = solution;
  const { vertexCount, edgeCount } = reading.graph;
  const edges = solution.edges.map((edge) => reportEdge(reading, edge));
  return {
    k,
    value,
    bound,
    optimal,
    totalWeight,
    vertexCount,
    edgeCount,
    edges,
    stats,
    reading: reading.sentence,
  };
}

export function reportTarget(
  reading: Reading,
  { result, stats }: { result: TargetResult; stats: Pick<SolveStats, 'seconds' | 'ending' | 'failure'> },
): SolveReport {
  const { width, target, optimal } = result;
  const proven = stats.ending && optimal && target.optimal && { ending: 'proven' as const };
  return {
    ...reportSolution(reading, { ...result, stats: { algorithm: 'auto', width, ...stats, ...proven } }),
    target,
  };
}
