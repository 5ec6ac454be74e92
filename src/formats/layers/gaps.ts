// Finds where the end of a line comes near another end, or near another line's interior.
import Flatbush from 'flatbush';
import type { Ground } from './ground';
import type { Piece } from './junctions';

export interface Network<P extends Piece = Piece> {
  readonly ground: Ground;
  readonly pieces: readonly P[];
  /** node → a point where it lies, or -1 */
  readonly pointOf: Int32Array;
}

export interface Gap {
  readonly node: number;
  readonly distance: number;
  /** The node on its other side. For an interior that is the source of the piece. */
  readonly other: number;
  /** The node is a dead end, and the other one is not what it leads to. */
  readonly isLoose?: boolean;
  /** The piece whose interior is on its other side, and the nearest spot of that. */
  readonly interior?: { readonly piece: number; readonly spot: number };
}

/** No search looks at more than these, so that a crowd of ends takes no quadratic time. */
const MOST_ENDS = 8;
const MOST_SEGMENTS = 24;

/** node → how many other nodes it is linked to, up to 2, and the first of them. A street and its way back lead to one. */
function degreesOf({ pieces, pointOf }: Network): { degrees: Uint8Array; neighbour: Int32Array } {
  const [degrees, neighbour] = [new Uint8Array(pointOf.length), new Int32Array(pointOf.length)];
  const link = (node: number, other: number): void => {
    if (degrees[node] === 0) neighbour[node] = other;
    degrees[node] = Math.max(degrees[node], neighbour[node] === other ? 1 : 2);
  };
  for (const { source, target } of pieces) {
    link(source, target);
    link(target, source);
  }
  return { degrees: degrees.map((degree, node) => (pointOf[node] < 0 ? 0 : degree)), neighbour };
}

/** Enough pairs of nodes at most `reach` apart to tie each crowd together. */
export function gapsBetweenEnds(network: Network, reach: number): Gap[] {
  const { ground, pointOf } = network;
  const { x, y, plane } = ground;
  const { degrees, neighbour } = degreesOf(network);
  const gaps: Gap[] = [];
  const add = (node: number, other: number): void => {
    const distance = ground.between(pointOf[node], pointOf[other]);
    const isLoose = degrees[node] === 1 && neighbour[node] !== other;
    if (distance <= reach && node !== other) gaps.push({ node, other, distance, isLoose });
  };
  const addNearest = (nodes: readonly number[]): number[] => {
    if (nodes.length === 0) return [];
    const index = new Flatbush(nodes.length);
    for (const node of nodes) index.add(x[pointOf[node]], y[pointOf[node]]);
    index.finish();
    return nodes.filter((node) => {
      const point = pointOf[node];
      const found = index.neighbors(
        x[point],
        y[point],
        MOST_ENDS,
        reach / Math.min(1, plane.scaleAt(y[point])),
      );
      for (const other of found) add(node, nodes[other]);
      return found.length === MOST_ENDS;
    });
  };
  /** Keeps the first few nodes in each cell of a grid, and ties any further one to the cell's first. */
  const thinned = (nodes: readonly number[], cellsPerReach: number, most: number): number[] => {
    const cells = new Map<string, { leader: number; count: number }>();
    const cellOf = (value: number): number => Math.floor((cellsPerReach * value) / reach);
    return nodes.filter((node) => {
      const key = `${cellOf(x[pointOf[node]])} ${cellOf(y[pointOf[node]])}`;
      const cell = cells.get(key) ?? { leader: node, count: 0 };
      if (cell.count++ === 0) cells.set(key, cell);
      if (cell.count > most) add(node, cell.leader);
      return cell.count <= most;
    });
  };
  // The index cannot sort a dense crowd, and would search all of it.
  const crowded = addNearest(
    thinned(
      [...degrees.keys()].filter((node) => degrees[node] > 0),
      16,
      MOST_ENDS / 2,
    ),
  );
  // The nearest ends of a crowded one may all be its own crowd's, so one end of each wider cell looks further.
  addNearest(thinned(crowded, 2, 1));
  return gaps;
}

/** For each node the nearest line that it is no end of: within `reach` of a loose end, and within `touch` of any other. */
export function gapsToInteriors(network: Network, reach: number, touch: number): Gap[] {
  const { ground, pieces, pointOf } = network;
  const { x, y, step, plane } = ground;
  const [starts, owners]: number[][] = [[], []];
  pieces.forEach(({ from, to }, piece) => {
    for (let point = from; point < to; point++) if (step[point] > 0) owners[starts.push(point) - 1] = piece;
  });
  if (starts.length === 0) return [];
  const index = new Flatbush(starts.length);
  for (const a of starts)
    index.add(
      Math.min(x[a], x[a + 1]),
      Math.min(y[a], y[a + 1]),
      Math.max(x[a], x[a + 1]),
      Math.max(y[a], y[a + 1]),
    );
  index.finish();

  const gaps: Gap[] = [];
  degreesOf(network).degrees.forEach((degree, node) => {
    if (degree === 0) return;
    const [point, most] = [pointOf[node], degree === 1 ? reach : Math.min(reach, touch)];
    let [nearest, least, spot] = [-1, most, 0];
    for (const segment of index.neighbors(
      x[point],
      y[point],
      MOST_SEGMENTS,
      most / Math.min(1, plane.scaleAt(y[point])),
    )) {
      const [a, { source, target, from, to }] = [starts[segment], pieces[owners[segment]]];
      if (source === node || target === node) continue;
      const { distance, share } = plane.toSegment(
        ground.pointAt(point),
        ground.pointAt(a),
        ground.pointAt(a + 1),
      );
      const isInside = Math.min(ground.between(point, from), ground.between(point, to)) > distance + touch;
      if (isInside && distance <= least && a + share > from && a + share < to)
        [nearest, least, spot] = [owners[segment], distance, a + share];
    }
    if (nearest >= 0)
      gaps.push({ node, distance: least, other: pieces[nearest].source, interior: { piece: nearest, spot } });
  });
  return gaps;
}
