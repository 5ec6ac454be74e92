import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import { totalWeight } from '../graph/domination';
import { progressText } from '../questions/questions';
import { proofText, readingLines, reasonText, shareText } from '../report/wording';
import { tableLines } from './answer-text';
import { wholeNumber } from './arguments';
import { answerUntilInterrupted, budgetFor, forEachGraph, type LimitFlags, withLimits } from './asking';
import { withConstraints } from './edge-lists';
import { withInputs } from './input';
import { printJson, printLines } from './output';

interface CurveFlags extends LimitFlags {
  readonly k?: number;
  readonly json?: boolean;
}

export function addCurveCommand(program: Command): void {
  const command = program
    .command('curve')
    .description('find the best value for every budget up to k')
    .option('-k <count>', "the largest budget; by default the file's 'k =' line", wholeNumber)
    .option('--json', 'print the result as JSON');
  withInputs(withLimits(withConstraints(command))).action((file: string, flags: CurveFlags) =>
    forEachGraph(file, flags, (reading) => curve(file, reading, flags)),
  );
}

async function curve(file: string, reading: Reading, flags: CurveFlags): Promise<void> {
  const k = budgetFor(file, reading, flags.k);
  const answer = await answerUntilInterrupted(reading, { kind: 'curve', k }, flags);
  if (flags.json) return printJson(answer.report);

  const { points, stats } = answer.report;
  const total = totalWeight(reading.graph);
  const rows = points.map((point) => [
    `${point.k}`,
    `${point.value}`,
    shareText({ ...point, totalWeight: total }),
    `${point.bound}`,
    proofText(point),
  ]);
  printLines([
    ...tableLines(['k', 'Value', 'Share', 'Bound', 'Proof'], rows),
    ...readingLines(reading.sentence),
    `${progressText(answer)}${stats.ending === 'proven' ? '' : reasonText(stats)}.`,
  ]);
}
