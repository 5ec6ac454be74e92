import * as vscode from 'vscode';
import type { Outcome, SolutionKind, Task, TaskKind, TaskRequest } from '../../protocol/background-messages';
import { evidentName } from '../../protocol/server-messages';
import { endingClause, ProgressNotification } from '../display/solve-notifications';
import { DisposableOwner } from '../disposable-owner';
import { fileName, isOpen, tabsOf, textTabs } from '../documents';
import type { FileOptionsStore } from '../reading/file-options';
import { BackgroundRun, type RequestMaker } from './background-run';
import { RUN_TEXT } from './run-text';

/** What a run is for. A document has one solution, so the kinds that find one replace each other. */
type Purpose = 'solution' | 'chart' | TaskKind;

/** A command's place among the runs, from the moment that it is given. */
export interface Claim<K extends TaskKind = TaskKind> {
  readonly uri: string;
  readonly purpose: Purpose;
  readonly run: BackgroundRun<K>;
  /** How far the run has got; absent until it starts. */
  progress?: string;
  /** The user did not ask for it, so it shows no notification. */
  isAutomatic?: boolean;
}

/** The background runs under way, at most one for each document and purpose. */
export class Runs extends DisposableOwner {
  /** Oldest first. */
  private readonly claims = new Set<Claim>();
  private readonly changed = this.own(new vscode.EventEmitter<void>());

  /** A run has started, got further or ended. */
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly backgroundModule: string,
    private readonly log: vscode.LogOutputChannel,
    private readonly fileOptions: FileOptionsStore,
  ) {
    super();
    this.own(vscode.workspace.onDidCloseTextDocument(({ uri }) => this.abandonStarted(uri)));
    // VS Code keeps a document that a command has opened for minutes after its last tab is closed.
    this.own(
      vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
        for (const { uri } of textTabs(closed))
          if (isOpen(uri) && tabsOf(uri).length === 0) this.abandonStarted(uri);
      }),
    );
    this.own({ dispose: () => this.claims.forEach(({ run }) => run.kill()) });
  }

  /** How far the document's latest run has got, if it has one. */
  progressOf(uri: vscode.Uri): string | undefined {
    return this.claimsOn(uri)
      .filter(({ progress }) => progress !== undefined)
      .at(-1)?.progress;
  }

  /** The run that is looking for the document's solution, once it has started. */
  searchOn(uri: vscode.Uri): BackgroundRun<SolutionKind> | undefined {
    const claim = this.claimsOn(uri).findLast(
      ({ purpose, progress }) => purpose === 'solution' && progress !== undefined,
    );
    return claim?.run as BackgroundRun<SolutionKind> | undefined;
  }

  isSolvingOnRequest(uri: vscode.Uri): boolean {
    return this.claimsOn(uri).some(({ purpose, isAutomatic }) => purpose === 'solution' && !isAutomatic);
  }

  /** Stops a document's runs, and tells whether it had any. */
  stop(uri: vscode.Uri): boolean {
    const claims = this.claimsOn(uri);
    for (const { run } of claims) run.stop();
    return claims.length > 0;
  }

  stopAll(): void {
    this.claims.forEach(({ run }) => run.stop());
  }

  /** Ends the search for a document's solution without showing its answer. */
  abandonSolution(uri: vscode.Uri): void {
    for (const { purpose, run } of this.claimsOn(uri)) if (purpose === 'solution') run.kill();
  }

  /** Holds a claim while `work` lasts, so that Stop reaches a run that has not started yet. */
  async withClaim<K extends TaskKind, T>(
    uri: vscode.Uri,
    purpose: Purpose,
    work: (claim: Claim<K>) => Promise<T>,
  ): Promise<T> {
    const claim = { uri: uri.toString(), purpose, run: new BackgroundRun<K>() };
    this.claims.add(claim);
    try {
      return await work(claim);
    } finally {
      this.claims.delete(claim);
      this.changed.fire();
    }
  }

  async execute<K extends TaskKind>(
    claim: Claim<K>,
    document: vscode.TextDocument,
    kind: K,
    request: TaskRequest<K>,
  ): Promise<Outcome<K> | undefined> {
    if (document.isClosed) return undefined;
    const task = {
      kind,
      request,
      text: document.getText(),
      fileName: evidentName(document.uri.toString(), document.languageId),
      readOptions: this.fileOptions.inEffect(document.uri),
    };
    return this.perform(claim, RUN_TEXT[kind].title(fileName(document), request), task);
  }

  /** Only now does the claim replace earlier ones: backing out of a prompt costs no run under way. */
  async perform<K extends TaskKind>(
    claim: Claim<K>,
    title: string,
    task: Task<K>,
    makeRequest?: RequestMaker<K>,
  ): Promise<Outcome<K> | undefined> {
    for (const earlier of this.claimsOn(vscode.Uri.parse(claim.uri))) {
      if (earlier === claim) break;
      if (earlier.purpose === claim.purpose) earlier.run.kill();
    }

    const { run } = claim;
    const notification = claim.isAutomatic ? undefined : new ProgressNotification(title, () => run.stop());
    const show = (progress: string): void => {
      notification?.report((claim.progress = progress));
      this.changed.fire();
    };
    try {
      show(task.request ? 'starting' : 'reading');
      this.log.info(`${title}: started.`);
      const outcome = await run.start(this.backgroundModule, task, {
        makeRequest,
        onProgress: (soFar) => show(RUN_TEXT[task.kind].progress(soFar)),
        onOutput: (text) => this.log.error(text),
      });
      this.logEnd(title, task.kind, run.isKilled ? undefined : outcome);
      return outcome;
    } catch (error) {
      this.log.error(`${title}: ${(error as Error).message}`);
      throw error;
    } finally {
      claim.progress = undefined;
      notification?.dispose();
    }
  }

  /** Giving plain text the graph language also closes it, but that is before its run starts. */
  private abandonStarted(uri: vscode.Uri): void {
    for (const { run } of this.claimsOn(uri)) if (run.isStarted) run.kill();
  }

  private logEnd<K extends TaskKind>(title: string, kind: K, outcome: Outcome<K> | undefined): void {
    if (!outcome) return this.log.info(`${title}: abandoned.`);
    const { report }: Outcome<TaskKind> = outcome;
    if (!('stats' in report)) return this.log.info(`${title}: done.`);
    const { stats } = report;
    const result = RUN_TEXT[kind].progress(outcome);
    const message = `${title}: ended after ${stats.seconds.toFixed(2)} s, ${endingClause(stats)}; ${result}.`;
    this.log[stats.ending === 'failed' ? 'error' : 'info'](message);
  }

  private claimsOn(uri: vscode.Uri): Claim[] {
    return [...this.claims].filter((claim) => claim.uri === uri.toString());
  }
}
