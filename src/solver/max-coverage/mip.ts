import type { Highs } from 'highs';
import { branchAndCut } from '../mip/branch-and-cut';
import { Objective } from '../mip/objective';
import { type Coverage, type CoverageGoal, holdersOf } from './problem';

/** Branch and cut by HiGHS: maximise Σ w(i) z(i), where z(i) ≤ 1 is at most the number of chosen sets that hold i. */
export function solveCoverageByMip(
  highs: Highs,
  problem: Coverage,
  goal: CoverageGoal,
  nodeLimit?: number,
): void {
  const { weight, cost, offset, k, budget } = problem;
  const setCount = cost.length;
  if (setCount === 0) {
    goal.offer(problem, []);
    return goal.tightenBound(offset);
  }
  const profit = new Float64Array(setCount + weight.length);
  profit.set(weight, setCount);
  const objective = new Objective(
    profit,
    offset,
    weight.length,
    weight.reduce((sum, one) => sum + one, offset),
  );
  const numCols = objective.cost.length;
  const { continuous, integer } = highs.constants.variableType;

  const holders = holdersOf(problem);
  const [starts, indices, values, rowUpper]: number[][] = [[0], [], [], []];
  const addRow = (
    limit: number,
    columns: Iterable<number>,
    coefficientOf: (column: number) => number,
  ): void => {
    for (const column of columns) values[indices.push(column) - 1] = coefficientOf(column);
    starts[rowUpper.push(limit)] = indices.length;
  };
  weight.forEach((_, i) =>
    addRow(
      0,
      [...holders.entries.subarray(holders.start[i], holders.start[i + 1]), setCount + i],
      (column) => (column < setCount ? -1 : 1),
    ),
  );
  if (k < Infinity) addRow(k, cost.keys(), () => 1);
  // Half a unit keeps a solution that spends all clear of HiGHS's tolerance, and a power of two scales without loss.
  const scale = 2 ** -Math.max(0, Math.ceil(Math.log2(budget + 1)) - 20);
  if (budget < Infinity) addRow((budget + 0.5) * scale, cost.keys(), (set) => cost[set] * scale);

  const numRows = rowUpper.length;
  branchAndCut(highs, {
    data: {
      numCols,
      numRows,
      colCost: objective.cost,
      integrality: new Int32Array(numCols).fill(continuous).fill(integer, 0, setCount),
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(1),
      rowLower: new Float64Array(numRows).fill(-highs.infinity),
      rowUpper,
      matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    },
    start: new Float64Array(numCols),
    ...objective.searchFor(goal.cutoff, (bound) => goal.tightenBound(bound)),
    nodeLimit,
    offer(columns) {
      const sets = [...cost.keys()].filter((set) => columns[set] > 0.5);
      if (sets.reduce((sum, set) => sum + cost[set], 0) <= budget) goal.offer(problem, sets);
    },
    isDone: () => goal.settled,
  });
}
