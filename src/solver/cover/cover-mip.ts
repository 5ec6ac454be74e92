// A cover's integer programme. At radius 1 a column for each vertex says whether it is covered. Those form a vertex cover,
// which gives HiGHS cliques to cut by and better branches.
import type { Highs } from 'highs';
import { adjacencyOf } from '../../graph/adjacency';
import { flagged } from '../../graph/subgraph';
import { type Core, holdersOf } from '../coverage/problem';
import { SparseProgramme } from '../linear/sparse-programme';
import { branchAndCut, WITHOUT_HEURISTICS } from '../mip/branch-and-cut';
import type { BestCover } from './best-cover';

interface MipRule {
  readonly nodeLimit: number;
  /** Only the vertices are whole. That is a relaxation, exact on bipartite graphs, with far fewer branches. */
  readonly fractionalEdges: boolean;
}

/** Searches until the best cover is proven or the nodes are used up. Returns whether the search ended. */
export function coverByMip(highs: Highs, best: BestCover, core: Core, rule: MipRule): boolean {
  const { edgeCount, vertexCount, source, target, allowed, needed, radius } = best.problem;
  const vertexColumns = radius === 1 ? vertexCount : 0;
  // With fractional edges sizes come in halves, so those are the unit.
  const programme = new SparseProgramme(
    new Float64Array(edgeCount + vertexColumns).fill(-2, 0, edgeCount),
    0,
  );
  const addRow = (limit: number, columns: Iterable<number>): void => {
    for (const column of columns) programme.addEntry(column, -1);
    programme.endRow(limit, 1);
  };
  const holders = holdersOf(core);
  for (let i = 0; i < core.weight.length; i++)
    addRow(
      -1,
      holders.entries.subarray(holders.start[i], holders.start[i + 1]).map((site) => core.origin[site]),
    );
  if (vertexColumns > 0)
    for (const e of flagged(needed)) addRow(-1, [edgeCount + source[e], edgeCount + target[e]]);
  const { start: firstArc, edge } = adjacencyOf(best.problem);
  for (let v = 0; v < vertexColumns; v++) {
    programme.addEntry(edgeCount + v, 1);
    addRow(
      0,
      edge.subarray(firstArc[v], firstArc[v + 1]).filter((e) => allowed[e]),
    );
  }

  const start = new Float64Array(programme.profit.length);
  for (const e of best.sites) start[e] = start[edgeCount + source[e]] = start[edgeCount + target[e]] = 1;
  const run = {
    programme,
    isInteger: (column: number) => column >= edgeCount || !rule.fractionalEdges,
    offset: 0,
    mostProfit: 2 * edgeCount,
    start,
    nodeLimit: rule.nodeLimit,
    options: WITHOUT_HEURISTICS,
    offer: (columns: Float64Array) =>
      best.take(
        flagged(allowed).filter((e) => columns[e] > 0.5),
        Infinity,
      ),
  };
  return branchAndCut(highs, run, best.inParts(2));
}
