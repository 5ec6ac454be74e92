import { accessSync, constants, createWriteStream, existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { chunksOf, fileErrorClause, isSameFile, writeWhole } from '../files/disk';
import { ExitStatus, Failure } from './failure';
import { isClosedPipe } from './output';

export interface DestinationFlags {
  readonly output?: string;
  readonly force?: boolean;
}

const STANDARD_OUTPUT = '-';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function withDestination(command: Command): Command {
  return command
    .option('-o, --output <file>', 'the file to write, instead of standard output')
    .option('--force', 'replace that file if it exists');
}

/** Refuses an output that cannot be written or would destroy something. Call it before long work, too. */
export function checkDestination(input: string, { output = STANDARD_OUTPUT, force }: DestinationFlags): void {
  if (output === STANDARD_OUTPUT) return;
  if (output === '') throw new Failure('The name of the output file is empty.', ExitStatus.BadUsage);
  try {
    // The added letter keeps a final slash from being dropped.
    if (!existsSync(output)) return checkFolderOf(`${output}x`);
    const stats = statSync(output);
    if (stats.isDirectory()) throw new Error('it is a folder');
    if (!stats.isFile()) return;
    if (isSameFile(input, output)) {
      throw new Failure(`${output} is the input file. Write to another.`);
    }
    if (!force) throw new Failure(`${output} exists already. Add --force to replace it.`);
    checkFolderOf(realpathSync(output));
  } catch (error) {
    throw writeFailure(output, error);
  }
}

function checkFolderOf(file: string): void {
  const folder = path.dirname(file);
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
  accessSync(folder, constants.W_OK);
}

export function writeFailure(output: string, error: unknown): Failure {
  return error instanceof Failure ? error : new Failure(`Cannot write ${output}: ${fileErrorClause(error)}`);
}

/** Writes what was made from `input`. A file appears whole or not at all. */
export async function writeLines(
  input: string,
  flags: DestinationFlags,
  lines: Iterable<string>,
): Promise<void> {
  const { output = STANDARD_OUTPUT } = flags;
  if (output === STANDARD_OUTPUT) return writeStandardOutput(chunksOf(lines));
  try {
    // A pipe or a device is written to, never replaced.
    if (existsSync(output) && !statSync(output).isFile())
      return await pipeline(chunksOf(lines), createWriteStream(output));
    const beforeReplacing = (): void => checkDestination(input, flags);
    await untilSignalled((signal) => writeWhole(output, chunksOf(lines), { signal, beforeReplacing }));
  } catch (error) {
    if (!isClosedPipe(error)) throw writeFailure(output, error);
  }
}

/** A signal aborts the work instead of ending the process, which would leave a draft behind. */
async function untilSignalled(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await work(interruption.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Stops at a write that fails, which `watchOutputs` reports. */
async function writeStandardOutput(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    if (await new Promise((resolve) => process.stdout.write(chunk, resolve))) return;
  }
}
