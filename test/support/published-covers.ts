// Graphs whose fewest dominating edges are known: OEIS A280984 for grids, A378763 for tori, and closed forms.
import { gridGraph } from '../../src/graph/generators';
import type { Graph } from '../../src/graph/graph';
import { type EdgeRow, graphFromRows } from './made-graphs';

const GRIDS = [2, 3, 6, 9, 12, 17, 22, 27, 34, 41, 48, 57, 66, 75, 86, 97, 108, 122];
const TORI = [3, 6, 9, 12, 17, 22, 27, 34];

export interface PublishedCover {
  readonly name: string;
  readonly family: string;
  readonly n: number;
  readonly graph: Graph;
  readonly size: number;
}

const upTo = (n: number) => [...Array(n).keys()];
const build = (n: number, rowsAt: (v: number) => EdgeRow[]) => graphFromRows(n, upTo(n).flatMap(rowsAt));
export const cycleGraph = (n: number) => build(n, (v) => [[v, (v + 1) % n]]);
const complete = (n: number) => build(n, (v) => upTo(v).map((u) => [u, v]));
const bipartite = (m: number, n: number) => build(m + n, (v) => (v < m ? [] : upTo(m).map((u) => [u, v])));
const torus = (n: number) =>
  build(n * n, (v) => [
    [v, v - (v % n) + ((v + 1) % n)],
    [v, (v + n) % (n * n)],
  ]);
const petersen = build(10, (v) =>
  v < 5
    ? [
        [v, (v + 1) % 5],
        [v, v + 5],
      ]
    : [[v, 5 + ((v + 2) % 5)]],
);

export function publishedCovers(): PublishedCover[] {
  const known = (family: string, n: number, graph: Graph, size: number, name = `${family} ${n}`) => ({
    name,
    family,
    n,
    graph,
    size,
  });
  const lengths = [3, 4, 5, 6, 7, 8, 100_000];
  return [
    ...GRIDS.map((size, i) => known('grid', i + 2, gridGraph(i + 2, i + 2), size)),
    ...TORI.map((size, i) => known('torus', i + 3, torus(i + 3), size)),
    ...lengths.map((n) => known('path', n, gridGraph(1, n), Math.floor((n + 1) / 3))),
    ...lengths.map((n) => known('cycle', n, cycleGraph(n), Math.ceil(n / 3))),
    ...[4, 5, 8, 30].map((n) => known('complete', n, complete(n), n >> 1)),
    ...[3, 5, 20].map((n) => known('bipartite', n, bipartite(n, n + 3), n, `bipartite ${n}, ${n + 3}`)),
    known('Petersen', 10, petersen, 3, 'Petersen'),
  ];
}

/** The edges that the chosen ones dominate, straight from the definition. */
export function dominatedBy(
  { source, target }: Pick<Graph, 'source' | 'target'>,
  chosen: readonly number[],
  radius: number,
) {
  const near = new Set(chosen.flatMap((e) => [source[e], target[e]]));
  const touched = () => upTo(source.length).filter((e) => near.has(source[e]) || near.has(target[e]));
  for (let step = 1; step < radius; step++) for (const e of touched()) near.add(source[e]).add(target[e]);
  return touched();
}
