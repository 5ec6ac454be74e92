// A plan as a file, NAME.maxed.json: to text and back. Its options go by their flags' names.
import type { RememberedOptions } from '../formats/reading';
import {
  flagOf,
  LISTS,
  namesIn,
  type OptionKey,
  PARAMETERS,
  READING_OPTIONS,
  PLAN_SETTINGS,
  TERMS,
  type ValuesOf,
} from '../options/table';
import { checked, demand, type Given, InvalidRequestError, picked, shown } from '../options/values';
import { draftQuestion } from '../questions/posing';
import {
  describeAnswer,
  isSolutionKind,
  type KindName,
  type Question,
  QUESTIONS,
  type SolutionKindName,
} from '../questions/questions';
import { readingOptionsIn } from '../report/reading-options';
import { listLineFor, sitesIn } from '../report/reported-sites';
import { fullDigest, type SolutionAnswer } from './answers';

export const PLAN_VERSION = 1;
export const PLAN_ENDING = '.maxed.json';

/** The options that a plan may hold. */
export const PLAN_OPTIONS = { ...READING_OPTIONS, ...TERMS, ...PARAMETERS, ...LISTS, ...PLAN_SETTINGS };

/** A question with all that it is asked under. */
export interface Posed<K extends KindName = KindName> {
  readonly question: Question<K>;
  readonly options: RememberedOptions;
}

/** Its figures are the plan's own word. */
export interface SavedSolution extends Posed<SolutionKindName> {
  readonly name?: string;
  readonly isCurrent?: boolean;
  /** Its sites of either kind, as the lines of a list. */
  readonly edges: readonly string[];
  /** Of what its question asks for: a weight, a number of edges or a cost. */
  readonly value: number;
  readonly bound: number;
  readonly optimal: boolean;
  /** The digest of the graph that it solves. */
  readonly graph: string;
}

export interface SavedPlan extends Posed {
  /** The network, relative to the plan, with slashes. */
  readonly file: string;
  /** Such a path → its digest, for each file that was read. */
  readonly digests: Readonly<Record<string, string>>;
  readonly settings: ValuesOf<typeof PLAN_SETTINGS>;
  readonly solutions: readonly SavedSolution[];
}

export function savedSolution(answer: SolutionAnswer, options: RememberedOptions): SavedSolution {
  const { value, bound, optimal } = describeAnswer(answer);
  const edges = sitesIn(answer.report).map(listLineFor);
  return { question: answer.question, options, edges, value, bound, optimal, graph: fullDigest(answer) };
}

export function planText({ file, digests, settings, solutions, ...posed }: SavedPlan): string {
  const written = ({ question, options }: Posed, more = {}): object => {
    const values = Object.entries(picked(PLAN_OPTIONS, { ...options, ...question, ...more }));
    const stated = values.filter(
      ([name, value]) => name === 'edges' || !Array.isArray(value) || value.length > 0,
    );
    return {
      question: QUESTIONS[question.kind].word,
      options: Object.fromEntries(stated.map(([name, value]) => [flagOf(name as OptionKey), value])),
    };
  };
  const json = {
    version: PLAN_VERSION,
    file,
    ...written(posed, settings),
    digests,
    solutions: solutions.map(({ name, isCurrent, question, options, edges, ...figures }) => ({
      name,
      current: isCurrent || undefined,
      ...written({ question, options }),
      ...figures,
      edges,
    })),
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** It throws an InvalidRequestError that says what is wrong, and where. */
export function parsePlan(text: string): SavedPlan {
  const json = objectAt('The plan', parseJson(text.replace(/^\ufeff/, '')));
  const { version, file, digests = {}, solutions = [] } = json;
  demand(Number.isInteger(version) && Number(version) >= 1, "It has no 'version', so it is not a plan.");
  demand(version === PLAN_VERSION, `It has version ${shown(version)}, which needs a newer MaxED.`);
  refuseOthers(json, ['$schema', 'version', 'file', 'question', 'options', 'digests', 'solutions'], 'field');
  demand(typeof file === 'string' && file !== '', "'file' must be the path of the network.");
  const areTexts = Object.values(objectAt("'digests'", digests)).every(
    (digest) => typeof digest === 'string',
  );
  demand(areTexts, "Each of 'digests' must be a text.");
  demand(Array.isArray(solutions), "'solutions' must be a list.");
  return {
    ...posedIn(json),
    file,
    digests: digests as Record<string, string>,
    solutions: solutions.map((one, at) => {
      try {
        return solutionIn(objectAt('It', one));
      } catch (error) {
        throw new InvalidRequestError(`Solution ${at + 1}: ${(error as Error).message}`);
      }
    }),
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const conflict = /^<{7} /m.exec(text)?.index;
    const position = conflict ?? /position (\d+)/.exec((error as Error).message)?.[1];
    const place =
      position === undefined ? '' : ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new InvalidRequestError(
      conflict === undefined
        ? `It is not valid JSON${place}, or is cut short.`
        : `It has a merge conflict${place}.`,
    );
  }
}

function objectAt(what: string, value: unknown): Given {
  demand(
    typeof value === 'object' && value !== null && !Array.isArray(value),
    `${what} must be a JSON object.`,
  );
  return value as Given;
}

/** What is passed over could be a term, and the answer would then be to another question. */
function refuseOthers(json: Given, known: readonly string[], what: string): void {
  const other = Object.keys(json).find((name) => !known.includes(name));
  demand(other === undefined, `There is no ${what} ${shown(other)}.`);
}

function posedIn(json: Given): Posed & Pick<SavedPlan, 'settings'> {
  const written = objectAt("'options'", json.options ?? {});
  const names = namesIn(PLAN_OPTIONS);
  refuseOthers(written, names.map(flagOf), 'option');
  const given = checked(PLAN_OPTIONS, Object.fromEntries(names.map((name) => [name, written[flagOf(name)]])));
  const word = json.question ?? (given.share === undefined ? 'solve' : 'target');
  const kinds = namesIn(QUESTIONS);
  const kind = kinds.find((name) => QUESTIONS[name].word === word);
  demand(
    kind !== undefined,
    `'question' must be one of ${kinds.map((name) => QUESTIONS[name].word).join(', ')}, not ${shown(word)}.`,
  );
  const unused = namesIn(picked(PARAMETERS, given)).find(
    (name) => !QUESTIONS[kind].parameters?.includes(name),
  );
  demand(
    unused === undefined,
    `The question '${QUESTIONS[kind].word}' takes no '${unused && flagOf(unused)}'.`,
  );
  return {
    question: draftQuestion(kind, given, { terms: {}, requiredCount: given.require?.length ?? 0 }),
    options: { ...readingOptionsIn(given), ...picked(LISTS, given) },
    settings: picked(PLAN_SETTINGS, given),
  };
}

function solutionIn(json: Given): SavedSolution {
  const { name, current, value, bound, optimal, graph } = json;
  const { question, options } = posedIn(json);
  const { edges } = checked(PARAMETERS, { edges: json.edges ?? NaN });
  demand(isSolutionKind(question.kind), 'Its question has no edges for an answer.');
  demand(name === undefined || typeof name === 'string', "'name' must be a text.");
  demand(typeof value === 'number' && typeof bound === 'number', "'value' and 'bound' must be numbers.");
  demand(typeof optimal === 'boolean' && typeof graph === 'string', "It needs 'optimal' and 'graph'.");
  const posed = { question: question as Question<SolutionKindName>, options };
  return { name, isCurrent: current === true, ...posed, edges: edges ?? [], value, bound, optimal, graph };
}
