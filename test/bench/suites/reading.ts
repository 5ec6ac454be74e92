// Reading a million edges: lists against splitting the lines into a graphology graph, and structured formats against CSV.
import { rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { gridGraph, withRandomWeights } from '../../../src/graph/generators';
import type { Graph } from '../../../src/graph/graph';
import { selectCases, type Suite } from '../suite';
import { type Spelling, writeGraphFile } from '../support/graph-files';
import { fixed, printProgress, printTable, printTargets, type Target } from '../support/markdown';
import { measureNode, medianRun } from '../support/measure';
import { outputPath } from '../support/paths';

const SIDES = [225, 710];

const STRUCTURED: Spelling[] = ['graphml', 'gexf', 'gml', 'dot', 'json'];
const LARGE_MEGABYTES = 450;
/** Where Electron's heap ends. */
const HEAP_FLAG = '--max-old-space-size=4096';

const grid = (side: number) => withRandomWeights(gridGraph(side, side), 1000, 1);

function builtScript() {
  const script = outputPath('time-reading.cjs');
  const entryPoints = [path.join(__dirname, '..', 'support', 'time-reading.ts')];
  buildSync({ entryPoints, outfile: script, bundle: true, platform: 'node' });
  return script;
}

function faultsOf(file: string, graph: Graph, runs: { edgeCount: number; totalWeight: number }[]) {
  const totalWeight = graph.weight.reduce((sum, weight) => sum + weight, 0);
  const isMisread = runs.some((run) => run.edgeCount !== graph.edgeCount || run.totalWeight !== totalWeight);
  return isMisread ? [`${file} was misread.`] : [];
}

export const reading: Suite = async (options) => {
  const script = builtScript();
  const graphs = SIDES.map(grid);
  const spellings = [{ name: 'edge-list' }, { name: 'metis' }] as { name: Spelling }[];
  const rows: Record<string, string | number>[] = [];
  const targets: Target[] = [];
  const faults: string[] = [];
  for (const { name } of selectCases(spellings, options)) {
    const times: { ours: number; peer: number }[] = [];
    for (const [at, graph] of graphs.entries()) {
      const file = writeGraphFile(`grid-${SIDES[at]}`, graph, name);
      printProgress(path.basename(file));
      const ours = await timeReading(script, 'maxed', file);
      const peer = await timeReading(script, name, file);
      faults.push(...faultsOf(file, graph, [ours, peer]));
      times.push({ ours: ours.seconds, peer: peer.seconds });
      rows.push({
        File: name,
        Edges: graph.edgeCount,
        'MaxED s': fixed(ours.seconds, 3),
        'graphology s': fixed(peer.seconds, 3),
        'MaxED MB': fixed(ours.megabytes, 0),
        'graphology MB': fixed(peer.megabytes, 0),
      });
    }
    const [small, large] = times;
    const [lead, growth] = [large.peer / large.ours, large.ours / small.ours];
    targets.push(
      { target: `${name}: graphology ÷ MaxED at least 2`, measured: fixed(lead, 1), isMet: lead >= 2 },
      { target: `${name}: growth in time at most 15`, measured: fixed(growth, 1), isMet: growth <= 15 },
    );
  }
  printTable(rows);
  printTargets(targets);
  return faults;
};

/** Each structured format against the same edges as CSV, and then at nearly the largest size that is allowed. */
export const structured: Suite = async (options) => {
  const script = builtScript();
  const graph = grid(SIDES[1]);
  const csvFile = writeGraphFile(`grid-${SIDES[1]}`, graph, 'csv');
  const rows: Record<string, string | number>[] = [];
  const targets: Target[] = [];
  const faults: string[] = [];
  for (const { name } of selectCases(
    STRUCTURED.map((one) => ({ name: one })),
    options,
  )) {
    const file = writeGraphFile(`grid-${SIDES[1]}`, graph, name);
    printProgress(path.basename(file));
    const [run, csv] = await mediansInTurns(script, [file, csvFile]);
    const largeGraph = gridOfSize(statSync(file).size);
    const largeFile = writeGraphFile('large', largeGraph, name);
    const largeMegabytes = statSync(largeFile).size / 2 ** 20;
    const large = await readOnce([HEAP_FLAG, script, 'maxed', largeFile]).finally(() => rmSync(largeFile));
    faults.push(...faultsOf(file, graph, [run]), ...faultsOf(largeFile, largeGraph, [large]));
    rows.push({
      Format: name,
      s: fixed(run.seconds, 2),
      'CSV s': fixed(csv.seconds, 2),
      MB: fixed(run.megabytes, 0),
      'CSV MB': fixed(csv.megabytes, 0),
      'Large: edges': largeGraph.edgeCount,
      'Large: s': fixed(large.seconds, 1),
      'Large: MB': fixed(large.megabytes, 0),
    });
    const [time, memory] = [run.seconds / csv.seconds, run.megabytes / csv.megabytes];
    targets.push(
      { target: `${name}: time ÷ CSV's at most 5`, measured: fixed(time, 1), isMet: time <= 5 },
      { target: `${name}: memory ÷ CSV's at most 3`, measured: fixed(memory, 1), isMet: memory <= 3 },
      {
        target: `${name}: ${LARGE_MEGABYTES} MB read in a 4 GB heap`,
        measured: fixed(largeMegabytes, 0),
        isMet: largeMegabytes >= LARGE_MEGABYTES,
      },
    );
  }
  printTable(rows);
  printTargets(targets);
  return faults;
};

/** A grid whose file is large, from the size of the usual one. Longer ids make it a little larger still. */
function gridOfSize(bytes: number) {
  return grid(Math.ceil(SIDES[1] * Math.sqrt((LARGE_MEGABYTES * 2 ** 20) / bytes)));
}

async function readOnce(args: string[]) {
  const { stdout, failure, megabytes } = await measureNode(args);
  if (failure) throw new Error(`Reading ${args.at(-1)} ${failure}`);
  return {
    ...(JSON.parse(stdout) as { seconds: number; edgeCount: number; totalWeight: number }),
    megabytes,
  };
}

function timeReading(script: string, reader: string, file: string) {
  return medianRun(
    () => readOnce([script, reader, file]),
    () => true,
  );
}

/** The median of five runs of each file. They take turns, so that a machine whose speed drifts slows all alike. */
async function mediansInTurns(script: string, files: string[]) {
  const runs = files.map(() => []);
  for (let turn = 0; turn < 5; turn++)
    for (const [at, file] of files.entries()) runs[at].push(await readOnce([script, 'maxed', file]));
  return runs.map((own) => own.sort((a, b) => a.seconds - b.seconds)[2]);
}
