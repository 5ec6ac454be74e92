// Which editor group a preview, a result or a text opens in. Two columns leave each enough room, so a third is never added.
import * as vscode from 'vscode';
import { editorsOf, textTabs } from './documents';

/** Another column than that of a file's text: one that has a preview, or else the nearest, or else a new one. */
export function columnBeside(uri: vscode.Uri, previewColumns: readonly unknown[] = []): vscode.ViewColumn {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const showing = editorsOf(uri.toString()).flatMap(({ viewColumn }) => viewColumn ?? []);
  const taken = showing.length > 0 ? showing : [activeTabGroup.viewColumn];
  const free = all.map(({ viewColumn }) => viewColumn).filter((column) => !taken.includes(column));
  const last = Math.max(...taken);
  return (
    free.find((column) => previewColumns.includes(column)) ??
    free.find((column) => Number(column) > last) ??
    free.at(-1) ??
    last + 1
  );
}

/** Where a file's text is or can be shown. Never in its preview's column, where it would cover that. */
export function columnForText(
  uri: vscode.Uri,
  previewColumn: vscode.ViewColumn | undefined,
): vscode.ViewColumn {
  const others = vscode.window.tabGroups.all.filter(({ viewColumn }) => viewColumn !== previewColumn);
  const holding = others.find(({ tabs }) =>
    textTabs(tabs).some((tab) => tab.uri.toString() === uri.toString()),
  );
  return (holding ?? others.at(0))?.viewColumn ?? vscode.ViewColumn.Beside;
}
