import { posix } from 'node:path';
import * as vscode from 'vscode';
import { columnBeside } from './columns';
import { exists, fileOf, textTabs, type Named } from './documents';

/** VS Code keeps a longer text from extensions, so they cannot fill an editor with it. */
const MOST_CHARACTERS = 45_000_000;

/** The file beside a document that has its name with another ending; undefined if it has no folder. */
export function siblingOf({ uri }: Named, ending: string): vscode.Uri | undefined {
  if (uri.scheme === 'untitled') return undefined;
  const { dir, name } = posix.parse(uri.path);
  return fileOf(uri).with({ path: posix.join(dir, name + ending) });
}

export function folderOf({ uri }: Named): vscode.Uri | undefined {
  return uri.scheme === 'untitled' ? undefined : vscode.Uri.joinPath(fileOf(uri), '..');
}

/** Opens a text beside the editor, unsaved. Saving puts it next to `source`, under a name that is free now. */
export async function showUntitled(source: Named, ending: string, text: string): Promise<void> {
  if (text.length > MOST_CHARACTERS)
    throw new Error('The result is too large for an editor. The maxed command line can write it to a file.');
  const uri = await freeUntitledUri(source, ending);
  const document = await (uri
    ? vscode.workspace.openTextDocument(uri)
    : vscode.workspace.openTextDocument({ language: 'plaintext' }));
  const editor = await vscode.window.showTextDocument(document, {
    viewColumn: columnBeside(source.uri),
    preview: false,
  });
  await closeOtherTabs(editor);
  await fillUntitled(document, text);
  editor.selection = new vscode.Selection(0, 0, 0, 0);
}

/** When VS Code comes upon an unsaved document that is not shown yet, it gives it a tab in the active column. */
async function closeOtherTabs({ document, viewColumn }: vscode.TextEditor): Promise<void> {
  const others = vscode.window.tabGroups.all
    .flatMap((group) => (group.viewColumn === viewColumn ? [] : group.tabs))
    .filter((tab) => textTabs([tab]).some(({ uri }) => uri.toString() === document.uri.toString()));
  if (others.length > 0) await vscode.window.tabGroups.close(others, true);
}

async function freeUntitledUri(source: Named, ending: string): Promise<vscode.Uri | undefined> {
  for (let copy = 1; ; copy++) {
    const file = siblingOf(source, copy === 1 ? ending : `-${copy}${ending}`);
    if (file?.scheme !== 'file') return undefined;
    const isOpen = vscode.workspace.textDocuments.some(({ uri }) => uri.path === file.path);
    if (!isOpen && !(await exists(file))) return file.with({ scheme: 'untitled' });
  }
}

/** A new unsaved document that has this text. */
export async function openUntitled(language: string, content: string): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language, content });
  await fillUntitled(document, content);
  return document;
}

/**
 * A new untitled document need not have the text that was asked for: VS Code prefers the backup of one that had
 * the same name, and discards that only a while after it is closed.
 */
export async function fillUntitled(document: vscode.TextDocument, text: string): Promise<void> {
  if (document.getText().replaceAll('\r', '') === text.replaceAll('\r', '')) return;
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  if (!(await vscode.workspace.applyEdit(edit)))
    throw new Error('VS Code did not take the text into the editor.');
}
