// Answers as text for a terminal.
import { shortened } from '../formats/core/characters';
import { type Answer, kindNamed, type SolutionKindName } from '../questions/questions';
import type { Optima } from '../report/optima';
import type { Planning } from '../report/planning';
import {
  linkName,
  type ReportedEdge,
  type ReportedSite,
  type ReportedVertex,
  sitesIn,
} from '../report/reported-sites';
import { searchNotes } from '../report/solve-report';
import { capitalised, counted, readingLines, shareText, siteNouns } from '../report/wording';
import { neutralised } from './output';

/** More sites that are in no optimum are only counted. */
const MOST_IN_NONE = 100;

/** A table of the chosen edges, and then the conclusion, which so stays on the screen. */
export function solutionLines({
  question,
  report,
}: Answer<SolutionKindName> & { report: Planning }): string[] {
  const [one, many] = siteNouns(report);
  const { order, rankedSteps, undominated = [] } = report;
  const progress = (order ?? []).map(({ gain, share }) => [
    `${gain}`,
    shareText({ value: share, totalWeight: 1 }),
  ]);
  return [
    ...(order
      ? siteLines('In order of installation', order, ['Adds', 'Share'], progress)
      : siteLines(capitalised(one), sitesIn(report))),
    ...(rankedSteps === undefined
      ? []
      : [`The order was cut short: after ${counted(rankedSteps, 'step')} its ${many} are not ranked.`, '']),
    ...siteLines('Heaviest undominated', undominated),
    ...optimaLines(report.optima),
    ...readingLines(report.reading),
    ...kindNamed(question.kind).conclusion(question, report),
    ...searchNotes(report),
  ];
}

/** A line for each, and for the sites that all or none of them have. */
function optimaLines(optima: Optima | undefined): string[] {
  if (!optima?.count || optima.total === 1) return [];
  const { solutions, inEvery, inNone } = optima;
  const listed = (sites: readonly ReportedSite[]): string =>
    sites
      .map((site) =>
        'id' in site ? shownName(site.id) : `${shownName(site.source)} -- ${shownName(site.target)}`,
      )
      .join(', ') || 'none';
  const width = `${solutions.length}`.length;
  return [
    'Optimal solutions',
    ...solutions.map((sites, at) => `${`${at + 1}`.padStart(width)}  ${listed(sites)}`),
    ...(inEvery ? [`In every one: ${listed(inEvery)}`] : []),
    ...(inNone && inNone.length <= MOST_IN_NONE ? [`In none: ${listed(inNone)}`] : []),
    '',
  ];
}

function siteLines(
  title: string,
  sites: readonly ReportedSite[],
  moreTitles: string[] = [],
  moreCells: string[][] = [],
): string[] {
  const [titles, ...rows] = sites.some((site) => 'id' in site)
    ? vertexCells(sites as ReportedVertex[])
    : edgeCells(sites as ReportedEdge[]);
  return tableLines(
    [title, ...titles, ...moreTitles],
    rows.map((row, at) => [...row, ...(moreCells[at] ?? [])]),
  );
}

/** The titles after the first, and then the rows. */
function vertexCells(vertices: readonly ReportedVertex[]): string[][] {
  const figures = (['weight', 'cost'] as const).filter((name) => vertices[0][name] !== undefined);
  return [
    figures.map(capitalised),
    ...vertices.map((vertex) => [
      shownName(vertex.id, vertex.label),
      ...figures.map((name) => `${vertex[name] ?? 'none'}`),
    ]),
  ];
}

function edgeCells(edges: readonly ReportedEdge[]): string[][] {
  const hasLinks = edges.some(({ ids, label }) => ids ?? label);
  const hasCosts = edges[0]?.cost !== undefined;
  const rows = edges.map((edge) => [
    `${shownName(edge.source, edge.sourceLabel)} -- ${shownName(edge.target, edge.targetLabel)}`,
    ...(hasLinks ? [neutralised(shortened(linkName(edge), 40))] : []),
    `${edge.weight}`,
    ...(hasCosts ? [`${edge.cost ?? 'none'}`] : []),
    `${edge.line}`,
  ]);
  return [[...(hasLinks ? ['Link'] : []), 'Weight', ...(hasCosts ? ['Cost'] : []), 'Line'], ...rows];
}

function shownName(name: string, label?: string): string {
  const written = /[\s"]|--/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name;
  return neutralised(label === undefined ? written : `${written} (${shortened(label, 30)})`);
}

/** Longer cells stick out rather than widen every row. */
const WIDEST_COLUMN = 60;

/** Aligned columns, the first to the left and the others to the right, and an empty line. Nothing without rows. */
export function tableLines(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const widths = headings.map((heading, column) =>
    Math.min(
      WIDEST_COLUMN,
      rows.reduce((width, row) => Math.max(width, row[column].length), heading.length),
    ),
  );
  const lineOf = (row: readonly string[]): string =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
      .join('  ')
      .trimEnd();
  return [lineOf(headings), ...rows.map(lineOf), ''];
}
