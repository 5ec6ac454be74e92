import type { Highs, ModelData } from 'highs';
import { adjacencyOf } from '../../graph/adjacency';
import { flagged } from '../../graph/subgraph';
import { branchAndCut } from '../mip/branch-and-cut';
import type { BestCover } from './best-cover';
import type { CoverProblem } from './problem';
import { completeCover } from './quick';
import type { SetSystem } from './set-system';

/** More than HiGHS's tolerances can add to its bound: in all, and for each column. */
const MARGIN = 1e-4;
const COLUMN_MARGIN = 1e-7;

/** Nodes that promise less than this are dropped. With fractional edges, sizes mostly come in halves. */
const GAP = 0.49;

interface MipRule {
  readonly nodeLimit: number;
  /** For radius 1: only the vertices are whole. That is a relaxation, exact on bipartite graphs, with far fewer branches. */
  readonly fractionalEdges: boolean;
}

/** Branch and cut by HiGHS, until the best cover is proven or the nodes are used up. Returns whether the search ended. */
export function coverByMip(highs: Highs, best: BestCover, system: SetSystem, rule: MipRule): boolean {
  const { problem } = best;
  const { nodeLimit, fractionalEdges } = rule;
  const { variableType } = highs.constants;
  const data = modelData(highs, problem, system);
  const integrality = new Int32Array(data.numCols).fill(variableType.integer);
  if (fractionalEdges) integrality.fill(variableType.continuous, 0, problem.edgeCount);
  const offer = (columns: Float64Array): void => {
    const chosen = flagged(problem.allowed).filter((e) => columns[e] > 0.5);
    best.take({ edges: completeCover(problem, chosen) });
  };
  const tightenBound = (cost: number): void => {
    if (Number.isFinite(cost)) best.take({ bound: Math.ceil(cost - MARGIN - COLUMN_MARGIN * data.numCols) });
  };
  const start = new Float64Array(data.numCols);
  for (const e of best.edges) {
    start[e] = 1;
    if (problem.radius > 1) continue;
    start[problem.edgeCount + problem.source[e]] = start[problem.edgeCount + problem.target[e]] = 1;
  }

  return branchAndCut(highs, {
    data: { ...data, integrality },
    start,
    gap: GAP,
    nodeLimit,
    offer,
    tightenBound,
    isDone: () => best.proven,
    options: {
      // The local search has done what these would.
      mip_heuristic_effort: 0,
      mip_heuristic_run_rins: false,
      mip_heuristic_run_rens: false,
      mip_heuristic_run_root_reduced_cost: false,
      mip_pscost_minreliable: 1,
    },
  });
}

/**
 * A column for each edge and a row for each needed one. At radius 1, a column for each vertex says whether it is
 * covered. Those form a vertex cover, which gives HiGHS cliques to cut by and better branches.
 */
function modelData({ infinity }: Highs, problem: CoverProblem, { rows }: SetSystem): ModelData {
  const { edgeCount, source, target, allowed } = problem;
  const vertexColumns = problem.radius === 1 ? problem.vertexCount : 0;
  const numCols = edgeCount + vertexColumns;
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const rowLower: number[] = [];
  const addRow = (least: number, added: Iterable<number>, subtracted?: number): void => {
    for (const column of added) values[indices.push(column) - 1] = 1;
    if (subtracted !== undefined) values[indices.push(subtracted) - 1] = -1;
    starts.push(indices.length);
    rowLower.push(least);
  };
  for (const e of flagged(problem.needed)) {
    addRow(1, rows.entries.subarray(rows.start[e], rows.start[e + 1]));
    if (vertexColumns > 0) addRow(1, [edgeCount + source[e], edgeCount + target[e]]);
  }
  const { start, edge } = adjacencyOf(problem);
  for (let v = 0; v < vertexColumns; v++) addRow(0, edge.subarray(start[v], start[v + 1]), edgeCount + v);

  const numRows = rowLower.length;
  const colUpper = new Float64Array(numCols).fill(1);
  colUpper.set(allowed);
  return {
    numCols,
    numRows,
    colUpper,
    rowLower,
    colCost: new Float64Array(numCols).fill(1, 0, edgeCount),
    colLower: new Float64Array(numCols),
    rowUpper: new Float64Array(numRows).fill(infinity),
    matrix: { format: 'csr', numRows, numCols, starts, indices, values },
  };
}
