import * as vscode from 'vscode';
import type { FileOptions, Problem } from '../../formats/reading';
import type { Outcome } from '../../protocol/background-messages';
import { sizeFault } from '../../protocol/task-options';
import { standingText } from '../../report/answer-text';
import { editorMessage, overlaid } from '../../report/reading-options';
import type { SolveReport } from '../../report/solve-report';
import { announce, announceAnswer } from '../display/solve-notifications';
import { fileName, tabsOf } from '../documents';
import { showUntitled } from '../new-files';
import { warnOfGuess } from '../reading/encodings';
import type { FileOptionsStore } from '../reading/file-options';
import { askToSettle, isQuestion, readingOptionsIn } from '../reading/option-prompts';
import { solvingSettings } from '../settings';
import { checkArguments, type CommandArguments } from './arguments';
import { askForBudget } from './prompts';
import type { Claim, Runs } from './runs';

/** Solves a file that VS Code does not hand over. Only the background process reads it. */
export class DiskSolving {
  constructor(
    private readonly runs: Runs,
    private readonly options: FileOptionsStore,
  ) {}

  async solve(uri: vscode.Uri, args: CommandArguments): Promise<SolveReport | undefined> {
    checkArguments(args);
    await checkSolvable(uri);
    const file = { uri };
    let chosen = readingOptionsIn(args);
    for (;;) {
      const { answer, error } = await this.attempt(uri, args, chosen);
      if (answer) {
        await showUntitled(file, '-solution.json', `${JSON.stringify(answer.report, undefined, 2)}\n`);
        announce(file, `${standingText(answer.report)}.`);
        announceAnswer(file, answer);
      }
      if (!error) return answer?.report;
      if (!isQuestion(error))
        throw new Error(`Cannot solve ${fileName(file)}, line ${error.line}: ${worded(error)}`);
      const settled = await askToSettle(fileName(file), error);
      if (!settled) return undefined;
      chosen = overlaid(chosen, settled);
    }
  }

  private attempt(
    uri: vscode.Uri,
    args: CommandArguments,
    chosen: FileOptions,
  ): Promise<{ answer?: Outcome<'solve'>; error?: Problem }> {
    return this.runs.withClaim(uri, 'solution', async (claim: Claim<'solve'>) => {
      let error: Problem | undefined;
      const { encoding, ...readOptions } = overlaid(this.options.inEffect(uri), chosen);
      const task = { kind: 'solve' as const, path: uri.fsPath, encoding, readOptions };
      const answer = await this.runs.perform(
        claim,
        `Solving ${fileName({ uri })} from disk`,
        task,
        async (summary, guessed) => {
          if ((error = summary.firstError)) return undefined;
          this.options.add(uri, chosen);
          if (guessed) warnOfGuess(uri, guessed);
          const { firstDoubt: doubt } = summary;
          if (doubt) announce({ uri }, `line ${doubt.line}: ${worded(doubt)}`, { warns: true });
          const k = args.k ?? summary.budget ?? (await askForBudget(summary, { title: 'Solve MaxED' }));
          return k === undefined ? undefined : { ...solvingSettings(uri, args), k };
        },
      );
      return { answer: claim.run.isKilled ? undefined : answer, error };
    });
  }
}

/** A file that is not open has no quick fixes. */
function worded(problem: Problem): string {
  return editorMessage(problem, { hasQuickFixes: false });
}

async function checkSolvable(uri: vscode.Uri): Promise<void> {
  const refuse = (cause: string): never => {
    throw new Error(`Cannot solve ${fileName({ uri })}: ${cause}.`);
  };
  const fault = sizeFault((await vscode.workspace.fs.stat(uri)).size);
  if (fault) refuse(fault);
  if (uri.scheme !== 'file') refuse('a file of this size must be on a disk');
  if (tabsOf(uri).some((tab) => tab.isDirty)) refuse('it is read from disk, so save it first');
}
