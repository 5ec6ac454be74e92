// The commands that require and forbid edges without a change to the file.
import * as vscode from 'vscode';
import type { FileOptions, ListedConstraints, RememberedOptions } from '../../formats/reading';
import type { ListOptions } from '../../formats/sites/edge-list-file';
import { Constraint } from '../../graph/graph';
import { withOptions } from '../../plan/plan';
import { CONSTRAINED_REQUEST, type ConstrainedEdge, RELIST_REQUEST } from '../../protocol/server-messages';
import type { Prompter } from '../../questions/question-kind';
import { textOfLines } from '../../report/solution-export';
import { listLineFor, sitesIn } from '../../report/reported-sites';
import { capitalised, counted, siteNouns } from '../../report/wording';
import { fileName } from '../documents';
import type { GraphServer } from '../graph-server';
import { withoutIcons } from '../messages';
import { folderOf } from '../new-files';
import type { Plans } from '../plans/plans';
import { showQuickPick } from '../quick-input';
import type { GraphFiles, ListArguments } from '../reading/graph-files';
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
    private readonly plans: Plans,
    private readonly solutions: Solutions,
  ) {}

  /** The prompts that a question about a graph is posed with, under a command's title. */
  prompter(title: string, uri: vscode.Uri, change?: RememberedOptions): Prompter {
    return {
      ...promptsUnder(title),
      edges: (prompt, given) => this.choose(uri, title, prompt, given, change),
    };
  }

  /** Adds edges to one of the file's lists, and resolves to both lists. */
  async add(
    uri: vscode.Uri,
    name: ListName,
    args: { edges?: unknown },
  ): Promise<ListedConstraints | undefined> {
    const subject = await this.files.openSubject(uri, { preserveFocus: true }, `${name} edges of`);
    const lines =
      subject &&
      (await this.choose(
        uri,
        `${capitalised(name)} Edges`,
        `The edges to ${name}`,
        args.edges,
        subject.change,
        name,
      ));
    return lines && this.relist(uri, lines, LISTS[name], subject.change);
  }

  /** The change that requires some edges in place of those that were kept before, and which those are. It stores nothing. */
  async keeping(
    uri: vscode.Uri,
    args: FileOptions & ListArguments & { edges?: unknown },
    title: string,
  ): Promise<{ change: RememberedOptions; kept: string[] } | undefined> {
    const subject = await this.files.openSubject(uri, { ...args, preserveFocus: true }, 'keep edges of');
    const lines = subject && (await this.choose(uri, title, 'The edges to keep', args.edges, subject.change));
    if (!lines) return undefined;
    const { kept = [] } = this.plans.get(uri);
    const require = (this.plans.inEffect(uri, subject.change).require ?? []).filter(
      (line) => !kept.includes(line),
    );
    const listed = await this.relisted(uri, lines, Constraint.Required, { ...subject.change, require }, true);
    return {
      change: { ...subject.change, ...listed },
      kept: (listed.require ?? []).filter((line) => !require.includes(line)),
    };
  }

  /** Lists the required and forbidden edges, and offers what can be done with them. */
  async show(uri: vscode.Uri): Promise<void> {
    const edges = await this.constrainedEdges(uri);
    const { require, forbid } = this.plans.get(uri).options;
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
        act: () => this.plans.setOptions(uri, { require: [], forbid: [] }),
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
    change: RememberedOptions = {},
  ): Promise<ListedConstraints> {
    const listed = await this.relisted(uri, lines, constraint, change);
    this.plans.update(uri, (plan) => ({
      ...withOptions(plan, { ...change, ...listed }),
      // What the user has required by name is no longer merely kept.
      kept: plan.kept?.filter((line) => !lines.includes(line) && listed.require?.includes(line)),
    }));
    return listed;
  }

  private async relisted(
    uri: vscode.Uri,
    lines: readonly string[],
    constraint: Constraint,
    change: RememberedOptions,
    keepsBans = false,
  ): Promise<ListedConstraints> {
    const options = this.plans.inEffect(uri, change);
    const outcome = await this.server.ask(RELIST_REQUEST, {
      uri: uri.toString(),
      options,
      lines,
      constraint,
      keepsBans,
    });
    if (!outcome || 'refusal' in outcome)
      throw new Error(outcome?.refusal ?? `Cannot read ${fileName({ uri })}.`);
    return outcome.listed;
  }

  private async choose(
    uri: vscode.Uri,
    title: string,
    prompt: string,
    given: unknown,
    change?: RememberedOptions,
    purpose: ListOptions['purpose'] = 'edges',
  ): Promise<string[] | undefined> {
    const list = given ?? (await this.askForList(uri, title, prompt));
    return list === undefined ? undefined : this.files.linesOf(uri, list, purpose, change);
  }

  /** Resolves to a list as a command's argument gives it, which has not been read yet. */
  async askForList(uri: vscode.Uri, title: string, prompt: string): Promise<unknown> {
    const { pick, input } = promptsUnder(title);
    const report = this.solutions.get(uri)?.answer.report;
    const { place } = await this.files.summaryOf(await this.files.open(uri));
    const chosen = report && report.place === place ? sitesIn(report) : [];
    const required = (await this.constrainedEdges(uri)).filter(
      ({ constraint }) => constraint === Constraint.Required,
    );
    const known = [
      { label: 'The solution', edges: chosen.map(listLineFor) },
      { label: `The required ${siteNouns({ place })[1]}`, edges: required.map(({ listLine }) => listLine) },
    ].filter(({ edges }) => edges.length > 0);
    const typed = (text: string): string[] =>
      text
        .split(/[,;](?![^(]*\))/)
        .map((item) => item.trim())
        .filter(Boolean);
    const dialog = { title, defaultUri: folderOf({ uri }) };
    const sources: { label: string; description: string; get: () => unknown }[] = [
      ...known.map(({ label, edges }) => ({
        label,
        description: counted(edges.length, ...siteNouns({ place })),
        get: () => edges,
      })),
      {
        label: 'From a file…',
        description: 'a list, a table, an exported solution, or one from SCIP, HiGHS, CBC or Gurobi',
        get: async () => (await vscode.window.showOpenDialog(dialog))?.[0],
      },
      {
        label: 'Type them…',
        description: place ? 'J12, J40' : 'P12, P40, a -- b',
        get: () =>
          input(
            `${place ? "Vertices' ids," : "Links' ids, or ends as in a -- b,"} with commas between them.`,
            '',
            typed,
          ),
      },
    ];
    return (await pick(prompt, sources))?.get();
  }
}
