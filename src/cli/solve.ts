import { type Command, InvalidArgumentError, Option } from 'commander';
import { pickReach, type Terms, withTerms } from '../graph/terms';
import type { Question } from '../questions/questions';
import { parseShare } from '../questions/target';
import { requiredEdges } from '../solver/model/whole-instance';
import { type Algorithm, ALGORITHMS, DEFAULT_SETTINGS } from '../solver/settings';
import { wholeNumber } from './arguments';
import {
  answerUntilInterrupted,
  forEachGraph,
  type LimitFlags,
  termsFor,
  withLimits,
  withTermFlags,
  withThreads,
} from './asking';
import { withConstraints } from './edge-lists';
import { ExitStatus, Failure } from './failure';
import { withInputs } from './input';
import { checkOutputs, type OutputFlags, outputSolution, withOutputs } from './solution-output';
import { readEliminationOrder } from './td-file';

interface SolveFlags extends LimitFlags, OutputFlags, Terms {
  readonly add?: number;
  readonly target?: number;
  readonly algorithm: Algorithm;
  readonly threads: number;
  readonly td?: string;
}

export function addSolveCommand(program: Command): void {
  const { algorithm } = DEFAULT_SETTINGS;
  const target = new Option(
    '--target <share>',
    'instead of k: the fewest edges, or with costs the cheapest, that dominate this share, such as 90%',
  );
  const command = program
    .command('solve')
    .description('choose at most k edges so that the edges touching them weigh the most')
    .addOption(target.argParser(share).conflicts(['k', 'budget', 'td']))
    .addOption(
      new Option('--add <count>', 'instead of k: keep the required edges, and add so many')
        .argParser(wholeNumber)
        .conflicts(['k', 'target']),
    );
  withConstraints(withOutputs(withTermFlags(command)))
    .optionsGroup('Solving:')
    .addOption(new Option('--algorithm <name>', 'how to solve').choices(ALGORITHMS).default(algorithm))
    .option('--td <file>', 'solve on this tree decomposition, in PACE format');
  withInputs(withLimits(withThreads(command))).action(solve);
}

function share(text: string): number {
  const value = parseShare(text);
  if (value === undefined) throw new InvalidArgumentError('It must be a share from 0% to 100%.');
  return value;
}

async function solve(file: string, flags: SolveFlags): Promise<void> {
  const { target, algorithm, td } = flags;
  if (target !== undefined && algorithm !== 'auto') {
    throw new Failure('--target works with --algorithm auto only.', ExitStatus.BadUsage);
  }
  if (td !== undefined && (algorithm === 'mip' || algorithm === 'greedy')) {
    throw new Failure(`--algorithm ${algorithm} has no use for --td.`, ExitStatus.BadUsage);
  }
  checkOutputs(file, flags);

  await forEachGraph(file, flags, async (reading) => {
    const k = flags.add === undefined ? flags.k : requiredEdges(reading.graph).length + flags.add;
    const question: Question<'budget' | 'target'> =
      target === undefined
        ? { kind: 'budget', ...termsFor(file, reading, { ...flags, k }) }
        : { kind: 'target', share: target, ...pickReach(withTerms(reading.terms, flags)) };
    const eliminationOrder = td === undefined ? undefined : await readEliminationOrder(td, reading);
    const answer = await answerUntilInterrupted(reading, question, { ...flags, eliminationOrder });
    await outputSolution(file, flags, reading, answer);
  });
}
