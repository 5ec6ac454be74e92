import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { openUntitled } from '../../src/extension/new-files';
import type { SolveReport } from '../../src/report/solve-report';
import { eventually } from '../ui/eventually';

export { eventually };

/** With k = 1 the best edge is c – d, which dominates 14 of 15. */
export const PATH = 'a -- b 1\nb -- c 2\nc -- d 4\nd -- e 8\n';

export async function openGraph(content: string, language = 'graph') {
  const document = await openUntitled(language, content);
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  return document;
}

export async function solve(document: vscode.TextDocument, options?: object) {
  return vscode.commands.executeCommand<SolveReport | undefined>('maxed.solve', document.uri, options);
}

export async function hoverText(document: vscode.TextDocument, line: number, character: number) {
  const position = new vscode.Position(line, character);
  const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    document.uri,
    position,
  );
  return hovers
    .flatMap((hover) => hover.contents.map((part) => (part as vscode.MarkdownString).value))
    .join('\n');
}

export const lenses = async ({ uri }: vscode.TextDocument) =>
  (await vscode.commands.executeCommand<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri)).map(
    ({ command }) => command,
  );

export const showsLens = (document: vscode.TextDocument, expected: RegExp) =>
  eventually(async () =>
    assert.match((await lenses(document)).map(({ title }) => title).join('|'), expected),
  );

export async function replaceLine(document: vscode.TextDocument, line: number, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, document.lineAt(line).range, text);
  await vscode.workspace.applyEdit(edit);
}

export async function withSetting(name: string, value: unknown, body: () => Promise<void>) {
  const update = (to: unknown) => vscode.workspace.getConfiguration('maxed').update(name, to, true);
  await update(value);
  try {
    await body();
  } finally {
    await update(undefined);
  }
}

/** Closes every editor without asking to save. */
export async function closeEditors() {
  while (vscode.window.tabGroups.all.some((group) => group.tabs.length > 0)) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}
