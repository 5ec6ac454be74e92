// From options to a question, for the command line, the API and the editor alike, and from a question to its solver.
import { firstError, type Problem, type Reading } from '../formats/reading';
import { sitesNamed } from '../formats/site-names';
import type { Graph } from '../graph/graph';
import { isAboutEdges } from '../graph/sites';
import { PARAMETERS, TERMS } from '../options/table';
import {
  hasLimit,
  revised,
  type TermName,
  type Terms,
  termsInEffect,
  withoutTerms,
  withTerms,
} from '../options/terms';
import { checked, demand, InvalidRequestError, picked } from '../options/values';
import { percentText, termsSuffix, termsText } from '../report/wording';
import { resolveSettings, type Settings } from '../solver/settings';
import { checkSites, underTerms } from './feasibility';
import type { SolverEntry } from './question-kind';
import { type KindName, kindNamed, type Question } from './questions';

const QUESTION_OPTIONS = { ...PARAMETERS, ...TERMS };

const LACKS = {
  limit: 'No limit: the file has none, so give k or budget.',
  share: 'No target: give a share.',
  edges: 'No placement: give edges.',
};

/** The options leave out what the question needs. A front end may word that in its own terms. */
export class IncompleteError extends InvalidRequestError {
  constructor(readonly lack: keyof typeof LACKS) {
    super(LACKS[lack]);
  }
}

/** What a question is posed against. */
export interface Standing {
  /** The terms that hold unless others are given. */
  readonly terms: Terms;
  readonly requiredCount: number;
}

/** The question that some options ask. It throws an InvalidRequestError if they make no sense, or lack something. */
export function poseQuestion<K extends KindName>(name: K, given: object, standing: Standing): Question<K> {
  const question = draftQuestion(name, given, standing);
  const lack = lackOf(question);
  if (lack) throw new IncompleteError(lack);
  return question;
}

/** The same, but it may lack something, as a form does that is half filled in. */
export function draftQuestion<K extends KindName>(name: K, given: object, standing: Standing): Question<K> {
  const { parameters = [], ignores = [], usual = {} } = kindNamed(name);
  const own = Object.fromEntries(parameters.map((parameter) => [parameter, PARAMETERS[parameter]]));
  const { add, ...values } = checked({ ...own, ...TERMS } as typeof PARAMETERS & typeof TERMS, given);
  const terms = withTerms(withoutTerms(standing.terms, ignores), {
    ...values,
    ...(add !== undefined && { k: standing.requiredCount + add }),
  });
  return { kind: name, ...picked(PARAMETERS, values), ...withUsual(usual, terms) } as unknown as Question<K>;
}

/** A direction has no end unless one is given. */
function withUsual(usual: Terms, terms: Terms): Terms {
  return terms.direction === undefined ? withTerms(usual, terms) : terms;
}

export function lackOf(question: Question): keyof typeof LACKS | undefined {
  const { needs } = kindNamed(question.kind);
  return needs && (needs === 'limit' ? hasLimit(question) : needs in question) ? undefined : needs;
}

/** The question to ask again, now that the file's terms are no longer, perhaps, what they were when it was asked. */
export function askedAgain<Q extends Question>(question: Q, then: Terms, now: Terms): Q {
  const { ignores = [], usual = {} } = kindNamed(question.kind);
  const terms = withUsual(usual, withoutTerms(revised(question, then, now), ignores));
  return { kind: question.kind, ...picked(PARAMETERS, question), ...terms } as unknown as Q;
}

/** The question in a few words: "k = 3, within 200" or "target 90%". It is empty if nothing has been asked. */
export function questionText(question: Question): string {
  if (question.kind === 'budget') return termsText(question);
  const { share, edges } = picked(PARAMETERS, question);
  const word = edges ? `placement of ${edges.length}` : kindNamed(question.kind).word;
  return `${word}${share === undefined ? '' : ` ${percentText(share)}`}${termsSuffix(question)}`;
}

/** The first solver that honours every term. It throws an InvalidRequestError that names a term if none does. */
export function solverFor(question: Question, graph: Graph): SolverEntry<Question, object> {
  const { solvers, word } = kindNamed(question.kind);
  const asked = termsInEffect(question);
  const missedBy = ({ honours }: { honours: readonly TermName[] }): TermName[] =>
    asked.filter((term) => !honours.includes(term));
  const [best] = solvers
    .filter(
      ({ suits, isGeneral }) => (isGeneral ?? isAboutEdges(graph)) && (suits?.(graph, question) ?? true),
    )
    .toSorted((a, b) => missedBy(a).length - missedBy(b).length);
  const [missed] = missedBy(best);
  demand(
    missed === undefined,
    `'${word}' has no solver that takes '${missed}', which is ${question[missed]} here. Leave it out, or ask another question.`,
  );
  return best;
}

/** What the solver gets. It throws an InvalidRequestError if the file has errors or the question has no answer. */
export function taskFor(
  read: Reading,
  question: Question,
  given: Partial<Settings>,
): { graph: Graph; question: Question; settings: Settings } {
  refuseErrors(read);
  const kind = kindNamed(question.kind);
  checked(QUESTION_OPTIONS, question);
  const reading = readingFor(read, question);
  const settings = {
    ...resolveSettings(given),
    start: question.start && sitesNamed(reading, question.start),
  };
  const { graph, question: posed } = kind.task?.(reading, question) ?? { graph: reading.graph, question };
  const task = { graph, question: { ...posed, kind: question.kind } as Question, settings };
  solverFor(task.question, graph);
  if (choosesSites(question)) checkSites({ ...reading, graph }, task.question);
  kind.check?.(reading, question, settings);
  return task;
}

/** The reading under the question's terms. */
export function readingFor(reading: Reading, question: Question): Reading {
  return choosesSites(question) ? underTerms(reading, question) : reading;
}

function choosesSites({ kind }: Question): boolean {
  return kind !== 'decomposition';
}

export function refuseErrors(reading: Reading, word = ({ message }: Problem): string => message): void {
  const error = firstError(reading);
  if (error) throw new InvalidRequestError(`Line ${error.line}: ${word(error)}`);
}
