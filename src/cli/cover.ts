import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import { checkCover, type CoverOutcome, type CoverReport, reportCover } from '../report/cover-report';
import { counted, endingText, percentText, readingLines } from '../report/wording';
import type { CoverRequest } from '../solver/cover/request';
import { startTask } from '../worker/start-solve';
import { countingNumber, positiveNumber } from './arguments';
import { withInputs } from './input';
import { forEachGraph, type LimitFlags, runUntilInterrupted, withLimits } from './limits';
import { printJson, printLines } from './output';
import { edgeTable } from './solution-text';

interface CoverFlags extends LimitFlags, CoverRequest {
  readonly json?: boolean;
}

export function addCoverCommand(program: Command): void {
  const command = program
    .command('cover')
    .description('find the fewest edges that dominate every edge')
    .option(
      '--radius <steps>',
      'how far a chosen edge dominates; 1 is the edges that touch it',
      countingNumber,
      1,
    )
    .option('--epsilon <share>', 'settle for at most 1 + this times the fewest edges', positiveNumber)
    .option('--json', 'print the result as JSON');
  withInputs(withLimits(command)).action((file: string, flags: CoverFlags) =>
    forEachGraph(file, flags, (reading) => cover(reading, flags)),
  );
}

async function cover(reading: Reading, flags: CoverFlags): Promise<void> {
  const request = { radius: flags.radius, epsilon: flags.epsilon };
  checkCover(reading, request);
  const outcome = await runUntilInterrupted<CoverOutcome>(
    flags,
    (onProgress) => startTask('cover', reading.graph, request, flags, onProgress),
    ({ result }) => `size ${result.edges.length}, bound ${result.bound}`,
  );
  const report = reportCover(reading, request, outcome);
  if (flags.json) return printJson(report);
  const { size, radius } = report;
  const within = radius === 1 ? '' : ` within radius ${radius}`;
  printLines([
    ...edgeTable(report),
    ...readingLines(report.reading),
    `${counted(size, 'edge')} ${size === 1 ? 'dominates' : 'dominate'} every edge${within}.`,
    verdict(report, request),
  ]);
}

function verdict({ size, bound, optimal, stats }: CoverReport, { epsilon }: CoverRequest): string {
  if (optimal) return 'Proven optimal.';
  const least = `No cover has fewer than ${counted(bound, 'edge')}.`;
  if (epsilon !== undefined && size <= (1 + epsilon) * bound) {
    return `Proven within ${percentText(epsilon)} of the fewest. ${least}`;
  }
  return `Not proven${stats.ending ? `: ${endingText(stats.ending)}` : ''}. ${least}`;
}
