// What a preview's page asks to have written: a picture into a file, or a constraint into the text.

import * as vscode from 'vscode';
import type { ExportFormat, FromPreview } from '../../protocol/preview-messages';
import { CONSTRAIN_REQUEST } from '../../protocol/server-messages';
import { announce } from '../display/solve-notifications';
import { causeOf, withoutLinks } from '../messages';
import { chooseDestination, save } from '../saving';
import type { PageLink, PreviewServices } from './page-link';

/** Asks where to put a picture of the graph at `uri`, writes it there, and says how that went. */
export async function savePicture(uri: vscode.Uri, format: ExportFormat, data: string): Promise<void> {
  const name = format.toUpperCase();
  try {
    const dialog = {
      title: `Export Picture as ${name}`,
      what: 'The picture',
      ending: `.${format}`,
      filters: { [name]: [format] },
    };
    const destination = await chooseDestination(uri, {}, dialog);
    if (!destination) return;
    await save(destination, Buffer.from(data, format === 'png' ? 'base64' : 'utf8'));
    announce({ uri }, `the picture is in ${vscode.workspace.asRelativePath(destination)}.`);
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(causeOf(error)));
  }
}

/** Requires, forbids or releases an edge by one edit that can be undone or in the file's lists, or throws the reason why not. */
export async function constrainEdge(
  page: PageLink,
  { server, fileOptions }: PreviewServices,
  { graphId, edge, constraint }: Extract<FromPreview, { type: 'constrain' }>,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(page.documentUri);
  const outcome = await server.ask(CONSTRAIN_REQUEST, { ...page.inScene(graphId), edge, constraint });
  if (outcome && 'refusal' in outcome) throw new Error(outcome.refusal);
  if (outcome && 'listed' in outcome) return fileOptions.add(page.documentUri, outcome.listed);
  if (outcome?.version !== document.version) throw new Error('The text has just changed. Try again.');
  const edit = new vscode.WorkspaceEdit();
  for (const { range, text } of outcome.edits) edit.replace(document.uri, new vscode.Range(...range), text);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error('The file cannot be edited.');
}
