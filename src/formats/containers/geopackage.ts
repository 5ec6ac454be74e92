// A layer of a GeoPackage, which is an SQLite database.
import type { Database, SqlJsStatic, SqlValue } from 'sql.js';
import { wktOfWkb } from '../layers/wkb';
import { partNamed } from '../origin';
import type { Part } from '../reading';
import { Damage, Rows, textCell, type Unpacked } from './rows';

/** A geometry's flags say which of these lengths its bounding box has. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];

const LAYERS = `
  SELECT c.table_name, g.column_name, g.geometry_type_name, s.organization, s.organization_coordsys_id, s.definition
  FROM gpkg_contents c
  LEFT JOIN gpkg_geometry_columns g ON g.table_name = c.table_name
  LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
  WHERE c.data_type IN ('features', 'attributes')`;

const identifier = (name: SqlValue): string => `"${String(name).replaceAll('"', '""')}"`;

export function unpackGeopackage(
  sqlite: SqlJsStatic,
  bytes: Uint8Array,
  { layer: asked, isTable }: Part,
): Unpacked {
  // QGIS leaves a file in write-ahead mode, which a database in memory cannot have.
  const database = new sqlite.Database(Uint8Array.from(bytes).fill(1, 18, 20));
  try {
    if (database.exec("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'").length === 0)
      throw new Damage('it is an SQLite database without layers. Convert it, for example with ogr2ogr');
    const layers = (database.exec(LAYERS).at(0)?.values ?? []).filter(
      (layer) => isTable || holdsLines(database, layer),
    );
    if (layers.length === 0) throw new Damage('it has no layer of lines');
    const parts = layers.map(([name]) => String(name));
    const part = partNamed(parts, asked) ?? (parts.length === 1 ? parts[0] : undefined);
    if (part === undefined) return { format: 'geopackage', parts, lines: [] };
    const [, geometry, , authority, code, definition] = layers[parts.indexOf(part)];
    const stated =
      /^epsg$/i.test(String(authority)) && Number(code) > 0 ? `EPSG:${Number(code)}` : String(definition);
    const crs = /^EPSG|\[/.test(stated) && !/"Undefined/i.test(stated) ? stated : undefined;
    return {
      format: 'geopackage',
      parts,
      part,
      isLayer: geometry !== null,
      crs,
      lines: rowsOf(database, part, geometry),
    };
  } finally {
    database.close();
  }
}

function holdsLines(database: Database, [table, column, type]: readonly SqlValue[]): boolean {
  if (!/^GEOMETRY/i.test(String(type))) return /STRING|CURVE$/i.test(String(type));
  const first =
    database.exec(`SELECT ${identifier(column)} FROM ${identifier(table)} LIMIT 1000`).at(0)?.values ?? [];
  return first.some(([geometry]) =>
    /^"(?:MULTI|GEOMETRYCOLLECTION.*)?(?:LINESTRING|CIRCULAR|COMPOUND|CURVE )/.test(geometryCell(geometry)),
  );
}

function rowsOf(database: Database, table: string, geometry: SqlValue): string[] {
  const statement = database.prepare(`SELECT * FROM ${identifier(table)}`);
  const titles = statement.getColumnNames();
  const drawn = titles.findIndex((title) => title.toLowerCase() === geometry?.toString().toLowerCase());
  const rows = new Rows();
  const add = <Value>(
    values: readonly Value[],
    cellOf: (value: Value) => string,
    last: (value: Value) => string,
  ): void =>
    rows.add([
      ...values.filter((_, column) => column !== drawn).map(cellOf),
      ...(drawn < 0 ? [] : [last(values[drawn])]),
    ]);
  add(titles, textCell, () => 'geometry');
  // The types lack the option that keeps long ids exact.
  const get = statement.get.bind(statement) as (parameters: null, config: object) => SqlValue[];
  while (statement.step())
    add(
      get(null, { useBigInt: true }),
      (value) =>
        typeof value === 'string' ? textCell(value) : typeof value === 'object' ? '' : String(value),
      geometryCell,
    );
  return rows.lines;
}

/** Well-known binary, after a header of the GeoPackage's own. */
function geometryCell(blob: SqlValue): string {
  return blob instanceof Uint8Array
    ? `"${wktOfWkb(blob.subarray(8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7]))}"`
    : '';
}
