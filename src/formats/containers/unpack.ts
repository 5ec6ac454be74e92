// From a binary container to the text of its table.
import type { SqlJsStatic } from 'sql.js';
import { originLine, partNamed } from '../origin';
import type { Origin, Part } from '../reading';
import { Archive } from './archive';
import { unpackGeopackage } from './geopackage';
import { containerKindOf } from './kinds';
import { Damage, type Unpacked } from './rows';
import { holdsLines, type Sibling, unpackDbase, unpackShapefile } from './shapefile';
import { unpackWorkbook, WORKBOOK } from './workbook';

export interface Surroundings {
  /** The file's name, without its folder. */
  readonly name: string;
  readonly readBeside: (name: string) => Uint8Array | undefined;
  readonly loadSqlite: () => Promise<SqlJsStatic>;
}

const NOUNS = {
  archive: 'ZIP archive',
  geopackage: 'GeoPackage',
  shapefile: 'Shapefile',
  dbase: 'dBASE table',
  workbook: 'workbook',
};

const stemOf = (name: string): string => name.replace(/\.\w+$/, '');

/** The lines of the text. It never rejects: the last line says what is wrong. */
export async function unpack(
  bytes: Uint8Array,
  part: Part,
  { name, readBeside, loadSqlite }: Surroundings,
): Promise<string[]> {
  const companions: string[] = [];
  const sibling: Sibling = (ending) => {
    for (const spelt of [ending, ending.toUpperCase()]) {
      companions.push(`${stemOf(name)}.${spelt}`);
      const found = readBeside(`${stemOf(name)}.${spelt}`);
      if (found) return found;
    }
    return undefined;
  };
  let kind: keyof typeof NOUNS | undefined = containerKindOf(bytes, name);
  const unpacked = async (): Promise<Unpacked> => {
    if (kind === 'shapefile') return unpackShapefile(bytes, stemOf(name), sibling, part);
    if (kind === 'dbase') return unpackDbase(bytes, stemOf(name), sibling, part);
    if (kind === 'geopackage') return unpackGeopackage(await loadSqlite(), bytes, part);
    if (!kind)
      throw new Damage('it is no Shapefile, GeoPackage, workbook or ZIP archive, whatever its name says');
    const archive = new Archive(bytes);
    if (!archive.names.some((member) => member.replace('\\', '/') === WORKBOOK))
      return unpackArchive(archive, part, loadSqlite);
    kind = 'workbook';
    return unpackWorkbook(archive, part);
  };
  try {
    const { lines, ...origin } = await unpacked();
    return [
      ...lines,
      originLine({
        ...origin,
        ...(companions.length > 0 && { companions }),
        warnings: origin.warnings?.length ? origin.warnings : undefined,
      }),
    ];
  } catch (error) {
    const cause =
      error instanceof Damage ? error.message : `it is damaged or cut short (${(error as Error).message})`;
    const origin: Origin = {
      format: 'xlsx',
      parts: [],
      companions,
      refusal: `This ${kind ? NOUNS[kind] : 'file'} is not read: ${cause}.`,
    };
    return [originLine(origin)];
  }
}

async function unpackArchive(
  archive: Archive,
  part: Part,
  loadSqlite: Surroundings['loadSqlite'],
): Promise<Unpacked> {
  const withEnding = (ending: string): string[] =>
    archive.names.filter((name) => name.toLowerCase().endsWith(ending));
  const [shapefiles, packages] = [withEnding('.shp'), withEnding('.gpkg')];
  if (shapefiles.length === 0 && packages.length === 1)
    return unpackGeopackage(await loadSqlite(), archive.read(packages[0]) as Uint8Array, part);
  if (shapefiles.length === 0)
    throw new Damage('it has no Shapefile. Unpack it, and open the graph file inside');

  const baseOf = (path: string): string => stemOf(path).replace(/.*[/\\]/, '');
  const nameOf = new Set(shapefiles.map(baseOf)).size < shapefiles.length ? stemOf : baseOf;
  const asked = partNamed(shapefiles.map(nameOf), part.layer);
  const layers = shapefiles
    .filter((path) => asked === undefined || nameOf(path) === asked)
    .map((path) => ({ path, shp: archive.read(path) as Uint8Array }))
    .filter(({ shp }) => part.isTable || asked !== undefined || holdsLines(shp));
  if (layers.length === 0) throw new Damage('it has no Shapefile of lines');
  if (layers.length > 1)
    return { format: 'shapefile', parts: layers.map(({ path }) => nameOf(path)), lines: [] };
  const [{ path, shp }] = layers;
  return unpackShapefile(shp, nameOf(path), (ending) => archive.read(`${stemOf(path)}.${ending}`), part);
}
