import { scramble } from '../core/arrays';
import { wrapped } from '../core/spaces';
import type { Layer } from './layer';

/** The different positions of a layer's points, numbered in the order of their first use. */
export interface Places {
  readonly count: number;
  /** point → its place */
  readonly of: Int32Array;
  /** place → its first point */
  readonly point: Int32Array;
}

/** In degrees, longitudes of 180 and -180 are one place. */
export function placesOf({ x, y, pointCount }: Layer, isGeographic = false): Places {
  const [of, point] = [new Int32Array(pointCount), new Int32Array(pointCount)];
  const slots = new Int32Array(1 << (32 - Math.clz32(2 * pointCount + 1)));
  const pair = new Float64Array(2);
  const words = new Int32Array(pair.buffer);
  // Adding 0 turns -0 into 0.
  const across = (at: number): number =>
    (isGeographic && Math.abs(x[at]) >= 180 ? wrapped(x[at]) : x[at]) + 0;
  let count = 0;
  for (let at = 0; at < pointCount; at++) {
    pair[0] = across(at);
    pair[1] = y[at] + 0;
    let slot = scramble(scramble(scramble(scramble(words[0]) + words[1]) + words[2]) + words[3]);
    for (; slots[(slot &= slots.length - 1)] !== 0; slot++) {
      const other = point[slots[slot] - 1];
      if (y[other] === pair[1] && across(other) === pair[0]) break;
    }
    if (slots[slot] === 0) {
      point[count] = at;
      slots[slot] = ++count;
    }
    of[at] = slots[slot] - 1;
  }
  return { count, of, point };
}
