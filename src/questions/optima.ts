// What `all` asks once a question has a proven answer, and how the list joins that answer.
import type { Reading } from '../formats/reading';
import { allowedSites, sitesOf } from '../graph/sites';
import { valueWithin } from '../graph/watching';
import { LIMITS, pickTerms, withoutTerms } from '../options/terms';
import { NO_OPTIMA, type Optima, withOptimum } from '../report/optima';
import { findSites, listLineFor, sitesIn } from '../report/reported-sites';
import type { SolveReport } from '../report/solve-report';
import type { OptimaQuestion } from '../solver/optima/optima-search';
import type { Settings } from '../solver/settings';
import {
  type Answer,
  describeAnswer,
  isSolutionKind,
  kindNamed,
  type Question,
  type SolutionKindName,
} from './questions';

/** A list with more sites in all is more than JSON can hold. */
const MOST_LISTED_SITES = 2e6;

/** Whether all optima are asked for, and the answer is proven to be one. */
export function hasOptima(answer: Answer): boolean {
  const { all, kind } = answer.question;
  return (
    all !== undefined && isSolutionKind(kind) && describeAnswer(answer as Answer<SolutionKindName>).optimal
  );
}

/**
 * Where k is more than enough, an answer's size is a matter of chance, and so would be the count of its ties. This asks
 * for the fewest sites that do as well. Here and below, the reading is under the question's terms.
 */
export function fewestQuestion({ graph }: Reading, answer: Answer): Question<'target'> | undefined {
  if (answer.question.kind !== 'budget') return undefined;
  const { question, report } = answer as Answer<'budget'>;
  if ((sitesOf(graph).cost ?? question.budget) !== undefined) return undefined;
  if (report.value < valueWithin(graph, allowedSites(graph), question)) return undefined;
  const terms = withoutTerms(pickTerms(question), LIMITS);
  return { ...terms, kind: 'target', share: 1, start: sitesIn(report).map(listLineFor) };
}

/** `leaner` answers the question for the fewest sites. */
export function optimaQuestion(
  reading: Reading,
  answer: Answer,
  { mostListedSites = MOST_LISTED_SITES }: Settings,
  leaner?: SolveReport,
): OptimaQuestion {
  const { question } = answer;
  const { report } = answer as Answer<'budget'>;
  const isLeaner = leaner && leaner.value >= report.value && leaner.k < sitesIn(report).length;
  const optimum = findSites(reading, isLeaner ? leaner : report);
  const { all = 1, kind } = question;
  const room = Math.ceil(mostListedSites / (1 + optimum.length));
  const ties = {
    ...pickTerms(question),
    ...kindNamed(kind as SolutionKindName).tiesWith?.(reading.graph, optimum, question),
  };
  return { ...ties, kind: 'optima', optimum, all: Math.min(all, room), isCapped: room < all };
}

/** The first of them becomes the answer. Listing them has taken so many further seconds. */
export function withOptima<Found extends Answer>(
  answer: Found,
  optima: Optima = NO_OPTIMA,
  further = 0,
): Found {
  if (answer.question.all === undefined) return answer;
  const { report } = answer as Answer as Answer<SolutionKindName>;
  const stats = { ...report.stats, seconds: Math.round(1000 * (report.stats.seconds + further)) / 1000 };
  return { ...answer, report: withOptimum({ ...report, stats, optima }, 0) };
}
