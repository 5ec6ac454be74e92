// A solution for other programs: a table of its edges, its whole report, or a map.
import { type Field, fieldsOf, valuesAt } from '../formats/attribute-fields';
import { renumbered } from '../formats/core/attribute-columns';
import { edgeFinderOf, siteOf } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { csvCell } from '../formats/writers/csv';
import { rolesWithin } from '../graph/edge-reach';
import type { Description } from './description';
import type { ReportedStep } from './planning';
import { anyOf } from './reading-options';
import { mapLines } from './solution-map';
import { findEdges, type ReportedEdge, sitedAs, type SolutionReport } from './solve-report';

export const EXPORT_FORMATS = ['csv', 'json', 'geojson'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const EXPORT_ENDINGS = anyOf(EXPORT_FORMATS.map((format) => `.${format}`));

/** A solution with the reading that it belongs to. */
export interface Exportable {
  readonly reading: Reading;
  readonly report: SolutionReport;
  readonly description: Description;
}

/** The format that a file's name asks for. */
export function exportFormatOf(fileName: string): ExportFormat | undefined {
  return EXPORT_FORMATS.find((format) => fileName.toLowerCase().endsWith(`.${format}`));
}

/** Without their line breaks, and made on demand, since a map has every link. */
export function exportLines(
  { reading, report, description }: Exportable,
  format: ExportFormat,
): Iterable<string> {
  if (format === 'csv') return edgeTable(withAttributes(reading, report.edges));
  if (format === 'json') return [reportJson({ ...report, edges: withAttributes(reading, report.edges) })];
  return mapLines(
    sitedAs(reading, report.edges),
    rolesWithin(reading.graph, findEdges(reading, report.edges), description),
  );
}

/** The edges, each with the attributes of the link that carries its monitor. */
export function withAttributes<Edge extends ReportedEdge>(read: Reading, edges: readonly Edge[]): Edge[] {
  const reading = sitedAs(read, edges);
  const { links } = reading.attributes();
  if (links.size === 0) return [...edges];
  const sites = edges.map(({ source, target }) => {
    const found = edgeFinderOf(reading).between(source, target);
    return 'edges' in found ? siteOf(reading, found.edges[0]) : -1;
  });
  const own = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).map(
    (field) => [COLUMNS[field], (row: number) => (edges[row] as Row)[field]] as const,
  );
  const columns = renumbered(links, sites);
  const repeatsIds = ({ name, at }: Field): boolean =>
    name === 'id' && edges.every(({ ids, link }, row) => (link ?? ids?.join()) === at(row));
  const fields = fieldsOf(columns, edges.length, Object.fromEntries(own)).filter(
    (field) => !repeatsIds(field),
  );
  return edges.map((edge, row) =>
    fields.length === 0 ? edge : { ...edge, attributes: valuesAt(fields, row) },
  );
}

export function reportJson(report: SolutionReport): string {
  return JSON.stringify(report, null, 2);
}

export function textOfLines(lines: Iterable<string>): string {
  return `${[...lines].join('\n')}\n`;
}

/** A field's title in CSV. Programs count on the first four columns, so any others follow them. */
const COLUMNS = {
  source: 'source',
  target: 'target',
  weight: 'weight',
  line: 'line',
  cost: 'cost',
  ids: 'ids',
  label: 'label',
  sourceLabel: 'source_label',
  targetLabel: 'target_label',
  gain: 'gain',
  value: 'value',
  share: 'share',
  link: 'link',
} as const;

type Row = ReportedEdge & Partial<ReportedStep>;

/** CSV with a row for each edge. A further column is there only if some edge has a value for it. */
export function edgeTable(edges: readonly Row[]): string[] {
  const fields = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).filter(
    (field, column) => column < 4 || edges.some((edge) => edge[field] !== undefined),
  );
  const cellOf = (value: string | number | readonly string[] = ''): string =>
    typeof value === 'number' ? String(value) : csvCell([value].flat().join(';'));
  const names = [...new Set(edges.flatMap(({ attributes = {} }) => Object.keys(attributes)))];
  const others = ({ attributes = {} }: Row): string[] =>
    names.map((name) => cellOf(Object.hasOwn(attributes, name) ? attributes[name] : ''));
  return [
    [...fields.map((field) => COLUMNS[field]), ...names.map(csvCell)].join(),
    ...edges.map((edge) =>
      [...fields.map((field) => cellOf(edge[field] ?? undefined)), ...others(edge)].join(),
    ),
  ];
}
