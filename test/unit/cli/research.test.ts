// All optima, a start and a seed, through the built programs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import * as api from '../../../dist/api.js';
import { temporaryFolder } from '../../../scripts/setup/cleanup.mjs';
import { gridGraph } from '../../../src/graph/generators';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
/** Either edge at c is best beside g -- h. */
const TIES = 'a b 1\nb c 1\nc d 1\nd e 1\ng h 9\n';
const gridOf = (n) => {
  const { source, target } = gridGraph(n, n);
  return Array.from(source, (u, e) => `v${u} v${target[e]}`).join('\n');
};

describe('research on the command line', () => {
  let scratch;
  before(() => (scratch = temporaryFolder('maxed-research')));
  after(() => scratch.remove());
  const maxed = (words, input = TIES) =>
    spawnSync(process.execPath, [cli, ...words.split(' ')], { cwd: scratch.folder, input, encoding: 'utf8' });
  const json = (words, input?) => JSON.parse(maxed(`${words} --json`, input).stdout);

  it('lists the optima, and what all and none of them have', () => {
    const { stdout } = maxed('solve - -k 2 --all 10');
    assert.match(
      stdout,
      /\n1 {2}\w -- \w, g -- h\n2 {2}\w -- \w, g -- h\nIn every one: g -- h\nIn none: a -- b, d -- e\n/,
    );
    assert.match(stdout, /There are 2 optimal solutions with 2 edges\. The list is complete\./);
    const { count, isComplete, total, reason } = json('solve - -k 2 --all 1').optima;
    assert.deepEqual([count, isComplete, total, reason], [1, false, 2, 'no more were asked for']);
  });

  it('counts on threads as it does at once', () => {
    const { optima } = json('cover - --place vertices --watch vertices --all 100', gridOf(5));
    assert.deepEqual([optima.count, optima.isComplete], [22, true]);
  });

  it('counts the same however the vertices are numbered, where k is more than enough', () => {
    for (const code of ['FWCr?', 'F@oDg'])
      for (const flag of ['--json', '--each']) {
        const { k, edges, optima } = JSON.parse(maxed(`solve - -k 3 --all 100 ${flag}`, code).stdout);
        assert.deepEqual([k, edges.length, optima.total, optima.solutions[0]], [3, 2, 4, edges]);
      }
  });

  it('lists every set that reaches a target, with its own value', () => {
    const { figures } = json('solve - --target 60% --all 9', 'a b\nb c\nc d').optima;
    assert.deepEqual(
      figures.map(({ value }) => value),
      [3, 2, 2],
    );
  });

  it('lists none without a proof', () => {
    const { optimal, optima } = json('solve - -k 300 --all 5 --algorithm greedy', gridOf(30));
    assert.deepEqual([optimal, optima.count, optima.isComplete], [false, 0, false]);
  });

  it('goes on from an earlier answer, and says so if that breaks the terms', () => {
    const best = json('solve - -k 17', gridOf(7));
    writeFileSync(path.join(scratch.folder, 'best.json'), JSON.stringify(best));
    assert.ok(json('solve - -k 17 --algorithm greedy', gridOf(7)).value < best.value);
    assert.equal(
      json('solve - -k 17 --algorithm greedy --seed 4 --start best.json', gridOf(7)).value,
      best.value,
    );
    assert.match(
      maxed('solve - -k 3 --start best.json', gridOf(7)).stdout,
      /The start .*only a part of it could be used/,
    );
  });

  it('keeps the edges apart, even at a loss', () => {
    const text = 'a b 1\nb c 1\na x 5 forbidden\nc y 7 forbidden\n';
    assert.deepEqual(
      [json('solve - -k 2', text).value, json('solve - -k 2 --matching', text).value],
      [14, 9],
    );
    assert.match(maxed('cover - --matching', text).stderr, /No cover has disjoint edges/);
  });

  it('is the same in the API, which refuses what a question cannot take', async () => {
    const graph = api.readGraph(TIES);
    const { optima } = await api.solve(graph, { k: 2, all: 10, seed: 3, start: ['a -- b'], matching: true });
    assert.deepEqual([optima.count, optima.inEvery[0].source], [2, 'g']);
    await assert.rejects(api.curve(graph, { k: 2, all: 10 }), /takes no 'all'/);
  });
});
