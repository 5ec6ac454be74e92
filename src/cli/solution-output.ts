import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import type { Reading } from '../formats/reading';
import { EXTRAS, namesIn } from '../options/table';
import { type Answer, describeAnswer, type SolutionKindName } from '../questions/questions';
import { planningOf, type PlanningOptions } from '../report/planning';
import { EXPORT_ENDINGS, exportFormatOf, exportLines } from '../report/solution-export';
import { mapWarning } from '../report/solution-map';
import { findSites } from '../report/reported-sites';
import { solutionLines } from './answer-text';
import { withPlanOutput } from './asking';
import { checkDestination, type DestinationFlags, writeFailure, writeLines } from './destination';
import { ExitStatus, Failure } from './failure';
import { withFlags } from './flags';
import { printError, printJson, printLines } from './output';
import { hasteFor } from './running';

// Where a solution goes: to standard output, into a figure, and into an export.

export interface OutputFlags extends PlanningOptions {
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly svg?: string;
  readonly export?: string;
  readonly force?: boolean;
}

const HEAD_LENGTH = 4096;

export function withOutputs(command: Command): Command {
  return withPlanOutput(withFlags(command, 'Output:', namesIn(EXTRAS)))
    .option('--json', 'print the result as JSON')
    .option('--export <file>', 'also write the answer, as .csv, .json or .geojson', exportName)
    .option('--svg <file>', 'also draw the solution; an SVG of that name is replaced')
    .option('--force', 'let --export replace a file, and --svg one that is not an SVG');
}

function exportName(file: string): string {
  if (exportFormatOf(file)) return file;
  throw new InvalidArgumentError(`It must end in ${EXPORT_ENDINGS}.`);
}

/** Refuses a file that could not be written, so that no solve is spent on it. */
export function checkOutputs(input: string, { svg, json, export: output, force }: OutputFlags): void {
  checkDestination(input, { output, force });
  if (svg === '-' && json)
    throw new Failure('--svg - and --json cannot share standard output.', ExitStatus.BadUsage);
  if (svg === undefined || svg === '-') return;
  if (svg === '') throw new Failure('--svg needs the name of a file.', ExitStatus.BadUsage);
  try {
    checkDestination(input, destinationOf(svg, force));
  } catch (error) {
    throw writeFailure(svg, error);
  }
}

export async function outputSolution(
  input: string,
  flags: OutputFlags,
  reading: Reading,
  answer: Answer<SolutionKindName>,
): Promise<void> {
  const { svg, export: output, force } = flags;
  const description = describeAnswer(answer);
  const report = {
    ...answer.report,
    ...(await planningOf(reading, answer.report, description, flags, hasteFor(flags))),
  };
  if (flags.json) printJson(report);
  else if (svg !== '-') printLines(solutionLines({ ...answer, report }));

  const format = output && exportFormatOf(output);
  const warning = format === 'geojson' && mapWarning(reading);
  if (warning) printError(`warning: ${warning}`);
  if (format)
    await writeLines(input, { output, force }, exportLines({ reading, report, description }, format));
  if (svg === undefined) return;
  const { solutionSvg } = await import('./solution-figure');
  await writeLines(input, destinationOf(svg, force), [
    solutionSvg(reading, findSites(reading, report), description).trimEnd(),
  ]);
}

function destinationOf(svg: string, force?: boolean): DestinationFlags {
  return { output: svg, force: force || isSvg(svg) };
}

/** Goes by the first element, since a name proves nothing. */
function isSvg(file: string): boolean {
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  const head = Buffer.alloc(HEAD_LENGTH);
  const descriptor = openSync(file, 'r');
  try {
    const text = head.toString('utf8', 0, readSync(descriptor, head));
    return /^\s*<svg[\s>/]/.test(text.replace(/<!--.*?-->|<[?!][^>]*>/gs, ''));
  } finally {
    closeSync(descriptor);
  }
}
