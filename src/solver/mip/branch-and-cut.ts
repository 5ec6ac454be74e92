// The one adaptor for HiGHS.
import type { Highs, ModelData } from 'highs';
import type { SparseProgramme } from '../linear/sparse-programme';
import { Objective } from './objective';

/** HiGHS's tolerances are absolute, and suit a row's limit up to about this size. */
const LIMIT_BITS = 20;

/** For where a local search has done what HiGHS's own heuristics would. */
export const WITHOUT_HEURISTICS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 1,
};

/** A programme whose values are whole, and what to do with HiGHS's findings as they come. */
export interface IntegerProgramme {
  readonly programme: SparseProgramme;
  readonly isInteger: (column: number) => boolean;
  /** A solution's value is this plus its profit, which is never further from 0 than `mostProfit`. */
  readonly offset: number;
  readonly mostProfit: number;
  /** A solution. Columns that it leaves out are 0. */
  readonly start: ArrayLike<number>;
  /** The most nodes; 1 stops after the root. */
  readonly nodeLimit?: number;
  readonly options?: Readonly<Record<string, number | boolean>>;
  readonly offer: (columns: Float64Array) => void;
  /** Called now and then, and may change the goal. */
  readonly poll?: () => void;
}

interface Goal {
  readonly cutoff: number;
  readonly settled: boolean;
  tightenBound(bound: number): void;
}

/**
 * Searches until the goal is settled or the nodes are used up, and returns whether the search came to its end. Its bounds
 * carry a margin for floating point, so with values beyond some 10^8 units even then a sliver of a gap is left.
 */
export function branchAndCut(highs: Highs, run: IntegerProgramme, goal: Goal): boolean {
  const { nodeLimit, offer } = run;
  const objective = new Objective(run.programme.profit, run.offset, run.mostProfit);
  const { gap, options, boundFor } = objective.searchFor(goal.cutoff);
  // HiGHS's own bound need not cover the nodes that it has dropped for the gap.
  const tightenBound = (openCost = -Infinity, bestCost = Infinity): void =>
    goal.tightenBound(boundFor(Math.min(openCost, bestCost - gap)));
  const start = new Float64Array(objective.cost.length);
  start.set(run.start);
  const { callbackType, modelStatus } = highs.constants;
  const model = highs.createModel();
  try {
    model.options.set({
      output_flag: false,
      presolve: 'off',
      mip_rel_gap: 0,
      mip_abs_gap: gap,
      ...(nodeLimit !== undefined && { mip_max_nodes: Math.min(Math.ceil(nodeLimit), 2 ** 31 - 1) }),
      ...options,
      ...run.options,
    });
    model.passModel(modelData(highs, run, objective.cost));
    model.setSolution({ colValue: start });
    model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        if (data.mip_solution) offer(data.mip_solution);
      },
      [callbackType.mipInterrupt](event) {
        tightenBound(event.data.mip_dual_bound, event.data.mip_primal_bound);
        run.poll?.();
        if (goal.settled) event.interrupt();
      },
    });

    const status = model.getModelStatus();
    if (status === modelStatus.infeasible) tightenBound(Infinity);
    else if (status === modelStatus.optimal || status === modelStatus.solutionLimit) {
      offer(model.getSolution().colValue);
      tightenBound(Number(model.info.get('mip_dual_bound')), model.getObjectiveValue());
    }
    return status === modelStatus.optimal;
  } finally {
    model.dispose();
  }
}

function modelData({ constants, infinity }: Highs, run: IntegerProgramme, colCost: Float64Array): ModelData {
  const { rowCount: numRows, rowStart, column, coefficient, limit, entryCount, ...programme } = run.programme;
  const { integer, continuous } = constants.variableType;
  const numCols = colCost.length;
  const [values, rowUpper] = [coefficient.slice(0, entryCount), limit.slice(0, numRows)];
  for (let row = programme.firstBudgetRow; row < programme.firstCutRow; row++) {
    // A power of two scales without loss, and half a unit keeps a solution that uses all clear of the tolerance.
    const scale = 2 ** (LIMIT_BITS - Math.ceil(Math.log2(Math.abs(limit[row]) + 1)));
    if (scale >= 1) continue;
    rowUpper[row] = (limit[row] + 0.5) * scale;
    for (let at = rowStart[row]; at < rowStart[row + 1]; at++) values[at] *= scale;
  }
  const [starts, indices] = [rowStart.slice(0, numRows + 1), column.slice(0, entryCount)];
  return {
    numCols,
    numRows,
    colCost,
    integrality: new Int32Array(numCols).map((_, j) =>
      j < numCols - 1 && run.isInteger(j) ? integer : continuous,
    ),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    rowLower: rowUpper.slice().fill(-infinity, programme.equationCount),
    rowUpper,
    matrix: { format: 'csr', numRows, numCols, starts, indices, values },
  };
}
