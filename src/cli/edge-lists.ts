// The flags that name some of a graph's edges, in a file or one by one.
import type { Command } from 'commander';
import { readEdgeList } from '../formats/edge-list-file';
import { edgeFinderOf, listLineOf, withListedConstraints } from '../formats/edge-names';
import { firstError, type Reading } from '../formats/reading';
import { Failure } from './failure';
import { labelOf, readText } from './input';
import { printError } from './output';
import { printProblems } from './problems';

export interface ConstraintFlags {
  readonly require?: string[];
  readonly forbid?: string[];
  readonly requireEdge?: string[];
  readonly forbidEdge?: string[];
}

export const collected = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withConstraints(command: Command): Command {
  return command
    .optionsGroup('Constraints:')
    .option(
      '--require <file>',
      'always choose these edges: ids or two ends a line, or an exported solution',
      collected,
    )
    .option('--forbid <file>', 'never choose these edges', collected)
    .option('--require-edge <name>', "always choose this edge: a link's id, or 'a -- b'", collected)
    .option('--forbid-edge <name>', 'never choose this edge', collected);
}

/** The reading with the edges that the flags require and forbid. */
export async function constrained(reading: Reading, flags: ConstraintFlags): Promise<Reading> {
  const result = withListedConstraints(reading, {
    require: await readEdges(reading, flags.require, flags.requireEdge),
    forbid: await readEdges(reading, flags.forbid, flags.forbidEdge),
  });
  const clash = firstError(result);
  if (clash) throw new Failure(clash.message);
  return result;
}

/** The edges of some lists and some names, as lines that each name one. It prints every fault of a list. */
export async function readEdges(
  reading: Reading,
  files: string[] = [],
  names: string[] = [],
): Promise<string[]> {
  const lists: (readonly number[])[] = [];
  for (const file of files) {
    const { edges, problems } = readEdgeList(await readText(file), reading);
    printProblems(labelOf(file), problems);
    if (problems.length > 0)
      throw new Failure(
        `${labelOf(file)} is no list of the graph's edges: its first error is on line ${problems[0].line}.`,
      );
    if (edges.length === 0) printError(`${labelOf(file)}: warning: This list has no edges.`);
    lists.push(edges);
  }
  for (const found of names.map((name) => edgeFinderOf(reading).named(name))) {
    if ('fault' in found) throw new Failure(found.fault);
    lists.push(found.edges);
  }
  return [...new Set(lists.flat())].map((edge) => listLineOf(reading, edge));
}
