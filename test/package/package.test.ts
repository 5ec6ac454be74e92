// What users install: the .vsix, and the npm package from a tarball and from a git URL.
import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { findOnPath, projectRoot, run, runNpm, runTool } from '../../scripts/setup/programs.mjs';
import { packedVsix } from '../../scripts/vscode/vsix.mjs';

const quiet = { stdio: 'pipe', encoding: 'utf8' };
const bundle = (name) => readFileSync(path.join(projectRoot, 'dist', name), 'utf8');
const sourcesOf = (name): string[] => JSON.parse(bundle(`${name}.js.map`)).sources;

describe('the packages', () => {
  let scratch;
  before(() => (scratch = mkdtempSync(path.join(tmpdir(), 'maxed package '))));
  after(() => rmSync(scratch, { recursive: true, force: true }));

  it('the .vsix is under 5 MB, and holds only what runs', () => {
    const file = packedVsix();
    assert.ok(statSync(file).size < 5e6);
    const names = new Set(
      readFileSync(file, 'latin1').match(/extension\/[\w./-]+?\.(?:js|map|ts|wasm|txt|png|json)(?![a-z])/g),
    );
    const inDist = [...names]
      .filter((name) => name.startsWith('extension/dist/'))
      .map((name) => path.posix.basename(name));
    const expected =
      'background.js cli.js code-pages.js extension.js highs-runtime.js highs.wasm layout-worker.js markdown.js plan.schema.json preview.js reference-systems.js server.js solver-thread.js sql-wasm.wasm third-party-licences.txt unpacker.js';
    assert.equal(inDist.sort().join(' '), expected);
    assert.ok(names.has('extension/media/icon.png'));
    assert.deepEqual(
      [...names].filter((name) => /\/(?:src|test|scripts|node_modules|screenshots)\//.test(name)),
      [],
    );
  });

  it("the extension's page has no link or picture, and the packed manual has no link that leads nowhere", () => {
    const file = packedVsix();
    const names = new Set(
      readFileSync(file, 'latin1').match(/(?<=extension\/)[\w./-]+?\.(?:md|graph|inp|css)(?![a-z])/g),
    );
    const read = (name) => readFileSync(path.join(projectRoot, name), 'utf8');
    assert.ok(names.has('readme.md') && !names.has('README.md') && names.has('media/markdown.css'));
    assert.doesNotMatch(read('docs/extension-page.md'), /\]\(|https?:|npm /);
    const pages = [...names].filter((name) => name.startsWith('docs/'));
    assert.ok(pages.includes('docs/README.md'));
    for (const page of pages)
      for (const [, link] of read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g))
        assert.ok(names.has(path.posix.join(path.posix.dirname(page), link)), `${page}: ${link}`);
  });

  it('the licences name every bundled package', () => {
    const bundled = [
      'extension',
      'server',
      'cli',
      'preview',
      'markdown',
      'highs-runtime',
      'code-pages',
    ].flatMap(sourcesOf);
    const packages = new Set(
      bundled.flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []),
    );
    assert.ok(packages.has('highs'));
    for (const name of packages) assert.ok(bundle('third-party-licences.txt').includes(`\n${name} `), name);
  });

  it('activation loads neither the solver nor HiGHS', () => {
    const heavy = /solver\/(?:strategies|programme|bounds|heuristics|mip)\/|node_modules\/highs/;
    assert.ok(sourcesOf('solver-thread').some((source) => heavy.test(source)));
    assert.deepEqual(
      ['extension', 'server'].flatMap(sourcesOf).filter((source) => heavy.test(source)),
      [],
    );
  });

  it('the command line and the API work from a tarball', () => {
    runNpm(['pack', '--ignore-scripts', '--pack-destination', scratch], quiet);
    const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'))!;
    const user = installAndSolve('from tarball', path.join(scratch, tarball));

    const script = `import { readGraph, solve } from 'maxed';
      const { value } = await solve(readGraph('a b 2\\nb c 3'), { k: 1, algorithm: 'mip' });
      console.log(value.toFixed(1));`;
    writeFileSync(path.join(user, 'use.mjs'), script);
    assert.equal(run(process.execPath, ['use.mjs'], { ...quiet, cwd: user }).trim(), '5.0');
    writeFileSync(path.join(user, 'use.mts'), `${script}\n// @ts-expect-error\nreadGraph(7);`);
    runTool('typescript', 'tsc', ['--noEmit', '--strict', '--module', 'nodenext', 'use.mts'], {
      ...quiet,
      cwd: user,
    });
  });

  it('the command line works from a git URL', () => {
    // A repository of the files as they stand, committed or not.
    const repository = path.join(scratch, 'repository');
    const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], quiet).split(
      '\0',
    );
    for (const file of files.filter((file) => file && existsSync(path.join(projectRoot, file)))) {
      cpSync(path.join(projectRoot, file), path.join(repository, file));
    }
    const identity = [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
      run('git', args, { ...quiet, cwd: repository });
    installAndSolve('from git', `git+${pathToFileURL(repository).href}`);
  });

  function installAndSolve(name, source) {
    const user = path.join(scratch, name);
    mkdirSync(user);
    writeFileSync(path.join(user, 'package.json'), '{}');
    runNpm(['install', '--prefer-offline', source], { ...quiet, cwd: user });
    const example = path.join(projectRoot, 'examples', 'water-mains.graph');
    const args = ['exec', '--no', '--', 'maxed', 'solve', example, '--algorithm', 'mip', '--json'];
    const { value, optimal, stats } = JSON.parse(run(findOnPath('npm'), args, { ...quiet, cwd: user }));
    assert.deepEqual([value, optimal, stats.stages.at(-1).name], [222.5, true, 'HiGHS']);
    return user;
  }
});
