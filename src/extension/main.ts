import * as vscode from 'vscode';
import { ROWS_SCHEME } from '../formats/text-clues';
import { type KindName, QUESTIONS } from '../questions/questions';
import { registerCommand, uriFrom } from './commands';
import { FormatStatus } from './display/format-status';
import { SolutionMarks } from './display/solution-marks';
import { SolutionStatus } from './display/solution-status';
import { activeUri, documentAt, editorsOf, hasOwnLanguage } from './documents';
import { GraphServer } from './graph-server';
import { log } from './log';
import { startOnboarding } from './onboarding/new-graph';
import { isPlanFile, PlanCommands } from './plans/plan-commands';
import { Plans } from './plans/plans';
import { PictureCommands } from './preview/picture-commands';
import type { PreviewPanel } from './preview/preview-panel';
import { Previews } from './preview/previews';
import { chooseFormat, GraphFiles } from './reading/graph-files';
import { RowViews } from './reading/row-views';
import { opensPreviewOnSolve } from './settings';
import { registerSolutionTools } from './solution-tools';
import { Asking, type CommandArguments } from './solving/asking';
import { Converting } from './solving/converting';
import { DiskSolving } from './solving/disk-solving';
import { EdgeLists } from './solving/edge-lists';
import { Runs } from './solving/runs';
import { SolutionExport } from './solving/solution-export';
import { Solutions } from './solving/solutions';

let runningServer: GraphServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const bundle = (name: string): string => vscode.Uri.joinPath(context.extensionUri, 'dist', name).fsPath;
  const plans = new Plans(context);
  const server = new GraphServer(bundle('server.js'), log, plans);
  const views = new RowViews(bundle('unpacker.js'), plans);
  const files = new GraphFiles(server, plans, views);
  const runs = new Runs(bundle('background.js'), log, plans);
  const solutions = new Solutions(server, plans, runs);
  const lists = new EdgeLists(server, files, plans, solutions);
  const exporting = new SolutionExport(server, files, solutions, plans, bundle('cli.js'));
  const asking = new Asking(runs, files, plans, solutions, new DiskSolving(runs, plans), lists, exporting);
  const converting = new Converting(runs, files, plans, lists);
  const planCommands = new PlanCommands(server, files, plans, solutions, runs);
  const { extensionUri } = context;
  const previews = new Previews({
    extensionUri,
    server,
    solutions,
    runs,
    plans,
    files,
    asking,
    planCommands,
  });
  const active = (): vscode.Uri | undefined => activeUri(previews.activeDocumentUri);
  const target = (named: vscode.Uri | undefined): vscode.Uri => {
    const uri = named ?? active();
    if (!uri) throw new Error('Open a graph file first.');
    return uri;
  };
  const showPreview = async (
    uri: vscode.Uri | undefined,
    options = {},
  ): Promise<PreviewPanel | undefined> => {
    // A binary file has no text in view yet.
    const subject = await files.openSettled(target(uri), options, {
      reveals: target(uri).scheme === ROWS_SCHEME,
    });
    if (subject && !subject.summary.firstError) plans.setOptions(subject.document.uri, subject.change);
    return subject && previews.show(subject.document);
  };
  const pictures = new PictureCommands({ server, plans, asking }, showPreview);
  const openPlan = async (uri: vscode.Uri | undefined): Promise<vscode.Uri | undefined> => {
    const document = await planCommands.open(
      [uri ?? active()].find((file) => file && (uri ?? isPlanFile(file))),
    );
    return document && previews.show(document).documentUri;
  };
  /** A question may be put to a plan file, or take `plan` and `savePlan` as the command line does. */
  const ask = async (
    kind: KindName,
    named: vscode.Uri | undefined,
    options: CommandArguments,
  ): Promise<unknown> => {
    const given = uriFrom(options.plan, 'plan must be the URI or path of a plan file.');
    const meant = given ? named : target(named);
    const plan = given ?? (meant && isPlanFile(meant) ? meant : undefined);
    const uri = plan ? (await planCommands.open(plan, meant === plan ? undefined : meant))!.uri : meant!;
    const report = await (plan && kind === 'budget'
      ? asking.changeQuestion(uri, { ...options })
      : asking.ask(kind, uri, options));
    if (report && options.savePlan !== undefined)
      await planCommands.save(uri, { destination: options.savePlan, overwrite: options.overwrite });
    return report;
  };

  /** Asking for a plan loads it, which the server must hear of before it reads the text. */
  const takeUp = async (document: vscode.TextDocument): Promise<void> => {
    if (!hasOwnLanguage(document)) return;
    plans.get(document.uri);
    await server.startOnce();
  };
  /** A file of another language is a graph again if it has a solution or a question to show. */
  const takeUpVisible = async (): Promise<void> => {
    for (const { document } of vscode.window.visibleTextEditors) {
      const { asked, current } = plans.get(document.uri);
      const isGraph = (asked ?? current) !== undefined || document.uri.scheme === ROWS_SCHEME;
      if (isGraph && !hasOwnLanguage(document) && !server.adopted.has(document))
        await files.open(document.uri).catch((error: Error) => log.warn(error.message));
    }
  };

  const previewBeside = (document: vscode.TextDocument | undefined): void => {
    if (document && opensPreviewOnSolve(document) && editorsOf(document.uri.toString()).length > 0)
      previews.show(document);
  };

  context.subscriptions.push(
    startOnboarding(context),
    plans,
    views,
    server,
    new FormatStatus(server),
    solutions,
    runs,
    asking,
    previews,
    new SolutionMarks(context.extensionUri, server, solutions),
    new SolutionStatus(active, solutions, runs),
    ...registerSolutionTools(server, solutions, runs, plans, exporting, target),
    asking.onDidSolve(previewBeside),
    runs.onDidTakeLong((uri) => previewBeside(documentAt(uri))),
    ...Object.entries(QUESTIONS).map(([kind, { command }]) =>
      registerCommand(command.id, (uri, options) => ask(kind as KindName, uri, options)),
    ),
    registerCommand('maxed.solveWith', (uri, options) => asking.askWithAlgorithm(target(uri), options)),
    registerCommand('maxed.solveWithTerms', (uri, options) => asking.askWithTerms(target(uri), options)),
    registerCommand('maxed.solveAgain', (uri, options) => asking.askAgain(target(uri), options)),
    registerCommand('maxed.listOptima', (uri, options) => asking.listOptima(target(uri), options)),
    registerCommand('maxed.solveFrom', (uri, options) => asking.solveFrom(target(uri), options)),
    registerCommand('maxed.changeQuestion', (uri, options) =>
      asking.changeQuestion(target(uri), { ...options }),
    ),
    registerCommand('maxed.savePlan', (uri, options) => planCommands.save(target(uri), options)),
    registerCommand('maxed.openPlan', openPlan),
    registerCommand('maxed.nameSolution', (uri, options) => planCommands.name(target(uri), options)),
    registerCommand('maxed.keepAndAdd', (uri, options) => asking.keepAndAdd(target(uri), options)),
    registerCommand('maxed.requireEdges', (uri, options) => lists.add(target(uri), 'require', options)),
    registerCommand('maxed.forbidEdges', (uri, options) => lists.add(target(uri), 'forbid', options)),
    registerCommand('maxed.showConstraints', (uri) => lists.show(target(uri))),
    registerCommand('maxed.saveConstraints', (uri, options) => lists.saveList(target(uri), options)),
    registerCommand('maxed.exportLp', (uri, options) => converting.exportLp(target(uri), options)),
    registerCommand('maxed.convert', (uri, options) => converting.convert(target(uri), options)),
    registerCommand('maxed.showPreview', async (uri, options) => void (await pictures.show(uri, options))),
    registerCommand('maxed.showOverview', (uri, options) => pictures.showOverview(uri, options)),
    registerCommand('maxed.colourBy', (uri, options) => pictures.colourBy(uri, options)),
    registerCommand('maxed.exportSvg', (uri, options) => pictures.export('svg', uri, options)),
    registerCommand('maxed.exportPng', (uri, options) => pictures.export('png', uri, options)),
    registerCommand('maxed.exportTikz', (uri, options) => pictures.export('tikz', uri, options)),
    registerCommand('maxed.readingOptions', (uri, options) => files.changeOptions(target(uri), options)),
    registerCommand('maxed.joinTable', (uri, options) => files.joinTable(target(uri), options)),
    registerCommand('maxed.dropOption', (uri, options) => plans.dropOption(target(uri), options)),
    registerCommand('maxed.chooseFormat', async (uri) => {
      const document = await files.open(target(uri));
      // A comment would break a file such as CSV or JSON for its other readers.
      if (!hasOwnLanguage(document) && !document.uri.path.endsWith('.txt'))
        await files.changeOptions(document.uri, { ask: 'format' });
      else if (await chooseFormat(document, server)) plans.setOptions(document.uri, { format: undefined });
    }),
    registerCommand('maxed.cancel', (uri) => {
      const meant = uri ?? active();
      const hadRuns = meant !== undefined && runs.stop(meant);
      if (!hadRuns && !uri) runs.stopAll();
    }),
    registerCommand('maxed.clear', (uri = active()) => uri && solutions.clear(uri)),
    vscode.workspace.onDidOpenTextDocument((document) => void takeUp(document)),
    vscode.window.onDidChangeVisibleTextEditors(() => void takeUpVisible()),
    plans.onDidMove(() => void takeUpVisible()),
    log,
  );

  runningServer = server;
  await Promise.all([...vscode.workspace.textDocuments.map(takeUp), takeUpVisible()]);
}

export async function deactivate(): Promise<void> {
  await runningServer?.stop();
}
