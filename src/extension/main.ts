import * as vscode from 'vscode';
import { chooseFormat } from './choose-format';
import { registerCommand } from './commands';
import { FormatStatus } from './display/format-status';
import { SolutionMarks } from './display/solution-marks';
import { SolutionStatus } from './display/solution-status';
import { activeUri, editorsOf, hasOwnLanguage, isKeptFromExtensions, isOpen } from './documents';
import { GraphServer } from './graph-server';
import { log } from './log';
import { startOnboarding } from './onboarding/onboarding';
import type { PreviewPanel } from './preview/preview-panel';
import { Previews } from './preview/previews';
import { FileOptionsStore } from './reading/file-options';
import { GraphFiles } from './reading/graph-files';
import { opensPreviewOnSolve } from './settings';
import { registerSolutionTools } from './solution-tools';
import type { CommandArguments } from './solving/arguments';
import { DiskSolving } from './solving/disk-solving';
import { Products } from './solving/products';
import { Runs } from './solving/runs';
import { Solutions } from './solving/solutions';
import { Solving } from './solving/solving';

let runningServer: GraphServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const bundle = (name: string): string => vscode.Uri.joinPath(context.extensionUri, 'dist', name).fsPath;
  const fileOptions = new FileOptionsStore(context.globalState);
  const server = new GraphServer(bundle('server.js'), log, fileOptions);
  const files = new GraphFiles(server, fileOptions);
  const solutions = new Solutions(server);
  const runs = new Runs(bundle('background.js'), log, fileOptions);
  const diskSolving = new DiskSolving(runs, fileOptions);
  const solving = new Solving(runs, files, solutions);
  const products = new Products(runs, files);
  const previews = new Previews(
    { extensionUri: context.extensionUri, server, solutions, runs },
    files,
    context.workspaceState,
  );
  const active = (): vscode.Uri | undefined => activeUri(previews);
  const target = (named: vscode.Uri | undefined): vscode.Uri => {
    const uri = named ?? active();
    if (!uri) throw new Error('Open a graph file first.');
    return uri;
  };
  const showPreview = async (
    uri: vscode.Uri | undefined,
    options = {},
  ): Promise<PreviewPanel | undefined> => {
    const subject = await files.openSettled(target(uri), options);
    return subject && previews.show(subject.document);
  };

  context.subscriptions.push(
    startOnboarding(context),
    fileOptions,
    server,
    new FormatStatus(server),
    solutions,
    runs,
    solving,
    previews,
    new SolutionMarks(context.extensionUri, server, solutions),
    new SolutionStatus(active, solutions, runs),
    ...registerSolutionTools(server, solutions, runs, target),
    solving.onDidSolve((document) => {
      if (opensPreviewOnSolve(document) && editorsOf(document.uri.toString()).length > 0)
        previews.show(document);
    }),

    registerCommand('maxed.solve', async (named, options: CommandArguments) => {
      const uri = target(named);
      if (options.each) return products.solveEach(uri, options);
      // Without a pause for an open document, so that a Stop which follows at once finds the run.
      const needsDisk = !isOpen(uri) && (await isKeptFromExtensions(uri));
      return (needsDisk ? diskSolving : solving).solve(uri, options);
    }),
    registerCommand('maxed.solveWith', (uri, options) => solving.solveWith(target(uri), options)),
    registerCommand('maxed.solveTarget', (uri, options) => solving.solveTarget(target(uri), options)),
    registerCommand('maxed.cover', (uri, options) => solving.cover(target(uri), options)),
    registerCommand('maxed.solveAgain', (uri, options) => solving.solveAgain(target(uri), options)),
    registerCommand('maxed.curve', (uri, options) => products.showCurve(target(uri), options)),
    registerCommand('maxed.decompose', (uri, options) => products.showDecomposition(target(uri), options)),
    registerCommand('maxed.exportLp', (uri, options) => products.exportLp(target(uri), options)),
    registerCommand('maxed.convert', (uri, options) => products.convert(target(uri), options)),
    registerCommand('maxed.showPreview', async (uri, options) => void (await showPreview(uri, options))),
    registerCommand('maxed.exportSvg', async (uri) => (await showPreview(uri))?.requestExport('svg')),
    registerCommand('maxed.exportPng', async (uri) => (await showPreview(uri))?.requestExport('png')),
    registerCommand('maxed.readingOptions', (uri, options) => files.changeOptions(target(uri), options)),
    registerCommand('maxed.chooseFormat', async (uri) => {
      const document = await files.open(target(uri));
      // A comment would break a file such as CSV or JSON for its other readers.
      if (!hasOwnLanguage(document) && !document.uri.path.endsWith('.txt'))
        await files.changeOptions(document.uri, { ask: 'format' });
      else if (await chooseFormat(document, server)) fileOptions.add(document.uri, { format: undefined });
    }),
    registerCommand('maxed.cancel', (uri) => {
      const meant = uri ?? active();
      const hadRuns = meant !== undefined && runs.stop(meant);
      if (!hadRuns && !uri) runs.stopAll();
    }),
    registerCommand('maxed.clear', async (uri = active()) => {
      if (!uri) return;
      runs.abandonSolution(uri);
      await solutions.set(uri, undefined);
    }),
    log,
  );

  runningServer = server;
  await server.start();
}

export async function deactivate(): Promise<void> {
  await runningServer?.stop();
}
