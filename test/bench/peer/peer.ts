// The peer is the fastest of several native solvers and formulations, each a whole process that reads an `.lp` file.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Reading } from '../../../src/formats/reading';
import { coverageProgramme, lpLines } from '../../../src/formats/writers/lp';
import { lpModel } from '../../../src/formats/writers/lp-model';
import { totalWeight } from '../../../src/graph/domination';
import { itemsOf } from '../../../src/graph/items';
import { allowedSites, isAboutEdges } from '../../../src/graph/sites';
import { decimalScale } from '../../../src/graph/weight-sum';
import { isPlain, type Terms } from '../../../src/options/terms';
import { graphDigest } from '../../../src/report/graph-digest';
import { gapPercent, type Outcome, valueUnder } from '../solving/outcome';
import { outputPath } from '../support/paths';
import { greedyMatching } from './greedy-start';

export interface PeerOutcome extends Outcome {
  /** Which solver and formulation it was. */
  readonly name: string;
}

interface PeerTask {
  readonly reading: Reading;
  readonly terms: Terms;
  readonly limit: number;
}

interface Setup {
  readonly model: string;
  readonly solution: string;
  readonly limit: number;
  /** Two values differ by a whole unit, so a smaller gap is a proof. */
  readonly gap: number;
  /** The variables of the first answer, each with its value. */
  readonly start?: readonly string[];
}

const SOLVERS = {
  scip: {
    program: process.env.MAXED_SCIP ?? 'scip',
    argumentsFor: ({ model, solution, limit, gap }: Setup) =>
      [
        `set limits time ${limit}`,
        `set limits absgap ${gap}`,
        `read "${model}"`,
        'optimize',
        `write solution "${solution}"`,
        'quit',
      ].flatMap((command) => ['-c', command]),
    bound: /^Dual Bound\s*: (\S+)/m,
    proof: /problem is solved|gap limit reached/,
  },
  highs: {
    program: process.env.MAXED_HIGHS ?? 'highs',
    argumentsFor({ model, solution, limit, gap, start }: Setup) {
      const [options, first] = [outputPath('highs.options'), outputPath('start.sol')];
      writeFileSync(
        options,
        `mip_rel_gap = 0\nmip_abs_gap = ${gap}\nlog_file = ${outputPath('highs.log')}\n`,
      );
      if (start) writeFileSync(first, ['=obj= 0', ...start, ''].join('\n'));
      const fromStart = start ? ['--presolve', 'off', '--read_solution_file', first] : [];
      return [
        model,
        '--time_limit',
        `${limit}`,
        '--options_file',
        options,
        '--solution_file',
        solution,
        ...fromStart,
      ];
    },
    bound: /^\s*Dual bound\s+(\S+)/m,
    proof: /^\s*Status\s+Optimal/m,
  },
};
type SolverName = keyof typeof SOLVERS;

const versions = new Map<SolverName, string | undefined>();

/** Undefined if the solver is not there. */
function versionOf(name: SolverName) {
  if (!versions.has(name))
    versions.set(
      name,
      /version:? (\d[\d.]+)/.exec(
        spawnSync(SOLVERS[name].program, ['--version'], { encoding: 'utf8' }).stdout ?? '',
      )?.[1],
    );
  return versions.get(name);
}

export function describePeers() {
  const phrases = (['scip', 'highs'] as const).map((name) =>
    versionOf(name)
      ? `${name} ${versionOf(name)}`
      : `**${name} is missing**: put it on the PATH, or name it in MAXED_${name.toUpperCase()}`,
  );
  return `The peers, with their default threads: ${phrases.join('; ')}.`;
}

/** The best peer's result on this machine, or undefined without any. A fresh one goes into the cache at once. */
export function peerOutcome(task: PeerTask, mayUseCache: boolean): PeerOutcome | undefined {
  const { reading, terms, limit } = task;
  const about = [
    [...reading.graph.source],
    graphDigest(reading),
    terms,
    limit,
    describePeers(),
    cpus()[0]?.model,
  ];
  const key = createHash('sha256').update(JSON.stringify(about)).digest('hex');
  const cacheFile = outputPath('peer-cache.json');
  const readCache = () => (existsSync(cacheFile) ? JSON.parse(readFileSync(cacheFile, 'utf8')) : {});
  const cached = mayUseCache && readCache()[key];
  if (cached) return cached;

  const entrants: [SolverName, 'matching' | 'coverage'][] =
    isPlain(terms) && isAboutEdges(reading.graph)
      ? [
          ['highs', 'matching'],
          ['scip', 'matching'],
          ['scip', 'coverage'],
        ]
      : [
          ['scip', 'coverage'],
          ['highs', 'coverage'],
        ];
  let best: PeerOutcome | undefined;
  for (const [solver, formulation] of entrants.filter(([name]) => versionOf(name))) {
    // Only the least time counts, so a later entrant gets no longer than the best so far.
    const outcome = runPeer(solver, formulation, { ...task, limit: best?.isProven ? best.seconds : limit });
    const isBetter =
      !best ||
      (outcome.isProven
        ? !best.isProven || outcome.seconds < best.seconds
        : gapPercent(outcome) < gapPercent(best));
    if (isBetter) best = outcome;
  }
  const draft = `${cacheFile}.${process.pid}`;
  writeFileSync(draft, JSON.stringify({ ...readCache(), [key]: best }, undefined, 1));
  renameSync(draft, cacheFile);
  return best;
}

function runPeer(
  solver: SolverName,
  formulation: 'matching' | 'coverage',
  { reading, terms, limit }: PeerTask,
): PeerOutcome {
  const { graph } = reading;
  const { program, argumentsFor, ...patterns } = SOLVERS[solver];
  const [model, solution] = [outputPath('peer.lp'), outputPath('peer.sol')];
  const lines = formulation === 'matching' ? lpLines(reading, terms) : coverageProgramme(reading, terms);
  writeFileSync(model, [...lines].filter((line) => line[0] !== '\\').join('\n'));
  rmSync(solution, { force: true });
  const unit = 1 / (decimalScale(itemsOf(graph, terms, allowedSites(graph)).weight) ?? Infinity);
  const first =
    formulation === 'matching' && !graph.constraint.some(Boolean)
      ? new Set(greedyMatching(graph, terms.k!))
      : undefined;
  const start = first && Array.from(graph.source, (_, e) => `x${e + 1} ${Number(first.has(e))}`);
  const args = argumentsFor({ model, solution, limit, gap: 0.99 * unit || 1e-6, start });

  const began = performance.now();
  const { stdout, signal } = spawnSync(program, args, {
    encoding: 'utf8',
    timeout: Math.ceil(1000 * (1.5 * limit + 1)),
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - began) / 1000;

  const { singleEdge } = lpModel(graph);
  const chosen = [
    ...(existsSync(solution) ? readFileSync(solution, 'utf8') : '').matchAll(/^([xs])(\d+)\s+(\S+)/gm),
  ]
    .filter(([, , , value]) => Number(value) > 0.5)
    .map(([, kind, number]) => (kind === 'x' ? Number(number) - 1 : singleEdge[Number(number) - 1]));
  const value = valueUnder(graph, chosen, terms);
  const stated = Number(patterns.bound.exec(stdout)?.[1] ?? Infinity) || Infinity;
  // What a user may conclude from a bound: rounded down to the weights' unit, and at most their total.
  const open = Math.min(
    unit ? Math.floor((stated * (1 + 1e-9)) / unit + 0.01) * unit : stated,
    totalWeight(graph),
  );
  // A peer that is killed between its proof and its solution file has given no answer.
  const isProven = signal === null && patterns.proof.test(stdout);
  return { name: `${solver}, ${formulation}`, value, bound: isProven ? value : open, isProven, seconds };
}
