// The optimal solutions in the file's terms, and what is said of them.
import type { Reading } from '../formats/reading';
import { siteLineOf } from '../formats/site-names';
import { audit } from '../graph/audit';
import { costOf, totalWeight } from '../graph/domination';
import { type Kinds, sitesOf } from '../graph/sites';
import { lengthInRange, valueWithin } from '../graph/watching';
import { firstUndominated } from '../solver/cover/question';
import type { OptimaQuestion, OptimaResult } from '../solver/optima/optima-search';
import type { RunStats } from '../solver/solution';
import { type ChosenSites, inPlaceOf, type ReportedSite, reportSite } from './reported-sites';
import { counted, endingClause, siteNouns } from './wording';

/** More sites that are in no optimum are only counted. */
const MOST_IN_NONE = 10_000;
/** Weights with too many digits for exact sums tie if their sums agree to nine. */
const LIKENESS = 1e-9;

export interface Optima {
  /** Of those that are listed. */
  readonly count: number;
  /** Whether there are no others. */
  readonly isComplete: boolean;
  /** Why not, as a clause. */
  readonly reason?: string;
  /** Each has as many sites as the answer, which is the first. */
  readonly solutions: readonly (readonly ReportedSite[])[];
  /** Which of them the editor has stepped to, from 0. It then takes the place of the answer. */
  readonly shown?: number;
  /** What may differ between them, in their order. */
  readonly figures?: readonly Partial<Record<'value' | 'cost' | 'lengthInRange', number>>[];
  /** These are of all optima, listed or not. They are present if all could be counted. */
  readonly total?: number;
  readonly inEvery?: readonly ReportedSite[];
  readonly inAny?: readonly ReportedSite[];
  readonly inNoneCount?: number;
  readonly inNone?: readonly ReportedSite[];
}

export const NO_OPTIMA: Optima = {
  count: 0,
  isComplete: false,
  reason: 'the answer is not proven',
  solutions: [],
};

/** It throws unless each keeps to the terms, and is as good as the first. */
export function reportOptima(
  reading: Reading,
  question: OptimaQuestion,
  { solutions, census }: OptimaResult,
  stats: RunStats,
): Optima {
  const { graph } = reading;
  const { optimum, isCover, within, budget, share } = question;
  const enough = share === undefined ? Infinity : share * totalWeight(graph);
  const least = isCover ? 0 : (1 - LIKENESS) * Math.min(enough, valueWithin(graph, optimum, question));
  for (const sites of solutions) {
    audit(graph, sites, question, (site) => siteLineOf(reading, site));
    const isWorse = isCover
      ? firstUndominated(graph, question, sites)
      : valueWithin(graph, sites, question) < least;
    if (isWorse || sites.length !== optimum.length) throw new Error('A listed solution is not optimal.');
  }

  const known: ReportedSite[] = [];
  const named = (sites: readonly number[]): ReportedSite[] =>
    sites.map((site) => (known[site] ??= reportSite(reading, site)));
  const hasCosts = !isCover && (sitesOf(graph).cost ?? budget) !== undefined;
  const hasRange = !isCover && within !== undefined && !graph.vertexWeight;
  const isComplete = census?.total === solutions.length;
  const isFull = solutions.length >= question.all;
  const fullReason = question.isCapped ? 'a longer list would be too large' : 'no more were asked for';
  const listed = {
    count: solutions.length,
    isComplete,
    ...(!isComplete && { reason: isFull ? fullReason : shortReason(stats) }),
    solutions: solutions.map(named),
    ...((hasCosts || hasRange || share !== undefined) && {
      figures: solutions.map((sites) => ({
        ...(share !== undefined && { value: valueWithin(graph, sites, question) }),
        ...(hasCosts && { cost: costOf(graph, sites) }),
        ...(hasRange && { lengthInRange: lengthInRange(graph, sites, question) }),
      })),
    }),
  };
  if (!census) return listed;
  const { constraint } = sitesOf(graph);
  const [isInAny, inNoneCount] = [new Set(census.inAny), constraint.length - census.inAny.length];
  return {
    ...listed,
    total: census.total,
    inEvery: named(census.inEvery),
    inAny: named(census.inAny),
    inNoneCount,
    ...(inNoneCount <= MOST_IN_NONE && {
      inNone: named([...constraint.keys()].filter((site) => !isInAny.has(site))),
    }),
  };
}

/** The report with one of its optima as its sites. */
export function withOptimum<Report extends ChosenSites & { optima?: Optima; value?: number }>(
  report: Report,
  at: number,
): Report {
  const { solutions = [], figures } = report.optima ?? {};
  if (!solutions[at]) return report;
  // Of the sets that reach a target, some dominate less than others.
  const isLess = (figures?.[at].value ?? Infinity) < (report.value ?? 0);
  return {
    ...report,
    ...inPlaceOf(report, solutions[at]),
    ...figures?.[at],
    ...(isLess && { optimal: false }),
  };
}

function shortReason(stats: RunStats): string {
  if (!stats.ending) return 'the search goes on';
  return stats.ending === 'exhausted' ? 'the graph is too large for more' : endingClause(stats);
}

/** How many optima there are, and what they have in common, as sentences. */
export function optimaNotes(optima: Optima | undefined, kinds: Kinds): string[] {
  if (!optima) return [];
  const { count, total, isComplete, reason, solutions, inEvery = [], inNoneCount } = optima;
  if (count === 0) return [`No optima are listed, as ${reason}.`];
  const [one, many] = siteNouns(kinds);
  const size = `with ${counted(solutions[0].length, one, many)}`;
  if (total === undefined)
    return [
      `${counted(count, `optimal solution ${size} is`, `optimal solutions ${size} are`)} listed. There may be more: ${reason}.`,
    ];
  if (total === 1) return [`This is the only optimal solution ${size}.`];
  return [
    `There are ${total} optimal solutions ${size}. ${isComplete ? 'The list is complete' : `The list has ${count} of them`}.`,
    `${counted(inEvery.length, `${one} is`, `${many} are`)} in every one, and ${inNoneCount} in none.`,
  ];
}

/** What all the optima say of one site, if they could be counted. */
export function censusText(
  { inEvery, inAny }: Partial<Record<'inEvery' | 'inAny', readonly number[]>>,
  site: number,
): string[] {
  if (!inEvery || !inAny) return [];
  return [
    inEvery.includes(site) ? 'in every optimum' : inAny.includes(site) ? 'in some optima' : 'in no optimum',
  ];
}
