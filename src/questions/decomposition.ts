// How narrow a tree decomposition does the graph have?
import { tdLines } from '../formats/td-writer';
import { type TreeDecomposition, widthOf } from '../graph/tree-decomposition';
import { COVERAGE_TERMS } from '../options/terms';
import type { RunStats } from '../solver/solution';
import type { FileKind } from './question-kind';

export interface DecompositionReport {
  readonly width: number;
  readonly stats: RunStats;
}

export const decompositionKind: FileKind<object, TreeDecomposition, DecompositionReport> = {
  command: { id: 'maxed.decompose', title: 'Show Tree Decomposition' },
  word: 'decompose',
  cliCommand: 'decompose',

  solvers: [
    {
      // It is about the graph alone, so it is the same under each of these.
      honours: ['k', 'budget', ...COVERAGE_TERMS],
      isGeneral: true,
      load: async () => (await import('../solver/decomposition/decompose')).decompose,
    },
  ],

  report: (_, __, { result, stats }) => ({ width: widthOf(result), stats }),
  activity: (file) => `Decomposing ${file}`,
  progress: ({ width }) => `width ${width}`,
  fileEnding: '.td',
  fileLines: tdLines,
  news: ({ width }) => `a tree decomposition of width ${width}.`,
};
