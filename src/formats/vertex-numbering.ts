import type { Reading } from './reading';
import { commentName } from './writers/comment-name';
import type { Writable } from './writers/writer';

/** How a format that knows only the numbers 1 to n refers to a graph's vertices. */
export interface VertexNumbering {
  /** Whether the names are those numbers. If not, vertices are numbered by first appearance. */
  readonly keepsNames: boolean;
  /** vertex → its number */
  readonly numberOf: Int32Array;
  /** number → its vertex */
  readonly vertexOf: Int32Array;
}

export function vertexNumbering(reading: Pick<Reading, 'graph' | 'vertexName'>): VertexNumbering {
  const { vertexCount } = reading.graph;
  let keepsNames = true;
  for (let v = 0; v < vertexCount && keepsNames; v++) {
    const name = reading.vertexName(v);
    keepsNames = /^[1-9]\d*$/.test(name) && Number(name) <= vertexCount;
  }
  const numberOf = new Int32Array(vertexCount).map((_, v) =>
    keepsNames ? Number(reading.vertexName(v)) : v + 1,
  );
  const vertexOf = new Int32Array(vertexCount + 1);
  numberOf.forEach((number, v) => (vertexOf[number] = v));
  return { keepsNames, numberOf, vertexOf };
}

export interface Numbering {
  /** vertex → its number, from 1 */
  readonly numbers: Int32Array;
  readonly comments: Iterable<string>;
  readonly losses: string[];
}

/** For a format without names. Vertices that are named 1 to n, in any order, keep their numbers. */
export function numbering(reading: Writable, title: string, commentMark: string): Numbering {
  const { keepsNames, numberOf: numbers } = vertexNumbering(reading);
  if (keepsNames) return { numbers, comments: [], losses: [] };
  return {
    numbers,
    comments: nameComments(reading, commentMark),
    losses: [`${title} cannot hold names: the vertices are numbered from 1, and comments list their names.`],
  };
}

function* nameComments({ graph, vertexName }: Writable, mark: string): Generator<string> {
  for (let v = 0; v < graph.vertexCount; v++) yield `${mark} vertex ${v + 1} ${commentName(vertexName(v))}`;
}
