// Bundles each runtime into dist/. Name bundles to build only those: `npm run build -- cli solver-thread`.
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './bundling/licences.mjs';
import { compileWatFiles } from './bundling/webassembly.mjs';
import { projectRoot } from './setup/programs.mjs';

// Less text starts sooner. Names stay, for the sake of stack traces.
const forNode = { platform: 'node', target: 'node20', format: 'cjs', minifyWhitespace: true };
const forBrowser = { platform: 'browser', target: 'es2022', format: 'iife', minify: true };

const bundles = {
  extension: { ...forNode, entry: 'src/extension/main.ts', external: ['vscode'] },
  server: { ...forNode, entry: 'src/server/main.ts' },
  background: { ...forNode, entry: 'src/worker/background.ts' },
  'solver-thread': { ...forNode, entry: 'src/worker/solver-thread.ts' },
  // The package's ES module reads import.meta, which a CommonJS bundle lacks.
  'highs-runtime': {
    ...forNode,
    entry: 'src/worker/highs-runtime.ts',
    alias: { highs: './node_modules/highs/build/highs.js' },
  },
  'code-pages': { ...forNode, entry: 'src/formats/code-pages.ts' },
  'reference-systems': { ...forNode, entry: 'src/formats/reference-systems.ts', minify: true },
  unpacker: { ...forNode, entry: 'src/worker/unpacker.ts' },
  cli: { ...forNode, entry: 'src/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  api: { ...forNode, entry: 'src/api/index.ts' },
  preview: { ...forBrowser, entry: 'src/preview/main.ts' },
  markdown: { ...forBrowser, entry: 'src/markdown/main.ts' },
  'layout-worker': { ...forBrowser, entry: 'src/preview/layout-worker.ts' },
};

/** The table of questions imports each solver on demand, and only a solver's thread ever does. */
const withoutSolvers = {
  name: 'without-solvers',
  setup(build) {
    build.onResolve({ filter: /^\.\.\/solver\// }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
  },
};

/** Coordinate systems are a bundle of their own, which needs only each code's definition. A browser does without. */
const referenceSystems = {
  name: 'reference-systems',
  setup(build) {
    build.onResolve({ filter: /^\.\.\/reference-systems$/ }, () =>
      build.initialOptions.platform === 'node'
        ? { path: './reference-systems.js', external: true }
        : { path: 'reference-systems', namespace: 'empty' },
    );
    build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {};' }));
    build.onLoad({ filter: /epsg-index.all\.json$/ }, async ({ path: file }) => {
      const systems = Object.entries(JSON.parse(await readFile(file, 'utf8')));
      const definitions = Object.fromEntries(systems.map(([code, { proj4 }]) => [code, { proj4 }]));
      return { contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(definitions))});` };
    });
  },
};

await compileWatFiles(path.join(projectRoot, 'src'));

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(bundles);
const results = await Promise.all(
  wanted.map((name) => {
    const { entry, ...options } = bundles[name];
    return build({
      absWorkingDir: projectRoot,
      entryPoints: [entry],
      outfile: `dist/${name}.js`,
      bundle: true,
      sourcemap: true,
      metafile: true,
      logLevel: 'warning',
      plugins: name === 'solver-thread' ? [referenceSystems] : [referenceSystems, withoutSolvers],
      ...options,
    });
  }),
);

const inDist = (name) => path.join(projectRoot, 'dist', name);
if (wanted.includes('highs-runtime')) {
  await copyFile(
    path.join(projectRoot, 'node_modules', 'highs', 'build', 'highs.wasm'),
    inDist('highs.wasm'),
  );
}
if (wanted.includes('unpacker'))
  await copyFile(
    path.join(projectRoot, 'node_modules', 'sql.js', 'dist', 'sql-wasm.wasm'),
    inDist('sql-wasm.wasm'),
  );
if (wanted.includes('api')) {
  const { default: typescript } = await import('typescript');
  const [types, functions] = await Promise.all(
    ['types.ts', 'index.ts'].map((name) => readFile(path.join(projectRoot, 'src', 'api', name), 'utf8')),
  );
  const source = types + functions.replace(/^(?:import|export) type [^;]* from '.\/types';$/gm, '');
  await writeFile(inDist('api.d.ts'), typescript.transpileDeclaration(source, {}).outputText);
}
if (wanted.includes('cli')) {
  const { outputFiles } = await build({
    absWorkingDir: projectRoot,
    entryPoints: ['src/plan/schema.ts'],
    bundle: true,
    write: false,
    ...forNode,
    plugins: [referenceSystems, withoutSolvers],
  });
  const module = {};
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  await writeFile(inDist('plan.schema.json'), JSON.stringify(module.exports.planSchema(), null, 2));
}
if (wanted.length === Object.keys(bundles).length) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  await writeFile(inDist('third-party-licences.txt'), licencesOf(projectRoot, inputs));
}
