import * as vscode from 'vscode';
import type { ServerSettings } from '../protocol/server-messages';
import type { Settings } from '../solver/settings';

export function readingSettings(): ServerSettings {
  const settings = vscode.workspace.getConfiguration('maxed');
  return { duplicates: settings.get('duplicates'), unweighted: settings.get('unweighted') };
}

export function affectsReading(event: vscode.ConfigurationChangeEvent): boolean {
  return Object.keys(readingSettings()).some((name) => event.affectsConfiguration(`maxed.${name}`));
}

type SolvingSettings = Partial<
  Pick<Settings, 'algorithm' | 'timeLimit' | 'memoryLimit' | 'threads' | 'seed'>
>;

/** A command's own algorithm, time limit and seed come before the settings. */
export function solvingSettings(
  scope: vscode.ConfigurationScope,
  given: SolvingSettings = {},
): SolvingSettings {
  const settings = vscode.workspace.getConfiguration('maxed', scope);
  return {
    algorithm: given.algorithm ?? settings.get('algorithm'),
    timeLimit: given.timeLimit ?? settings.get('timeLimit'),
    memoryLimit: settings.get('memoryLimit'),
    threads: settings.get('threads'),
    seed: given.seed,
  };
}

export function opensPreviewOnSolve(document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('maxed', document).get('openPreviewOnSolve', true);
}

export function previewUsesWebgl(): boolean {
  return vscode.workspace.getConfiguration('maxed').get('preview.webgl', true);
}

export function showsCodeLens(document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('maxed', document).get('codeLens', true);
}

export function autoSolveSettings(document: vscode.TextDocument): { when: string; delay: number } {
  const settings = vscode.workspace.getConfiguration('maxed', document);
  return { when: settings.get('autoSolve', 'off'), delay: settings.get('autoSolveDelay', 1000) };
}
