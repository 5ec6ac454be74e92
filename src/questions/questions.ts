// The table of questions. Whatever runs, words or repeats a question looks its kind up here.
import type { PARAMETERS, ValuesOf } from '../options/table';
import type { Terms } from '../options/terms';
import { exact } from '../report/numbers';
import { type Description, soFarText } from '../report/description';
import { searchNotes } from '../report/solve-report';
import { counted } from '../report/wording';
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

/** What every kind takes that searches for a set of sites. */
export type SearchParameters = Pick<ValuesOf<typeof PARAMETERS>, 'all' | 'start'>;

/** What the user asks, such as `{ kind: 'target', share: 0.9 }`. It is plain JSON. */
export type Question<K extends KindName = KindName> = K extends KindName
  ? { readonly kind: K } & Terms & SearchParameters & Parameters<Table[K]['report']>[1]
  : never;
export type ResultOf<K extends KindName> = Parameters<Table[K]['report']>[2]['result'];
export type ReportOf<K extends KindName> = ReturnType<Table[K]['report']>;

/** A report never travels without its question, so nothing has to guess what was asked. */
export interface Answer<K extends KindName = KindName> {
  readonly question: Question<K>;
  readonly report: ReportOf<K>;
  /** For a solution from a plan file: what the plan says of its proof, which has not been checked. */
  readonly claim?: string;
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

export function describeAnswer({ question, report, claim }: Answer<SolutionKindName>): Description {
  const { place, watch } = report;
  const own = kindNamed(question.kind).describe(question, report);
  const description = {
    ...own,
    remarks: [...own.remarks, ...searchNotes(report)],
    ...(place && { place }),
    ...(watch && { watch }),
  };
  if (claim === undefined) return description;
  return { ...description, verdict: claim, guarantee: 'from a plan file; solve again for a proof' };
}

/** How far a run has got, in a few words. */
export function progressText(answer: Answer, style = exact): string {
  const { kind } = answer.question;
  if (!isSolutionKind(kind)) return kindNamed(kind).progress(answer.report);
  const { optima } = (answer as Answer<SolutionKindName>).report;
  if (optima?.count) return `proven, ${counted(optima.count, 'optimum', 'optima')} listed`;
  return soFarText(describeAnswer(answer as Answer<SolutionKindName>), style);
}
