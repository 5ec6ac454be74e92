import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Problem, Severity } from '../../formats/reading';
import { firstMisdecoded, MISDECODED_MESSAGE } from '../../formats/text-clues';
import type { Summary } from '../../protocol/server-messages';
import { summarise } from '../../report/graph-summary';
import { editorMessage } from '../../report/reading-options';
import type { GraphDocument } from '../graph-document';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Information,
};

export function diagnosticsOf(document: GraphDocument): Diagnostic[] {
  const { problems, statementsStart, graph } = document.reading;
  // A file that is only just begun has no edges yet, which is no fault.
  const isBegun = statementsStart !== undefined && graph.vertexCount === 0;
  const shown = problems.filter(({ code }) => !(isBegun && code === 'no-edges'));
  return [...decodingProblems(document), ...shown].map((problem) => diagnosticOf(document, problem));
}

export function diagnosticOf(document: GraphDocument, problem: Omit<Problem, 'line' | 'column'>): Diagnostic {
  return {
    range: document.rangeOf(problem),
    severity: SEVERITIES[problem.severity],
    code: problem.code,
    source: 'maxed',
    message: editorMessage(problem),
  };
}

function decodingProblems({ text }: GraphDocument): Omit<Problem, 'line' | 'column'>[] {
  const start = firstMisdecoded(text.getText());
  if (start < 0) return [];
  return [{ start, end: start + 1, severity: 'warning', code: 'misdecoded', message: MISDECODED_MESSAGE }];
}

export function summaryOf({ reading, text }: GraphDocument): Summary {
  return { ...summarise(reading), version: text.version, isMisdecoded: firstMisdecoded(text.getText()) >= 0 };
}
