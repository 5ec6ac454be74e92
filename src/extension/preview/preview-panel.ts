import * as vscode from 'vscode';
import type { ExportedPicture, ExportOrder, FromPreview, ToPreview } from '../../protocol/preview-messages';
import { DisposableOwner } from '../disposable-owner';
import { fileName } from '../documents';
import { LoadedPage } from './loaded-page';
import { pageHtml } from './page-html';
import type { PreviewServices } from './page-link';

/** An active preview need not get the focus, which may be in the Explorer. */
const LONGEST_HAND_BACK_MS = 1000;

interface PendingExport {
  readonly request: ToPreview;
  readonly resolve: (picture: ExportedPicture) => void;
  readonly reject: (error: Error) => void;
}

/** One document's webview. Disposing of this leaves the panel itself, for VS Code to restore. */
export class PreviewPanel extends DisposableOwner {
  private page?: LoadedPage;
  /** These wait for the page's next scene. */
  private waiting: ToPreview[] = [];
  /** id → an export that a program waits for */
  private readonly orders = new Map<number, PendingExport>();
  private lastId = 0;
  private isFocused = false;
  private onFocus?: () => void;

  constructor(
    readonly panel: vscode.WebviewPanel,
    readonly documentUri: vscode.Uri,
    private readonly services: PreviewServices,
  ) {
    super();
    const { webview } = panel;
    const dist = vscode.Uri.joinPath(services.extensionUri, 'dist');
    const media = vscode.Uri.joinPath(services.extensionUri, 'media');
    const address = (folder: vscode.Uri, file: string): string =>
      webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();

    this.own({ dispose: () => this.page?.dispose() });
    this.own({
      dispose: () => this.orders.forEach(({ reject }) => reject(new Error('The preview was closed.'))),
    });
    this.own(webview.onDidReceiveMessage((message: FromPreview) => this.receive(message)));
    this.own(panel.onDidChangeViewState(() => this.refresh()));
    panel.title = `Preview ${fileName({ uri: documentUri })}`;
    // Set for a restored panel too, as an update moves the extension's folder.
    webview.options = { enableScripts: true, localResourceRoots: [dist, media] };
    webview.html = pageHtml({
      cspSource: webview.cspSource,
      style: address(media, 'preview.css'),
      script: address(dist, 'preview.js'),
      layoutWorker: address(dist, 'layout-worker.js'),
    });
  }

  refresh(): void {
    this.page?.refresh();
  }

  /** Tells the page, once that shows the text and the plan as they are now. */
  tell(message: ToPreview): void {
    this.waiting.push(message);
    this.refresh();
  }

  exported(order: ExportOrder): Promise<ExportedPicture> {
    const request = { type: 'requestExport', ...order, id: ++this.lastId } as const;
    return new Promise<ExportedPicture>((resolve, reject) => {
      this.orders.set(request.id, { request, resolve, reject });
      this.tell(request);
    }).finally(() => this.orders.delete(request.id));
  }

  /** Resolves once the page has the focus, if it is about to get it. */
  focusSettled(): Promise<void> {
    if (!this.panel.active || !this.page || this.isFocused) return Promise.resolve();
    return new Promise((resolve) => {
      this.onFocus = resolve;
      setTimeout(resolve, LONGEST_HAND_BACK_MS);
    });
  }

  private receive(message: FromPreview): void {
    if (message.type === 'focus') {
      this.isFocused = message.isFocused;
      return this.isFocused ? this.onFocus?.() : undefined;
    }
    if (message.type === 'exportFailed')
      return this.orders.get(message.id)?.reject(new Error(message.reason));
    if (message.type === 'export' && message.id !== undefined)
      return this.orders.get(message.id)?.resolve(message);
    if (message.type !== 'loaded') return this.page?.receive(message);
    this.page?.dispose();
    // The page before may have gone with some of these unanswered.
    this.waiting = [
      ...new Set([...this.waiting, ...Array.from(this.orders.values(), ({ request }) => request)]),
    ];
    this.page = new LoadedPage(this.panel, this.documentUri, this.services, () => this.waiting.splice(0));
    this.refresh();
  }
}
