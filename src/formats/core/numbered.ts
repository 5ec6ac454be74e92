import type { StatedCount } from '../reading';
import { lastAtMost } from './arrays';
import type { GraphBuilder, Vertices } from './graph-builder';
import { MAX_VERTICES } from './limits';
import { Scanner } from './scanner';

export function statedCountAt(scanner: Scanner): StatedCount {
  return { count: scanner.whole, start: scanner.start, end: scanner.end };
}

/** Whether a graph may have this many vertices. If not, that is reported. */
export function admitVertexCount(builder: GraphBuilder, claim: StatedCount): boolean {
  if (claim.count <= MAX_VERTICES) return true;
  const message = `The header claims ${claim.count} vertices, but a graph may have at most ${MAX_VERTICES}.`;
  builder.problems.error('too-large', message, claim);
  return false;
}

export function checkEdgeCount(builder: GraphBuilder, claim: StatedCount, found: number): void {
  if (claim.count === found) return;
  const message = `The header's edge count is ${claim.count}, but the file has ${found}.`;
  builder.problems.error('edge-count', message, { ...claim, found });
}

/** The scanner's field as one of the vertices numbered from `first`, or -1 after reporting it. */
export function readVertexNumber(
  scanner: Scanner,
  builder: GraphBuilder,
  vertexCount: number,
  first = 1,
): number {
  const vertex = scanner.whole - first;
  if (vertex >= 0 && vertex < vertexCount) return vertex;
  const message = `${scanner.shown()} is not a vertex: the header numbers them from ${first} to ${vertexCount - 1 + first}.`;
  builder.problems.error('bad-vertex', message, scanner);
  return -1;
}

/** The numbers after an edge's vertices, and which of them, from 0, is the weight; -1 for none. */
interface EdgeValues {
  readonly count: number;
  readonly weightAt: number;
}

function readValues(scanner: Scanner, builder: GraphBuilder, { count, weightAt }: EdgeValues): number {
  let weight = 1;
  for (let at = 0; at < count; at++) {
    if (!scanner.nextField()) {
      builder.problems.error(
        'missing-field',
        `An edge here has ${count} numbers after its vertices.`,
        scanner,
      );
      return NaN;
    }
    if (at === weightAt) weight = builder.readWeight(scanner);
  }
  return weight;
}

/** Reads the line's rest as `u v`, and a weight or several values where allowed. The scanner is at `u`. */
export function readNumberedEdge(
  scanner: Scanner,
  builder: GraphBuilder,
  vertexCount: number,
  weighted: boolean | EdgeValues,
): void {
  const { start } = scanner;
  const u = readVertexNumber(scanner, builder, vertexCount);
  if (u < 0) return;
  if (!scanner.nextField()) return builder.refuseHalfEdge(scanner);
  const v = readVertexNumber(scanner, builder, vertexCount);
  if (v < 0) return;
  let weight = 1;
  if (typeof weighted === 'object') weight = readValues(scanner, builder, weighted);
  else if (weighted && scanner.nextField()) weight = builder.readWeight(scanner);
  builder.addEdge(u, v, weight, scanner.line, { start, end: scanner.end });
  if (!scanner.nextField()) return;
  const message = `Unexpected ${scanner.shown()}: an edge here is two vertices${weighted ? ' and a weight' : ''}.`;
  builder.problems.error('extra-field', message, scanner.restFrom(scanner.start));
}

/** Vertices named by their numbers, in a format whose entries start with `perEntry` vertex numbers. */
export function numberedVertices(
  text: string,
  builder: GraphBuilder,
  count: number,
  perEntry: number,
  first = 1,
): Vertices {
  const { entries } = builder;
  return {
    count,
    vertexName: (vertex) => String(vertex + first),
    vertexAt(offset) {
      const entry = lastAtMost(entries.start, entries.count, offset);
      if (entry < 0) return undefined;
      const scanner = new Scanner(text, entries.start[entry]);
      for (let i = 0; i < perEntry && scanner.nextField(); i++) {
        if (scanner.start <= offset && offset < scanner.end)
          return { vertex: scanner.whole - first, ...scanner.span() };
      }
      return undefined;
    },
  };
}

export const NO_VERTICES: Vertices = { count: 0, vertexName: String, vertexAt: () => undefined };
