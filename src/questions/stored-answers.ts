// Answers as the editor has remembered them, in this release or an earlier one.
import { pickTerms, type Terms } from '../graph/terms';
import type { Answer, Question, ReportOf, SolutionKindName } from './questions';

/** Version 1 kept no question. It has to be told from the report, and a cover's epsilon stood beside that. */
interface Version1Answer {
  readonly report: ReportOf<'budget'> | ReportOf<'target'> | ReportOf<'cover'>;
  readonly epsilon?: number;
}

export function upgradedAnswer<Rest>(
  stored: Rest & (Answer<SolutionKindName> | Version1Answer),
): Rest & Answer<SolutionKindName> {
  return { ...stored, question: 'question' in stored ? stored.question : questionOf(stored) };
}

function questionOf(stored: Version1Answer): Question<SolutionKindName> {
  const { report, epsilon } = stored;
  if ('size' in report) return { kind: 'cover', radius: report.radius, epsilon };
  return 'target' in report
    ? { kind: 'target', share: report.target.share }
    : { kind: 'budget', k: report.k };
}

/** The file's terms beside a stored answer. Version 1 knew only k, and kept it as `fileBudget`. */
export function upgradedTerms({ fileTerms, fileBudget }: { fileTerms?: Terms; fileBudget?: number }): Terms {
  return fileTerms ?? pickTerms({ k: fileBudget });
}
