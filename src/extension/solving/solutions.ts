import * as vscode from 'vscode';
import type { SolutionAnswer } from '../../plan/answers';
import { currentAnswer, type Plan, withSolution } from '../../plan/plan';
import type { QuestionOrder } from '../../protocol/background-messages';
import { SET_SOLUTION_REQUEST, type SolutionState } from '../../protocol/server-messages';
import { DisposableOwner } from '../disposable-owner';
import { fileName } from '../documents';
import type { GraphServer } from '../graph-server';
import type { Plans } from '../plans/plans';
import type { Reservation, Runs } from './runs';

/** A list of optima passes through the extension host, and is stored with the plan. */
const MOST_LISTED_SITES = 50_000;

export interface DocumentSolution {
  readonly answer: SolutionAnswer;
  /** Absent until the server has compared the answer with the text. */
  readonly state?: SolutionState;
}

/** The solution that each document shows. The server works with a copy of the plan's solutions, which is kept in step. */
export class Solutions extends DisposableOwner {
  private readonly states = new Map<string, SolutionState>();
  /** URI → the plan that the server has, and the request that has brought it there. */
  private readonly sent = new Map<string, { plan: Plan; arrival: Promise<unknown> }>();
  private readonly replaced = this.own(new vscode.EventEmitter<vscode.Uri>());
  private readonly changed = this.own(new vscode.EventEmitter<string>());

  /** The server has another plan for a document, or its solution has become stale or fresh. */
  readonly onDidReplace = this.replaced.event;
  /** Gives the URI of a document whose solution must be shown anew, after an edit too. */
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly server: GraphServer,
    private readonly plans: Plans,
    private readonly runs: Runs,
  ) {
    super();
    this.own(
      vscode.Disposable.from(
        server.onSolutionState((state) => this.takeState(state)),
        server.onDidStart(() => {
          const uris = [...this.sent.keys()];
          this.sent.clear();
          for (const uri of uris) void this.send(vscode.Uri.parse(uri));
        }),
        // Only now is the server sure to have a document that has just been opened.
        server.onDidRead((uri) => void this.send(uri)),
        plans.onDidChange((uri) => void this.send(uri)),
        vscode.workspace.onDidCloseTextDocument(({ uri }) => {
          this.sent.delete(uri.toString());
          this.states.delete(uri.toString());
        }),
      ),
    );
  }

  get(uri: vscode.Uri): DocumentSolution | undefined {
    const answer = currentAnswer(this.plans.get(uri));
    return answer && { answer, state: this.states.get(uri.toString()) };
  }

  /** Throws a message for the user if there is none. */
  require(uri: vscode.Uri): DocumentSolution {
    const solution = this.get(uri);
    if (!solution) throw new Error(`${fileName({ uri })} has no solution. Run Solve MaxED first.`);
    return solution;
  }

  /** Answers a question whose answer is a set of edges, and makes that the solution unless the run is abandoned. */
  async find(
    reservation: Reservation,
    document: vscode.TextDocument,
    { question, settings }: QuestionOrder,
  ): Promise<SolutionAnswer | undefined> {
    const { uri } = document;
    const options = this.plans.inEffect(uri);
    const inEditor = { ...settings, explain: true, mostListedSites: MOST_LISTED_SITES };
    const order = { type: 'answer' as const, question, settings: inEditor };
    const answer = (await this.runs.execute(reservation, document, order)) as SolutionAnswer | undefined;
    if (!answer || reservation.run.isKilled) return answer;
    this.plans.update(uri, (plan) => withSolution(plan, { answer, options }));
    await this.send(uri);
    return answer;
  }

  /** Shows the solution's optimum that lies so many further on, and goes round at the ends. Resolves to its number, from 1. */
  async step(uri: vscode.Uri, by: number): Promise<number> {
    const { answer, state } = this.require(uri);
    const { count = 0, shown = 0 } = answer.report.optima ?? {};
    if (state?.stale) throw new Error('The solution is stale. Solve again to step through its optima.');
    if (count === 0) throw new Error('This solution has no list of optima. Run List All Optima first.');
    const index = (((shown + by) % count) + count) % count;
    this.plans.update(uri, (plan) => ({ ...plan, optimum: { id: plan.current as number, index } }));
    await this.send(uri);
    return index + 1;
  }

  /** The solution stays in the history. */
  async clear(uri: vscode.Uri): Promise<void> {
    this.runs.abandonSolution(uri);
    this.plans.update(uri, (plan) => ({ ...plan, current: undefined, asked: undefined }));
    await this.send(uri);
  }

  /** Resolves once the server has the document's plan as it is now, if it has the document. */
  async send(uri: vscode.Uri): Promise<void> {
    const key = uri.toString();
    const plan = this.plans.get(uri);
    const before = this.sent.get(key);
    if (before?.plan !== plan) this.sent.set(key, { plan, arrival: this.deliver(uri, plan, before?.plan) });
    await this.sent.get(key)?.arrival;
  }

  private async deliver(uri: vscode.Uri, plan: Plan, before: Plan | undefined): Promise<void> {
    const key = uri.toString();
    const { solutions, current, optimum, standing } = plan;
    if (!currentAnswer(plan) && this.states.delete(key)) this.changed.fire(key);
    const ask = (known: Plan['solutions']): Promise<boolean | null> =>
      this.server.ask(SET_SOLUTION_REQUEST, {
        uri: key,
        current,
        optimum,
        standing,
        solutions: solutions.map((one) =>
          known.some(({ id }) => id === one.id) ? { id: one.id, name: one.name } : one,
        ),
      });
    let isTaken = await ask(before?.solutions ?? []);
    // It has lost them with a document that was closed or a server that has died. A later plan may have overtaken this one.
    const isLatest = (): boolean => this.sent.get(key)?.plan === plan;
    if (isTaken === false && isLatest()) isTaken = await ask([]);
    if (isTaken) this.replaced.fire(uri);
    else if (isLatest()) this.sent.delete(key);
  }

  private takeState(state: SolutionState): void {
    const uri = vscode.Uri.parse(state.uri);
    if (!this.get(uri)) return;
    const before = this.states.get(state.uri);
    this.states.set(state.uri, state);
    this.changed.fire(state.uri);
    // Without an edit, as when a file that is read beside this one has changed.
    if (before?.version === state.version && before.stale !== state.stale) this.replaced.fire(uri);
  }
}
