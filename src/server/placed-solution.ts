import { firstError, type Reading } from '../formats/reading';
import { rolesWithin } from '../graph/edge-reach';
import type { SolutionAnswer } from '../protocol/background-messages';
import { describeAnswer } from '../questions/questions';
import type { Description } from '../report/description';
import { graphDigest } from '../report/graph-digest';
import { findEdges, type SolutionReport } from '../report/solve-report';

/** An answer laid on a reading, which may be of a later text than was solved. */
export interface PlacedSolution {
  readonly report: SolutionReport;
  readonly description: Description;
  /** The text has errors, or states another graph than was solved. */
  readonly stale: boolean;
  /** The chosen edges that the reading has, ascending. */
  readonly chosen: readonly number[];
  /** edge → its EdgeRole */
  readonly roles: Uint8Array;
}

export function placeSolution(reading: Reading, answer: SolutionAnswer): PlacedSolution {
  const chosen = findEdges(reading, answer.report.edges);
  const description = describeAnswer(answer);
  return {
    report: answer.report,
    description,
    stale: firstError(reading) !== undefined || graphDigest(reading) !== answer.graphDigest,
    chosen,
    roles: rolesWithin(reading.graph, chosen, description),
  };
}
