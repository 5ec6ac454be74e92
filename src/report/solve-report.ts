import { itemUnitOf, type Reading } from '../formats/reading';
import { costOf, totalWeight } from '../graph/domination';
import { type Kinds, kindsOf, sitesOf } from '../graph/sites';
import { lengthInRange, valueWithin } from '../graph/watching';
import { sumWeights } from '../graph/weight-sum';
import { type Terms, withoutTerms } from '../options/terms';
import type { RunStats, Solution, SolveStats } from '../solver/solution';
import { extentText } from './description';
import { exact, rounded } from './numbers';
import { type Optima, optimaNotes } from './optima';
import { type ChosenSites, reportSites, sitesIn } from './reported-sites';
import {
  capitalised,
  costClause,
  dominateText,
  proofText,
  reasonText,
  shareText,
  siteNouns,
  termsText,
  withUnit,
} from './wording';

/** What the report of every set of sites has. */
export interface SolutionReport extends ChosenSites, Kinds {
  readonly stats: SolveStats;
  /** How the file was read, in one sentence. A solution that an earlier release remembered has none. */
  readonly reading?: string;
  /** Of the items' weights, if the file states it. */
  readonly unit?: string;
  readonly optima?: Optima;
  /** How the start breaks the terms, if it does. The answer may then be worth less than the start. */
  readonly startFault?: string;
}

/** What `maxed solve --json` prints and `maxed.solve` resolves to. */
export interface SolveReport extends SolutionReport, Omit<Solution, 'edges'>, Omit<Terms, 'k'> {
  /** What the chosen sites cost together, if the file has costs or there is a budget. */
  readonly cost?: number;
  /** With `within`: whether distances go by the links' lengths, or for want of any by their weights. */
  readonly distancesBy?: 'length' | 'weight';
  /** With `within` and watched edges: how much of their length is in range, out of how much, and in which unit. */
  readonly lengthInRange?: number;
  readonly totalLength?: number;
  readonly lengthUnit?: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
}

export function reportSolution(reading: Reading, solution: Solution, terms: Terms = {}): SolveReport {
  const { budget, within } = terms;
  const { k, value, bound, optimal, totalWeight, stats } = solution;
  const { graph } = reading;
  const { vertexCount, edgeCount } = graph;
  const [kinds, unit] = [kindsOf(graph), itemUnitOf(reading)];
  const lengthUnit = reading.hasLengths ? reading.units.length : reading.unit;
  return {
    k,
    ...kinds,
    ...withoutTerms(terms, ['k']),
    ...(within !== undefined && { distancesBy: reading.hasLengths ? 'length' : 'weight' }),
    ...((budget ?? sitesOf(graph).cost) !== undefined && { cost: costOf(reading.graph, solution.edges) }),
    value,
    bound,
    optimal,
    totalWeight,
    ...(within !== undefined &&
      !kinds.watch && {
        lengthInRange: lengthInRange(graph, solution.edges, terms),
        totalLength: sumWeights(graph.length ?? graph.weight),
        ...(lengthUnit && { lengthUnit }),
      }),
    vertexCount,
    edgeCount,
    ...reportSites(reading, solution.edges),
    stats,
    reading: reading.sentence,
    ...(unit && { unit }),
  };
}

/** A run that has ended with a proof says so, whatever else ended it. */
export function provenIf(isProven: boolean, stats: RunStats): RunStats {
  return isProven && stats.ending ? { ...stats, ending: 'proven' } : stats;
}

/** The command line's sentences on a solution's value and its proof. */
export function valueLines(report: SolveReport, terms: Terms): string[] {
  const { bound, optimal, stats } = report;
  const label = termsText(terms);
  return [
    `${terms.k === undefined ? capitalised(label) : label}: ${dominateText(sitesIn(report).length, report)} ${extentText({ dominated: report }, exact)}${costClause(report, exact)}.`,
    optimal
      ? 'Proven optimal.'
      : `Not proven${reasonText(stats)}. No answer exceeds ${bound} (${proofText(report)}).`,
  ];
}

/** The report of some sites that claims nothing: its bound is all the weight. */
export function unprovenReport(reading: Reading, edges: readonly number[], terms: Terms): SolveReport {
  const [value, total] = [valueWithin(reading.graph, edges, terms), totalWeight(reading.graph)];
  const solution = {
    k: terms.k ?? edges.length,
    edges,
    value,
    bound: total,
    optimal: false,
    totalWeight: total,
  };
  return reportSolution(reading, { ...solution, stats: UNSOLVED }, terms);
}

export const UNSOLVED: SolveStats = { algorithm: 'plan', width: 0, seconds: 0, ending: 'stopped' };

/** What a user could have overlooked about a report's costs and lengths, as sentences. */
export function measureNotes(report: SolveReport): string[] {
  const { budget, distancesBy, partial, lengthInRange, totalLength = 0, lengthUnit } = report;
  const [sites, [one, many]] = [sitesIn(report), siteNouns(report)];
  const inRange = (value: number): string =>
    `${rounded(value)} of ${withUnit(rounded(totalLength), lengthUnit)} (${shareText({ value, totalWeight: totalLength })})`;
  return [
    ...(budget !== undefined && sites.length > 0 && sites[0].cost === undefined
      ? [`No costs are named, so each ${one} costs 1.`]
      : []),
    ...(sites.some(({ cost }) => cost === null)
      ? [`Some of these ${many} have no cost, so the total leaves them out.`]
      : []),
    ...(report.optimal &&
    report.value === 0 &&
    report.totalWeight > 0 &&
    (report.maxLoad ?? report.times) !== undefined
      ? ['Nothing at all can be dominated under these terms.']
      : []),
    ...(distancesBy === 'weight' ? ['No lengths are named, so distances go by the weights.'] : []),
    ...(lengthInRange === undefined || partial
      ? []
      : [
          `Edges count whole if any part is in reach. The length in range is ${inRange(lengthInRange)}; 'partial' counts only that.`,
        ]),
  ];
}

/** What any set of sites may have to say of its start and its ties, as sentences. */
export function searchNotes(report: SolutionReport): string[] {
  const { startFault, optima } = report;
  return [
    ...(startFault ? [`The start ${startFault}, so only a part of it could be used.`] : []),
    ...optimaNotes(optima, report),
  ];
}
