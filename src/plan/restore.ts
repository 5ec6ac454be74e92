// A plan file's solution, laid on the network as it is now.
import { withSites } from '../formats/edge-names';
import { firstError, type Reading } from '../formats/reading';
import { sitesNamed } from '../formats/site-names';
import { faultOf } from '../graph/audit';
import { pickReach } from '../options/terms';
import { InvalidRequestError } from '../options/values';
import { underTerms } from '../questions/feasibility';
import { describeAnswer, kindNamed, QUESTIONS } from '../questions/questions';
import { verdictText } from '../report/description';
import { fullDigest, provenanceOf, type SolutionAnswer } from './answers';
import type { SavedSolution } from './plan-file';

/**
 * Every figure is recomputed from the edges. What the plan says of the proof is repeated as its word, and only if the
 * graph and the value are those that it names. Otherwise the answer is stale. `reading` is under the solution's options.
 */
export function restoredAnswer(whole: Reading, saved: SavedSolution): SolutionAnswer {
  const edges = sitesNamed(whole, saved.edges);
  const { question } = saved;
  const posed = posedOrNot(whole, saved);
  const reading = withSites(posed ?? whole, saved.edges);
  const provenance = provenanceOf(whole, question);
  const { atLeast, atMost, matching } = question;
  const keepsConstraints =
    posed && (question.kind === 'evaluation' || !faultOf(posed.graph, edges, { atLeast, atMost, matching }));
  const report = kindNamed(question.kind).unproven(reading, question, edges);
  const isSound = !firstError(whole) && keepsConstraints && edges.length === saved.edges.length;
  if (report && isSound && fullDigest(provenance) === saved.graph) {
    const description = describeAnswer({ question, report });
    const { value, bound, optimal } = saved;
    const claimed = verdictText({ ...description, bound, optimal, verdict: undefined });
    const claim =
      description.value === value && question.kind !== 'evaluation'
        ? `${claimed}, says the plan`
        : 'not proven';
    return { question, report, claim, ...provenance };
  }
  // No graph has this digest, so the answer is stale for good.
  const stale = { graphDigest: `was ${saved.graph}`, networkDigest: undefined, claim: 'stale' };
  if (report) return { question, report, ...stale };
  const placement = { kind: 'evaluation', edges: saved.edges, ...pickReach(question) } as const;
  return { question: placement, report: QUESTIONS.evaluation.unproven(reading, placement, edges)!, ...stale };
}

/** Undefined if the terms no longer fit the network. */
function posedOrNot(reading: Reading, { question }: SavedSolution): Reading | undefined {
  try {
    return underTerms(reading, question);
  } catch (error) {
    if (error instanceof InvalidRequestError) return undefined;
    throw error;
  }
}
