import { type Command, Option } from 'commander';
import { firstError } from '../formats/reading';
import { markingUnder } from '../plan/marking';
import { type DestinationFlags, withDestination } from './destination';
import { collected, constrained, type ConstraintFlags, readEdges, withConstraints } from './edge-lists';
import { ExitStatus, Failure } from './failure';
import { checkFigureFile, type FigureFlags, languageOf, withFigure, writeFigure } from './figure-output';
import { withQuestion } from './flags';
import { type InputFlags, labelOf, readInput, underPlan, withInput } from './input';

interface DrawFlags extends InputFlags, DestinationFlags, FigureFlags, Omit<ConstraintFlags, 'opened'> {
  readonly edges?: string[];
  readonly edge?: string[];
}

export function addDrawCommand(program: Command): void {
  const command = program.command('draw').description('draw a graph as SVG or TikZ, without solving it');
  withFigure(withDestination(command), 'Figure:')
    .addOption(
      new Option('--to <format>', "the format, if the output's ending does not say it").choices([
        'svg',
        'tikz',
      ]),
    )
    .option('--edges <file>', 'mark these sites: ids or two ends a line, or an exported solution', collected)
    .option('--site, --edge <name>', "mark this site: an id, or 'a -- b'", collected);
  withInput(withConstraints(withQuestion(command, 'evaluation'))).action(underPlan(draw));
}

async function draw(file: string, flags: DrawFlags): Promise<void> {
  const { output = '-', to } = flags;
  const named = languageOf(output);
  if (output !== '-' && !(named ?? to))
    throw new Failure(
      `${output} must end in .svg or .tex, or else --to must say which it is.`,
      ExitStatus.BadUsage,
    );
  if (named && to && named !== to)
    throw new Failure(`--to ${to} does not fit the name ${output}.`, ExitStatus.BadUsage);
  checkFigureFile(file, output, flags);
  const read = await readInput(file, flags);
  const error = firstError(read);
  if (error) throw new Failure(`${labelOf(file)} is not drawn: its first error is on line ${error.line}.`);
  const { reading } = await constrained(read, flags);
  const edges =
    (flags.edges ?? flags.edge) && (await readEdges(reading, 'edges', flags, flags.edges, flags.edge));
  await writeFigure(file, output, flags, reading, markingUnder(flags.opened, reading, { ...flags, edges }));
}
