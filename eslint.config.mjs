import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of src/ may import: the borders of docs/architecture.md. */
const borders = {
  graph: { folders: [] },
  formats: { folders: ['graph'], node: true },
  solver: { folders: ['graph'] },
  layout: { folders: ['graph'] },
  report: { folders: ['graph', 'formats', 'solver'] },
  figure: { folders: ['graph', 'layout', 'report'] },
  protocol: { folders: ['graph', 'formats', 'solver', 'report'] },
  preview: { folders: ['graph', 'layout', 'figure', 'report', 'protocol'], dom: true },
  worker: { folders: ['graph', 'formats', 'solver', 'report', 'protocol'], node: true },
  cli: { folders: ['graph', 'formats', 'solver', 'layout', 'figure', 'report', 'worker'], node: true },
  api: { folders: ['graph', 'formats', 'solver', 'report', 'worker'] },
  server: { folders: ['graph', 'formats', 'figure', 'report', 'protocol'], node: true, lsp: true },
  extension: { folders: ['graph', 'report', 'protocol'], node: true, lsp: true, vscode: true },
};

function holdBorder([folder, may]) {
  const otherFolders = Object.keys(borders).filter(
    (other) => other !== folder && !may.folders.includes(other),
  );
  const refused = [
    { regex: `^(\\.\\./)+(${otherFolders.join('|')})/`, allowTypeImports: folder === 'extension' },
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
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['scripts/**', 'test/**', '*.mjs'],
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
  },
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(borders).map(holdBorder),
);
