// The commands whose answer is a set of edges.
import { type Command, Option } from 'commander';
import { solvedKind } from '../plan/under-plan';
import type { SolutionKindName } from '../questions/questions';
import { answerFor, type Asking, type LimitFlags, withLimits } from './asking';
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
  readonly start?: string[];
  readonly startEdge?: string[];
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('choose at most k edges so that the edges touching them weigh the most');
  withConstraints(withOutputs(withQuestion(command, 'budget', 'target')));
  withStart(withFlags(command, 'Solving:', ['algorithm', 'threads', 'seed'])).addOption(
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
    .option(
      '--edges <file>',
      "the placement: ids or two ends a line, or an exported or another solver's solution",
      collected,
    )
    .option('--site, --edge <name>', "one site of the placement: an id, or 'a -- b'", collected);
  withFlags(withConstraints(withOutputs(command)), 'Solving:', ['threads', 'seed']);
  withInputs(withLimits(command)).action(
    underPlan((file, flags: SolveFlags) => solve('evaluation', file, flags)),
  );
}

export function addCoverCommand(program: Command): void {
  const command = program.command('cover').description('find the fewest edges that dominate every edge');
  withStart(
    withFlags(withConstraints(withOutputs(withQuestion(command, 'cover'))), 'Solving:', ['threads', 'seed']),
  );
  withInputs(withLimits(command)).action(underPlan((file, flags: SolveFlags) => solve('cover', file, flags)));
}

async function solve(kind: SolutionKindName, file: string, flags: SolveFlags): Promise<void> {
  const { algorithm = 'auto', td } = flags;
  if (kind === 'target' && algorithm !== 'auto')
    throw new Failure('--target works with --algorithm auto only.', ExitStatus.BadUsage);
  if (td !== undefined && (algorithm === 'mip' || algorithm === 'greedy'))
    throw new Failure(`--algorithm ${algorithm} has no use for --td.`, ExitStatus.BadUsage);
  checkOutputs(file, flags);

  const { edges, edge, start, startEdge } = flags;
  const given: Asking<SolutionKindName>['given'] = async (reading) => ({
    edges: (edges ?? edge) && (await readEdges(reading, 'edges', flags, edges, edge)),
    start: (start ?? startEdge) && (await readEdges(reading, 'edges', flags, start, startEdge)),
    eliminationOrder: td === undefined ? undefined : await readEliminationOrder(td, reading),
  });
  const needsGraph = (edges ?? edge ?? start ?? startEdge ?? td) !== undefined;
  await answerFor(file, flags, { kind, ...(needsGraph && { given }) }, (reading, answer) =>
    outputSolution(file, flags, reading, answer),
  );
}

function withStart(command: Command): Command {
  return command
    .option(
      '--start <file>',
      "go on from these sites: a list, or an exported or another solver's solution",
      collected,
    )
    .option('--start-site, --start-edge <name>', "one site of the start: an id, or 'a -- b'", collected);
}
