// Where a command's output goes, and writing it there.
import { constants } from 'node:fs';
import { access, mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { fileErrorClause, isSameFile, writeWhole } from '../files/disk';
import { uriFrom } from './commands';
import { exists, fileOf } from './documents';
import { siblingOf } from './new-files';
import { showSaveDialog } from './quick-input';

/** A command's options that say where its output goes. */
export interface SaveArguments {
  /** A URI or a path. Without it, the user is asked. */
  readonly destination?: unknown;
  readonly overwrite?: boolean;
}

export function givenDestination({ destination }: SaveArguments): vscode.Uri | undefined {
  return uriFrom(destination, 'destination must be a URI or a path.');
}

/** The given destination, or else the user's choice; undefined if they back out. `what` is the output, for a message. */
export async function chooseDestination(
  source: vscode.Uri,
  args: SaveArguments,
  { what, ending, ...dialog }: vscode.SaveDialogOptions & { what: string; ending: string },
): Promise<vscode.Uri | undefined> {
  const given = givenDestination(args);
  const destination =
    given ?? (await showSaveDialog({ ...dialog, defaultUri: siblingOf({ uri: source }, ending) }));
  if (destination && isSameResource(fileOf(source), destination))
    throw new Error(`${what} would replace the graph. Choose another file.`);
  return destination;
}

function isSameResource(a: vscode.Uri, b: vscode.Uri): boolean {
  return (
    a.toString() === b.toString() ||
    (a.scheme === 'file' && b.scheme === 'file' && isSameFile(a.fsPath, b.fsPath))
  );
}

/**
 * Writes a file, or throws a message for the user. On a disk, a failure leaves what was there. A save dialog has asked
 * before it gave the name of a file that exists; a caller's `destination` needs `overwrite`.
 */
export async function save(
  destination: vscode.Uri,
  bytes: Uint8Array,
  args: SaveArguments = {},
): Promise<void> {
  const place = vscode.workspace.asRelativePath(destination);
  await refuseExisting(destination, args);
  try {
    if (destination.scheme !== 'file') return await vscode.workspace.fs.writeFile(destination, bytes);
    await prepareFor(destination.fsPath);
    await writeWhole(destination.fsPath, [bytes]);
  } catch (error) {
    throw new Error(`Cannot write ${place}: ${fileErrorClause(error)}.`, { cause: error });
  }
}

export async function refuseExisting(destination: vscode.Uri, args: SaveArguments): Promise<void> {
  if (givenDestination(args) && args.overwrite !== true && (await exists(destination)))
    throw new Error(
      `${vscode.workspace.asRelativePath(destination)} exists. Pass overwrite: true to replace it.`,
    );
}

/** Makes the folder, and refuses to replace what the editor itself would not. */
async function prepareFor(file: string): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (existing && !existing.isFile()) throw new Error('it is not a file');
  if (existing) await access(file, constants.W_OK);
  // Windows refuses to make a drive's root, even though it exists.
  const folder = await stat(dirname(file)).catch(() => mkdir(dirname(file), { recursive: true }));
  if (typeof folder === 'object' && !folder.isDirectory())
    throw new Error('a part of its path is not a folder');
}
