import { totalWeight } from '../../graph/domination';
import type { HistoryEntry } from '../../protocol/preview-messages';
import { describeAnswer } from '../../questions/questions';
import { resultText, verdictText } from '../../report/description';
import { graphDigest, unconstrainedDigest } from '../../report/graph-digest';
import { type DrawnGraph, edgesInScene } from '../drawn-graph';
import type { GraphDocument } from '../graph-document';

/** The recent solutions of the graph that the text now states, under any constraints, newest first. */
export function historyOf(document: GraphDocument, drawn: DrawnGraph): HistoryEntry[] {
  const { reading, answer: current } = document;
  const recent = document.recentAnswers.newestFirst;
  if (recent.length === 0) return [];
  const digests = [graphDigest(reading), unconstrainedDigest(reading)];
  const total = totalWeight(reading.graph);
  const kept = recent.filter(({ network }) => digests.includes(network));
  const isMixed = kept.some(({ answer }) => answer.graphDigest !== digests[0]);
  return kept.map(({ id, answer, constraints = 'no constraints' }) => {
    const { report } = answer;
    const description = describeAnswer(answer);
    return {
      id,
      label: description.label,
      result: resultText(description),
      verdict: verdictText(description),
      algorithm: report.stats.algorithm,
      ...(isMixed && { constraints }),
      k: description.k,
      value: description.dominated?.value ?? total,
      current: answer === current,
      edges: edgesInScene(reading, drawn, report.edges),
    };
  });
}
