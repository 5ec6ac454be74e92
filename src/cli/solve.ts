import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Question } from '../questions/questions';
import { parseShare } from '../questions/target';
import { type Algorithm, ALGORITHMS, DEFAULT_SETTINGS } from '../solver/settings';
import { solutionLines } from './answer-text';
import { wholeNumber } from './arguments';
import { answerUntilInterrupted, budgetFor, forEachGraph, type LimitFlags, withLimits } from './asking';
import { ExitStatus, Failure } from './failure';
import { checkFigureFile, type FigureFlags, withFigure, writeFigure } from './figure-file';
import { withInputs } from './input';
import { printJson, printLines } from './output';
import { readEliminationOrder } from './td-file';

interface SolveFlags extends LimitFlags, FigureFlags {
  readonly k?: number;
  readonly target?: number;
  readonly algorithm: Algorithm;
  readonly threads: number;
  readonly td?: string;
  readonly json?: boolean;
}

export function addSolveCommand(program: Command): void {
  const { algorithm, threads } = DEFAULT_SETTINGS;
  const target = new Option(
    '--target <share>',
    'instead of k: the fewest edges that dominate this share, such as 90%',
  );
  const command = program
    .command('solve')
    .description('choose at most k edges so that the edges touching them weigh the most')
    .option('-k <count>', "the most edges to choose; by default the file's 'k =' line", wholeNumber)
    .addOption(target.argParser(share).conflicts(['k', 'td']))
    .option('--json', 'print the result as JSON');
  withFigure(command)
    .optionsGroup('Solving:')
    .addOption(new Option('--algorithm <name>', 'how to solve').choices(ALGORITHMS).default(algorithm))
    .option('--td <file>', 'solve on this tree decomposition, in PACE format')
    .option('--threads <count>', 'the most threads to use; 0 goes by the core count', wholeNumber, threads);
  withInputs(withLimits(command)).action(solve);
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
  if (flags.svg === '-' && flags.json) {
    throw new Failure('--svg - and --json cannot share standard output.', ExitStatus.BadUsage);
  }
  checkFigureFile(file, flags);
  await forEachGraph(file, flags, async (reading) => {
    const question: Question<'budget' | 'target'> =
      target === undefined
        ? { kind: 'budget', k: budgetFor(file, reading, flags.k) }
        : { kind: 'target', share: target };
    const order = td === undefined ? undefined : await readEliminationOrder(td, reading);
    const answer = await answerUntilInterrupted(reading, question, { ...flags, order });
    if (flags.json) printJson(answer.report);
    else if (flags.svg !== '-') printLines(solutionLines(answer));
    await writeFigure(file, flags, reading, answer);
  });
}
