import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import { totalWeight } from '../graph/domination';
import { progressText } from '../questions/questions';
import { proofText, readingLines, reasonText, shareText } from '../report/wording';
import type { CurveQuestion } from '../solver/curve/find-curve';
import { tableLines } from './answer-text';
import { countingNumber } from './arguments';
import {
  answerUntilInterrupted,
  forEachGraph,
  type LimitFlags,
  termsFor,
  withLimits,
  withTermFlags,
} from './asking';
import { withConstraints } from './edge-lists';
import { withInputs } from './input';
import { printJson, printLines } from './output';

interface CurveFlags extends LimitFlags, CurveQuestion {
  readonly json?: boolean;
}

export function addCurveCommand(program: Command): void {
  const command = program
    .command('curve')
    .description('find the best value for every k up to some, or for amounts up to a budget')
    .option('--steps <count>', 'with --budget: how many amounts to solve for; 20 by default', countingNumber)
    .option('--json', 'print the result as JSON');
  withInputs(withLimits(withConstraints(withTermFlags(command, 'at the last point, the most')))).action(
    (file: string, flags: CurveFlags) => forEachGraph(file, flags, (reading) => curve(file, reading, flags)),
  );
}

async function curve(file: string, reading: Reading, flags: CurveFlags): Promise<void> {
  const terms = termsFor(file, reading, flags);
  const answer = await answerUntilInterrupted(
    reading,
    { kind: 'curve', ...terms, steps: flags.steps },
    flags,
  );
  if (flags.json) return printJson(answer.report);

  const { points, stats } = answer.report;
  const total = totalWeight(reading.graph);
  const rows = points.map((point) => [
    ...(terms.budget === undefined ? [] : [`${point.budget}`, `${point.cost}`]),
    `${point.k}`,
    `${point.value}`,
    shareText({ ...point, totalWeight: total }),
    `${point.bound}`,
    proofText(point),
  ]);
  printLines([
    ...tableLines(
      [...(terms.budget === undefined ? [] : ['Budget', 'Cost']), 'k', 'Value', 'Share', 'Bound', 'Proof'],
      rows,
    ),
    ...readingLines(reading.sentence),
    `${progressText(answer)}${stats.ending === 'proven' ? '' : reasonText(stats)}.`,
  ]);
}
