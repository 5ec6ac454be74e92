// What every container is unpacked into: CSV with one line for each row.
import { MAX_BYTES, sizeFault } from '../core/limits';
import type { Origin, Position } from '../reading';
import { isNumber } from '../table/numbers';
import { csvCell } from '../writers/csv';

export interface Unpacked extends Origin {
  readonly lines: readonly string[];
}

/** Its message is a clause for the user. */
export class Damage extends Error {}

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Damage(`unpacked, ${sizeFault(bytes)}`);
}

export class Rows {
  readonly lines: string[] = [];
  private size = 0;

  add(cells: readonly string[]): void {
    const line = cells.join();
    checkSize((this.size += line.length + 1));
    this.lines.push(line);
  }
}

/** On one line, so that lines and rows count alike. Text that spells a number has quotes. */
export function textCell(text: string): string {
  // eslint-disable-next-line no-control-regex
  const cell = csvCell(text.replace(/[\0-\x1f\u2028\u2029]+/g, ' ').trim());
  return cell[0] !== '"' && isNumber(cell) ? `"${cell}"` : cell;
}

export function wktCell(type: string, coordinates: unknown): string {
  const written = (part: unknown[]): string =>
    Array.isArray(part[0])
      ? `(${(part as unknown[][]).map(written).join()})`
      : (part as Position).filter(Number.isFinite).join(' ');
  return `"${type.toUpperCase()} ${written(type === 'Point' ? [coordinates] : (coordinates as unknown[]))}"`;
}
