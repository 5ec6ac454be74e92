import * as vscode from 'vscode';
import { LIMITS, type Terms } from '../../options/terms';
import { fullDigest } from '../../plan/answers';
import { type Plan, questionOf, withQuestion } from '../../plan/plan';
import { DIGEST_REQUEST, SUMMARY_REQUEST } from '../../protocol/server-messages';
import { lackOf } from '../../questions/posing';
import type { Question, SolutionKindName } from '../../questions/questions';
import { DisposableOwner } from '../disposable-owner';
import { hasOwnLanguage } from '../documents';
import type { GraphServer } from '../graph-server';
import { log } from '../log';
import type { Plans } from '../plans/plans';
import { autoSolveSettings, solvingSettings } from '../settings';
import type { Runs } from './runs';
import type { Solutions } from './solutions';

/** Solves on save or after a pause in typing. It never asks, notifies, scrolls or opens anything. */
export class AutoSolving extends DisposableOwner {
  private readonly timers = new Map<vscode.TextDocument, NodeJS.Timeout>();
  /** Documents that wait for a solve which the user started. */
  private readonly waiting = new Set<vscode.TextDocument>();
  /** What each document's automatic run is solving. */
  private readonly underWay = new Map<vscode.TextDocument, { task: string }>();

  constructor(
    private readonly server: GraphServer,
    private readonly plans: Plans,
    private readonly solutions: Solutions,
    private readonly runs: Runs,
  ) {
    super();
    this.own(vscode.workspace.onDidSaveTextDocument((document) => this.plan(document, 'onSave')));
    this.own(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.plan(document, 'afterPause');
      }),
    );
    this.own(
      runs.onDidChange(() => {
        for (const document of this.waiting) {
          if (!runs.isSolvingOnRequest(document.uri) && this.waiting.delete(document))
            this.solveAfter(0, document);
        }
      }),
    );
    this.own({ dispose: () => this.timers.forEach((timer) => clearTimeout(timer)) });
  }

  private plan(document: vscode.TextDocument, occasion: 'onSave' | 'afterPause'): void {
    if (!hasOwnLanguage(document) && !this.server.adopted.has(document)) return;
    const { when, delay } = autoSolveSettings(document);
    if (when === occasion) this.solveAfter(occasion === 'onSave' ? 0 : delay, document);
  }

  private solveAfter(delay: number, document: vscode.TextDocument): void {
    const solve = (): void => {
      this.timers.delete(document);
      this.solve(document).catch((error: Error) => log.warn(`Not solved automatically: ${error.message}`));
    };
    clearTimeout(this.timers.get(document));
    this.timers.set(document, setTimeout(solve, delay));
  }

  private async solve(document: vscode.TextDocument): Promise<void> {
    const { uri } = document;
    const params = { uri: uri.toString() };
    const [summary, digest] = await Promise.all([
      this.server.ask(SUMMARY_REQUEST, params),
      this.server.ask(DIGEST_REQUEST, { ...params, terms: this.solutions.get(uri)?.answer.question }),
    ]);
    if (!summary || summary.firstError || summary.isMisdecoded) return;
    if (summary.version !== document.version) return this.plan(document, 'afterPause');
    if (this.runs.isSolvingOnRequest(uri)) return void this.waiting.add(document);

    const solution = this.solutions.get(uri);
    const question = questionFor(summary.terms, this.plans.get(uri));
    const task = keyOf(digest, question);
    if (this.underWay.get(document)?.task === task) return;
    // A run under way is now for a text that is gone.
    this.runs.abandonSolution(uri);
    this.underWay.delete(document);
    const answered = solution && keyOf(fullDigest(solution.answer), solution.answer.question);
    if (!question || task === answered) return;

    const run = { task };
    this.underWay.set(document, run);
    try {
      await this.runs.withReservation(uri, 'solution', (reservation) => {
        reservation.isAutomatic = true;
        this.plans.update(uri, (plan) => withQuestion(plan, question, summary.terms));
        return this.solutions.find(reservation, document, { question, settings: solvingSettings(document) });
      });
    } finally {
      if (this.underWay.get(document) === run) this.underWay.delete(document);
    }
  }
}

/** Equal for the same question about the same graph. */
function keyOf(digest: string | null | undefined, question: Question | undefined): string {
  return JSON.stringify([digest, question], Object.keys(question ?? {}).sort());
}

/** The plan's question, unless the file has a limit that is new. Undefined if it lacks something. */
function questionFor(fileTerms: Terms, plan: Plan): Question<SolutionKindName> | undefined {
  const isNew = LIMITS.some(
    (name) => fileTerms[name] !== undefined && fileTerms[name] !== plan.asked?.fileTerms[name],
  );
  const question = questionOf(
    isNew && plan.asked?.question.kind !== 'budget' ? { ...plan, asked: undefined } : plan,
    fileTerms,
  );
  return lackOf(question) ? undefined : question;
}
