// A table with a column of geometries as a layer. Shapefiles and GeoPackages are unpacked into such a table.
import { quoted } from '../core/characters';
import type { Draft } from '../core/graph-builder';
import { MEASURES } from '../core/measures';
import { ProblemList } from '../core/problem-list';
import { MISSING_VALUES } from '../core/spelling';
import { isGeometryTitle, isLengthLike } from '../core/titles';
import { DECIMAL_CHOICES } from '../core/weight-reader';
import type { ReadOptions, Source, Value } from '../reading';
import { structuredReader } from '../structured/assemble';
import type { Statements } from '../structured/statements';
import { BodyRows } from '../table/body-rows';
import { ColumnChooser } from '../table/columns';
import { requestedColumns } from '../table/header';
import { markOf } from '../table/numbers';
import type { Cell } from '../table/rows';
import { NO_COLUMN, type Table } from '../table/table';
import { Layer } from './layer';
import { addLayer } from './network';
import { isShape, shapeIn } from './shapes';

/** The column that has the most lines among the first rows, or else `NO_COLUMN`. */
export function geometryColumn(table: Table, kind = 'line'): number {
  const counts = table.used.map(
    (column) =>
      table.layout.body.filter(
        ({ values }) =>
          values[column]?.length > 9 &&
          isShape(values[column]) &&
          (shapeIn(values[column])?.kind ?? kind) === kind,
      ).length,
  );
  const most = Math.max(0, ...counts);
  const best = table.used.filter((_, at) => counts[at] === most && most > 0);
  return best.find((column) => isGeometryTitle(table.keyAt(column))) ?? best[0] ?? NO_COLUMN;
}

export function readTableLayer(
  text: string,
  given: ReadOptions,
  table: Table,
  geometry: number,
  source?: Source,
): Draft {
  const named = table.layout.header
    ? table.attributes
    : table.used.map((column) => [`column ${column + 1}`, column] as const);
  // A table's options may name a column by its number, or in any case.
  const nameOf = (asked: string): string =>
    named.find(([, column]) => column === table.columnNamed(asked))?.[0] ?? asked;
  const [from, to, third] = requestedColumns(given).map(nameOf);
  const options = { ...given, ...(from && { columns: `${from},${to}` }), ...(third && { weight: third }) };
  for (const quantity of ['weight', ...MEASURES] as const)
    if (given[quantity]) options[quantity] = nameOf(given[quantity]);

  const parse = (_: string, statements: Statements): void => {
    const { builder, problems } = statements;
    const layer = new Layer(text, problems);
    const crs = source?.origin ? source.origin.crs : prjBeside(source);
    if (crs) layer.crs = { text: crs, start: table.place.start, end: table.place.end };
    const weight = source?.origin?.isLayer ? NO_COLUMN : weightColumnOf(table, given);
    layer.tableWeight = named.find(([, column]) => column === weight)?.[0];
    const columns = named.filter(([, column]) => column !== geometry);
    for (const [name] of columns) layer.columns.set(0, { name, text: '', start: 0, end: 0 });
    const body = new BodyRows(
      text,
      table.layout,
      { count: table.width, mayBeShort: true, keyColumn: geometry },
      builder,
    );
    const { rows } = body;
    const { separator } = table.layout;
    // The weights' own reader takes a point as it stands, since it knows of no semicolons.
    const quantities =
      separator === ';' && !given.decimal
        ? [options.weight ?? layer.tableWeight, options.cost, options.length]
        : [];
    const cellsOf = new Map(quantities.map((name): [unknown, Value[]] => [name, []]));
    while (body.next()) {
      const cell = rows.filled(geometry);
      const label = (): Cell | undefined =>
        rows.filled(table.keys.findIndex((key) => /^(?:name|label|id)$/.test(key)));
      if (cell && !readGeometry(cell, layer, label, problems)) continue;
      const feature = layer.addFeature(rows);
      for (const [name, column] of columns) {
        const own = rows.filled(column);
        // Unpacking puts quotes around what a container types as text.
        const kind = source?.origin?.isLayer && own && own.from > own.start ? 'string' : undefined;
        if (!own) continue;
        const value = { name, text: own.value(), start: own.start, end: own.end, kind } as const;
        layer.columns.set(feature, value);
        if (value.text.includes('.')) cellsOf.get(name)?.push(value);
      }
    }
    for (const cells of cellsOf.values()) checkPoints(cells, separator, problems);
    addLayer(layer, statements);
  };
  return { ...structuredReader(parse)(text, options, source), takes: ['snap', 'ends'] };
}

/** Asks for the decimal mark, if none of a column's cells shows it. */
function checkPoints(cells: readonly Value[], separator: string | undefined, problems: ProblemList): void {
  const texts = cells.map(({ text }) => text);
  const { doubt } = markOf(texts, separator);
  if (doubt === undefined) return;
  const message = `The point in ${quoted(texts[doubt])} could part thousands or decimals.`;
  problems.error('ambiguous-decimal', message, cells[doubt], DECIMAL_CHOICES);
}

/** GDAL and QGIS can write one beside a table. */
function prjBeside(source: Source | undefined): string | undefined {
  const stem = /([^/\\]+)\.\w+$/.exec(source?.fileName ?? '')?.[1];
  return stem && source?.readBeside?.(`${stem}.prj`)?.text;
}

/** The weights that the table would have without its geometry, if that is beyond doubt. */
function weightColumnOf(table: Table, options: ReadOptions): number {
  const problems = new ProblemList('');
  const { weight = NO_COLUMN } = new ColumnChooser(table, options, problems).choose() ?? {};
  const key = table.keyAt(weight);
  return problems.errorCount === 0 && !(isLengthLike(key) && key.includes('shape')) ? weight : NO_COLUMN;
}

/** Tells whether it is a line, even an empty one. */
function readGeometry(
  cell: Cell,
  layer: Layer,
  label: () => Cell | undefined,
  problems: ProblemList,
): boolean {
  const value = cell.value();
  if (MISSING_VALUES.has(value)) return true;
  const shape = shapeIn(value);
  if (!shape) {
    const cause = value.length === EXCEL_CELL ? ' A spreadsheet has cut it short.' : '';
    problems.error(
      'bad-geometry',
      `${quoted(value)} is no geometry, such as LINESTRING (0 0, 3 4).${cause}`,
      cell,
    );
  } else if (shape.kind === 'area') layer.skipArea(cell);
  else if (shape.kind === 'point') {
    const [position, name] = [shape.courses.at(0)?.path[0], label()?.asValue()];
    if (position && name) layer.namedPoints.push({ position, name });
  } else {
    if (shape.srid) layer.crs ??= { text: `EPSG:${shape.srid}`, start: cell.start, end: cell.start + 1 };
    const total = shape.courses.reduce((sum, { path }) => sum + path.length, 0);
    let count = 0;
    // Where the text does not show each position, they share it evenly.
    const spread = (point: number): number => Math.floor((point * (cell.to - cell.from)) / total);
    shape.courses.forEach(({ path, starts = path.map((_, at) => spread(count + at)) }, at) => {
      count += path.length;
      const next = shape.courses.at(at + 1);
      layer.addLine(
        path,
        starts.map((start) => cell.from + start),
        next ? cell.from + (next.starts?.[0] ?? spread(count)) : cell.to,
      );
    });
  }
  return shape?.kind === 'line';
}

/** The most characters that Excel keeps in a cell. */
const EXCEL_CELL = 32_767;
