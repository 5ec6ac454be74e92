import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileFigure } from '../../../src/figure/file-figure';
import { readGraph } from '../../../src/formats/read-graph';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
const PATH = 'k = 1\na b 1\nb c 2\nc d 3\nd e 4\n';

describe('figures from the command line', () => {
  let folder;
  const run = (words, input = '') =>
    spawnSync(process.execPath, [cli, ...words.split(' ')], { input, encoding: 'utf8', cwd: folder });
  const maxed = (words, input = '') => run(`solve ${words}`, input);
  const write = (name, text) => writeFileSync(path.join(folder, name), text);
  const textOf = (name) => readFileSync(path.join(folder, name), 'utf8');

  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), 'maxed-'));
    writeFileSync(path.join(folder, 'path.graph'), PATH);
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it('prints the result, draws the same each time, and replaces an earlier figure', () => {
    assert.equal(JSON.parse(maxed('path.graph --json --svg out.svg').stdout).value, 9);
    assert.match(textOf('out.svg'), /k = 1: the chosen edges dominate 9 of 10 \(90%\); optimal\./);
    assert.equal(maxed('- --svg -', PATH).stdout, textOf('out.svg'));
    assert.equal(maxed('path.graph --target 100% --svg out.svg').status, 0);
    assert.match(textOf('out.svg'), /Target 100%: 2 edges dominate 10 of 10 \(100%\); proven fewest\./);
    assert.deepEqual(readdirSync(folder).sort(), ['out.svg', 'path.graph']);
  });

  it('honours positions', () => {
    const { stdout } = maxed('- -k 1 --svg -', 'a b\na @ 5 0\nb @ 5 9\n');
    assert.match(stdout, /class="chosen"[^>]* d="M[\d. ]+l0-\d+"/);
  });

  it('refuses before solving what it could not or should not write', () => {
    writeFileSync(path.join(folder, 'notes.svg'), 'notes');
    for (const [words, status, cause] of [
      ['none/out.svg', 1, /Cannot write none.out.svg: there is no such file or folder/],
      ['none/', 1, /no such file or folder/],
      ['path.graph/out.svg', 1, /not a folder/],
      ['.', 1, /it is a folder/],
      ['path.graph --force', 1, /is the input file/],
      ['notes.svg', 1, /Add --force/],
      ['- --json', 2, /cannot share/],
    ] as const) {
      const result = maxed(`path.graph --svg ${words}`);
      assert.match(result.stderr, cause);
      assert.deepEqual([result.status, result.stdout], [status, '']);
    }
    assert.deepEqual([textOf('notes.svg'), textOf('path.graph')], ['notes', PATH]);
    assert.equal(maxed('path.graph --svg notes.svg --force').status, 0);
    assert.match(textOf('notes.svg'), /^<svg/);
  });

  it('refuses an unknown colour before solving', () => {
    for (const output of ['--svg out.svg', '--save-plan p.maxed.json']) {
      const { status, stdout, stderr } = maxed(`path.graph --colour age ${output}`);
      assert.deepEqual([status, stdout, readdirSync(folder)], [1, '', ['path.graph']]);
      assert.match(stderr, /no attribute 'age'/);
    }
  });

  it('writes TikZ into a .tex, and replaces an earlier figure but no paper', () => {
    for (const command of ['solve path.graph --svg', 'cover path.graph --svg', 'draw path.graph -o']) {
      assert.equal(run(`${command} g.tex`).status, 0);
      assert.match(textOf('g.tex'), /\\begin\{tikzpicture\}/);
      assert.doesNotMatch(textOf('g.tex'), /<svg/);
    }
    write('paper.tex', '\\documentclass{article}\n');
    assert.match(run('draw path.graph -o paper.tex').stderr, /Add --force/);
    assert.equal(textOf('paper.tex'), '\\documentclass{article}\n');
  });

  it('draws without solving, and leaves out labels and the caption on request', () => {
    const texts = (flags) => [
      ...new Set(run(`draw path.graph${flags}`).stdout.match(/(?<=>)[^<\n]+(?=<\/text)/g)),
    ];
    assert.ok(
      ['a', '4', '5 vertices, 4 edges.'].every((text) => texts('').includes(text)) &&
        !texts('').includes('chosen'),
    );
    assert.deepEqual(texts(' --no-labels'), ['5 vertices, 4 edges.', 'Thicker edges weigh more.']);
    assert.deepEqual(texts(' --no-labels --no-caption'), []);
    assert.doesNotMatch(maxed('path.graph --svg - --no-caption').stdout, /dominate 9/);
  });

  it('marks a list of edges or vertices under the terms, and claims no proof', () => {
    write('edges.txt', 'a -- b\n');
    write('vertices.txt', 'c\n');
    assert.match(
      run('draw path.graph --edges edges.txt').stdout,
      /class="chosen"[^]*1 edge dominates 3 of 10 \(30%\)\.</,
    );
    assert.match(
      run('draw path.graph --edges edges.txt --radius 2').stdout,
      /radius 2: 1 edge dominates 6 of 10/,
    );
    assert.match(
      run('draw path.graph --edges vertices.txt --place vertices').stdout,
      /1 vertex dominates 5 of 10/,
    );
  });

  it("takes the colour and the solution from a plan, and a flag beats the plan's", () => {
    maxed('path.graph --color degree --no-labels --save-plan p.maxed.json');
    assert.deepEqual(JSON.parse(textOf('p.maxed.json')).options, {
      k: 1,
      colour: 'degree',
      'no-labels': true,
    });
    const { stdout } = run('draw --plan p.maxed.json');
    assert.ok(
      stdout.includes('>degree:<') && stdout.includes('dominates 9 of 10') && !stdout.includes('>a<'),
    );
    assert.match(run('draw --plan p.maxed.json --color weight').stdout, />weight:</);
  });

  it('refuses to draw what it cannot, and writes nothing', () => {
    write('bad.graph', 'a b -1\n');
    for (const [words, status, cause] of [
      ['path.graph -o g.png', 2, /must end in \.svg or \.tex/],
      ['path.graph -o g.tex --to svg', 2, /does not fit/],
      ['path.graph -o g.svg --colour age', 1, /no attribute 'age'.*'weight', 'component', 'degree'/],
      ['path.graph -o g.svg --edge nowhere', 1, /nowhere/],
      ['bad.graph -o g.svg', 1, /not drawn: its first error is on line 1/],
    ] as const) {
      const result = run(`draw ${words}`);
      assert.match(result.stderr, cause);
      assert.equal(result.status, status);
    }
    assert.deepEqual(readdirSync(folder).sort(), ['bad.graph', 'path.graph']);
  });

  it('adds an overview to a check only on request, and not for a file with errors', () => {
    assert.match(
      run('check path.graph --stats').stdout,
      /^Components: 1\nDegrees: 1 to 2, mean 1.6, median 2$/m,
    );
    const [plain, full] = ['', ' --stats'].map((flag) =>
      JSON.parse(run(`check path.graph --json${flag}`).stdout),
    );
    assert.deepEqual(
      Object.keys(full).filter((name) => !(name in plain)),
      ['components', 'degrees', 'weights', 'loopCount', 'attributes'],
    );
    assert.doesNotMatch(run('check - --stats', 'a b -1\n').stdout, /Components/);
  });

  it('draws only the surroundings of the solution in a graph that is too large, and says so', () => {
    const { text: svg, warnings } = fileFigure(readGraph(PATH), 'svg', {}, { chosen: [2], reach: {} }, 3);
    assert.match(warnings[0], /3 of 4 edges/);
    assert.match(svg, /surroundings of the solution are drawn: 3 of 4 edges/);
    assert.deepEqual(
      [...'abcde'].filter((name) => svg.includes(`>${name}<`)),
      [...'bcde'],
    );
  });
});
