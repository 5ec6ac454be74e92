import * as vscode from 'vscode';
import { wholePath } from '../../files/disk';
import { EXTRAS, type OptionKey, OPTIONS, SETTINGS } from '../../options/table';
import { checked, picked } from '../../options/values';
import { isSameQuestion, questionOf } from '../../plan/plan';
import { EXPORT_REQUEST, type ExportContent } from '../../protocol/server-messages';
import { lackOf } from '../../questions/posing';
import { kindNamed } from '../../questions/questions';
import type { PlanningOptions } from '../../report/planning';
import { anyOf, withPaths } from '../../report/reading-options';
import { flagWords } from '../../report/shell-words';
import { EXPORT_FORMATS, type ExportFormat, exportFormatOf } from '../../report/solution-export';
import { counted } from '../../report/wording';
import { announce } from '../display/solve-notifications';
import { documentAt, fileName, fileOf } from '../documents';
import type { GraphServer } from '../graph-server';
import { showUntitled } from '../new-files';
import type { Plans } from '../plans/plans';
import { showQuickPick } from '../quick-input';
import type { GraphFiles } from '../reading/graph-files';
import { chooseDestination, givenDestination, refuseExisting, save, type SaveArguments } from '../saving';
import { solvingSettings } from '../settings';
import { copyCommand } from './command-line';
import type { Solutions } from './solutions';

const MESSAGE_MS = 4000;
const USUAL_UNDOMINATED = 100;
const CONTENTS: Record<ExportFormat, string> = {
  csv: 'a row for each chosen edge',
  json: 'the edges with the value and the bound',
  geojson: 'a map of every link, as chosen, dominated or undominated',
};

interface ExportArguments extends SaveArguments {
  readonly to?: string;
}

/** Hands a solution to other programs. Each command resolves to undefined if the user backs out. */
export class SolutionExport {
  constructor(
    private readonly server: GraphServer,
    private readonly files: GraphFiles,
    private readonly solutions: Solutions,
    private readonly plans: Plans,
    private readonly cliBundle: string,
  ) {}

  async copy(uri: vscode.Uri, args: ExportArguments): Promise<string | undefined> {
    this.requireFresh(uri);
    const format = await formatFrom(args.to, 'Copy Solution');
    if (!format) return undefined;
    const { text, edgeCount } = await this.textOf(uri, format);
    await vscode.env.clipboard.writeText(text);
    vscode.window.setStatusBarMessage(`Copied ${counted(edgeCount, 'chosen site')}`, MESSAGE_MS);
    return text;
  }

  async save(
    uri: vscode.Uri,
    args: ExportArguments,
  ): Promise<{ to: string; destination: string } | undefined> {
    const title = 'Export Solution';
    this.requireFresh(uri);
    const given = givenDestination(args);
    const implied = given && exportFormatOf(given.path);
    const to = await formatFrom(args.to ?? implied, title);
    if (!to) return undefined;
    const dialog = {
      title,
      what: 'The solution',
      ending: `-solution.${to}`,
      filters: { [to.toUpperCase()]: [to] },
    };
    const destination = await chooseDestination(uri, args, dialog);
    if (!destination) return undefined;
    const { text } = await this.textOf(uri, to);
    await save(destination, new TextEncoder().encode(text), args);
    if (!given) announce({ uri }, `the solution is in ${vscode.workspace.asRelativePath(destination)}.`);
    return { to, destination: destination.toString() };
  }

  /** Opens the order of installation, or the heaviest undominated edges, as unsaved CSV. */
  async showTable(uri: vscode.Uri, table: keyof PlanningOptions, args: { count?: unknown }): Promise<string> {
    this.requireFresh(uri);
    const count =
      table === 'order'
        ? undefined
        : (checked({ count: EXTRAS.undominated }, args).count ?? USUAL_UNDOMINATED);
    const { text } = await this.textOf(uri, table, count);
    await showUntitled({ uri }, `-${table}.csv`, text);
    return text;
  }

  /** Copies the command that asks the plan's question. */
  async copyCommandLine(uri: vscode.Uri): Promise<string> {
    if (fileOf(uri).scheme !== 'file' || documentAt(uri)?.isDirty)
      throw new Error(`The command line reads ${fileName({ uri })} from disk, so save it first.`);
    const { terms } = await this.files.summaryOf(await this.files.open(uri));
    const question = questionOf(this.plans.get(uri), terms);
    if (lackOf(question))
      throw new Error(`${fileName({ uri })} has no k or budget yet. Run Solve MaxED first.`);
    const { answer } = this.solutions.get(uri) ?? {};
    const isAnswered =
      answer?.question.kind === 'budget' && !answer.claim && isSameQuestion(answer.question, question);
    const { timeLimit, memoryLimit } = solvingSettings(uri);
    const settings = {
      algorithm: isAnswered ? answer.report.stats.algorithm : undefined,
      timeLimit,
      memoryLimit,
    };
    // A term is said even if it is the usual one, since it may stand against a line of the file.
    const unusual = Object.entries({
      ...withPaths(this.plans.inEffect(uri), (table) => wholePath(table, uri.fsPath)),
      ...settings,
    }).filter(
      ([name, value]) =>
        !(name in { ...SETTINGS, duplicates: true }) || value !== OPTIONS[name as OptionKey].usual,
    );
    const words = flagWords(picked(OPTIONS, { ...question, ...Object.fromEntries(unusual) }));
    return copyCommand([kindNamed(question.kind).cliCommand, fileOf(uri).fsPath, ...words], this.cliBundle);
  }

  /** Throws if a solution could not be exported there, so that no solve is spent on it. */
  async checkDestination(args: SaveArguments): Promise<void> {
    const destination = givenDestination(args);
    if (destination) await refuseExisting(destination, args);
  }

  /** Spares the user the prompts. The server has the last word, as the text may be newer than the state. */
  private requireFresh(uri: vscode.Uri): void {
    const { state } = this.solutions.require(uri);
    if (state?.cause && state.version === documentAt(uri)?.version) throw staleError(uri, state.cause);
  }

  private async textOf(
    uri: vscode.Uri,
    format: ExportContent,
    count?: number,
  ): Promise<{ text: string; edgeCount: number }> {
    await this.files.open(uri);
    await this.solutions.send(uri);
    const exported = await this.server.ask(EXPORT_REQUEST, { uri: uri.toString(), format, count });
    if (exported && 'refusal' in exported) throw staleError(uri, exported.refusal);
    if (!exported) throw new Error(`Cannot get the solution of ${fileName({ uri })}. Solve it again.`);
    announce({ uri }, exported.warning, { warns: true });
    return exported;
  }
}

function staleError(uri: vscode.Uri, cause: string): Error {
  return new Error(`The solution of ${fileName({ uri })} is stale. ${cause} Solve it again first.`);
}

async function formatFrom(given: string | undefined, title: string): Promise<ExportFormat | undefined> {
  if (given === undefined) {
    const items = EXPORT_FORMATS.map((format) => ({
      label: format.toUpperCase(),
      description: CONTENTS[format],
      format,
    }));
    return (await showQuickPick(items, { title, placeHolder: 'Pick a format' }))?.format;
  }
  const format = EXPORT_FORMATS.find((known) => known === given);
  if (!format) throw new Error(`to must be ${anyOf(EXPORT_FORMATS)}, not ${JSON.stringify(given)}.`);
  return format;
}
