// The commands about a plan as a whole: saving it as a file, opening one, and its solutions' names.
import * as vscode from 'vscode';
import { type OpenedPlan, openPlan, replaceablePlan, writePlan } from '../../files/plan-files';
import type { RememberedOptions } from '../../formats/reading';
import { OPTIONS } from '../../options/table';
import { demand, shown } from '../../options/values';
import {
  answerIn,
  EMPTY_PLAN,
  type Plan,
  type PlanSolution,
  questionOf,
  withName,
  withOptions,
  withSolution,
  withStandingQuestion,
} from '../../plan/plan';
import { PLAN_ENDING, savedSolution } from '../../plan/plan-file';
import { RESTORE_REQUEST, type Summary, SUMMARY_REQUEST } from '../../protocol/server-messages';
import { askedAgain } from '../../questions/posing';
import { isSolutionKind, type Question, type SolutionKindName } from '../../questions/questions';
import { editorMessage, overlaid, sameOptions } from '../../report/reading-options';
import { announce } from '../display/solve-notifications';
import { documentUriOf, fileName, fileOf, reveal } from '../documents';
import type { GraphServer } from '../graph-server';
import { withoutLinks } from '../messages';
import { showInputBox } from '../quick-input';
import type { GraphFiles } from '../reading/graph-files';
import { chooseDestination, givenDestination, refuseExisting, type SaveArguments } from '../saving';
import { readingSettings } from '../settings';
import type { Runs } from '../solving/runs';
import type { Solutions } from '../solving/solutions';
import type { Plans } from './plans';

export function isPlanFile({ path }: vscode.Uri): boolean {
  return path.toLowerCase().endsWith(PLAN_ENDING);
}

/** Each command resolves to undefined if the user backs out. */
export class PlanCommands {
  constructor(
    private readonly server: GraphServer,
    private readonly files: GraphFiles,
    private readonly plans: Plans,
    private readonly solutions: Solutions,
    private readonly runs: Runs,
  ) {}

  async save(uri: vscode.Uri, args: SaveArguments): Promise<{ destination: string } | undefined> {
    const document = await this.files.open(uri);
    if (fileOf(uri).scheme !== 'file' || document.isDirty)
      throw new Error(`A plan is about ${fileName(document)} as it is on disk, so save that first.`);
    const dialog = {
      title: 'Save Plan',
      what: 'The plan',
      ending: PLAN_ENDING,
      filters: { Plans: ['json'] },
    };
    const chosen = await chooseDestination(uri, args, dialog);
    if (!chosen) return undefined;
    const destination =
      isPlanFile(chosen) || givenDestination(args)
        ? chosen
        : chosen.with({ path: chosen.path.replace(/(?:\.json)?$/i, PLAN_ENDING) });
    replaceablePlan(destination.fsPath, uri.fsPath);
    // The dialog has asked about the name that it gave, and about no other.
    await refuseExisting(destination, destination === chosen ? args : { destination });
    const { terms, companions } = await this.files.summaryOf(document);
    const plan = this.plans.get(uri);
    await writePlan(destination.fsPath, uri.fsPath, companions, {
      question: questionOf(plan, terms),
      options: withoutDefaults(this.plans.inEffect(uri)),
      settings: plan.settings ?? {},
      solutions: plan.solutions.map((one) => ({
        ...(one.saved ?? savedSolution(answerIn(plan, one), withoutDefaults(one.options))),
        name: one.name,
        isCurrent: one.id === plan.current,
      })),
    });
    if (!givenDestination(args))
      announce(document, `the plan is in ${vscode.workspace.asRelativePath(destination)}.`);
    return { destination: destination.toString() };
  }

  /** Makes a plan file the plan of its network, whose earlier solutions stay. It writes no file. Resolves to that network. */
  async open(given: vscode.Uri | undefined, network?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
    const file =
      given ??
      (await vscode.window.showOpenDialog({ title: 'Open Plan', filters: { Plans: ['json'] } }))?.[0];
    if (!file) return undefined;
    const opened = openPlan(file.fsPath, network?.fsPath);
    const uri = network ?? documentUriOf(vscode.Uri.file(opened.network));
    const before = this.plans.get(uri);
    const document = await this.files.open(uri, opened.options);
    const plan = await this.planFrom(opened, document, before);
    this.runs.abandonSolution(uri);
    this.plans.update(uri, () => plan);
    await this.solutions.send(uri);
    await reveal(document);
    if (opened.change)
      void vscode.window.showWarningMessage(withoutLinks(`${opened.change} Its solutions may be stale.`));
    if (before !== EMPTY_PLAN && !sameOptions(before.options, plan.options))
      this.offerUndo(uri, before, fileName({ uri: file }));
    return document;
  }

  /** Names the solution that is shown, or another by its id. A named one is never dropped from the history. */
  async name(uri: vscode.Uri, args: { name?: unknown; id?: number }): Promise<string | undefined> {
    this.solutions.require(uri);
    const plan = this.plans.get(uri);
    const { id, name: value } = solutionIn(plan, args.id ?? plan.current);
    const prompt = "The solution's name, for the history and the plan file. Leave it empty for none.";
    const name = args.name ?? (await showInputBox({ prompt, value }));
    if (name === undefined) return undefined;
    demand(typeof name === 'string', `name must be a text, not ${shown(name)}.`);
    this.plans.update(uri, (latest) => withName(latest, id, name));
    return name;
  }

  /** Shows an earlier solution, with its question, its options and its lists. */
  async recall(uri: vscode.Uri, id: number): Promise<void> {
    const before = this.plans.get(uri);
    const solution = solutionIn(before, id);
    const options = underSettings(solution.options);
    const { terms } = await this.readable(
      await this.files.open(uri, { ...options, encoding: before.options.encoding }),
      options,
      true,
    );
    this.runs.abandonSolution(uri);
    this.plans.update(uri, (plan) => ({
      ...withStandingQuestion(
        withOptions({ ...plan, options: {} }, options),
        solution.answer.question,
        terms,
      ),
      current: id,
    }));
    // Options that no solution was found under would have no way back.
    if (!before.solutions.some((one) => sameOptions(underSettings(one.options), before.options)))
      this.offerUndo(uri, before, 'that solution');
  }

  private offerUndo(uri: vscode.Uri, before: Plan, source: string): void {
    void vscode.window
      .showInformationMessage(
        withoutLinks(`${fileName({ uri })} now has the options and lists of ${source}.`),
        'Undo',
      )
      .then((undo) => undo && this.plans.update(uri, ({ solutions }) => ({ ...before, solutions })));
  }

  private async planFrom(opened: OpenedPlan, document: vscode.TextDocument, before: Plan): Promise<Plan> {
    const options = underSettings(opened.options);
    const { terms } = await this.readable(document, options);
    let plan = withOptions({ options: {}, solutions: before.solutions, settings: opened.settings }, options);
    let current: number | undefined;
    for (const saved of opened.solutions) {
      const params = { uri: document.uri.toString(), options: saved.options, saved };
      const answer = await this.server.ask(RESTORE_REQUEST, params);
      if (!answer)
        throw new Error(`Cannot read ${fileName(document)}. The MaxED output channel may say why.`);
      plan = withSolution(plan, { answer, options: saved.options, name: saved.name, saved });
      if (saved.isCurrent) current = plan.current;
    }
    // The editor charts a curve beside a solution, so a plan for a curve asks for its last point.
    const { kind } = opened.question;
    const question = {
      ...opened.question,
      steps: undefined,
      kind: isSolutionKind(kind) ? kind : 'budget',
    } as unknown as Question<SolutionKindName>;
    return { ...withStandingQuestion(plan, askedAgain(question, terms, terms), terms), current };
  }

  /** Throws unless the document can be read under exactly these options, or else could not be read before either. */
  private async readable(
    document: vscode.TextDocument,
    own: RememberedOptions,
    toleratesErrors = false,
  ): Promise<Summary> {
    const summary = await this.server.askAbout(document, SUMMARY_REQUEST, overlaid(readingSettings(), own));
    const error = summary.firstError;
    if (error && !(toleratesErrors && sameOptions(own, this.plans.get(document.uri).options)))
      throw new Error(
        `${fileName(document)} cannot be read as the plan says. Line ${error.line}: ${editorMessage(error, { hasQuickFixes: false })}`,
      );
    return summary;
  }
}

function solutionIn({ solutions }: Plan, id: number | undefined): PlanSolution {
  const solution = solutions.find((one) => one.id === id);
  if (!solution) throw new Error('That solution is no longer kept.');
  return solution;
}

/** A plan file says nothing of the two options that have settings, while they are as usual. */
function withoutDefaults({ duplicates, unweighted, ...options }: RememberedOptions): RememberedOptions {
  return {
    ...options,
    ...(duplicates && duplicates !== OPTIONS.duplicates.usual && { duplicates }),
    ...(unweighted && { unweighted }),
  };
}

/** The options under which a file is read here as it is under these alone, whatever this user's settings are. */
function underSettings(options: RememberedOptions): RememberedOptions {
  const settings = Object.entries(withoutDefaults(readingSettings())).filter(
    ([, value]) => value !== undefined,
  );
  const undone = Object.fromEntries(
    settings.map(([name]) => [name, OPTIONS[name as keyof typeof OPTIONS].usual]),
  );
  return { ...undone, ...withoutDefaults(options) };
}
