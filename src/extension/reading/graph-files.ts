import * as vscode from 'vscode';
import type { FileOptions, OptionName } from '../../formats/reading';
import { listText } from '../../formats/writers/edge-list';
import { reachesFurther } from '../../graph/edge-reach';
import { type Terms, withTerms } from '../../graph/terms';
import { FORMATS_REQUEST, LIST_REQUEST, type Summary, SUMMARY_REQUEST } from '../../protocol/server-messages';
import { editorMessage, OPTION_NAMES } from '../../report/reading-options';
import { uriFrom } from '../commands';
import { fileName, isTooLargeToOpen, LANGUAGE_ID, reveal } from '../documents';
import type { GraphServer } from '../graph-server';
import { showQuickPick } from '../quick-input';
import { mendDecoding, openEncoded } from './encodings';
import type { FileOptionsStore } from './file-options';
import { askForOption, askToSettle, askWhichOption, needsChoice, readingOptionsIn } from './option-prompts';
import { askForTerms } from './term-prompts';

/** The graph that a command is about. */
export interface Subject {
  readonly document: vscode.TextDocument;
  readonly summary: Summary;
}

/** A command's lists of edges. Each is an array of ids and pairs of ends, or the URI or path of a list. */
export interface ListArguments {
  readonly require?: unknown;
  readonly forbid?: unknown;
}

/** Opens any file as a graph, read as the user wants it. */
export class GraphFiles {
  constructor(
    private readonly server: GraphServer,
    private readonly options: FileOptionsStore,
  ) {}

  /** Hands a file to the server. It keeps its language, unless it is untitled plain text. */
  async open(uri: vscode.Uri): Promise<vscode.TextDocument> {
    const isPacked = /\.gz$/i.test(uri.path);
    if (isPacked || (await isTooLargeToOpen(uri)))
      throw new Error(
        `${fileName({ uri })} is ${isPacked ? 'packed, so VS Code does not hand it' : 'too large for VS Code to hand'} over. Solve MaxED reads it from disk; for the rest, use the maxed command line.`,
      );
    await this.server.start();
    const document = await openEncoded(uri, this.options.get(uri).encoding);
    if (document.isUntitled && document.languageId === 'plaintext')
      return vscode.languages.setTextDocumentLanguage(document, LANGUAGE_ID);
    await this.server.adopted.adopt(document);
    return document;
  }

  /** Opens a file and asks what is ambiguous in it; undefined if the user backs out. It may still have errors. */
  async openSettled(
    uri: vscode.Uri,
    args: FileOptions & ListArguments,
    { reveals = false } = {},
  ): Promise<Subject | undefined> {
    const before = this.options.get(uri);
    this.options.add(uri, readingOptionsIn(args));
    const document = await this.open(uri);
    if (reveals) await reveal(document);
    const summarise = (): Promise<Summary> => this.server.askAbout(document, SUMMARY_REQUEST);

    let summary = await summarise();
    if (summary.isMisdecoded) {
      await mendDecoding(document, this.options.get(uri).encoding === undefined);
      summary = await summarise();
    }
    while (summary.firstError && needsChoice(summary.firstError)) {
      const answer = await askToSettle(fileName(document), summary.firstError);
      if (!answer) {
        this.options.set(uri, before);
        return undefined;
      }
      this.options.add(uri, answer);
      summary = await summarise();
    }
    if (!summary.firstError && (args.require ?? args.forbid) !== undefined) {
      for (const name of ['require', 'forbid'] as const)
        if (args[name] !== undefined)
          this.options.add(uri, { [name]: await this.linesOf(document.uri, args[name], name) });
      summary = await summarise();
    }
    // Options under which the file cannot be read are not worth remembering.
    if (summary.firstError) this.options.set(uri, before);
    return { document, summary };
  }

  /** Brings a graph into view. If it has errors, selects the first and throws "Cannot VERB FILE, line…". */
  async openSubject(
    uri: vscode.Uri,
    args: FileOptions & ListArguments & { preserveFocus?: boolean },
    verb: string,
  ): Promise<Subject | undefined> {
    const reveals = args.preserveFocus !== true;
    const subject = await this.openSettled(uri, args, { reveals });
    if (!subject?.summary.firstError) return subject;
    const { document, summary } = subject;
    const { line, start, end } = subject.summary.firstError;
    const place = new vscode.Range(document.positionAt(start), document.positionAt(end));
    if (reveals && summary.version === document.version) await reveal(document, place);
    throw new Error(
      `Cannot ${verb} ${fileName(document)}, line ${line}: ${editorMessage(subject.summary.firstError)}`,
    );
  }

  /** Asks for costs, a budget and a reach, and remembers them. Resolves to the terms, or to undefined if the user backs out. */
  async chooseTerms(uri: vscode.Uri, args: FileOptions, standing: Terms): Promise<Terms | undefined> {
    const summary = (await this.openSubject(uri, args, 'solve'))?.summary;
    const chosen =
      summary && (await askForTerms(summary, this.options.get(uri), withTerms(summary.terms, standing)));
    if (!chosen?.terms) return undefined;
    this.options.add(uri, {
      ...chosen,
      terms: Object.keys(chosen.terms).length > 0 ? chosen.terms : undefined,
    });
    // The radius 1 has to be said, or it would give way to the file's own reach.
    return reachesFurther(summary?.terms ?? {}) ? withTerms({ radius: 1 }, chosen.terms) : chosen.terms;
  }

  /** The edges of an open graph that a command's argument names, as the lines of a list. It throws the first fault. */
  async linesOf(uri: vscode.Uri, given: unknown, option: string): Promise<string[]> {
    const file = Array.isArray(given)
      ? undefined
      : uriFrom(given, `${option} must be an array, or the URI or path of a list.`);
    const text = file
      ? (await vscode.workspace.openTextDocument(file)).getText()
      : listText(given as unknown[]);
    const list = await this.server.ask(LIST_REQUEST, {
      uri: uri.toString(),
      text,
      place: file ? fileName({ uri: file }) : option,
    });
    if (!list)
      throw new Error(
        `${fileName({ uri })} is not open as a graph. For a list of its edges, use the maxed command line.`,
      );
    if ('refusal' in list) throw new Error(list.refusal);
    return list.lines;
  }

  /** Sets the options that are given, or else asks for one. Resolves to those of the file. */
  async changeOptions(uri: vscode.Uri, args: FileOptions & { ask?: OptionName }): Promise<FileOptions> {
    const given = readingOptionsIn(args);
    // A file that VS Code does not hand over has options too, and another encoding may make it text.
    const document = await this.open(uri).catch(() => undefined);
    const change = Object.keys(given).length > 0 ? given : await this.askForChange(uri, document, args.ask);
    if (change?.encoding !== undefined && document?.isDirty)
      throw new Error(
        `${fileName(document)} has unsaved changes, so it cannot be reopened with an encoding.`,
      );
    if (change) this.options.add(uri, change);
    if (change?.encoding !== undefined && !(await isTooLargeToOpen(uri))) await this.open(uri);
    return this.options.get(uri);
  }

  private async askForChange(
    uri: vscode.Uri,
    document: vscode.TextDocument | undefined,
    named: OptionName | undefined,
  ): Promise<FileOptions | undefined> {
    const current = this.options.get(uri);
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
