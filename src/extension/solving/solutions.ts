import * as vscode from 'vscode';
import type { Terms } from '../../graph/terms';
import type { QuestionOrder, SolutionAnswer } from '../../protocol/background-messages';
import { SET_SOLUTION_REQUEST, type SolutionState } from '../../protocol/server-messages';
import { DisposableOwner } from '../disposable-owner';
import { fileName } from '../documents';
import type { GraphServer } from '../graph-server';
import type { Reservation, Runs } from './runs';

export interface DocumentSolution {
  readonly answer: SolutionAnswer;
  /** The file's terms when it was solved, which need not be the question's. */
  readonly fileTerms: Terms;
  /** Absent until the server has compared the answer with the text. */
  readonly state?: SolutionState;
}

/** Each open document's solution. The server works with a copy, which is sent again if it restarts. */
export class Solutions extends DisposableOwner {
  private readonly byUri = new Map<string, DocumentSolution>();
  private readonly replaced = this.own(new vscode.EventEmitter<vscode.Uri>());
  private readonly changed = this.own(new vscode.EventEmitter<string>());

  /** A document has another solution, or none. */
  readonly onDidReplace = this.replaced.event;
  /** Gives the URI of a document whose solution must be shown anew, after an edit too. */
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly server: GraphServer,
    private readonly runs: Runs,
  ) {
    super();
    this.own(server.onSolutionState((state) => this.takeState(state)));
    this.own(
      server.onDidStart(() => {
        for (const [uri, { answer }] of this.byUri) void server.ask(SET_SOLUTION_REQUEST, { uri, answer });
      }),
    );
    this.own(
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        if (this.get(uri)) void this.set(uri, undefined);
      }),
    );
  }

  get(uri: vscode.Uri): DocumentSolution | undefined {
    return this.byUri.get(uri.toString());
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
    fileTerms: Terms,
  ): Promise<SolutionAnswer | undefined> {
    const order = { type: 'answer' as const, question, settings: { ...settings, explain: true } };
    const answer = (await this.runs.execute(reservation, document, order)) as SolutionAnswer | undefined;
    if (answer && !reservation.run.isKilled) await this.set(document.uri, answer, fileTerms);
    return answer;
  }

  async set(uri: vscode.Uri, answer: SolutionAnswer | undefined, fileTerms: Terms = {}): Promise<void> {
    const key = uri.toString();
    if (answer) this.byUri.set(key, { answer, fileTerms });
    else if (this.byUri.delete(key)) this.changed.fire(key);
    await this.server.ask(SET_SOLUTION_REQUEST, { uri: key, answer });
    this.replaced.fire(uri);
  }

  private takeState(state: SolutionState): void {
    const solution = this.byUri.get(state.uri);
    if (!solution) return;
    this.byUri.set(state.uri, { ...solution, state });
    this.changed.fire(state.uri);
  }
}
