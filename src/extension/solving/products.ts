import * as vscode from 'vscode';
import type {
  CurveReport,
  DecompositionReport,
  Outcome,
  TaskKind,
  TaskRequest,
} from '../../protocol/background-messages';
import { WRITERS } from '../../protocol/task-options';
import type { SolveReport } from '../../report/solve-report';
import { uriFrom } from '../commands';
import { announce, announceShortfall, endingClause } from '../display/solve-notifications';
import type { GraphFiles, Subject } from '../reading/graph-files';
import { refuseToReplace, showUntitled, siblingOf } from '../new-files';
import { solvingSettings } from '../settings';
import { writeWhole } from '../write-whole';
import { checkArguments, type CommandArguments } from './arguments';
import { askForBudget, askForTargetFormat } from './prompts';
import { RUN_TEXT } from './run-text';
import type { Runs } from './runs';

const USUAL_CURVE_LENGTH = 20;

/**
 * The commands that make a new file, and leave the document's solution alone. Each resolves to undefined if the
 * user backs out of a prompt, or if its run is abandoned before it has anything.
 */
export class Products {
  constructor(
    private readonly runs: Runs,
    private readonly files: GraphFiles,
  ) {}

  showCurve(uri: vscode.Uri, args: CommandArguments): Promise<CurveReport | undefined> {
    return this.withSubject('curve', uri, args, 'solve', async ({ document, summary }, run) => {
      const k =
        args.k ??
        (await askForBudget(summary, {
          title: 'Show Value for Each Budget',
          meaning: 'the largest budget',
          suggested: summary.budget ?? Math.min(USUAL_CURVE_LENGTH, summary.edgeCount),
          least: 1,
        }));
      const outcome = k === undefined ? undefined : await run({ ...solvingSettings(document, args), k });
      if (!outcome) return undefined;
      const { points, stats } = outcome.report;
      const rows = points.map(({ k, value, bound, optimal }) => `${k},${value},${bound},${optimal}\n`);
      await showUntitled(document, '-curve.csv', `k,value,bound,optimal\n${rows.join('')}`);
      if (points.some(({ optimal }) => !optimal))
        announceShortfall(document, 'not all proven', stats, `${RUN_TEXT.curve.progress(outcome)}.`);
      return outcome.report;
    });
  }

  solveEach(uri: vscode.Uri, args: CommandArguments): Promise<SolveReport[] | undefined> {
    return this.withSubject('each', uri, args, 'solve', async ({ document, summary }, run) => {
      const k = args.k ?? summary.budget ?? (await askForBudget(summary, { title: 'Solve Each Graph' }));
      const outcome = k === undefined ? undefined : await run({ ...solvingSettings(document, args), k });
      const solutions = outcome?.report.solutions;
      if (solutions)
        await showUntitled(
          document,
          '-solutions.jsonl',
          solutions.map((one) => `${JSON.stringify(one)}\n`).join(''),
        );
      return solutions;
    });
  }

  showDecomposition(uri: vscode.Uri, args: CommandArguments): Promise<DecompositionReport | undefined> {
    return this.withSubject('decompose', uri, args, 'decompose', async ({ document }, run) => {
      const outcome = await run(solvingSettings(document, args));
      if (!outcome) return undefined;
      if (outcome.text === undefined)
        throw new Error(`No decomposition: ${endingClause(outcome.report.stats)}.`);
      await showUntitled(document, '.td', outcome.text);
      announce(document, `a tree decomposition of width ${outcome.report.width}.`);
      return outcome.report;
    });
  }

  exportLp(uri: vscode.Uri, args: CommandArguments): Promise<{ k: number; destination: string } | undefined> {
    const title = 'Export Integer Programme';
    const given = uriFrom(args.destination, 'destination must be a URI or a path.');
    return this.withSubject('lp', uri, args, 'export', async ({ document, summary }, run) => {
      const k = args.k ?? summary.budget ?? (await askForBudget(summary, { title }));
      if (k === undefined) return undefined;
      const dialog = { title, defaultUri: siblingOf(document, '.lp'), filters: { 'LP files': ['lp'] } };
      const destination = given ?? (await vscode.window.showSaveDialog(dialog));
      if (destination?.toString() === document.uri.toString())
        throw new Error('The integer programme would replace the graph. Choose another file.');
      const outcome = destination && (await run({ k }));
      if (!outcome) return undefined;
      await refuseToReplace(given, args.overwrite);
      await writeWhole(destination, outcome.bytes);
      if (!given)
        announce(
          document,
          `the integer programme for k = ${k} is in ${vscode.workspace.asRelativePath(destination)}.`,
        );
      return { k, destination: destination.toString() };
    });
  }

  convert(
    uri: vscode.Uri,
    args: CommandArguments,
  ): Promise<{ to: string; destination: string; losses: string[] } | undefined> {
    const title = 'Convert Graph To';
    const given = uriFrom(args.destination, 'destination must be a URI or a path.');
    return this.withSubject('convert', uri, args, 'convert', async ({ document }, run) => {
      const implied = WRITERS.find(({ extension }) => given?.path.toLowerCase().endsWith(extension));
      const to = args.to ?? implied?.name ?? (await askForTargetFormat(title));
      if (to === undefined) return undefined;
      const writer = WRITERS.find(({ name }) => name === to);
      if (!writer)
        throw new Error(
          `to must be one of ${WRITERS.map(({ name }) => name).join(', ')}, not ${JSON.stringify(to)}.`,
        );

      const destination =
        given ??
        (await vscode.window.showSaveDialog({ title, defaultUri: siblingOf(document, writer.extension) }));
      if (destination?.toString() === document.uri.toString())
        throw new Error('The converted graph would replace its source. Choose another file.');
      const outcome = destination && (await run({ to }));
      if (!outcome) return undefined;
      const place = vscode.workspace.asRelativePath(destination);
      await refuseToReplace(given, args.overwrite);
      await writeWhole(destination, outcome.bytes);
      const { losses } = outcome.report;
      announce(document, [`written as ${writer.title} to ${place}.`, ...losses].join(' '), {
        warns: losses.length > 0,
      });
      return { to, destination: destination.toString(), losses };
    });
  }

  private withSubject<K extends TaskKind, T>(
    kind: K,
    uri: vscode.Uri,
    args: CommandArguments,
    verb: string,
    work: (subject: Subject, run: (request: TaskRequest<K>) => Promise<Outcome<K> | undefined>) => Promise<T>,
  ): Promise<T | undefined> {
    checkArguments(args);
    return this.runs.withClaim<K, T | undefined>(uri, kind, async (claim) => {
      const subject = await this.files.openSubject(uri, args, verb);
      if (!subject) return undefined;
      return work(subject, async (request) => {
        const outcome = await this.runs.execute(claim, subject.document, kind, request);
        return claim.run.isKilled ? undefined : outcome;
      });
    });
  }
}
