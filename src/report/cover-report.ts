import type { Reading } from '../formats/reading';
import { Constraint } from '../graph/graph';
import { checkCoverRequest, type CoverRequest, firstUndominated } from '../solver/cover/request';
import type { CoverResult } from '../solver/cover/task';
import type { SolveStats } from '../solver/solution';
import { type ReportedEdge, reportEdge } from './solve-report';

/** A cover in the file's terms: what `maxed cover --json` prints. */
export interface CoverReport {
  readonly radius: number;
  readonly size: number;
  /** No cover has fewer edges. */
  readonly bound: number;
  readonly optimal: boolean;
  readonly edges: readonly ReportedEdge[];
  readonly stats: SolveStats;
  /** How the file was read, as in a SolveReport. */
  readonly reading?: string;
}

export interface CoverOutcome {
  readonly result: CoverResult;
  readonly stats: Pick<SolveStats, 'seconds' | 'ending' | 'failure'>;
}

/** Throws an InvalidRequestError if the request has no answer, and names the edge at fault as the file does. */
export function checkCover(reading: Reading, request: CoverRequest): void {
  checkCoverRequest(reading.graph, request, (edge) => edgeText(reading, edge));
}

/** Throws unless the edges keep to the constraints and dominate every edge. */
export function reportCover(reading: Reading, request: CoverRequest, outcome: CoverOutcome): CoverReport {
  const { graph } = reading;
  const { radius, epsilon } = request;
  const { edges, bound, width } = outcome.result;
  const missed = firstUndominated(graph, radius, edges);
  if (missed !== undefined) throw new Error(`The cover misses the edge ${edgeText(reading, missed)}.`);
  const chosen = new Set(edges);
  const broken = graph.constraint.findIndex(
    (kind, e) => kind === (chosen.has(e) ? Constraint.Forbidden : Constraint.Required),
  );
  if (broken >= 0) throw new Error(`The cover breaks the constraint on ${edgeText(reading, broken)}.`);

  const optimal = bound === edges.length;
  const algorithm = epsilon === undefined ? 'exact' : 'baker';
  return {
    ...{ radius, size: edges.length, bound, optimal },
    edges: edges.map((edge) => reportEdge(reading, edge)),
    stats: { ...outcome.stats, algorithm, width, ...(optimal && { ending: 'proven' }) },
    reading: reading.sentence,
  };
}

/** "a -- b (line 3)". */
function edgeText(reading: Reading, edge: number): string {
  const { source, target, line } = reportEdge(reading, edge);
  return `${source} -- ${target} (line ${line})`;
}
