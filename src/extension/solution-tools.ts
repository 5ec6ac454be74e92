import type * as vscode from 'vscode';
import { registerCommand } from './commands';
import { EdgeNavigation } from './display/edge-navigation';
import { SolveLens } from './display/solve-lens';
import type { GraphServer } from './graph-server';
import type { Plans } from './plans/plans';
import { AutoSolving } from './solving/auto-solving';
import type { Runs } from './solving/runs';
import { SolutionExport } from './solving/solution-export';
import type { Solutions } from './solving/solutions';

/** The lens, navigation, export and automatic solving. `target` gives the file that a command is about. */
export function registerSolutionTools(
  server: GraphServer,
  solutions: Solutions,
  runs: Runs,
  plans: Plans,
  exporting: SolutionExport,
  target: (named: vscode.Uri | undefined) => vscode.Uri,
): vscode.Disposable[] {
  const navigation = new EdgeNavigation(server, solutions);
  return [
    navigation,
    new SolveLens(server, solutions, runs, plans),
    new AutoSolving(server, plans, solutions, runs),
    registerCommand('maxed.nextChosen', (uri) => navigation.goToChosen(target(uri), { backwards: false })),
    registerCommand('maxed.previousChosen', (uri) => navigation.goToChosen(target(uri), { backwards: true })),
    registerCommand('maxed.nextOptimum', (uri) => solutions.step(target(uri), 1)),
    registerCommand('maxed.previousOptimum', (uri) => solutions.step(target(uri), -1)),
    registerCommand('maxed.copySolution', (uri, options) => exporting.copy(target(uri), options)),
    registerCommand('maxed.exportSolution', (uri, options) => exporting.save(target(uri), options)),
    registerCommand('maxed.copyCommandLine', (uri) => exporting.copyCommandLine(target(uri))),
    registerCommand('maxed.showOrder', (uri) => exporting.showTable(target(uri), 'order', {})),
    registerCommand('maxed.showUndominated', (uri, options) =>
      exporting.showTable(target(uri), 'undominated', options),
    ),
  ];
}
