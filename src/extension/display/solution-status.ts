import * as vscode from 'vscode';
import type { SolutionAnswer } from '../../plan/answers';
import { describeAnswer } from '../../questions/questions';
import { type Description, extentText, resultText, statusText } from '../../report/description';
import { grouped, rounded } from '../../report/numbers';
import { capitalised, endingClause, readingLines } from '../../report/wording';
import type { RunStats } from '../../solver/solution';
import { DisposableOwner } from '../disposable-owner';
import type { Runs } from '../solving/runs';
import type { Solutions } from '../solving/solutions';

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
    void vscode.commands.executeCommand('setContext', 'maxed.hasRuns', this.runs.hasAny);
    void vscode.commands.executeCommand('setContext', 'maxed.hasSolution', solution !== undefined);
    void vscode.commands.executeCommand(
      'setContext',
      'maxed.hasOptima',
      !!solution?.answer.report.optima?.count,
    );

    if (progress !== undefined) this.show(runningLook(progress));
    else if (solution?.state?.cause)
      this.show(staleLook(describeAnswer(solution.answer), solution.state.cause));
    else if (solution?.state) this.show(solvedLook(solution.answer));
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

function staleLook(description: Description, cause: string): Look {
  return {
    text: `$(history) MaxED ${description.label}: stale (was ${resultText(description)})`,
    tooltip: `${cause} Click to solve it again.`,
    command: 'maxed.solveAgain',
    warns: true,
  };
}

function solvedLook(answer: SolutionAnswer): Look {
  const description = describeAnswer(answer);
  const { edges, stats, reading } = answer.report;
  return {
    text: `${description.optimal ? '$(pass)' : '$(info)'} MaxED ${description.label}: ${statusText(description)}`,
    tooltip: [
      `Dominated: ${extentText(description)}, with ${grouped(edges.length, 'chosen edge')}.`,
      proofOf(description, stats),
      ...description.remarks,
      ...readingLines(reading),
      'Click to open the preview.',
    ].join('\n'),
    command: 'maxed.showPreview',
  };
}

function proofOf({ objective, optimal, bound, guarantee }: Description, stats: RunStats): string {
  if (guarantee && !optimal) return `${capitalised(guarantee)}.`;
  if (optimal)
    return objective === 'weight'
      ? 'Proven optimal.'
      : `Proven: no ${objective === 'cost' ? 'cheaper' : 'fewer'} edges will do.`;
  const limit =
    objective === 'weight'
      ? `at most ${rounded(bound, 'ceil')}`
      : `at least ${resultText({ objective, value: bound }, (least) => rounded(least, 'floor'))}`;
  return `Not proven optimal, as ${endingClause(stats)}. The optimum is ${limit}.`;
}
