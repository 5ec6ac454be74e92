// A Shapefile: its geometries in the .shp, with the attributes, encoding and coordinate system of the files beside it.
import { parseShp } from 'shpjs';
import { decodeText } from '../decode';
import type { Part } from '../reading';
import { type DbaseTable, readDbase } from './dbase';
import { checkSize, Damage, Rows, type Unpacked, wktCell } from './rows';

/** Gives the file that has the Shapefile's name with this ending, if there is one. */
export type Sibling = (ending: string) => Uint8Array | undefined;

/** Of a polyline: plain, with heights, and with measures. */
const LINE_TYPES = [3, 13, 23];
const HEADER_BYTES = 100;

export function holdsLines(shp: Uint8Array): boolean {
  return LINE_TYPES.includes(shp[32]);
}

export function unpackShapefile(
  shp: Uint8Array,
  name: string,
  sibling: Sibling,
  { encoding, isTable }: Part,
): Unpacked {
  if (!isTable && !holdsLines(shp)) throw new Damage('it holds points or polygons, and only lines are links');
  if (2 * new DataView(shp.buffer, shp.byteOffset).getInt32(24) > shp.length)
    throw new Damage('it is cut short');
  const textOf = (ending: string): string | undefined =>
    decodeText(sibling(ending) ?? new Uint8Array()).trim() || undefined;
  const shapes = parseShp(indexed(shp, sibling('shx')) as never, undefined) as ({
    type: string;
    coordinates: unknown;
  } | null)[];
  const dbf = sibling('dbf');
  const table = dbf && readDbase(dbf, encoding ?? textOf('cpg'));
  if (table && table.count !== shapes.length)
    throw new Damage(`it has ${shapes.length} shapes, but its .dbf table has ${table.count} rows`);

  const rows = new Rows();
  rows.add([...(table?.titles ?? []), 'geometry']);
  shapes.forEach((shape, row) => {
    const cells = table ? table.cellsOf(row) : [];
    if (cells) rows.add([...cells, shape ? wktCell(shape.type, shape.coordinates) : '']);
  });
  const warnings = table
    ? warningsOf(table)
    : ['There is no .dbf file beside it, so the lines have no attributes.'];
  return {
    format: 'shapefile',
    parts: [name],
    part: name,
    isLayer: true,
    crs: textOf('prj'),
    warnings,
    lines: rows.lines,
  };
}

/** The records that the index lists, in its order. A file that was edited in place has dead ones between them. */
function indexed(shp: Uint8Array, shx: Uint8Array | undefined): Uint8Array {
  if (!shx) return shp;
  const view = new DataView(shx.buffer, shx.byteOffset, shx.length);
  const records = [shp.subarray(0, HEADER_BYTES)];
  let size = HEADER_BYTES;
  for (let at = HEADER_BYTES; at + 8 <= shx.length; at += 8) {
    // Both count in words of two bytes, and a record has a header of 8 bytes.
    const [start, length] = [2 * view.getUint32(at), 2 * view.getUint32(at + 4) + 8];
    if (start + length > shp.length)
      throw new Damage('it is cut short, or its .shx index belongs to another');
    records.push(shp.subarray(start, start + length));
    checkSize((size += length));
  }
  const whole = new Uint8Array(size);
  for (const record of records.reverse()) whole.set(record, (size -= record.length));
  return whole;
}

/** A table of attributes by itself. */
export function unpackDbase(dbf: Uint8Array, name: string, sibling: Sibling, { encoding }: Part): Unpacked {
  const table = readDbase(dbf, encoding ?? decodeText(sibling('cpg') ?? new Uint8Array()));
  const rows = new Rows();
  rows.add(table.titles);
  for (let row = 0; row < table.count; row++) rows.add(table.cellsOf(row) ?? []);
  return { format: 'shapefile', parts: [name], part: name, warnings: warningsOf(table), lines: rows.lines };
}

function warningsOf({ guessed }: DbaseTable): string[] {
  return guessed()
    ? [
        `The attributes' encoding is not known, so they are read as ${guessed()}. Names look wrong if they have another.`,
      ]
    : [];
}
