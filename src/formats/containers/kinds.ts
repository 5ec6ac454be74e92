// How binary containers are told apart, without any of their libraries.

const MAGIC_NUMBERS = { archive: 'PK\x03\x04', geopackage: 'SQLite format 3\0', shapefile: '\0\0\x27\x0a' };

export type ContainerKind = keyof typeof MAGIC_NUMBERS | 'dbase';

export function containerKindOf(bytes: Uint8Array, fileName = ''): ContainerKind | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 16));
  const [kind] = Object.entries(MAGIC_NUMBERS).find(([, magic]) => opening.startsWith(magic)) ?? [];
  // A dBASE table has no magic number, but its header has zeros where a text has none.
  return (
    (kind as ContainerKind | undefined) ??
    (/\.dbf$/i.test(fileName) && opening.includes('\0') ? 'dbase' : undefined)
  );
}
