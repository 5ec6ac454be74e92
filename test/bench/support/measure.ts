import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import type { Readable } from 'node:stream';
import { ROOT } from './paths';

export interface Cost {
  readonly seconds: number;
  /** Peak resident memory of all threads; unknown if the process was killed. */
  readonly megabytes?: number;
}

export interface Measurement extends Cost {
  readonly stdout: string;
  /** Why the process did not end with status 0. */
  readonly failure?: string;
  readonly wasKilled: boolean;
  /** From SIGINT to exit, if the process lived to get one. */
  readonly secondsAfterInterrupt?: number;
}

/** Seconds from the spawn. */
export interface Signals {
  readonly interruptAfter?: number;
  readonly killAfter?: number;
}

const QUICK_SECONDS = 2;

/** Runs a script in a fresh Node process, timed from spawn to exit. */
export async function measureNode(
  args: string[],
  signals: Signals = {},
  input?: Readable,
): Promise<Measurement> {
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  const child = spawn(process.execPath, ['--require', path.join(__dirname, 'report-memory.cjs'), ...args], {
    stdio: [input ?? 'ignore', 'pipe', 'pipe', 'pipe'],
  });
  const sentAt: { SIGINT?: number; SIGKILL?: number } = {};
  const schedule = (signal: keyof typeof sentAt, after?: number) => {
    if (after === undefined) return;
    const timer = setTimeout(() => {
      sentAt[signal] = elapsed();
      child.kill(signal);
    }, after * 1000);
    child.on('exit', () => clearTimeout(timer));
  };
  schedule('SIGINT', signals.interruptAfter);
  schedule('SIGKILL', signals.killAfter);

  const outputs = Promise.all([1, 2, 3].map((descriptor) => text(child.stdio[descriptor] as Readable)));
  const [status, signal] = await once(child, 'exit');
  const seconds = elapsed();
  const [stdout, stderr, kilobytes] = await outputs;
  return {
    seconds,
    megabytes: kilobytes ? parseInt(kilobytes) / 1024 : undefined,
    stdout,
    failure:
      status === 0 ? undefined : `ended with ${signal ?? `status ${status}`} ${stderr.slice(-500)}`.trim(),
    wasKilled: sentAt.SIGKILL !== undefined,
    secondsAfterInterrupt: sentAt.SIGINT === undefined ? undefined : seconds - sentAt.SIGINT,
  };
}

export function measureMaxed(args: string[], signals?: Signals, input?: Readable) {
  return measureNode([path.join(ROOT, 'dist', 'cli.js'), ...args], signals, input);
}

export function isQuick(run: Cost) {
  return run.seconds < QUICK_SECONDS;
}

/** The run with the median time of three, or the first alone if it is not worth repeating. */
export async function medianRun<Run extends Cost>(
  run: () => Promise<Run>,
  isWorthRepeating: (first: Run) => boolean = isQuick,
) {
  const first = await run();
  if (!isWorthRepeating(first)) return first;
  return [first, await run(), await run()].sort((a, b) => a.seconds - b.seconds)[1];
}

/** What `maxed check` costs: starting and reading, without solving. */
export function measureCheck(file: string) {
  return medianRun(async () => {
    const run = await measureMaxed(['check', file]);
    if (run.failure) throw new Error(`maxed check ${file} ${run.failure}`);
    return run;
  });
}

export function geometricMean(values: number[]) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
