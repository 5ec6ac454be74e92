import { execFile } from 'node:child_process';
import { createReadStream } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import * as vscode from 'vscode';
import { fileErrorClause } from '../../files/disk';
import type { UnpackOrder } from '../../formats/decode';
import { partFault, withOrigin } from '../../formats/origin';
import type { Part } from '../../formats/reading';
import { ROWS_SCHEME } from '../../formats/text-clues';
import { DisposableOwner } from '../disposable-owner';
import { documentAt, fileName, MOST_BYTES_HANDED_OVER } from '../documents';
import { log } from '../log';
import type { Plans } from '../plans/plans';

const partOf = ({ sheet, layer, encoding }: Part): Part => ({ sheet, layer, encoding });
const keyOf = (part: Part): string => JSON.stringify(partOf(part));

/** A GIS writes a Shapefile's files one after another. */
const SETTLING_MS = 500;

interface View {
  key: string;
  text: Promise<string>;
  readonly watcher: vscode.Disposable;
}

/** Shows a binary file as a read-only text of its rows: those of the sheet or layer that its plan names. */
export class RowViews extends DisposableOwner implements vscode.TextDocumentContentProvider {
  private readonly views = new Map<string, View>();
  private readonly changed = this.own(new vscode.EventEmitter<vscode.Uri>());
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly unpacker: string,
    private readonly plans: Plans,
  ) {
    super();
    const close = (uri: string): void => {
      this.views.get(uri)?.watcher.dispose();
      this.views.delete(uri);
    };
    this.own(
      vscode.Disposable.from(
        vscode.workspace.registerTextDocumentContentProvider(ROWS_SCHEME, this),
        vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => isClosed && close(uri.toString())),
        plans.onDidChange(
          (uri) =>
            this.views.has(uri.toString()) &&
            this.refresh(uri).catch((error: Error) => log.warn(error.message)),
        ),
        { dispose: () => [...this.views.keys()].forEach(close) },
      ),
    );
  }

  provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    const { options } = this.plans.get(uri);
    let view = this.views.get(uri.toString());
    if (!view)
      this.views.set(
        uri.toString(),
        (view = { key: '', text: Promise.resolve(''), watcher: this.watch(uri) }),
      );
    if (view.key !== keyOf(options))
      [view.key, view.text] = [keyOf(options), this.unpack(uri, partOf(options))];
    // A failure is not kept, since the file may be there next time.
    view.text.catch(() => (view.key = ''));
    return view.text;
  }

  /** Makes a sheet or a layer the plan's, if the file has it, and resolves once an open view shows the plan's. */
  async turnTo(uri: vscode.Uri, part: Part): Promise<void> {
    if (uri.scheme !== ROWS_SCHEME) return;
    if (keyOf(part) !== keyOf(this.plans.get(uri).options)) {
      const text = this.unpack(uri, partOf(part));
      const { origin } = withOrigin({ text: await text });
      if (origin && partFault(origin, part) && (part.sheet ?? part.layer) !== undefined) return;
      Object.assign(this.views.get(uri.toString()) ?? {}, { key: keyOf(part), text });
      this.plans.setOptions(uri, partOf(part));
    }
    await this.refresh(uri);
  }

  private async refresh(uri: vscode.Uri): Promise<void> {
    const isShown = async (): Promise<boolean> => {
      const text = documentAt(uri) && (await this.provideTextDocumentContent(uri));
      return (documentAt(uri)?.getText() ?? text) === text;
    };
    while (!(await isShown())) {
      const listeners: vscode.Disposable[] = [];
      await new Promise<void>((resolve) => {
        const notice = (document: vscode.TextDocument): void =>
          void (document.uri.toString() === uri.toString() && resolve());
        listeners.push(
          vscode.workspace.onDidChangeTextDocument(({ document }) => notice(document)),
          vscode.workspace.onDidCloseTextDocument(notice),
        );
        this.changed.fire(uri);
      });
      for (const listener of listeners) listener.dispose();
      // Lets the client send the text before anyone asks about it.
      await setImmediate();
    }
  }

  private watch(uri: vscode.Uri): vscode.Disposable {
    const { dir, name } = path.parse(uri.fsPath);
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(
        dir,
        `${name.replace(/[*?[\]{}]/g, '?')}.{shp,dbf,prj,cpg,gpkg,xlsx,xlsm,zip,SHP,DBF}`,
      ),
    );
    let timer: NodeJS.Timeout | undefined;
    const renew = (): void => {
      Object.assign(this.views.get(uri.toString()) ?? {}, { key: '' });
      clearTimeout(timer);
      timer = setTimeout(() => this.changed.fire(uri), SETTLING_MS);
    };
    return vscode.Disposable.from(watcher, watcher.onDidChange(renew), watcher.onDidCreate(renew), {
      dispose: () => clearTimeout(timer),
    });
  }

  /** The text of a binary file's table. */
  unpack(uri: vscode.Uri, part: Part): Promise<string> {
    const order: UnpackOrder = { name: path.basename(uri.fsPath), folder: path.dirname(uri.fsPath), part };
    const options = {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      maxBuffer: MOST_BYTES_HANDED_OVER,
      windowsHide: true,
    };
    return new Promise((resolve, reject) => {
      const refuse = (cause: string): void =>
        reject(new Error(`Cannot show ${fileName({ uri })}: ${cause}.`));
      const child = execFile(
        process.execPath,
        [this.unpacker, JSON.stringify(order)],
        options,
        (error, text) => {
          if (!error) resolve(text);
          else if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
            refuse(
              'its rows are too many for an editor. Solve MaxED reads it from disk; for the rest, use the maxed command line',
            );
          else refuse('unpacking it has failed, perhaps for want of memory');
        },
      );
      createReadStream(uri.fsPath)
        .on('error', (error) => {
          refuse(fileErrorClause(error));
          child.kill();
        })
        .pipe(child.stdin!.on('error', () => undefined));
    });
  }
}
