import * as vscode from 'vscode';
import { sizeFault } from '../../formats/core/limits';
import type { FileOptions, Problem } from '../../formats/reading';
import type { SolutionAnswer } from '../../plan/answers';
import type { QuestionOrder } from '../../protocol/background-messages';
import { describeAnswer } from '../../questions/questions';
import { statusText } from '../../report/description';
import type { GraphSummary } from '../../report/graph-summary';
import { editorMessage, overlaid } from '../../report/reading-options';
import { reportJson, textOfLines } from '../../report/solution-export';
import { announce, announceAnswer } from '../display/solve-notifications';
import { fileName, fileOf, tabsOf } from '../documents';
import { showUntitled } from '../new-files';
import type { Plans } from '../plans/plans';
import { warnOfGuess } from '../reading/encodings';
import type { ListArguments } from '../reading/graph-files';
import { askToSettle, needsChoice, optionsIn } from '../reading/option-prompts';
import type { Runs } from './runs';

/** Makes the question once the graph is known; undefined if the user backs out. */
export type Poser = (summary: GraphSummary) => Promise<QuestionOrder | undefined>;

/** Solves a file that VS Code does not hand over. Only the background process reads it. */
export class DiskSolving {
  constructor(
    private readonly runs: Runs,
    private readonly plans: Plans,
  ) {}

  async solve(
    uri: vscode.Uri,
    args: FileOptions & ListArguments & { export?: unknown },
    pose: Poser,
  ): Promise<SolutionAnswer['report'] | undefined> {
    await checkSolvable(fileOf(uri));
    const file = { uri };
    if ((args.require ?? args.forbid ?? args.export) !== undefined)
      throw new Error(
        `${fileName(file)} is read from disk. For lists of edges and exports, use the maxed command line.`,
      );
    let chosen = optionsIn(args);
    for (;;) {
      const { answer, error } = await this.attempt(uri, chosen, pose);
      if (answer) {
        this.plans.setOptions(uri, chosen);
        await showUntitled(file, '-solution.json', textOfLines([reportJson(answer.report)]));
        announce(file, `${statusText(describeAnswer(answer))}.`);
        announceAnswer(file, answer);
      }
      if (!error) return answer?.report;
      if (!needsChoice(error))
        throw new Error(`Cannot solve ${fileName(file)}, line ${error.line}: ${worded(error)}`);
      const settled = await askToSettle(fileName(file), error);
      if (!settled) return undefined;
      chosen = overlaid(chosen, settled);
    }
  }

  private attempt(
    uri: vscode.Uri,
    chosen: FileOptions,
    pose: Poser,
  ): Promise<{ answer?: SolutionAnswer; error?: Problem }> {
    return this.runs.withReservation(uri, 'solution', async (reservation) => {
      let error: Problem | undefined;
      const { encoding, ...readOptions } = overlaid(this.plans.inEffect(uri), chosen);
      const title = `Solving ${fileName({ uri })} from disk`;
      const answer = await this.runs.perform(
        reservation,
        title,
        { path: fileOf(uri).fsPath, encoding, readOptions },
        async (summary, guessed) => {
          if ((error = summary.firstError)) return undefined;
          if (guessed) warnOfGuess(uri, guessed);
          const { firstDoubt: doubt } = summary;
          if (doubt) announce({ uri }, `line ${doubt.line}: ${worded(doubt)}`, { warns: true });
          const order = await pose(summary);
          return order && { type: 'answer' as const, ...order };
        },
      );
      return { answer: reservation.run.isKilled ? undefined : (answer as SolutionAnswer | undefined), error };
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
