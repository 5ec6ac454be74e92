import * as vscode from 'vscode';
import { type AnswerReport, isCover } from '../../report/answer-report';
import { isProven, questionText, remarksOn, resultText, standingText } from '../../report/answer-text';
import { counted, readingLines } from '../../report/wording';
import { DisposableOwner } from '../disposable-owner';
import type { Runs } from '../solving/runs';
import type { Solutions } from '../solving/solutions';
import { endingClause } from './solve-notifications';

/** A change of focus arrives as several events, and a preview learns last that it is active. */
const SETTLE_MS = 30;

interface Look {
  readonly text: string;
  readonly tooltip: string;
  readonly command: string;
  readonly warns?: boolean;
}

/** The active document's solve or solution: in the status bar, and as context keys for the menus. */
export class SolutionStatus extends DisposableOwner {
  private readonly item = this.own(
    vscode.window.createStatusBarItem('maxed.solution', vscode.StatusBarAlignment.Left),
  );
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly activeUri: () => vscode.Uri | undefined,
    private readonly solutions: Solutions,
    private readonly runs: Runs,
  ) {
    super();
    this.item.name = 'MaxED Solution';
    const events: vscode.Event<unknown>[] = [
      solutions.onDidChange,
      runs.onDidChange,
      vscode.window.onDidChangeActiveTextEditor,
      vscode.window.tabGroups.onDidChangeTabs,
      vscode.window.tabGroups.onDidChangeTabGroups,
    ];
    for (const event of events)
      this.own(event(() => (this.timer ??= setTimeout(() => this.update(), SETTLE_MS))));
    this.own({ dispose: () => clearTimeout(this.timer) });
  }

  private update(): void {
    this.timer = undefined;
    const uri = this.activeUri();
    const progress = uri && this.runs.progressOf(uri);
    const solution = uri && this.solutions.get(uri);
    void vscode.commands.executeCommand('setContext', 'maxed.solving', progress !== undefined);
    void vscode.commands.executeCommand('setContext', 'maxed.hasSolution', solution !== undefined);

    if (progress !== undefined) this.show(runningLook(progress));
    else if (solution?.state?.stale) this.show(staleLook(solution.answer.report));
    else if (solution?.state) this.show(solvedLook(solution.answer.report));
    else this.item.hide();
  }

  private show({ text, tooltip, command, warns }: Look): void {
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.command = command;
    this.item.backgroundColor = warns ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
    this.item.show();
  }
}

function runningLook(progress: string): Look {
  return {
    text: `$(loading~spin) MaxED: ${progress}`,
    tooltip: 'Click to stop solving and keep the best answer so far.',
    command: 'maxed.cancel',
  };
}

function staleLook(report: AnswerReport): Look {
  return {
    text: `$(history) MaxED ${questionText(report)}: stale (was ${resultText(report)})`,
    tooltip: 'The graph has changed since it was solved. Click to solve it again.',
    command: 'maxed.solveAgain',
    warns: true,
  };
}

function solvedLook(report: AnswerReport): Look {
  return {
    text: `${isProven(report) ? '$(pass)' : '$(info)'} MaxED ${questionText(report)}: ${standingText(report)}`,
    tooltip: [
      effectOf(report),
      proofOf(report),
      ...remarksOn(report),
      ...readingLines(report.reading),
      'Click to open the preview.',
    ].join('\n'),
    command: 'maxed.showPreview',
  };
}

function effectOf(report: AnswerReport): string {
  const chosen = counted(report.edges.length, 'chosen edge');
  if (isCover(report)) return `Every edge is dominated within radius ${report.radius}, with ${chosen}.`;
  return `Dominated weight: ${report.value} of ${report.totalWeight}, with ${chosen}.`;
}

function proofOf(report: AnswerReport): string {
  const fewest = isCover(report) ? report.bound : report.target?.leastK;
  if (isProven(report)) return fewest === undefined ? 'Proven optimal.' : 'Proven: no fewer edges will do.';
  const limit = fewest === undefined ? `at most ${report.bound}` : `at least ${counted(fewest, 'edge')}`;
  return `Not proven optimal, as ${endingClause(report.stats)}. The optimum is ${limit}.`;
}
