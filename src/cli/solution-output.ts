import { type Command, InvalidArgumentError } from 'commander';
import type { Reading } from '../formats/reading';
import { EXTRAS, namesIn } from '../options/table';
import { type Answer, describeAnswer, type SolutionKindName } from '../questions/questions';
import { captionText } from '../report/description';
import { planningOf, type PlanningOptions } from '../report/planning';
import { EXPORT_ENDINGS, exportFormatOf, exportLines } from '../report/solution-export';
import { mapWarning } from '../report/solution-map';
import { findSites } from '../report/reported-sites';
import { solutionLines } from './answer-text';
import { withPlanOutput } from './asking';
import { checkDestination, writeLines } from './destination';
import { ExitStatus, Failure } from './failure';
import { checkFigureFile, type FigureFlags, withFigure, writeFigure } from './figure-output';
import { withFlags } from './flags';
import { printError, printJson, printLines } from './output';
import { hasteFor } from './running';

// Where a solution goes: to standard output, into a figure, and into an export.

export interface OutputFlags extends PlanningOptions, FigureFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly svg?: string;
  readonly export?: string;
}

export function withOutputs(command: Command): Command {
  return withFigure(withPlanOutput(withFlags(command, 'Output:', namesIn(EXTRAS))), 'Output:')
    .option('--json', 'print the result as JSON')
    .option('--export <file>', 'also write the answer, as .csv, .json or .geojson', exportName)
    .option(
      '--svg <file>',
      'also draw the solution, as TikZ if the name ends in .tex; a figure of that name is replaced',
    )
    .option('--force', 'let --export replace a file, and --svg one that is not a figure');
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
  checkFigureFile(input, svg, { force });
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
  const marking = {
    chosen: findSites(reading, report),
    reach: description,
    caption: captionText(description),
  };
  await writeFigure(input, svg, flags, reading, marking);
}
