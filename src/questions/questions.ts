// The table of questions. Whatever runs, words or repeats a question looks its kind up here.
import { exact } from '../report/numbers';
import { pickReach, pickTerms, TERM_NAMES, type Terms } from '../graph/terms';
import { type Description, soFarText } from '../report/description';
import { budgetKind } from './budget';
import { coverKind } from './cover';
import { curveKind } from './curve';
import { decompositionKind } from './decomposition';
import { evaluationKind } from './evaluation';
import type { FileKind, SolutionKind } from './question-kind';
import { targetKind } from './target';

export const QUESTIONS = {
  budget: budgetKind,
  target: targetKind,
  evaluation: evaluationKind,
  cover: coverKind,
  curve: curveKind,
  decomposition: decompositionKind,
};

type Table = typeof QUESTIONS;
export type KindName = keyof Table;
export type SolutionKindName = {
  [K in KindName]: Table[K] extends { describe: unknown } ? K : never;
}[KindName];

/** What the user asks, such as `{ kind: 'target', share: 0.9 }`. It is plain JSON. */
export type Question<K extends KindName = KindName> = K extends KindName
  ? { readonly kind: K } & Parameters<Table[K]['report']>[1]
  : never;
export type ResultOf<K extends KindName> = Parameters<Table[K]['report']>[2]['result'];
export type ReportOf<K extends KindName> = ReturnType<Table[K]['report']>;

/** A report never travels without its question, so nothing has to guess what was asked. */
export interface Answer<K extends KindName = KindName> {
  readonly question: Question<K>;
  readonly report: ReportOf<K>;
}

type AnySolutionKind = SolutionKind<Question, object, ReportOf<SolutionKindName>>;
type AnyFileKind = FileKind<Question, object, ReportOf<KindName>>;

/** The entry of a kind, typed for code that serves every kind. It must only be given questions of that kind. */
export function kindNamed(name: SolutionKindName): AnySolutionKind;
export function kindNamed(name: Exclude<KindName, SolutionKindName>): AnyFileKind;
export function kindNamed(name: KindName): AnySolutionKind | AnyFileKind;
export function kindNamed(name: KindName): unknown {
  return QUESTIONS[name];
}

export function isSolutionKind(name: KindName): name is SolutionKindName {
  return 'describe' in QUESTIONS[name];
}

export function describeAnswer({ question, report }: Answer<SolutionKindName>): Description {
  return kindNamed(question.kind).describe(question, report);
}

/** How far a run has got, in a few words. */
export function progressText(answer: Answer, style = exact): string {
  const { kind } = answer.question;
  if (!isSolutionKind(kind)) return kindNamed(kind).progress(answer.report);
  return soFarText(describeAnswer(answer as Answer<SolutionKindName>), style);
}

/** The question to ask again, now that the file's terms are no longer, perhaps, what they were when it was asked. */
export function askedAgain(
  question: Question<SolutionKindName>,
  then: Terms,
  now: Terms,
): Question<SolutionKindName> {
  const names = TERM_NAMES.filter((name) => then[name] !== now[name]);
  const changed: Terms = Object.fromEntries(names.map((name) => [name, now[name]]));
  const reach =
    names.includes('radius') || names.includes('within') ? { radius: now.radius, within: now.within } : {};
  const again = {
    ...question,
    ...reach,
    ...kindNamed(question.kind).again?.(question, { ...changed, ...reach }),
  };
  return Object.fromEntries(
    Object.entries(again).filter(([, value]) => value !== undefined),
  ) as typeof question;
}

/** The terms of a question that stay as they are when the user changes only k or the budget. */
export function standingTerms(question: Question<SolutionKindName> | undefined): Terms {
  if (!question || question.kind === 'cover') return {};
  return question.kind === 'budget' ? pickTerms(question) : pickReach(question);
}
