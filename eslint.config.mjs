import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCircle } from './scripts/lint/no-import-circle.mjs';

/** What each folder of src/ may import: the borders of docs/architecture.md. */
const borders = {
  options: { folders: [] },
  graph: { folders: [] },
  formats: { folders: ['options', 'graph'], node: true },
  solver: { folders: ['options', 'graph'] },
  layout: { folders: ['graph'] },
  files: { folders: ['options', 'formats', 'report', 'questions', 'plan'], node: true },
  report: { folders: ['options', 'graph', 'formats', 'solver'] },
  questions: { folders: ['options', 'graph', 'formats', 'solver', 'report'] },
  plan: { folders: ['options', 'graph', 'formats', 'report', 'questions'] },
  figure: { folders: ['options', 'graph', 'formats', 'layout', 'report'] },
  protocol: { folders: ['options', 'plan', 'graph', 'formats', 'solver', 'report', 'questions'] },
  preview: { folders: ['options', 'graph', 'layout', 'figure', 'report', 'protocol'], dom: true },
  markdown: { folders: ['graph', 'formats', 'layout', 'figure', 'report'], dom: true },
  worker: {
    folders: ['options', 'plan', 'graph', 'formats', 'solver', 'report', 'questions', 'protocol', 'files'],
    node: true,
  },
  cli: {
    folders: [
      'options',
      'plan',
      'graph',
      'formats',
      'solver',
      'layout',
      'figure',
      'report',
      'questions',
      'worker',
      'files',
    ],
    node: true,
  },
  api: {
    folders: [
      'options',
      'plan',
      'graph',
      'formats',
      'solver',
      'figure',
      'report',
      'questions',
      'worker',
      'files',
    ],
  },
  server: {
    folders: ['options', 'plan', 'graph', 'formats', 'figure', 'report', 'questions', 'protocol'],
    node: true,
    lsp: true,
  },
  extension: {
    folders: ['options', 'plan', 'graph', 'report', 'questions', 'protocol', 'files'],
    // The names and limits that it offers to the user.
    modules: [
      'formats/text-clues',
      'formats/origin',
      'formats/core/limits',
      'formats/writers',
      'formats/writers/edge-list',
      'solver/settings',
    ],
    node: true,
    lsp: true,
    vscode: true,
  },
};

function holdBorder([folder, may]) {
  const otherFolders = Object.keys(borders).filter(
    (other) => other !== folder && !may.folders.includes(other),
  );
  const refused = [
    {
      regex: `^(\\.\\./)+(?!(${may.modules?.join('|') ?? ''})$)(${otherFolders.join('|')})/`,
      allowTypeImports: folder === 'extension',
    },
    !may.node && { regex: '^node:' },
    !may.lsp && { regex: '^vscode-language' },
    !may.vscode && { regex: '^vscode$' },
  ];
  const refusedGlobals = [
    ...(may.node ? [] : ['process', 'Buffer']),
    ...(may.dom ? [] : ['window', 'document']),
  ];
  const message = `src/${folder} must not know this; see docs/architecture.md.`;
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: refused.filter(Boolean).map((rule) => ({ ...rule, message })) },
      ],
      'no-restricted-globals': ['error', ...refusedGlobals.map((name) => ({ name, message }))],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test', '**/*.wat.js'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'SpreadElement > ObjectExpression',
          message: 'List these properties in the outer object.',
        },
      ],
    },
  },
  {
    files: ['src/extension/**'],
    ignores: ['src/extension/quick-input.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['showInputBox', 'showQuickPick', 'showSaveDialog'].map((property) => ({
          property,
          message: 'Use quick-input.ts.',
        })),
      ],
    },
  },
  {
    files: ['scripts/**', 'test/**', '*.mjs'],
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
  },
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(borders).map(holdBorder),
);
