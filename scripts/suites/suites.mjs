// The suites of `npm test`. Each one's `run` takes the options of scripts/test.mjs and resolves to a tally.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isWindows, projectRoot, runTool } from '../setup/programs.mjs';
import { ensureChromium } from '../setup/system-packages.mjs';
import { findDesktopVsCode } from '../vscode/desktop.mjs';
import { ensureCodeServer } from '../vscode/install-code-server.mjs';
import { packedVsix } from '../vscode/vsix.mjs';
import { bundleTests } from './bundle-tests.mjs';
import { countingReporter, sum, tally, tallyCheck, tallyMocha } from './tally.mjs';

function runMocha(args, grep) {
  const flags = [
    '--no-config',
    '--fail-zero',
    '--reporter',
    countingReporter,
    ...(grep ? ['--grep', grep] : []),
  ];
  return tallyMocha((env) =>
    runTool('mocha', 'mocha', [...flags, ...args], { env: { ...process.env, ...env } }),
  );
}

function runSlowTests(folder, grep) {
  const loaded = ['tsx/cjs', ...(folder === 'ui' ? ['test/ui/on-failure.ts'] : [])];
  const flags = [...loaded.map((module) => `--require=${module}`), '--timeout=300000', '--exit'];
  return runMocha([...flags, `test/${folder}/**/*.test.ts`], grep);
}

/** The unit tests are two suites, so that two cores can share them. */
const isOfSolver = (name) => /^(?:solver|worker)\//.test(name);
const unitTests = (isWanted) => ({
  run: async ({ grep }) =>
    runMocha(['--enable-source-maps', '--timeout=300000', await bundleTests('test/unit', isWanted)], grep),
});

const check = (packageName, command, args) => ({
  run: () => tallyCheck(() => runTool(packageName, command, args)),
});

const inCodeServer = (folder) => ({
  hasWindow: true,
  needs: isWindows ? [] : [ensureChromium, ensureCodeServer, packedVsix],
  run: ({ grep }) =>
    isWindows
      ? tally({ skipped: [`test/${folder} (code-server does not run on Windows)`] })
      : runSlowTests(folder, grep),
});

/** Loading it takes a while, which the other suites need not spend. */
const extensionHost = () => import('./extension-host.mjs');

/** In the order in which they start: the longest first. */
export const suites = {
  ui: inCodeServer('ui'),

  unit: unitTests((name) => !isOfSolver(name)),

  extension: {
    hasWindow: true,
    needs: findDesktopVsCode() ? [] : [ensureChromium, ensureCodeServer],
    async run({ grep }) {
      const { testInCodeServer, testOnDesktop } = await extensionHost();
      const desktop = findDesktopVsCode();
      return desktop ? testOnDesktop(desktop, grep) : testInCodeServer(grep);
    },
  },

  start: inCodeServer('start'),

  solver: unitTests(isOfSolver),

  lint: check('eslint', 'eslint', ['.']),

  package: { needs: [packedVsix], usesNetwork: true, run: ({ grep }) => runSlowTests('package', grep) },

  preview: { needs: [ensureChromium], run: ({ grep }) => runSlowTests('preview', grep) },

  format: check('prettier', 'prettier', ['--check', '--log-level=warn', '.']),

  types: check('typescript', 'tsc', []),

  grammar: {
    async run() {
      const folder = path.join('test', 'grammar');
      const files = readdirSync(path.join(projectRoot, folder)).filter((name) => name.endsWith('.graph'));
      if (files.length === 0) throw new Error(`${folder} has no .graph file.`);
      const tool = 'vscode-tmgrammar-test';
      return sum(await Promise.all(files.map((name) => check(tool, tool, [`test/grammar/${name}`]).run())));
    },
  },

  desktop: {
    usesNetwork: true,
    async run({ grep, download }) {
      const desktop = findDesktopVsCode();
      if (desktop || download) return (await extensionHost()).testOnDesktop(desktop, grep);
      throw new Error(
        'Found no desktop VS Code with a screen to open on. Put `code` on the PATH, set MAXED_VSCODE to the ' +
          'application, or let `npm run test:desktop -- --download` fetch one from Microsoft.',
      );
    },
  },
};

/** Installs and packs what these suites need, once, so that no test's time limit includes it. */
export function prepare(names) {
  for (const need of new Set(names.flatMap((name) => suites[name].needs ?? []))) need();
}
