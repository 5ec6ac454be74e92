import { FORMAT_TITLES } from '../formats/read-graph';
import { firstDoubt, firstError, type Reading } from '../formats/reading';
import { Constraint } from '../graph/graph';
import type { GraphSummary } from './server-messages';

export function summarise(reading: Reading): GraphSummary {
  return {
    formatTitle: FORMAT_TITLES[reading.format] ?? 'Unknown format',
    reading: reading.sentence,
    vertexCount: reading.graph.vertexCount,
    edgeCount: reading.graph.edgeCount,
    requiredCount: reading.graph.constraint.filter((constraint) => constraint === Constraint.Required).length,
    budget: reading.budget,
    firstError: firstError(reading),
    firstDoubt: firstDoubt(reading),
  };
}
