// What an entry of the table of questions must say.
import type { Reading } from '../formats/reading';
import type { Graph } from '../graph/graph';
import type { Terms } from '../graph/terms';
import type { Description } from '../report/description';
import type { SolutionReport } from '../report/solve-report';
import type { Solver } from '../solver/context';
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

/** What is known when the editor poses a question. */
export interface Situation<Question> {
  readonly edgeCount: number;
  readonly requiredCount: number;
  /** The file's own. */
  readonly terms: Terms;
  /** The document's last question, if it was of this kind. */
  readonly lastQuestion?: Question;
  /** The number of edges that the document's solution was allowed, or needed. */
  readonly lastK?: number;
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
  /** Makes the question from a command's arguments, and prompts for what they lack. */
  pose(
    given: Readonly<Record<string, unknown>>,
    situation: Situation<Question>,
    prompter: Prompter,
  ): Promise<Question | undefined>;
  /** Throws an InvalidRequestError if the question has no answer. */
  check?(reading: Reading, question: Question, settings: Settings): void;

  /** What the solver gets, if that is not the file's graph and the question itself. */
  task?(reading: Reading, question: Question): { graph: Graph; question: Task };
  /** It is imported on demand, so that only the solver's threads load it. */
  solver(question: Task, graph: Graph): Promise<Solver<Task, Result>>;
  /** For a solver on several threads, which report parts of one result. Otherwise its latest result is its best. */
  readonly team?: { merge(best: Result, found: Result): Result; isProven(result: Result): boolean };
  /** Stands in if the run ends before the solver has reported anything. Without it there is then no answer. */
  readonly fallback?: Result;

  report(reading: Reading, question: Question, run: Run<Result>): Report;
  /** What a run is doing, such as "Solving roads.csv for k = 3". */
  activity(file: string, question: Question): string;
}

/** A kind whose answer is a set of edges. It becomes the document's solution, with its marks, hovers and picture. */
export interface SolutionKind<
  Question,
  Result,
  Report extends SolutionReport,
  Task = Question,
> extends QuestionKind<Question, Result, Report, Task> {
  describe(question: Question, report: Report): Description;
  /** The command line's command for the question, and its flags by name. */
  commandLine(question: Question): readonly [command: string, flags: object];
  /** The command line's sentences below the table of edges. */
  conclusion(question: Question, report: Report): string[];
  /** The question to ask again, given the file's terms that have changed since. By default it takes over only the reach. */
  again?(question: Question, changed: Terms): Question;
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
