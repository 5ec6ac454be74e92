import {
  type CodeAction,
  CodeActionKind,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { lineEndAt, lineStartAt } from '../../formats/core/characters';
import { entryAt, firstEntryFrom } from '../../formats/edge-entries';
import type { Choice, Problem, Span } from '../../formats/reading';
import { Constraint } from '../../graph/graph';
import { SETTLE_COMMAND } from '../../protocol/server-messages';
import { type Refusal, toTextEdits } from '../edits';
import { fixesFor } from '../fixes';
import { type GraphDocument, isForeign } from '../graph-document';
import { constraintEdits, whyUnconstrainable } from './constraints';
import { diagnosticOf } from './diagnostics';

/** Most fixes are checked by reading their result, so a selection gets those of its first problems. */
const MOST_PROBLEMS = 3;

const CONSTRAINT_TITLES = [
  [Constraint.Required, 'Require this edge'],
  [Constraint.Forbidden, 'Forbid this edge'],
  [Constraint.Free, 'Release this edge'],
] as const;

/** What an action carries until its edit is asked for. */
export interface PendingConstraint {
  readonly uri: string;
  readonly version: number;
  readonly edge: number;
  readonly constraint: Constraint;
}

/** For the problems in the range, or else for those on its lines. Only reading options fix another language's text. */
export function quickFixesIn(document: GraphDocument, range: Range): CodeAction[] {
  const { reading, text } = document;
  const [start, end] = [text.offsetAt(range.start), text.offsetAt(range.end)];
  const within = (span: Span): Problem[] =>
    reading.problems.filter((problem) => problem.start <= span.end && span.start <= problem.end);
  const onLines = within({ start: lineStartAt(text.getText(), start), end: lineEndAt(text.getText(), end) });
  const actions = new Map<string, CodeAction>();
  for (const problem of [...new Set([...within({ start, end }), ...onLines])].slice(0, MOST_PROBLEMS)) {
    const fixes = isForeign(document) ? [] : fixesFor(document, problem);
    const edits = fixes.map(({ title, edits }) => ({
      title,
      edit: changing(document, toTextEdits(document, edits)),
    }));
    // A comment that pins the format travels with the file, so it stands in for that option.
    const choices = problem.formats && fixes.length > 0 ? [] : (problem.choices ?? []);
    const diagnostics = [diagnosticOf(document, problem)];
    for (const action of [...edits, ...choices.map((choice) => settling(document, choice))])
      if (!actions.has(action.title))
        actions.set(action.title, { ...action, kind: CodeActionKind.QuickFix, diagnostics });
  }
  return [...actions.values()];
}

/** It changes how the file is read, and leaves its text alone. */
function settling({ text }: GraphDocument, { label, options }: Choice): CodeAction {
  return { title: label, command: { title: label, command: SETTLE_COMMAND, arguments: [text.uri, options] } };
}

/** Without their edits, since the editor asks at each move of the cursor; `resolved` adds them. */
export function constraintActionsAt({ reading, text }: GraphDocument, range: Range): CodeAction[] {
  const { entries, graph } = reading;
  const offset = text.offsetAt(range.start);
  const entry = entryAt(entries, offset) ?? firstEntryFrom(entries, lineStartAt(text.getText(), offset));
  if (entry === entries.count || text.positionAt(entries.start[entry]).line > range.start.line) return [];
  const edge = entries.edge[entry];
  const reason = whyUnconstrainable(reading)?.refusal;
  return CONSTRAINT_TITLES.filter(([constraint]) => constraint !== graph.constraint[edge]).map(
    ([constraint, title]) => {
      const data: PendingConstraint = { uri: text.uri, version: text.version, edge, constraint };
      return {
        title,
        kind: CodeActionKind.RefactorRewrite,
        ...(reason ? { disabled: { reason } } : { data }),
      };
    },
  );
}

export function resolved(document: GraphDocument, action: CodeAction): CodeAction | Refusal {
  const pending = action.data as PendingConstraint | undefined;
  if (!pending) return action;
  if (pending.version !== document.text.version)
    return { refusal: 'The text has changed since this was offered.' };
  const outcome = constraintEdits(document, pending.edge, pending.constraint);
  return 'refusal' in outcome
    ? outcome
    : { ...action, data: undefined, edit: changing(document, outcome.edits) };
}

function changing({ text }: GraphDocument, edits: TextEdit[]): WorkspaceEdit {
  return { changes: { [text.uri]: edits } };
}
