// The commands that put a question to the solver.
import * as vscode from 'vscode';
import type { FileOptions } from '../../formats/reading';
import { pickReach } from '../../graph/terms';
import type { QuestionOrder } from '../../protocol/background-messages';
import { givenNumber, parseCount } from '../../questions/prompts';
import {
  askedAgain,
  describeAnswer,
  isSolutionKind,
  type KindName,
  kindNamed,
  type Question,
  type ReportOf,
  standingTerms,
} from '../../questions/questions';
import type { GraphSummary } from '../../report/graph-summary';
import { endingClause } from '../../report/wording';
import type { Settings } from '../../solver/settings';
import { planScrollToSolution } from '../display/edge-navigation';
import { announce, announceAnswer } from '../display/solve-notifications';
import { DisposableOwner } from '../disposable-owner';
import { isKeptFromExtensions, isOpen } from '../documents';
import { showUntitled } from '../new-files';
import type { GraphFiles, ListArguments, Subject } from '../reading/graph-files';
import { solvingSettings } from '../settings';
import type { DiskSolving, Poser } from './disk-solving';
import type { EdgeLists } from './edge-lists';
import { askForAlgorithm, promptsUnder } from './prompts';
import type { Reservation, Runs } from './runs';
import type { SolutionExport } from './solution-export';
import type { Solutions } from './solutions';

/** A command's second argument: the question's own options, such as `k`, and these. It asks for what it lacks. */
export interface CommandArguments
  extends FileOptions, ListArguments, Partial<Pick<Settings, 'algorithm' | 'timeLimit'>> {
  /** Answers for every graph of a graph6 or sparse6 file. */
  readonly each?: boolean;
  /** Leaves the editors and the focus as they are, instead of bringing the text into view. */
  readonly preserveFocus?: boolean;
  /** The URI or path of a `.csv`, `.json` or `.geojson` file to write a solution to. */
  readonly export?: unknown;
  readonly overwrite?: boolean;
}

/** Undefined if the user backs out of a prompt, or if the run is abandoned before it has an answer. */
type Reported = Promise<ReportOf<KindName> | ReportOf<KindName>[] | undefined>;

export class Asking extends DisposableOwner {
  private readonly solved = this.own(new vscode.EventEmitter<vscode.TextDocument>());
  /** A run has ended, and its answer is now the document's solution. */
  readonly onDidSolve = this.solved.event;

  constructor(
    private readonly runs: Runs,
    private readonly files: GraphFiles,
    private readonly solutions: Solutions,
    private readonly disk: DiskSolving,
    private readonly lists: EdgeLists,
    private readonly exporting: SolutionExport,
  ) {
    super();
  }

  ask(kind: KindName, uri: vscode.Uri, args: CommandArguments): Reported {
    return this.answer(kind, uri, args, (summary) => this.pose(kind, uri, args, summary));
  }

  /** A budget, with an algorithm that the user picks. */
  askWithAlgorithm(uri: vscode.Uri, args: CommandArguments): Reported {
    return this.answer('budget', uri, args, async (summary) => {
      const algorithm =
        args.algorithm ?? (await askForAlgorithm('Solve MaxED With', solvingSettings(uri).algorithm));
      return algorithm && this.pose('budget', uri, { ...args, algorithm }, summary);
    });
  }

  /** Asks for costs, a budget and a reach, remembers them for the file, and solves. */
  async askWithTerms(uri: vscode.Uri, args: CommandArguments): Reported {
    const terms = await this.files.chooseTerms(
      uri,
      args,
      standingTerms(this.solutions.get(uri)?.answer.question),
    );
    return terms && this.ask('budget', uri, { ...args, ...terms });
  }

  /** Requires some edges, and solves for so many more. */
  async keepAndAdd(uri: vscode.Uri, args: CommandArguments & { edges?: unknown; add?: unknown }): Reported {
    const title = 'Keep These and Add More';
    const add =
      args.add ??
      (await promptsUnder(title).input('How many edges to add.', '1', (text) => parseCount('That', text, 0)));
    const isKept = add !== undefined && (await this.lists.add(uri, 'require', args, title));
    return isKept
      ? this.ask('budget', uri, {
          ...pickReach(standingTerms(this.solutions.get(uri)?.answer.question)),
          ...args,
          add,
        } as CommandArguments)
      : undefined;
  }

  /** The question of the document's solution, or without one a budget. */
  askAgain(uri: vscode.Uri, { preserveFocus }: CommandArguments): Reported {
    const solution = this.solutions.get(uri);
    if (!solution) return this.ask('budget', uri, { preserveFocus });
    const { question } = solution.answer;
    return this.answer(question.kind, uri, { preserveFocus }, ({ terms }) =>
      Promise.resolve({
        question: askedAgain(question, solution.fileTerms, terms),
        settings: solvingSettings(uri),
      }),
    );
  }

  private async pose(
    name: KindName,
    uri: vscode.Uri,
    args: CommandArguments,
    summary: GraphSummary,
  ): Promise<QuestionOrder | undefined> {
    const kind = kindNamed(name);
    const last = this.solutions.get(uri)?.answer;
    const situation = {
      ...summary,
      lastQuestion: last?.question.kind === name ? last.question : undefined,
      lastK: last && describeAnswer(last).k,
    };
    const posed = await kind.pose({ ...args }, situation, this.lists.prompter(kind.command.title, uri));
    return posed && { question: { ...posed, kind: name } as Question, settings: solvingSettings(uri, args) };
  }

  private async answer(kind: KindName, uri: vscode.Uri, args: CommandArguments, pose: Poser): Reported {
    givenNumber('timeLimit', args.timeLimit);
    const purpose = args.each ? 'answerEach' : isSolutionKind(kind) ? 'solution' : kind;
    // Without a pause for an open document, so that a Stop which follows at once finds the run.
    if (purpose === 'solution' && !isOpen(uri) && (await isKeptFromExtensions(uri)))
      return this.disk.solve(uri, args, pose);
    return this.runs.withReservation(uri, purpose, async (reservation) => {
      const subject = await this.files.openSubject(uri, args, 'solve');
      const order = subject && (await pose(subject.summary));
      if (!order) return undefined;
      if (purpose === 'solution') return this.showAsSolution(reservation, subject, order, args);
      return args.each
        ? this.showEach(reservation, subject, order)
        : this.showAsFile(reservation, subject, order);
    });
  }

  private async showAsSolution(
    reservation: Reservation,
    { document, summary }: Subject,
    order: QuestionOrder,
    { export: destination, overwrite }: CommandArguments,
  ): Reported {
    const scrollToSolution = planScrollToSolution(document);
    const answer = await this.solutions.find(reservation, document, order, summary.terms);
    if (answer && !reservation.run.isKilled) {
      scrollToSolution(answer.report);
      this.solved.fire(document);
      announceAnswer(document, answer);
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
