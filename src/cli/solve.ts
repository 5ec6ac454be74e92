import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Reading } from '../formats/reading';
import { reportSolution, reportTarget, type SolveReport } from '../report/solve-report';
import { proofText } from '../report/wording';
import { parseShare } from '../solver/curve/share';
import type { TargetResult } from '../solver/curve/target-task';
import { type Algorithm, ALGORITHMS, DEFAULT_OPTIONS } from '../solver/options';
import type { Solution } from '../solver/solution';
import { startSolve, startTask } from '../worker/start-solve';
import type { TaskOutcome } from '../worker/task-supervisor';
import { wholeNumber } from './arguments';
import { ExitStatus, Failure } from './failure';
import { checkFigureFile, type FigureFlags, withFigure, writeFigure } from './figure-file';
import { withInputs } from './input';
import { budgetFor, forEachGraph, type LimitFlags, runUntilInterrupted, withLimits } from './limits';
import { printJson, printLines } from './output';
import { solutionLines } from './solution-text';
import { readEliminationOrder } from './td-file';

interface SolveFlags extends LimitFlags, FigureFlags {
  readonly k?: number;
  readonly target?: number;
  readonly algorithm: Algorithm;
  readonly threads: number;
  readonly td?: string;
  readonly json?: boolean;
}

interface Answer {
  readonly chosen: readonly number[];
  readonly report: SolveReport;
}

export function addSolveCommand(program: Command): void {
  const { algorithm, threads } = DEFAULT_OPTIONS;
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
    const { chosen, report } = await (target === undefined
      ? solveForBudget(file, reading, flags)
      : solveForShare(reading, target, flags));
    if (flags.json) printJson(report);
    else if (flags.svg !== '-') printLines(solutionLines(report));
    await writeFigure(file, flags, reading, chosen, report);
  });
}

async function solveForBudget(file: string, reading: Reading, flags: SolveFlags): Promise<Answer> {
  const { algorithm, timeLimit, memoryLimit, threads, td } = flags;
  const k = budgetFor(file, reading, flags.k);
  const order = td === undefined ? undefined : await readEliminationOrder(td, reading);
  const request = { k, algorithm, timeLimit, memoryLimit, threads, order };
  const solution = await runUntilInterrupted<Solution>(
    flags,
    (onProgress) => startSolve(reading.graph, request, onProgress),
    (soFar) => `value ${soFar.value}, bound ${soFar.bound}, ${proofText(soFar)}`,
  );
  return { chosen: solution.edges, report: reportSolution(reading, solution) };
}

async function solveForShare(reading: Reading, share: number, flags: SolveFlags): Promise<Answer> {
  const outcome = await runUntilInterrupted<TaskOutcome<TargetResult>>(
    flags,
    (onProgress) => startTask('target', reading.graph, { share }, flags, onProgress),
    ({ result }) => `${result.k} edges suffice, at least ${result.target.leastK} are needed`,
  );
  return { chosen: outcome.result.edges, report: reportTarget(reading, outcome) };
}
