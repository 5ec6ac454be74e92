// Well-known binary as well-known text. Written here because the libraries lack the curves that ArcGIS exports.
import { MOST_NESTING } from '../core/limits';

/** By their codes, from 1. */
const TYPES = (
  'POINT LINESTRING POLYGON MULTIPOINT MULTILINESTRING MULTIPOLYGON GEOMETRYCOLLECTION ' +
  'CIRCULARSTRING COMPOUNDCURVE CURVEPOLYGON MULTICURVE MULTISURFACE'
).split(' ');

/** PostGIS has flags for these, where the standard adds thousands to the type's code. */
const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];

/** Heights stay and measures go. It throws if the bytes are no geometry. */
export function wktOfWkb(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  let srid = '';
  const geometry = (depth: number): string => {
    const isLittleEndian = view.getUint8(at++) === 1;
    const whole = (): number => view.getUint32((at += 4) - 4, isLittleEndian);
    const code = whole();
    if (code & HAS_SRID) srid = `SRID=${whole()};`;
    const [type, thousands] = [TYPES[((code & 0xffff) % 1000) - 1], Math.floor((code & 0xffff) / 1000)];
    if (!type || depth > MOST_NESTING) throw new RangeError('This is no well-known binary.');
    const hasZ = (code & HAS_Z) !== 0 || thousands % 2 === 1;
    const hasM = (code & HAS_M) !== 0 || thousands > 1;
    const number = (): number => view.getFloat64((at += 8) - 8, isLittleEndian);
    const point = (): string => {
      const written = `${number()} ${number()}${hasZ ? ` ${number() || 0}` : ''}`;
      if (hasM) number();
      return written;
    };
    const list = (item: () => string): string => {
      const items = [];
      for (let count = whole(); count > 0; count--) items.push(item());
      return items.length === 0 ? 'EMPTY' : `(${items.join()})`;
    };
    const line = (): string => list(point);
    // Parts of the collection's own kind go without their type.
    const part = (): string =>
      geometry(depth + 1).replace(
        type === 'GEOMETRYCOLLECTION' ? '' : /^(?:POINT|LINESTRING|POLYGON) (?:Z )?/,
        '',
      );
    const body =
      type === 'POINT'
        ? `(${point()})`.replace(/^\(NaN.*/, 'EMPTY')
        : /^(?:LINE|CIRC)/.test(type)
          ? line()
          : list(type === 'POLYGON' ? line : part);
    return `${type} ${hasZ ? 'Z ' : ''}${body}`;
  };
  const text = geometry(0);
  return srid + text;
}
