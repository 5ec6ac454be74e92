import { totalWeight } from '../../graph/domination';
import type { HistoryEntry } from '../../protocol/preview-messages';
import { describeAnswer } from '../../questions/questions';
import { resultText, verdictText } from '../../report/description';
import { graphDigest } from '../../report/graph-digest';
import { findEdges } from '../../report/solve-report';
import type { DrawnGraph } from '../drawn-graph';
import type { GraphDocument } from '../graph-document';

/** The recent solutions of the graph that the text now states, newest first. */
export function historyOf(document: GraphDocument, drawn: DrawnGraph): HistoryEntry[] {
  const { reading, answer: current } = document;
  const recent = document.recentAnswers.newestFirst;
  if (recent.length === 0) return [];
  const digest = graphDigest(reading);
  const total = totalWeight(reading.graph);
  return recent
    .filter(({ answer }) => answer.graphDigest === digest)
    .map(({ id, answer }) => {
      const { report } = answer;
      const description = describeAnswer(answer);
      return {
        id,
        label: description.label,
        result: resultText(description),
        verdict: verdictText(description),
        algorithm: report.stats.algorithm,
        k: description.k,
        value: description.dominated?.value ?? total,
        current: answer === current,
        edges: findEdges(reading, report.edges).flatMap((edge) => drawn.edges.inScene(edge) ?? []),
      };
    });
}
