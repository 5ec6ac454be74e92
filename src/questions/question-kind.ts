// What an entry of the table of questions must say.
import type { DecimalMark, Reading } from '../formats/reading';
import type { Graph } from '../graph/graph';
import type { Kinds } from '../graph/sites';
import type { PARAMETERS } from '../options/table';
import type { TermName, Terms } from '../options/terms';
import type { Given } from '../options/values';
import type { Description } from '../report/description';
import type { SolutionReport } from '../report/solve-report';
import type { Solver } from '../solver/context';
import type { OptimaQuestion } from '../solver/optima/optima-search';
import type { Algorithm, Settings } from '../solver/settings';
import type { AlgorithmNotes, Bag, RunStats, StageTime } from '../solver/solution';

/** What a solver has found, and how its run went. */
export interface Run<Result> {
  readonly result: Result;
  /** `ending` is `exhausted` when the solver came to its own end. */
  readonly stats: RunStats;
  readonly algorithm: Algorithm;
  readonly notes: AlgorithmNotes;
  readonly stages: readonly StageTime[];
  /** Of the widest tree decomposition used, if the settings had `explain`. */
  readonly bags?: readonly Bag[];
}

/** What is known when the editor prompts for a question. */
export interface Situation<Question> extends Kinds {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly requiredCount: number;
  /** Those that hold unless others are given. */
  readonly terms: Terms;
  readonly decimal?: DecimalMark;
  /** The document's last question, if it was of this kind. */
  readonly lastQuestion?: Question;
  /** The number of edges that the document's solution was allowed, or needed. */
  readonly lastK?: number;
}

/** A solver, with what it can be asked. */
export interface SolverEntry<Task, Result> {
  /** It is never given a question with any other term. */
  readonly honours: readonly TermName[];
  /** Whether it takes sites and items of every kind, and not only edges. */
  readonly isGeneral?: boolean;
  /** Whether it suits the graph too, if it does not suit all. */
  readonly suits?: (graph: Graph, terms: Terms) => boolean;
  /** It is imported on demand, so that only the solver's threads load it. */
  readonly load: () => Promise<Solver<Task, Result>>;
}

/** The editor's prompts. Each resolves to undefined if the user backs out. */
export interface Prompter {
  /** `parse` throws the message to show under the box. */
  readonly input: <T>(
    prompt: string,
    suggestion: string,
    parse: (text: string) => T,
  ) => Promise<T | undefined>;
  readonly pick: <T extends { label: string; description?: string }>(
    prompt: string,
    items: readonly T[],
  ) => Promise<T | undefined>;
  /** Edges as the lines of a list: those that a command's argument names, or without one the user's choice. */
  edges(prompt: string, given: unknown): Promise<string[] | undefined>;
}

/**
 * `Question` is what the user asks, `Result` what the solver reports, and `Report` that result in the file's terms:
 * what `--json` prints and the editor's command resolves to.
 */
export interface QuestionKind<
  Question,
  Result,
  Report extends { readonly stats: RunStats },
  Task = Question,
> {
  /** The editor's command. package.json gives it its place in the menus. */
  readonly command: { readonly id: string; readonly title: string };
  /** What a plan file and a message call it. */
  readonly word: string;
  /** The command line's command. */
  readonly cliCommand: string;
  /** The options that it takes besides terms. */
  readonly parameters?: readonly (keyof typeof PARAMETERS)[];
  /** A file's terms that have no bearing on it, as k has none on a target. */
  readonly ignores?: readonly TermName[];
  /** What it cannot do without. */
  readonly needs?: 'limit' | 'share' | 'edges';
  /** What it takes where nothing is said. */
  readonly usual?: Terms;
  /** Asks for what a command's arguments lack, and resolves to those further options. */
  prompt?(given: Given, situation: Situation<Question>, prompter: Prompter): Promise<Given | undefined>;
  /** Throws an InvalidRequestError if the question has no answer. Here and below, the reading is under its terms. */
  check?(reading: Reading, question: Question, settings: Settings): void;

  /** What the solver gets, if that is not the file's graph and the question itself. */
  task?(reading: Reading, question: Question): { graph: Graph; question: Task };
  /** The first that honours every term is taken. */
  readonly solvers: readonly SolverEntry<Task, Result>[];
  /** A proven result for a small graph, if that takes only moments. */
  readonly atOnce?: (graph: Graph, question: Task) => Result | undefined;
  /** For a solver on several threads, which report parts of one result. Otherwise its latest result is its best. */
  readonly team?: { merge(best: Result, found: Result): Result; isProven(result: Result): boolean };
  /** Stands in if the run ends before the solver has reported anything. Without it there is then no answer. */
  readonly fallback?: Result;

  /** Why a result is no answer, where only a search can tell whether there is one. */
  shortfall?(reading: Reading, question: Question, run: Run<Result>): string | undefined;
  report(reading: Reading, question: Question, run: Run<Result>): Report;
  /** What a run is doing, such as "Solving roads.csv for k = 3". */
  activity(file: string, question: Question): string;
}

/** A kind whose answer is a set of sites. It becomes the document's solution, with its marks, hovers and picture. */
export interface SolutionKind<
  Question,
  Result,
  Report extends SolutionReport,
  Task = Question,
> extends QuestionKind<Question, Result, Report, Task> {
  describe(question: Question, report: Report): Description;
  /** The report of sites that come from a plan file. It claims no proof, and is undefined if they do not answer the question. */
  unproven(reading: Reading, question: Question, edges: readonly number[]): Report | undefined;
  /** For a kind that takes `all`: what else, besides its terms, makes a set of as many sites an optimum too. */
  tiesWith?(
    graph: Graph,
    sites: readonly number[],
    question: Question,
  ): Pick<OptimaQuestion, 'budget' | 'isCover' | 'share'>;
  /** The command line's sentences below the table of edges. */
  conclusion(question: Question, report: Report): string[];
}

/** A kind whose answer the editor opens as a new file. */
export interface FileKind<Question, Result, Report extends { readonly stats: RunStats }> extends QuestionKind<
  Question,
  Result,
  Report
> {
  /** How far the run has got, in a few words. */
  progress(report: Report): string;
  /** What follows the stem of the graph file's name. */
  readonly fileEnding: string;
  fileLines(reading: Reading, result: Result): Iterable<string>;
  /** What to tell the user once the file is open, if anything. */
  news(report: Report): string | undefined;
}
