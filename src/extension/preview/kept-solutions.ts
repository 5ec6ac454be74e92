import type * as vscode from 'vscode';
import type { SolutionAnswer } from '../../protocol/background-messages';
import { DIGEST_REQUEST } from '../../protocol/server-messages';
import { upgradedAnswer, upgradedTerms } from '../../questions/stored-answers';
import type { DocumentSolution } from '../solving/solutions';
import type { PreviewServices } from './page-link';

/** VS Code rewrites all of an extension's stored state at each change, so only what is small is kept. */
const MOST_EDGES = 5000;
const MOST_BAG_CHARACTERS = 200_000;

/** Carries the solutions of previewed documents over a reload of the window. */
export class KeptSolutions {
  constructor(
    private readonly memento: vscode.Memento,
    private readonly services: PreviewServices,
  ) {}

  keep(uri: vscode.Uri): void {
    const solution = this.services.solutions.get(uri);
    if (!solution || solution.answer.report.edges.length > MOST_EDGES) return this.forget(uri);
    const { answer, fileTerms } = solution;
    const bags = (answer.bags?.length ?? 0) > MOST_BAG_CHARACTERS ? undefined : answer.bags;
    void this.memento.update(keyOf(uri), { answer: { ...answer, bags }, fileTerms });
  }

  forget(uri: vscode.Uri): void {
    if (this.memento.get(keyOf(uri))) void this.memento.update(keyOf(uri), undefined);
  }

  /** Gives the document its kept solution, if it has none and still states that graph. */
  async restore(uri: vscode.Uri): Promise<void> {
    const { server, solutions } = this.services;
    const kept = this.memento.get<
      Partial<DocumentSolution> & { answer: SolutionAnswer; fileBudget?: number }
    >(keyOf(uri));
    if (!kept) return;
    const digest = await server.ask(DIGEST_REQUEST, { uri: uri.toString() });
    if (digest === kept.answer.graphDigest && !solutions.get(uri))
      await solutions.set(uri, upgradedAnswer(kept.answer), upgradedTerms(kept));
  }
}

function keyOf(uri: vscode.Uri): string {
  return `solution ${uri.toString()}`;
}
