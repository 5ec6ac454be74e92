import * as vscode from 'vscode';
import {
  CHOSEN_EDGE_REQUEST,
  RELATED_PLACES_REQUEST,
  type TextPosition,
} from '../../protocol/server-messages';
import type { SolutionReport } from '../../report/solve-report';
import { registerCommand } from '../commands';
import { DisposableOwner } from '../disposable-owner';
import { editorsOf, fileName } from '../documents';
import type { GraphServer } from '../graph-server';
import type { Solutions } from '../solving/solutions';

const GO_TO_COMMAND = 'maxed.goToEdge';

/** Moves the cursor between the edges of a solution. */
export class EdgeNavigation extends DisposableOwner implements vscode.HoverProvider {
  /** A step starts where the last one ended, however fast the key repeats. */
  private lastStep: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly server: GraphServer,
    private readonly solutions: Solutions,
  ) {
    super();
    this.own(vscode.languages.registerHoverProvider('*', this));
    this.own(
      registerCommand(GO_TO_COMMAND, async (uri, place) => {
        const { line, character } = place as TextPosition;
        if (uri) moveCursor(await focusedEditor(uri), line, character);
      }),
    );
  }

  goToChosen(uri: vscode.Uri, { backwards }: { backwards: boolean }): Promise<void> {
    const step = this.lastStep.then(async () => {
      this.solutions.require(uri);
      const editor = await focusedEditor(uri);
      const { line, character } = editor.selection.active;
      const params = { uri: uri.toString(), position: { line, character }, backwards };
      const range = await this.server.ask(CHOSEN_EDGE_REQUEST, params);
      if (!range) throw new Error(`${fileName({ uri })} has no chosen edge.`);
      moveCursor(editor, range[0], range[1]);
    });
    this.lastStep = step.catch(() => undefined);
    return step;
  }

  /** The server's hover links to files. VS Code drops links to anything else, such as an untitled document. */
  async provideHover(
    { uri }: vscode.TextDocument,
    { line, character }: vscode.Position,
  ): Promise<vscode.Hover | undefined> {
    if (uri.scheme === 'file' || !this.solutions.get(uri)) return undefined;
    const places = await this.server.ask(RELATED_PLACES_REQUEST, {
      uri: uri.toString(),
      position: { line, character },
    });
    if (!places?.length) return undefined;
    const links = places.map((place) => {
      const query = encodeURIComponent(JSON.stringify([uri.toString(), place]));
      return `[line ${place.line + 1}](<command:${GO_TO_COMMAND}?${query}>)`;
    });
    const text = new vscode.MarkdownString(`Go to ${links.join(' · ')}`);
    text.isTrusted = { enabledCommands: [GO_TO_COMMAND] };
    return new vscode.Hover(text);
  }
}

/** Of split editors, the one that the user is in. */
async function focusedEditor(uri: vscode.Uri): Promise<vscode.TextEditor> {
  const editors = editorsOf(uri.toString());
  const active = editors.find((editor) => editor === vscode.window.activeTextEditor);
  return active ?? vscode.window.showTextDocument(uri, { viewColumn: editors.at(0)?.viewColumn });
}

function moveCursor(editor: vscode.TextEditor, line: number, character: number): void {
  const cursor = new vscode.Selection(line, character, line, character);
  editor.selection = cursor;
  editor.revealRange(cursor, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

/**
 * Call before solving, and call the result afterwards. In a long file it scrolls to the first chosen edge if none
 * is in view, unless the user has scrolled or typed meanwhile.
 */
export function planScrollToSolution(document: vscode.TextDocument): (report: SolutionReport) => void {
  const editor = editorsOf(document.uri.toString()).at(0);
  const viewNow = (): string => `${document.version} ${editor?.visibleRanges.at(0)?.start.line}`;
  const viewBefore = viewNow();

  return ({ edges }) => {
    if (!editor || edges.length === 0 || viewNow() !== viewBefore) return;
    const isInView = (line: number): boolean =>
      editor.visibleRanges.some(({ start, end }) => start.line <= line && line <= end.line);
    if (edges.some(({ line }) => isInView(line - 1))) return;
    const first = edges.reduce((least, { line }) => Math.min(least, line), Infinity) - 1;
    editor.revealRange(new vscode.Range(first, 0, first, 0), vscode.TextEditorRevealType.InCenter);
  };
}
