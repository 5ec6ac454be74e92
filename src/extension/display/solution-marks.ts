import * as vscode from 'vscode';
import {
  type LineRange,
  type Marks,
  MARKS_REQUEST,
  type Note,
  type SolutionState,
} from '../../protocol/server-messages';
import { DisposableOwner } from '../disposable-owner';
import { editorsOf } from '../documents';
import type { GraphServer } from '../graph-server';
import type { Solutions } from '../solving/solutions';
import { type MarkStyle, markStyles } from './mark-styles';

/** Lines marked beyond those in view, so that ordinary scrolling finds them ready. */
const MARGIN_LINES = 60;
const SCROLL_INTERVAL_MS = 50;

type Decorations = Partial<Record<MarkStyle, vscode.Range[] | vscode.DecorationOptions[]>>;

/** Shows each document's solution in its editors. Only the overview ruler reaches past the lines in view. */
export class SolutionMarks extends DisposableOwner {
  private readonly types: [MarkStyle, vscode.TextEditorDecorationType][];
  private readonly scrolled = new Set<vscode.TextEditor>();
  /** The state that each editor's ruler shows. It has hundreds of marks, and scrolling changes none. */
  private readonly ruled = new WeakMap<vscode.TextEditor, SolutionState>();
  private scrollTimer?: NodeJS.Timeout;

  constructor(
    extensionUri: vscode.Uri,
    private readonly server: GraphServer,
    private readonly solutions: Solutions,
  ) {
    super();
    this.types = Object.entries(markStyles(extensionUri)).map(([style, options]) => [
      style as MarkStyle,
      this.own(vscode.window.createTextEditorDecorationType(options)),
    ]);
    this.own(
      solutions.onDidChange((uri) => {
        for (const editor of editorsOf(uri)) {
          if (solutions.get(editor.document.uri)) void this.mark(editor);
          else this.apply(editor, {});
        }
      }),
    );
    this.own(
      vscode.window.onDidChangeVisibleTextEditors((editors) =>
        editors.forEach((editor) => void this.mark(editor)),
      ),
    );
    this.own(vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.markSoon(textEditor)));
    this.own({ dispose: () => clearTimeout(this.scrollTimer) });
  }

  private markSoon(editor: vscode.TextEditor): void {
    this.scrolled.add(editor);
    this.scrollTimer ??= setTimeout(() => {
      this.scrollTimer = undefined;
      for (const scrolled of this.scrolled) void this.mark(scrolled);
      this.scrolled.clear();
    }, SCROLL_INTERVAL_MS);
  }

  private async mark(editor: vscode.TextEditor): Promise<void> {
    const { document } = editor;
    const state = this.solutions.get(document.uri)?.state;
    // While the user types, the editor moves the marks itself; a new state follows the next pause.
    if (state?.version !== document.version) return;

    const marks = await this.server.ask(MARKS_REQUEST, { uri: state.uri, lines: linesInView(editor) });
    const isCurrent =
      marks?.version === document.version && this.solutions.get(document.uri)?.state === state;
    if (isCurrent) this.apply(editor, decorationsFor(document, marks, state), state);
  }

  private apply(editor: vscode.TextEditor, decorations: Decorations, state?: SolutionState): void {
    const keepsRuler = state !== undefined && this.ruled.get(editor) === state;
    if (state) this.ruled.set(editor, state);
    for (const [style, type] of this.types) {
      const isRuler = style === 'ruler' || style === 'staleRuler';
      if (!isRuler || !keepsRuler) editor.setDecorations(type, decorations[style] ?? []);
    }
  }
}

function linesInView(editor: vscode.TextEditor): LineRange[] {
  let nextLine = 0;
  return editor.visibleRanges.map(({ start, end }) => {
    const lines = { first: Math.max(nextLine, start.line - MARGIN_LINES), last: end.line + MARGIN_LINES };
    nextLine = lines.last + 1;
    return lines;
  });
}

function decorationsFor(document: vscode.TextDocument, marks: Marks, state: SolutionState): Decorations {
  const decorations: Decorations = {};
  for (const [kind, ranges] of Object.entries(marks.ranges)) {
    decorations[kind as MarkStyle] = ranges.map((range) => new vscode.Range(...range));
  }
  decorations[state.stale ? 'staleNote' : 'note'] = marks.notes.map((note) => noteDecoration(document, note));
  decorations[state.stale ? 'staleRuler' : 'ruler'] = state.rulerLines.map(
    (line) => new vscode.Range(line, 0, line, 0),
  );
  return decorations;
}

function noteDecoration(
  document: vscode.TextDocument,
  { line, character, text }: Note,
): vscode.DecorationOptions {
  const place =
    character === undefined ? document.lineAt(line).range.end : new vscode.Position(line, character);
  const spacing = character === undefined ? {} : { margin: '0 2ch 0 0' };
  return {
    range: new vscode.Range(place, place),
    renderOptions: { after: { contentText: text, ...spacing } },
  };
}
