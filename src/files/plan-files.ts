// Plan files on a disk: where their networks are, whether those have changed, and when one may be replaced.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { splitPath } from '../formats/text-clues';
import type { Reading, RememberedOptions } from '../formats/reading';
import { LISTS, PLAN_SETTINGS } from '../options/table';
import { demand, InvalidRequestError, picked } from '../options/values';
import { provenanceOf, type SolutionAnswer } from '../plan/answers';
import { parsePlan, PLAN_ENDING, planText, type SavedPlan, savedSolution } from '../plan/plan-file';
import { withSaved } from '../plan/under-plan';
import { type Answer, isSolutionKind } from '../questions/questions';
import { readingOptionsIn, tablePaths, withPaths } from '../report/reading-options';
import { fileErrorClause, isSameFile, wholePath, writeWhole } from './disk';

export interface OpenedPlan extends SavedPlan {
  /** The network's path. */
  readonly network: string;
  /** A sentence, if a file that the plan has read is no longer what it was. */
  readonly change?: string;
}

/** What is to be saved, but for the paths and digests. */
export type PlanContent = Omit<SavedPlan, 'file' | 'digests'>;

/** Reads a plan and writes nothing. `network` stands in for the file that it names. It throws a message for the user. */
export function openPlan(file: string, network?: string): OpenedPlan {
  let plan: SavedPlan;
  try {
    plan = parsePlan(readFileSync(file, 'utf8'));
  } catch (error) {
    const isDamaged = error instanceof InvalidRequestError;
    const cause = isDamaged ? error.message : `${fileErrorClause(error)}.`;
    throw new InvalidRequestError(`Cannot ${isDamaged ? 'use' : 'read'} the plan ${file}: ${cause}`);
  }
  const beside = (name: string): string => path.resolve(folderOf(file), name);
  const own = beside(plan.file);
  demand(
    network !== undefined || existsSync(own),
    `The plan ${file} is for ${plan.file}, which is not at ${own}. If it has moved, correct 'file' in the plan.`,
  );
  const whole = <Posed extends { options: RememberedOptions }>(posed: Posed): Posed => ({
    ...posed,
    options: withPaths(posed.options, beside),
  });
  const tables = tablePaths(plan.options).map((table) => beside(splitPath(table).file));
  // The network's companions lie beside it, wherever it is now.
  const names = Object.keys(plan.digests);
  const placeOf = (name: string, at: number): string =>
    at === 0
      ? (network ?? own)
      : tables.includes(beside(name))
        ? beside(name)
        : path.join(path.dirname(network ?? own), path.posix.basename(name));
  const changed = names.map(placeOf).filter((place, at) => digestOf(place) !== plan.digests[names[at]]);
  const change =
    changed.length > 0
      ? `${changed.map((place) => path.basename(place)).join(' and ')} ${changed.length > 1 ? 'have' : 'has'} changed since the plan ${file} was saved.`
      : undefined;
  return { ...whole(plan), solutions: plan.solutions.map(whole), network: network ?? own, change };
}

/**
 * The plan that saving to `file` would replace, if there is one. Only a sound plan of this same network is ever replaced.
 * For anything else it throws, so call it before long work too.
 */
export function replaceablePlan(file: string, network: string): OpenedPlan | undefined {
  demand(
    file.toLowerCase().endsWith(PLAN_ENDING),
    `A plan's name must end in ${PLAN_ENDING}, and ${file} does not.`,
  );
  demand(
    statSync(network, { throwIfNoEntry: false })?.isFile() === true,
    'A plan needs its network in a file.',
  );
  demand(existsSync(path.dirname(file)), `Cannot write ${file}: there is no such folder.`);
  if (!existsSync(file)) return undefined;
  try {
    const plan = openPlan(file);
    demand(isSameFile(plan.network, network), `${file} is the plan of another network, ${plan.file}.`);
    demand(plan.change === undefined, plan.change ?? '');
    return plan;
  } catch (error) {
    throw new InvalidRequestError(
      `${(error as Error).message} It is left as it is; save under another name.`,
    );
  }
}

/** `companions` are the paths from the network's folder of the files that its reader looked for. */
export async function writePlan(
  file: string,
  network: string,
  companions: readonly string[],
  content: PlanContent,
): Promise<void> {
  replaceablePlan(file, network);
  const read = [network, ...companions.map((name) => wholePath(name, network)).filter(existsSync)];
  const relative = (place: string): string =>
    path
      .relative(
        folderOf(file),
        existsSync(path.dirname(place)) ? path.join(folderOf(place), path.basename(place)) : place,
      )
      .replaceAll(path.sep, '/');
  const portable = <Posed extends { options: RememberedOptions }>(posed: Posed): Posed => ({
    ...posed,
    options: withPaths(posed.options, (table) => relative(wholePath(table, network))),
  });
  const digests = Object.fromEntries(read.map((place) => [relative(place), digestOf(place) ?? '']));
  try {
    await writeWhole(file, [
      planText({
        ...portable(content),
        solutions: content.solutions.map(portable),
        file: relative(network),
        digests,
      }),
    ]);
  } catch (error) {
    throw new InvalidRequestError(`Cannot write ${file}: ${fileErrorClause(error)}.`);
  }
}

/** Saves what a command or a call has asked under some `options`. The solutions of the plans that it goes on from stay. */
export async function saveAnswer(
  file: string,
  network: string,
  reading: Reading,
  answer: Answer,
  options: RememberedOptions,
  opened?: SavedPlan,
): Promise<void> {
  const { question } = answer;
  const own = { ...readingOptionsIn(options), ...picked(LISTS, options) };
  const found = isSolutionKind(question.kind)
    ? savedSolution({ ...answer, ...provenanceOf(reading, answer.question) } as SolutionAnswer, own)
    : undefined;
  const earlier = (replaceablePlan(file, network) ?? opened)?.solutions ?? [];
  const content = {
    question,
    options: own,
    settings: picked(PLAN_SETTINGS, options),
    solutions: withSaved(earlier, found),
  };
  await writePlan(file, network, reading.companions ?? [], content);
}

/** Behind any link, since `..` leads from there. */
function folderOf(file: string): string {
  return realpathSync(path.dirname(file));
}

const CHUNK_BYTES = 2 ** 24;

/** Carriage returns do not count, since Git adds and removes them. Undefined if the file cannot be read. */
function digestOf(file: string): string | undefined {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const [bytes, hash] = [readFileSync(file), createHash('sha256')];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    hash.update(bytes.toString('latin1', at, at + CHUNK_BYTES).replaceAll('\r', ''), 'latin1');
  return `sha256:${hash.digest('hex')}`;
}
