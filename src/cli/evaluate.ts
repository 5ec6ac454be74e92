import type { Command } from 'commander';
import type { Reach } from '../graph/edge-reach';
import { pickReach, withTerms } from '../graph/terms';
import {
  answerUntilInterrupted,
  forEachGraph,
  type LimitFlags,
  withLimits,
  withReach,
  withThreads,
} from './asking';
import { collected, readEdges, withConstraints } from './edge-lists';
import { ExitStatus, Failure } from './failure';
import { withInputs } from './input';
import { checkOutputs, type OutputFlags, outputSolution, withOutputs } from './solution-output';

interface EvaluateFlags extends LimitFlags, OutputFlags, Reach {
  readonly edges?: string[];
  readonly edge?: string[];
}

export function addEvaluateCommand(program: Command): void {
  const command = program
    .command('evaluate')
    .description('score a given placement, beside the best that as many edges could do')
    .option('--edges <file>', 'the placement: ids or two ends a line, or an exported solution', collected)
    .option('--edge <name>', "one edge of the placement: a link's id, or 'a -- b'", collected);
  withInputs(withLimits(withThreads(withConstraints(withOutputs(withReach(command)))))).action(evaluate);
}

async function evaluate(file: string, flags: EvaluateFlags): Promise<void> {
  if (!flags.edges && !flags.edge) throw new Failure('No placement: give --edges FILE.', ExitStatus.BadUsage);
  checkOutputs(file, flags);
  await forEachGraph(file, flags, async (reading) => {
    const edges = await readEdges(reading, flags.edges, flags.edge);
    const answer = await answerUntilInterrupted(
      reading,
      { kind: 'evaluation', edges, ...pickReach(withTerms(reading.terms, flags)) },
      flags,
    );
    await outputSolution(file, flags, reading, answer);
  });
}
