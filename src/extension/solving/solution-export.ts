import * as vscode from 'vscode';
import { EXPORT_REQUEST } from '../../protocol/server-messages';
import { EXPORT_FORMATS, type ExportFormat } from '../../report/solution-export';
import { counted } from '../../report/wording';
import { announce } from '../display/solve-notifications';
import { documentAt, fileName } from '../documents';
import type { GraphServer } from '../graph-server';
import { chooseDestination, givenDestination, save, type SaveArguments } from '../saving';
import type { Solutions } from './solutions';

const MESSAGE_MS = 4000;
const CONTENTS: Record<ExportFormat, string> = {
  csv: 'a row for each chosen edge',
  json: 'the edges with the value and the bound',
};

interface ExportArguments extends SaveArguments {
  readonly to?: string;
}

/** Hands a solution to other programs. Each command resolves to undefined if the user backs out. */
export class SolutionExport {
  constructor(
    private readonly server: GraphServer,
    private readonly solutions: Solutions,
  ) {}

  async copy(uri: vscode.Uri, args: ExportArguments): Promise<string | undefined> {
    this.requireFresh(uri);
    const format = await formatFrom(args.to, 'Copy Solution');
    if (!format) return undefined;
    const { text, edgeCount } = await this.textOf(uri, format);
    await vscode.env.clipboard.writeText(text);
    vscode.window.setStatusBarMessage(`Copied ${counted(edgeCount, 'chosen edge')}`, MESSAGE_MS);
    return text;
  }

  async save(
    uri: vscode.Uri,
    args: ExportArguments,
  ): Promise<{ to: string; destination: string } | undefined> {
    const title = 'Export Solution';
    this.requireFresh(uri);
    const given = givenDestination(args);
    const implied = EXPORT_FORMATS.find((format) => given?.path.toLowerCase().endsWith(`.${format}`));
    const to = await formatFrom(args.to ?? implied, title);
    if (!to) return undefined;
    const dialog = {
      title,
      what: 'The solution',
      ending: `-solution.${to}`,
      filters: { [to.toUpperCase()]: [to] },
    };
    const destination = await chooseDestination(uri, args, dialog);
    if (!destination) return undefined;
    const { text } = await this.textOf(uri, to);
    await save(destination, new TextEncoder().encode(text), args);
    if (!given) announce({ uri }, `the solution is in ${vscode.workspace.asRelativePath(destination)}.`);
    return { to, destination: destination.toString() };
  }

  /** Spares the user the prompts. The server has the last word, as the text may be newer than the state. */
  private requireFresh(uri: vscode.Uri): void {
    const { state } = this.solutions.require(uri);
    if (state?.stale && state.version === documentAt(uri)?.version) throw staleError(uri);
  }

  private async textOf(uri: vscode.Uri, format: ExportFormat): Promise<{ text: string; edgeCount: number }> {
    const exported = await this.server.ask(EXPORT_REQUEST, { uri: uri.toString(), format });
    if (exported === 'stale') throw staleError(uri);
    if (!exported) throw new Error(`Cannot get the solution of ${fileName({ uri })}. Solve it again.`);
    return exported;
  }
}

function staleError(uri: vscode.Uri): Error {
  return new Error(`${fileName({ uri })} has changed since it was solved. Solve it again first.`);
}

async function formatFrom(given: string | undefined, title: string): Promise<ExportFormat | undefined> {
  if (given === undefined) {
    const items = EXPORT_FORMATS.map((format) => ({
      label: format.toUpperCase(),
      description: CONTENTS[format],
      format,
    }));
    return (await vscode.window.showQuickPick(items, { title, placeHolder: 'Pick a format' }))?.format;
  }
  const format = EXPORT_FORMATS.find((known) => known === given);
  if (!format) throw new Error(`to must be ${EXPORT_FORMATS.join(' or ')}, not ${JSON.stringify(given)}.`);
  return format;
}
