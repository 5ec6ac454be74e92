// A solution for other programs: a table of its sites, its whole report, or a map.
import { type Field, fieldsOf, valuesAt } from '../formats/attribute-fields';
import { renumbered } from '../formats/core/attribute-columns';
import { edgeFinderOf, siteOf } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { csvCell } from '../formats/writers/csv';
import type { Description } from './description';
import type { StepFigures } from './planning';
import { anyOf } from './reading-options';
import { mapLines } from './solution-map';
import {
  findSites,
  type ReportedEdge,
  type ReportedSite,
  type ReportedVertex,
  sitedAs,
  sitesIn,
} from './reported-sites';
import type { SolutionReport } from './solve-report';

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
  const isOfVertices = report.vertices !== undefined;
  if (format === 'csv') return siteTable(reading, sitesIn(report), isOfVertices);
  if (format === 'geojson')
    return mapLines(sitedAs(reading, report.edges), findSites(reading, report), description);
  const vertices = report.vertices && withVertexAttributes(reading, report.vertices);
  return [reportJson({ ...report, edges: withAttributes(reading, report.edges), vertices })];
}

/** CSV with a row for each site or item, and its attributes. */
export function siteTable(reading: Reading, rows: readonly ReportedSite[], areVertices: boolean): string[] {
  return areVertices
    ? table(withVertexAttributes(reading, rows as ReportedVertex[]), VERTEX_COLUMNS, 2)
    : table(withAttributes(reading, rows as ReportedEdge[]), COLUMNS, 4);
}

/** The same for items, which may be a coverage table's. */
export function itemTable(reading: Reading, rows: readonly ReportedSite[]): string[] {
  const { table: covers, vertexWeight } = reading.graph;
  return covers
    ? table(rows, { id: 'item', weight: 'weight' }, 2)
    : siteTable(reading, rows, vertexWeight !== undefined);
}

/** With their positions too. */
function withVertexAttributes(reading: Reading, vertices: readonly ReportedVertex[]): ReportedVertex[] {
  const { graph, vertexName, positions, space } = reading;
  const numbers = new Map(
    Array.from({ length: graph.vertexCount }, (_, vertex) => [vertexName(vertex), vertex]),
  );
  const rows = vertices.map(({ id }) => numbers.get(id) ?? -1);
  const [x, y] = [1, space.isFlipped ? -1 : 1].map((sign, axis) => (row: number) => {
    const position = positions.get(rows[row]);
    return position && sign * position[axis];
  });
  const own = { ...ownFields(vertices, VERTEX_COLUMNS), id: (row: number) => vertices[row].id, x, y };
  const fields = fieldsOf(renumbered(reading.attributes().vertices, rows), rows.length, own);
  return vertices.map((vertex, row) => {
    const attributes = {
      ...(positions.has(rows[row]) && { x: x(row) ?? 0, y: y(row) ?? 0 }),
      ...valuesAt(fields, row),
    };
    return Object.keys(attributes).length === 0 ? vertex : { ...vertex, attributes };
  });
}

function ownFields(rows: readonly Row[], columns: Titles): Record<string, (row: number) => unknown> {
  return Object.fromEntries(
    Object.entries(columns).map(([field, title]) => [title, (row: number) => rows[row][field as keyof Row]]),
  );
}

/** The edges, each with the attributes of the link that carries its monitor. */
function withAttributes(read: Reading, edges: readonly ReportedEdge[]): ReportedEdge[] {
  const reading = sitedAs(read, edges);
  const { links } = reading.attributes();
  if (links.size === 0) return [...edges];
  const sites = edges.map(({ source, target }) => {
    const found = edgeFinderOf(reading).between(source, target);
    return 'sites' in found ? siteOf(reading, found.sites[0]) : -1;
  });
  const columns = renumbered(links, sites);
  const repeatsIds = ({ name, at }: Field): boolean =>
    name === 'id' && edges.every(({ ids, link }, row) => (link ?? ids?.join()) === at(row));
  const fields = fieldsOf(columns, edges.length, ownFields(edges, COLUMNS)).filter(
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

const VERTEX_COLUMNS = {
  id: 'vertex',
  label: 'label',
  cost: 'cost',
  weight: 'weight',
  gain: 'gain',
  value: 'value',
  share: 'share',
};

type Row = Partial<ReportedEdge & ReportedVertex & StepFigures>;
type Titles = Readonly<Partial<Record<Exclude<keyof Row, 'attributes'>, string>>>;

/** A column after the first so many is there only if some row has a value for it. */
function table(rows: readonly Row[], titles: Titles, fixedCount: number): string[] {
  const fields = (Object.keys(titles) as (keyof Titles)[]).filter(
    (field, column) => column < fixedCount || rows.some((row) => row[field] !== undefined),
  );
  const cellOf = (value: string | number | readonly string[] = ''): string =>
    typeof value === 'number' ? String(value) : csvCell([value].flat().join(';'));
  const names = [...new Set(rows.flatMap(({ attributes = {} }) => Object.keys(attributes)))];
  const others = ({ attributes = {} }: Row): string[] =>
    names.map((name) => cellOf(Object.hasOwn(attributes, name) ? attributes[name] : ''));
  return [
    [...fields.map((field) => titles[field]), ...names.map(csvCell)].join(),
    ...rows.map((row) => [...fields.map((field) => cellOf(row[field] ?? undefined)), ...others(row)].join()),
  ];
}
