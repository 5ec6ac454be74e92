import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import { endingText, proofText, readingLines, shareText } from '../report/wording';
import { totalWeight } from '../graph/domination';
import type { CurveResult } from '../solver/curve/curve-task';
import { startTask } from '../worker/start-solve';
import type { TaskOutcome } from '../worker/task-supervisor';
import { wholeNumber } from './arguments';
import { withInputs } from './input';
import { budgetFor, forEachGraph, type LimitFlags, runUntilInterrupted, withLimits } from './limits';
import { printJson, printLines } from './output';
import { tableLines } from './table';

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
  withInputs(withLimits(command)).action((file: string, flags: CurveFlags) =>
    forEachGraph(file, flags, (reading) => curve(file, reading, flags)),
  );
}

async function curve(file: string, reading: Reading, flags: CurveFlags): Promise<void> {
  const k = budgetFor(file, reading, flags.k);
  const outcome = await runUntilInterrupted<TaskOutcome<CurveResult>>(
    flags,
    (onProgress) => startTask('curve', reading.graph, { k }, flags, onProgress),
    provenText,
  );
  const { result, stats } = outcome;
  const isProven = result.points.every((point) => point.optimal);
  if (flags.json)
    return printJson({
      ...result,
      stats: { ...stats, ...(isProven && { ending: 'proven' }) },
      reading: reading.sentence,
    });

  const total = totalWeight(reading.graph);
  const rows = result.points.map((point) => {
    const standing = { ...point, totalWeight: total };
    return [`${point.k}`, `${point.value}`, shareText(standing), `${point.bound}`, proofText(standing)];
  });
  const reason = isProven || !stats.ending ? '' : `: ${endingText(stats.ending)}`;
  printLines([
    ...tableLines(['k', 'Value', 'Share', 'Bound', 'Proof'], rows),
    ...readingLines(reading.sentence),
    `${provenText(outcome)}${reason}.`,
  ]);
}

function provenText({ result: { points } }: TaskOutcome<CurveResult>): string {
  return `${points.filter((point) => point.optimal).length} of ${points.length} budgets proven`;
}
