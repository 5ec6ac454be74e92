// Writing an exported picture into a file.
import * as vscode from 'vscode';
import { EXPORT_FORMATS, type ExportedPicture } from '../../protocol/preview-messages';
import { announce } from '../display/solve-notifications';
import { causeOf, withoutLinks } from '../messages';
import { chooseDestination, save, type SaveArguments } from '../saving';

/** Resolves to where the picture of the graph at `uri` now is, or to undefined if the user backs out. */
export async function savePicture(
  uri: vscode.Uri,
  { format, data }: ExportedPicture,
  args: SaveArguments,
): Promise<vscode.Uri | undefined> {
  const { title, ending } = EXPORT_FORMATS[format];
  const dialog = {
    title: `Export Picture as ${title}`,
    what: 'The picture',
    ending: `.${ending}`,
    filters: { [title]: [ending] },
  };
  const destination = await chooseDestination(uri, args, dialog);
  if (destination) await save(destination, Buffer.from(data, format === 'png' ? 'base64' : 'utf8'), args);
  return destination;
}

/** Asks where to put it, and says how that went. */
export async function offerPicture(uri: vscode.Uri, picture: ExportedPicture): Promise<void> {
  try {
    const destination = await savePicture(uri, picture, {});
    if (!destination) return;
    announce({ uri }, `the picture is in ${vscode.workspace.asRelativePath(destination)}.`);
    for (const warning of picture.warnings) void vscode.window.showWarningMessage(warning);
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(causeOf(error)));
  }
}
