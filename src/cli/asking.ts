// From a command's flags to its question, about one graph or each of many.
import type { Command } from 'commander';
import { replaceablePlan, saveAnswer } from '../files/plan-files';
import { firstError, type ListedConstraints, type Reading } from '../formats/reading';
import { SETTINGS } from '../options/table';
import { picked } from '../options/values';
import { poseUnder } from '../plan/under-plan';
import { draftQuestion, IncompleteError, lackOf } from '../questions/posing';
import {
  type Answer,
  describeAnswer,
  isSolutionKind,
  type KindName,
  type Question,
  type SolutionKindName,
} from '../questions/questions';
import { checkColour } from '../report/file-style';
import { constraintCounts } from '../report/graph-summary';
import { planningOf, type PlanningOptions } from '../report/planning';
import type { Settings } from '../solver/settings';
import { answerAtOnce } from '../worker/ask';
import { constrained, type ConstraintFlags } from './edge-lists';
import { ExitStatus, Failure } from './failure';
import { withFlags } from './flags';
import { type InputFlags, labelOf, readInput, STANDARD_INPUT } from './input';
import { loggedLines } from './progress';
import { answerUntilInterrupted, hasteFor, restartClock, untilAborted } from './running';
import { sweep, type SweepTurn } from './sweep';
import type { SweepOrder } from './sweep-threads';

/** The flags of every command that runs the solver. */
export interface LimitFlags
  extends InputFlags, Omit<ConstraintFlags, 'opened'>, Partial<Omit<Settings, 'start'>> {
  readonly savePlan?: string;
  readonly svg?: string;
  readonly colour?: string;
  readonly progress?: boolean;
}

export function withLimits(command: Command): Command {
  return withFlags(command, 'Limits:', ['timeLimit', 'memoryLimit']).option(
    '--progress',
    'report progress even if standard error is not a terminal',
  );
}

/** Reads a file, and refuses one with errors. */
export async function readForSolving(file: string, flags: InputFlags): Promise<Reading> {
  return solvable(file, await readInput(file, flags));
}

/** How a command comes to its question about a graph. */
export interface Asking<K extends KindName> {
  readonly kind: K;
  /** Further options of the question and its settings, which depend on the graph. */
  readonly given?: (
    reading: Reading,
  ) => Promise<Pick<Settings, 'eliminationOrder'> & { edges?: string[]; start?: string[] }>;
}

/** Answers for the file's graph and hands that to `output`, or with `--each` prints a line for each of its graphs. */
export async function answerFor<K extends KindName>(
  file: string,
  flags: LimitFlags,
  { kind, given }: Asking<K>,
  output: (reading: Reading, answer: Answer<K>) => Promise<void> | void,
): Promise<void> {
  const posed = async (read: Reading): Promise<Posed<K>> => {
    const { reading, lists } = await constrained(solvable(file, read), flags);
    const { edges, start, ...settings } = (await given?.(reading)) ?? {};
    const question = questionFor(kind, file, reading, { ...flags, edges, start } as InputFlags);
    return {
      reading,
      lists,
      question,
      settings: { ...picked(SETTINGS, flags), ...settings } as Partial<Settings>,
    };
  };
  if (flags.each) return sweepWith(file, flags, posed, given ? undefined : kind);

  if (flags.savePlan !== undefined) replaceablePlan(flags.savePlan, file);
  const { reading, lists, question, settings } = await posed(await readInput(file, flags));
  if ((flags.svg ?? flags.savePlan) !== undefined) checkColour(reading, flags.colour);
  const answer = await answerUntilInterrupted(reading, question, { ...settings, progress: flags.progress });
  await output(reading, answer as unknown as Answer<K>);
  if (flags.savePlan !== undefined)
    await saveAnswer(flags.savePlan, file, reading, answer, { ...flags, ...lists }, flags.opened);
}

interface Posed<K extends KindName> {
  readonly reading: Reading;
  readonly lists: ListedConstraints;
  readonly question: Question<K>;
  readonly settings: Partial<Settings>;
}

/** `kind` is given if the question is the same for every graph. */
function sweepWith(
  file: string,
  flags: LimitFlags & PlanningOptions,
  posed: (read: Reading) => Promise<Posed<KindName>>,
  kind?: KindName,
): Promise<void> {
  const reportOn = async (read: Reading, turn: SweepTurn): Promise<object> => {
    const since = performance.now();
    const { reading, question, settings: own } = await posed(read);
    const settings = { ...own, ...turn.settings };
    const answer =
      (!turn.isHard && answerAtOnce(reading, question, settings)) ||
      (await untilAborted(
        reading,
        question,
        settings,
        turn.signal,
        flags.progress ? loggedLines() : undefined,
      ));
    if (!isSolutionKind(question.kind)) return answer.report;
    const solution = answer as Answer<SolutionKindName>;
    const haste = hasteFor(flags, since);
    return {
      ...answer.report,
      ...(await planningOf(reading, solution.report, describeAnswer(solution), flags, haste)),
    };
  };
  const { order, undominated, require, forbid, requireEdge, forbidEdge, opened } = flags;
  const isAlike =
    (order ?? undominated ?? require ?? forbid ?? requireEdge ?? forbidEdge ?? opened) === undefined;
  return sweep(file, flags, reportOn, kind && isAlike ? orderFor(kind, flags) : undefined);
}

/** Undefined if the flags alone pose no question. A file's own lines may then do so. */
function orderFor(kind: KindName, flags: LimitFlags): Omit<SweepOrder, 'options'> | undefined {
  const question = draftQuestion(kind, flags, { terms: {}, requiredCount: 0 });
  return lackOf(question) ? undefined : { question, settings: picked(SETTINGS, flags) as Partial<Settings> };
}

export function withPlanOutput(command: Command): Command {
  return command.option('--save-plan <file>', 'also write the plan, as NAME.maxed.json');
}

function solvable(file: string, reading: Reading): Reading {
  // Another program may take any time to write a graph.
  if (file === STANDARD_INPUT) restartClock();
  const error = firstError(reading);
  if (error) throw new Failure(`${labelOf(file)} is not solved: its first error is on line ${error.line}.`);
  return reading;
}

/** The question that the flags ask, over the plan and the file. */
export function questionFor<K extends KindName>(
  kind: K,
  file: string,
  reading: Reading,
  flags: InputFlags,
): Question<K> {
  try {
    return poseUnder(flags.opened, kind, flags, { terms: reading.terms, ...constraintCounts(reading) });
  } catch (error) {
    if (!(error instanceof IncompleteError)) throw error;
    const advice = {
      limit: `No limit: give -k N or --budget B, or put a line 'k = N' in ${labelOf(file)}.`,
      share: 'No target: give --target SHARE.',
      edges: 'No placement: give --edges FILE.',
    };
    throw new Failure(advice[error.lack], ExitStatus.BadUsage);
  }
}
