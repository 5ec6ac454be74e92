// Brendan McKay's graph6 and sparse6: a graph a line, in characters that carry six bits each.
import { lineEndAt } from './core/characters';
import { type Draft, GraphBuilder } from './core/graph-builder';
import { admitVertexCount, NO_VERTICES } from './core/numbered';
import { Scanner } from './core/scanner';
import { dataLines, Evidence, type Judge } from './detect/judgement';
import type { ReadOptions, Span } from './reading';

const HEADER = /^>>(?:graph|sparse)6<</;
/** The character of the value 0. That of 63 also announces a longer vertex count. */
const BIAS = 63;
const BITS = 6;

/** One graph's characters, without a header. */
export interface GraphLine extends Span {
  readonly line: number;
}

/** Both formats are read alike, since one file may mix them. The first graph gives the file its format. */
export function graph6Judge(name: 'graph6' | 'sparse6'): Judge {
  return (sample) => {
    const { text, extension } = sample;
    const [first] = graphLines(sample.head);
    if (!first || (text[first.start] === ':') !== (name === 'sparse6')) return undefined;
    if (HEADER.test(text.slice(0, 20).trimStart())) return { evidence: Evidence.Signature };
    if (/^(?:[gs]6|graph6|sparse6)$/.test(extension)) return { evidence: Evidence.Name };
    if (extension === 'graph') return undefined;
    const lines = sample.isWhole
      ? dataLines(sample)
      : [text.slice(first.start, lineEndAt(text, first.start)).trim()];
    return lines.every((line) => line.length > 1 && !faultOf(line))
      ? { evidence: Evidence.Counts }
      : undefined;
  };
}

export function* graphLines(text: string): Iterable<GraphLine> {
  for (const scanner = new Scanner(text); scanner.nextRow();) {
    const start =
      scanner.start + (HEADER.exec(text.slice(scanner.start, scanner.start + 12))?.[0].length ?? 0);
    const { end } = scanner.restFrom(start);
    if (start < end) yield { start, end, line: scanner.line };
  }
}

/** The vertices are named from 0, as nauty and NetworkX name them. */
export function readGraph6(text: string, options: ReadOptions): Draft {
  const builder = new GraphBuilder(text, options);
  builder.links.repetition = 'adds';
  const place = chosenLine(text, builder);
  if (!place) return { builder, vertices: NO_VERTICES };
  const code = text.slice(place.start, place.end);
  const fault = faultOf(code);
  if (fault) builder.problems.error('bad-row', fault, place);
  const { count, length } = sizeOf(code);
  if (fault || !admitVertexCount(builder, { ...place, count })) return { builder, vertices: NO_VERTICES };

  // A character may hold several edges. The first takes it as its place, and the others stand at its end.
  let taken = 0;
  const addEdge = (u: number, v: number, bit: number): void => {
    const end = place.start + length + Math.floor(bit / BITS) + 1;
    builder.addEdge(u, v, 1, place.line, { start: Math.max(end - 1, taken), end });
    taken = end;
  };
  (code.startsWith(':') ? decodeSparse : decodeDense)(code.slice(length), count, addEdge);
  return { builder, vertices: { ...NO_VERTICES, count } };
}

function chosenLine(text: string, { options, problems, understood }: GraphBuilder): GraphLine | undefined {
  const wanted = options.graph ?? 1;
  let count = 0;
  let chosen: GraphLine | undefined;
  let second: GraphLine | undefined;
  for (const line of graphLines(text)) {
    if (++count === wanted) chosen = line;
    if (count === 2) second = line;
  }
  if (count > 1) understood.push(`graph ${wanted} of ${count}`);
  if (!chosen) {
    const message = `There is no graph ${wanted}: the file has ${count}.`;
    problems.error('no-graph', message, { start: 0, end: 0 }, count > 0 ? 'graph' : undefined);
  } else if (second && options.graph === undefined)
    problems.warning(
      'several-graphs',
      `The file has ${count} graphs. Only the first is read.`,
      second,
      'graph',
    );
  return chosen;
}

/** The vertex count, and how many characters it ends after. It takes one, or three or six after a mark. */
function sizeOf(code: string): { count: number; length: number } {
  const from = code.startsWith(':') ? 1 : 0;
  const marks = code.startsWith('~~', from) ? 2 : code.startsWith('~', from) ? 1 : 0;
  const length = from + [1, 4, 8][marks];
  let count = 0;
  for (let at = from + marks; at < length; at++) count = 2 ** BITS * count + code.charCodeAt(at) - BIAS;
  return { count, length };
}

export function isGraphCode(code: string): boolean {
  return faultOf(code) === undefined;
}

function faultOf(code: string): string | undefined {
  if (code.startsWith(';'))
    return 'Incremental sparse6 is not read. Write each graph whole, as copyg -s does.';
  if (/[^?-~]/.test(code.startsWith(':') ? code.slice(1) : code))
    return "This is no graph6 or sparse6, which have only the characters from '?' to '~'.";
  const { count, length } = sizeOf(code);
  if (length > code.length) return 'This line ends within its vertex count.';
  const needed = length + Math.ceil((count * (count - 1)) / 2 / BITS);
  if (code.startsWith(':') || code.length === needed) return undefined;
  return `A graph of ${count} vertices takes ${needed} characters in graph6, but this line has ${code.length}.`;
}

type EdgeSink = (u: number, v: number, bit: number) => void;

function bitAt(data: string, bit: number): number {
  return ((data.charCodeAt(Math.floor(bit / BITS)) - BIAS) >> (BITS - 1 - (bit % BITS))) & 1;
}

/** The upper triangle of the adjacency matrix, column by column. */
function decodeDense(data: string, count: number, addEdge: EdgeSink): void {
  for (let v = 1, bit = 0; v < count; v++)
    for (let u = 0; u < v; u++, bit++) if (bitAt(data, bit)) addEdge(u, v, bit);
}

/** Pairs of a bit that advances the current vertex, and a number that is a neighbour or else the next current vertex. */
function decodeSparse(data: string, count: number, addEdge: EdgeSink): void {
  const width = count > 1 ? 32 - Math.clz32(count - 1) : 0;
  for (let bit = 0, v = 0; bit + width < BITS * data.length;) {
    v += bitAt(data, bit++);
    let x = 0;
    for (let left = width; left > 0; left--) x = 2 * x + bitAt(data, bit++);
    if (v >= count) return;
    if (x > v) v = x;
    else addEdge(x, v, bit - 1);
  }
}
