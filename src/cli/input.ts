import { createReadStream, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { fileErrorClause } from '../files/disk';
import { type OpenedPlan, openPlan } from '../files/plan-files';
import { sizeFault } from '../formats/core/limits';
import { decodeFile, isKnownEncoding, onDisk } from '../formats/decode';
import { FORMAT_NAMES, readGraph } from '../formats/read-graph';
import type { FileOptions, OptionName, Part, Reading, Source } from '../formats/reading';
import { checkKinds } from '../plan/under-plan';
import { OPTION_NAMES, overlaid, readingOptionsIn, withPaths } from '../report/reading-options';
import { Failure } from './failure';
import { doubtsBesideCommas, flagFor } from './flags';
import { printError } from './output';
import { printProblems } from './problems';

export interface InputFlags extends FileOptions {
  readonly each?: boolean;
  readonly opened?: OpenedPlan;
}

export const STANDARD_INPUT = '-';

/** The checks that take more than the table of options knows. */
const CHECKS: Partial<Record<OptionName, (option: Option) => Option>> = {
  format: (option) => option.choices(FORMAT_NAMES),
  columns: (option) => option.argParser(columnList),
  encoding: (option) => option.argParser(encodingName),
};

/** Adds the FILE argument, the plan that may stand in for it, and the options that say how to read it. */
export function withInput(command: Command): Command {
  command
    .argument('[file]', 'the graph file, or - for standard input')
    .optionsGroup('Reading:')
    .option(
      '--plan <file>',
      'take the network, its options and its question from this plan; a flag beats it',
    );
  for (const name of OPTION_NAMES) command.addOption(CHECKS[name]?.(flagFor(name)) ?? flagFor(name));
  return command;
}

/** A command's action, with the plan of `--plan` opened and laid under the flags. */
export function underPlan<Flags extends InputFlags>(
  action: (file: string, flags: Flags) => Promise<void>,
): (file: string | undefined, flags: Flags & { plan?: string }, command: Command) => Promise<void> {
  return (file, given, command) => {
    const flags = withPaths(given, (table) => resolve(table));
    if (flags.plan === undefined)
      return action(file ?? command.error("error: missing required argument 'file'"), flags);
    const opened = openPlan(flags.plan, file);
    checkKinds(opened, flags);
    if (opened.change) printError(`warning: ${opened.change} Its solutions may be stale.`);
    const options = overlaid(readingOptionsIn(opened.options), readingOptionsIn(flags));
    return action(file ?? relative('', opened.network), { ...opened.settings, ...flags, ...options, opened });
  };
}

/** As `withInput`, for a command that can answer for each of a file's graphs. */
export function withInputs(command: Command): Command {
  const each = new Option('--each', 'for a file of many graphs: print one line of JSON for each');
  return withInput(command).addOption(
    each.implies({ json: true }).conflicts(['graph', 'td', 'svg', 'export', 'savePlan']),
  );
}

export function labelOf(file: string): string {
  return file === STANDARD_INPUT ? '<stdin>' : file;
}

/** Reads the graph and prints its problems. */
export async function readInput(file: string, flags: InputFlags): Promise<Reading> {
  const reading = readGraph(await readSource(file, flags), readingOptionsIn(flags));
  printProblems(labelOf(file), reading.problems);
  if (reading.decimal === 'comma') for (const doubt of doubtsBesideCommas) printError(`warning: ${doubt}`);
  return reading;
}

export async function readText(file: string): Promise<string> {
  const { text, refusal } = await readSource(file);
  if (refusal) throw new Failure(`Cannot read ${labelOf(file)}: ${refusal}`);
  return text;
}

export async function readSource(file: string, part?: Part): Promise<Source> {
  const bytes = await readBytes(file).catch((error: unknown) => Promise.reject(readFailure(file, error)));
  return sourceOf(bytes, file, part);
}

export function sourceOf(bytes: Uint8Array, file: string, part?: Part): Source {
  try {
    return onDisk(decodeFile(bytes, part, file, dirname(file)));
  } catch (error) {
    throw readFailure(file, error);
  }
}

export function readFailure(file: string, error: unknown): Failure {
  return new Failure(`Cannot read ${labelOf(file)}: ${fileErrorClause(error)}`);
}

async function readBytes(file: string): Promise<Uint8Array> {
  if (file === STANDARD_INPUT) return readStream(process.stdin);
  const stats = statSync(file);
  checkSize(stats.size);
  // A pipe does not know its size.
  return stats.isFile() ? readFileSync(file) : readStream(createReadStream(file));
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(bytes: number): void {
  const fault = sizeFault(bytes);
  if (fault) throw new Error(fault);
}

function columnList(list: string): string {
  if (/^[^,]+(?:,[^,]+){1,2}$/.test(list)) return list;
  throw new InvalidArgumentError('It must be two or three columns, such as 2,3,4 or from,to,length.');
}

function encodingName(label: string): string {
  if (isKnownEncoding(label)) return label;
  throw new InvalidArgumentError(
    'It must be an encoding such as utf-8, utf-16le, windows-1252 or shift_jis.',
  );
}
