import type { Command } from 'commander';
import { firstError, type Problem, type Reading } from '../formats/reading';
import type { TdReading } from '../formats/td-reader';
import { totalWeight } from '../graph/domination';
import { widthOf } from '../graph/tree-decomposition';
import { overviewOf } from '../report/overview';
import { overviewLines } from '../report/overview-text';
import { counted, readingLines } from '../report/wording';
import { ExitStatus } from './failure';
import { type InputFlags, labelOf, readInput, underPlan, withInputs } from './input';
import { printJson, printLines } from './output';
import { messageWithFlags } from './problems';
import { sweep } from './sweep';
import { readTdFile, refusalText } from './td-file';

interface CheckFlags extends InputFlags {
  readonly json?: boolean;
  readonly td?: string;
  readonly stats?: boolean;
}

interface CheckedTd extends TdReading {
  readonly file: string;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('read a graph, and report its size and problems')
    .option('--td <file>', 'also check that this PACE .td file is a tree decomposition of the graph')
    .option('--stats', 'also report its components, degrees, weights and attributes')
    .option('--json', 'print the report as JSON');
  withInputs(command).action(
    underPlan(async (file, flags: CheckFlags) => {
      if (flags.each) return sweep(file, flags, (reading) => Promise.resolve(eachReport(reading, flags)));
      await check(file, await readInput(file, flags), flags);
    }),
  );
}

function eachReport(reading: Reading, { stats }: CheckFlags): object {
  const error = firstError(reading);
  if (error) process.exitCode = ExitStatus.BadInput;
  return { ...jsonReport(reading), ...(stats && !error && overviewOf(reading)) };
}

async function check(file: string, reading: Reading, flags: CheckFlags): Promise<void> {
  const error = firstError(reading);
  // Against a part of the graph, a verdict on the decomposition would mean nothing.
  const td =
    flags.td === undefined || error
      ? undefined
      : { file: flags.td, ...(await readTdFile(flags.td, reading)) };
  if (error || (td && !td.decomposition)) process.exitCode = ExitStatus.BadInput;

  const overview = flags.stats && !error ? overviewOf(reading) : undefined;
  if (flags.json) printJson({ ...jsonReport(reading, td), ...overview });
  else
    printLines([
      graphVerdict(file, reading),
      ...readingLines(error ? undefined : reading.sentence),
      ...(td ? [tdVerdict(td)] : []),
      ...(overview ? overviewLines(overview) : []),
    ]);
}

function jsonReport({ format, sentence, graph, problems }: Reading, td?: CheckedTd): object {
  const brief = (problem: Problem): object => {
    const { line, column, severity, code, choices, option } = problem;
    return { line, column, severity, message: messageWithFlags(problem), code, choices, option };
  };
  const tdProblems = td?.problems.map((problem) => ({ file: labelOf(td.file), ...brief(problem) })) ?? [];
  const found = td?.decomposition;
  return {
    format,
    reading: sentence,
    vertexCount: graph.vertexCount,
    edgeCount: graph.edgeCount,
    totalWeight: totalWeight(graph),
    problems: [...problems.map(brief), ...tdProblems],
    decomposition:
      td &&
      (found ? { valid: true, width: widthOf(found), bagCount: found.tree.vertexCount } : { valid: false }),
  };
}

function graphVerdict(file: string, reading: Reading): string {
  const { format, graph } = reading;
  const error = firstError(reading);
  if (error) return `${labelOf(file)}: not a valid graph; the first error is on line ${error.line}`;
  const size = `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(graph.edgeCount, 'edge')}`;
  return `${labelOf(file)}: ${size}, total weight ${totalWeight(graph)} (format: ${format})`;
}

function tdVerdict(td: CheckedTd): string {
  const { file, decomposition } = td;
  if (!decomposition) return refusalText(file, td);
  const bags = counted(decomposition.tree.vertexCount, 'bag');
  return `${labelOf(file)}: a tree decomposition of width ${widthOf(decomposition)}, with ${bags}`;
}
