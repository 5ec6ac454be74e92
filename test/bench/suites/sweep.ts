// `geng -cq N | maxed cover - --each`, with a seeded sample of the answers checked by brute force.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Random } from '../../../src/graph/random';
import { isRightCover } from '../../support/graph6';
import { selectCases, type Suite } from '../suite';
import { fixed, printProgress, printTable, printTargets } from '../support/markdown';
import { measureMaxed, medianRun } from '../support/measure';

/** The counts of connected graphs are OEIS A001349. */
const SWEEPS = [
  { name: '8 vertices', n: 8, count: 11_117, mostSeconds: 3 },
  { name: '9 vertices', n: 9, count: 261_080, mostSeconds: 60 },
];
const MOST_MEGABYTES = 300;
const SAMPLE = 2000;

async function sweepOf(n: number, threads = 0) {
  const geng = spawn(process.env.MAXED_GENG ?? 'geng', ['-cq', `${n}`], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await once(geng, 'spawn').catch(() => {
    throw new Error("The suite sweep needs nauty's geng, on the PATH or in MAXED_GENG.");
  });
  // The pipe is handed on, so this process must not read from it.
  geng.stdout.pause();
  const run = await measureMaxed(['cover', '-', '--each', '--threads', `${threads}`], {}, geng.stdout);
  geng.stdout.destroy();
  if (run.failure) throw new Error(`The sweep of ${n} vertices ${run.failure}`);
  return run;
}

export const sweep: Suite = async (options) => {
  const runs = [];
  for (const one of selectCases(SWEEPS, options)) {
    printProgress(one.name);
    const { stdout, seconds, megabytes } = await medianRun(
      () => sweepOf(one.n, options.threads),
      () => true,
    );
    const [lines, random] = [stdout.trimEnd().split('\n'), new Random(one.n)];
    const sample = Array.from({ length: SAMPLE }, () => JSON.parse(lines[random.below(lines.length)]));
    const wrong = sample.filter((report) => !isRightCover(report)).map(({ graph }) => graph);
    runs.push({ ...one, seconds, megabytes, answered: lines.length, wrong });
  }
  printTable(
    runs.map(({ name, answered, seconds, megabytes, wrong }) => ({
      Sweep: name,
      Graphs: answered,
      Seconds: fixed(seconds, 1),
      MB: fixed(megabytes, 0),
      'Equal to brute force': `${SAMPLE - wrong.length} of ${SAMPLE}`,
    })),
  );
  printTargets(
    runs.map(({ name, seconds, megabytes, mostSeconds }) => ({
      target: `${name} take at most ${mostSeconds} s and ${MOST_MEGABYTES} MB`,
      measured: `${fixed(seconds, 1, ' s')}, ${fixed(megabytes, 0, ' MB')}`,
      isMet: seconds <= mostSeconds && megabytes <= MOST_MEGABYTES,
    })),
  );
  return runs.flatMap(({ name, count, answered, wrong }) => [
    ...(answered === count ? [] : [`${name}: ${answered} answers for ${count} graphs`]),
    ...wrong.map((graph) => `${name}: the cover of ${graph} is not a smallest one`),
  ]);
};
