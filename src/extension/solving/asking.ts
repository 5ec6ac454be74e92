// The commands that put a question to the solver.
import * as vscode from 'vscode';
import type { FileOptions, RememberedOptions } from '../../formats/reading';
import { PARAMETERS, SETTINGS } from '../../options/table';
import { LIMITS, pickTerms, type Terms, withoutTerms, withTerms } from '../../options/terms';
import { checked, type Given, picked } from '../../options/values';
import { changedQuestion, optionChanges } from '../../plan/form';
import { questionOf, standingTerms, withOptions, withQuestion, withStandingQuestion } from '../../plan/plan';
import type { QuestionOrder } from '../../protocol/background-messages';
import { lackOf, poseQuestion } from '../../questions/posing';
import { promptFor } from '../../questions/prompts';
import {
  describeAnswer,
  isSolutionKind,
  type KindName,
  kindNamed,
  type Question,
  type ReportOf,
  type SolutionKindName,
} from '../../questions/questions';
import type { GraphSummary } from '../../report/graph-summary';
import { endingClause } from '../../report/wording';
import type { Settings } from '../../solver/settings';
import { planScrollToSolution } from '../display/edge-navigation';
import { announce, announceAnswer } from '../display/solve-notifications';
import { DisposableOwner } from '../disposable-owner';
import { isKeptFromExtensions, isOpen } from '../documents';
import { showUntitled } from '../new-files';
import type { Plans } from '../plans/plans';
import type { GraphFiles, ListArguments, Subject } from '../reading/graph-files';
import { optionsIn } from '../reading/option-prompts';
import { askForTerms } from '../reading/term-prompts';
import { solvingSettings } from '../settings';
import type { DiskSolving } from './disk-solving';
import type { EdgeLists } from './edge-lists';
import { askForAlgorithm, promptsUnder } from './prompts';
import type { Reservation, Runs } from './runs';
import type { SolutionExport } from './solution-export';
import type { Solutions } from './solutions';

/** A command's second argument: the question's own options, such as `k`, and these. It asks for what it lacks. */
export interface CommandArguments
  extends FileOptions, ListArguments, Partial<Pick<Settings, 'algorithm' | 'timeLimit' | 'seed'>> {
  /** Answers for every graph of a graph6 or sparse6 file. */
  readonly each?: boolean;
  /** A list, as `require` is. */
  readonly start?: unknown;
  /** Leaves the editors and the focus as they are, instead of bringing the text into view. */
  readonly preserveFocus?: boolean;
  /** The URI or path of a `.csv`, `.json` or `.geojson` file to write a solution to. */
  readonly export?: unknown;
  /** The URI or path of a plan file to open first, and of one to write afterwards. */
  readonly plan?: unknown;
  readonly savePlan?: unknown;
  readonly overwrite?: boolean;
}

const USUAL_OPTIMA = 100;

/** Undefined if the user backs out of a prompt, or if the run is abandoned before it has an answer. */
type Reported = Promise<ReportOf<KindName> | ReportOf<KindName>[] | undefined>;

/** How a command comes to its question. */
interface Posing {
  /** Undefined if the user backs out. */
  readonly pose: (summary: GraphSummary, change: RememberedOptions) => Promise<QuestionOrder | undefined>;
  /** To the plan's options, besides what the arguments say. */
  readonly change?: RememberedOptions;
  /** Puts the question into the plan, once it is known to have an answer. */
  readonly keep?: typeof withQuestion;
  readonly onKept?: () => void;
}

export class Asking extends DisposableOwner {
  private readonly solved = this.own(new vscode.EventEmitter<vscode.TextDocument>());
  /** A run has ended, and its answer is now the document's solution. */
  readonly onDidSolve = this.solved.event;

  constructor(
    private readonly runs: Runs,
    private readonly files: GraphFiles,
    private readonly plans: Plans,
    private readonly solutions: Solutions,
    private readonly disk: DiskSolving,
    private readonly lists: EdgeLists,
    private readonly exporting: SolutionExport,
  ) {
    super();
  }

  ask(kind: KindName, uri: vscode.Uri, args: CommandArguments): Reported {
    return this.answer(kind, uri, args, {
      pose: (summary, change) => this.pose(kind, uri, args, summary, change),
    });
  }

  /** The best edges, by an algorithm that the user picks. */
  askWithAlgorithm(uri: vscode.Uri, args: CommandArguments): Reported {
    return this.answer('budget', uri, args, {
      pose: async (summary, change) => {
        const algorithm =
          args.algorithm ?? (await askForAlgorithm('Solve MaxED With', solvingSettings(uri).algorithm));
        return algorithm && this.pose('budget', uri, { ...args, algorithm }, summary, change);
      },
    });
  }

  /** Asks for what the form shows, prompt by prompt. The file may have an error that another cost column would end. */
  async askWithTerms(uri: vscode.Uri, args: CommandArguments): Reported {
    const subject = await this.files.openSettled(uri, args);
    if (!subject) return undefined;
    const { summary, change } = subject;
    const usual = questionOf(this.plans.get(uri), summary.terms);
    const changes = await askForTerms(summary, this.plans.inEffect(uri, change), usual);
    if (!changes) return undefined;
    return this.answer('budget', uri, args, {
      change: { ...change, ...optionChanges(changes) },
      keep: withStandingQuestion,
      pose: (read, all) =>
        this.pose('budget', uri, { ...args, ...pickTerms(changes) }, read, all, read.terms),
    });
  }

  /** Changes some fields of the plan's question, and solves it if it then lacks nothing. */
  changeQuestion(uri: vscode.Uri, changes: Given & CommandArguments, onKept?: () => void): Reported {
    const { preserveFocus, timeLimit, seed } = changes;
    const change = optionChanges(changes);
    optionsIn(change);
    return this.answer(
      'budget',
      uri,
      { preserveFocus, timeLimit, seed },
      {
        change,
        keep: withStandingQuestion,
        onKept,
        pose: async (summary, all) => {
          const start = await this.startIn(uri, changes, all);
          const question = changedQuestion(this.plans.get(uri), summary, { ...changes, ...start });
          return { question, settings: solvingSettings(uri, { timeLimit, seed }) };
        },
      },
    );
  }

  /** Requires some edges in place of those that were kept before, and solves for so many more. */
  async keepAndAdd(uri: vscode.Uri, args: CommandArguments & { edges?: unknown; add?: unknown }): Reported {
    const title = 'Keep These and Add More';
    const add = args.add ?? (await promptFor(promptsUnder(title), 'add', 'How many edges to add.', 1));
    const keeping = add !== undefined && (await this.lists.keeping(uri, args, title));
    if (!keeping) return undefined;
    let unspent: number | undefined;
    return this.answer(
      'budget',
      uri,
      { preserveFocus: args.preserveFocus, export: args.export, overwrite: args.overwrite },
      {
        change: keeping.change,
        keep: (plan, question, fileTerms) => ({
          ...withStandingQuestion(plan, question, fileTerms),
          kept: keeping.kept,
        }),
        pose: (summary, change) => {
          // The kept edges have used up the budget that they were chosen under.
          const last = questionOf(this.plans.get(uri), summary.terms);
          const terms = withTerms(summary.terms, withoutTerms(last, LIMITS));
          unspent =
            ((args as Terms).budget ?? terms.budget) !== undefined
              ? undefined
              : standingTerms(this.plans.get(uri), summary.terms).budget;
          return this.pose('budget', uri, { ...args, add } as CommandArguments, summary, change, terms);
        },
        onKept: () =>
          announce(
            { uri },
            unspent === undefined
              ? undefined
              : `the budget of ${unspent} is dropped, so that edges can be added.`,
          ),
      },
    );
  }

  /** The plan's question. It prompts only if that lacks something. */
  askAgain(uri: vscode.Uri, args: CommandArguments, onKept?: () => void): Reported {
    const { preserveFocus } = args;
    return this.answer(
      'budget',
      uri,
      { preserveFocus },
      {
        onKept,
        pose: (summary, change) => {
          const question = questionOf(this.plans.get(uri), summary.terms);
          return lackOf(question)
            ? this.pose(question.kind, uri, {}, summary, change, question)
            : Promise.resolve({ question, settings: solvingSettings(uri) });
        },
      },
    );
  }

  /** The plan's question, with its optimal solutions. */
  listOptima(uri: vscode.Uri, args: CommandArguments & { all?: unknown }): Reported {
    const [prompts, prompt] = [promptsUnder('List All Optima'), 'The most optimal solutions to list.'];
    return this.askFurther(uri, args, async () => {
      const all = args.all ?? (await promptFor(prompts, 'all', prompt, USUAL_OPTIMA));
      return all === undefined ? undefined : { all };
    });
  }

  /** The plan's question, with a search that starts from some sites. */
  solveFrom(uri: vscode.Uri, args: CommandArguments): Reported {
    return this.askFurther(uri, args, async () => {
      const start =
        args.start ??
        (await this.lists.askForList(uri, 'Go On from a Solution', 'The solution to go on from'));
      return start === undefined ? undefined : { start };
    });
  }

  /** After an evaluation, the question is the one that the placement was compared with. */
  private askFurther(
    uri: vscode.Uri,
    args: CommandArguments,
    more: () => Promise<object | undefined>,
  ): Reported {
    return this.answer('budget', uri, args, {
      pose: async (summary, change) => {
        const added = await more();
        const asked = questionOf(this.plans.get(uri), summary.terms);
        const { edges, ...parameters } = picked(PARAMETERS, asked);
        const [kind, k] = edges ? (['budget', edges.length] as const) : [asked.kind, asked.k];
        const given = { ...parameters, start: undefined, ...args, ...added };
        return added && this.pose(kind, uri, given, summary, change, pickTerms({ ...asked, k }));
      },
    });
  }

  private async startIn(
    uri: vscode.Uri,
    { start }: CommandArguments,
    change: RememberedOptions,
  ): Promise<object> {
    return start ? { start: await this.files.linesOf(uri, start, 'edges', change) } : {};
  }

  /** `terms` hold where the arguments give none. */
  private async pose(
    name: KindName,
    uri: vscode.Uri,
    args: CommandArguments,
    summary: GraphSummary,
    change: RememberedOptions,
    terms = standingTerms(this.plans.get(uri), summary.terms),
  ): Promise<QuestionOrder | undefined> {
    const kind = kindNamed(name);
    const last = this.solutions.get(uri)?.answer;
    const asked = this.plans.get(uri).asked?.question;
    const situation = {
      ...summary,
      terms,
      lastQuestion: asked?.kind === name ? asked : undefined,
      lastK: last ? describeAnswer(last).k : asked?.k,
    };
    const start = await this.startIn(uri, args, change);
    const prompter = this.lists.prompter(kind.command.title, uri, change);
    const more = kind.prompt ? await kind.prompt({ ...args }, situation, prompter) : {};
    return (
      more && {
        question: poseQuestion(name, { ...args, ...more, ...start }, situation),
        settings: solvingSettings(uri, args),
      }
    );
  }

  /** Checks all that a command would change, then stores it, and then solves. */
  private async answer(kind: KindName, uri: vscode.Uri, args: CommandArguments, posing: Posing): Reported {
    checked(SETTINGS, args);
    const purpose = args.each ? 'answerEach' : isSolutionKind(kind) ? 'solution' : kind;
    // Without a pause for an open document, so that a Stop which follows at once finds the run.
    if (purpose === 'solution' && !isOpen(uri) && (await isKeptFromExtensions(uri)))
      return this.disk.solve(uri, args, (summary) => posing.pose(summary, {}));
    return this.runs.withReservation(uri, purpose, async (reservation) => {
      const subject = await this.files.openSubject(uri, args, 'solve', posing.change);
      const order = subject && (await posing.pose(subject.summary, subject.change));
      if (!order) return undefined;
      const isWhole = !lackOf(order.question);
      if (isWhole) await this.files.check(subject, order);
      await this.exporting.checkDestination({ destination: args.export, overwrite: args.overwrite });
      this.plans.update(uri, (before) => {
        const plan = withOptions(before, subject.change);
        const question = order.question as Question<SolutionKindName>;
        return purpose === 'solution'
          ? (posing.keep ?? withQuestion)(plan, question, subject.summary.terms)
          : plan;
      });
      posing.onKept?.();
      if (!isWhole) return undefined;
      if (purpose === 'solution') return this.showAsSolution(reservation, subject, order, args);
      return args.each
        ? this.showEach(reservation, subject, order)
        : this.showAsFile(reservation, subject, order);
    });
  }

  private async showAsSolution(
    reservation: Reservation,
    { document }: Subject,
    order: QuestionOrder,
    { export: destination, overwrite, preserveFocus }: CommandArguments,
  ): Reported {
    const scrollToSolution = planScrollToSolution(document);
    const answer = await this.solutions.find(reservation, document, order);
    if (answer && !reservation.run.isKilled) {
      scrollToSolution(answer.report);
      this.solved.fire(document);
      announceAnswer(document, answer, preserveFocus);
      if (destination !== undefined) await this.exporting.save(document.uri, { destination, overwrite });
    }
    return answer?.report;
  }

  private async showAsFile(reservation: Reservation, { document }: Subject, order: QuestionOrder): Reported {
    const answer = await this.runs.execute(reservation, document, { type: 'answer', ...order });
    if (!answer || reservation.run.isKilled || isSolutionKind(answer.question.kind)) return undefined;
    const kind = kindNamed(answer.question.kind);
    const { report, fileText } = answer;
    if (fileText === undefined) throw new Error(`There is no answer, as ${endingClause(report.stats)}.`);
    await showUntitled(document, kind.fileEnding, fileText);
    announce(document, kind.news(report), { warns: report.stats.ending === 'failed' });
    return report;
  }

  private async showEach(reservation: Reservation, { document }: Subject, order: QuestionOrder): Reported {
    const reports = await this.runs.execute(reservation, document, { type: 'answerEach', ...order });
    if (!reports || reservation.run.isKilled) return undefined;
    await showUntitled(
      document,
      '-solutions.jsonl',
      reports.map((report) => `${JSON.stringify(report)}\n`).join(''),
    );
    return reports;
  }
}
