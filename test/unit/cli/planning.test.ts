import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { flagWords, shellLine } from '../../../src/report/shell-words';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
/** The path a – f, whose second edge is two pipes. */
const MODEL = `[JUNCTIONS]\na\nb\nc\nd\ne\nf\n[PIPES]\nP1 a b 1\nP2 b c 1\n=P3 c b 1\nP4 c d 4\nP5 d e 8\nP6 e f 16
[COORDINATES]\na 0 0\nb 1 0\nc 2 0\nd 3 0\ne 4 0.5\n[VERTICES]\nP4 2.5 -1\n`;

describe("a planner's loop on the command line", () => {
  let folder;
  const maxed = (words, input = '') =>
    spawnSync(process.execPath, [cli, ...words.split(' ')], { input, encoding: 'utf8', cwd: folder });
  const json = (words, input?) => JSON.parse(maxed(`${words} --json`, input).stdout);
  const textOf = (name) => readFileSync(path.join(folder, name), 'utf8');
  const idsOf = (edges) => edges.map(({ ids }) => ids.join());
  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), 'maxed-'));
    writeFileSync(path.join(folder, 'net.inp'), MODEL);
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it('forbids and requires by id or by ends, and adds to what is kept', () => {
    assert.deepEqual(idsOf(json('solve net.inp -k 1 --forbid -', '# ids\nP5\nf e\n').edges), ['P4']);
    const { k, edges } = json('solve net.inp --require-edge =P3 --add 1');
    assert.deepEqual([k, idsOf(edges)[0]], [2, 'P2,=P3']);
  });

  it('names the line of an unknown id, and an edge on both lists', () => {
    const unknown = maxed('solve net.inp -k 1 --require -', 'P1\n\nP9\n');
    assert.deepEqual([unknown.status, unknown.stdout], [1, '']);
    assert.match(unknown.stderr, /<stdin>:3:1: error: No link has the id 'P9'/);
    assert.match(
      maxed('solve net.inp -k 1 --require-edge P2 --forbid-edge =P3').stderr,
      /both required and forbidden/,
    );
  });

  it('evaluates each of its exports to the value that it solved to', () => {
    for (const file of ['out.csv', 'out.json', 'out.geojson']) {
      const { value } = json(`solve net.inp -k 1 --require-edge P2 --export ${file}`);
      const evaluation = json(`evaluate net.inp --edges ${file}`);
      assert.deepEqual([value, evaluation.value, evaluation.optimal], [7, 7, false]);
      assert.deepEqual(
        [evaluation.best.value, evaluation.best.optimal, idsOf(evaluation.best.edges)],
        [28, true, ['P5']],
      );
    }
    assert.equal(textOf('out.csv'), 'source,target,weight,line,ids,link,length\nb,c,2,10,"P2;=P3",P2,1\n');
    const { features } = JSON.parse(textOf('out.geojson'));
    assert.deepEqual(
      features.map(({ properties: { id, state } }) => `${id} ${state}`),
      ['P1 dominated', 'P2 chosen', '=P3 dominated', 'P4 dominated', 'P5 undominated', 'P6 undominated'],
    );
    assert.deepEqual(
      [features[3].geometry.coordinates.flat(), features[5].geometry],
      [[2, 0, 2.5, -1, 3, 0], null],
    );
    assert.match(maxed('solve net.inp -k 1 --export out.csv').stderr, /--force/);
  });

  it('compares a placement with a best that may break the same constraints', () => {
    const { value, optimal } = json(
      'evaluate net.inp --edge P5 --forbid-edge P5 --require-edge P1 --require-edge P2',
    );
    assert.deepEqual([value, optimal], [28, true]);
  });

  it('orders the installation, and lists what is left', () => {
    const { order } = json('evaluate net.inp --edge P1 --edge P4 --edge P6 --order');
    assert.deepEqual(idsOf(order), ['P6', 'P4', 'P1']);
    assert.deepEqual(
      order.map(({ gain, share }) => [gain, share]),
      [
        [24, 24 / 31],
        [6, 30 / 31],
        [1, 1],
      ],
    );
    assert.deepEqual(idsOf(json('evaluate net.inp --edge P1 --undominated 2').undominated), ['P6', 'P5']);
  });
});

describe('a command line to paste', () => {
  const words = flagWords({
    k: 2,
    weight: "it's $(x) `y`",
    forbid: ['a -- "b c"', '*'],
    unweighted: false,
  });

  it('gives a POSIX shell every word back', function () {
    if (process.platform === 'win32') this.skip();
    const { stdout } = spawnSync('sh', ['-c', `printf '%s\\n' ${shellLine(words, 'linux')}`], {
      encoding: 'utf8',
    });
    assert.deepEqual(stdout.trimEnd().split('\n'), words);
  });

  it('lets PowerShell split and respell nothing', () => {
    assert.equal(
      shellLine(['--columns', '2,3', '-a.b', '-a:b', '--', '1e3', '007', '', '12.5', 'P-7.a'], 'win32'),
      '--columns "2,3" "-a.b" "-a:b" "--" "1e3" "007" "" 12.5 P-7.a',
    );
  });

  it('lets PowerShell expand nothing', () => {
    assert.equal(
      shellLine(words, 'win32'),
      `-k 2 --weight 'it''s $(x) \`y\`' --forbid-edge 'a -- "b c"' --forbid-edge "*"`,
    );
  });
});
