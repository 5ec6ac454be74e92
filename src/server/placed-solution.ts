import { firstError, type Reading } from '../formats/reading';
import { kindsOf } from '../graph/sites';
import { type Roles, rolesWithin } from '../graph/watching';
import { digestUnder, fullDigest, isOfNetwork, provenanceOf, type SolutionAnswer } from '../plan/answers';
import { describeAnswer } from '../questions/questions';
import type { Description } from '../report/description';
import { graphDigest } from '../report/graph-digest';
import { findSites, inPlaceOf, type ReportedSite, sitedAs } from '../report/reported-sites';
import type { SolutionReport } from '../report/solve-report';
import { siteNouns } from '../report/wording';

/** An answer laid on a reading, which may be of a later text than was solved. */
export interface PlacedSolution extends Roles {
  readonly report: SolutionReport;
  readonly description: Description;
  /** The text has errors, or states another graph than was solved. */
  readonly stale: boolean;
  /** What has made it so, as a sentence. */
  readonly cause?: string;
  /** The reading, with the monitors on the links that the answer has them on. */
  readonly sited: Reading;
  /** The chosen sites that the reading has, ascending. */
  readonly chosen: readonly number[];
  /** The same for the sites of all optima, if those could be counted. */
  readonly census?: Readonly<Record<'inEvery' | 'inAny', readonly number[]>>;
}

export function placeSolution(reading: Reading, answer: SolutionAnswer): PlacedSolution {
  const chosen = findSites(reading, answer.report);
  const description = describeAnswer(answer);
  const hasErrors = firstError(reading) !== undefined;
  const stale = hasErrors || digestUnder(reading, answer.question) !== fullDigest(answer);
  const cause = (): string => {
    const { place, watch } = kindsOf(reading.graph);
    if (hasErrors) return 'The graph has changed since it was solved.';
    if (place !== description.place || watch !== description.watch)
      return 'The kind of site or item has changed since it was solved.';
    if (graphDigest(reading) === answer.graphDigest)
      return 'The directions or the groups have changed since it was solved.';
    return isOfNetwork(answer, provenanceOf(reading))
      ? `The required or forbidden ${siteNouns(description)[1]} have changed since it was solved.`
      : 'The graph has changed since it was solved.';
  };
  const { inEvery, inAny } = answer.report.optima ?? {};
  const found = (sites: readonly ReportedSite[]): number[] =>
    findSites(reading, inPlaceOf(answer.report, sites));
  return {
    report: answer.report,
    description,
    stale,
    cause: stale ? cause() : undefined,
    sited: sitedAs(reading, answer.report.edges),
    chosen,
    census: inEvery && inAny && !stale ? { inEvery: found(inEvery), inAny: found(inAny) } : undefined,
    ...rolesWithin(reading.graph, chosen, description),
  };
}
