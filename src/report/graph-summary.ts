import { FORMAT_TITLES } from '../formats/read-graph';
import { firstDoubt, firstError, type Problem, type Reading } from '../formats/reading';
import { Constraint } from '../graph/graph';
import type { Terms } from '../graph/terms';

/** What must be known of a graph before it is solved. */
export interface GraphSummary {
  readonly formatTitle: string;
  /** How it was read, in one sentence. */
  readonly reading: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly requiredCount: number;
  readonly forbiddenCount: number;
  /** The file's own, over those that are remembered for it. */
  readonly terms: Terms;
  readonly hasCosts: boolean;
  /** The columns or attributes that hold numbers. */
  readonly quantities: readonly string[];
  readonly firstError?: Problem;
  readonly firstDoubt?: Problem;
}

export function summarise(reading: Reading): GraphSummary {
  return {
    formatTitle: FORMAT_TITLES[reading.format] ?? 'Unknown format',
    reading: reading.sentence,
    vertexCount: reading.graph.vertexCount,
    edgeCount: reading.graph.edgeCount,
    requiredCount: reading.graph.constraint.filter((constraint) => constraint === Constraint.Required).length,
    forbiddenCount: reading.graph.constraint.filter((constraint) => constraint === Constraint.Forbidden)
      .length,
    terms: reading.terms,
    hasCosts: reading.graph.cost !== undefined,
    quantities: reading.quantities,
    firstError: firstError(reading),
    firstDoubt: firstDoubt(reading),
  };
}
