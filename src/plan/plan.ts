// All that a user has said about one network, as one value. Every change here makes a new one.
import type { RememberedOptions } from '../formats/reading';
import type { FigureOptions } from '../options/figure';
import type { PLAN_SETTINGS, ValuesOf } from '../options/table';
import { pickTerms, revised, type Terms, withoutTerms } from '../options/terms';
import { askedAgain } from '../questions/posing';
import { kindNamed, type Question, type SolutionKindName } from '../questions/questions';
import { withOptimum } from '../report/optima';
import { listLineFor, sitesIn } from '../report/reported-sites';
import { outdatedBy, overlaid } from '../report/reading-options';
import { fullDigest, type SolutionAnswer } from './answers';
import type { SavedSolution } from './plan-file';

/** Named solutions stay beyond this. */
export const MOST_RECENT_SOLUTIONS = 12;

export interface PlanSolution {
  readonly id: number;
  readonly name?: string;
  readonly answer: SolutionAnswer;
  /** How the file was read, and what was required and forbidden. */
  readonly options: RememberedOptions;
  /** As a plan file had it. It is written back so, until it has been solved again. */
  readonly saved?: SavedSolution;
}

export interface Plan {
  /** The reading options, and the required and forbidden edges. */
  readonly options: RememberedOptions;
  /** Those that speak of the other kind of site or item. They come back with their kind. */
  readonly shelved?: RememberedOptions;
  /** Those of the required edges that "Keep These and Add More" has put there. */
  readonly kept?: readonly string[];
  /** The terms that the user has chosen for all questions, and the file's own at that time. */
  readonly standing?: { readonly terms: Terms; readonly fileTerms: Terms };
  /** The last question, and the file's own terms at that time. */
  readonly asked?: { readonly question: Question<SolutionKindName>; readonly fileTerms: Terms };
  /** How the graph is drawn, and a plan file's settings for the command line, which are written back as they came. */
  readonly settings?: ValuesOf<typeof PLAN_SETTINGS>;
  /** Oldest first. */
  readonly solutions: readonly PlanSolution[];
  /** The id of the one that is shown. */
  readonly current?: number;
  /** Which of a solution's optima has been stepped to, from 0. */
  readonly optimum?: { readonly id: number; readonly index: number };
}

export const EMPTY_PLAN: Plan = { options: {}, solutions: [] };

/** `change` over the plan's options. One that is given as undefined, or as an empty list, is dropped. */
export function withOptions(plan: Plan, change: RememberedOptions): Plan {
  const outdated = outdatedBy(plan.options, change);
  const part = (options: RememberedOptions = {}): RememberedOptions =>
    Object.fromEntries(outdated.map((name) => [name, options[name]]));
  const options = compact(overlaid({ ...plan.options, ...part(plan.shelved) }, change));
  const shelved = compact({ ...plan.shelved, ...part(plan.options) });
  return {
    ...plan,
    options,
    ...((plan.shelved ?? Object.keys(shelved).length > 0) && { shelved }),
    kept: plan.kept?.filter((line) => options.require?.includes(line)),
  };
}

/** `change` over how the graph is drawn. An option that is given as an empty text, or as false, is dropped. */
export function withFigure(plan: Plan, change: FigureOptions): Plan {
  const dropped = Object.entries(change).map(([name, value]) => [name, value || undefined]);
  return {
    ...plan,
    settings: compact({ ...plan.settings, ...(Object.fromEntries(dropped) as FigureOptions) }),
  };
}

function compact<Options extends object>(options: Options): Options {
  const isSet = (value: unknown): boolean =>
    value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => isSet(value))) as Options;
}

/** The terms that a new question starts from, given the file's own. */
export function standingTerms({ standing }: Pick<Plan, 'standing'>, fileTerms: Terms): Terms {
  if (!standing) return fileTerms;
  const gone = (Object.keys(standing.fileTerms) as (keyof Terms)[]).filter((name) => !(name in fileTerms));
  return withoutTerms(revised(standing.terms, standing.fileTerms, fileTerms), gone);
}

/** The question that the plan asks, given the file's own terms. It lacks a limit until one has been chosen. */
export function questionOf(plan: Plan, fileTerms: Terms): Question<SolutionKindName> {
  const { asked } = plan;
  return asked
    ? askedAgain(asked.question, asked.fileTerms, fileTerms)
    : { kind: 'budget', ...standingTerms(plan, fileTerms) };
}

export function withQuestion(plan: Plan, question: Question<SolutionKindName>, fileTerms: Terms): Plan {
  return { ...plan, asked: { question, fileTerms } };
}

/** The same, and its terms hold for later questions too. A k by itself does not, since Solve MaxED asks for that. */
export function withStandingQuestion(
  plan: Plan,
  question: Question<SolutionKindName>,
  fileTerms: Terms,
): Plan {
  const { budget, k } = plan.standing?.terms ?? {};
  // A target has no limits of its own, and leaves those of the plan as they are.
  const limits = kindNamed(question.kind).ignores ? { budget, k } : {};
  const terms = pickTerms({ ...question, ...limits });
  const standing = { terms: terms.budget === undefined ? withoutTerms(terms, ['k']) : terms, fileTerms };
  return { ...withQuestion(plan, question, fileTerms), standing };
}

const stepped = new WeakMap<SolutionAnswer, SolutionAnswer>();

/** A solution's answer, at the optimum that has been stepped to. It is the same object until the next step. */
export function answerIn({ optimum }: Pick<Plan, 'optimum'>, { id, answer }: PlanSolution): SolutionAnswer {
  const { optima } = answer.report;
  if (optimum?.id !== id || !optima) return answer;
  if (stepped.get(answer)?.report.optima?.shown !== optimum.index) {
    const report = {
      ...withOptimum(answer.report, optimum.index),
      optima: { ...optima, shown: optimum.index },
    };
    stepped.set(answer, { ...answer, report });
  }
  return stepped.get(answer) as SolutionAnswer;
}

export function currentAnswer(
  plan: Pick<Plan, 'solutions' | 'current' | 'optimum'>,
): SolutionAnswer | undefined {
  const solution = plan.solutions.find(({ id }) => id === plan.current);
  return solution && answerIn(plan, solution);
}

/** Adds a solution and shows it. One that is there already keeps its place and its name. */
export function withSolution(plan: Plan, found: Omit<PlanSolution, 'id'>): Plan {
  const same = plan.solutions.find(({ answer }) => isSame(answer, found.answer));
  // By the clock, so that two windows on one file do not hand out the same id.
  const id = Math.max(Date.now(), ...plan.solutions.map(({ id }) => id + 1));
  // A plan file's word for a solution does not replace a proof.
  const kept = same && found.saved && !same.saved ? same : { ...found, id };
  const solution = { ...kept, name: found.name ?? same?.name };
  const all = same
    ? plan.solutions.map((one) => (one === same ? solution : one))
    : [...plan.solutions, solution];
  const unnamed = all.filter(({ name }) => name === undefined);
  const dropped = unnamed.slice(0, -MOST_RECENT_SOLUTIONS).filter((one) => one !== solution);
  return { ...plan, solutions: all.filter((one) => !dropped.includes(one)), current: solution.id };
}

/** An empty name takes the name away. */
export function withName(plan: Plan, id: number, name: string): Plan {
  const solutions = plan.solutions.map((one) =>
    one.id === id ? { ...one, name: name.trim() || undefined } : one,
  );
  return { ...plan, solutions };
}

export function isSameQuestion(a: Question, b: Question): boolean {
  const keyOf = ({ radius, ...rest }: Question): string =>
    JSON.stringify([
      radius ?? (rest.direction ? null : 1),
      Object.entries(rest)
        .filter(([, value]) => value !== undefined)
        .sort(),
    ]);
  return keyOf(a) === keyOf(b);
}

function isSame(a: SolutionAnswer, b: SolutionAnswer): boolean {
  const proofOf = ({ report }: SolutionAnswer): string => `${report.stats.algorithm} ${report.bound}`;
  const edgesOf = ({ report }: SolutionAnswer): string => sitesIn(report).map(listLineFor).sort().join('\n');
  return (
    fullDigest(a) === fullDigest(b) &&
    isSameQuestion(a.question, b.question) &&
    ((a.claim ?? b.claim) !== undefined || proofOf(a) === proofOf(b)) &&
    edgesOf(a) === edgesOf(b)
  );
}
