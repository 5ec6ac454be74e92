import * as vscode from 'vscode';
import type { SolutionAnswer } from '../../plan/answers';
import { describeAnswer } from '../../questions/questions';
import { resultText, soFarText } from '../../report/description';
import { shortfallText } from '../../report/wording';
import { fileName, type Named } from '../documents';
import { withoutLinks } from '../messages';

/** Most solves end sooner, and a notification that only flashes is a nuisance. */
const QUIET_MS = 700;

/** Shows how far a long run has got, with a button to stop it, until it is disposed. */
export class ProgressNotification implements vscode.Disposable {
  private readonly timer: NodeJS.Timeout;
  private message = '';
  private shown?: { progress: vscode.Progress<{ message: string }>; close: () => void };

  constructor(title: string, stop: () => void, keepsBest: boolean) {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: withoutLinks(title),
      // VS Code takes a text here as the button's label, though its types do not say so. Any other would show "Cancel".
      cancellable: (keepsBest ? 'Stop and Keep Best' : true) as boolean,
    };
    this.timer = setTimeout(() => {
      void vscode.window.withProgress(options, (progress, token) => {
        token.onCancellationRequested(stop);
        progress.report({ message: this.message });
        return new Promise<void>((close) => (this.shown = { progress, close }));
      });
    }, QUIET_MS);
  }

  report(message: string): void {
    this.message = message;
    this.shown?.progress.report({ message });
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.shown?.close();
  }
}

export function announce(document: Named, news: string | undefined, { warns = false } = {}): void {
  if (news === undefined) return;
  const message = withoutLinks(`${fileName(document)}: ${news}`);
  void (warns ? vscode.window.showWarningMessage(message) : vscode.window.showInformationMessage(message));
}

/** Speaks up when an answer is not proven or has remarks; otherwise the status bar is enough. */
export function announceAnswer(document: Named, answer: SolutionAnswer, isPreviewAsking = false): void {
  // The preview says how many optima there are, and a notification would cover it.
  const optima = isPreviewAsking ? undefined : answer.report.optima;
  const description = describeAnswer({ ...answer, report: { ...answer.report, optima } });
  const { optimal, remarks, guarantee } = description;
  const { stats } = answer.report;
  if (guarantee)
    announce(
      document,
      `${resultText(description)}${description.objective === 'edges' ? ',' : ' dominated;'} ${guarantee}.`,
    );
  else if (!optimal) {
    const kept = [`${soFarText(description)}.`, ...remarks].join(' ');
    announce(document, shortfallText('not proven optimal', stats, kept), {
      warns: stats.ending === 'failed',
    });
  } else if (remarks.length > 0) announce(document, remarks.join(' '));
}
