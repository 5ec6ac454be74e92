import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import type { CoverQuestion } from '../solver/cover/question';
import { solutionLines } from './answer-text';
import { countingNumber, positiveNumber } from './arguments';
import { answerUntilInterrupted, forEachGraph, type LimitFlags, withLimits } from './asking';
import { withInputs } from './input';
import { printJson, printLines } from './output';

interface CoverFlags extends LimitFlags, CoverQuestion {
  readonly json?: boolean;
}

export function addCoverCommand(program: Command): void {
  const command = program
    .command('cover')
    .description('find the fewest edges that dominate every edge')
    .option(
      '--radius <steps>',
      'how far a chosen edge dominates; 1 is the edges that touch it',
      countingNumber,
      1,
    )
    .option('--epsilon <share>', 'settle for at most 1 + this times the fewest edges', positiveNumber)
    .option('--json', 'print the result as JSON');
  withInputs(withLimits(command)).action((file: string, flags: CoverFlags) =>
    forEachGraph(file, flags, (reading) => cover(reading, flags)),
  );
}

async function cover(reading: Reading, flags: CoverFlags): Promise<void> {
  const answer = await answerUntilInterrupted(
    reading,
    { kind: 'cover', radius: flags.radius, epsilon: flags.epsilon },
    flags,
  );
  if (flags.json) printJson(answer.report);
  else printLines(solutionLines(answer));
}
