import * as vscode from 'vscode';
import type { Item } from '../../protocol/preview-messages';
import { ITEM_REQUEST, PLACE_REQUEST } from '../../protocol/server-messages';
import { columnForText } from '../columns';
import { DisposableOwner } from '../disposable-owner';
import { editorsOf } from '../documents';
import type { GraphServer } from '../graph-server';
import type { PageLink } from './page-link';
import { Throttle } from './throttle';

const PAUSE_MS = 80;
const MOST_ECHOES = 8;

/** Keeps the selection in the text and the one in the picture on the same edge or vertex. */
export class SelectionSync extends DisposableOwner {
  private readonly toPage = this.own(new Throttle(() => this.tellPage(), PAUSE_MS));
  private readonly toText = this.own(
    new Throttle(() => this.selectInText().catch((error: Error) => this.complain(error.message)), PAUSE_MS),
  );
  /** Absent until the cursor moves: where it happens to stand when a preview opens selects nothing. */
  private editor?: vscode.TextEditor;
  private wanted?: { graphId: string; item: Item };
  /** Selections that the page asked for, which must not be told back to it. One may be reported after the next is set. */
  private echoes: readonly vscode.Range[] = [];

  constructor(
    private readonly page: PageLink,
    private readonly server: GraphServer,
  ) {
    super();
    this.own(
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections, kind }) => {
        if (textEditor.document.uri.toString() !== page.documentUri.toString()) return;
        this.editor = textEditor;
        const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
        const isByHand = kind === Keyboard || kind === Mouse;
        if (!isByHand && this.echoes.some((echo) => echo.isEqual(selections[0]))) return;
        this.echoes = [];
        this.toPage.request();
      }),
    );
  }

  /** The page has another graph, in which the selected item may have another number. */
  renew(): void {
    this.toPage.request();
  }

  reveal(graphId: string, item: Item): void {
    this.wanted = { graphId, item };
    this.toText.request();
  }

  private async tellPage(): Promise<void> {
    const { editor, wanted, page } = this;
    const { graphId } = page;
    if (!editor || graphId === undefined) return;
    const { start, end } = editor.selection;
    const selection = [start.line, start.character, end.line, end.character] as const;
    const found = await this.server.ask(ITEM_REQUEST, { ...page.inScene(graphId), selection });
    if (found && wanted === this.wanted) page.post({ type: 'cursor', graphId, item: found.item });
  }

  private async selectInText(): Promise<void> {
    const { wanted, page } = this;
    if (!wanted) return;
    const place = await this.server.ask(PLACE_REQUEST, {
      ...page.inScene(wanted.graphId),
      item: wanted.item,
    });
    if (!place || wanted !== this.wanted) return;
    if (!place.range) return this.complain('No line of the file names this vertex.');
    const selection = new vscode.Selection(...place.range);
    this.echoes = [...this.echoes, selection].slice(-MOST_ECHOES);
    const editor =
      editorsOf(page.documentUri.toString()).at(0) ??
      (await vscode.window.showTextDocument(page.documentUri, {
        viewColumn: columnForText(page.documentUri, page.viewColumn),
        preserveFocus: true,
        selection,
      }));
    this.editor = editor;
    editor.selection = selection;
    editor.revealRange(selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  private complain(text: string): void {
    this.page.post({ type: 'notice', text });
  }
}
