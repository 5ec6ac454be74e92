import * as vscode from 'vscode';
import { isContainerName, ROWS_SCHEME } from '../formats/text-clues';

export const LANGUAGE_ID = 'graph';
export const DATA_LANGUAGE_ID = 'graph-data';
export const OWN_LANGUAGES = [LANGUAGE_ID, DATA_LANGUAGE_ID];

/** VS Code keeps a longer text from extensions. */
export const MOST_BYTES_HANDED_OVER = 50 * 2 ** 20;

/** A document, or a file that is not open as one. */
export type Named = Pick<vscode.TextDocument, 'uri'>;

/** The document that stands for a file. For a binary one that is the view of its rows. */
export function documentUriOf(file: vscode.Uri): vscode.Uri {
  return file.scheme === 'file' && isContainerName(file.path) ? file.with({ scheme: ROWS_SCHEME }) : file;
}

/** Undoes `documentUriOf`. */
export function fileOf(uri: vscode.Uri): vscode.Uri {
  return uri.scheme === ROWS_SCHEME ? uri.with({ scheme: 'file' }) : uri;
}

/** The file that the user is looking at, as text or in its preview. `previewed` is that of the focused preview. */
export function activeUri(previewed: vscode.Uri | undefined): vscode.Uri | undefined {
  // The tab comes first: it is there for a file that VS Code refuses to show, and is never the output panel.
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputText) return documentUriOf(input.uri);
  // Another extension may be showing a workbook.
  if (input instanceof vscode.TabInputCustom && isContainerName(input.uri.path))
    return documentUriOf(input.uri);
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  // The walkthrough's buttons leave no editor active, and mean the graph beside it.
  const editor = activeTextEditor ?? visibleTextEditors.find(({ document }) => hasOwnLanguage(document));
  return previewed ?? editor?.document.uri;
}

export function hasOwnLanguage({ languageId }: vscode.TextDocument): boolean {
  return OWN_LANGUAGES.includes(languageId);
}

export function documentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
}

export function isOpen(uri: vscode.Uri): boolean {
  return documentAt(uri) !== undefined;
}

/** The text editors among `tabs`, which are all that are open by default. */
export function textTabs(
  tabs: readonly vscode.Tab[] = vscode.window.tabGroups.all.flatMap((group) => group.tabs),
): { uri: vscode.Uri; isDirty: boolean }[] {
  return tabs.flatMap(({ input, isDirty }) =>
    input instanceof vscode.TabInputText ? [{ uri: input.uri, isDirty }] : [],
  );
}

export function tabsOf(uri: vscode.Uri): { isDirty: boolean }[] {
  return textTabs().filter((tab) => tab.uri.toString() === uri.toString());
}

export async function isTooLargeToOpen(uri: vscode.Uri): Promise<boolean> {
  if (isOpen(uri)) return false;
  // Opening the file explains better why it cannot be found.
  return vscode.workspace.fs.stat(fileOf(uri)).then(
    ({ size }) => size > MOST_BYTES_HANDED_OVER,
    () => false,
  );
}

/** Too large, or binary to VS Code, as is UTF-16 without a mark in scripts other than Latin. */
export async function isKeptFromExtensions(uri: vscode.Uri): Promise<boolean> {
  if (await isTooLargeToOpen(uri)) return true;
  return vscode.workspace.openTextDocument(uri).then(
    () => false,
    () => fileOf(uri).scheme === 'file' && exists(fileOf(uri)),
  );
}

export function fileName(document: Named): string {
  return document.uri.path.slice(document.uri.path.lastIndexOf('/') + 1);
}

/** Brings a document into view unless it is there, and selects a range in it if one is given. */
export async function reveal(document: vscode.TextDocument, selection?: vscode.Range): Promise<void> {
  const editor = editorsOf(document.uri.toString()).at(0);
  if (editor && !selection) return;
  await vscode.window.showTextDocument(document, {
    viewColumn: editor?.viewColumn,
    selection,
    preview: false,
  });
}

export function editorsOf(uri: string): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => editor.document.uri.toString() === uri);
}

export function exists(file: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(file).then(
    () => true,
    () => false,
  );
}
