import { relative } from 'node:path';
import * as vscode from 'vscode';
import { partFault, partOptionOf, withOrigin } from '../../formats/origin';
import type { FileOptions, OptionName, Part, RememberedOptions } from '../../formats/reading';
import type { ListOptions } from '../../formats/sites/edge-list-file';
import { isContainerName, ROWS_SCHEME } from '../../formats/text-clues';
import { listText } from '../../formats/writers/edge-list';
import { LISTS, namesIn } from '../../options/table';
import { withOptions } from '../../plan/plan';
import type { QuestionOrder } from '../../protocol/background-messages';
import {
  CHECK_REQUEST,
  FORMATS_REQUEST,
  LIST_REQUEST,
  type Summary,
  SUMMARY_REQUEST,
} from '../../protocol/server-messages';
import { editorMessage, OPTION_NAMES, overlaid } from '../../report/reading-options';
import { uriFrom } from '../commands';
import { announce } from '../display/solve-notifications';
import { fileName, isTooLargeToOpen, LANGUAGE_ID, reveal } from '../documents';
import type { GraphServer } from '../graph-server';
import { log } from '../log';
import { withoutIcons } from '../messages';
import { folderOf } from '../new-files';
import type { Plans } from '../plans/plans';
import { showQuickPick } from '../quick-input';
import { mendDecoding, openEncoded } from './encodings';
import { askForOption, askToSettle, askWhichOption, needsChoice, optionsIn } from './option-prompts';
import type { RowViews } from './row-views';

/** The graph that a command is about. */
export interface Subject {
  readonly document: vscode.TextDocument;
  /** As it is read after `change`. */
  readonly summary: Summary;
  /** What the command would change in the plan's options. Nothing is stored until it is known to work. */
  readonly change: RememberedOptions;
}

/** A command's lists of edges. Each is an array of ids and pairs of ends, or the URI or path of a list. */
export interface ListArguments {
  readonly require?: unknown;
  readonly forbid?: unknown;
}

const MOST_NOTES = 3;

/** From the network's folder if it has one, so that the two can move together. */
function pathFrom(network: vscode.Uri, table: vscode.Uri): string {
  const folder = folderOf({ uri: network });
  return folder?.scheme === 'file' ? relative(folder.fsPath, table.fsPath) : table.fsPath;
}

/** Opens any file as a graph, read as the user wants it. */
export class GraphFiles {
  constructor(
    private readonly server: GraphServer,
    private readonly plans: Plans,
    private readonly views: RowViews,
  ) {}

  /** Hands a file to the server. It keeps its language, unless it is untitled plain text. */
  async open(uri: vscode.Uri, part: Part = this.plans.get(uri).options): Promise<vscode.TextDocument> {
    const isPacked = /\.gz$/i.test(uri.path);
    if (isPacked || (await isTooLargeToOpen(uri)))
      throw new Error(
        `${fileName({ uri })} is ${isPacked ? 'packed, so VS Code does not hand it' : 'too large for VS Code to hand'} over. Solve MaxED reads it from disk; for the rest, use the maxed command line.`,
      );
    await this.server.start();
    await this.views.turnTo(uri, part);
    const document = await openEncoded(uri, uri.scheme === ROWS_SCHEME ? undefined : part.encoding);
    if (document.isUntitled && document.languageId === 'plaintext')
      return vscode.languages.setTextDocumentLanguage(document, LANGUAGE_ID);
    await this.server.adopted.adopt(document);
    return document;
  }

  /** Opens a file and asks what is ambiguous in it; undefined if the user backs out. It may still have errors. */
  async openSettled(
    uri: vscode.Uri,
    args: FileOptions & ListArguments,
    { reveals = false, change: given = {} }: { reveals?: boolean; change?: RememberedOptions } = {},
  ): Promise<Subject | undefined> {
    let change = overlaid(optionsIn(args), given);
    const document = await this.open(uri, this.plans.inEffect(uri, change));
    if (reveals) await reveal(document);
    const summarise = (): Promise<Summary> => this.summaryOf(document, change);

    let summary = await summarise();
    if (summary.isMisdecoded && uri.scheme !== ROWS_SCHEME) {
      await mendDecoding(document, this.plans.inEffect(uri, change).encoding === undefined);
      summary = await summarise();
    }
    while (summary.firstError && needsChoice(summary.firstError)) {
      const answer = await askToSettle(fileName(document), summary.firstError);
      if (!answer) return undefined;
      change = overlaid(change, answer);
      summary = await summarise();
    }
    const lists = namesIn(LISTS).filter((name) => (args[name] ?? undefined) !== undefined);
    if (!summary.firstError && lists.length > 0) {
      for (const name of lists)
        change = { ...change, [name]: await this.linesOf(uri, args[name], name, change) };
      summary = await summarise();
    }
    return { document, summary, change };
  }

  /** How a document would be read after a change of its options. */
  async summaryOf(document: vscode.TextDocument, change: RememberedOptions = {}): Promise<Summary> {
    const options = this.plans.inEffect(document.uri, change);
    if (document.uri.scheme === ROWS_SCHEME) await this.views.turnTo(document.uri, options);
    return this.server.askAbout(document, SUMMARY_REQUEST, options);
  }

  /** Throws the reason if a question cannot be asked of a subject. */
  async check({ document: { uri }, change }: Subject, order: QuestionOrder): Promise<void> {
    const options = this.plans.inEffect(uri, change);
    const { refusal } =
      (await this.server.ask(CHECK_REQUEST, { uri: uri.toString(), options, ...order })) ?? {};
    if (refusal) throw new Error(refusal);
  }

  /** Brings a graph into view. If it has errors, selects the first and throws "Cannot VERB FILE, line…". */
  async openSubject(
    uri: vscode.Uri,
    args: FileOptions & ListArguments & { preserveFocus?: boolean },
    verb: string,
    change?: RememberedOptions,
  ): Promise<Subject | undefined> {
    const reveals = args.preserveFocus !== true;
    const subject = await this.openSettled(uri, args, { reveals, change });
    if (!subject?.summary.firstError) return subject;
    const { document, summary } = subject;
    const { line, start, end } = subject.summary.firstError;
    const place = new vscode.Range(document.positionAt(start), document.positionAt(end));
    if (reveals && summary.version === document.version) await reveal(document, place);
    throw new Error(
      `Cannot ${verb} ${fileName(document)}, line ${line}: ${editorMessage(subject.summary.firstError)}`,
    );
  }

  /** The edges of an open graph that a command's argument names, as the lines of a list. It throws the first fault. */
  async linesOf(
    uri: vscode.Uri,
    given: unknown,
    option: ListOptions['purpose'],
    change?: RememberedOptions,
  ): Promise<string[]> {
    const file = Array.isArray(given)
      ? undefined
      : uriFrom(given, `${option} must be an array, or the URI or path of a list.`);
    const text = file ? await this.textOfList(file) : listText(given as unknown[]);
    const place = file ? fileName({ uri: file }) : option;
    const list = await this.server.ask(LIST_REQUEST, {
      uri: uri.toString(),
      options: this.plans.inEffect(uri, change),
      text,
      place,
      purpose: option,
    });
    if (!list)
      throw new Error(
        `${fileName({ uri })} is not open as a graph. For a list of its edges, use the maxed command line.`,
      );
    if ('refusal' in list) {
      const settled =
        list.choices && (await askToSettle(place, { message: list.refusal, choices: list.choices }));
      if (!settled) throw new Error(list.refusal);
      return this.linesOf(uri, given, option, { ...change, ...settled });
    }
    for (const note of list.notes) log.info(note);
    const more = list.notes.length > MOST_NOTES ? ' The MaxED output channel has the rest.' : '';
    if (list.notes.length > 0) announce({ uri }, list.notes.slice(0, MOST_NOTES).join(' ') + more);
    return list.lines;
  }

  private async textOfList(file: vscode.Uri): Promise<string> {
    if (!isContainerName(file.path)) return (await vscode.workspace.openTextDocument(file)).getText();
    const sheet = await this.sheetOf(file);
    return this.views.unpack(file, { sheet, layer: sheet, isTable: true });
  }

  /** Asks which sheet or layer of a table's file is meant, if it has several. It throws if the user backs out. */
  private async sheetOf(file: vscode.Uri): Promise<string | undefined> {
    const { origin } = withOrigin({ text: await this.views.unpack(file, { isTable: true }) });
    const fault = origin && !origin.refusal && partFault(origin, {});
    if (!fault) return undefined;
    const items = origin.parts.map((part) => ({ label: withoutIcons(part), part }));
    const picked = await showQuickPick(items, {
      title: fileName({ uri: file }),
      placeHolder: `Which ${partOptionOf(origin)}?`,
    });
    if (!picked) throw new Error(`${fileName({ uri: file })}: ${fault}`);
    return picked.part;
  }

  /** Adds a table to those that are joined to the file's links, and resolves to the file's options. */
  async joinTable(
    uri: vscode.Uri,
    args: FileOptions & { table?: unknown },
  ): Promise<FileOptions | undefined> {
    const dialog = {
      title: 'Join a Table',
      defaultUri: folderOf({ uri }),
      filters: { Tables: ['csv', 'tsv', 'txt', 'xlsx', 'dbf', 'shp', 'gpkg'] },
    };
    const file =
      uriFrom(args.table, 'table must be the URI or path of a table.') ??
      (await vscode.window.showOpenDialog(dialog))?.[0];
    if (!file) return undefined;
    const sheet = isContainerName(file.path) ? await this.sheetOf(file) : undefined;
    const table = pathFrom(uri, file) + (sheet === undefined ? '' : `#${sheet}`);
    const data = [...new Set([...(this.plans.get(uri).options.data ?? []), table])];
    const subject = await this.openSubject(uri, { ...args, preserveFocus: true }, 'join that table to', {
      data,
    });
    if (!subject) return undefined;
    this.plans.setOptions(uri, subject.change);
    announce(
      { uri },
      `${subject.summary.reading.split('; ').findLast((phrase) => phrase.includes(' joined by '))}.`,
    );
    return this.plans.get(uri).options;
  }

  /** Sets the options that are given, or else asks for one. Resolves to those of the file. */
  async changeOptions(uri: vscode.Uri, args: FileOptions & { ask?: OptionName }): Promise<FileOptions> {
    const given = optionsIn(args);
    // A file that VS Code does not hand over has options too, and another encoding may make it text.
    const document = await this.open(uri).catch(() => undefined);
    const change = Object.keys(given).length > 0 ? given : await this.askForChange(uri, document, args.ask);
    if (change?.encoding !== undefined && document?.isDirty)
      throw new Error(
        `${fileName(document)} has unsaved changes, so it cannot be reopened with an encoding.`,
      );
    if (change && document) await this.refuseIfUnreadable(document, change);
    if (change)
      this.plans.update(uri, (plan) =>
        withOptions('terms' in change ? { ...plan, standing: undefined, asked: undefined } : plan, change),
      );
    if (change?.encoding !== undefined && !(await isTooLargeToOpen(uri))) await this.open(uri);
    const { options, standing } = this.plans.get(uri);
    return { ...options, ...(standing && { terms: standing.terms }) };
  }

  /** An error that a further choice would settle is a step on the way. Taking an option away is always allowed. */
  private async refuseIfUnreadable(document: vscode.TextDocument, change: FileOptions): Promise<void> {
    if (Object.values(change).every((value) => value === undefined) || 'encoding' in change) return;
    const error =
      !(await this.summaryOf(document)).firstError && (await this.summaryOf(document, change)).firstError;
    if (error && !needsChoice(error))
      throw new Error(
        `Nothing is changed, since ${fileName(document)} could not be read so. Line ${error.line}: ${error.message}`,
      );
  }

  private async askForChange(
    uri: vscode.Uri,
    document: vscode.TextDocument | undefined,
    named: OptionName | undefined,
  ): Promise<FileOptions | undefined> {
    const current = this.plans.get(uri).options;
    const choices = document && (await this.server.askAbout(document, FORMATS_REQUEST));
    const formatTitle = choices?.pins.find(({ format }) => format === choices.current)?.title;
    const name =
      named ?? (await askWhichOption(`Reading Options of ${fileName({ uri })}`, current, formatTitle));
    if (name === 'reset')
      return Object.fromEntries([...OPTION_NAMES, 'terms'].map((option) => [option, undefined]));
    const formats = choices?.pins.map(({ format, title }) => [format, title] as const);
    return name && askForOption(name, current, formats);
  }
}

/** Lets the user settle a document's format, by an edit that can be undone. Tells whether one was made. */
export async function chooseFormat(document: vscode.TextDocument, server: GraphServer): Promise<boolean> {
  const choices = await server.askAbout(document, FORMATS_REQUEST);
  const picked = await showQuickPick(
    choices.pins.map(({ format, text }) => ({
      label: format,
      description: format === choices.current ? 'in use' : undefined,
      text,
    })),
    { title: 'Choose Graph Format', placeHolder: 'A "format:" comment in the file will record the choice' },
  );
  if (!picked) return false;
  if (document.version !== choices.version)
    throw new Error(`${fileName(document)} has changed. Choose again.`);

  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(...choices.range), picked.text);
  return vscode.workspace.applyEdit(edit);
}
