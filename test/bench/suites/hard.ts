// The two ends of the range of sizes: graphs too wide for tables, and graphs too large for a proof.
import type { Graph } from '../../../src/graph/graph';
import { Random } from '../../../src/graph/random';
import { solveOnce } from '../solving/ours';
import { contradictions, gapPercent } from '../solving/outcome';
import { compareAll, lastRun } from '../solving/side-by-side';
import { contradictionTarget, gapTarget, memoryTarget, namesOf } from '../solving/targets';
import { type BenchOptions, selectCases, type Suite } from '../suite';
import { readGraphFile, writeGraphFile } from '../support/graph-files';
import { fixed, printTable, printTargets, type Target } from '../support/markdown';
import { measureMaxed } from '../support/measure';
import { readReferenceTable } from '../support/reference-table';
import { sharedPath } from '../../support/shared-data';

const LARGE_LIMIT = 10;
const SHORTER_LIMIT = 6.5;

export const small: Suite = async (options) => {
  const cases = readReferenceTable(sharedPath('hard', 'small.tsv')).map((cell) => ({
    name: cell('graph').replace(/^small\/|\.graph$/g, ''),
    file: sharedPath('hard', cell('graph')),
    k: Number(cell('k')),
    known: { value: Number(cell('optimum')), bound: Number(cell('optimum')) },
  }));
  const all = await compareAll(
    selectCases(cases, options),
    { ours: options.limits ?? [10], peer: 10 },
    options,
  );
  if (options.peerOnly) return all.flatMap(({ faults }) => faults);
  const late = all.filter(
    (each) => !lastRun(each).isProven || lastRun(each).seconds > Math.max(0.5, each.peer?.seconds ?? 0),
  );
  const inTime = {
    target: "Proven in half a second, or the peer's time",
    measured: `not: ${namesOf(late)}`,
    isMet: late.length === 0,
  };
  printTargets([contradictionTarget(all), inTime, memoryTarget(all, 300)]);
  return all.flatMap(({ faults }) => faults);
};

function largeCases(options: BenchOptions) {
  const cases = readReferenceTable(sharedPath('hard', 'large.tsv')).map((cell) => ({
    name: `${cell('graph')} k=${cell('k')}`,
    file: sharedPath('hard', cell('graph')),
    k: Number(cell('k')),
    known: { value: Number(cell('value')), bound: Number(cell('bound')) },
  }));
  return selectCases(cases, options);
}

export const large: Suite = async (options) => {
  const all = await compareAll(
    largeCases(options),
    { ours: options.limits ?? [LARGE_LIMIT], peer: LARGE_LIMIT },
    options,
  );
  if (options.peerOnly) return all.flatMap(({ faults }) => faults);
  const groups = [
    [all.filter(({ name }) => !name.startsWith('wing')), 1],
    [all.filter(({ name }) => name.startsWith('wing')), 2],
  ] as const;
  const gaps = groups.flatMap(([cases, percent]) => (cases.length > 0 ? [gapTarget(cases, percent)] : []));
  printTargets([
    contradictionTarget(all),
    ...gaps,
    memoryTarget(all, 1536),
    ...(options.only ? [] : [await rangeTarget()]),
  ]);
  return all.flatMap(({ faults }) => faults);
};

/** The large cases with their edges in a seeded random order, so that nothing rests on the order of a file. */
export const shuffled: Suite = async (options) => {
  const [rows, faults] = [[], []] as [object[], string[]];
  for (const { name, file: original, k, known } of largeCases(options)) {
    const file = writeGraphFile('shuffled', withEdgesShuffled(readGraphFile(original).graph));
    const { threads } = options;
    const run = await solveOnce({ file, k, reading: readGraphFile(file), threads, limit: LARGE_LIMIT });
    faults.push(...run.faults, ...contradictions(name, run, 'the reference', known));
    rows.push({ Case: name, 'Gap, shuffled': fixed(gapPercent(run), 3, '%') });
  }
  printTable(rows);
  return faults;
};

function withEdgesShuffled(graph: Graph): Graph {
  const random = new Random(1);
  const order = graph.source.map((_, e) => e);
  for (let e = order.length - 1; e > 0; e--) {
    const other = random.below(e + 1);
    [order[e], order[other]] = [order[other], order[e]];
  }
  const [source, target] = [graph.source, graph.target].map((ends) => order.map((e) => ends[e]));
  return { ...graph, source, target, weight: graph.weight.map((_, e) => graph.weight[order[e]]) };
}

async function rangeTarget(): Promise<Target> {
  const words = [
    'solve',
    sharedPath('hard', 'BAY.gr.gz'),
    '--target',
    '90%',
    '--time-limit',
    `${LARGE_LIMIT}`,
    '--json',
  ];
  const { k, target } = JSON.parse((await measureMaxed(words, {})).stdout);
  const range = (100 * (k - target.leastK)) / target.leastK;
  return {
    target: '90% of BAY has a range of at most 3%',
    measured: `${target.leastK} to ${k} edges, ${fixed(range, 2, '%')}`,
    isMet: range <= 3,
  };
}

/** Two threads get less time than one, and should still do as well. */
export const threads: Suite = async (options) => {
  const [rows, behind, faults] = [[], [], []] as [object[], string[], string[]];
  for (const { name, file, k, known } of largeCases(options)) {
    const task = { file, k, reading: readGraphFile(file) };
    const one = await solveOnce({ ...task, threads: 1, limit: LARGE_LIMIT });
    const two = await solveOnce({ ...task, threads: 2, limit: SHORTER_LIMIT });
    for (const run of [one, two])
      faults.push(...run.faults, ...contradictions(name, run, 'the reference', known));
    if (gapPercent(two) > gapPercent(one)) behind.push(name);
    rows.push({
      Case: name,
      [`One thread, ${LARGE_LIMIT} s`]: fixed(gapPercent(one), 3, '%'),
      [`Two threads, ${SHORTER_LIMIT} s`]: fixed(gapPercent(two), 3, '%'),
    });
  }
  printTable(rows);
  const target = `Two threads reach one thread's gap in ${SHORTER_LIMIT} s`;
  printTargets([{ target, measured: `not: ${behind.join(', ') || 'none'}`, isMet: behind.length === 0 }]);
  return faults;
};
