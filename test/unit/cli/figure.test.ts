import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { solutionSvg } from '../../../src/cli/solution-figure';
import { readGraph } from '../../../src/formats/read-graph';
import { QUESTIONS } from '../../../src/questions/questions';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
const PATH = 'k = 1\na b 1\nb c 2\nc d 3\nd e 4\n';

describe('maxed solve --svg', () => {
  let folder;
  const maxed = (words, input = '') =>
    spawnSync(process.execPath, [cli, 'solve', ...words.split(' ')], {
      input,
      encoding: 'utf8',
      cwd: folder,
    });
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

  it('draws only the surroundings of the solution in a graph that is too large, and says so', () => {
    const report = JSON.parse(maxed('path.graph --json').stdout);
    const svg = solutionSvg(readGraph(PATH), [2], QUESTIONS.budget.describe(report, report), 3);
    assert.match(svg, /surroundings of the solution are drawn: 3 of 4 edges/);
    assert.deepEqual(
      [...'abcde'].filter((name) => svg.includes(`>${name}<`)),
      [...'bcde'],
    );
  });
});
