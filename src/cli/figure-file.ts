import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import type { Reading } from '../formats/reading';
import { type Answer, describeAnswer, type SolutionKindName } from '../questions/questions';
import { findEdges } from '../report/solve-report';
import { checkDestination, type DestinationFlags, writeFailure, writeLines } from './destination';
import { ExitStatus, Failure } from './failure';

export interface FigureFlags {
  readonly svg?: string;
  readonly force?: boolean;
}

const HEAD_LENGTH = 4096;

export function withFigure(command: Command): Command {
  return command
    .option('--svg <file>', 'also draw the solution; an SVG of that name is replaced')
    .option('--force', 'let --svg replace a file that is not an SVG');
}

/** Refuses a figure that could not be written, so that no solve is spent on it. */
export function checkFigureFile(input: string, { svg, force }: FigureFlags): void {
  if (svg === undefined || svg === '-') return;
  if (svg === '') throw new Failure('--svg needs the name of a file.', ExitStatus.BadUsage);
  try {
    checkDestination(input, destinationOf(svg, force));
  } catch (error) {
    throw writeFailure(svg, error);
  }
}

export async function writeFigure(
  input: string,
  { svg, force }: FigureFlags,
  reading: Reading,
  answer: Answer<SolutionKindName>,
): Promise<void> {
  if (svg === undefined) return;
  const { solutionSvg } = await import('./solution-figure');
  const text = solutionSvg(
    reading,
    findEdges(reading, answer.report.edges),
    describeAnswer(answer),
  ).trimEnd();
  await writeLines(input, destinationOf(svg, force), [text]);
}

function destinationOf(svg: string, force?: boolean): DestinationFlags {
  return { output: svg, force: force || isSvg(svg) };
}

/** Goes by the first element, since a name proves nothing. */
function isSvg(file: string): boolean {
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  const head = Buffer.alloc(HEAD_LENGTH);
  const descriptor = openSync(file, 'r');
  try {
    const text = head.toString('utf8', 0, readSync(descriptor, head));
    return /^\s*<svg[\s>/]/.test(text.replace(/<!--.*?-->|<[?!][^>]*>/gs, ''));
  } finally {
    closeSync(descriptor);
  }
}
