// Writes made-up layers and sheets in each container, by the formats' specifications.
import './self';
import { strToU8, zipSync } from 'fflate';
import initSqlJs from 'sql.js';
import { containerKindOf } from '../../src/formats/containers/kinds';
import { unpack } from '../../src/formats/containers/unpack';
import { decodeFile } from '../../src/formats/decode';

/** A feature is `{ path, ...properties }`. */
const propertiesOf = (feature) =>
  Object.fromEntries(Object.entries(feature).filter(([name]) => name !== 'path'));
const titlesOf = (features) => [
  ...new Set(features.flatMap((feature) => Object.keys(propertiesOf(feature)))),
];
const wktOf = (path) => `LINESTRING (${path.map((point) => point.join(' ')).join(', ')})`;

export function geoJson(features, code?) {
  const lines = features.map((feature) =>
    JSON.stringify({
      type: 'Feature',
      properties: propertiesOf(feature),
      geometry: { type: 'LineString', coordinates: feature.path },
    }),
  );
  const crs = code ? `"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::${code}"}},` : '';
  return `{"type":"FeatureCollection",${crs}"features":[\n${lines.join(',\n')}\n]}\n`;
}

export function esriJson(features, wkid) {
  const items = features.map((feature) => ({
    attributes: propertiesOf(feature),
    geometry: { paths: [feature.path] },
  }));
  return JSON.stringify({
    geometryType: 'esriGeometryPolyline',
    spatialReference: { wkid },
    features: items,
  });
}

export function wktRows(features, code?) {
  const titles = titlesOf(features);
  const srid = code ? `SRID=${code};` : '';
  return [
    ['WKT', ...titles],
    ...features.map((feature) => [
      srid + wktOf(feature.path),
      ...titles.map((title) => feature[title] ?? ''),
    ]),
  ];
}

export const csv = (rows) =>
  rows
    .map((row) => `${row.map((cell) => (String(cell).includes(',') ? `"${cell}"` : cell)).join()}\n`)
    .join('');

function numbers(write, size, values) {
  const bytes = Buffer.alloc(size * values.length);
  values.forEach((value, at) => bytes[write](value, size * at));
  return bytes;
}
const doubles = (...values) => numbers('writeDoubleLE', 8, values);
const little = (...values) => numbers('writeInt32LE', 4, values);
const big = (...values) => numbers('writeInt32BE', 4, values);

/** ending → bytes. `dead` puts an unlisted record before the others, as editing in place does. */
export function shapefile(features, prj?, { deleted = -1, dead = false, encoding = 'utf8' } = {}) {
  const records = [...(dead ? [features[0]] : []), ...features].map(({ path }, at) => {
    const content = Buffer.concat([
      little(3),
      doubles(0, 0, 0, 0),
      little(1, path.length, 0),
      doubles(...path.flat()),
    ]);
    return Buffer.concat([big(at + 1, content.length / 2), content]);
  });
  const withHeader = (parts) => {
    const body = Buffer.concat(parts);
    return Buffer.concat([
      big(9994, 0, 0, 0, 0, 0, 50 + body.length / 2),
      little(1000, 3),
      Buffer.alloc(64),
      body,
    ]);
  };
  let offset = 50;
  const index = records
    .map(({ length }) => big((offset += length / 2) - length / 2, length / 2 - 4))
    .slice(dead ? 1 : 0);

  const [titles, width] = [titlesOf(features), 24];
  const padded = (text, length, fill) =>
    Buffer.concat([Buffer.from(text, encoding as never), Buffer.alloc(length, fill)], length);
  const fields = titles.map((title) => {
    const type = features.some((feature) => typeof feature[title] === 'string') ? 'C' : 'N';
    return Buffer.concat([
      padded(title.slice(0, 10), 11, 0),
      padded(type, 5, 0),
      Buffer.from([width]),
      Buffer.alloc(15),
    ]);
  });
  const rows = features.map((feature, at) =>
    Buffer.concat([
      Buffer.from(at === deleted ? '*' : ' '),
      ...titles.map((title) => padded(String(feature[title] ?? ''), width, ' ')),
    ]),
  );
  const sizes = numbers('writeUInt16LE', 2, [33 + 32 * titles.length, 1 + width * titles.length]);
  const dbf = Buffer.concat([
    Buffer.from([3, 126, 1, 1]),
    little(features.length),
    sizes,
    Buffer.alloc(20),
    ...fields,
    Buffer.from([13]),
    ...rows,
  ]);
  return { shp: withHeader(records), shx: withHeader(index), dbf, ...(prj && { prj: Buffer.from(prj) }) };
}

/** name → the files of a Shapefile */
export function zipped(layers) {
  const members = Object.entries(layers).flatMap(([name, files]) =>
    Object.entries(files).map(([ending, bytes]) => [`${name}.${ending}`, bytes]),
  );
  return zipSync(Object.fromEntries(members));
}

let sqlite;
const loadSqlite = () => (sqlite ??= initSqlJs());

/** name → features */
export async function geoPackage(layers, code) {
  const database = new (await loadSqlite()).Database();
  database.run(`CREATE TABLE gpkg_contents (table_name, data_type);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'EPSG', ${code}, 'undefined')`);
  for (const [name, features] of Object.entries<object[]>(layers)) {
    const titles = titlesOf(features);
    database.run(`INSERT INTO gpkg_contents VALUES ('${name}', 'features');
      INSERT INTO gpkg_geometry_columns VALUES ('${name}', 'geom', 'LINESTRING', 1);
      CREATE TABLE "${name}" (fid INTEGER PRIMARY KEY, geom${titles.map((title) => `, "${title}"`).join('')})`);
    for (const feature of features as { path: number[][] }[]) {
      const { path } = feature;
      const blob = Buffer.concat([
        Buffer.from('GP\0\x01'),
        little(1),
        Buffer.from([1]),
        little(2, path.length),
        doubles(...path.flat()),
      ]);
      database.run(`INSERT INTO "${name}" VALUES (NULL, ?${', ?'.repeat(titles.length)})`, [
        blob,
        ...titles.map((title) => feature[title] ?? null),
      ]);
    }
  }
  const bytes = database.export();
  database.close();
  return bytes;
}

/** name → rows. A cell that starts with `<` is XML as it stands. Style 1 is a date. */
export function workbook(sheets) {
  const strings = [];
  const cellOf = (value, column, row) => {
    const reference = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === '' || String(value)[0] === '<') return value.replace('<c', `<c ${reference}`);
    return typeof value === 'number'
      ? `<c ${reference}><v>${value}</v></c>`
      : `<c ${reference} t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const names = Object.keys(sheets);
  const members = Object.values<unknown[][]>(sheets).map((rows, at) => [
    `xl/worksheets/sheet${at}.xml`,
    `<worksheet><sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cellOf(value, column, row)).join('')}</row>`).join('')}</sheetData></worksheet>`,
  ]);
  const texts = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="worksheets/sheet${at}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    ...Object.fromEntries(members),
  };
  return zipSync(
    Object.fromEntries(Object.entries<string>(texts).map(([name, text]) => [name, strToU8(text)])),
  );
}

/** The source of a file's bytes. A container is unpacked in this process, with `beside` as the files beside it, by ending. */
export async function sourceOf(bytes, part = {}, beside = {}) {
  if (!containerKindOf(bytes)) return decodeFile(bytes, part);
  const readBeside = (name) => beside[name.slice(-3)];
  return { text: `${(await unpack(bytes, part, { name: 'net.shp', readBeside, loadSqlite })).join('\n')}\n` };
}
