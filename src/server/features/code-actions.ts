import {
  type CodeAction,
  CodeActionKind,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { lineEndAt, lineStartAt } from '../../formats/core/characters';
import { entryAt, firstEntryFrom } from '../../formats/edge-entries';
import type { RememberedOptions, Span } from '../../formats/reading';
import { isRuledOut, siteNoun } from '../../formats/site-names';
import { Constraint } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import { type Refusal, SETTLE_COMMAND } from '../../protocol/server-messages';
import { toTextEdits } from '../edits';
import { fixesFor } from '../fixes';
import type { GraphDocument, TextProblem } from '../graph-document';
import { mentionNear } from '../mentions';
import { constraintChange, holdsInText } from './constraints';
import { diagnosticOf, problemsOf } from './diagnostics';
import { relisted } from './edge-lists';

/** Most fixes are checked by reading their result, so a selection gets those of its first problems. */
const MOST_PROBLEMS = 3;

const CONSTRAINT_TITLES = [
  [Constraint.Required, 'Require'],
  [Constraint.Forbidden, 'Forbid'],
  [Constraint.Free, 'Release'],
] as const;

/** What an action carries until its edit is asked for. */
export interface PendingConstraint {
  readonly uri: string;
  readonly version: number;
  readonly edge: number;
  readonly constraint: Constraint;
}

/** For the problems in the range, or else for those on its lines. A fix of the text comes before an option for the whole file. */
export function quickFixesIn(document: GraphDocument, range: Range): CodeAction[] {
  const { text } = document;
  const problems = problemsOf(document);
  const [start, end] = [text.offsetAt(range.start), text.offsetAt(range.end)];
  const within = (span: Span): TextProblem[] =>
    problems.filter((problem) => problem.start <= span.end && span.start <= problem.end);
  const onLines = within({ start: lineStartAt(text.getText(), start), end: lineEndAt(text.getText(), end) });
  const actions = new Map<string, CodeAction>();
  for (const problem of [...new Set([...within({ start, end }), ...onLines])].slice(0, MOST_PROBLEMS)) {
    const fixes = fixesFor(document, problem);
    const edits = fixes.map(({ title, edits }) => ({
      title,
      edit: changing(document, toTextEdits(document, edits)),
    }));
    // A comment that pins the format travels with the file, so it stands in for that option.
    const choices = problem.formats && fixes.length > 0 ? [] : (problem.choices ?? []);
    const diagnostics = [diagnosticOf(document, problem)];
    for (const action of [
      ...edits,
      ...choices.map(({ label, options }) => settling(document, label, options)),
    ])
      if (!actions.has(action.title))
        actions.set(action.title, { ...action, kind: CodeActionKind.QuickFix, diagnostics });
  }
  return [...actions.values()];
}

/** It changes how the file is read, and leaves its text alone. */
function settling({ text }: GraphDocument, title: string, options: RememberedOptions): CodeAction {
  return { title, command: { title, command: SETTLE_COMMAND, arguments: [text.uri, options] } };
}

/** Without their edits, since the editor asks at each move of the cursor; `resolved` adds them. */
export function constraintActionsAt(document: GraphDocument, range: Range): CodeAction[] {
  const { reading, text } = document;
  const edge = siteAt(document, range);
  if (edge === undefined || isRuledOut(reading, edge)) return [];
  return CONSTRAINT_TITLES.filter(
    ([constraint]) => constraint !== sitesOf(reading.graph).constraint[edge],
  ).map(([constraint, verb]) => {
    const title = `${verb} this ${siteNoun(reading)}`;
    const action = { title, kind: CodeActionKind.RefactorRewrite };
    if (holdsInText(document, edge))
      return {
        ...action,
        data: { uri: text.uri, version: text.version, edge, constraint } satisfies PendingConstraint,
      };
    const outcome = relisted(document, [{ sites: [edge] }], constraint);
    return 'refusal' in outcome
      ? { ...action, disabled: { reason: outcome.refusal } }
      : { ...action, ...settling(document, title, outcome.listed) };
  });
}

/** The vertex under the cursor, or the edge there or else the first of its line. */
function siteAt({ reading, text }: GraphDocument, range: Range): number | undefined {
  const { entries, graph } = reading;
  const offset = text.offsetAt(range.start);
  if (graph.vertexSites) return mentionNear(reading, offset)?.vertex ?? reading.lineOwnerAt?.(offset);
  const entry = entryAt(entries, offset) ?? firstEntryFrom(entries, lineStartAt(text.getText(), offset));
  const isOnLine = entry < entries.count && text.positionAt(entries.start[entry]).line <= range.start.line;
  return isOnLine ? entries.edge[entry] : undefined;
}

export function resolved(document: GraphDocument, action: CodeAction): CodeAction | Refusal {
  const pending = action.data as PendingConstraint | undefined;
  if (!pending) return action;
  const outcome =
    pending.version === document.text.version && constraintChange(document, pending.edge, pending.constraint);
  if (!outcome || 'listed' in outcome) return { refusal: 'The text has changed since this was offered.' };
  return 'refusal' in outcome
    ? outcome
    : { ...action, data: undefined, edit: changing(document, outcome.edits) };
}

function changing({ text }: GraphDocument, edits: TextEdit[]): WorkspaceEdit {
  return { changes: { [text.uri]: edits } };
}
