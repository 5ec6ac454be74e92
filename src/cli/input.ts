import { createReadStream, readFileSync, statSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { fileErrorClause } from '../files/disk';
import { sizeFault } from '../formats/core/limits';
import { decodeFile, isKnownEncoding, onDisk } from '../formats/decode';
import { FORMAT_NAMES, readEachGraph, readGraph } from '../formats/read-graph';
import type { FileOptions, OptionName, Reading, Source } from '../formats/reading';
import { OPTION_NAMES, pickOptions, READING_OPTIONS } from '../report/reading-options';
import { countingNumber, distance } from './arguments';
import { Failure } from './failure';
import { printProblems } from './problems';

export interface InputFlags extends FileOptions {
  readonly each?: boolean;
}

const STANDARD_INPUT = '-';

const PARSERS: Partial<Record<OptionName, (text: string) => unknown>> = {
  columns: columnList,
  encoding: encodingName,
  graph: countingNumber,
  snap: distance,
};

/** Adds the FILE argument and the options that say how to read it. */
export function withInput(command: Command): Command {
  command.argument('<file>', 'the graph file, or - for standard input').optionsGroup('Reading:');
  for (const name of OPTION_NAMES) {
    const { placeholder, meaning, values } = READING_OPTIONS[name];
    const option = new Option(placeholder ? `--${name} <${placeholder}>` : `--${name}`, meaning);
    const choices = name === 'format' ? FORMAT_NAMES : values && Object.keys(values);
    const parser = PARSERS[name];
    command.addOption(choices ? option.choices(choices) : parser ? option.argParser(parser) : option);
  }
  return command;
}

/** As `withInput`, for a command that can answer for each of a file's graphs. */
export function withInputs(command: Command): Command {
  const each = new Option('--each', 'for a file of many graphs: print one line of JSON for each');
  return withInput(command).addOption(
    each.implies({ json: true }).conflicts(['graph', 'td', 'svg', 'export']),
  );
}

export function labelOf(file: string): string {
  return file === STANDARD_INPUT ? '<stdin>' : file;
}

/** Reads the graph and prints its problems. */
export async function readInput(file: string, flags: InputFlags): Promise<Reading> {
  const reading = readGraph(await readSource(file, flags.encoding), pickOptions(flags));
  printProblems(labelOf(file), reading.problems);
  return reading;
}

/** The same, but with `--each` for one graph after another. */
export async function* readInputs(file: string, flags: InputFlags): AsyncIterable<Reading, void, void> {
  if (!flags.each) return yield readInput(file, flags);
  for (const reading of readEachGraph(await readSource(file, flags.encoding), pickOptions(flags))) {
    printProblems(labelOf(file), reading.problems);
    yield reading;
  }
}

export async function readText(file: string): Promise<string> {
  const { text, refusal } = await readSource(file);
  if (refusal) throw new Failure(`Cannot read ${labelOf(file)}: ${refusal}`);
  return text;
}

async function readSource(file: string, encoding?: string): Promise<Source> {
  try {
    return onDisk(decodeFile(await readBytes(file), encoding, file));
  } catch (error) {
    throw new Failure(`Cannot read ${labelOf(file)}: ${fileErrorClause(error)}`);
  }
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
