import type { Outcome, TaskKind, TaskRequest } from '../../protocol/background-messages';
import { soFarText } from '../../report/answer-text';
import { percentText } from '../../report/wording';

interface RunText<K extends TaskKind> {
  title(file: string, request: TaskRequest<K>): string;
  progress(soFar: Outcome<K>): string;
}

/** What is shown of each kind of task while it runs. */
export const RUN_TEXT: { [K in TaskKind]: RunText<K> } = {
  solve: {
    title: (file, { k }) => `Solving ${file} for k = ${k}`,
    progress: ({ report }) => soFarText(report),
  },
  each: {
    title: (file, { k }) => `Solving each graph of ${file} for k = ${k}`,
    progress: ({ report }) => `${report.solvedCount} solved`,
  },
  target: {
    title: (file, { share }) => `Solving ${file} for ${percentText(share)}`,
    progress: ({ report }) => soFarText(report),
  },
  cover: {
    title: (file) => `Finding the smallest edge dominating set of ${file}`,
    progress: ({ report }) => soFarText(report),
  },
  curve: {
    title: (file, { k }) => `Solving ${file} for each budget up to ${k}`,
    progress: ({ report: { points } }) =>
      `${points.filter(({ optimal }) => optimal).length} of ${points.length} budgets proven`,
  },
  decompose: {
    title: (file) => `Decomposing ${file}`,
    progress: ({ report }) => `width ${report.width}`,
  },
  convert: {
    title: (file) => `Converting ${file}`,
    progress: () => 'writing',
  },
  lp: {
    title: (file) => `Exporting the integer programme of ${file}`,
    progress: () => 'writing',
  },
};
