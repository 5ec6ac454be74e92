import { setImmediate } from 'node:timers/promises';
import * as vscode from 'vscode';
import {
  CodeActionRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  HoverRequest,
  InlayHintRequest,
  type LanguageClient,
  TextDocumentSyncKind,
} from 'vscode-languageclient/node';
import { DisposableOwner } from '../disposable-owner';
import { hasOwnLanguage } from '../documents';

/** Documents of other languages that a command was run on. The server has each until it is closed. */
export class AdoptedDocuments extends DisposableOwner {
  private readonly documents = new Set<vscode.TextDocument>();
  private readonly admitted = this.own(new vscode.EventEmitter<void>());

  readonly onDidAdmit = this.admitted.event;

  constructor(private readonly client: LanguageClient) {
    super();
    this.own(
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (this.documents.has(document)) void this.dismiss(document);
      }),
    );
  }

  has(document: vscode.TextDocument): boolean {
    return this.documents.has(document);
  }

  async adopt(document: vscode.TextDocument): Promise<void> {
    if (hasOwnLanguage(document) || this.documents.has(document)) return;
    this.documents.add(document);
    this.register(document);
    // Lets the client send the text before anyone asks about it.
    await setImmediate();
    this.admitted.fire();
  }

  /** The client forgets its registrations when the server restarts. */
  registerAgain(): void {
    this.documents.forEach((document) => this.register(document));
  }

  private async dismiss(document: vscode.TextDocument): Promise<void> {
    await setImmediate();
    if (!this.documents.delete(document)) return;
    for (const feature of this.features()) feature.unregister(document.uri.toString());
    // A change of language closes a document and opens it again.
    if (!document.isClosed) await this.adopt(document);
  }

  private register({ uri, languageId }: vscode.TextDocument): void {
    const pattern = uri.fsPath.replaceAll('\\', '/').replace(/[*?[\]{}]/g, '?');
    const registerOptions = {
      documentSelector: [{ scheme: uri.scheme, language: languageId, pattern }],
      syncKind: TextDocumentSyncKind.Incremental,
      resolveProvider: true,
    };
    for (const feature of this.features()) feature.register({ id: uri.toString(), registerOptions });
  }

  private features(): {
    register(data: { id: string; registerOptions: object }): void;
    unregister(id: string): void;
  }[] {
    return [
      this.client.getFeature(DidOpenTextDocumentNotification.method),
      this.client.getFeature(DidChangeTextDocumentNotification.method),
      this.client.getFeature(DidCloseTextDocumentNotification.method),
      this.client.getFeature(HoverRequest.method),
      this.client.getFeature(CodeActionRequest.method),
      this.client.getFeature(InlayHintRequest.method),
    ];
  }
}
