import * as vscode from 'vscode';
import { SUMMARY_REQUEST } from '../../protocol/server-messages';
import { readingLines } from '../../report/wording';
import { DisposableOwner } from '../disposable-owner';
import type { GraphServer } from '../graph-server';

/** The format that the active document is read in, if the server has that document. */
export class FormatStatus extends DisposableOwner {
  private readonly item = this.own(
    vscode.window.createStatusBarItem('maxed.format', vscode.StatusBarAlignment.Right, 100),
  );

  constructor(private readonly server: GraphServer) {
    super();
    this.item.name = 'MaxED Graph Format';
    this.item.command = 'maxed.readingOptions';
    const events: vscode.Event<unknown>[] = [
      vscode.window.onDidChangeActiveTextEditor,
      server.onDidRead,
      server.adopted.onDidAdmit,
    ];
    for (const event of events) this.own(event(() => void this.update()));
  }

  private async update(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const summary =
      editor && (await this.server.ask(SUMMARY_REQUEST, { uri: editor.document.uri.toString() }));
    if (editor !== vscode.window.activeTextEditor) return;
    void vscode.commands.executeCommand('setContext', 'maxed.isGraph', Boolean(summary));
    if (!summary) return this.item.hide();
    const { formatTitle, reading, firstDoubt } = summary;
    const doubt = firstDoubt ? [`Line ${firstDoubt.line}: ${firstDoubt.message}`] : [];
    this.item.text = `$(${firstDoubt ? 'warning' : 'type-hierarchy'}) ${formatTitle}`;
    this.item.tooltip = [
      ...readingLines(reading),
      ...doubt,
      'Click to change the format or a reading option.',
    ].join('\n');
    this.item.show();
  }
}
