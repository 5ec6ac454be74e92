import type { Choice, Problem, ReadOptions } from '../formats/reading';
import { flagOf } from '../options/table';
import { withAdvice } from '../report/reading-options';
import { flagWords, shellLine } from '../report/shell-words';
import { printError } from './output';

/** So many choices fit into a message. */
const FEW_CHOICES = 3;

/** Prints a file's problems, and once for each kind what the flags that settle it would do. */
export function printProblems(label: string, problems: readonly Problem[]): void {
  const offered = new Set<string>();
  for (const problem of problems) {
    const { line, column, severity, code, choices = [] } = problem;
    printError(`${label}:${line}:${column}: ${severity}: ${messageWithFlags(problem)}`);
    if (choices.length < 2 || severity === 'notice' || offered.has(code)) continue;
    printChoices(choices);
    offered.add(code);
  }
}

export function messageWithFlags(problem: Problem): string {
  const { choices = [], option } = problem;
  if (option)
    return withAdvice(problem, option === 'graph' ? ['--each', '--graph N'] : [`--${flagOf(option)}`]);
  const flags = choices.map(({ options }) => flagsOf(options));
  return withAdvice(
    problem,
    flags.length > FEW_CHOICES ? [flags[0], `one of ${flags.length - 1} other choices`] : flags,
  );
}

function printChoices(choices: readonly Choice[]): void {
  const flags = choices.map(({ options }) => flagsOf(options));
  const width = flags.reduce((widest, { length }) => Math.max(widest, length), 0);
  choices.forEach(({ label, sample }, at) =>
    printError(`  ${flags[at].padEnd(width)}  ${label}${sample ? `  (${sample})` : ''}`),
  );
}

function flagsOf(options: ReadOptions): string {
  return shellLine(flagWords(options), process.platform);
}
