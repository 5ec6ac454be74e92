import type { Command } from 'commander';
import type { CoverQuestion } from '../solver/cover/question';
import { countingNumber, positiveNumber } from './arguments';
import { answerUntilInterrupted, forEachGraph, type LimitFlags, withLimits } from './asking';
import { withConstraints } from './edge-lists';
import { withInputs } from './input';
import { checkOutputs, type OutputFlags, outputSolution, withOutputs } from './solution-output';

type CoverFlags = LimitFlags & OutputFlags & Partial<CoverQuestion>;

export function addCoverCommand(program: Command): void {
  const command = program
    .command('cover')
    .description('find the fewest edges that dominate every edge')
    .option(
      '--radius <steps>',
      'how far a chosen edge dominates; 1 is the edges that touch it',
      countingNumber,
    )
    .option('--epsilon <share>', 'settle for at most 1 + this times the fewest edges', positiveNumber);
  withInputs(withLimits(withConstraints(withOutputs(command)))).action(cover);
}

async function cover(file: string, flags: CoverFlags): Promise<void> {
  checkOutputs(file, flags);
  await forEachGraph(file, flags, async (reading) => {
    const { radius = reading.terms.radius ?? 1, epsilon } = flags;
    await outputSolution(
      file,
      flags,
      reading,
      await answerUntilInterrupted(reading, { kind: 'cover', radius, epsilon }, flags),
    );
  });
}
