import type { Highs, ModelData } from 'highs';

/** A minimising integer programme, and what to do with HiGHS's findings as they come. */
export interface BranchAndCut {
  readonly data: ModelData;
  readonly start: Float64Array;
  /** Nodes that promise less than this over the best solution are dropped. */
  readonly gap: number;
  /** The most nodes; 1 stops after the root. */
  readonly nodeLimit?: number;
  readonly options: Readonly<Record<string, number | boolean>>;
  readonly offer: (columns: Float64Array) => void;
  /** No solution costs less, up to HiGHS's tolerances and whatever `options` cut off. It may be infinite. */
  readonly tightenBound: (cost: number) => void;
  /** Asked now and then. */
  readonly isDone: () => boolean;
}

/** Returns whether the search came to its end. */
export function branchAndCut(highs: Highs, run: BranchAndCut): boolean {
  const { gap, nodeLimit, offer } = run;
  // HiGHS's own bound need not cover the nodes that it has dropped for the gap.
  const tightenBound = (openCost = -Infinity, bestCost = Infinity): void =>
    run.tightenBound(Math.min(openCost, bestCost - gap));
  const { callbackType, modelStatus } = highs.constants;
  const model = highs.createModel();
  try {
    model.options.set({
      output_flag: false,
      presolve: 'off',
      mip_rel_gap: 0,
      mip_abs_gap: gap,
      ...(nodeLimit !== undefined && { mip_max_nodes: Math.min(Math.ceil(nodeLimit), 2 ** 31 - 1) }),
      ...run.options,
    });
    model.passModel(run.data);
    model.setSolution({ colValue: run.start });
    model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        if (data.mip_solution) offer(data.mip_solution);
      },
      [callbackType.mipInterrupt](event) {
        tightenBound(event.data.mip_dual_bound, event.data.mip_primal_bound);
        if (run.isDone()) event.interrupt();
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
