import { type Command, Option } from 'commander';
import { firstError } from '../formats/reading';
import { graphLines, WRITERS } from '../formats/writers';
import { lpLines } from '../formats/writers/lp';
import { pickTerms, TERM_NAMES, type Terms, withTerms } from '../options/terms';
import { termsUnder } from '../plan/under-plan';
import { checkedUnder } from '../questions/feasibility';
import { questionFor } from './asking';
import { checkDestination, type DestinationFlags, withDestination, writeLines } from './destination';
import { constrained, type ConstraintFlags, withConstraints } from './edge-lists';
import { Failure } from './failure';
import { withFlags } from './flags';
import { type InputFlags, labelOf, readInput, underPlan, withInput } from './input';
import { printError } from './output';

interface ConvertFlags extends InputFlags, DestinationFlags, Omit<ConstraintFlags, 'opened'>, Terms {
  readonly to: string;
}

const LP = 'lp';

export function addConvertCommand(program: Command): void {
  const format = new Option('--to <format>', 'the format to write; lp is the integer programme');
  const command = program
    .command('convert')
    .description('write a graph in another format')
    .addOption(format.choices([...WRITERS.map((writer) => writer.name), LP]).makeOptionMandatory());
  withInput(withConstraints(withFlags(withDestination(command), 'Question:', TERM_NAMES))).action(
    underPlan(convert),
  );
}

async function convert(file: string, flags: ConvertFlags): Promise<void> {
  checkDestination(file, flags);
  const read = await readInput(file, flags);
  const error = firstError(read);
  if (error)
    throw new Failure(`${labelOf(file)} is not converted: its first error is on line ${error.line}.`);
  const { reading } = await constrained(read, flags);
  if (flags.to === LP) {
    const terms = pickTerms(questionFor('budget', file, reading, flags));
    return writeLines(file, flags, lpLines(checkedUnder(reading, terms), terms));
  }
  const { lines, losses } = graphLines(
    { ...reading, terms: withTerms(termsUnder(flags.opened, reading.terms), flags) },
    flags.to,
  );
  for (const loss of losses) printError(`${labelOf(file)}: warning: ${loss}`);
  await writeLines(file, flags, lines);
}
