// The commands that require and forbid edges without a change to the file.
import * as vscode from 'vscode';
import type { ListedConstraints } from '../../formats/reading';
import { Constraint } from '../../graph/graph';
import { CONSTRAINED_REQUEST, type ConstrainedEdge, RELIST_REQUEST } from '../../protocol/server-messages';
import type { Prompter } from '../../questions/question-kind';
import { textOfLines } from '../../report/solution-export';
import { capitalised, counted } from '../../report/wording';
import { fileName } from '../documents';
import type { GraphServer } from '../graph-server';
import { withoutIcons } from '../messages';
import { siblingOf } from '../new-files';
import { showQuickPick } from '../quick-input';
import type { FileOptionsStore } from '../reading/file-options';
import type { GraphFiles } from '../reading/graph-files';
import { chooseDestination, save, type SaveArguments } from '../saving';
import { promptsUnder } from './prompts';
import type { Solutions } from './solutions';

const LISTS = { require: Constraint.Required, forbid: Constraint.Forbidden } as const;
type ListName = keyof typeof LISTS;
const PARTICIPLES = { require: 'required', forbid: 'forbidden' };

interface Action extends vscode.QuickPickItem {
  readonly act?: () => Promise<unknown> | void;
}

/** Each command resolves to undefined if the user backs out. */
export class EdgeLists {
  constructor(
    private readonly server: GraphServer,
    private readonly files: GraphFiles,
    private readonly options: FileOptionsStore,
    private readonly solutions: Solutions,
  ) {}

  /** The prompts that a question about a graph is posed with, under a command's title. */
  prompter(title: string, uri: vscode.Uri): Prompter {
    return { ...promptsUnder(title), edges: (prompt, given) => this.choose(uri, title, prompt, given) };
  }

  /** Adds edges to one of the file's lists, and resolves to both lists. */
  async add(
    uri: vscode.Uri,
    name: ListName,
    args: { edges?: unknown },
    title = `${capitalised(name)} Edges`,
  ): Promise<ListedConstraints | undefined> {
    const subject = await this.files.openSubject(uri, { preserveFocus: true }, `${name} edges of`);
    const lines =
      subject && (await this.choose(subject.document.uri, title, `The edges to ${name}`, args.edges));
    return lines && this.relist(uri, lines, LISTS[name]);
  }

  /** Lists the required and forbidden edges, and offers what can be done with them. */
  async show(uri: vscode.Uri): Promise<void> {
    const edges = await this.constrainedEdges(uri);
    const { require, forbid } = this.options.get(uri);
    const actions = (Object.keys(LISTS) as ListName[]).flatMap((name): Action[] => {
      const own = edges.filter(({ constraint }) => constraint === LISTS[name]);
      const saving = {
        label: `$(save-as) Save the ${PARTICIPLES[name]} edges as a list…`,
        act: () => this.saveList(uri, { list: name }),
      };
      return [
        { label: PARTICIPLES[name], kind: vscode.QuickPickItemKind.Separator },
        { label: `$(add) ${capitalised(name)} edges…`, act: () => this.add(uri, name, {}) },
        ...(own.length > 0 ? [saving] : []),
        ...own.map(({ listLine, name, isListed }) => ({
          label: withoutIcons(name || listLine),
          description: `${name && `${withoutIcons(listLine)} · `}${isListed ? 'choose to release' : "in the file's text"}`,
          act: () => this.relist(uri, [listLine], Constraint.Free),
        })),
      ];
    });
    if (require ?? forbid)
      actions.unshift({
        label: '$(clear-all) Release all listed edges',
        act: () => this.options.add(uri, { require: [], forbid: [] }),
      });
    const title = `Required and Forbidden Edges of ${fileName({ uri })}`;
    const placeHolder = 'Remembered for this file, which is not edited';
    await (await showQuickPick(actions, { title, placeHolder, matchOnDescription: true }))?.act?.();
  }

  async saveList(
    uri: vscode.Uri,
    args: SaveArguments & { list?: unknown },
  ): Promise<{ destination: string } | undefined> {
    const title = 'Save Required or Forbidden Edges';
    const choices = Object.entries(PARTICIPLES).map(([name, word]) => ({ name, label: `The ${word} edges` }));
    const name = args.list ?? (await promptsUnder(title).pick('Which list?', choices))?.name;
    if (name === undefined) return undefined;
    if (name !== 'require' && name !== 'forbid')
      throw new Error(`list must be require or forbid, not ${JSON.stringify(name)}.`);
    const edges = (await this.constrainedEdges(uri)).filter(({ constraint }) => constraint === LISTS[name]);
    const destination = await chooseDestination(uri, args, {
      title,
      what: 'The list',
      ending: `-${PARTICIPLES[name]}.txt`,
    });
    if (!destination) return undefined;
    const lines = edges.map(
      ({ listLine, name }) => `${listLine}${name && `  # ${name.replace(/\s+/g, ' ')}`}`,
    );
    await save(destination, new TextEncoder().encode(textOfLines(lines)), args);
    return { destination: destination.toString() };
  }

  private async constrainedEdges(uri: vscode.Uri): Promise<ConstrainedEdge[]> {
    await this.files.open(uri);
    return (await this.server.ask(CONSTRAINED_REQUEST, { uri: uri.toString() })) ?? [];
  }

  private async relist(
    uri: vscode.Uri,
    lines: readonly string[],
    constraint: Constraint,
  ): Promise<ListedConstraints> {
    const outcome = await this.server.ask(RELIST_REQUEST, { uri: uri.toString(), lines, constraint });
    if (!outcome || 'refusal' in outcome)
      throw new Error(outcome?.refusal ?? `Cannot read ${fileName({ uri })}.`);
    this.options.add(uri, outcome.listed);
    return outcome.listed;
  }

  private async choose(
    uri: vscode.Uri,
    title: string,
    prompt: string,
    given: unknown,
  ): Promise<string[] | undefined> {
    const list = given ?? (await this.askForList(uri, title, prompt));
    return list === undefined ? undefined : this.files.linesOf(uri, list, 'edges');
  }

  private async askForList(uri: vscode.Uri, title: string, prompt: string): Promise<unknown> {
    const { pick, input } = promptsUnder(title);
    const chosen = this.solutions.get(uri)?.answer.report.edges ?? [];
    const required = (await this.constrainedEdges(uri)).filter(
      ({ constraint }) => constraint === Constraint.Required,
    );
    const known = [
      { label: 'The solution', edges: chosen.map(({ source, target }) => [source, target]) },
      { label: 'The required edges', edges: required.map(({ listLine }) => listLine) },
    ].filter(({ edges }) => edges.length > 0);
    const typed = (text: string): string[] =>
      text
        .split(/[,;](?![^(]*\))/)
        .map((item) => item.trim())
        .filter(Boolean);
    const dialog = { title, defaultUri: siblingOf({ uri }, '.txt') && vscode.Uri.joinPath(uri, '..') };
    const sources: { label: string; description: string; get: () => unknown }[] = [
      ...known.map(({ label, edges }) => ({
        label,
        description: counted(edges.length, 'edge'),
        get: () => edges,
      })),
      {
        label: 'From a file…',
        description: 'ids or two ends a line, or an exported solution',
        get: async () => (await vscode.window.showOpenDialog(dialog))?.[0],
      },
      {
        label: 'Type them…',
        description: 'P12, P40, a -- b',
        get: () => input("Links' ids, or ends as in a -- b, with commas between them.", '', typed),
      },
    ];
    return (await pick(prompt, sources))?.get();
  }
}
