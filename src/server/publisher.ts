import type { Connection } from 'vscode-languageserver';
import { SOLUTION_STATE_NOTIFICATION, type SolutionState } from '../protocol/server-messages';
import { diagnosticsOf } from './features/diagnostics';
import { chosenPlaces } from './features/site-places';
import type { GraphDocument } from './graph-document';

const SHORTEST_PAUSE_MS = 120;
const LONGEST_PAUSE_MS = 800;
/** A longer text takes longer to read, so it waits for a longer pause in typing. */
const LINES_PER_MS_OF_PAUSE = 500;

/** Tells the editor what it does not ask for: problems, and how a solution stands. */
export class Publisher {
  private readonly timers = new WeakMap<GraphDocument, NodeJS.Timeout>();

  constructor(private readonly connection: Connection) {}

  publishAfterPause(document: GraphDocument): void {
    const { text } = document;
    const pause = Math.min(SHORTEST_PAUSE_MS + text.lineCount / LINES_PER_MS_OF_PAUSE, LONGEST_PAUSE_MS);
    const publish = (): void => {
      const diagnostics = diagnosticsOf(document);
      void this.connection.sendDiagnostics({ uri: text.uri, version: text.version, diagnostics });
      this.publishSolutionState(document);
    };
    clearTimeout(this.timers.get(document));
    this.timers.set(document, setTimeout(publish, pause));
  }

  publishSolutionState(document: GraphDocument): void {
    const state = solutionStateOf(document);
    if (state) void this.connection.sendNotification(SOLUTION_STATE_NOTIFICATION, state);
  }

  withdraw(document: GraphDocument): void {
    clearTimeout(this.timers.get(document));
    void this.connection.sendDiagnostics({ uri: document.text.uri, diagnostics: [] });
  }
}

/** A mark is some pixels high, so this many fill a ruler. More slow down typing, as each key redraws them all. */
export const RULER_STEPS = 200;

export function solutionStateOf(document: GraphDocument): SolutionState | undefined {
  const { solution, text } = document;
  if (!solution) return undefined;

  const linesPerStep = Math.ceil(text.lineCount / RULER_STEPS);
  const rulerLines: number[] = [];
  let nextFreeLine = 0;
  for (const { start } of chosenPlaces(document, solution)) {
    const { line } = text.positionAt(start);
    if (line < nextFreeLine) continue;
    rulerLines.push(line);
    nextFreeLine = line + linesPerStep;
  }
  return { uri: text.uri, version: text.version, stale: solution.stale, cause: solution.cause, rulerLines };
}
