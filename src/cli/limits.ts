import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import { firstError } from '../formats/reading';
import { DEFAULT_OPTIONS, type Limits } from '../solver/options';
import type { SolveStats } from '../solver/solution';
import type { Job } from '../worker/solve-job';
import { megabytes, seconds } from './arguments';
import { ExitStatus, Failure } from './failure';
import { type InputFlags, labelOf, readInput, readInputs } from './input';
import { printError } from './output';
import { showProgress } from './progress';

/** The flags of every command that runs the solver. */
export interface LimitFlags extends InputFlags, Limits {
  readonly progress?: boolean;
}

const interruption = new AbortController();
const interrupt = (): void => interruption.abort();

export function withLimits(command: Command): Command {
  const { timeLimit, memoryLimit } = DEFAULT_OPTIONS;
  return command
    .optionsGroup('Limits:')
    .option('--time-limit <seconds>', 'when to settle for the best so far; 0 for never', seconds, timeLimit)
    .option('--memory-limit <megabytes>', 'the memory that the solver may use', megabytes, memoryLimit)
    .option('--progress', 'report progress even if standard error is not a terminal');
}

/** Reads a file, and refuses one with errors. */
export async function readForSolving(file: string, flags: InputFlags): Promise<Reading> {
  return solvable(file, await readInput(file, flags));
}

/** Answers for the file's graph, or with `--each` for one after another until Ctrl-C. */
export async function forEachGraph(
  file: string,
  flags: InputFlags,
  answer: (reading: Reading) => Promise<void>,
): Promise<void> {
  for await (const reading of readInputs(file, flags)) {
    await answer(solvable(file, reading));
    if (interruption.signal.aborted) return;
  }
}

function solvable(file: string, reading: Reading): Reading {
  const error = firstError(reading);
  if (error) throw new Failure(`${labelOf(file)} is not solved: its first error is on line ${error.line}.`);
  return reading;
}

/** The budget of the command line, or else of the file. */
export function budgetFor(file: string, reading: Reading, k = reading.budget): number {
  if (k !== undefined) return k;
  throw new Failure(`No budget: give -k N, or put a line 'k = N' in ${labelOf(file)}.`, ExitStatus.BadUsage);
}

/** Waits for a job, shows its progress in the words of `describe`, and lets Ctrl-C stop it. */
export async function runUntilInterrupted<Outcome extends { stats: Pick<SolveStats, 'seconds' | 'failure'> }>(
  flags: Pick<LimitFlags, 'progress'>,
  start: (onProgress?: (soFar: Outcome) => void) => Job<Outcome>,
  describe: (soFar: Outcome) => string,
): Promise<Outcome> {
  const progress = showProgress(flags.progress ?? false);
  let outcome: Outcome;
  try {
    const job = start(progress && ((soFar) => progress.update(describe(soFar), soFar.stats.seconds)));
    // The handler stays: npm and npx pass on a Ctrl-C that the terminal has delivered already.
    if (!process.listeners('SIGINT').includes(interrupt)) process.on('SIGINT', interrupt);
    interruption.signal.onabort = () => job.stop();
    outcome = await job.result;
  } finally {
    progress?.end();
  }
  if (outcome.stats.failure) printError(`warning: The solver failed: ${outcome.stats.failure}`);
  return outcome;
}
