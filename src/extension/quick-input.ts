// VS Code's prompts, kept open when the focus moves. A user may click elsewhere to look up an answer. And a preview
// that had the focus takes it back some moments after one prompt closes, which would dismiss the next.
import * as vscode from 'vscode';

export function showInputBox(options: vscode.InputBoxOptions): Thenable<string | undefined> {
  return vscode.window.showInputBox({ ...options, ignoreFocusOut: true });
}

export function showQuickPick<Item extends vscode.QuickPickItem>(
  items: readonly Item[],
  options: vscode.QuickPickOptions,
): Thenable<Item | undefined> {
  return vscode.window.showQuickPick(items, { ...options, ignoreFocusOut: true });
}
