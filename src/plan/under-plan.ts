// A command or a call under a plan file: what it is given beats what the plan says.
import type { RememberedOptions } from '../formats/reading';
import { KIND_OPTIONS, PARAMETERS } from '../options/table';
import { LIMITS, pickTerms, type Terms, withTerms } from '../options/terms';
import { demand, type Given, picked } from '../options/values';
import { poseQuestion, type Standing } from '../questions/posing';
import { isSolutionKind, type KindName, type Question, type SolutionKindName } from '../questions/questions';
import { outdatedBy } from '../report/reading-options';
import type { SavedPlan, SavedSolution } from './plan-file';

/** What `solve` asks: a target or the best edges, as its options say, or else the plan's own question. */
export function solvedKind(given: Given, plan: SavedPlan | undefined): SolutionKindName {
  const has = (name: string): boolean => (given[name] ?? undefined) !== undefined;
  if (has('share')) return 'target';
  const kind = plan?.question.kind ?? 'budget';
  return [...LIMITS, 'add'].some(has) || !isSolutionKind(kind) ? 'budget' : kind;
}

/** As `poseQuestion`, with the plan's terms over the file's, and its other options where none are given. */
export function poseUnder<K extends KindName>(
  plan: SavedPlan | undefined,
  kind: K,
  given: object,
  { terms, requiredCount }: Standing,
): Question<K> {
  // Without a placement, an evaluation is of the plan's solution.
  const edges = plan?.solutions.find(({ isCurrent }) => isCurrent)?.edges;
  const parameters = { edges, ...picked(PARAMETERS, plan?.question ?? {}), ...picked(PARAMETERS, given) };
  return poseQuestion(kind, { ...given, ...parameters }, { terms: termsUnder(plan, terms), requiredCount });
}

/** A plan's ids and columns must not be taken for those of another kind of site or item. */
export function checkKinds(plan: SavedPlan | undefined, given: RememberedOptions): void {
  const kinds = picked(KIND_OPTIONS, given) as RememberedOptions;
  const stale =
    plan &&
    outdatedBy(plan.options, kinds).find(
      (name) => name !== 'unweighted' && plan.options[name] !== undefined && given[name] === undefined,
    );
  demand(
    stale === undefined,
    `The plan's '${stale}' speaks of another kind of site or item. Give it anew, or leave out the plan.`,
  );
}

export function termsUnder(plan: SavedPlan | undefined, fileTerms: Terms): Terms {
  return withTerms(fileTerms, pickTerms(plan?.question ?? {}));
}

/** The solutions of a plan that is saved again, with a new one to be shown. */
export function withSaved(
  solutions: readonly SavedSolution[],
  found: SavedSolution | undefined,
): SavedSolution[] {
  if (!found) return [...solutions];
  const keyOf = ({ graph, question, edges }: SavedSolution): string =>
    JSON.stringify([
      graph,
      question.kind,
      pickTerms(question),
      picked(PARAMETERS, question),
      edges.toSorted(),
    ]);
  const same = solutions.find((one) => keyOf(one) === keyOf(found));
  const others = solutions.filter((one) => one !== same).map((one) => ({ ...one, isCurrent: false }));
  return [...others, { ...found, name: same?.name, isCurrent: true }];
}
