import { siteOf, withSites } from '../formats/edge-names';
import { listLine, listName } from '../formats/writers/edge-list';
import { valueWithin } from '../graph/edge-reach';
import { type Terms, withoutTerms } from '../options/terms';
import { exact } from './numbers';
import { entriesOf } from '../formats/edge-entries';
import type { Reading } from '../formats/reading';
import { costOf, totalWeight } from '../graph/domination';
import type { RunStats, Solution, SolveStats } from '../solver/solution';
import { extentText } from './description';
import { capitalised, costClause, dominateText, proofText, reasonText, termsText } from './wording';

export interface ReportedEdge {
  readonly source: string;
  readonly target: string;
  readonly weight: number;
  /** From 1. */
  readonly line: number;
  /** What choosing it costs, if the file has costs. It is null for an edge that has none. */
  readonly cost?: number | null;
  /** The ids of its links, if the file has any. */
  readonly ids?: readonly string[];
  /** Among several, the id of the link that carries the monitor. */
  readonly link?: string;
  /** The names for people, if the file has any. */
  readonly sourceLabel?: string;
  readonly targetLabel?: string;
  readonly label?: string;
  /** Only in an export. */
  readonly attributes?: Readonly<Record<string, string | number>>;
}

/** What the report of every set of edges has. */
export interface SolutionReport {
  readonly edges: readonly ReportedEdge[];
  readonly stats: SolveStats;
  /** How the file was read, in one sentence. A solution that an earlier release remembered has none. */
  readonly reading?: string;
  /** Of the weights, if the file states it. */
  readonly unit?: string;
}

/** What `maxed solve --json` prints and `maxed.solve` resolves to. */
export interface SolveReport extends SolutionReport, Omit<Solution, 'edges'>, Omit<Terms, 'k'> {
  /** What the chosen edges cost together, if the file has costs or there is a budget. */
  readonly cost?: number;
  /** With `within`: whether distances go by the links' lengths, or for want of any by their weights. */
  readonly distancesBy?: 'length' | 'weight';
  readonly vertexCount: number;
  readonly edgeCount: number;
}

export function reportEdge(reading: Reading, edge: number): ReportedEdge {
  const { source, target, weight, cost } = reading.graph;
  const names = namesOf(reading, edge);
  const link =
    (names.ids?.length ?? 0) > 1 &&
    reading.parallelLinks.has(siteOf(reading, edge)) &&
    reading.linkId?.(siteOf(reading, edge));
  return {
    source: reading.vertexName(source[edge]),
    target: reading.vertexName(target[edge]),
    weight: weight[edge],
    line: reading.edgeLine[edge],
    ...(cost && { cost: reading.costless.has(edge) ? null : cost[edge] }),
    ...names,
    ...(link && { link }),
  };
}

/** The ids and labels that the file has for an edge. */
export function namesOf(reading: Reading, edge: number): Partial<ReportedEdge> {
  const { source, target } = reading.graph;
  const entries = reading.linkId || reading.linkLabel ? entriesOf(reading, edge) : [];
  const ids = [...new Set(entries.flatMap((entry) => reading.linkId?.(entry) ?? []))];
  const names = {
    ids: ids.length > 0 ? ids : undefined,
    sourceLabel: reading.vertexLabel?.(source[edge]),
    targetLabel: reading.vertexLabel?.(target[edge]),
    label: entries.map((entry) => reading.linkLabel?.(entry)).find(Boolean),
  };
  return Object.fromEntries(Object.entries(names).filter(([, name]) => name !== undefined));
}

export function reportSolution(reading: Reading, solution: Solution, terms: Terms = {}): SolveReport {
  const { budget, within } = terms;
  const { k, value, bound, optimal, totalWeight, stats } = solution;
  const { vertexCount, edgeCount } = reading.graph;
  const edges = solution.edges.map((edge) => reportEdge(reading, edge));
  return {
    k,
    ...withoutTerms(terms, ['k']),
    ...(within !== undefined && { distancesBy: reading.hasLengths ? 'length' : 'weight' }),
    ...((budget ?? reading.graph.cost) !== undefined && { cost: costOf(reading.graph, solution.edges) }),
    value,
    bound,
    optimal,
    totalWeight,
    vertexCount,
    edgeCount,
    edges,
    stats,
    reading: reading.sentence,
    ...(reading.unit && { unit: reading.unit }),
  };
}

/** A run that has ended with a proof says so, whatever else ended it. */
export function provenIf(isProven: boolean, stats: RunStats): RunStats {
  return isProven && stats.ending ? { ...stats, ending: 'proven' } : stats;
}

/** The command line's sentences on a solution's value and its proof. */
export function valueLines(report: SolveReport, terms: Terms): string[] {
  const { bound, optimal, edges, stats } = report;
  const label = termsText(terms);
  return [
    `${terms.k === undefined ? capitalised(label) : label}: ${dominateText(edges.length)} ${extentText({ dominated: report }, exact)}${costClause(report, exact)}.`,
    optimal
      ? 'Proven optimal.'
      : `Not proven${reasonText(stats)}. No answer exceeds ${bound} (${proofText(report)}).`,
  ];
}

/** A reported edge as a line of a list. */
export function listLineFor({ source, target, link }: ReportedEdge): string {
  return link === undefined ? listLine(source, target) : listName(link);
}

/** The reading with the monitors on the links that a report has them on. */
export function sitedAs(reading: Reading, edges: readonly ReportedEdge[]): Reading {
  return withSites(reading, edges.filter(({ link }) => link !== undefined).map(listLineFor));
}

/** The report of some edges that claims nothing: its bound is all the weight. */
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

/** The reported edges that a reading has. It goes by names, because an edit renumbers vertices and edges. */
export function findEdges(
  reading: Reading,
  wanted: readonly Pick<ReportedEdge, 'source' | 'target'>[],
): number[] {
  const partners = new Map<string, Set<string>>();
  for (const { source, target } of wanted) {
    partners.set(source, (partners.get(source) ?? new Set<string>()).add(target));
    partners.set(target, (partners.get(target) ?? new Set<string>()).add(source));
  }

  const { vertexCount, edgeCount, source, target } = reading.graph;
  const partnersOf = Array.from({ length: vertexCount }, (_, v) => partners.get(reading.vertexName(v)));
  const found: number[] = [];
  for (let e = 0; e < edgeCount; e++) {
    if (partnersOf[source[e]]?.has(reading.vertexName(target[e]))) found.push(e);
  }
  return found;
}

/** An edge's ids and label for people, such as "P7, P8 (Mill Lane)". It is empty if the file has neither. */
export function linkName({ link, ids: all = [], label }: Partial<ReportedEdge>): string {
  const ids = link === undefined ? all : [link];
  if (label === undefined || ids.includes(label)) return ids.join(', ');
  return ids.length > 0 ? `${ids.join(', ')} (${label})` : label;
}

/** What a user could have overlooked about a report's costs and lengths, as sentences. */
export function measureNotes({ budget, edges, distancesBy }: SolveReport): string[] {
  return [
    ...(budget !== undefined && edges.length > 0 && edges[0].cost === undefined
      ? ['No costs are named, so each edge costs 1.']
      : []),
    ...(edges.some(({ cost }) => cost === null)
      ? ['Some of these edges have no cost, so the total leaves them out.']
      : []),
    ...(distancesBy === 'weight' ? ['No lengths are named, so distances go by the weights.'] : []),
  ];
}
