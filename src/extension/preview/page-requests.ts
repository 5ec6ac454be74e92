// What a preview's page asks to have written into the text.

import * as vscode from 'vscode';
import type { FromPreview, GraphChange, WantedChange } from '../../protocol/preview-messages';
import {
  CHANGE_REQUEST,
  CONSTRAIN_REQUEST,
  type Refusal,
  type VersionedEdits,
} from '../../protocol/server-messages';
import { columnForText } from '../columns';
import { documentAt } from '../documents';
import { showInputBox } from '../quick-input';
import type { PageLink, PreviewServices } from './page-link';

/** Requires, forbids or releases an edge by one edit that can be undone or in the file's lists, or throws the reason why not. */
export async function constrainEdge(
  page: PageLink,
  { server, plans }: PreviewServices,
  { graphId, site, constraint }: Extract<FromPreview, { type: 'constrain' }>,
): Promise<void> {
  const outcome = await server.ask(CONSTRAIN_REQUEST, { ...page.inScene(graphId), site, constraint });
  if (outcome && 'listed' in outcome) plans.setOptions(page.documentUri, outcome.listed);
  else await apply(page, outcome);
}

/** Makes a change as one edit. */
export async function changeGraph(
  page: PageLink,
  { server }: PreviewServices,
  graphId: string,
  change: GraphChange,
): Promise<void> {
  await apply(page, await server.ask(CHANGE_REQUEST, { ...page.inScene(graphId), change }));
}

const WEIGHT = /^\s*(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;

/** Asks for what a change lacks. Undefined if the user backs out. */
export async function completed(change: WantedChange): Promise<GraphChange | undefined> {
  if (change.kind === 'pin' || change.kind === 'delete' || change.kind === 'join') return change;
  if (change.kind === 'weigh') {
    const typed = await showInputBox({
      prompt: "The edge's weight.",
      value: String(change.weight),
      validateInput: (text) =>
        WEIGHT.test(text) && Number.isFinite(Number(text))
          ? undefined
          : 'Enter a number, 0 or more, such as 12.5.',
    });
    return typed === undefined ? undefined : { ...change, weight: Number(typed) };
  }
  const prompt =
    change.kind === 'addVertex'
      ? "The new vertex's name."
      : 'The name of the vertex at the other end. A new name makes a new vertex.';
  const name = (await showInputBox({ prompt }))?.trim();
  return name ? { ...change, name } : undefined;
}

async function apply({ documentUri }: PageLink, outcome: VersionedEdits | Refusal | null): Promise<void> {
  if (outcome && 'refusal' in outcome) throw new Error(outcome.refusal);
  const document = await vscode.workspace.openTextDocument(documentUri);
  if (outcome?.version !== document.version) throw new Error('The text has just changed. Try again.');
  const edit = new vscode.WorkspaceEdit();
  for (const { range, text } of outcome.edits) edit.replace(document.uri, new vscode.Range(...range), text);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error('The file cannot be edited.');
}

/** VS Code undoes only in the editor that has the focus, so the text borrows it from the page. */
export async function undoInText(
  panel: vscode.WebviewPanel,
  uri: vscode.Uri,
  command: 'undo' | 'redo',
): Promise<void> {
  await vscode.window.showTextDocument(uri, { viewColumn: columnForText(uri, panel.viewColumn) });
  await vscode.commands.executeCommand(command);
  panel.reveal();
}

/** A first save opens the new file with the focus in it, where the picture's next key would be typed. */
export async function saveText(panel: vscode.WebviewPanel, uri: vscode.Uri): Promise<void> {
  const isFirst = uri.scheme === 'untitled';
  if (isFirst || documentAt(uri)?.isDirty) await vscode.workspace.save(uri);
  if (isFirst) panel.reveal();
}
