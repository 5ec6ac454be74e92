import * as vscode from 'vscode';
import { PlanStorage } from '../../files/plan-storage';
import type { FileOptions, OptionName, RememberedOptions } from '../../formats/reading';
import { ROWS_SCHEME } from '../../formats/text-clues';
import { OPTIONS } from '../../options/table';
import { type KeptSolution, withKept, withRemembered } from '../../plan/earlier-releases';
import { EMPTY_PLAN, type Plan, withOptions } from '../../plan/plan';
import { overlaid } from '../../report/reading-options';
import { DisposableOwner } from '../disposable-owner';
import { textTabs } from '../documents';
import { log } from '../log';
import { causeOf } from '../messages';
import { readingSettings } from '../settings';

/** Each file's plan. It outlasts the tab and the window, and follows the file when that is renamed or first saved. */
export class Plans extends DisposableOwner {
  /** Those that have been asked for since their document was last closed. */
  private readonly loaded = new Map<string, Plan>();
  private readonly ofFiles: PlanStorage;
  /** Every window has an Untitled-1 of its own. */
  private readonly ofUntitled?: PlanStorage;
  private readonly changed = this.own(new vscode.EventEmitter<vscode.Uri>());
  private readonly moved = this.own(new vscode.EventEmitter<{ from: vscode.Uri; to: vscode.Uri }>());
  private hasFailed = false;

  /** A file has another plan, or its plan has just been loaded. */
  readonly onDidChange = this.changed.event;
  /** A file or a folder has another name. */
  readonly onDidMove = this.moved.event;

  constructor(context: vscode.ExtensionContext) {
    super();
    const storageIn = (folder: vscode.Uri): PlanStorage =>
      new PlanStorage(
        vscode.Uri.joinPath(folder, 'plans').fsPath,
        (text) => void vscode.window.showWarningMessage(text),
      );
    this.ofFiles = storageIn(context.globalStorageUri);
    this.ofUntitled = context.storageUri && storageIn(context.storageUri);
    this.bringOver(context);
    const restored = textTabs().map(({ uri }) => uri.toString());
    for (const uri of this.ofUntitled?.uris() ?? [])
      if (!restored.includes(uri)) this.ofUntitled?.remove(uri);

    const { workspace } = vscode;
    this.own(
      vscode.Disposable.from(
        workspace.onDidRenameFiles(({ files }) =>
          files.forEach(({ oldUri, newUri }) => this.moveFile(oldUri, newUri)),
        ),
        workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.moveFile(uri))),
        workspace.onDidSaveTextDocument((document) => this.followFirstSave(document)),
        workspace.onDidCloseTextDocument(({ uri, isUntitled, isClosed }) => {
          if (isUntitled && isClosed) this.forget(uri);
          // Another window may change it before it is opened here again.
          else if (isClosed) this.loaded.delete(uri.toString());
        }),
      ),
    );
  }

  get(uri: vscode.Uri): Plan {
    const key = uri.toString();
    const known = this.loaded.get(key);
    if (known) return known;
    const plan = this.storageOf(uri)?.load(key) ?? EMPTY_PLAN;
    this.loaded.set(key, plan);
    if (plan !== EMPTY_PLAN) this.changed.fire(uri);
    return plan;
  }

  /** URI → the options of each file that has some, among those in use. */
  get allOptions(): Record<string, RememberedOptions> {
    const all = [...this.loaded].map(([uri, { options }]) => [uri, options] as const);
    return Object.fromEntries(all.filter(([, options]) => Object.keys(options).length > 0));
  }

  /** The file's own options over the settings, as they would be after a `change`. */
  inEffect(uri: vscode.Uri, change: RememberedOptions = {}): RememberedOptions {
    return overlaid(readingSettings(), withOptions(this.get(uri), change).options);
  }

  /** The caller has checked the change. */
  update(uri: vscode.Uri, change: (plan: Plan) => Plan): void {
    const before = this.get(uri);
    const plan = change(before);
    const outline = (one: Plan): string =>
      JSON.stringify({ ...one, solutions: one.solutions.map(({ id, name }) => [id, name]) });
    if (outline(plan) === outline(before)) return;
    this.loaded.set(uri.toString(), plan);
    try {
      this.storageOf(uri)?.save(uri.toString(), plan, before);
    } catch (error) {
      log.error(`The plan was not stored: ${causeOf(error)}`);
      if (!this.hasFailed)
        void vscode.window.showWarningMessage(`MaxED cannot keep plans past this session: ${causeOf(error)}`);
      this.hasFailed = true;
    }
    this.changed.fire(uri);
  }

  /** An option that is given as undefined is dropped. */
  setOptions(uri: vscode.Uri, change: RememberedOptions): void {
    this.update(uri, (plan) => withOptions(plan, change));
  }

  /** Ends an option for one file, also if it comes from the settings. */
  dropOption(uri: vscode.Uri, { name }: { name?: OptionName }): void {
    if (name === undefined) return;
    const { usual } = OPTIONS[name];
    const setting = (readingSettings() as FileOptions)[name] ?? usual;
    this.setOptions(uri, { [name]: setting === usual ? undefined : usual });
  }

  private storageOf({ scheme }: vscode.Uri): PlanStorage | undefined {
    return scheme === 'untitled' ? this.ofUntitled : this.ofFiles;
  }

  private forget(uri: vscode.Uri): void {
    const hadPlan = (this.loaded.get(uri.toString()) ?? EMPTY_PLAN) !== EMPTY_PLAN;
    this.loaded.delete(uri.toString());
    this.storageOf(uri)?.remove(uri.toString());
    if (hadPlan) this.changed.fire(uri);
  }

  /** A binary file's plan is that of its rows. */
  private moveFile(from: vscode.Uri, to?: vscode.Uri): void {
    this.move(from, to);
    if (from.scheme === 'file')
      this.move(from.with({ scheme: ROWS_SCHEME }), to?.with({ scheme: ROWS_SCHEME }));
  }

  /** `from` may be a folder. Without `to`, its plans are forgotten. */
  private move(from: vscode.Uri, to?: vscode.Uri): void {
    const old = from.toString();
    for (const key of new Set([...this.loaded.keys(), ...this.ofFiles.uris()])) {
      if (key !== old && !key.startsWith(`${old}/`)) continue;
      const plan = this.get(vscode.Uri.parse(key));
      if (to && plan !== EMPTY_PLAN)
        this.update(vscode.Uri.parse(to.toString() + key.slice(old.length)), () => plan);
      this.forget(vscode.Uri.parse(key));
    }
    if (to) this.moved.fire({ from, to });
  }

  /** VS Code does not say which untitled text a file was saved from. That text is still open then, and says the same. */
  private followFirstSave(saved: vscode.TextDocument): void {
    const untitled = vscode.workspace.textDocuments.filter(
      ({ isUntitled, uri }) => isUntitled && this.loaded.has(uri.toString()),
    );
    if (untitled.length === 0 || textTabs().some(({ uri }) => uri.toString() === saved.uri.toString()))
      return;
    // Saving may have formatted it.
    const words = (document: vscode.TextDocument): string => document.getText().replace(/\s+/g, '');
    const source = untitled.find((document) => words(document) === words(saved));
    if (source) this.move(source.uri, saved.uri);
  }

  /** Earlier releases kept options and solutions in VS Code's state. Each entry goes once it is in a plan. */
  private bringOver({ globalState, workspaceState }: vscode.ExtensionContext): void {
    const from = <Entry>(
      state: vscode.Memento,
      prefix: string,
      add: (plan: Plan, entry: Entry) => Plan,
    ): void => {
      for (const key of state.keys().filter((name) => name.startsWith(prefix))) {
        this.update(vscode.Uri.parse(key.slice(prefix.length)), (plan) => add(plan, state.get(key) as Entry));
        if (!this.hasFailed) void state.update(key, undefined);
      }
    };
    from<RememberedOptions>(globalState, 'reading:', withRemembered);
    from<KeptSolution>(workspaceState, 'solution ', withKept);
  }
}
