// Bundled tests run a third faster than under tsx, where each use of an import is a call.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { temporaryFolder } from '../setup/cleanup.mjs';
import { projectRoot } from '../setup/programs.mjs';

/** Each file goes on seeing its own place, and what is in dist/ is tested as it is. */
const inPlace = {
  name: 'in-place',
  setup(build) {
    build.onResolve({ filter: /\/dist\// }, (found) => ({
      path: path.resolve(found.resolveDir, found.path),
      external: true,
    }));
    build.onLoad({ filter: /\.(?:ts|mjs)$/ }, ({ path: file }) => {
      const place = {
        __dirname: path.dirname(file),
        __filename: file,
        'import.meta.url': pathToFileURL(file),
      };
      const contents = readFileSync(file, 'utf8').replace(/__dirname|__filename|import\.meta\.url/g, (name) =>
        JSON.stringify(place[name]),
      );
      return { contents, loader: 'ts' };
    });
  },
};

/** Writes one file that holds the tests below a folder whose paths from there are wanted, and resolves to its path. */
export async function bundleTests(folder, isWanted) {
  const resolveDir = path.join(projectRoot, folder);
  const names = readdirSync(resolveDir, { recursive: true })
    .map((name) => name.replaceAll(path.sep, '/'))
    .filter((name) => name.endsWith('.test.ts') && isWanted(name));
  // Inside the project, so that its packages resolve.
  const outfile = path.join(temporaryFolder('tests', path.join(projectRoot, 'out')).folder, 'tests.cjs');
  await build({
    stdin: {
      contents: names
        .sort()
        .map((name) => `import './${name}';`)
        .join('\n'),
      resolveDir,
    },
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    // What this package offers to `require` exports nothing.
    alias: { shpjs: './node_modules/shpjs/dist/shp.esm.js' },
    sourcemap: true,
    logLevel: 'warning',
    plugins: [inPlace],
  });
  return outfile;
}
