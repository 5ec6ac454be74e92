// The sites that a figure marks without a solve: those of a list, or else the plan's own solution.
import { withSites } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { placementIn } from '../formats/site-names';
import { pickReach, pickTerms, withTerms } from '../options/terms';
import { underTerms } from '../questions/feasibility';
import { extentText, type Marking } from '../report/description';
import { constraintCounts } from '../report/graph-summary';
import { grouped } from '../report/numbers';
import { unprovenReport } from '../report/solve-report';
import { costClause, dominateText, termsSuffix } from '../report/wording';
import type { SavedPlan } from './plan-file';
import { poseUnder, termsUnder } from './under-plan';

/** Its caption says what they dominate, and nothing of how good that is. It throws an InvalidRequestError for bad terms. */
export function markingUnder(
  plan: SavedPlan | undefined,
  whole: Reading,
  given: { readonly edges?: readonly string[] },
): Marking {
  if (!given.edges && !plan?.solutions.some(({ isCurrent }) => isCurrent))
    return { reach: pickReach(withTerms(termsUnder(plan, whole.terms), pickTerms(given as object))) };
  const question = poseUnder(plan, 'evaluation', given, { terms: whole.terms, ...constraintCounts(whole) });
  const chosen = placementIn(whole, question.edges);
  const report = unprovenReport(
    withSites(underTerms(whole, question), question.edges),
    chosen,
    pickTerms(question),
  );
  const statement = `${dominateText(chosen.length, report, grouped)} ${extentText({ dominated: report })}${costClause(report)}`;
  return {
    chosen,
    reach: pickReach(question),
    caption: `The placement${termsSuffix(question)}: ${statement}.`,
  };
}
