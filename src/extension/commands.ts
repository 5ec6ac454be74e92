import * as vscode from 'vscode';
import { documentUriOf } from './documents';
import { causeOf, withoutLinks } from './messages';

/** Gets the file that the caller named, if any, and the caller's options. */
type Command = (uri: vscode.Uri | undefined, options: object) => unknown;

/**
 * A command that fails rejects, which is what a program expects and what a menu shows as a notification.
 * The palette passes no arguments and would show a modal dialog, so there the command notifies instead.
 */
export function registerCommand(id: string, command: Command): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (...args: unknown[]) => {
    const [target, options] = args;
    try {
      const file = uriFrom(target, 'The first argument must be the URI of a graph file.');
      return await command(
        file && documentUriOf(file),
        typeof options === 'object' && options ? options : {},
      );
    } catch (error) {
      const message = withoutLinks(causeOf(error));
      if (args.length > 0) throw new Error(message, { cause: error });
      void vscode.window.showErrorMessage(message);
      return undefined;
    }
  });
}

/** Takes a URI, as an object or as text, or a path. */
export function uriFrom(target: unknown, complaint: string): vscode.Uri | undefined {
  if (target instanceof vscode.Uri) return target;
  if (target === undefined || target === null) return undefined;
  if (typeof target !== 'string') throw new Error(complaint);
  // Two letters at least, since one is a Windows drive.
  return /^[a-z][\w+.-]+:/i.test(target) ? vscode.Uri.parse(target) : vscode.Uri.file(target);
}
