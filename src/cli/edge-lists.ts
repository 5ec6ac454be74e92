// The flags that name some of a graph's edges, in a file or one by one.
import type { Command } from 'commander';
import type { Named } from '../formats/edge-names';
import { distinctLines, siteFinderOf, withListedConstraints } from '../formats/site-names';
import { asTable } from '../formats/joins/user-table';
import { type FileOptions, firstError, type ListedConstraints, type Reading } from '../formats/reading';
import { type ListOptions, readEdgeList } from '../formats/sites/edge-list-file';
import { splitPath } from '../formats/text-clues';
import type { SavedPlan } from '../plan/plan-file';
import { Failure } from './failure';
import { labelOf, readSource } from './input';
import { printError } from './output';
import { printProblems } from './problems';

export interface ConstraintFlags extends Pick<FileOptions, 'key' | 'sheet' | 'layer'> {
  readonly require?: string[];
  readonly forbid?: string[];
  readonly requireEdge?: string[];
  readonly forbidEdge?: string[];
  readonly opened?: SavedPlan;
}

export const collected = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withConstraints(command: Command): Command {
  return command
    .optionsGroup('Constraints:')
    .option(
      '--require <file>',
      'always choose these sites: ids or two ends a line, or a solution file',
      collected,
    )
    .option('--forbid <file>', 'never choose these sites', collected)
    .option('--require-site, --require-edge <name>', "always choose this site: an id, or 'a -- b'", collected)
    .option('--forbid-site, --forbid-edge <name>', 'never choose this site', collected);
}

/** The reading with the edges that the flags require and forbid, and those lists. A flag replaces the plan's list. */
export async function constrained(
  read: Reading,
  flags: ConstraintFlags,
): Promise<{ reading: Reading; lists: ListedConstraints }> {
  const listOf = async (
    name: 'require' | 'forbid',
    names: string[] | undefined,
  ): Promise<readonly string[] | undefined> =>
    (flags[name] ?? names) ? readEdges(read, name, flags, flags[name], names) : flags.opened?.options[name];
  const lists = {
    require: await listOf('require', flags.requireEdge),
    forbid: await listOf('forbid', flags.forbidEdge),
  };
  const reading = withListedConstraints(read, lists);
  // A plan's list may name an edge that is gone. To pass over it would be to answer another question.
  const fault = firstError(reading) ?? reading.problems.find(({ code }) => code === 'unknown-link');
  if (fault) throw new Failure(fault.message.replace('is passed over', 'is not in the network'));
  return { reading, lists };
}

/** The edges of some lists and some names, as lines that each name one. It prints every fault of a list. */
export async function readEdges(
  reading: Reading,
  purpose: ListOptions['purpose'],
  { key, sheet, layer }: Pick<FileOptions, 'key' | 'sheet' | 'layer'>,
  files: string[] = [],
  names: string[] = [],
): Promise<string[]> {
  const sites = reading.graph.vertexSites ? 'vertices' : 'edges';
  const all: (readonly Named[])[] = [];
  for (const { file, part } of files.map(splitPath)) {
    const source = asTable(await readSource(file, { sheet, layer, ...part, isTable: true }), part);
    const { names: listed, problems } = readEdgeList(source, reading, { purpose, key });
    printProblems(labelOf(file), problems);
    const error = problems.find(({ severity }) => severity === 'error');
    if (error)
      throw new Failure(
        `${labelOf(file)} is no list of the graph's ${sites}: its first error is on line ${error.line}.`,
      );
    if (listed.length === 0) printError(`${labelOf(file)}: warning: This list has no ${sites}.`);
    all.push(listed);
  }
  for (const found of names.map((name) => siteFinderOf(reading).named(name))) {
    if ('fault' in found) throw new Failure(found.fault);
    all.push([found]);
  }
  return distinctLines(reading, all.flat());
}
