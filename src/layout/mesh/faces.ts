import type { Component } from '../components';

/** A component that is a sheet of triangles, perhaps with holes. Arcs count from the component's first. */
export interface Mesh {
  /** vertex → its first arc; the last entry ends the arcs */
  readonly start: Int32Array;
  /** arc → the vertex at the far end */
  readonly neighbour: Int32Array;
  /** 2 * arc + side → the third corner of the face on that side of the edge, or -1; side 0 fills first */
  readonly apex: Int32Array;
  /** The vertices of the longest boundary, in order. */
  readonly rim: readonly number[];
}

const FEWEST_VERTICES = 60;
/** A sheet of triangles has nearly 3 edges a vertex. A strip, which is nearly all rim, has 2. */
const FEWEST_EDGES_PER_VERTEX = 2.5;
const MOST_EDGES_PER_VERTEX = 3.1;
/** This keeps the search for triangles linear. */
const HIGHEST_DEGREE = 100;
/** The share of edges that may have no face or too many, so that a few edits leave a mesh a mesh. */
const MOST_STRAYS = 0.02;
/** A triangle is searched for up to this many vertices inside it. */
const MOST_ENCLOSED = 40;

export function meshOf(component: Component): Mesh | undefined {
  const size = component.vertices.length;
  const [first, end] = [component.start[0], component.start[size]];
  const density = (end - first) / 2 / size;
  if (size < FEWEST_VERTICES || density < FEWEST_EDGES_PER_VERTEX || density > MOST_EDGES_PER_VERTEX) return;
  const start = component.start.map((arc) => arc - first);
  if (start.some((arc, v) => v > 0 && arc - start[v - 1] > HIGHEST_DEGREE)) return;
  const neighbour = component.neighbour.subarray(first, end);

  const triangleCount = new Uint8Array(neighbour.length);
  forEachCorner(start, neighbour, (_, arc) => triangleCount[arc]++);
  const apex = new Int32Array(2 * neighbour.length).fill(-1);
  const faceCount = new Uint8Array(neighbour.length);
  forEachCorner(start, neighbour, (v, arc, across, back) => {
    const crowded = +(triangleCount[arc] > 2) + +(triangleCount[across] > 2) + +(triangleCount[back] > 2);
    if (crowded >= 2 && encloses(start, neighbour, [v, neighbour[arc], neighbour[across]])) return;
    if (faceCount[arc] < 2) apex[2 * arc + faceCount[arc]] = neighbour[across];
    faceCount[arc]++;
  });
  const strays = faceCount.filter((count) => count === 0 || count > 2).length;
  if (strays > MOST_STRAYS * neighbour.length) return;
  const rim = longestBoundary(start, neighbour, faceCount);
  return rim.length >= 3 ? { start, neighbour, apex, rim } : undefined;
}

/** Visits each triangle v, u, w in all six orders, with the arcs of v → u, u → w and v → w. */
function forEachCorner(
  start: Int32Array,
  neighbour: Int32Array,
  visit: (v: number, arc: number, across: number, back: number) => void,
): void {
  const arcTo = new Int32Array(start.length).fill(-1);
  for (let v = 0; v + 1 < start.length; v++) {
    for (let arc = start[v]; arc < start[v + 1]; arc++) arcTo[neighbour[arc]] = arc;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      const u = neighbour[arc];
      for (let across = start[u]; across < start[u + 1]; across++) {
        const back = arcTo[neighbour[across]];
        if (back >= start[v]) visit(v, arc, across, back);
      }
    }
  }
}

/** Whether a triangle has vertices inside it, and so is no face: they are cut off by its corners, and touch all three. */
function encloses(start: Int32Array, neighbour: Int32Array, corners: readonly number[]): boolean {
  const around = (v: number): Int32Array => neighbour.subarray(start[v], start[v + 1]);
  const seen = new Set<number>(corners);
  for (const root of around(corners[0])) {
    if (seen.has(root)) continue;
    const part = new Set([root]);
    const touched = new Set<number>();
    for (const v of part) {
      if (part.size > MOST_ENCLOSED) break;
      seen.add(v);
      for (const u of around(v)) (corners.includes(u) ? touched : part).add(u);
    }
    if (part.size <= MOST_ENCLOSED && touched.size === 3) return true;
  }
  return false;
}

/** The longest cycle met by walking along the edges that have one face. */
function longestBoundary(start: Int32Array, neighbour: Int32Array, faceCount: Uint8Array): number[] {
  /** vertex → its place in the walk that reached it, or -1 */
  const step = new Int32Array(start.length).fill(-1);
  const done = new Uint8Array(start.length);
  const nextArc = start.slice();
  let longest: number[] = [];
  for (let root = 0; root + 1 < start.length; root++) {
    if (done[root]) continue;
    const walk = [root];
    step[root] = 0;
    while (walk.length > 0) {
      const v = walk[walk.length - 1];
      if (nextArc[v] === start[v + 1]) {
        done[v] = 1;
        walk.pop();
        continue;
      }
      const arc = nextArc[v]++;
      const u = neighbour[arc];
      if (faceCount[arc] !== 1 || done[u]) continue;
      if (step[u] < 0) step[u] = walk.push(u) - 1;
      else if (walk.length - step[u] > longest.length) longest = walk.slice(step[u]);
    }
  }
  return longest;
}
