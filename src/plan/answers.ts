import type { Reading } from '../formats/reading';
import type { Terms } from '../options/terms';
import type { Answer, KindName, SolutionKindName } from '../questions/questions';
import { graphDigest, termsDigest, unconstrainedDigest } from '../report/graph-digest';
import { constraintCounts } from '../report/graph-summary';
import { constraintsText } from '../report/wording';

/** Which graph an answer is about. */
export interface Provenance {
  readonly graphDigest: string;
  /** Of the directions and the groups, if its question depends on them. */
  readonly termsDigest?: string;
  /** The digest of that graph without its constraints, and those in a few words, if it has any. */
  readonly networkDigest?: string;
  readonly constraints?: string;
}

/**
 * An answer that outlives the text it was found for: the report names its edges, and the digest tells whether a later
 * text still states the same graph.
 */
export interface DocumentAnswer<K extends KindName = KindName> extends Answer<K>, Provenance {
  /** The tree decomposition that was used, from `packBags`, if the settings had `explain`. */
  readonly bags?: string;
  /** For a kind that is opened as a file. Only the last answer of a run has it. */
  readonly fileText?: string;
}

/** One that can be a document's solution. */
export type SolutionAnswer = DocumentAnswer<SolutionKindName>;

/** Equal only if an answer still holds. */
export function fullDigest({ graphDigest, termsDigest }: Provenance): string {
  return termsDigest === undefined ? graphDigest : `${graphDigest}+${termsDigest}`;
}

export function digestUnder(reading: Reading, terms: Terms): string {
  return fullDigest({ graphDigest: graphDigest(reading), termsDigest: termsDigest(reading, terms) });
}

export function provenanceOf(reading: Reading, terms: Terms = {}): Provenance {
  const ofTerms = termsDigest(reading, terms);
  const { requiredCount, forbiddenCount } = constraintCounts(reading);
  const constraints = constraintsText(requiredCount, forbiddenCount) || undefined;
  const isConstrained =
    constraints !== undefined || reading.costless.size > 0 || reading.excluded !== undefined;
  return {
    graphDigest: graphDigest(reading),
    ...(ofTerms && { termsDigest: ofTerms }),
    ...(isConstrained && { networkDigest: unconstrainedDigest(reading), constraints }),
  };
}

/** Whether an answer is about this reading's network, whatever is required and forbidden in it. */
export function isOfNetwork(
  { graphDigest, networkDigest = graphDigest }: Provenance,
  digests: Provenance,
): boolean {
  return (
    graphDigest === digests.graphDigest || networkDigest === (digests.networkDigest ?? digests.graphDigest)
  );
}
