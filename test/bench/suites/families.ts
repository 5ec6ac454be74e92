// Us beside the peer, on generated graphs. Each side's value is checked against the other's bound.
import {
  gridGraph,
  planarGraph,
  randomGraph,
  treeGraph,
  withRandomWeights,
} from '../../../src/graph/generators';
import { preferentialGraph } from '../../support/made-graphs';
import { compareAll } from '../solving/side-by-side';
import { contradictionTarget, speedTargets } from '../solving/targets';
import { selectCases, type Suite } from '../suite';
import { writeGraphFile } from '../support/graph-files';
import { printTargets } from '../support/markdown';

const SEED = 1;
const VERTICES = 3600;
/** Small, middle and large: the last is a fifth of the vertices. */
const BUDGETS = [10, 240, 720];

const FAMILIES = {
  grid: () => gridGraph(60, 60),
  tree: () => treeGraph(VERTICES, SEED),
  planar: () => planarGraph(VERTICES, SEED),
  random: () => randomGraph(VERTICES, 2 * VERTICES, SEED),
  preferential: () => preferentialGraph(VERTICES, 2, SEED),
};

export const families: Suite = async (options) => {
  // Weights alternate, so that each family and each budget is met both with and without them.
  const planned = Object.entries(FAMILIES).flatMap(([family, generate], row) =>
    BUDGETS.map((k, column) => {
      const isWeighted = (row + column) % 2 === 1;
      const stem = isWeighted ? `${family}-weighted` : family;
      const graph = isWeighted ? withRandomWeights(generate(), 1000, SEED) : generate();
      return { name: `${stem} k=${k}`, k, file: writeGraphFile(stem, graph) };
    }),
  );
  const ours = options.limits ?? [10];
  const all = await compareAll(selectCases(planned, options), { ours, peer: Math.max(...ours) }, options);
  if (!options.peerOnly) printTargets([contradictionTarget(all), ...speedTargets(all, 12)]);
  return all.flatMap(({ faults }) => faults);
};
