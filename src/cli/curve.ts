import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import { totalWeight } from '../graph/domination';
import { type Answer, progressText } from '../questions/questions';
import { proofText, readingLines, reasonText, shareText } from '../report/wording';
import { tableLines } from './answer-text';
import { answerFor, type LimitFlags, withLimits, withPlanOutput } from './asking';
import { withConstraints } from './edge-lists';
import { withFlags, withQuestion } from './flags';
import { underPlan, withInputs } from './input';
import { printJson, printLines } from './output';

interface CurveFlags extends LimitFlags {
  readonly json?: boolean;
}

export function addCurveCommand(program: Command): void {
  const command = program
    .command('curve')
    .description('find the best value for every k up to some, or for amounts up to a budget')
    .option('--json', 'print the result as JSON');
  withFlags(withConstraints(withQuestion(withPlanOutput(command), 'curve')), 'Solving:', ['threads', 'seed']);
  withInputs(withLimits(command)).action(
    underPlan((file, flags: CurveFlags) =>
      answerFor(file, flags, { kind: 'curve' }, (reading, answer) =>
        flags.json ? printJson(answer.report) : printCurve(reading, answer),
      ),
    ),
  );
}

function printCurve(reading: Reading, answer: Answer<'curve'>): void {
  const terms = answer.question;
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
