import type { Command } from 'commander';
import { tdLines } from '../formats/td-writer';
import { widthOf } from '../graph/tree-decomposition';
import { endingText } from '../report/wording';
import { type LimitFlags, questionFor, readForSolving, withLimits } from './asking';
import { checkDestination, type DestinationFlags, withDestination, writeLines } from './destination';
import { underPlan, withInput } from './input';
import { printError } from './output';
import { answerUntilInterrupted } from './running';

export function addDecomposeCommand(program: Command): void {
  const command = program.command('decompose').description('write a tree decomposition, as PACE .td');
  withInput(withLimits(withDestination(command))).action(underPlan(decompose));
}

async function decompose(file: string, flags: LimitFlags & DestinationFlags): Promise<void> {
  checkDestination(file, flags);
  const reading = await readForSolving(file, flags);
  const { result, stats } = (
    await answerUntilInterrupted(reading, questionFor('decomposition', file, reading, flags), flags)
  ).run;
  if (stats.ending && stats.ending !== 'exhausted') {
    printError(`warning: The search ended early, at width ${widthOf(result)}: ${endingText(stats.ending)}.`);
  }
  await writeLines(file, flags, tdLines(reading, result));
}
