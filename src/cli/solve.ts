// The commands whose answer is a set of edges.
import { type Command, Option } from 'commander';
import { solvedKind } from '../plan/under-plan';
import type { SolutionKindName } from '../questions/questions';
import { answerUntilInterrupted, forEachGraph, type LimitFlags, questionFor, withLimits } from './asking';
import { collected, readEdges, withConstraints } from './edge-lists';
import { ExitStatus, Failure } from './failure';
import { withFlags, withQuestion } from './flags';
import { underPlan, withInputs } from './input';
import { checkOutputs, type OutputFlags, outputSolution, withOutputs } from './solution-output';
import { readEliminationOrder } from './td-file';

interface SolveFlags extends LimitFlags, OutputFlags {
  readonly td?: string;
  readonly edges?: string[];
  readonly edge?: string[];
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('choose at most k edges so that the edges touching them weigh the most');
  withConstraints(withOutputs(withQuestion(command, 'budget', 'target')));
  withFlags(command, 'Solving:', ['algorithm', 'threads']).addOption(
    new Option('--td <file>', 'solve on this tree decomposition, in PACE format').conflicts('share'),
  );
  withInputs(withLimits(command)).action(
    underPlan((file, flags: SolveFlags) => solve(solvedKind({ ...flags }, flags.opened), file, flags)),
  );
}

export function addEvaluateCommand(program: Command): void {
  const command = program
    .command('evaluate')
    .description('score a given placement, beside the best that as many edges could do');
  withQuestion(command, 'evaluation')
    .option('--edges <file>', 'the placement: ids or two ends a line, or an exported solution', collected)
    .option('--site, --edge <name>', "one site of the placement: an id, or 'a -- b'", collected);
  withFlags(withConstraints(withOutputs(command)), 'Solving:', ['threads']);
  withInputs(withLimits(command)).action(
    underPlan((file, flags: SolveFlags) => solve('evaluation', file, flags)),
  );
}

export function addCoverCommand(program: Command): void {
  const command = program.command('cover').description('find the fewest edges that dominate every edge');
  withInputs(withLimits(withConstraints(withOutputs(withQuestion(command, 'cover'))))).action(
    underPlan((file, flags: SolveFlags) => solve('cover', file, flags)),
  );
}

async function solve(kind: SolutionKindName, file: string, flags: SolveFlags): Promise<void> {
  const { algorithm = 'auto', td } = flags;
  if (kind === 'target' && algorithm !== 'auto')
    throw new Failure('--target works with --algorithm auto only.', ExitStatus.BadUsage);
  if (td !== undefined && (algorithm === 'mip' || algorithm === 'greedy'))
    throw new Failure(`--algorithm ${algorithm} has no use for --td.`, ExitStatus.BadUsage);
  checkOutputs(file, flags);

  await forEachGraph(file, flags, async (reading) => {
    const edges =
      (flags.edges ?? flags.edge) && (await readEdges(reading, 'edges', flags, flags.edges, flags.edge));
    const given = { ...flags, edges };
    const question = questionFor(kind, file, reading, given);
    const eliminationOrder = td === undefined ? undefined : await readEliminationOrder(td, reading);
    const answer = await answerUntilInterrupted(reading, question, { ...flags, eliminationOrder });
    await outputSolution(file, flags, reading, answer);
    return answer;
  });
}
