import type { FileOptions } from '../../formats/reading';
import { totalWeight } from '../../graph/domination';
import { isOfNetwork, provenanceOf } from '../../plan/answers';
import { answerIn, type PlanSolution } from '../../plan/plan';
import type { HistoryEntry } from '../../protocol/preview-messages';
import { describeAnswer } from '../../questions/questions';
import { resultText, verdictText } from '../../report/description';
import { overridesIn } from '../../report/reading-options';
import { counted } from '../../report/wording';
import { type DrawnGraph, sitesInScene } from '../drawn-graph';
import type { GraphDocument } from '../graph-document';

/**
 * The plan's solutions, newest first. Those of a graph that the text no longer states are left out, unless they have a
 * name or come from a plan file, or were found under other reading options, to which a click leads back.
 */
export function historyOf(document: GraphDocument, drawn: DrawnGraph): HistoryEntry[] {
  const { reading, plan, readOptions } = document;
  if (plan.solutions.length === 0) return [];
  const now = provenanceOf(reading);
  const total = totalWeight(reading.graph);
  const optionsText = (options: FileOptions): string =>
    overridesIn(options)
      .map(({ text }) => text.replace(/:.* 1$/, ''))
      .join(', ');
  const isReadOtherwise = ({ options }: PlanSolution): boolean =>
    optionsText(options) !== optionsText(readOptions);
  const kept = plan.solutions.filter(
    (one) => isOfNetwork(one.answer, now) || isReadOtherwise(one) || (one.name ?? one.saved) !== undefined,
  );
  const isMixed = kept.some(
    ({ answer }) =>
      answer.constraints !== now.constraints ||
      (answer.graphDigest !== now.graphDigest && isOfNetwork(answer, now)),
  );
  return kept.toReversed().map((solution) => {
    const { id, name, options } = solution;
    const answer = answerIn(plan, solution);
    const { constraints = 'no constraints' } = answer;
    const isElsewhere = !isOfNetwork(answer, now);
    const { report } = answer;
    const description = describeAnswer(answer);
    return {
      id,
      name,
      label: [
        description.label,
        ...(report.optima?.count ? [counted(report.optima.count, 'optimum', 'optima')] : []),
      ].join(', '),
      result: resultText(description),
      verdict: isElsewhere && !isReadOtherwise(solution) ? 'stale' : verdictText(description),
      ...(kept.some(isReadOtherwise) && { reading: optionsText(options) }),
      isComparable: !isElsewhere,
      algorithm: report.stats.algorithm,
      ...(isMixed && { constraints }),
      k: description.k,
      value: description.dominated?.value ?? total,
      current: id === plan.current,
      edges: sitesInScene(reading, drawn, report),
      ...(report.place && { place: report.place }),
    };
  });
}
